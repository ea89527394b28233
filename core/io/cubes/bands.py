"""What a raster declares about its bands, gathered from every place where tools put it."""

from __future__ import annotations

import os
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from html import unescape
from pathlib import Path

import numpy as np
from osgeo import gdal

from ...values.arrays import Array
from ...values.spectra import nanometres
from ..envi import Header
from ..gdalcalls import open_raster
from ..textfiles import read_text, to_number

# One source's say on each band: "wavelength", "fwhm", "bbl", "gain", "offset", "nodata", "factor".
Facts = dict[str, "Array | None"]

_NAMED_WAVELENGTH = re.compile(r"(\d+(?:\.\d+)?)[ _]*(?:nanomet|micromet|micron|[nuµμ]m\b)", re.I)
_BAND_KEYS = {
    "wavelength": ("wavelength", "wavelengths", "central wavelength", "central wavelength um"),
    "fwhm": ("fwhm", "fwhm um"),
    "bbl": ("bbl",),
}
_ENMAP_TAGS = {
    "wavelength": "wavelengthCenterOfBand",
    "fwhm": "FWHMOfBand|wavelengthWidthOfBand",
    "gain": "GainOfBand",
    "offset": "OffsetOfBand",
}


@dataclass(frozen=True, eq=False)
class Bands:
    """One entry for each band of the file."""

    wavelengths: Array | None  # nm.
    fwhm: Array | None  # nm.
    good: Array
    gain: Array
    offset: Array
    nodata: Array  # NaN where none is declared.
    scale_factor: float | None  # The stored value that means reflectance 1.
    sidecars: tuple[str, ...] = ()  # Files that were read and that GDAL does not list.

    def __len__(self) -> int:
        return len(self.good)


def read_bands(dataset: gdal.Dataset) -> Bands:
    """For each fact, the first source that has it wins."""
    count = dataset.RasterCount
    bands = [dataset.GetRasterBand(number + 1) for number in range(count)]
    sidecars = dict(_sidecars(dataset))
    headers = [Header(dataset.GetMetadata(domain) or {}) for domain in ("ENVI", "")]
    sources = [_own_facts(bands), *sidecars.values(), *(_header_facts(h, count) for h in headers)]
    sources.append({"wavelength": _from_names([band.GetDescription() for band in bands])})
    if dataset.GetDriver().ShortName == "VRT":
        sources.append(_inherited_facts(dataset))

    def fact(key: str, default: float | None = None) -> Array | None:
        found = next((facts[key] for facts in sources if facts.get(key) is not None), None)
        return np.full(count, default) if found is None and default is not None else found

    wavelengths, fwhm, factor = fact("wavelength"), fact("fwhm"), fact("factor")
    if wavelengths is not None and not _are_wavelengths(wavelengths):
        wavelengths = None
    is_alpha = np.array([band.GetColorInterpretation() == gdal.GCI_AlphaBand for band in bands])
    return Bands(
        None if wavelengths is None else nanometres(wavelengths),
        None if wavelengths is None or fwhm is None else widths_in_nanometres(fwhm, wavelengths),
        (fact("bbl", 1) != 0) & ~is_alpha,
        np.asarray(fact("gain", 1.0)),
        np.asarray(fact("offset", 0.0)),
        np.asarray(fact("nodata", np.nan)),
        float(factor[0]) if factor is not None and factor[0] > 0 else None,
        tuple(map(str, sidecars)),
    )


def widths_in_nanometres(fwhm: Array, wavelengths: Array) -> Array | None:
    """Widths may be in either unit, whatever that of the centres."""
    if not np.all(fwhm > 0):
        return None
    in_micrometres = np.median(fwhm) < (1.0 if np.median(wavelengths) < 100 else 0.1)
    return np.round(fwhm * 1000, 6) if in_micrometres else fwhm


def _are_wavelengths(values: Array) -> bool:
    is_index = len(values) > 1 and values[0] <= 1 and np.all(np.diff(values) == 1)
    return bool(np.all(np.isfinite(values) & (values >= 0)) and values.any() and not is_index)


