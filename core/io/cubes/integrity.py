"""Refuses files that GDAL would read wrongly without a word: cut off, or lying on their side."""

from __future__ import annotations

import os
import re
from contextlib import suppress
from pathlib import Path

from osgeo import gdal

from ...errors import HyperUnmixError
from ...limits import MAX_CUBE_BANDS, MAX_CUBE_PIXELS, check_limit
from ...text import tr
from ..envi import Header, check_keys_read
from ..gdalcalls import gdal_errors, open_raster, read_errors
from ..metadata.levels import refuse_companion
from .rawfile import described_bytes

SPECTRAL_AXIS = re.compile(r"band|wave|wvl|^wl|chan|spectr|lambda", re.I)
EASTWARD = re.compile(r"x|lon|east", re.I)
_CONTAINERS = ("netCDF", "HDF5", "HDF5Image")
_DELIVERY = re.compile(
    r"(METADATA\.XML|_MTL\.(txt|xml|json)|MTD_\w+\.xml|\.SAFE|\.tar|\.tar\.gz|\.tgz|\.zip)$", re.I
)


def open_checked(path: str) -> gdal.Dataset:
    try:
        dataset = open_raster(path)
    except HyperUnmixError:
        if os.path.isdir(path) or (os.path.exists(path) and _DELIVERY.search(path)):
            raise _is_a_product(path) from None
        raise
    check_raster(dataset)
    return dataset


def _is_a_product(path: str) -> HyperUnmixError:
    return HyperUnmixError(
        tr(
            '"{path}" is no image cube; if it belongs to a sensor product, convert that with '
            "Import a sensor product (importscene) first.",
            path=path,
        )
    )


def check_raster(dataset: gdal.Dataset, follow_sources: bool = True) -> None:
    path, driver = dataset.GetDescription(), dataset.GetDriver().ShortName
    if driver == "SENTINEL2" or "SENTINEL2_L" in path:  # GDAL leaves out the offset.
        raise _is_a_product(path)
    if driver in _CONTAINERS and dataset.RasterCount > 1:
        refuse_companion(path, os.path.basename(path))
    if driver in _CONTAINERS and not _is_upright(dataset):
        raise HyperUnmixError(
            tr(
                'GDAL does not show "{path}" with one band for each wavelength; convert it with '
                "Import a sensor product (importscene) first.",
                path=path,
            )
        )
    if dataset.RasterCount == 0:
        raise HyperUnmixError(
            tr('"{path}" has no bands of its own; pick one of its sublayers.', path=path)
        )
    if driver == "ENVI":
        check_keys_read(Path(path), Header(dataset.GetMetadata("ENVI") or {}))
    check_limit(path, tr("bands"), dataset.RasterCount, MAX_CUBE_BANDS)
    check_limit(path, tr("pixels"), dataset.RasterXSize * dataset.RasterYSize, MAX_CUBE_PIXELS)
    if driver in ("ENVI", "EHdr"):
        _check_size(dataset, described_bytes(dataset))
    elif driver == "GTiff":
        _check_size(dataset, _tiff_end(dataset))
    elif driver == "VRT" and follow_sources:
        for source in (dataset.GetFileList() or [])[1:]:
            if gdal.IdentifyDriverEx(source, gdal.OF_RASTER, ["ENVI", "EHdr"]):
                check_raster(open_raster(source), follow_sources=False)


def _is_upright(dataset: gdal.Dataset) -> bool:
    """GDAL takes an array's first axis for its bands, whatever it holds."""
    if dataset.RasterCount < 2 or not dataset.GetGeoTransform(can_return_null=True):
        return bool(dataset.RasterCount == 1)  # Without a map, even the row order is a guess.
    if "HDFEOS" in dataset.GetDescription():  # Its fill and flags are lost on GDAL.
        return False
    if not _has_rows_before_columns(dataset):
        return False
    stacked_along = dataset.GetMetadataItem("NETCDF_DIM_EXTRA") or ""
    return bool(SPECTRAL_AXIS.search(stacked_along) or dataset.GetProjection())


def _has_rows_before_columns(dataset: gdal.Dataset) -> bool:
    """GDAL takes a NetCDF variable's last two axes for y and x, whatever their names."""
    variable = dataset.GetRasterBand(1).GetMetadataItem("NETCDF_VARNAME")
    axes = []
    with suppress(HyperUnmixError), gdal_errors(""):
        if variable and (files := dataset.GetFileList()):
            file = gdal.OpenEx(files[0], gdal.OF_MULTIDIM_RASTER)
            array = file.GetRootGroup().ResolveMDArray(variable, "/")
            axes = [axis.GetName() for axis in array.GetDimensions()[-2:]] if array else []
    return not axes or not (EASTWARD.match(axes[0]) or any(map(SPECTRAL_AXIS.search, axes)))


def pages_of(dataset: gdal.Dataset) -> list[str]:
    """Of a TIFF with one band on each of several pages, as cameras write them; else none."""
    if dataset.GetDriver().ShortName != "GTiff" or dataset.RasterCount != 1:
        return []
    return [name for name, _ in dataset.GetSubDatasets()]


def _tiff_end(dataset: gdal.Dataset) -> int:
    """The end of the last band's blocks, which are all blocks if pixels are interleaved."""
    band = dataset.GetRasterBand(dataset.RasterCount)
    width, height = band.GetBlockSize()
    across, down = -(-dataset.RasterXSize // width), -(-dataset.RasterYSize // height)
    end = 0
    for block in range(across * down):
        key = "{1}_{0}".format(*divmod(block, across))
        offset = band.GetMetadataItem(f"BLOCK_OFFSET_{key}", "TIFF")
        end = max(
            end, int(offset or 0) + int(band.GetMetadataItem(f"BLOCK_SIZE_{key}", "TIFF") or 0)
        )
    return end


def _check_size(dataset: gdal.Dataset, needed: int) -> None:
    path = (dataset.GetFileList() or [dataset.GetDescription()])[0]
    status = gdal.VSIStatL(path)
    if status is not None and status.size < needed:
        raise HyperUnmixError(read_errors(path))
