"""Sums over polygons, in which each pixel counts by the part of it that a polygon covers.

Each edge adds the signed area to its right to a row's cells, so a running sum along the row is the
exact cover. GDAL rasterises only whole pixels, and GEOS would have to cut each pixel on a border.
"""

from __future__ import annotations

import math

import numpy as np

from ...compiled.arguments import IndexTable, Matrix, Out, Stack, Vector
from ...compiled.jit import inner, kernel
from ...values.arrays import Array

NOTHING = 1e-12  # Of a pixel: what rounding leaves outside a polygon.


def covered_sums(values: Array, areas: Array, edges: Array, polygons: Array) -> Array:
    """For each polygon, the sums of cover × area × each band, and last that of cover × area.

    `values` is (rows, columns, bands), with NaN in the first band of a pixel that does not count.
    `areas` is (rows, columns). `edges` has x and y of both ends, in pixels. Rings run
    clockwise, and holes the other way. A row of `polygons` has the first and the end of its edges,
    of its columns, and of its rows.
    """
    sums = np.zeros((len(polygons), values.shape[2] + 1))
    steps = np.empty(len(areas) * (areas.shape[1] + 1))
    _covered_sums(values, areas, edges, polygons, steps, sums)
    return sums


@kernel
def _covered_sums(
    values: Stack,
    areas: Matrix,
    edges: Matrix,
    polygons: IndexTable,
    steps: Out[Vector],
    sums: Out[Matrix],
) -> None:
    bands = values.shape[2]
    for polygon in range(len(polygons)):
        first, end, left, right, top, bottom = polygons[polygon]
        width = right - left
        height = bottom - top
        for cell in range(height * (width + 1)):
            steps[cell] = 0
        for edge in range(first, end):
            start = edges[edge, 0] - left, edges[edge, 1] - top
            stop = edges[edge, 2] - left, edges[edge, 3] - top
            _add_edge(start, stop, width, height, steps)
        for row in range(height):
            cover = 0.0
            for column in range(width):
                cover += steps[row * (width + 1) + column]
                if cover > NOTHING and not math.isnan(values[top + row, left + column, 0]):
                    area = cover * areas[top + row, left + column]
                    for band in range(bands):
                        sums[polygon, band] += area * values[top + row, left + column, band]
                    sums[polygon, bands] += area


@inner
def _add_edge(
    start: tuple[float, float], stop: tuple[float, float], width: int, height: int, steps: Array
) -> None:
    if start[1] == stop[1]:
        return
    sign = 1.0 if stop[1] < start[1] else -1.0
    upper = max(min(start[1], stop[1]), 0.0)
    lower = min(max(start[1], stop[1]), float(height))
    slope = (stop[0] - start[0]) / (stop[1] - start[1])
    while upper < lower:
        row = int(upper)
        leaving = min(row + 1.0, lower)
        upper_x = start[0] + slope * (upper - start[1])
        lower_x = start[0] + slope * (leaving - start[1])
        span = min(upper_x, lower_x), max(upper_x, lower_x)
        _add_span(span, sign * (leaving - upper), width, row * (width + 1), steps)
        upper = leaving


@inner
def _add_span(span: tuple[float, float], rise: float, width: int, at: int, steps: Array) -> None:
    """The part of an edge within one row, whose cells begin `at` that place of `steps`."""
    left, right = span
    if right <= 0:
        steps[at] += rise
        return
    if left >= width:
        return
    length = right - left
    if left < 0:
        steps[at] += rise * -left / length
    for column in range(int(max(left, 0.0)), int(min(right, width - 1.0)) + 1):
        entering = max(left, float(column))
        leaving = min(right, column + 1.0)
        part = rise * (leaving - entering) / length if length > 0 else rise
        middle = (entering + leaving) / 2 - column
        steps[at + column] += part * (1 - middle)
        steps[at + column + 1] += part * middle
