"""ENVI spectral libraries."""

from __future__ import annotations

import re
from collections.abc import Iterable
from pathlib import Path
from urllib.parse import quote, unquote

import numpy as np

from ...errors import HyperUnmixError
from ...limits import MAX_LIBRARY_BYTES, check_library_size
from ...progress import Progress
from ...text import tr
from ...values.spectra import Spectra
from ..envi import DATA_TYPES, Header, header_list, header_text, too_long, wrapped
from ..files import is_file, read_bytes
from ..gdalcalls import read_errors
from ..textfiles import read_text
from .cells import split_words
from .units import in_standard_units, without_bad_bands

# splib07 stores these as if they were spectra.
NOT_A_SPECTRUM = re.compile(r"wavelengths? (in|to) |resolution +in |bandpass |error ?bars ", re.I)
# Our own keys keep names and classes exact, percent-encoded, where ENVI's lists cannot.
_EXACT_NAMES, _FIELDS = "hyperunmix names", "hyperunmix fields"


def read_sli(path: Path, header: Header, progress: Progress) -> Spectra:
    bands, count, offset = (
        header.integer("samples"),
        header.integer("lines"),
        header.integer("header offset", 0),
    )
    check_library_size(path, count, bands)
    kind = DATA_TYPES.get(header.integer("data type"))
    if kind is None:
        raise HyperUnmixError(
            tr('"{path}" has an unsupported data type; save it as floats.', path=path)
        )
    dtype = np.dtype((">" if header.integer("byte order", 0) else "<") + kind)
    content = read_bytes(path, MAX_LIBRARY_BYTES)
    if len(content) < offset + count * bands * dtype.itemsize or not count * bands:
        raise HyperUnmixError(read_errors(str(path)))
    if len(content) > offset + count * bands * dtype.itemsize:
        progress.warn(too_long(path, len(content), offset + count * bands * dtype.itemsize))
    stored = np.frombuffer(content, dtype, count * bands, offset).reshape(count, bands)
    with np.errstate(invalid="ignore"):
        values = stored.astype(np.float64)
        values[stored == header.number("data ignore value")] = np.nan
    del stored, content

    listed = _listed_names(header, count, progress)
    exact = list(map(unquote, header.words(_EXACT_NAMES)))
    is_ours = list(map(header_text, exact)) == listed
    attributes = _own_fields(header, count) if is_ours else _side_fields(path, listed, progress)
    wavelengths = header.wavelengths(bands)
    for doubt in header.miscounted_lists(bands):
        progress.warn(doubt)
    spectra = Spectra(
        tuple(exact if is_ours else listed),
        without_bad_bands(values, header.numbers("bbl", bands)),
        None
        if wavelengths is None or np.all(wavelengths == np.arange(1, bands + 1))
        else wavelengths,
        header.numbers("fwhm", bands),
        attributes,
    )
    others = [row for row, name in enumerate(listed) if NOT_A_SPECTRUM.match(name) and not is_ours]
    if others:
        progress.info(
            tr(
                "Left out {count} records of wavelengths, widths or errors.",
                count=len(others),
            )
        )
    return in_standard_units(
        spectra.without(others), str(path), progress, header.number("reflectance scale factor")
    )


def _listed_names(header: Header, count: int, progress: Progress) -> list[str]:
    """None at all if they cannot be told to belong to their spectra."""
    names = [" ".join(name.split()) for name in header.words("spectra names")]
    if len(names) >= count and not any(names[count:]):
        return names[:count]
    progress.warn(
        tr(
            "The header has {names} names for {count} spectra, so they are numbered; give each "
            "one name, without a comma in it.",
            names=len(names),
            count=count,
        )
    )
    return [""] * count


def _own_fields(header: Header, count: int) -> dict[str, tuple[str, ...]]:
    fields = {}
    for number, key in enumerate(header.words(_FIELDS)):
        cells = header.words(f"{_FIELDS} {number}")
        fields[unquote(key)] = tuple(map(unquote, cells)) if len(cells) == count else ("",) * count
    return fields


def _side_fields(path: Path, names: list[str], progress: Progress) -> dict[str, tuple[str, ...]]:
    """Classes from a table beside the library, by position if its rows line up, else by name."""
    side = path.with_suffix(".csv")
    if not is_file(side):
        return {}
    text = read_text(side, progress)
    header, *rows = [row for row in split_words(text, str(side)) if any(row)] or [[]]
    rows = [row + [""] * (len(header) - len(row)) for row in rows]
    for column in range(len(header)):
        keys = [" ".join(row[column].split()) for row in rows]
        if len(set(keys) & set(names)) > len(set(names)) / 2:
            by_name = dict(zip(keys, rows))
            rows = (
                rows if keys == names else [by_name.get(name, [""] * len(header)) for name in names]
            )
            progress.info(tr('Read the fields of the spectra from "{name}".', name=side.name))
            return {
                key: tuple(row[n] for row in rows) for n, key in enumerate(header) if n != column
            }
    return {}


def sli_files(spectra: Spectra, metadata: dict[str, str]) -> tuple[bytes, bytes]:
    """The data and the header."""

    def encoded(cells: Iterable[str]) -> str:
        return "{" + ", ".join(quote(cell, safe="") for cell in cells) + "}"

    items: dict[str, object] = {
        "description": "{" + header_text(" ".join(metadata.values())) + "}",
        "samples": spectra.values.shape[1],
        "lines": len(spectra),
        "bands": 1,
        "header offset": 0,
        "file type": "ENVI Spectral Library",
        "data type": 5,
        "interleave": "bsq",
        "byte order": 0,
        "reflectance scale factor": 1,
        "spectra names": "{" + ", ".join(map(header_text, spectra.names)) + "}",
        _EXACT_NAMES: encoded(spectra.names),
    }
    if spectra.wavelengths is not None:
        items |= {"wavelength units": "Nanometers", "wavelength": header_list(spectra.wavelengths)}
    if spectra.fwhm is not None:
        items["fwhm"] = header_list(spectra.fwhm)
    if spectra.attributes:
        items[_FIELDS] = encoded(spectra.attributes)
        items |= {
            f"{_FIELDS} {n}": encoded(cells) for n, cells in enumerate(spectra.attributes.values())
        }
    header = "ENVI\n" + "".join(f"{key} = {value}\n" for key, value in items.items())
    return spectra.values.astype("<f8").tobytes(), wrapped(header.encode())
