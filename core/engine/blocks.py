"""Turns one block's maps into planes to write, thumbnails and statistics."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..io.grid import Window
from ..methods.base import Maps
from ..methods.numerics.linalg import TINY, project
from ..values.arrays import Array

PREVIEW_BANDS = 24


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
    purest: Array | None = None  # For each material: its best score, and that row and column.


@dataclass(frozen=True, eq=False)
class Finisher:
    wanted: frozenset[str]  # The job's outputs.
    step: int  # Thumbnails keep the pixels whose row and column are multiples of this.
    colours: Array  # Red, green and blue of each material, from 0 to 255.
    finds_purest: bool

    def __call__(self, maps: Maps, inside: Array, window: Window, outer: Window) -> BlockOutcome:
        """`maps` have a row for each pixel that is `inside`, which covers the `outer` window."""
        if not inside.any():
            return BlockOutcome(0, {}, {}, {})
        rows, columns = window.slices(outer)
        maps = {**maps, **self._derived(maps["abundances"])} if "abundances" in maps else maps
        planes = {name: _planes(values, inside)[:, rows, columns] for name, values in maps.items()}
        step = self.step
        kept = np.s_[:PREVIEW_BANDS, -window.row % step :: step, -window.column % step :: step]
        return BlockOutcome(
            int(inside[rows, columns].sum()),
            {name: planes[name] for name in self.wanted & planes.keys()},
            {name: own[kept].copy() for name, own in planes.items()},
            {name: Tally.of(own) for name, own in planes.items()},
            _purest(planes, window) if self.finds_purest and "abundances" in planes else None,
        )

    def _derived(self, abundances: Array) -> Maps:
        maps = {}
        if "dominant" in self.wanted:
            largest = abundances.max(axis=1)
            maps["dominant"] = np.where(largest > 0, abundances.argmax(axis=1) + 1, np.nan)
        if self.wanted & {"colour", "report"}:
            opaque = np.vstack([self.colours.T, np.full(len(self.colours), 255)])
            blend = project(np.maximum(abundances, 0), opaque)[0]
            maps["colour"] = np.round(blend * (255 / (blend[:, 3:] + TINY)))
        return maps


def _purest(planes: dict[str, Array], window: Window) -> Array:
    """Of equally pure pixels, the one that the model explains best."""
    scores = np.minimum(planes["abundances"], 1) - planes.get("rmse", 0)
    scores = np.nan_to_num(scores.reshape(len(scores), -1), nan=-9)
    rows, columns = np.divmod(scores.argmax(axis=1), window.width)
    return np.column_stack([scores.max(axis=1), rows + window.row, columns + window.column])


def _planes(values: Array, valid: Array) -> Array:
    """One value or row for each valid pixel as float32 (bands, rows, columns), NaN elsewhere."""
    bands = values.reshape(len(values), -1).T
    if len(values) == valid.size:
        return np.ascontiguousarray(bands, np.float32).reshape(-1, *valid.shape)
    planes = np.full((len(bands), *valid.shape), np.nan, np.float32)
    planes[:, valid] = bands
    return planes
