"""Stored values of a raster, read by window from any thread."""

from __future__ import annotations

from collections.abc import Generator, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from functools import partial
from queue import Empty, SimpleQueue
from typing import Any

import numpy as np
from osgeo import gdal, gdal_array

from ...errors import HyperUnmixError
from ...text import tr
from ...values.arrays import Array
from ...values.legend import Legend
from ...values.names import COLOUR
from ..gdalcalls import gdal_errors, open_raster, thread_option, unreadable
from ..grid import MOST_TILE_PIXELS, Grid, Window
from ..matlab import is_matlab
from ..textfiles import from_gdal
from ..writing.results import KIND
from .bands import read_bands
from .integrity import open_checked, pages_of
from .matlab import MatlabCube
from .rawfile import RawFile
from .tiffstream import DamagedTile
from .tiles import TileReader, TileStore, tile_shape

LARGEST_BLOCK = 8  # Times the wanted size that a block may reach to match the file's own.
MOST_TILE_BYTES = 2**25  # A larger tile is worked on in strips, like one of too many pixels.
READING_AHEAD = 2  # Threads.


class Raster:
    """A description of a file, and a pool of handles to it, one for each reading thread."""

    def __init__(self, path: str) -> None:
        self.matlab = MatlabCube(path) if is_matlab(path) else None
        dataset = self.matlab.raster() if self.matlab else open_checked(path)
        self.pages = pages_of(dataset)
        self.path, self.grid, self.bands = path, Grid.of(dataset), read_bands(dataset)
        self.files: list[str] = [*(dataset.GetFileList() or []), *self.bands.sidecars]
        self.metadata: dict[str, str] = dataset.GetMetadata()
        bands = [dataset.GetRasterBand(number + 1) for number in range(dataset.RasterCount)]
        self.names = [from_gdal(band.GetDescription()) for band in bands]
        self.kinds = [band.GetMetadataItem(KIND) or "" for band in bands]
        self.colours = [band.GetMetadataItem(COLOUR) or "" for band in bands]
        codes = {band.DataType for band in bands}
        self.dtype = np.result_type(*map(gdal_array.GDALTypeCodeToNumericTypeCode, codes))
        if bands[0].GetMetadataItem("PIXELTYPE", "IMAGE_STRUCTURE") == "SIGNEDBYTE":
            self.dtype = np.dtype(np.int8)  # Before 3.7, GDAL has no such type.
        if self.dtype.kind == "c":
            raise HyperUnmixError(
                tr('"{path}" holds complex numbers; give reflectance.', path=path)
            )
        self.tile_width, self.tile_height = tile_shape(dataset)
        self.has_mask = bands[0].GetMaskFlags() == gdal.GMF_PER_DATASET
        structure = dataset.GetMetadata("IMAGE_STRUCTURE")
        # Only then is a read in pixel order a plain copy; otherwise band order is faster.
        self.by_pixel = (
            dataset.GetDriver().ShortName == "GTiff"
            and structure.get("INTERLEAVE") == "PIXEL"
            and "COMPRESSION" not in structure
        )
        self.raw = RawFile.of(dataset, self.dtype)
        is_direct = self.raw or self.by_pixel or self.matlab
        needs_store = self.has_large_tiles and not is_direct
        self.tile_reader = TileReader(dataset, self.dtype) if needs_store else None
        self._idle: SimpleQueue[gdal.Dataset] = SimpleQueue()
        self._tiles = self._tile_store()

    def __getstate__(self) -> dict[str, Any]:
        return {name: value for name, value in vars(self).items() if not name.startswith("_")}

    def __setstate__(self, state: dict[str, Any]) -> None:
        vars(self).update(state, _idle=SimpleQueue())
        self._tiles = self._tile_store()

    def release(self) -> None:
        """Lets go of the file, and keeps the tiles that were decompressed."""
        self._idle = SimpleQueue()

    def close(self) -> None:
        self.release()
        if self._tiles:
            self._tiles.close()

    @property
    def has_large_tiles(self) -> bool:
        pixels = self.tile_width * self.tile_height
        return pixels > MOST_TILE_PIXELS or pixels * self._pixel_bytes > MOST_TILE_BYTES

    @property
    def _pixel_bytes(self) -> int:
        return int(len(self.bands) * self.dtype.itemsize)

    def _tile_store(self) -> TileStore | None:
        if self.tile_reader is None:
            return None
        shape = self.tile_width, self.tile_height
        return TileStore(self.grid.whole, shape, self._pixel_bytes, self.tile_reader.depth)

    def open(self) -> gdal.Dataset:
        """A handle for one thread."""
        return self.matlab.raster() if self.matlab else open_raster(self.path)

    @property
    def legend(self) -> Legend:
        """Of a raster of fractions."""
        names = (name or f"material_{number}" for number, name in enumerate(self.names, 1))
        return Legend(tuple(names), tuple(self.kinds), tuple(self.colours))

    def category_names(self) -> list[str]:
        """What the first band's values 0, 1, ... stand for, if it says."""
        dataset = self.open()
        dataset.GetGeoTransform()  # Makes GDAL read a GeoTIFF's .aux.xml, which holds them.
        return list(dataset.GetRasterBand(1).GetCategoryNames() or [])

    def block_shape(self, pixels: int, halo: int = 0) -> tuple[int, int]:
        """Width and height of blocks of about that many pixels, made of whole tiles or strips."""
        tile_width, tile_height = self.tile_width, self.tile_height
        if self.raw and self.raw.interleave == "bsq" and not halo:
            pixels *= 4  # A block costs one read for each band, however small it is.
        is_plain = self.by_pixel and tile_width * tile_height > LARGEST_BLOCK * pixels
        if self.has_large_tiles or is_plain:  # Strips of these cost no more than their pixels.
            tile_width, tile_height = min(tile_width, pixels), 1
        height = max(12 * halo // tile_height, 1) * tile_height  # Keeps the halo's share small.
        if self.has_large_tiles and not halo:
            return tile_width, max(pixels // tile_width, 1)
        width = max(pixels // height // tile_width, 1) * tile_width
        if halo and width * height > LARGEST_BLOCK * pixels:
            width = max(LARGEST_BLOCK * pixels // height, 12 * halo)
        if width >= self.grid.width:
            width = self.grid.width
            height = max(pixels // width // tile_height * tile_height, height)
        return width, height

    def read(self, window: Window) -> Array:
        """All bands as (rows, columns, bands): a view of an array in the file's own order."""
        count = len(self.bands)
        if self.raw and 4 * window.width >= self.grid.width:
            return self.raw.read(window)[:, window.column : window.column + window.width]
        if self.by_pixel or (self.tile_reader and self.tile_reader.depth > 1):
            values = np.empty((window.height, window.width, count), self.dtype)
        else:
            values = np.empty((count, window.height, window.width), self.dtype).transpose(1, 2, 0)
        target = values.transpose(2, 0, 1)
        if (tiles := self._tiles) and self.tile_reader:
            try:
                tiles.read(window, values, partial(self._parts_of, self.tile_reader))
                return values
            except DamagedTile:
                raise HyperUnmixError(unreadable(self.path)) from None
            except (OSError, HyperUnmixError):  # The plain way needs no scratch, and says more.
                self._tiles = None
        with self._handle() as dataset:
            dataset.ReadAsArray(*window, buf_obj=target if count > 1 else target[0])
        return values

    def read_mask(self, window: Window) -> Array:
        """Which pixels the file's own mask or alpha band lets through."""
        allowed = np.ones((window.height, window.width), bool)
        alphas = np.flatnonzero(self.bands.alpha)  # GDAL heeds them only among 2 or 4 bands.
        if len(alphas) and self._tiles:  # GDAL would decompress the kept tiles again.
            allowed &= np.all(self.read(window)[:, :, alphas] > 0, axis=2)
        elif len(alphas):
            with self._handle() as dataset:
                for index in alphas:
                    allowed &= dataset.GetRasterBand(int(index) + 1).ReadAsArray(*window) > 0
        if self.has_mask:
            with self._handle() as dataset:
                allowed &= dataset.GetRasterBand(1).GetMaskBand().ReadAsArray(*window) > 0
        return allowed

    def read_floats(self, window: Window) -> Array:
        """Scaled values (pixels, bands), with NaN for nodata. For rasters of few bands."""
        stored = self.read(window).reshape(window.area, -1)
        values = stored * self.bands.gain + self.bands.offset
        values[stored == self.stored_form(self.bands.nodata)] = np.nan
        values[~self.read_mask(window).ravel()] = np.nan
        return values

    def stored_form(self, values: Array) -> Array:
        """Declared values rounded as the file rounds them, so that they compare equal."""
        with np.errstate(over="ignore"):
            return values.astype(self.dtype).astype(float) if self.dtype.kind == "f" else values

    def read_ahead(self, windows: Sequence[Window]) -> None:
        """Decompresses the large tiles at these windows' corners side by side."""
        if self._tiles:
            with ThreadPoolExecutor(READING_AHEAD) as pool:
                list(pool.map(self.read, (own._replace(width=1, height=1) for own in windows)))

    def _parts_of(self, reader: TileReader, tile: Window) -> Generator[Array, None, None]:
        """With a handle of its own, since GDAL keeps a tile's buffers as long as that."""
        with gdal_errors(unreadable(self.path)):
            yield from reader.parts(self.open(), tile)

    @contextmanager
    def _handle(self) -> Iterator[gdal.Dataset]:
        try:
            dataset = self._idle.get_nowait()
        except Empty:
            with thread_option("GTIFF_DIRECT_IO", "YES" if self.by_pixel else "NO"):
                dataset = self.open()
        with gdal_errors(unreadable(self.path)):
            yield dataset
            dataset.FlushCache()  # Or GDAL's cache would grow to 5 % of the machine's memory.
        self._idle.put(dataset)
