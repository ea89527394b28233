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
from ..envi import LAYOUT_KEYS, Header
from ..files import is_file
from ..metadata.enmap import enmap_facts
from ..metadata.facts import Facts, as_numbers
from ..metadata.landsat import landsat_facts
from ..metadata.levels import names_radiance
from ..metadata.sentinel2 import sentinel2_facts
from ..positions import in_wavelengths, is_converted, named_wavelengths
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
# ENVI's plain gains may lead to radiance; these then lead to reflectance.
_REFLECTANCE_KEYS = {
    "gain": "data reflectance gain values",
    "offset": "data reflectance offset values",
}


def declared_facts(dataset: gdal.Dataset, spectral: Array) -> Iterator[Facts]:
    """In order of trust. A list may cover only the `spectral` bands, as when alpha was added."""
    bands = [dataset.GetRasterBand(number + 1) for number in range(dataset.RasterCount)]
    headers = [Header(band.GetMetadata()) for band in bands]
    own = replace(_own_facts(bands, headers, spectral), origin=_own_origin(dataset))
    header = _header_beside(dataset, spectral)
    # GDAL's view of an ENVI file may come from an .aux.xml that is older than the header.
    is_envi = dataset.GetDriver().ShortName == "ENVI"
    yield from (header, own) if is_envi else (own, header)
    yield from _product_facts(dataset)
    yield _label_facts(dataset, spectral)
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
    return _in_wavelengths(lists, headers[0])


def _in_wavelengths(lists: dict[str, Array], header: Header) -> dict[str, Array]:
    """Widths in wavenumbers are not kept."""
    unit = header.text("wavelength units")
    if "wavelength" not in lists or not is_converted(unit):
        return lists
    converted = in_wavelengths(lists["wavelength"], unit)
    return {**lists, "wavelength": converted, "fwhm": np.full(len(converted), np.nan)}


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
    scale_keys = _REFLECTANCE_KEYS if header.text(_REFLECTANCE_KEYS["gain"]) else _SCALE_KEYS
    for fact, key in [*keys, *scale_keys.items()]:
        if (values := _listed(header, key, spectral)) is not None:
            lists.setdefault(fact, values)
    lists = _in_wavelengths(lists, header)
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


def _own_origin(dataset: gdal.Dataset) -> str:
    """Nothing for an ENVI file that has only its header."""
    sides = [file for file in dataset.GetFileList() or [] if file.lower().endswith(".aux.xml")]
    if not sides and dataset.GetDriver().ShortName == "ENVI":
        return ""
    return os.path.basename(sides[0] if sides else dataset.GetDescription())


def _header_beside(dataset: gdal.Dataset, spectral: Array) -> Facts:
    """An ENVI header, which GDAL ignores beside a TIFF."""
    path = Path(dataset.GetDescription())
    header = Header.beside(path) if is_file(path) else None
    size = dataset.RasterXSize, dataset.RasterYSize, dataset.RasterCount
    if not (header and header.path) or tuple(map(header.number, LAYOUT_KEYS[:3])) != size:
        return Facts()
    counts = len(spectral), int(spectral.sum())
    is_envi = dataset.GetDriver().ShortName == "ENVI"
    return replace(
        header_facts(header, spectral),
        files=(str(header.path),),
        origin=header.path.name,
        doubts=tuple(header.miscounted_lists(*counts)),
        has_miscounted_wavelengths=is_envi and "wavelength" in header.miscounted(*counts),
    )


def _product_facts(dataset: gdal.Dataset) -> Iterator[Facts]:
    """From the producers' metadata files."""
    path = Path(dataset.GetDescription())
    for read in (enmap_facts, landsat_facts, sentinel2_facts) if is_file(path) else ():
        if facts := read(path, dataset.RasterCount):
            yield facts if "Int" in _type_name(dataset) else _without_scale(facts)


def _label_facts(dataset: gdal.Dataset, spectral: Array) -> Facts:
    """From the band bins of a planetary label, which GDAL gives as JSON."""
    texts = (dataset.GetMetadata_List(domain) or [] for domain in ("json:ISIS3", "json:PDS"))
    label = "".join(map("".join, texts))
    bins = re.split(r'(?i)"band_?bin"', label, maxsplit=1)[1:]
    lists = {}
    for fact, key in (("wavelength", "center"), ("fwhm", "width")):
        found = re.search(rf'(?i)"(?:band_bin_)?{key}"[^[\]]{{0,40}}\[([^]]*)', "".join(bins))
        if found and (values := _listed(Header({fact: found[1]}), fact, spectral)) is not None:
            lists[fact] = values
    return Facts(lists)


def _type_name(dataset: gdal.Dataset) -> str:
    return str(gdal.GetDataTypeName(dataset.GetRasterBand(1).DataType))


def _without_scale(facts: Facts) -> Facts:
    """Products hold integers; a file of floats beside them has been converted."""
    kept = {key: own for key, own in facts.lists.items() if key not in _SCALE_KEYS}
    return replace(facts, lists=kept)


def named_facts(names: Sequence[str]) -> Facts:
    centres, widths = named_wavelengths(names)
    return Facts({"wavelength": centres, "fwhm": widths})
