"""Landsat Collection 2, level 2."""

from __future__ import annotations

from functools import partial
from pathlib import Path

import numpy as np

from ...progress import Progress
from ...values.arrays import Array
from ...values.sensors import OLI, landsat_of
from ..cubes.raster import Raster
from ..files import names_in
from ..metadata.landsat import BAND_FILE
from .product import Product
from .rasters import check_bands, stacked, with_flags

UNUSABLE = 0b11111  # In QA_PIXEL: fill, dilated cloud, cirrus, cloud, cloud shadow.
SATURATED = 0b1111111  # In QA_RADSAT: bands 1 to 7.


def open_landsat(folder: Path, scene: str, progress: Progress) -> Product:
    names = sorted(name for name in names_in(folder) if name.startswith(scene))
    sensor = landsat_of(scene.upper()) or OLI
    files = {m[2].upper(): folder / m[0] for m in map(BAND_FILE.fullmatch, names) if m}
    check_bands(folder / scene, list(sensor.bands), list(files), progress)
    rasters = [Raster(str(files[label])) for label in sensor.bands if label in files]
    product = stacked(f"{sensor.name} Collection 2", rasters, rasters[0].grid)
    saturated = SATURATED if sensor == OLI else SATURATED - 0b100000  # Their band 6 is thermal.
    flags = [
        (folder / name, partial(_has_bits, bits))
        for ending, bits in (("_QA_PIXEL.TIF", UNUSABLE), ("_QA_RADSAT.TIF", saturated))
        for name in names
        if name.upper().endswith(ending)
    ]
    return with_flags(product, flags, progress)


def _has_bits(bits: int, values: Array) -> Array:
    return values.astype(np.int64) & bits != 0
