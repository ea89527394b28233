"""True fractions on the grid of a result: from a raster, a finer raster, or land-cover polygons.

Finer truth is drawn on a grid of subpixels, which are then averaged.
"""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Sequence

import numpy as np
from osgeo import gdal, osr

from ...compiled.arguments import Matrix, Out, Stored
from ...compiled.jit import kernel
from ...compiled.tagged import stored_at
from ...errors import HyperUnmixError
from ...progress import Progress
from ...text import tr
from ...values.arrays import Array
from ..cubes.raster import Raster
from ..gdalcalls import gdal_errors, unreadable
from ..grid import Grid, Window, reference
from .coding import FractionCoding
from .features import Features

COVERED = 0.9  # Of a pixel, for its truth to count.
POLYGON_SUBPIXELS, MOST_SUBPIXELS = 16, 64  # Along one side.
FINER, MOST_CLASSES = 1.4, 100
BLOCK_VALUES = 2**21


class Truth(ABC):
    names: Sequence[str]
    grid: Grid
    subpixels = 1

    @abstractmethod
    def blocks(self) -> list[Window]:
        """Where there may be any."""

    @abstractmethod
    def read(self, window: Window) -> Array:
        """(pixels, classes), with NaN where too little of a pixel is known."""

    def _fine_grid(self, window: Window) -> Grid:
        part, side = self.grid.part(window), self.subpixels
        x, a, b, y, c, d = part.affine
        transform = x, a / side, b / side, y, c / side, d / side
        return Grid(part.width * side, part.height * side, transform, part.crs)


def _one_hot(labels: Array, codes: Array) -> Array:
    planes = (labels == codes[:, None, None]).astype(np.float32)
    planes[:, ~planes.any(axis=0)] = np.nan
    return planes


class PolygonTruth(Truth):
    subpixels = POLYGON_SUBPIXELS

    def __init__(self, features: Features, grid: Grid) -> None:
        self.features, self.grid, labels = features.on(grid), grid, features.labels
        self.names = class_names(labels)
        self.codes = np.array([self.names.index(label) + 1 if label else 0 for label in labels])

    def blocks(self) -> list[Window]:
        """Only those that a polygon may touch."""
        side = int(BLOCK_VALUES**0.5) // self.subpixels
        around = (self.features.window(row, self.grid) for row in np.flatnonzero(self.codes))
        tiles = (self.grid.whole.tiles_under(own, side, side) for own in around if own.area)
        return sorted(
            {tile for own in tiles for tile in own}, key=lambda own: (own.row, own.column)
        )

    def read(self, window: Window) -> Array:
        side = self.subpixels
        labels = self.features.painted(self._fine_grid(window), self.codes)
        counts = np.zeros((window.area, len(self.names) + 1))
        _count_labels(labels, window.width, side, counts)
        known = side**2 - counts[:, :1]
        return counts[:, 1:] / np.where(known >= COVERED * side**2, known, np.nan)


