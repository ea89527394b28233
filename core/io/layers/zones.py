"""Polygons to sum over: a layer with its fields, and its outlines in a grid's pixels."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass

import numpy as np
from osgeo import gdal, ogr, osr

from ...errors import HyperUnmixError
from ...progress import Progress
from ...text import tr
from ...values.arrays import Array
from ..gdalcalls import gdal_errors
from ..grid import EQUAL_AREA, Grid, Window, reference

SEGMENTS = 32  # Across a zone, at least, so that its edges can bend into another CRS.


class ZoneLayer:
    """The first layer of a vector file, held whole."""

    def __init__(self, path: str, progress: Progress) -> None:
        message = tr('"{path}" cannot be read as a vector layer; check its path.', path=path)
        with gdal_errors(message):
            self._dataset = gdal.OpenEx(path, gdal.OF_VECTOR | gdal.OF_VERBOSE_ERROR)
            self.layer = self._dataset.GetLayer(0)
            self.features: list[ogr.Feature] = list(self.layer)
            system = self.layer.GetSpatialRef()
        self.crs: str = system.ExportToWkt() if system else ""
        self.fields: list[str] = [field.name for field in self.layer.schema]
        shapes = [feature.GetGeometryRef() for feature in self.features]
        are_areas = [bool(own and not own.IsEmpty() and own.GetDimension() == 2) for own in shapes]
        if not any(are_areas):
            raise HyperUnmixError(tr("ZONES holds no polygons; give a layer of districts."))
        if not all(are_areas):
            progress.warn(
                tr(
                    "{count} zones are no polygons, and get no values.",
                    count=are_areas.count(False),
                )
            )
        self.shapes = [_valid(own) if is_area else None for own, is_area in zip(shapes, are_areas)]


def _valid(shape: ogr.Geometry) -> ogr.Geometry:
    """Parts that overlap or cross would count twice, or against each other."""
    shape = shape.GetLinearGeometry()
    shape.FlattenTo2D()
    with suppress(HyperUnmixError), gdal_errors(""):
        if not shape.IsValid():
            shape.CloseRings()
            united = ogr.Geometry(ogr.wkbPolygon)
            for part in _polygons(shape):
                united = united.Union(part.MakeValid())
            return united
    return shape


def _polygons(shape: ogr.Geometry) -> Iterator[ogr.Geometry]:
    if shape.GetGeometryType() == ogr.wkbPolygon:
        yield shape
    else:
        for number in range(shape.GetGeometryCount()):
            yield from _polygons(shape.GetGeometryRef(number))


@dataclass(frozen=True, eq=False)
class Outlines:
    """In the pixel coordinates of a grid. Holes are wound against their rings."""

    edges: Array  # (edges, 4) x and y of the start, then of the end.
    starts: Array  # (zones + 1) Each zone's first edge.
    boxes: Array  # (zones, 4) The first column and the end of them; the same for the rows.
    areas: Array  # (zones) Whole, also beyond the grid, in the unit of `Grid.areas`.

    @classmethod
    def of(cls, zones: ZoneLayer, grid: Grid) -> Outlines:
        if zones.crs and not (grid.transform or grid.control_points):
            raise HyperUnmixError(
                tr("The image is not georeferenced, so a layer in a CRS cannot be placed on it.")
            )
        to_grid = _transformation(zones.crs, grid.crs)
        to_ground = None if grid.has_equal_pixels else _transformation(grid.crs, EQUAL_AREA)
        pixel_area = float(grid.areas(Window(0, 0, 1, 1))[0, 0])
        parts = []
        areas = []
        for shape in zones.shapes:
            placed = _moved(shape, to_grid)
            edges = _edges(placed, grid)
            ground = _moved(placed, to_ground) if to_ground else None
            parts.append(edges)
            areas.append(ground.GetArea() if ground else _signed_area(edges) * pixel_area)
        return cls._joined(parts, areas)

    @classmethod
    def of_whole(cls, grid: Grid) -> Outlines:
        """The grid itself as one zone."""
        ring = np.array([[0, 0], [1, 0], [1, 1], [0, 1], [0, 0]]) * [grid.width, grid.height]
        area = sum(grid.areas(rows).sum() for rows in grid.whole.split(grid.width, 256))
        return cls._joined([np.hstack([ring[:-1], ring[1:]]).astype(float)], [area])

    def followed_by(self, other: Outlines) -> Outlines:
        return Outlines(
            np.vstack([self.edges, other.edges]),
            np.append(self.starts, len(self.edges) + other.starts[1:]),
            np.vstack([self.boxes, other.boxes]),
            np.append(self.areas, other.areas),
        )

    @classmethod
    def _joined(cls, parts: Sequence[Array], areas: Sequence[float]) -> Outlines:
        boxes = np.zeros((len(parts), 4), np.int64)
        for box, edges in zip(boxes, parts):
            if len(edges):
                corners = edges[:, :2].clip(-1e9, 1e9)
                box[::2] = np.floor(corners.min(axis=0))
                box[1::2] = np.ceil(corners.max(axis=0))
        return cls(np.vstack(parts), np.cumsum([0, *map(len, parts)]), boxes, np.array(areas))


def _transformation(source: str, target: str) -> osr.CoordinateTransformation | None:
    if not (source and target) or reference(source).IsSame(reference(target)):
        return None
    with gdal_errors(tr("The layer cannot be placed on the image; check the CRS of both.")):
        return osr.CoordinateTransformation(reference(source), reference(target))


def _moved(
    shape: ogr.Geometry | None, transformation: osr.CoordinateTransformation | None
) -> ogr.Geometry | None:
    """None for a shape that the other CRS cannot hold, such as one across the globe from it."""
    if shape is None or transformation is None:
        return shape
    left, right, bottom, top = shape.GetEnvelope()
    with suppress(HyperUnmixError), gdal_errors(""):
        moved = shape.Clone()
        moved.Segmentize(max(right - left, top - bottom) / SEGMENTS)
        if moved.Transform(transformation) == ogr.OGRERR_NONE:
            return moved
    return None


def _edges(shape: ogr.Geometry | None, grid: Grid) -> Array:
    inverse = np.reshape(gdal.InvGeoTransform(grid.affine), (2, 3))
    rings: list[Array] = [np.empty((0, 4))]
    for polygon in _polygons(shape) if shape else ():
        for number in range(polygon.GetGeometryCount()):
            points = np.reshape(polygon.GetGeometryRef(number).GetPoints() or [], (-1, 2))
            cells = points @ inverse[:, 1:].T + inverse[:, 0]
            edges = np.hstack([cells[:-1], cells[1:]])
            is_turned = (_signed_area(edges) > 0) == (number > 0)
            rings.append(edges[:, [2, 3, 0, 1]] if is_turned else edges)
    edges = np.vstack(rings)
    return edges if np.isfinite(edges).all() else rings[0]


def _signed_area(edges: Array) -> float:
    """Positive if they run clockwise on the screen."""
    x, y, next_x, next_y = edges.T
    return float(np.sum((x + next_x - 2 * x[:1]) * (next_y - y)) / 2)
