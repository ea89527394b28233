"""Tiles too large to work on at once. Each is decompressed once, into a scratch file."""

from __future__ import annotations

import tempfile
import threading
from collections import OrderedDict
from collections.abc import Callable, Generator, Iterator
from contextlib import closing, contextmanager, suppress
from math import prod
from typing import IO

import numpy as np
from osgeo import gdal

from ...errors import HyperUnmixError
from ...values.arrays import Array
from ..gdalcalls import open_raster
from ..grid import Window
from .tiffstream import TiffStream
from .virtual import origins

SCRATCH_BYTES = 2**31  # Unless two rows of tiles take more.
BUSY_BYTES = 240 * 2**20  # That all threads together may hold for decompressing.
MOST_SOURCES_ASKED = 32  # Of a VRT's files, for their tiles. Each has to be opened.

PartReader = Callable[[Window], Generator[Array, None, None]]


def tile_shape(dataset: gdal.Dataset, depth: int = 3) -> tuple[int, int]:
    """Width and height of what is decompressed at once. A VRT's own blocks do not tell."""
    width, height = dataset.GetRasterBand(1).GetBlockSize()
    if dataset.GetDriver().ShortName == "VRT" and depth:
        paths = list(dict.fromkeys(own.path for band in origins(dataset) for own in band))
        for path in paths[:: len(paths) // MOST_SOURCES_ASKED + 1]:
            with suppress(HyperUnmixError):  # Reading will say what is wrong with it.
                behind = tile_shape(open_raster(path), depth - 1)
                width, height = max((width, height), behind, key=prod)
    return min(width, dataset.RasterXSize), min(height, dataset.RasterYSize)


class TileReader:
    """Gives a tile in parts (rows, columns, depth): all bands of some rows, or one whole band."""

    def __init__(self, dataset: gdal.Dataset, dtype: np.dtype) -> None:
        self._dtype = dtype
        self._stream = TiffStream.of(dataset, dtype)
        self._is_by_band = dataset.GetMetadataItem("INTERLEAVE", "IMAGE_STRUCTURE") != "PIXEL"
        self.depth = dataset.RasterCount if self._stream else 1

    def parts(self, dataset: gdal.Dataset, tile: Window) -> Iterator[Array]:
        size = tile.area * dataset.RasterCount * self._dtype.itemsize
        span = self._stream.span(dataset, tile) if self._stream else (0, 0)
        if self._stream and span[1]:
            with _memory.share(self._stream.held_bytes(span)):
                yield from self._stream.rows(span, tile)
        elif self._is_by_band:
            for number in range(1, dataset.RasterCount + 1):
                band = dataset.GetRasterBand(number)
                plane = np.empty((tile.height, tile.width), self._dtype)
                yield band.ReadAsArray(*tile, buf_obj=plane)
                band.FlushCache()
        else:
            with _memory.share(3 * size):  # GDAL holds it twice more.
                planes = np.empty((dataset.RasterCount, tile.height, tile.width), self._dtype)
                dataset.ReadAsArray(*tile, buf_obj=planes if len(planes) > 1 else planes[0])
                dataset.FlushCache()
                yield from [planes.transpose(1, 2, 0)] if self._stream else planes


class _MemoryBudget:
    def __init__(self) -> None:
        self._taken = 0
        self._changed = threading.Condition()

    @contextmanager
    def share(self, size: int) -> Iterator[None]:
        """Waits until that many bytes are free, or all are."""
        with self._changed:
            self._changed.wait_for(lambda: not self._taken or self._taken + size <= BUSY_BYTES)
            self._taken += size
        try:
            yield
        finally:
            with self._changed:
                self._taken -= size
                self._changed.notify_all()


_memory = _MemoryBudget()


class TileStore:
    """Any thread may read. The tile that was used longest ago gives way."""

    def __init__(self, whole: Window, shape: tuple[int, int], pixel_bytes: int, depth: int) -> None:
        """`depth` is that of the parts in which tiles come."""
        self._whole = whole
        self._shape = shape
        self._depth = depth
        self._slot_bytes = shape[0] * shape[1] * pixel_bytes
        across = -(-whole.width // shape[0])
        self._capacity = max(SCRATCH_BYTES // self._slot_bytes, 2 * across + 2)
        self._slots: OrderedDict[Window, int] = OrderedDict()
        self._coming: dict[Window, int] = {}  # The slots of tiles that are being decompressed.
        self._file: IO[bytes] | None = None
        self._changed = threading.Condition()  # It also guards the file.

    def close(self) -> None:
        with self._changed:
            self._slots.clear()
            if self._file and not self._coming:
                with suppress(OSError):
                    self._file.close()
                self._file = None

    def read(self, window: Window, values: Array, parts_of: PartReader) -> None:
        """Fills `values` (rows, columns, bands). Raises OSError if the scratch file fails."""
        for tile in self._whole.tiles_under(window, *self._shape):
            part = tile.overlap(window)
            while not self._copy(tile, part, values[part.slices(window)]):
                self._keep(tile, parts_of(tile))

    def _copy(self, tile: Window, part: Window, target: Array) -> bool:
        """If the tile is not there and not coming, this gives it a slot, to be filled at once."""
        with self._changed:
            self._changed.wait_for(lambda: tile not in self._coming)
            file = self._file = self._file or tempfile.TemporaryFile()  # noqa: SIM115
            if tile not in self._slots:
                self._coming[tile] = self._free_slot()
                return False
            self._slots.move_to_end(tile)
            rows = np.empty((part.height, tile.width, self._depth), target.dtype)
            for layer, band in enumerate(range(0, target.shape[2], self._depth)):
                row = layer * tile.height + part.row - tile.row
                file.seek(self._slots[tile] * self._slot_bytes + row * rows[0].nbytes)
                if file.readinto(rows.data.cast("B")) < rows.nbytes:  # type: ignore[attr-defined]
                    raise OSError
                target[:, :, band : band + self._depth] = rows[:, part.slices(tile)[1]]
        return True

    def _free_slot(self) -> int:
        if self._slots and len(self._slots) + len(self._coming) >= self._capacity:
            self._slots.popitem(last=False)
        taken = {*self._slots.values(), *self._coming.values()}
        return min(set(range(len(taken) + 1)) - taken)

    def _keep(self, tile: Window, parts: Generator[Array, None, None]) -> None:
        position = self._coming[tile] * self._slot_bytes
        is_whole = False
        try:
            with closing(parts):
                for part in parts:
                    position += self._write(position, np.ascontiguousarray(part))
            is_whole = True
        finally:
            with self._changed:
                slot = self._coming.pop(tile)
                if is_whole:
                    self._slots[tile] = slot
                self._changed.notify_all()

    def _write(self, position: int, values: Array) -> int:
        with self._changed:
            if self._file is None:
                raise OSError
            self._file.seek(position)
            self._file.write(values.data.cast("B"))
            self._file.flush()
        return values.nbytes
