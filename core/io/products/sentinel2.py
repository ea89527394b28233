"""Sentinel-2 L2A on its 20 m grid."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from pathlib import Path

import numpy as np

from ...progress import Progress
from ...values.bandnames import label_of
from ...values.sensors import SENTINEL_2
from ..cubes.raster import Raster
from ..files import files_below
from ..metadata.sentinel2 import BAND_FILE, SATURATED
from .product import Product
from .rasters import check_bands, stacked, with_flags

PIXEL = 20
ATMOSPHERIC = ("B1", "B9", "B10")  # Measured at 60 m, for aerosol, vapour and cirrus.
UNUSABLE = (0, 1, 3, 8, 9, 10)  # In SCL: nodata, defective, cloud shadow, two clouds, cirrus.


def open_sentinel2(folder: Path, progress: Progress) -> Product:
    images = [path for path in sorted(files_below(folder)) if "QI_DATA" not in path.parts]
    found = [(match, path) for path in images if (match := BAND_FILE.fullmatch(path.name))]
    found.sort(key=lambda pair: -abs(int(pair[0][2] or PIXEL) - PIXEL))  # The last one wins.
    files = {label_of(match[1]) or "SCL": path for match, path in found}
    wanted = [label for label in SENTINEL_2.bands if label not in ATMOSPHERIC]
    check_bands(folder, wanted, list(files), progress)
    rasters = [Raster(str(files[label])) for label in SENTINEL_2.bands if label in files]
    grid = min((own.grid for own in rasters), key=lambda own: abs(own.affine[1] - PIXEL))
    product = stacked("Sentinel-2 L2A", rasters, grid, SATURATED)
    product = replace(product, good=~np.isin(product.labels, ATMOSPHERIC))
    flags = [(files["SCL"], partial(np.isin, test_elements=UNUSABLE))] if "SCL" in files else []
    return with_flags(product, flags, progress)
