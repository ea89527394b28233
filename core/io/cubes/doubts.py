"""Where a raster's header disagrees with its data, or with another source. Each is a warning."""

from __future__ import annotations

import os
from collections.abc import Iterator, Sequence
from pathlib import Path

import numpy as np
from osgeo import gdal, gdal_array

from ...text import tr
from ...values.arrays import Array
from ...values.spectra import nanometres
from ..envi import Header, too_long
from ..metadata.facts import Facts
from .rawfile import AXES, described_bytes

PATCH = 24  # Rows, columns and bands on which a layout is judged.
FAR_SMOOTHER = 2  # Real cubes are mostly 2 to 20 times rougher in a wrong layout.
MOST_FILL = 0.2  # Of a patch, for it to show a layout.


def layout_doubts(dataset: gdal.Dataset) -> Iterator[str]:
    """Of an ENVI file, whose header alone says how its bytes are to be read."""
    path = dataset.GetDescription()
    header = Header.beside(Path(path)) if dataset.GetDriver().ShortName == "ENVI" else None
    if header is None or not (described := described_bytes(dataset)):
        return
    status = gdal.VSIStatL(path)
    if status is not None and status.size > described:
        yield too_long(path, status.size, described)
    interleave = header.text("interleave").lower()
    if interleave not in AXES and dataset.RasterCount > 1:
        yield tr(
            'The header "{path}" gives no interleave, so bsq was assumed and the values may be '
            "scrambled; add a line such as interleave = bil.",
            path=header.path,
        )
    if os.path.isfile(path) and (setting := _smoother_layout(dataset, header)):
        yield tr(
            'The values look scrambled as the header "{path}" describes them, and whole with '
            '"{setting}"; if so, correct that line.',
            path=header.path,
            setting=setting,
        )


def _smoother_layout(dataset: gdal.Dataset, header: Header) -> str:
    """The header's line with which neighbouring values are far more alike, if there is one."""
    shape = dataset.RasterYSize, dataset.RasterXSize, dataset.RasterCount
    code = gdal_array.GDALTypeCodeToNumericTypeCode(dataset.GetRasterBand(1).DataType)
    is_big_endian = bool(header.number("byte order"))
    dtype = np.dtype(code).newbyteorder(">" if is_big_endian else "<")
    if min(shape) < 3 or dtype.kind == "c":
        return ""
    offset = header.integer("header offset", 0)
    stored = np.memmap(dataset.GetDescription(), dtype, "r", offset, int(np.prod(shape)))
    middle = tuple(slice(max(side - PATCH, 0) // 2, (side + PATCH) // 2) for side in shape)
    patches = {}
    for interleave, axes in AXES.items():
        cube = stored.reshape([shape[axis] for axis in axes]).transpose(np.argsort(axes))
        patches[f"interleave = {interleave}"] = np.array(cube[middle])
    declared = patches.get(f"interleave = {header.text('interleave').lower()}")
    declared = patches["interleave = bsq"] if declared is None else declared
    patches[f"byte order = {int(not is_big_endian)}"] = declared.byteswap()
    # In ranks among all patches, so that no scale and no outlier matters.
    ordered = np.sort(np.concatenate([patch.ravel() for patch in patches.values()]))
    roughness = {setting: _roughness(patch, ordered) for setting, patch in patches.items()}
    best = min(roughness, key=roughness.__getitem__)
    return best if FAR_SMOOTHER * roughness[best] < _roughness(declared, ordered) < np.inf else ""


def _roughness(patch: Array, ordered: Array) -> float:
    """The mean step between neighbours, along each axis in turn."""
    ranks = np.searchsorted(ordered, patch)
    if np.bincount(ranks.ravel()).max() > MOST_FILL * patch.size:
        return np.inf
    return sum(float(np.abs(np.diff(ranks, axis=axis)).mean()) for axis in range(3))


def source_doubts(sources: Sequence[Facts]) -> Iterator[str]:
    """Where two files give different values of one fact. The first source's are used."""
    named = [facts for facts in sources if facts.origin]
    words = {
        "wavelength": tr("wavelengths"),
        "gain": tr("gains"),
        "offset": tr("offsets"),
        "nodata": tr("nodata values"),
        "bbl": tr("bad bands"),
    }
    for key, word in words.items():
        stated = [
            (facts.origin, own) for facts in named if (own := _stated(facts, key)) is not None
        ]
        for origin, values in stated[1:]:
            if origin != stated[0][0] and _differ(stated[0][1], values):
                yield tr(
                    '"{first}" and "{second}" give different {facts}; the first was used. Correct '
                    "or remove whichever is wrong.",
                    first=stated[0][0],
                    second=origin,
                    facts=word,
                )


def _stated(facts: Facts, key: str) -> Array | None:
    """None where the source says nothing, which GDAL shows as a gain of 1 and an offset of 0."""
    values = facts.lists.get(key)
    silent = {"gain": 1, "offset": 0}.get(key, np.nan)
    if values is None or np.all(np.isnan(values) | (values == silent)):
        return None
    return nanometres(values) if key == "wavelength" else values


def _differ(first: Array, second: Array) -> bool:
    """By more than rounding to whole nanometres or to three digits."""
    return bool(np.any(np.abs(first - second) > 2e-3 * np.abs(first)))
