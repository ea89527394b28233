"""Sums maps over zones, block by block."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np

from ..io.cubes.raster import Raster
from ..io.grid import Grid, Window
from ..io.layers.coding import FractionCoding
from ..io.layers.truth import band_names
from ..io.layers.zones import Outlines
from ..methods.numerics.coverage import covered_sums
from ..progress import Progress
from ..values.arrays import Array
from .job import Job

BLOCK_VALUES = 2**20
SQUARE_METRES = 10_000  # In a hectare.

Reader = Callable[[Window], Array]  # Gives (pixels, bands), with NaN where there is no value.


def categories_of(raster: Raster) -> list[str]:
    """What the values 1, 2, ... of a map of labels stand for. Other maps have none."""
    names = raster.category_names() if len(band_names(raster)) == 1 else []
    return [name or str(value) for value, name in enumerate(names)][1:]


@dataclass(frozen=True, eq=False)
class Shares:
    """A map as each material's share of each pixel. Labels are shares of 0 and 1."""

    raster: Raster
    names: Sequence[str]
    are_labels: bool = False
    coding: FractionCoding | None = None  # Of another tool's fractions.

    @classmethod
    def of(cls, raster: Raster, progress: Progress) -> Shares:
        if categories := categories_of(raster):
            return cls(raster, categories, are_labels=True)
        is_ours = "HYPERUNMIX_ALGORITHM" in raster.metadata
        return cls(
            raster,
            band_names(raster),
            False,
            None if is_ours else FractionCoding.of(raster, progress),
        )

    def read(self, window: Window) -> Array:
        values = self.raster.read_floats(window)
        if self.are_labels:
            return np.where(values > 0, values == np.arange(1, len(self.names) + 1), np.nan)
        return self.coding.fractions(values.T).T if self.coding else values


@dataclass(frozen=True, eq=False)
class ZoneSums:
    """In the unit of `Grid.areas`."""

    amounts: Array  # (zones, bands)
    valid: Array  # (zones) The area of the pixels that have values.
    whole: Array  # (zones)
    has_areas: bool

    @property
    def shares(self) -> Array:
        """Of the valid area; NaN where there is none."""
        return self.amounts / np.where(self.valid > 0, self.valid, np.nan)[:, None]

    @property
    def hectares(self) -> Array:
        return self.shares * self.valid_hectares[:, None]

    @property
    def valid_hectares(self) -> Array:
        return self.valid / (SQUARE_METRES if self.has_areas else np.nan)

    @property
    def valid_shares(self) -> Array:
        return np.minimum(self.valid / np.where(self.whole > 0, self.whole, np.inf), 1)


def sum_over_zones(
    job: Job,
    read: Reader,
    bands: int,
    grid: Grid,
    blocks: Sequence[Window],
    outlines: Outlines,
    progress: Progress,
) -> ZoneSums:
    """Each block is read once, however many zones it holds, and only if it holds any."""
    parts = [(block, rows) for block in blocks if len(rows := _zones_in(outlines, block))]
    sums = np.zeros((len(outlines.boxes), bands + 1))
    task = partial(_sum_block, read, grid, outlines)
    for (_, rows), block_sums in zip(parts, job.map(task, parts, progress)):
        sums[rows] += block_sums
    return ZoneSums(sums[:, :-1], sums[:, -1], outlines.areas, grid.has_areas)


def zone_blocks(raster: Raster, bands: int, within: Window | None = None) -> list[Window]:
    shape = raster.block_shape(BLOCK_VALUES // bands)
    return list((within or raster.grid.whole).split(*shape))


def _zones_in(outlines: Outlines, block: Window) -> Array:
    left, right, top, bottom = outlines.boxes.T
    across = (left < block.column + block.width) & (right > block.column)
    return np.flatnonzero(across & (top < block.row + block.height) & (bottom > block.row))


def _sum_block(
    read: Reader, grid: Grid, outlines: Outlines, part: tuple[Window, Array], _: Progress
) -> Array:
    block, rows = part
    values = read(block)
    values[~np.isfinite(values.sum(axis=1))] = np.nan
    spans = [outlines.edges[outlines.starts[row] : outlines.starts[row + 1]] for row in rows]
    ends = np.cumsum([0, *map(len, spans)])
    edges = np.vstack(spans) - [block.column, block.row] * 2
    boxes = outlines.boxes[rows] - np.repeat([block.column, block.row], 2)
    boxes = boxes.clip(0, np.repeat([block.width, block.height], 2))
    polygons = np.column_stack([ends[:-1], ends[1:], boxes])
    values = values.reshape(block.height, block.width, -1)
    return covered_sums(values, grid.areas(block), edges, polygons)
