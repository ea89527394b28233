"""What a raster declares about its bands."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from osgeo import gdal

from ..arrays import Array
from ..spectra import nanometres


@dataclass(frozen=True, eq=False)
class Bands:
    """One entry for each band of the file."""

    wavelengths: Array | None  # nm.
    good: Array
    gain: Array
    offset: Array
    nodata: Array  # NaN where none is declared.
    scale_factor: float | None  # The stored value that means reflectance 1.

    def __len__(self) -> int:
        return len(self.good)


def read_bands(dataset: gdal.Dataset) -> Bands:
    bands = [dataset.GetRasterBand(number + 1) for number in range(dataset.RasterCount)]
    items = [band.GetMetadata() for band in bands]
    wavelengths = None
    if all("wavelength" in item for item in items):
        wavelengths = nanometres(np.array([float(item["wavelength"]) for item in items]))
    factor = dataset.GetMetadataItem("reflectance_scale_factor", "ENVI")
    return Bands(
        wavelengths,
        good=np.array([float(item.get("bbl", 1)) != 0 for item in items]),
        gain=np.array([band.GetScale() or 1.0 for band in bands]),
        offset=np.array([band.GetOffset() or 0.0 for band in bands]),
        nodata=np.array([band.GetNoDataValue() for band in bands], np.float64),
        scale_factor=float(factor) if factor else None,
    )
