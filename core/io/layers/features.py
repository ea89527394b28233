"""Points and polygons from any source, and the pixels that they cover."""

from __future__ import annotations

import dataclasses
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from osgeo import gdal, ogr, osr

from ...errors import HyperUnmixError
from ...progress import Progress
from ...text import tr
from ...values.arrays import Array
from ...values.names import CLASS
from ..gdalcalls import gdal_errors
from ..grid import Grid, Window, reference
from .rings import Box, Polygon, polygons_of, thinned_to

DETAILED_BYTES = 8192  # About 500 vertices.


def field_to_read(fields: Sequence[str], wanted: str | None) -> str:
    """A field in any letter case. For "", the one called class, if any; for None, none."""
    known = {name.casefold(): name for name in fields}
    if wanted and wanted.casefold() not in known:
        raise HyperUnmixError(
            tr(
                'The layer has no field "{name}"; choose one of: {fields}.',
                name=wanted,
                fields=", ".join(fields),
            )
        )
    return "" if wanted is None else known.get(wanted.casefold() or CLASS, "")


def empty_field(field: str) -> HyperUnmixError:
    return HyperUnmixError(
        tr('The field "{name}" is empty; fill it in, or choose another.', name=field)
    )


def no_feature_on_image() -> HyperUnmixError:
    return HyperUnmixError(
        tr("No feature lies on valid pixels of the image; check the layer and the CRS of both.")
    )


def _parts(shape: ogr.Geometry) -> Iterator[bytes]:
    if ogr.GT_IsSubClassOf(ogr.GT_Flatten(shape.GetGeometryType()), ogr.wkbGeometryCollection):
        for number in range(shape.GetGeometryCount()):
            yield from _parts(shape.GetGeometryRef(number))
    elif not shape.IsEmpty():
        yield bytes(shape.ExportToWkb())


