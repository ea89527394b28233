"""The one rule on what a run may replace.

- Never a file behind one of its inputs.
- Of a GeoPackage, only the layer that the same kind of output wrote.
- A side file that the user did not name, only if it is ours or belongs to the named file alone.
"""

from __future__ import annotations

import os
import re
import sqlite3
from collections.abc import Iterable
from contextlib import closing, suppress
from dataclasses import dataclass
from itertools import count
from pathlib import Path
from typing import NamedTuple

from ...errors import HyperUnmixError
from ...text import listed, tr
from ...values.maps import BLEND, DOMINANT
from ..behind import HEADER_SUFFIXES, files_behind
from ..envi import header_text
from ..gdalcalls import open_raster

# Added to a file's whole name, these describe that file alone, and go when it is replaced.
DEPENDENT_SUFFIXES = (".aux.xml", ".ovr", ".msk", "-wal", "-shm", "-journal", *HEADER_SUFFIXES)
HEAD_BYTES = 8192  # Enough of a text file to tell whether we wrote it.
# QGIS begins a style that it saves with a DOCTYPE, so one that a user has edited does not match.
_OUR_STYLE = re.compile(
    r'<qgis version="3\.22\.0" styleCategories="Symbology(\|CustomProperties)?">'
    r'(<pipe><rasterrenderer |<customproperties><Option type="Map"><Option [^>]*"hyperunmix/)'
)
_OUR_SPECTRA = re.compile(r"(wavelength_nm|band)(,material_\d+)+\r\n")
_OUR_REPORT = re.compile(r'.{,80}<meta name="generator" content="HyperUnmix">', re.S)
_BOOKKEEPING_TABLES = ("gpkg_", "rtree_", "sqlite_")
_NEVER_IMAGES = (".hdr", ".qml", ".xml", ".csv", ".txt", ".json", ".html", ".gpkg", ".prj", ".sta")


class OwnLayer(NamedTuple):
    """A layer that we write into GeoPackages, and fields by which it is known."""

    name: str
    fields: tuple[str, ...]


SPECTRA_LAYER = OwnLayer("spectra", ("name", "profiles"))
AREAS_LAYER = OwnLayer("table", ("material", "share"))
OBJECTS_LAYER = OwnLayer("detections", ("rank", "score"))
PLACES_LAYER = OwnLayer("suggested", ("class", "rank"))
SUSPECTS_LAYER = OwnLayer("suspects", ("feature", "problem"))
ZONES_LAYER = OwnLayer("zonal", ("valid",))


@dataclass(frozen=True)
class Claim:
    """The files that one output consists of."""

    path: Path  # The one that the user named.
    header: Path | None = None
    layer: OwnLayer | None = None  # If it is a GeoPackage.
    parts: tuple[Path, ...] = ()  # Of a shapefile.

    @property
    def files(self) -> list[Path]:
        return [self.path, *filter(None, [self.header]), *self.parts]


class Safeguard:
    """Holds a run's inputs and claims, and raises as soon as they break the rule."""

    def __init__(self) -> None:
        self._claims: list[Claim] = []
        self._inputs: list[str] = []
        self._unresolved: list[str] = []
        self._input_files: set[tuple[int, int]] = set()

    def protect(self, inputs: Iterable[str]) -> None:
        fresh = [location for location in inputs if location and location not in self._inputs]
        self._inputs += fresh
        self._unresolved += fresh
        for claim in self._claims:
            self._check_inputs(claim)

    def claim(self, claim: Claim) -> None:
        self._claims.append(claim)
        self._check_inputs(claim)

    def check(self) -> None:
        """Before the work, and again before publishing, in case a layer was added meanwhile."""
        for claim in self._claims:
            if claim.layer:
                _check_layers(claim.path, claim.layer)
            if claim.header:
                _check_header(claim.path, claim.header)

    def allows_style(self, style: Path) -> bool:
        """QGIS gives a style to every file of the same stem, so an input's stem is taken."""
        stems = {os.path.splitext(os.path.realpath(path))[0] for path in self._inputs}
        if os.path.splitext(os.path.realpath(style))[0] in stems:
            return False
        return not os.path.lexists(style) or bool(_OUR_STYLE.match(_head(style)))

    def _check_inputs(self, claim: Claim) -> None:
        dependents = [Path(f"{claim.path}{suffix}") for suffix in DEPENDENT_SUFFIXES]
        for path in filter(os.path.exists, [*claim.files, *dependents]):
            while self._unresolved:  # Only now, since a mosaic has many files to open.
                self._input_files.update(map(_identity, files_behind(self._unresolved.pop())))
            if _identity(path) in self._input_files:
                raise HyperUnmixError(
                    tr(
                        'The output "{output}" would replace "{path}", which is also an input or '
                        "part of one; choose another name.",
                        output=claim.path.name,
                        path=path,
                    )
                )


