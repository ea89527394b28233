"""Tiles too large to work on at once. Each is decompressed once, into a scratch file."""

from __future__ import annotations

import tempfile
import threading
from collections import OrderedDict
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from math import prod
from typing import IO

import numpy as np
from osgeo import gdal

from ...errors import HyperUnmixError
from ...values.arrays import Array
from ..gdalcalls import open_raster
from ..grid import Window
from .virtual import origins

SCRATCH_BYTES = 2**31  # Unless two rows of tiles take more.
SMALL_CACHE = 2**23  # Bytes.

# GDAL holds a tile twice while it decompresses it, so only one thread at a time may.
_decompressing = threading.Lock()

PlaneReader = Callable[[Window], Iterable[Array]]  # Gives each band (rows, columns) of a tile.


def tile_shape(dataset: gdal.Dataset, depth: int = 3) -> tuple[int, int]:
    """Width and height of what is decompressed at once. A VRT's own blocks do not tell."""
    width, height = dataset.GetRasterBand(1).GetBlockSize()
    if dataset.GetDriver().ShortName == "VRT" and depth:
        for origin in origins(dataset)[0][:1]:
            with suppress(HyperUnmixError):  # Reading will say what is wrong with it.
                behind = tile_shape(open_raster(origin.path), depth - 1)
                width, height = max((width, height), behind, key=prod)
    return min(width, dataset.RasterXSize), min(height, dataset.RasterYSize)


def planes_of(dataset: gdal.Dataset, tile: Window, dtype: np.dtype) -> Iterator[Array]:
    """Band by band where that costs no more, so that the tile is not in memory once again."""
    if dataset.GetDriver().ShortName == "GTiff":
        with _small_cache():
            for number in range(1, dataset.RasterCount + 1):
                plane = np.empty((tile.height, tile.width), dtype)
                dataset.GetRasterBand(number).ReadAsArray(*tile, buf_obj=plane)
                yield plane
    else:
        planes = np.empty((dataset.RasterCount, tile.height, tile.width), dtype)
        dataset.ReadAsArray(*tile, buf_obj=planes if len(planes) > 1 else planes[0])
        yield from planes


@contextmanager
def _small_cache() -> Iterator[None]:
    """With room for them, GDAL would copy all other bands into its cache with the first."""
    usual = gdal.GetCacheMax()
    gdal.SetCacheMax(min(usual, SMALL_CACHE))
    try:
        yield
    finally:
        gdal.SetCacheMax(usual)


class TileStore:
    """Any thread may read. The tile that was used longest ago gives way."""

    def __init__(self, whole: Window, shape: tuple[int, int], pixel_bytes: int) -> None:
        self._whole = whole
        self._shape = shape
        self._slot_bytes = shape[0] * shape[1] * pixel_bytes
        across = -(-whole.width // shape[0])
        self._capacity = max(SCRATCH_BYTES // self._slot_bytes, 2 * across + 2)
        self._slots: OrderedDict[Window, int] = OrderedDict()
        self._file: IO[bytes] | None = None
        self._lock = threading.Lock()  # Of the slots and the file.

    def close(self) -> None:
        with self._lock:
            self._slots.clear()
            if self._file:
                self._file.close()
                self._file = None

    def read(self, window: Window, planes: Array, read_tile: PlaneReader) -> None:
        """Fills `planes` (bands, rows, columns). Raises OSError if the scratch file fails."""
        for tile in self._whole.tiles_under(window, *self._shape):
            part = tile.overlap(window)
            target = planes[(slice(None), *part.slices(window))]
            while not self._copy(tile, part, target):
                with _decompressing:
                    if tile not in self._slots:
                        self._keep(tile, read_tile(tile))

    def _copy(self, tile: Window, part: Window, target: Array) -> bool:
        rows = np.empty((part.height, tile.width), target.dtype)
        columns = part.slices(tile)[1]
        with self._lock:
            if self._file is None or tile not in self._slots:
                return False
            self._slots.move_to_end(tile)
            start = self._slots[tile] * self._slot_bytes
            for band, plane in enumerate(target):
                row = band * tile.height + part.row - tile.row
                self._file.seek(start + row * tile.width * rows.itemsize)
                if self._file.readinto(rows.data.cast("B")) < rows.nbytes:  # type: ignore[attr-defined]
                    raise OSError
                plane[:] = rows[:, columns]
        return True

    def _keep(self, tile: Window, planes: Iterable[Array]) -> None:
        with self._lock:
            if len(self._slots) >= self._capacity:
                self._slots.popitem(last=False)
            slot = min(set(range(len(self._slots) + 1)) - set(self._slots.values()))
            file = self._file = self._file or tempfile.TemporaryFile()  # noqa: SIM115
        for band, plane in enumerate(planes):
            with self._lock:
                file.seek(slot * self._slot_bytes + band * plane.nbytes)
                file.write(plane.data)
        with self._lock:
            file.flush()
            self._slots[tile] = slot