@dataclass(frozen=True)
class Features:
    geometries: tuple[bytes, ...]  # WKB.
    crs: str = ""  # Empty means the image's own coordinates.
    values: tuple[object, ...] = ()  # One attribute for each geometry, if asked for.
    columns: Mapping[str, tuple[object, ...]] = dataclasses.field(
        default_factory=dict
    )  # All attributes.
    ids: tuple[int, ...] = ()
    unplaced: int = 0  # How many more the layer has, without a geometry.
    title: str = ""  # What the project calls the layer.

    @classmethod
    def read(cls, path: str, field: str | None = None) -> Features:
        """The first layer of a vector file."""
        message = tr('"{path}" cannot be read as a vector layer; check its path.', path=path)
        with gdal_errors(message):
            dataset = gdal.OpenEx(path, gdal.OF_VECTOR | gdal.OF_VERBOSE_ERROR)
            layer = dataset.GetLayer(0)
            names = [] if field is None else [own.name for own in layer.schema]
            field = field_to_read(names, field)
            features = [
                feature
                for feature in layer
                if (shape := feature.GetGeometryRef()) and not shape.IsEmpty()
            ]
            system = layer.GetSpatialRef()
            columns = {name: tuple(own.GetField(name) for own in features) for name in names}
            return cls(
                tuple(bytes(feature.GetGeometryRef().ExportToWkb()) for feature in features),
                system.ExportToWkt() if system else "",
                columns.get(field, ()),
                columns,
                tuple(feature.GetFID() for feature in features),
                layer.GetFeatureCount() - len(features),
            )

    @classmethod
    def of_points(cls, points: Sequence[tuple[float, float]], crs: str) -> Features:
        shapes = (ogr.CreateGeometryFromWkt(f"POINT ({x!r} {y!r})") for x, y in points)
        return cls(tuple(bytes(shape.ExportToWkb()) for shape in shapes), crs)

    def check_placed(self, progress: Progress) -> None:
        if self.unplaced and not self.geometries:
            raise HyperUnmixError(
                tr(
                    "The layer has no geometry. If it is a table with coordinates, make points of "
                    "it first, with Create points layer from table."
                )
            )
        if not self.geometries:
            raise HyperUnmixError(tr("The layer has no features; check its filter and selection."))
        if self.unplaced:
            progress.warn(tr("Left out {count} features without a geometry.", count=self.unplaced))

    def column(self, name: str) -> tuple[object, ...]:
        return self.columns[field_to_read(list(self.columns), name)]

    @property
    def labels(self) -> list[str]:
        """`values` as class names, with "" for none. A whole number loses its ".0"."""
        plain = (int(x) if isinstance(x, float) and x.is_integer() else x for x in self.values)
        return ["" if value is None else str(value).strip() for value in plain]

    def name(self, row: int) -> str:
        return f"#{self.ids[row] if self.ids else row + 1}"

    def on(self, grid: Grid) -> Features:
        """The same features in the grid's CRS."""
        if self.crs and not (grid.transform or grid.control_points):
            raise HyperUnmixError(
                tr("The image is not georeferenced, so a layer in a CRS cannot be placed on it.")
            )
        if not self.crs or not grid.crs or reference(self.crs).IsSame(reference(grid.crs)):
            return replace(self, crs=grid.crs)
        moved = []
        with gdal_errors(tr("The layer cannot be placed on the image; check the CRS of both.")):
            transformation = osr.CoordinateTransformation(reference(self.crs), reference(grid.crs))
            for wkb in self.geometries:
                geometry = ogr.CreateGeometryFromWkb(wkb)
                geometry.Transform(transformation)
                moved.append(bytes(geometry.ExportToWkb()))
        return replace(self, geometries=tuple(moved), crs=grid.crs)

    def in_parts(self) -> Features:
        """With each part of a multi-part geometry as a feature, which keeps its id and fields."""
        shapes = [ogr.CreateGeometryFromWkb(wkb) for wkb in self.geometries]
        parts = [(row, part) for row, shape in enumerate(shapes) for part in _parts(shape)]
        taken = self.take([row for row, _ in parts])
        return replace(taken, geometries=tuple(wkb for _, wkb in parts))

    def take(self, rows: Sequence[int]) -> Features:
        ids = self.ids or range(1, len(self.geometries) + 1)
        return Features(
            tuple(self.geometries[row] for row in rows),
            self.crs,
            tuple(self.values[row] for row in rows) if self.values else (),
            {name: tuple(cells[row] for row in rows) for name, cells in self.columns.items()},
            tuple(ids[row] for row in rows),
        )

    @property
    def are_areas(self) -> bool:
        return all(ogr.CreateGeometryFromWkb(wkb).GetDimension() == 2 for wkb in self.geometries)

    @cached_property
    def envelopes(self) -> Array:
        """Left, right, bottom and top of each geometry."""
        boxes = [ogr.CreateGeometryFromWkb(wkb).GetEnvelope() for wkb in self.geometries]
        return np.reshape(boxes, (-1, 4))

    @cached_property
    def centres(self) -> Array:
        """A point inside each geometry (n, 2)."""
        shapes = map(ogr.CreateGeometryFromWkb, self.geometries)
        return np.reshape(
            [(s.PointOnSurface() or s.Centroid()).GetPoint_2D() for s in shapes], (-1, 2)
        )

    def window(self, row: int, grid: Grid) -> Window:
        """The pixels around one geometry, as far as they are in the image."""
        return grid.window_around(*self.envelopes[row])

    def under(self, row: int, grid: Grid, window: Window) -> Array:
        """Which pixels of a window one geometry covers. The smallest polygon covers one."""
        covered: Array = np.zeros((window.height, window.width), bool)
        if self.window(row, grid).area > 1:
            covered = self._painted(grid.part(window), {row: 1}) > 0
        if not covered.any():
            column, line = grid.cells(self.centres[row : row + 1])[0] - window[:2]
            if 0 <= column < window.width and 0 <= line < window.height:
                covered[line, column] = True
        return covered

    def cover(self, grid: Grid) -> Array:
        """Which pixels have their centre in a polygon, or hold a point."""
        return self.painted(grid, np.ones(len(self.geometries), int)) > 0

    def painted(self, grid: Grid, codes: Array) -> Array:
        """Each pixel's code, of the last geometry that covers it, or 0."""
        rows = np.flatnonzero(self.near(grid) & (codes > 0))
        return self._painted(grid, {int(row): int(codes[row]) for row in rows})

    def near(self, grid: Grid) -> Array:
        """Which geometries may touch a grid."""
        left, right, bottom, top = _box_of(grid)
        own = self.envelopes.T
        return np.asarray(
            (own[0] <= right) & (own[1] >= left) & (own[2] <= top) & (own[3] >= bottom)
        )

    @cached_property
    def _detailed(self) -> dict[int, list[Polygon]]:
        """The rings of the polygons that have many vertices, by their rows."""
        rows = (row for row, wkb in enumerate(self.geometries) if len(wkb) > DETAILED_BYTES)
        return {row: polygons_of(ogr.CreateGeometryFromWkb(self.geometries[row])) for row in rows}

    def _shape_in(self, grid: Grid, row: int) -> ogr.Geometry:
        if polygons := self._detailed.get(row):
            return thinned_to(polygons, _box_of(grid))
        return ogr.CreateGeometryFromWkb(self.geometries[row]).GetLinearGeometry()

    def _painted(self, grid: Grid, codes: Mapping[int, int]) -> Array:
        with gdal_errors(tr("The layer's geometries cannot be drawn; repair them.")):
            driver = ogr.GetDriverByName("MEM") or ogr.GetDriverByName("Memory")
            store = driver.CreateDataSource("")
            layer = store.CreateLayer("shapes")
            layer.CreateField(ogr.FieldDefn("code", ogr.OFTInteger))
            for row, code in codes.items():
                feature = ogr.Feature(layer.GetLayerDefn())
                feature.SetField(0, code)
                feature.SetGeometry(self._shape_in(grid, row))
                layer.CreateFeature(feature)
            canvas = Grid(grid.width, grid.height, grid.affine).in_memory(gdal.GDT_UInt16)
            gdal.RasterizeLayer(canvas, [1], layer, options=["ATTRIBUTE=code"])
            return canvas.ReadAsArray()


def _box_of(grid: Grid) -> Box:
    cells = [(x, y) for x in (0, grid.width) for y in (0, grid.height)]
    x, y = np.transpose([gdal.ApplyGeoTransform(grid.affine, *cell) for cell in cells])
    return x.min(), x.max(), y.min(), y.max()


def tell_hits(hits: int, count: int, progress: Progress) -> None:
    (progress.info if hits == count else progress.warn)(
        tr("{hits} of {count} features lie on valid pixels.", hits=hits, count=count)
    )
