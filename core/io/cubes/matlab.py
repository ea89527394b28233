"""An image in a MATLAB file, as a raster in memory."""

from __future__ import annotations

import math

import numpy as np
from osgeo import gdal, gdal_array

from ...limits import MAX_CUBE_BANDS, check_limit
from ...text import tr
from ...values.arrays import Array
from ..matlab import MatlabFile

SAMPLE_BANDS = 8


class MatlabCube:
    """Each thread gets a raster of its own on the same values."""

    def __init__(self, location: str) -> None:
        file = MatlabFile.read(location)
        self.variable = _image_variable(file)
        planes = _planes(file.variables[self.variable], file)
        is_for_gdal = planes.dtype.kind in "iuf" and planes.dtype not in (
            np.int8,
            np.int64,
            np.uint64,
        )
        self.planes = planes if is_for_gdal and planes.dtype.isnative else planes.astype(np.float64)
        check_limit(file.path, tr("bands"), len(planes), MAX_CUBE_BANDS)
        self.wavelengths = file.wavelengths(len(planes))

    def raster(self) -> gdal.Dataset:
        dataset = gdal_array.OpenArray(self.planes)
        for number, wavelength in enumerate(
            [] if self.wavelengths is None else self.wavelengths, 1
        ):
            dataset.GetRasterBand(number).SetMetadataItem("wavelength", str(wavelength))
        return dataset


def _image_variable(file: MatlabFile) -> str:
    """A cube, a matrix of pixels beside the image's size, or else a plain map."""
    pixels = math.prod(file.image_size() or [0])
    arrays = file.numeric(2, 3)
    images = [name for name, own in arrays.items() if own.ndim == 3 or pixels in own.shape]
    spectral = [name for name in images if not _holds_fractions(arrays[name])]
    maps = [name for name, own in arrays.items() if own.ndim == 2 and own.dtype.kind != "f"]
    return file.one_of([*images, *maps], spectral or images or maps, tr("an image"))


def _holds_fractions(values: Array) -> bool:
    """Such as the truth beside a benchmark's cube."""
    sums = values.sum(axis=int(np.argmin(values.shape)))
    return bool(np.median(np.abs(sums - 1)) < 0.01)


def _planes(values: Array, file: MatlabFile) -> Array:
    """As (bands, rows, columns)."""
    if values.ndim == 3:
        return np.moveaxis(values, _spectral_axis(values.shape, file), 0)
    size = file.image_size()
    if size is None or math.prod(size) not in values.shape:
        return values[None]
    pixels = values if values.shape[1] == math.prod(size) else values.T
    by_column = pixels.reshape(len(pixels), *size[::-1]).transpose(0, 2, 1)
    by_row = pixels.reshape(len(pixels), *size)
    # MATLAB lists pixels column by column, and NumPy row by row. The wrong order tears the image.
    is_by_row = size[0] != size[1] and _roughness(by_row) < _roughness(by_column)
    return by_row if is_by_row else by_column


def _spectral_axis(shape: tuple[int, ...], file: MatlabFile) -> int:
    """That of the wavelengths. Else the last, unless it is a side of the image."""
    for axis in (2, 0, 1):
        if file.wavelengths(shape[axis]) is not None:
            return axis
    is_first = shape[1:] == file.image_size() or shape[0] != shape[1] == shape[2]
    return 0 if is_first else 2


def _roughness(planes: Array) -> float:
    sample = planes[:: len(planes) // SAMPLE_BANDS + 1].astype(np.float32)
    return sum(float(np.nanmean(np.abs(np.diff(sample, axis=axis)))) for axis in (1, 2))
