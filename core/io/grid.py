"""Where a raster's pixels lie, and the windows that it is read in."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np
from osgeo import gdal, osr

from ..errors import HyperUnmixError
from ..values.arrays import Array
from .gdalcalls import gdal_errors

Transform = tuple[float, ...]
PIXEL_TRANSFORM: Transform = (0, 1, 0, 0, 0, -1)  # Where QGIS draws a raster that has no map.
EQUAL_AREA, DISTORTION = "+proj=cea +datum=WGS84", 0.02
HALF_EQUATOR = 20037508.34  # In m: where the x of `EQUAL_AREA` leaps, at the date line.
AREA_NODES = 9  # Across a block, between which the areas of pixels are interpolated.
MOST_TILE_PIXELS = 512 * 512  # A file's larger tile is no block: it is worked on in strips.


class Window(NamedTuple):
    """In the order of GDAL's arguments."""

    column: int
    row: int
    width: int
    height: int

    @classmethod
    def around(cls, parts: Sequence[Window]) -> Window:
        column, row = min(part.column for part in parts), min(part.row for part in parts)
        right = max(part.column + part.width for part in parts)
        bottom = max(part.row + part.height for part in parts)
        return cls(column, row, right - column, bottom - row)

    def overlap(self, other: Window) -> Window:
        column, row = max(self.column, other.column), max(self.row, other.row)
        right = min(self.column + self.width, other.column + other.width)
        bottom = min(self.row + self.height, other.row + other.height)
        return Window(column, row, max(right - column, 0), max(bottom - row, 0))

    def grown(self, margin: int) -> Window:
        column, row, width, height = self
        return Window(column - margin, row - margin, width + 2 * margin, height + 2 * margin)

    def slices(self, outer: Window) -> tuple[slice, slice]:
        """Rows and columns of this window in an array that covers `outer`."""
        row, column = self.row - outer.row, self.column - outer.column
        return slice(row, row + self.height), slice(column, column + self.width)

    def split(self, width: int, height: int) -> Iterator[Window]:
        for row in range(self.row, self.row + self.height, height):
            for column in range(self.column, self.column + self.width, width):
                yield Window(column, row, width, height).overlap(self)

    def tiles_under(self, part: Window, width: int, height: int) -> Iterator[Window]:
        """Those of `split` that a part of this window touches."""
        left = (part.column - self.column) % width
        top = (part.row - self.row) % height
        aligned = Window(part.column - left, part.row - top, part.width + left, part.height + top)
        for tile in aligned.split(width, height):
            yield Window(tile.column, tile.row, width, height).overlap(self)

    @property
    def area(self) -> int:
        return self.width * self.height


