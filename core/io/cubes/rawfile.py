"""Plain ENVI data read directly, which is several times faster than GDAL's line-by-line path."""

from __future__ import annotations

import os
import sys
from dataclasses import dataclass
from io import FileIO
from pathlib import Path

import numpy as np
from osgeo import gdal

from ...errors import HyperUnmixError
from ...values.arrays import Array
from ..envi import Header
from ..gdalcalls import gdal_errors, read_errors, unreadable
from ..grid import Window

_UNUSUAL_KEYS = ("file compression", "major frame offsets", "minor frame offsets")

# In which order each interleave stores rows (0), columns (1) and bands (2).
AXES = {"bsq": (2, 0, 1), "bil": (0, 2, 1), "bip": (0, 1, 2)}


def described_bytes(dataset: gdal.Dataset) -> int:
    """The size that a raw file must have; 0 if it is compressed or has gaps."""
    header = Header(dataset.GetMetadata("ENVI") or {})
    if any(header.text(key).strip("0, ") for key in _UNUSUAL_KEYS):
        return 0
    size = gdal.GetDataTypeSize(dataset.GetRasterBand(1).DataType) // 8
    values = dataset.RasterXSize * dataset.RasterYSize * dataset.RasterCount
    return int(header.number("header offset") or 0) + values * size


@dataclass(frozen=True)
class RawFile:
    path: str
    offset: int
    interleave: str
    shape: tuple[int, int, int]  # Rows, columns, bands.
    dtype: np.dtype

    @classmethod
    def of(cls, dataset: gdal.Dataset, dtype: np.dtype) -> RawFile | None:
        """None unless the file is local, uncompressed, and in this machine's byte order."""
        if dataset.GetDriver().ShortName != "ENVI" or not os.path.isfile(dataset.GetDescription()):
            return None
        header = Header.beside(Path(dataset.GetDescription()))
        if header is None or any(header.text(key).strip("0, ") for key in _UNUSUAL_KEYS):
            return None
        interleave = header.text("interleave").lower()
        is_native = header.number("byte order") == (sys.byteorder == "big")
        if interleave not in AXES or not is_native:
            return None
        shape = dataset.RasterYSize, dataset.RasterXSize, dataset.RasterCount
        return cls(
            dataset.GetDescription(), header.integer("header offset", 0), interleave, shape, dtype
        )

    def read(self, window: Window) -> Array:
        """Whole rows (rows, columns, bands), as a view in the file's order."""
        (rows, columns, bands), top, height = self.shape, window.row, window.height
        with gdal_errors(unreadable(self.path)), FileIO(self.path) as file:
            if self.interleave == "bsq":
                values = np.empty((bands, height, columns), self.dtype)
                for band in range(bands):
                    self._fill(file, (band * rows + top) * columns, values[band])
                return values.transpose(1, 2, 0)
            values = np.empty((height, columns * bands), self.dtype)
            self._fill(file, top * columns * bands, values)
        if self.interleave == "bip":
            return values.reshape(height, columns, bands)
        return values.reshape(height, bands, columns).transpose(0, 2, 1)

    def _fill(self, file: FileIO, position: int, target: Array) -> None:
        file.seek(self.offset + position * self.dtype.itemsize)
        left = target.data.cast("B")
        while len(left):
            count = file.readinto(left)
            if not count:
                raise HyperUnmixError(read_errors(self.path))
            left = left[count:]
