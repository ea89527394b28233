"""Applies a model to every block, and writes and tallies its maps."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..io.cubes.cube import Cube
from ..io.cubes.opening import no_valid_pixels
from ..io.grid import Window
from ..io.writing.results import Layout
from ..methods.base import Model
from ..progress import Progress
from ..values.arrays import Array
from ..values.patch import Patch
from ..values.preview import Preview
from .job import Job

PREVIEW_SIDE, PREVIEW_BANDS = 400, 24
LABEL_MAPS = ("labels", "regions", "dominant")


@dataclass(frozen=True)
class Tally:
    """Statistics of a map's bands over the pixels that have a value."""

    count: int
    sums: Array
    squares: Array
    largest: Array

    @classmethod
    def of(cls, planes: Array) -> Tally:
        values: Array = planes.reshape(len(planes), -1)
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


class BlockOutcome(NamedTuple):
    """For each map, planes are (bands, rows, columns). An empty block has no maps."""

    pixels: int
    planes: dict[str, Array]
    thumbnails: dict[str, Array]
    tallies: dict[str, Tally]


@dataclass(frozen=True)
class BlockTask:
    """A pure function of a window."""

    cube: Cube
    model: Model
    wanted: frozenset[str]
    step: int  # Thumbnails keep the pixels whose row and column are multiples of this.

    def __call__(self, window: Window, progress: Progress) -> BlockOutcome:
        outer = window.grown(self.model.halo).overlap(self.cube.grid.whole)
        valid = []

        def strips() -> Iterator[Patch]:
            cube = self.cube
            for strip in cube.read_strips(outer) if self.model.takes_strips else [cube.read(outer)]:
                valid.append(strip.valid)
                yield strip

        maps = self.model.apply_strips(strips(), self.wanted, progress)
        (rows, columns), inside = window.slices(outer), np.vstack(valid)
        if not inside.any():
            return BlockOutcome(0, {}, {}, {})
        if "dominant" in self.wanted and "abundances" in maps:
            largest = maps["abundances"].max(axis=1)
            maps["dominant"] = np.where(largest > 0, maps["abundances"].argmax(axis=1) + 1, np.nan)
        planes = {name: _planes(values, inside)[:, rows, columns] for name, values in maps.items()}
        kept = np.s_[
            :PREVIEW_BANDS,
            -window.row % self.step :: self.step,
            -window.column % self.step :: self.step,
        ]
        return BlockOutcome(
            int(inside[rows, columns].sum()),
            {name: planes[name] for name in self.wanted & planes.keys()},
            {name: own[kept].copy() for name, own in planes.items()},
            {name: Tally.of(own) for name, own in planes.items()},
        )


def _planes(values: Array, valid: Array) -> Array:
    """One value or row for each valid pixel as float32 (bands, rows, columns), NaN elsewhere."""
    bands = values.reshape(len(values), -1).T
    if len(values) == valid.size:
        return np.ascontiguousarray(bands, np.float32).reshape(-1, *valid.shape)
    planes = np.full((len(bands), *valid.shape), np.nan, np.float32)
    planes[:, valid] = bands
    return planes


@dataclass
class Applied:
    """What is known of the maps once every block is done."""

    pixels: int
    tallies: dict[str, Tally]
    previews: dict[str, Preview]


def apply_model(
    job: Job, cube: Cube, model: Model, materials: Sequence[str], progress: Progress
) -> Applied:
    """Write the maps that the job asks for."""
    grid, blocks, names = (
        cube.grid,
        job.blocks(cube.raster, model.halo, model.tile),
        map_names(model, materials),
    )
    writers = {
        name: job.writer(
            name, Layout(grid, own, tiled=blocks[0].width < grid.width, labels=name in LABEL_MAPS)
        )
        for name, own in names.items()
        if name in job.outputs
    }
    step = -(-max(grid.width, grid.height) // PREVIEW_SIDE)
    small = -(-grid.height // step), -(-grid.width // step)
    thumbnails = {
        name: np.full((min(len(own), PREVIEW_BANDS), *small), np.nan, "f4")
        for name, own in names.items()
    }

    applied = Applied(0, {}, {})
    task = BlockTask(cube, model, frozenset(writers), step)
    for window, block in zip(blocks, job.map(task, blocks, progress)):
        for name, writer in writers.items():
            shape = len(names[name]), window.height, window.width
            writer.write(
                window, block.planes[name] if name in block.planes else np.full(shape, np.nan, "f4")
            )
        applied.pixels += block.pixels
        for name, tally in block.tallies.items():
            applied.tallies[name] = (
                applied.tallies[name] + tally if name in applied.tallies else tally
            )
        row, column = -(-window.row // step), -(-window.column // step)
        for name in block.thumbnails.keys() & thumbnails.keys():
            part = block.thumbnails[name]
            thumbnails[name][:, row : row + part.shape[1], column : column + part.shape[2]] = part
    if applied.tallies.keys() <= {"screened"}:
        raise no_valid_pixels()

    categories = {"labels": materials, "dominant": names.get("abundances", ())}
    for name in names.keys() & applied.tallies.keys():
        tally = applied.tallies[name]
        applied.previews[name] = Preview(
            names[name], thumbnails[name], tally.mean, tally.count, categories.get(name, ())
        )
    return applied


def map_names(model: Model, materials: Sequence[str]) -> Mapping[str, Sequence[str]]:
    names = model.band_names(materials)
    return {**names, "dominant": ["dominant material"]} if "abundances" in names else names
