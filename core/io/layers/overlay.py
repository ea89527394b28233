"""Other layers seen on the cube's grid: masks and label rasters."""

from __future__ import annotations

import threading
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from math import prod
from typing import Any, Union

import numpy as np
from osgeo import gdal

from ...errors import HyperUnmixError
from ...text import tr
from ...values.arrays import Array
from ..gdalcalls import gdal_errors, open_raster, unreadable
from ..grid import MOST_TILE_PIXELS, Grid, Window
from .features import Features


@dataclass
class RasterOverlay:
    """The first band of a raster, by nearest neighbour. NaN where it has no value."""

    path: str
    grid: Grid
    aligned: bool

    def __post_init__(self) -> None:
        self._kept: gdal.Dataset | None = None
        self._turn = threading.Lock()

    @classmethod
    def open(cls, path: str, grid: Grid) -> RasterOverlay:
        own = Grid.of(open_raster(path))
        aligned = own.coincides(grid)
        if not aligned and not all(g.transform or g.control_points for g in (own, grid)):
            raise HyperUnmixError(
                tr(
                    '"{path}" differs from the image in size, and they are not both '
                    "georeferenced; give a raster of the image's size.",
                    path=path,
                )
            )
        return cls(path, grid, aligned)

    def read(self, window: Window) -> Array:
        with self._handle() as dataset, gdal_errors(unreadable(self.path)):
            if self.aligned:
                band = dataset.GetRasterBand(1)
                values = band.ReadAsArray(*window).astype(np.float64)
                values[band.GetMaskBand().ReadAsArray(*window) == 0] = np.nan
                return values
            canvas = self.grid.part(window).in_memory(gdal.GDT_Float64)
            canvas.GetRasterBand(1).SetNoDataValue(float("nan"))
            canvas.GetRasterBand(1).Fill(float("nan"))
            first = gdal.Translate("", dataset, format="VRT", bandList=[1])
            # An exact transformation, so that the result does not depend on the window.
            gdal.Warp(canvas, first, errorThreshold=0, options=["-ovr", "NONE"])
            return canvas.ReadAsArray()

    def inside(self, window: Window) -> Array:
        return np.nan_to_num(self.read(window)) != 0

    def __reduce__(self) -> tuple[Any, ...]:
        return RasterOverlay, (self.path, self.grid, self.aligned)

    @contextmanager
    def _handle(self) -> Iterator[gdal.Dataset]:
        """One with large tiles stays open, so that GDAL's cache spares decompressing them again."""
        with self._turn:
            dataset = self._kept or open_raster(self.path)
            if prod(dataset.GetRasterBand(1).GetBlockSize()) > MOST_TILE_PIXELS:
                self._kept = dataset
                yield dataset
                return
        yield dataset


@dataclass(frozen=True)
class PolygonMask:
    features: Features
    grid: Grid

    def inside(self, window: Window) -> Array:
        return self.features.cover(self.grid.part(window))


Mask = Union[RasterOverlay, PolygonMask]


def open_mask(mask: str | Features, grid: Grid) -> Mask:
    """A mask from polygons, or from the path of a raster or a vector file."""
    if isinstance(mask, str):
        if gdal.IdentifyDriverEx(mask, gdal.OF_VECTOR) is None or _has_bands(mask):
            return RasterOverlay.open(mask, grid)
        mask = Features.read(mask)
    return PolygonMask(mask.on(grid), grid)


def _has_bands(path: str) -> bool:
    try:
        return bool(open_raster(path).RasterCount)
    except HyperUnmixError:
        return False
