"""Paints the part of an image that is in view."""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import partial

import numpy as np

from ...engine.job import Job
from ...io.cubes.cube import Cube
from ...io.cubes.raster import Raster
from ...io.grid import Grid, Window
from ...values.arrays import Array
from ...values.patch import Patch
from ...values.workbench import Bounds, Picture

MOST_PIXELS = 512 * 512  # A wider view shows every so many rows and columns.

Painter = Callable[[Window, int], Array]  # A window and a step give (rows, columns, 4) bytes.


def painted(job: Job, raster: Raster, grid: Grid, bounds: Bounds, paint: Painter) -> Picture:
    left, bottom, right, top = bounds
    view = grid.window_around(left, right, bottom, top)
    step = max(math.ceil(math.sqrt(view.area / MOST_PIXELS)), 1)
    rgba = np.zeros((-(-view.height // step), -(-view.width // step), 4), np.uint8)
    parts = [_on_steps(block.overlap(view), view, step) for block in job.blocks(raster)]
    parts = [part for part in parts if part.area]
    for part, colours in zip(parts, job.map(lambda own, _: paint(own, step), parts, job.progress)):
        row = (part.row - view.row) // step
        column = (part.column - view.column) // step
        rgba[row : row + colours.shape[0], column : column + colours.shape[1]] = colours
    height, width = (step * side for side in rgba.shape[:2])
    cells = np.array([[1, 0, 0], [1, width, 0], [1, width, height], [1, 0, height]])
    return Picture(rgba, cells @ np.reshape(grid.part(view).affine, (2, 3)).T)


def painted_pixels(
    job: Job, cube: Cube, bounds: Bounds, colours_of: Callable[[Patch], Array]
) -> Picture:
    """`colours_of` gives (n, 4) for the valid pixels of a patch."""
    return painted(job, cube.raster, cube.grid, bounds, partial(_paint_pixels, cube, colours_of))


def _paint_pixels(
    cube: Cube, colours_of: Callable[[Patch], Array], window: Window, step: int
) -> Array:
    strips = []
    for patch in cube.read_strips(window) if step == 1 else [cube.read_thinned(window, step)]:
        strips.append(np.zeros((*patch.valid.shape, 4), np.uint8))
        if len(patch):
            strips[-1][patch.valid] = np.nan_to_num(colours_of(patch))
    return np.vstack(strips)


def _on_steps(part: Window, view: Window, step: int) -> Window:
    """From its first pixel that the picture shows."""
    across = (view.column - part.column) % step
    down = (view.row - part.row) % step
    return part._replace(column=part.column + across, row=part.row + down).overlap(part)
