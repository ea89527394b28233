"""NetCDF and HDF5 files through GDAL's multidimensional interface."""

from __future__ import annotations

import re
from collections.abc import Sequence
from pathlib import Path

import numpy as np
from osgeo import gdal

from ...limits import MAX_CUBE_BANDS, check_limit
from ...setup.drivers import NETCDF, format_of, require_driver
from ...text import tr
from ...values.arrays import Array
from ..files import read_bytes
from ..gdalcalls import gdal_errors, unexpected, unreadable
from ..grid import Window
from ..metadata.facts import as_numbers, incomplete
from .product import Reader

DEEPEST = 6


class Container:
    """Arrays by their path, and attributes as "name" or "path of the owner@name"."""

    def __init__(self, path: str) -> None:
        self.path = path
        self.arrays: dict[str, gdal.MDArray] = {}
        self.attributes: dict[str, gdal.Attribute] = {}
        kind = format_of(path, read_bytes(Path(path), 2**62, 8)) or NETCDF
        require_driver(kind, path)
        with gdal_errors(unreadable(path)):
            flags = gdal.OF_MULTIDIM_RASTER | gdal.OF_VERBOSE_ERROR
            self._dataset = gdal.OpenEx(path, flags, list(kind.drivers))
            self._collect(self._dataset.GetRootGroup(), "", DEEPEST)

    def find(self, pattern: str) -> list[str]:
        return [name for name in self.arrays if re.fullmatch(pattern, name, re.I)]

    def array(self, name: str) -> gdal.MDArray:
        if name not in self.arrays:
            raise incomplete(self.path, name)
        return self.arrays[name]

    def has(self, name: str) -> bool:
        return name in self.attributes or name in self.arrays

    def texts(self, name: str) -> list[str]:
        """Of an attribute or a small array."""
        with gdal_errors(unreadable(self.path)):
            if name in self.attributes:
                content = self.attributes[name].Read()
            else:
                array = self.array(name)
                check_limit(self.path, tr("values"), array.GetTotalElementsCount(), 10**6)
                is_text = array.GetDataType().GetClass() == gdal.GEDTC_STRING
                content = array.Read() if is_text else array.ReadAsArray().ravel().tolist()
        return [
            str(item) for item in (content if isinstance(content, (list, tuple)) else [content])
        ]

    def text(self, name: str) -> str:
        return " ".join(self.texts(name))

    def numbers(self, name: str, count: int | None = None) -> Array:
        """Of an attribute or a small array, also where they are stored as text."""
        values = as_numbers(re.findall(r"[^\s,;{}[\]]+", self.text(name)))
        if count is not None and (len(values) != count or np.isnan(values).any()):
            raise incomplete(self.path, name)
        return values

    def number(self, name: str) -> float:
        return float(self.numbers(name, 1)[0])

    def per_band(self, names: Sequence[str], count: int) -> Array | None:
        """The first of these arrays or attributes that has a value for each band."""
        check_limit(self.path, tr("bands"), count, MAX_CUBE_BANDS)
        for name in filter(self.has, names):
            is_list = name in self.attributes or self.arrays[name].GetTotalElementsCount() == count
            if is_list and len(values := self.numbers(name)) == count:
                return values
        return None

    def read(self, name: str, window: Window, axes: Sequence[int] = (0, 1)) -> Array:
        """Stored values. `axes` says which of the array's are rows, columns and, if any, bands."""
        start, count = [0] * len(axes), list(shape(self.array(name)))
        if len(count) != len(axes):
            raise unexpected(self.path)
        start[axes[0]], start[axes[1]] = window.row, window.column
        count[axes[0]], count[axes[1]] = window.height, window.width
        with gdal_errors(unreadable(self.path)):
            return self.array(name).ReadAsArray(start, count).transpose(axes)

    def reader(self, name: str, axes: Sequence[int], dtype: type = np.float32) -> Reader:
        """Scaled values, with NaN for fill."""
        array = self.array(name)
        own = {
            re.sub(r"[ _]", "", key.partition("@")[2].lower()): key
            for key in self.attributes
            if key.startswith(f"{name}@")
        }

        def first(*keys: str) -> float | None:
            return next((self.number(own[key]) for key in keys if key in own), None)

        gain = array.GetScale() or first("scalefactor", "reflectancescalefactor") or 1
        gain = 1 / gain if gain > 1 else gain  # NEON's is a divisor.
        offset = array.GetOffset() or first("addoffset") or 0
        keys = [own[key] for key in ("fillvalue", "missingvalue", "dataignorevalue") if key in own]
        markers = [
            -9999,
            array.GetNoDataValueAsDouble(),
            *(x for k in keys for x in self.numbers(k)),
        ]

        def read(window: Window) -> Array:
            stored = self.read(name, window, axes)
            with np.errstate(over="ignore", invalid="ignore"):
                values = stored.astype(dtype) * dtype(gain) + dtype(offset)
                values[np.isin(stored.astype(dtype), np.array(markers, float).astype(dtype))] = (
                    np.nan
                )
            return values

        return read

    def _collect(self, group: gdal.Group, path: str, depth: int) -> None:
        self._collect_attributes(group, path.rstrip("/"))
        for name in group.GetMDArrayNames(["SHOW_ALL=YES"]) or []:
            if array := group.OpenMDArray(name):
                self.arrays[path + name] = array
                self._collect_attributes(array, path + name)
        for name in group.GetGroupNames() or [] if depth else []:
            self._collect(group.OpenGroup(name), f"{path}{name}/", depth - 1)

    def _collect_attributes(self, owner: gdal.Group | gdal.MDArray, path: str) -> None:
        for item in owner.GetAttributes() or []:
            self.attributes[f"{path}@{item.GetName()}".removeprefix("@")] = item


def shape(array: gdal.MDArray) -> tuple[int, ...]:
    return tuple(dimension.GetSize() for dimension in array.GetDimensions())