def _own_facts(bands: list[gdal.Band]) -> Facts:
    headers = [Header({**(b.GetMetadata("IMAGERY") or {}), **b.GetMetadata()}) for b in bands]
    facts: Facts = {}
    for fact, keys in _BAND_KEYS.items():
        texts = (next(filter(None, map(header.text, keys)), "") for header in headers)
        facts[fact] = _all_numbers(
            (text.split() or ["1" if fact == "bbl" else ""])[0] for text in texts
        )
    gain = np.array([band.GetScale() or 1.0 for band in bands])
    offset = np.array([band.GetOffset() or 0.0 for band in bands])
    nodata = np.array([band.GetNoDataValue() for band in bands], np.float64)
    if np.any(gain != 1) or offset.any():
        facts |= {"gain": gain, "offset": offset}
    if not any("bbl" in header.items for header in headers):
        facts["bbl"] = None
    return {**facts, "nodata": None if np.isnan(nodata).all() else nodata}


def _header_facts(header: Header, count: int) -> Facts:
    keys = {
        "wavelength": "wavelength",
        "fwhm": "fwhm",
        "bbl": "bbl",
        "gain": "data gain values",
        "offset": "data offset values",
    }
    facts: Facts = {fact: header.numbers(key, count) for fact, key in keys.items()}
    if facts["wavelength"] is None and len(header.words("band names")) == count:
        facts["wavelength"] = _from_names(header.words("band names"))
    for fact, key in (("nodata", "data ignore value"), ("factor", "reflectance scale factor")):
        value = header.number(key)
        facts[fact] = None if value is None else np.full(count, value)
    return facts


def _sidecars(dataset: gdal.Dataset) -> Iterator[tuple[Path, Facts]]:
    """An ENVI header, which GDAL ignores beside a TIFF, and EnMAP's or DESIS's metadata file."""
    path, count = Path(dataset.GetDescription()), dataset.RasterCount
    if not os.path.isfile(path):
        return
    header = Header.beside(path)
    size = dataset.RasterXSize, dataset.RasterYSize, count
    if header and header.path and tuple(map(header.number, ("samples", "lines", "bands"))) == size:
        yield header.path, _header_facts(header, count)
    product, found, _ = path.name.partition("-SPECTRAL_IMAGE")
    for metadata in (path.with_name(f"{product}-METADATA.{end}") for end in ("XML", "xml")):
        if found and metadata.is_file():
            yield metadata, _product_facts(read_text(metadata), count)
            return


def _product_facts(text: str, count: int) -> Facts:
    """By pattern, not by an XML parser: nothing in the file can make it expand or fetch."""
    facts: Facts = {"nodata": np.full(count, -32768.0)}
    for fact, tag in _ENMAP_TAGS.items():
        values = _all_numbers(re.findall(rf"<(?:{tag})(?:\s[^<>]*)?>([^<]*)<", text, re.I))
        facts[fact] = values if values is not None and len(values) == count else None
    return facts


def _inherited_facts(dataset: gdal.Dataset) -> Facts:
    """A VRT stack often drops the metadata of the bands that it points to."""
    folder, known, rows = Path(dataset.GetDescription()).parent, {}, []
    for number in range(dataset.RasterCount):
        xml = dataset.GetRasterBand(number + 1).GetMetadata("vrt_sources").get("source_0", "")
        found = re.search(r'relativeToVRT="(\d)"[^>]*>([^<]*)<.*?<SourceBand>(\d+)<', xml, re.S)
        if not found:
            return {}
        path = str(folder / unescape(found[2])) if found[1] == "1" else unescape(found[2])
        if path not in known:
            source = open_raster(path)
            if source.GetDriver().ShortName == "VRT":  # Never follow a chain, which may be a loop.
                return {}
            known[path] = read_bands(source)
        rows.append((known[path], min(int(found[3]), len(known[path])) - 1))
    facts: Facts = {}
    for fact, name in (("wavelength", "wavelengths"), ("fwhm", "fwhm"), ("bbl", "good")):
        if all(getattr(bands, name) is not None for bands, _ in rows):
            facts[fact] = np.array([getattr(bands, name)[index] for bands, index in rows], float)
    return facts


def _from_names(names: list[str]) -> Array | None:
    found = [_NAMED_WAVELENGTH.search(name) for name in names]
    if all(found):
        return _all_numbers(match[1] for match in found if match)
    bare = _all_numbers(names)  # Bare numbers count only where they cannot be band numbers.
    return bare if bare is not None and (bare.min() > 300 or np.any(bare % 1)) else None


def _all_numbers(texts: Iterable[str]) -> Array | None:
    values = np.array([to_number(text) for text in texts], np.float64)
    return values if values.size and np.isfinite(values).all() else None
