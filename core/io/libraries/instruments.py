"""The formats of field spectrometers, laboratory libraries and ENVI plots."""

from __future__ import annotations

import fnmatch
import re
import struct
from collections.abc import Callable
from dataclasses import replace
from functools import lru_cache
from itertools import islice
from pathlib import Path

import numpy as np

from ...errors import HyperUnmixError
from ...progress import Progress
from ...text import tr
from ...values.arrays import Array
from ...values.spectra import Spectra
from ..files import names_in
from ..gdalcalls import read_errors
from ..positions import in_wavelengths
from ..textfiles import TextFile, looks_numeric, read_text
from .cells import number_block, packed, split_cells
from .envitext import read_plot, read_regions
from .measures import no_reflectance
from .table import spectra_from_rows
from .units import in_standard_units

Reader = Callable[[Path, str, Progress], Spectra]
ASD_HEADER, ASD_KIND, ASD_REFLECTANCE = 484, 186, 1


def text_reader(file: TextFile) -> Reader | None:
    """The reader for a text that announces its format."""
    head = "".join(line[:1000] for line in islice(file.lines(), 500))[:20000]
    head = plain_spaces(head).lstrip()
    signatures: list[tuple[str, Reader]] = [
        (r"ENVI ASCII Plot File", read_plot),
        (r";+ *(ENVI Output of ROIs|Number of ROIs)", read_regions),
        (r"\S+ +Record=\d+:", _read_usgs),
        (r"/\*\*\* Spectra Vista", _read_sig),
        (r"(?s).*^Data:\s*\nWvl", _read_sed),
        (r"Name:", _read_ecostress),
        (r"(?s)(?!.*^\W?wave)(.*\n)?\W*File.?Name\W*[,;\t].*^\W*\d{3}", _read_specchio),
    ]
    return next(
        (reader for pattern, reader in signatures if re.match(pattern, head, re.I | re.M)), None
    )


def plain_spaces(text: str) -> str:
    """Text that was copied from a web page has no-break spaces."""
    return text.replace("\u00a0", " ")


def _read_ecostress(path: Path, text: str, progress: Progress) -> Spectra:
    fields = {
        key.strip().lower(): " ".join(value.split())
        for key, value in re.findall(r"(?m)^([^:\n]+):(.*)$", text)
    }
    start = re.search(r"(?mi)^Additional Information.*$", text)
    table = number_block(text[start.end() if start else 0 :], path)
    # Its "Class" is a taxonomy, not a request to add fractions up.
    attributes = {
        own: (fields.get(key, ""),) for own, key in (("type", "type"), ("category", "class"))
    }
    wavelengths = in_wavelengths(table[:, 0], fields.get("x units", ""))
    name = fields.get("name", "")
    spectra = Spectra((name,), table[None, :, -1], wavelengths, attributes=attributes)
    scale = 100 if "percent" in fields.get("y units", "").lower() else None
    return in_standard_units(spectra, str(path), progress, scale)


def _read_usgs(path: Path, text: str, progress: Progress) -> Spectra:
    title, _, body = text.lstrip().partition("\n")
    name, values = " ".join(title.partition(":")[2].split()), number_block(body, path)[:, 0]
    if re.match(r"wave(length|number)|bandpass|resolution|error", name, re.I):
        raise HyperUnmixError(
            tr('"{path}" lists wavelengths or widths, not reflectance; pick a spectrum.', path=path)
        )
    for folder in islice(path.absolute().parents, 2):
        for file in sorted(fnmatch.filter(names_in(folder), "*[Ww]avelengths*.txt")):
            wavelengths = _usgs_wavelengths(read_text(folder / file), folder / file)
            if len(wavelengths) == len(values):
                return in_standard_units(
                    Spectra((name,), values[None], wavelengths), str(path), progress, 1
                )
    raise HyperUnmixError(
        tr(
            '"{path}" has its wavelengths in another file; put the library\'s Wavelengths file '
            "with {count} channels in the same folder.",
            path=path,
            count=len(values),
        )
    )


@lru_cache(16)
def _usgs_wavelengths(text: str, path: Path) -> Array:
    return number_block(text.lstrip().partition("\n")[2], path)[:, 0]


def _read_sig(path: Path, text: str, progress: Progress) -> Spectra:
    """Columns: wavelength, reference, target, and reflectance in percent."""
    table = number_block(re.split(r"(?mi)^data=", text)[-1], path)
    return _field_spectrum(path, table[:, 0], table[:, -1] / 100, progress)


def _read_sed(path: Path, text: str, progress: Progress) -> Spectra:
    heading, _, body = re.split(r"(?mi)^Data:\s*\n", text)[-1].partition("\n")
    table, titles = number_block(body, path), heading.strip().lower().split("\t")
    for column, title in enumerate(titles[: table.shape[1]]):
        if "reflect" in title or "tgt./ref" in title:
            return _field_spectrum(
                path, table[:, 0], table[:, column] / (100 if "%" in title else 1), progress
            )
    reference, target = (
        next((own for own, title in zip(table.T, titles) if word in title), None)
        for word in ("(ref", "(target")
    )
    if reference is None or target is None:
        raise no_reflectance(path)
    progress.info(tr("Took the target over the white reference as reflectance."))
    with np.errstate(all="ignore"):
        return _field_spectrum(path, table[:, 0], target / reference, progress)


def _read_specchio(path: Path, text: str, progress: Progress) -> Spectra:
    """One column for each spectrum: rows of a key and its values, then a row for each band."""
    rows = [row for row in split_cells(text, str(path)) if any(row)]
    start = next((n for n, row in enumerate(rows) if looks_numeric(row[0])), len(rows))
    keys = {row[0]: row[1:] for row in rows[:start]}
    names = next((own for key, own in keys.items() if re.fullmatch("file.?name", key, re.I)), [])
    table = map(packed, [["wavelength", *names], *rows[start:]])
    spectra = spectra_from_rows(table, str(path), progress)
    fields = {key: tuple(own) for key, own in keys.items() if len(own) == len(spectra)}
    return replace(spectra, attributes=fields) if len(names) == len(spectra) else spectra


def read_asd(path: Path, content: bytes, progress: Progress) -> Spectra:
    """The binary format: a header, the target's counts, a short header, the white reference's."""
    try:
        first, step, storage = struct.unpack_from("<ffB", content, 191)
        (count,) = struct.unpack_from("<H", content, 204)
        dtype = np.dtype(("<f4", "<i4", "<f8")[storage])
        target = np.frombuffer(content, dtype, count, ASD_HEADER)
        if content[:3].lower() == b"asd":  # The first version, without a reference.
            has_reference, white = content[ASD_KIND] == ASD_REFLECTANCE, np.ones(count)
        else:
            end = ASD_HEADER + target.nbytes
            has_reference, comment = struct.unpack_from("<H16xH", content, end)
            white = np.frombuffer(content, dtype, count, end + 20 + comment)
    except (struct.error, ValueError, IndexError):
        raise HyperUnmixError(read_errors(str(path))) from None
    if not has_reference:
        raise no_reflectance(path)
    with np.errstate(all="ignore"):
        return _field_spectrum(path, first + step * np.arange(count), target / white, progress)


def _field_spectrum(path: Path, wavelengths: Array, values: Array, progress: Progress) -> Spectra:
    spectra = Spectra((path.stem,), values[None], wavelengths)
    return in_standard_units(spectra, str(path), progress, 1)