@kernel
def _count_labels(labels: Stored, width: int, side: int, counts: Out[Matrix]) -> None:
    """For each pixel, how many of its `side` × `side` subpixels have each label."""
    for row in range(len(counts) // width * side):
        for column in range(width):
            start = (row * width + column) * side
            label = stored_at(labels, start)
            run = 0
            for at in range(start, start + side):  # Neighbours mostly have the same.
                own = stored_at(labels, at)
                if own != label:
                    counts[row // side * width + column, int(label)] += run
                    label = own
                    run = 0
                run += 1
            counts[row // side * width + column, int(label)] += run


def class_names(labels: Sequence[str]) -> list[str]:
    names = list(dict.fromkeys(filter(None, labels)))
    if not 0 < len(names) <= MOST_CLASSES:
        raise HyperUnmixError(
            tr(
                "The reference has {count} classes; give one with 1 to {most}.",
                count=len(names),
                most=MOST_CLASSES,
            )
        )
    return names


class RasterTruth(Truth):
    """A band of fractions for each class, or one band of class numbers."""

    def __init__(self, raster: Raster, result: Raster, progress: Progress) -> None:
        self.raster, self.grid, self.bounds = raster, result.grid, result.grid.whole
        self.aligned = raster.grid.coincides(self.grid)
        if not self.aligned:
            self._place(result, progress)
        self.names = band_names(raster)
        self.codes: Array = np.empty(0, int)
        if len(raster.names) == 1 and len(result.names) > 1 and raster.dtype.kind in "iu":
            self._read_classes()
        self.coding = None if len(self.codes) else FractionCoding.of(raster, progress)

    def blocks(self) -> list[Window]:
        side = max(int((BLOCK_VALUES / len(self.names)) ** 0.5) // self.subpixels, 1)
        return list(self.bounds.split(min(side, 256), min(side, 256)))

    def read(self, window: Window) -> Array:
        values, side = self._subpixels(window), self.subpixels
        if side == 1:
            return values.reshape(len(values), -1).T
        parts = values.reshape(-1, window.height, side, window.width, side)
        known = np.isfinite(parts).all(axis=0)
        sums, counts = (
            np.where(known, parts, 0).sum(axis=(2, 4), dtype=float),
            known.sum(axis=(1, 3)),
        )
        return (
            (sums / np.where(counts >= COVERED * side**2, counts, np.nan)).reshape(len(sums), -1).T
        )

    def _bounds_of(self, points: Array) -> Window:
        cells = self.grid.cells(points)
        corner, size = cells.min(axis=0).tolist(), (np.ptp(cells, axis=0) + 1).tolist()
        return Window(*corner, *size).grown(1).overlap(self.grid.whole)

    def _place(self, result: Raster, progress: Progress) -> None:
        own, grid = self.raster.grid, self.grid
        corners = np.array(
            [
                gdal.ApplyGeoTransform(own.affine, x, y)
                for x in (0, own.width)
                for y in (0, own.height)
            ]
        )
        if own.crs and grid.crs:
            with gdal_errors(tr("The layer cannot be placed on the image; check the CRS of both.")):
                move = osr.CoordinateTransformation(reference(own.crs), reference(grid.crs))
                corners = np.array(move.TransformPoints(corners.tolist()))[:, :2]
        matrix = np.reshape(grid.affine, (2, 3))
        cells = (corners - matrix[:, 0]) @ np.linalg.pinv(matrix[:, 1:]).T
        ratio = np.sqrt(own.whole.area / abs(np.linalg.det(cells[1:3] - cells[0])))
        is_part = abs(ratio - 1) < 1e-3 and np.abs(cells - cells.round()).max() < 0.01
        if not (own.transform and grid.transform and (is_part or ratio > FINER)):
            raise HyperUnmixError(
                tr(
                    '"{first}" and "{second}" are not on the same grid, and the second is no '
                    "finer; align them first.",
                    first=result.path,
                    second=self.raster.path,
                )
            )
        is_whole = abs(ratio - round(ratio)) < 1e-3 and np.allclose(
            cells * ratio, np.round(cells * ratio), atol=0.01
        )
        self.subpixels = min(round(ratio * (1 if is_whole else 3)), MOST_SUBPIXELS)
        self.bounds = self._bounds_of(corners)
        if not is_part:
            progress.info(
                tr("Averaged the reference, which is {ratio:.3g} times finer.", ratio=ratio)
            )

    def _parts(self) -> list[Window]:
        return list(self.raster.grid.whole.split(*self.raster.block_shape(2**18)))

    def _read_classes(self) -> None:
        if self.raster.bands.gain[0] != 1:  # Scaled numbers are fractions.
            return
        found = np.unique(
            np.concatenate([np.unique(self.raster.read_floats(part)) for part in self._parts()])
        )
        self.codes = found[np.isfinite(found)].astype(int)
        legend = dict(enumerate(self.raster.category_names()))
        if legend.get(0, "").casefold() in ("", "unclassified", "nodata") and legend:
            self.codes = self.codes[self.codes != 0]
        self.names = [legend.get(code) or str(code) for code in self.codes]
        class_names(self.names)

    def _subpixels(self, window: Window) -> Array:
        values: Array
        if self.aligned:
            values = self.raster.read_floats(window).T.reshape(-1, window.height, window.width)
        else:
            values = self._warped(self._fine_grid(window))
        return self.coding.fractions(values) if self.coding else _one_hot(values[0], self.codes)

    def _warped(self, fine: Grid) -> Array:
        bands = self.raster.bands
        with gdal_errors(unreadable(self.raster.path)):
            canvas = fine.in_memory(gdal.GDT_Float32, len(bands))
            options = {
                "warpOptions": ["INIT_DEST=nan", "UNIFIED_SRC_NODATA=NO"],
                "options": ["-ovr", "NONE"],
            }
            gdal.Warp(canvas, self.raster.open(), errorThreshold=0, dstNodata=np.nan, **options)
            stored = canvas.ReadAsArray().reshape(len(bands), fine.height, fine.width)
        return stored * bands.gain[:, None, None] + bands.offset[:, None, None]


def band_names(raster: Raster) -> list[str]:
    return [name or f"band_{index + 1}" for index, name in enumerate(raster.names)]
