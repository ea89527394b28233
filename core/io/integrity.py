"""Refuses cut-off files, which GDAL's fast paths would read as zeros without a word."""

from __future__ import annotations

from osgeo import gdal

from ..errors import HyperUnmixError
from .gdalcalls import read_errors


def check_tiff_whole(dataset: gdal.Dataset) -> None:
    """For a pixel-interleaved TIFF, whose first band lists every block."""
    band = dataset.GetRasterBand(1)
    width, height = band.GetBlockSize()
    end = 0
    for row in range(-(-dataset.RasterYSize // height)):
        for column in range(-(-dataset.RasterXSize // width)):
            offset = band.GetMetadataItem(f"BLOCK_OFFSET_{column}_{row}", "TIFF")
            size = band.GetMetadataItem(f"BLOCK_SIZE_{column}_{row}", "TIFF")
            end = max(end, int(offset or 0) + int(size or 0))
    _check_size(dataset, end)


def _check_size(dataset: gdal.Dataset, needed: int) -> None:
    path = (dataset.GetFileList() or [dataset.GetDescription()])[0]
    status = gdal.VSIStatL(path)
    if status is not None and status.size < needed:
        raise HyperUnmixError(read_errors(path))
