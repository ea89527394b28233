"""Polygons of many vertices, thinned to those that matter in a box.

GDAL visits every vertex for every row that it paints, wherever that vertex is.
"""

from __future__ import annotations

import struct

import numpy as np
from osgeo import ogr

from ...values.arrays import Array

Polygon = list[Array]  # Its rings (vertices, 2).
Box = tuple[float, float, float, float]  # Left, right, bottom and top.


def polygons_of(shape: ogr.Geometry) -> list[Polygon]:
    """Empty unless it is a polygon, or several."""
    shape = shape.GetLinearGeometry()
    kind = ogr.GT_Flatten(shape.GetGeometryType())
    if kind not in (ogr.wkbPolygon, ogr.wkbMultiPolygon):
        return []
    parts = [shape] if kind == ogr.wkbPolygon else _members(shape)
    rings = ([ring.GetPoints(2) for ring in _members(part)] for part in parts)
    return [[np.array(points) for points in own if points] for own in rings if own and own[0]]


def thinned_to(polygons: list[Polygon], box: Box) -> ogr.Geometry:
    """It covers the same points of the box."""
    content = [struct.pack("<BII", 1, ogr.wkbMultiPolygon, len(polygons))]
    for rings in polygons:
        content.append(struct.pack("<BII", 1, ogr.wkbPolygon, len(rings)))
        for ring in rings:
            kept = ring[_needed(ring, box)]
            content += [struct.pack("<I", len(kept)), kept.astype("<f8").tobytes()]
    return ogr.CreateGeometryFromWkb(b"".join(content))


def _needed(ring: Array, box: Box) -> Array:
    """A vertex is not, if it lies with both its neighbours in one of the eight regions around."""
    left, right, bottom, top = box
    x, y = ring.T
    regions = np.packbits([x < left, x > right, y < bottom, y > top], axis=0)[0]
    needed = regions == 0
    is_crossing = regions[1:] != regions[:-1]
    needed[1:] |= is_crossing
    needed[:-1] |= is_crossing
    needed[:2] = needed[-2:] = True  # So that it stays a ring.
    return np.asarray(needed)


def _members(shape: ogr.Geometry) -> list[ogr.Geometry]:
    return [shape.GetGeometryRef(number) for number in range(shape.GetGeometryCount())]
