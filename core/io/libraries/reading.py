"""Recognises a library by its content, and reads a file or a whole folder."""

from __future__ import annotations

import re
from dataclasses import dataclass, field, replace
from itertools import islice
from pathlib import Path

from ...errors import Cancelled, HyperUnmixError
from ...limits import MAX_LIBRARY_BYTES, MAX_SPECTRA, check_library_size, check_limit
from ...progress import Progress
from ...text import tr
from ...values.spectra import Spectra, numbered_names
from ..cubes.raster import Raster
from ..envi import Header
from ..textfiles import encoding_of, read_bytes, read_text
from .cells import split_cells
from .instruments import read_asd, text_reader
from .profiles import read_layer
from .sli import read_sli
from .table import spectra_from_table
from .units import in_standard_units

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


def read_library(path: Path, progress: Progress) -> Library:
    return _read_folder(path, progress) if path.is_dir() else _read_file(path, progress)


def _read_file(path: Path, progress: Progress) -> Library:
    if path.suffix.lower() == ".hdr":
        options = path.with_suffix(".sli"), path.with_suffix(".SLI"), path.with_suffix("")
        path = next((option for option in options if option.is_file()), options[0])
    head = read_bytes(path, MAX_LIBRARY_BYTES, 4096)
    suffix, files = path.suffix.lower(), [str(path)]
    if suffix in LAYER_SUFFIXES:
        return Library(read_layer(path, progress), files)
    is_binary = head.count(0) > 1 and encoding_of(head) == "utf-8"
    header = Header.beside(path) if is_binary or suffix not in (".csv", ".tsv", ".txt") else None
    if header and (suffix == ".sli" or "library" in header.text("file type").lower()):
        files += [str(header.path), str(path.with_suffix(".csv"))]
        return Library([read_sli(path, header, progress)], files)
    if suffix == ".sli":
        raise HyperUnmixError(tr('"{path}" has no .hdr file beside it; copy that too.', path=path))
    if is_binary and re.match(rb"ASD|as\d", head):
        return Library([read_asd(path, read_bytes(path, MAX_LIBRARY_BYTES), progress)], files)
    if is_binary or header:
        raster = Raster(str(path))
        return Library([_read_raster(raster, progress)], raster.files)

    text = read_text(path, progress)
    if reader := text_reader(text):
        return Library([reader(path, text, progress)], files)
    spectra = spectra_from_table(split_cells(text, str(path)), str(path), progress)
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
    spectra = Spectra(
        numbered_names(grid.whole.area),
        raster.read_floats(grid.whole),
        bands.wavelengths,
        bands.fwhm,
    )
    return in_standard_units(spectra, raster.path, progress, bands.scale_factor)


def _read_folder(folder: Path, progress: Progress) -> Library:
    paths = sorted(islice(folder.rglob("*"), MAX_SPECTRA + 1))
    check_limit(folder, tr("files"), len(paths), MAX_SPECTRA)
    library, skipped = Library(), 0
    for done, path in enumerate(paths):
        progress.step(done / len(paths))
        hidden = any(part.startswith(".") for part in path.relative_to(folder).parts)
        beside_sli = path.suffix == ".csv" and path.with_suffix(".sli").exists()
        if hidden or beside_sli or not path.is_file() or path.suffix.lower() in COMPANION_SUFFIXES:
            continue
        try:
            part = _read_file(path, progress)
        except Cancelled:
            raise
        except HyperUnmixError as error:
            skipped += 1
            if skipped <= MOST_SKIPS_NAMED:
                progress.warn(tr("Skipped a file: {reason}", reason=error))
            continue
        library.sets += part.sets
        library.files += part.files
    if not library.sets:
        raise HyperUnmixError(tr('"{path}" holds no spectra; check the file.', path=folder))
    if skipped > MOST_SKIPS_NAMED:
        progress.warn(tr("Skipped {count} files in all.", count=skipped))
    return library
