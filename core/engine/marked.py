"""Reads the pixels under points and polygons."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

import numpy as np

from ..io.cubes.cube import Cube
from ..io.grid import Window
from ..io.layers.features import Features
from ..progress import Progress
from ..values.arrays import Array


def feature_blocks(cube: Cube, features: Features, rows: Iterable[int]) -> list[tuple[int, Window]]:
    return [
        (row, block) for row in rows for block in features.window(row, cube.grid).split(256, 64)
    ]


def read_under(
    cube: Cube,
    features: Features,
    steps: Sequence[int],
    part: tuple[int, Window],
    progress: Progress,
) -> tuple[int, Array, Array]:
    """The number and the sum of a feature's pixels in a block, and every so many of them."""
    row, window = part
    patch = cube.read(window)
    pixels = patch.pixels[features.under(row, cube.grid, window)[patch.valid]]
    return (
        len(pixels),
        pixels.sum(axis=0, dtype=np.float64),
        pixels[:: steps[row]] if steps[row] else pixels[:0],
    )
