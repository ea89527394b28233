"""NetCDF and HDF5 files through GDAL's multidimensional interface."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np
from osgeo import gdal

from ...errors import HyperUnmixError
from ...limits import MAX_CUBE_BANDS, check_limit
from ...text import tr
from ...values.arrays import Array
from ..gdalcalls import gdal_errors, read_errors
from ..grid import Window

DEEPEST = 6


class Container:
    def __init__(self, path: str, driver: str) -> None:
        self.path = path
        with gdal_errors(read_errors(path)):
            self._dataset = gdal.OpenEx(
                path, gdal.OF_MULTIDIM_RASTER | gdal.OF_VERBOSE_ERROR, [driver]
            )
            root = self._dataset.GetRootGroup()
            self.attributes = {item.GetName(): item for item in root.GetAttributes() or []}
            self.arrays = dict(_arrays(root, "", DEEPEST))

    def array(self, name: str) -> gdal.MDArray:
        return self._required(self.arrays, name)

    def attribute(self, name: str) -> Array:
        return np.array(self._required(self.attributes, name).ReadAsDoubleArray())

    def text(self, name: str) -> str:
        return str(self._required(self.attributes, name).ReadAsString())

    def per_band(self, name: str, count: int) -> Array | None:
        if name not in self.arrays or shape(self.arrays[name]) != (count,):
            return None
        check_limit(self.path, tr("bands"), count, MAX_CUBE_BANDS)
        with gdal_errors(read_errors(self.path)):
            return np.asarray(self.arrays[name].ReadAsArray(), np.float64)

    def read(self, array: gdal.MDArray, window: Window, axes: Sequence[int]) -> Array:
        """Stored values. `axes` says which of the array's are rows, columns and, if any, bands."""
        start, count = [0] * len(axes), list(shape(array))
        start[axes[0]], start[axes[1]] = window.row, window.column
        count[axes[0]], count[axes[1]] = window.height, window.width
        with gdal_errors(read_errors(self.path)):
            return array.ReadAsArray(start, count).transpose(axes)

    def read_scaled(self, array: gdal.MDArray, window: Window, axes: Sequence[int]) -> Array:
        stored = self.read(array, window, axes)
        values = stored.astype(np.float32) * (array.GetScale() or 1) + (array.GetOffset() or 0)
        values[(stored == array.GetNoDataValueAsDouble()) | (stored == -9999)] = np.nan
        return values

    def _required(self, among: dict[str, gdal.MDArray], name: str) -> gdal.MDArray:
        if name not in among:
            raise HyperUnmixError(
                tr('"{path}" lacks "{name}"; give the complete product.', path=self.path, name=name)
            )
        return among[name]


def shape(array: gdal.MDArray) -> tuple[int, ...]:
    return tuple(dimension.GetSize() for dimension in array.GetDimensions())


def _arrays(group: gdal.Group, prefix: str, depth: int) -> Iterator[tuple[str, gdal.MDArray]]:
    for name in group.GetMDArrayNames() or []:
        if array := group.OpenMDArray(name):
            yield prefix + name, array
    for name in group.GetGroupNames() or [] if depth else []:
        yield from _arrays(group.OpenGroup(name), f"{prefix}{name}/", depth - 1)