@dataclass(frozen=True)
class Grid:
    width: int
    height: int
    transform: Transform | None = None
    crs: str = ""  # WKT, of the transform or of the control points.
    control_points: tuple[tuple[float, ...], ...] = ()  # x, y, z, column, row.

    @classmethod
    def of(cls, dataset: gdal.Dataset) -> Grid:
        size = dataset.RasterXSize, dataset.RasterYSize
        transform = dataset.GetGeoTransform(can_return_null=True)
        if transform == (0, 1, 0, 0, 0, 1):
            transform = None
        if transform is None and dataset.GetGCPCount():
            points = tuple(
                (p.GCPX, p.GCPY, p.GCPZ, p.GCPPixel, p.GCPLine) for p in dataset.GetGCPs()
            )
            return cls(*size, None, dataset.GetGCPProjection(), points)
        return cls(*size, transform, dataset.GetProjection())

    @property
    def whole(self) -> Window:
        return Window(0, 0, self.width, self.height)

    @property
    def affine(self) -> Transform:
        """From pixels to map coordinates; a best fit where there are only control points."""
        fitted = gdal.GCPsToGeoTransform(self._gcps()) if self.control_points else None
        return self.transform or fitted or PIXEL_TRANSFORM

    @property
    def pixel_area(self) -> float | None:
        """In m². Where the CRS distorts areas, that of the middle pixel; None if that misleads."""
        if not self.has_areas:
            return None
        if nominal := self._nominal_area:
            return nominal
        top, middle, bottom = self._ground_areas([self.width / 2], np.linspace(0, self.height, 3))[
            :, 0
        ]
        return float(middle) if abs(top - bottom) < 5 * DISTORTION * middle else None

    @cached_property
    def _nominal_area(self) -> float | None:
        """A pixel's in m², if the CRS is a projection that keeps areas well enough here."""
        system = reference(self.crs)
        _, a, b, _, c, d = self.affine
        nominal = abs(a * d - b * c) * system.GetLinearUnits() ** 2
        if not system.IsProjected():
            return None
        middle = self._ground_areas([self.width / 2], [self.height / 2])[0, 0]
        return None if abs(middle / nominal - 1) > DISTORTION else float(nominal)

    @property
    def has_areas(self) -> bool:
        """Whether `areas` gives m²."""
        system = reference(self.crs) if self.transform and self.crs else None
        return bool(system and (system.IsProjected() or system.IsGeographic()))

    @property
    def has_equal_pixels(self) -> bool:
        return not self.has_areas or self._nominal_area is not None

    def areas(self, window: Window) -> Array:
        """Of each pixel (rows, columns), in m². A grid without a CRS has 1."""
        if self.has_equal_pixels:
            area = self._nominal_area if self.has_areas else 1
            return np.full((window.height, window.width), area, float)
        columns = window.column + np.arange(window.width)
        nodes = np.linspace(columns[0], columns[-1], AREA_NODES)
        known = np.nan_to_num(self._ground_areas(nodes, window.row + np.arange(window.height)))
        return np.array([np.interp(columns, nodes, row) for row in known])

    def _ground_areas(
        self, columns: Sequence[float] | Array, rows: Sequence[float] | Array
    ) -> Array:
        """Of the pixels there (rows, columns); NaN where the CRS is not tied to the Earth."""
        cells = np.stack(np.meshgrid(columns, rows), axis=-1)[:, :, None] + [[0, 0], [1, 0], [0, 1]]
        matrix = np.reshape(self.affine, (2, 3))
        corners = cells.reshape(-1, 2) @ matrix[:, 1:].T + matrix[:, 0]
        points = np.full(cells.shape, np.nan)
        with suppress(HyperUnmixError), gdal_errors(""):
            transform = osr.CoordinateTransformation(reference(self.crs), reference(EQUAL_AREA))
            points = np.array(transform.TransformPoints(corners.tolist()))[:, :2].reshape(
                cells.shape
            )
        with np.errstate(invalid="ignore"):
            sides = points[:, :, 1:] - points[:, :, :1]
            sides[..., 0] = (sides[..., 0] + HALF_EQUATOR) % (2 * HALF_EQUATOR) - HALF_EQUATOR
            return np.abs(sides[..., 0, 0] * sides[..., 1, 1] - sides[..., 0, 1] * sides[..., 1, 0])

    def overlap(self, other: Grid) -> tuple[Window, Window] | None:
        """The pixels that both have, in each. None unless their pixels coincide there."""
        if self.coincides(other):
            return self.whole, other.whole
        if not (self.transform and other.transform):
            return None
        column, row = self.cells(other.centres(np.array([0])))[0].tolist()
        ours = Window(column, row, other.width, other.height).overlap(self.whole)
        theirs = ours._replace(column=ours.column - column, row=ours.row - row)
        # One pixel more, so that a single pixel has a size to compare.
        is_aligned = ours.area and self.part(ours.grown(1)).coincides(other.part(theirs.grown(1)))
        return (ours, theirs) if is_aligned else None

    def part(self, window: Window) -> Grid:
        _, x_column, x_row, _, y_column, y_row = self.affine
        x, y = gdal.ApplyGeoTransform(self.affine, window.column, window.row)
        return Grid(window.width, window.height, (x, x_column, x_row, y, y_column, y_row), self.crs)

    def centres(self, positions: Array) -> Array:
        """Map coordinates (n, 2) of the pixels at row * width + column."""
        rows, columns = np.divmod(positions, self.width)
        cells = np.column_stack([np.ones(len(rows)), columns + 0.5, rows + 0.5])
        return cells @ np.reshape(self.affine, (2, 3)).T

    def cells(self, points: Array) -> Array:
        """Column and row (n, 2) of the pixels that hold some map coordinates."""
        matrix = np.reshape(self.affine, (2, 3))
        cells = (points - matrix[:, 0]) @ np.linalg.pinv(matrix[:, 1:]).T
        return np.floor(np.clip(np.nan_to_num(cells, nan=-1), -1e9, 1e9) + 1e-9).astype(np.int64)

    def window_around(self, left: float, right: float, bottom: float, top: float) -> Window:
        """The pixels that a box on the map touches, as far as they are in the image."""
        cells = self.cells(np.array([(x, y) for x in (left, right) for y in (bottom, top)]))
        column, row = cells.min(axis=0).tolist()
        width, height = (np.ptp(cells, axis=0) + 1).tolist()
        return Window(column, row, width, height).overlap(self.whole)

    def coincides(self, other: Grid) -> bool:
        """Whether pixels correspond one to one. A raster without a map is taken at its size."""
        if (self.width, self.height) != (other.width, other.height):
            return False
        if self.transform is None or other.transform is None:
            return True
        if self.crs and other.crs and not reference(self.crs).IsSame(reference(other.crs)):
            return False
        corners = np.array([0, self.width - 1, self.width * self.height - 1])
        pixel = np.hypot(self.transform[1], self.transform[4])
        return bool(np.abs(self.centres(corners) - other.centres(corners)).max() < pixel / 100)

    def stamp(self, dataset: gdal.Dataset) -> None:
        """Give a new dataset this georeferencing."""
        if self.control_points:
            dataset.SetGCPs(self._gcps(), self.crs)
            return
        if self.transform:
            dataset.SetGeoTransform(self.transform)
        if self.crs:
            dataset.SetProjection(self.crs)

    def in_memory(self, data_type: int, bands: int = 1) -> gdal.Dataset:
        """A scratch raster of zeros."""
        dataset = gdal.GetDriverByName("MEM").Create("", self.width, self.height, bands, data_type)
        self.stamp(dataset)
        return dataset

    def _gcps(self) -> list[gdal.GCP]:
        return [gdal.GCP(*point) for point in self.control_points]


def reference(crs: str) -> osr.SpatialReference:
    """A CRS whose coordinates are x then y, whatever its authority says."""
    system = osr.SpatialReference()
    system.SetFromUserInput(crs)
    system.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return system
