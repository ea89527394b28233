"""Reads the pixels under points and polygons."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from typing import NamedTuple, TypeVar

import numpy as np

from ..io.cubes.cube import Cube
from ..io.grid import Window
from ..io.layers.features import Features
from ..progress import Progress
from ..values.arrays import Array
from .job import Job

GOLDEN_RATIO = 0.6180339887  # Its multiples spread evenly, with no period that columns could share.


PART = 256, 64  # The most of a feature that is worked on at once.
WIDEST_GROUP = 1024  # Pixels. It bounds the memory where a file's strips are wider.

Outcome = TypeVar("Outcome")
Part = tuple[int, Window]  # A feature's row, and some of the pixels around it.


def feature_parts(cube: Cube, features: Features, rows: Iterable[int]) -> list[Part]:
    return [(row, part) for row in rows for part in features.window(row, cube.grid).split(*PART)]


def map_marked(
    job: Job,
    cube: Cube,
    features: Features,
    parts: Sequence[Part],
    reduce: Callable[[Marked], Outcome],
    progress: Progress,
) -> Iterator[tuple[int, Outcome]]:
    """The row, and what `reduce` makes of the pixels, for each part that has valid ones.

    They come in the order of the file, so that each of its tiles is read once.
    """
    width, height = job.block_shape(cube.raster)
    groups = defaultdict(list)
    for row, part in parts:
        groups[part.row // height, part.column // min(width, WIDEST_GROUP)].append((row, part))
    tasks = [groups[key] for key in sorted(groups)]
    for outcomes in job.map(partial(_read_group, cube, features, reduce), tasks, progress):
        yield from outcomes


def _read_group(
    cube: Cube,
    features: Features,
    reduce: Callable[[Marked], Outcome],
    parts: list[Part],
    progress: Progress,
) -> list[tuple[int, Outcome]]:
    outcomes = []
    for (row, window), patch in zip(parts, cube.read_parts([window for _, window in parts])):
        progress.step(0)
        under = features.under(row, cube.grid, window)[patch.valid]
        if under.any():
            owners = np.full(under.sum(), row)
            outcomes.append(
                (row, reduce(Marked(patch.pixels[under], patch.positions[under], owners)))
            )
    return outcomes


class Marked(NamedTuple):
    pixels: Array  # (n, bands)
    positions: Array  # (n) In the image.
    owners: Array  # (n) The row of each one's feature.

    def joined(self, other: Marked, most: int) -> Marked:
        return Marked(*map(np.concatenate, zip(self, other))).thinned(most)

    def thinned(self, most: int) -> Marked:
        """Each pixel once, in the image's order. Which are kept depends only on their places."""
        by_owner = np.argsort(self.owners, kind="stable")  # The first feature has a shared pixel.
        places, firsts = np.unique(self.positions[by_owner], return_index=True)
        rows = by_owner[firsts]
        kept = rows[np.sort(np.argsort(places * GOLDEN_RATIO % 1)[:most])]
        return Marked(*(values[kept] for values in self))