def spare_path(wanted: Path) -> Path:
    """For a file that goes beside a map unasked: this name, or a numbered one if it is taken."""
    numbered = (wanted.with_name(f"{wanted.stem}_{number}{wanted.suffix}") for number in count(2))
    return wanted if _is_spare(wanted) else next(filter(_is_spare, numbered))


def _is_spare(path: Path) -> bool:
    if not os.path.lexists(path):
        return True
    if path.suffix == ".gpkg":
        layers = SPECTRA_LAYER, SUSPECTS_LAYER
        is_alone = _is_database(path) and not all(_other_layers(path, own) for own in layers)
        return is_alone and _is_signed(path)
    if path.suffix == ".tif":
        return output_in(path) in (BLEND, DOMINANT)
    return bool((_OUR_REPORT if path.suffix == ".html" else _OUR_SPECTRA).match(_head(path)))


def output_in(raster: Path | str) -> str:
    """Which of our outputs it is, if any."""
    with suppress(HyperUnmixError):
        return open_raster(str(raster)).GetMetadataItem("HYPERUNMIX_OUTPUT") or ""
    return ""


def _identity(path: str | Path) -> tuple[int, int]:
    """The same for all links to a file, and for its name in any case."""
    status = os.stat(path)
    return status.st_dev, status.st_ino


def _head(path: Path) -> str:
    try:
        with path.open("rb") as file:
            return file.read(HEAD_BYTES).decode(errors="replace")
    except OSError:
        return ""


def _check_header(data: Path, header: Path) -> None:
    if header.stem == data.name:  # No other file can use it.
        return
    for existing in filter(os.path.isfile, map(header.with_suffix, HEADER_SUFFIXES)):
        described = re.search(r"description = \{\s*(.*?)\}", _head(existing), re.S)
        is_ours = described and described[1] == header_text(data.name)
        if not is_ours and (not data.exists() or _has_namesake(data)):
            raise HyperUnmixError(
                tr(
                    'The output "{output}" would replace the header "{path}", which belongs to '
                    "another file; choose another name.",
                    output=data.name,
                    path=existing,
                )
            )


def _has_namesake(data: Path) -> bool:
    """Whether another image may rely on the header that has this one's stem."""
    return any(
        other.stem == data.stem
        and other.is_file()
        and not other.samefile(data)
        and other.suffix.lower() not in _NEVER_IMAGES
        for other in data.parent.iterdir()
    )


def _check_layers(path: Path, ours: OwnLayer) -> None:
    if _is_database(path) and (others := _other_layers(path, ours)):
        raise HyperUnmixError(
            tr(
                'The GeoPackage "{path}" holds other layers, which would be lost: {layers}. '
                "Choose a file of its own for this output.",
                path=path,
                layers=listed(others, 8),
            )
        )


def _is_database(path: Path) -> bool:
    return _head(path).startswith("SQLite format 3")


def _query(path: Path, statement: str, *values: str) -> list[str]:
    """The first column. GDAL would not show all tables, such as that of saved QGIS projects."""
    address = f"{Path(os.path.abspath(path)).as_uri()}?mode=ro"
    try:
        with closing(sqlite3.connect(address, uri=True)) as database:
            return [row[0] for row in database.execute(statement, values)]
    except sqlite3.Error as error:
        raise HyperUnmixError(
            tr(
                '"{path}" cannot be checked for other layers ({reason}); choose another name.',
                path=path,
                reason=error,
            )
        ) from None


def _tables(path: Path) -> list[str]:
    return _query(path, "SELECT name FROM sqlite_master WHERE type IN ('table', 'view')")


def _other_layers(path: Path, ours: OwnLayer) -> list[str]:
    tables = [name for name in _tables(path) if not name.startswith(_BOOKKEEPING_TABLES)]
    fields = _query(path, "SELECT name FROM pragma_table_info(?)", ours.name)
    replaced = {"layer_styles", ours.name} if set(ours.fields) <= set(fields) else set()
    return [name for name in tables if name not in replaced]


def _is_signed(path: Path) -> bool:
    """Whether a GeoPackage says that we made it."""
    statement = "SELECT id FROM gpkg_metadata WHERE metadata LIKE '%HYPERUNMIX_ALGORITHM%'"
    return "gpkg_metadata" in _tables(path) and bool(_query(path, statement))
