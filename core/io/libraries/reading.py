"""Recognises a library by its content, and reads a file or a whole folder."""

from __future__ import annotations

import os
import re
import zipfile
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from itertools import islice
from pathlib import Path

import numpy as np

from ...errors import Cancelled, HyperUnmixError
from ...limits import MAX_LIBRARY_BYTES, MAX_SPECTRA, check_library_size, check_limit
from ...progress import Progress
from ...text import tr
from ...values.names import numbered_names
from ...values.spectra import Spectra
from ..cubes.foreign import declared_foreign
from ..cubes.raster import Raster
from ..envi import Header
from ..files import files_below, first_file, gdal_name, is_file, is_folder, is_virtual, read_bytes
from ..gdalcalls import read_errors
from ..matlab import is_matlab
from ..textfiles import TextFile, is_binary
from ..zips import check_readable
from .cells import packed
from .instruments import plain_spaces, read_asd, text_reader
from .matlab import read_matlab
from .naming import named_by_files
from .profiles import read_layer, spectra_from_records
from .sli import read_sli
from .table import read_table
from .units import in_standard_units, on_shared_scale

LAYER_SUFFIXES = (".gpkg", ".geojson", ".json", ".xlsx", ".ods", ".sqlite", ".dbf")
COMPANION_SUFFIXES = (
    ".hdr",
    ".qml",
    ".xml",
    ".json",
    ".md",
    ".pdf",
    ".png",
    ".jpg",
    ".gif",
    ".html",
)
MOST_SKIPS_NAMED = 10


@dataclass
class Library:
    """Sets of spectra, each on its own bands, and the files that they came from."""

    sets: list[Spectra] = field(default_factory=list)
    files: list[str] = field(default_factory=list)


@dataclass(frozen=True)
class LibraryFile:
    """A file as a layer shows it."""

    path: str
    sheet: str | int | None = None
    encoding: str = ""

    def __fspath__(self) -> str:
        return self.path


def read_library(location: str | os.PathLike[str], progress: Progress) -> Library:
    """A file, a folder or a ZIP."""
    file = location if isinstance(location, LibraryFile) else LibraryFile(os.fspath(location))
    path = Path(file.path)
    if path.suffix.lower() == ".zip" and is_file(path):
        library = _read_folder(_inside_zip(path), progress)
        library.files.append(file.path)
        return library
    if is_folder(path):
        return _read_folder(path, progress)
    library = _read_file(file, progress)
    return replace(library, sets=on_shared_scale(library.sets, progress))


def _inside_zip(path: Path) -> Path:
    if not is_virtual(path):
        try:
            with zipfile.ZipFile(path) as zipped:
                entries = zipped.infolist()
        except (zipfile.BadZipFile, OSError, ValueError, NotImplementedError):
            raise HyperUnmixError(read_errors(str(path))) from None
        check_limit(path, tr("files"), len(entries), MAX_SPECTRA)
        check_readable(entries, path)
    return Path(f"/vsizip/{{{path.absolute().as_posix()}}}")


def read_records(
    rows: Sequence[Sequence[str]],
    origin: str,
    progress: Progress,
    points: Sequence[tuple[float, float]] = (),
    crs: str = "",
) -> list[Spectra]:
    """From a layer's field names and rows, and the point of each row."""
    places = (np.array(points), crs) if np.isfinite(points).any() else (None, "")
    sets = spectra_from_records(list(map(packed, rows)), origin, progress, places)
    return on_shared_scale(sets, progress)


def _read_file(file: LibraryFile, progress: Progress) -> Library:
    path = Path(file.path)
    if is_matlab(file.path):
        return Library([read_matlab(file.path, progress)], [file.path])
    if path.suffix.lower() == ".hdr":
        options = path.with_suffix(".sli"), path.with_suffix(".SLI"), path.with_suffix("")
        path = first_file(*options) or options[0]
    head = read_bytes(path, MAX_LIBRARY_BYTES, 4096)
    suffix, files = path.suffix.lower(), [str(path)]
    if suffix in LAYER_SUFFIXES:
        return Library(read_layer(path, file.sheet, progress), files)
    is_table = suffix in (".csv", ".tsv", ".txt")
    binary = is_binary(head) and not (is_table and head.count(0) < len(head) / 100)
    header = Header.beside(path) if binary or not is_table else None
    if header and (suffix == ".sli" or "library" in header.text("file type").lower()):
        files += [str(header.path), str(path.with_suffix(".csv"))]
        return Library([read_sli(path, header, progress)], files)
    if suffix == ".sli":
        raise HyperUnmixError(tr('"{path}" has no .hdr file beside it; copy that too.', path=path))
    if binary and re.match(rb"ASD|as[d\d]", head):
        return Library([read_asd(path, read_bytes(path, MAX_LIBRARY_BYTES), progress)], files)
    if binary or header:
        raster = Raster(gdal_name(path))
        return Library([_read_raster(raster, progress)], raster.files)

    text = TextFile(path, progress, file.encoding)
    if reader := text_reader(text):
        return Library([reader(path, plain_spaces("".join(text.lines())), progress)], files)
    spectra = read_table(text, progress)
    if spectra.names == ("spectrum_1",):
        spectra = replace(spectra, names=(path.stem,))
    return Library([spectra], files)


def _read_raster(raster: Raster, progress: Progress) -> Spectra:
    """Orfeo ToolBox's form: one row, with one pixel for each endmember."""
    grid, bands = raster.grid, raster.bands
    if min(grid.width, grid.height) > 1:
        raise HyperUnmixError(
            tr(
                '"{path}" is an image, not a library; give spectra, or a raster of one row.',
                path=raster.path,
            )
        )
    check_library_size(raster.path, grid.whole.area, len(bands))
    values, names = raster.read_floats(grid.whole), numbered_names(grid.whole.area)
    spectra = Spectra(names, values, bands.wavelengths, bands.fwhm)
    spectra = spectra.on_bands(~declared_foreign(bands))
    return in_standard_units(spectra, raster.path, progress, bands.scale_factor)


def _read_folder(folder: Path, progress: Progress) -> Library:
    paths = sorted(islice(files_below(folder), MAX_SPECTRA + 1))
    check_limit(folder, tr("files"), len(paths), MAX_SPECTRA)
    library = Library()
    origins: list[Path] = []  # Of each set.
    skipped = 0
    count = 0
    for done, path in enumerate(paths):
        progress.step(done / len(paths))
        beside_sli = path.suffix == ".csv" and is_file(path.with_suffix(".sli"))
        if beside_sli or path.suffix.lower() in COMPANION_SUFFIXES:
            continue
        try:
            part = _read_file(LibraryFile(os.fspath(path)), progress)
        except Cancelled:
            raise
        except HyperUnmixError as error:
            skipped += 1
            if skipped <= MOST_SKIPS_NAMED:
                progress.warn(tr("Skipped a file: {reason}", reason=error))
            continue
        library.sets += part.sets
        library.files += part.files
        origins += [path.relative_to(folder)] * len(part.sets)
        count += sum(map(len, part.sets))
        check_limit(folder, tr("spectra"), count, MAX_SPECTRA)
    if not library.sets:
        raise HyperUnmixError(tr('"{path}" holds no spectra; check the file.', path=folder))
    if skipped > MOST_SKIPS_NAMED:
        progress.warn(tr("Skipped {count} files in all.", count=skipped))
    sets = on_shared_scale(library.sets, progress)
    return replace(library, sets=named_by_files(sets, origins, progress))
