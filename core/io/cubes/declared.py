"""The places in and beside a raster where tools put facts about its bands."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np
from osgeo import gdal

from ...values.arrays import Array
from ...values.bandnames import names_no_reflectance, wavelength_of
from ..envi import Header
from ..files import is_file
from ..metadata.enmap import enmap_facts
from ..metadata.facts import Facts, as_numbers
from ..metadata.landsat import landsat_facts
from ..metadata.levels import names_radiance
from ..metadata.sentinel2 import sentinel2_facts
from ..textfiles import from_gdal

# Keys in lower case, with spaces for underscores.
KEYS = {
    "wavelength": re.compile(
        r"(.*#|netcdf dim |.* reflectance )?((cent(ral|er|re) )?wavelengths?( (um|nm|3d))?|wvl|wl)"
    ),
    "fwhm": re.compile(r"(.*#|.* reflectance )?(fwhm( um| nm)?|bandwidth)"),
    "bbl": re.compile(r"(.*#|.* reflectance )?(bbl|good wavelengths)"),
}
_SCALE_KEYS = {"gain": "data gain values", "offset": "data offset values"}


def declared_facts(dataset: gdal.Dataset, spectral: Array) -> Iterator[Facts]:
    """In order of trust. A list may cover only the `spectral` bands, as when alpha was added."""
    bands = [dataset.GetRasterBand(number + 1) for number in range(dataset.RasterCount)]
    headers = [Header(band.GetMetadata()) for band in bands]
    yield _own_facts(bands, headers, spectral)
    yield from _sidecars(dataset, spectral)
    yield header_facts(Header(dataset.GetMetadata("ENVI") or {}), spectral)
    common = Header(dataset.GetMetadata() or {})
    yield header_facts(common, spectral)
    imagery = [Header(band.GetMetadata("IMAGERY") or {}) for band in bands]
    yield Facts(_band_lists(imagery, spectral))  # Late, since GDAL rounds these to whole nm.
    if "Int" in _type_name(dataset):  # On floats, these are left over.
        yield _packing(headers, common)
    yield named_facts([from_gdal(band.GetDescription()) for band in bands])
    if dataset.GetDriver().ShortName == "netCDF":
        yield Facts(radiance=names_radiance(os.path.basename(dataset.GetDescription())))


def _band_lists(headers: list[Header], spectral: Array) -> dict[str, Array]:
    lists = {}
    for fact, pattern in KEYS.items():
        texts = [next(map(h.text, filter(pattern.fullmatch, h.items)), "") for h in headers]
        whole = None
        if len(set(filter(None, texts))) == 1:  # One list, stored on every band.
            whole = _listed(Header({fact: max(texts)}), fact, spectral)
        lists[fact] = as_numbers(map(_first_word, texts)) if whole is None else whole
    return lists


def _own_facts(bands: list[gdal.Band], headers: list[Header], spectral: Array) -> Facts:
    lists = _band_lists(headers, spectral)
    lists["gain"] = np.array([band.GetScale() or 1.0 for band in bands])
    lists["offset"] = np.array([band.GetOffset() or 0.0 for band in bands])
    lists["nodata"] = np.array([band.GetNoDataValue() for band in bands], np.float64)
    return Facts(lists, names=tuple(header.text("bandname") for header in headers))


def _first_word(text: str) -> str:
    return re.sub(r"[nuµμ]m$|^\[|[,;\]]+$", "", "".join(text.split()[:1]))


def _packing(headers: list[Header], common: Header) -> Facts:
    """NetCDF's and HDF's attributes, where a converter kept them only as text."""
    gain, offset = (
        as_numbers(header.text(key) or common.text(key) for header in headers)
        for key in ("scale factor", "add offset")
    )
    with np.errstate(divide="ignore"):
        return Facts({"gain": np.where(gain > 1, 1 / gain, gain), "offset": offset})


def header_facts(header: Header, spectral: Array) -> Facts:
    keys = [(fact, key) for fact, own in KEYS.items() for key in header.items if own.fullmatch(key)]
    lists: dict[str, Array] = {}
    for fact, key in [*keys, *_SCALE_KEYS.items()]:
        if (values := _listed(header, key, spectral)) is not None:
            lists.setdefault(fact, values)
    names = header.words("band names")
    if "wavelength" not in lists and len(names) == len(spectral):
        lists = {**named_facts(names).lists, **lists}
    for fact, key in (("nodata", "data ignore value"), ("factor", "reflectance scale factor")):
        if (value := header.number(key)) is not None:
            lists[fact] = np.full(len(spectral), value)
    return Facts(lists, names=tuple(names) if len(names) == len(spectral) else ())


def _listed(header: Header, key: str, spectral: Array) -> Array | None:
    values = header.numbers(key, len(spectral))
    if values is None and spectral.any():
        part = header.numbers(key, int(spectral.sum()))
        values = None if part is None else spread(part, spectral)
    return values


def spread(values: Array, places: Array) -> Array:
    whole = np.full(len(places), np.nan)
    whole[places] = values
    return whole


def _sidecars(dataset: gdal.Dataset, spectral: Array) -> Iterator[Facts]:
    """An ENVI header, which GDAL ignores beside a TIFF, and the producers' metadata files."""
    path, count = Path(dataset.GetDescription()), dataset.RasterCount
    if not is_file(path):
        return
    header = Header.beside(path)
    size = dataset.RasterXSize, dataset.RasterYSize, count
    if header and tuple(map(header.number, ("samples", "lines", "bands"))) == size:
        yield replace(header_facts(header, spectral), files=(str(header.path),))
    for read in (enmap_facts, landsat_facts, sentinel2_facts):
        if facts := read(path, count):
            yield facts if "Int" in _type_name(dataset) else _without_scale(facts)


def _type_name(dataset: gdal.Dataset) -> str:
    return str(gdal.GetDataTypeName(dataset.GetRasterBand(1).DataType))


def _without_scale(facts: Facts) -> Facts:
    """Products hold integers; a file of floats beside them has been converted."""
    kept = {key: own for key, own in facts.lists.items() if key not in _SCALE_KEYS}
    return replace(facts, lists=kept)


def named_facts(names: Sequence[str]) -> Facts:
    centres, widths = np.array([wavelength_of(name) for name in names]).T
    if np.isnan(centres).all():
        bare = as_numbers(names)
        own = bare[[not names_no_reflectance(name) for name in names]]
        # Bare numbers count only where they cannot be band numbers.
        if own.size and np.isfinite(own).all() and (own.min() > 300 or np.any(own % 1)):
            centres = bare
    return Facts({"wavelength": centres, "fwhm": widths})
