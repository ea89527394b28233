"""Applies a model to every block, and writes and tallies its maps."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..io.cube import Cube
from ..io.grid import Window
from ..io.opening import no_valid_pixels
from ..io.results import Layout
from ..methods.base import Model
from ..progress import Progress
from .job import Job


@dataclass(frozen=True)
class Tally:
    """Statistics of a map's bands over the pixels that have a value."""

    count: int
    sums: Array
    squares: Array
    largest: Array

    @classmethod
    def of(cls, planes: Array) -> Tally:
        values = planes.reshape(len(planes), -1)
        known = ~np.isnan(values[0])
        values = (values if known.all() else values[:, known]).astype(np.float64)
        squares = np.einsum("ij,ij->i", values, values)
        return cls(values.shape[1], values.sum(axis=1), squares, values.max(axis=1, initial=0))

    def __add__(self, other: Tally) -> Tally:
        largest = np.maximum(self.largest, other.largest)
        return Tally(
            self.count + other.count, self.sums + other.sums, self.squares + other.squares, largest
        )

    @property
    def mean(self) -> Array:
        return self.sums / max(self.count, 1)

    @property
    def rms(self) -> Array:
        return np.sqrt(self.squares / max(self.count, 1))


@dataclass(frozen=True)
class BlockTask:
    """A pure function from a window to its maps (bands, rows, columns) and their tallies."""

    cube: Cube
    model: Model
    wanted: frozenset[str]

    def __call__(
        self, window: Window, progress: Progress
    ) -> tuple[int, dict[str, Array], dict[str, Tally]]:
        outer = window.grown(self.model.halo).overlap(self.cube.grid.whole)
        patch = self.cube.read(outer)
        if not len(patch):
            return 0, {}, {}
        rows, columns = window.slices(outer)
        maps = {
            name: patch.planes(values)[:, rows, columns]
            for name, values in self.model.apply(patch, self.wanted, progress).items()
        }
        tallies = {name: Tally.of(planes) for name, planes in maps.items()}
        written = {name: maps[name] for name in self.wanted}
        return int(patch.valid[rows, columns].sum()), written, tallies


def apply_model(
    job: Job, cube: Cube, model: Model, names: Mapping[str, Sequence[str]], progress: Progress
) -> tuple[int, dict[str, Tally]]:
    """Write the maps that the job asks for. Gives the number of valid pixels, and the tallies."""
    blocks = job.blocks(cube.raster, model.halo)
    tiled = blocks[0].width < cube.grid.width
    writers = {
        output: job.writer(output, Layout(cube.grid, names[output], tiled=tiled))
        for output in names
        if output in job.outputs
    }
    pixels = 0
    totals: dict[str, Tally] = {}
    outcomes = job.map(BlockTask(cube, model, frozenset(writers)), blocks, progress)
    for window, (count, maps, tallies) in zip(blocks, outcomes):
        for output, writer in writers.items():
            shape = len(names[output]), window.height, window.width
            writer.write(window, maps[output] if maps else np.full(shape, np.nan, np.float32))
        pixels += count
        for name, tally in tallies.items():
            totals[name] = totals[name] + tally if name in totals else tally
    if not pixels:
        raise no_valid_pixels()
    return pixels, totals
