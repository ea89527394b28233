"""Reads the pixels under points and polygons."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from ..io.cubes.cube import Cube
from ..io.grid import Window
from ..io.layers.features import Features
from ..progress import Progress
from ..values.arrays import Array

GOLDEN_RATIO = 0.6180339887  # Its multiples spread evenly, with no period that columns could share.


def feature_blocks(cube: Cube, features: Features, rows: Iterable[int]) -> list[tuple[int, Window]]:
    return [
        (row, block) for row in rows for block in features.window(row, cube.grid).split(256, 64)
    ]


class Marked(NamedTuple):
    pixels: Array  # (n, bands)
    positions: Array  # (n) In the image.
    owners: Array  # (n) The row of each one's feature.

    def joined(self, other: Marked, most: int) -> Marked:
        return Marked(*map(np.concatenate, zip(self, other))).thinned(most)

    def thinned(self, most: int) -> Marked:
        """Each pixel once, in the image's order. Which are kept depends only on their places."""
        places, rows = np.unique(self.positions, return_index=True)
        kept = rows[np.sort(np.argsort(places * GOLDEN_RATIO % 1)[:most])]
        return Marked(*(values[kept] for values in self))


def read_marked(
    cube: Cube, features: Features, most: int, part: tuple[int, Window], progress: Progress
) -> Marked:
    """At most so many of a feature's pixels in a block."""
    row, window = part
    patch = cube.read(window)
    under = features.under(row, cube.grid, window)[patch.valid]
    owners = np.full(under.sum(), row)
    return Marked(patch.pixels[under], patch.positions[under], owners).thinned(most)
