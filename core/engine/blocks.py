"""Turns one block's maps into planes to write, thumbnails and statistics."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..io.grid import Window
from ..methods.base import Maps
from ..methods.numerics.linalg import TINY, project
from ..values.arrays import Array
from ..values.legend import Legend
from ..values.maps import BLEND, DOMINANT, Kind, MapSpec, first_of
from ..values.tally import Tally
from .tallying import as_planes, tally_of

PREVIEW_BANDS = 24


class Place(NamedTuple):
    value: float
    row: int
    column: int


class BlockOutcome(NamedTuple):
    """For each map, planes are (bands, rows, columns). An empty block has no maps."""

    pixels: int
    planes: dict[str, Array]
    thumbnails: dict[str, Array]
    tallies: dict[str, Tally]
    purest: Array | None = None  # For each material: its best score, and that row and column.
    worst: Place | None = None  # The patch with the largest residual.


@dataclass(frozen=True, eq=False)
class Finisher:
    specs: Mapping[str, MapSpec]  # Of all maps, by name.
    wanted: frozenset[str]  # The maps to write.
    step: int  # Thumbnails keep the pixels whose row and column are multiples of this.
    legend: Legend
    finds_purest: bool

    def __call__(self, maps: Maps, inside: Array, window: Window, outer: Window) -> BlockOutcome:
        """`maps` have a row for each pixel that is `inside`, which covers the `outer` window."""
        if not inside.any():
            return BlockOutcome(0, {}, {}, {})
        rows, columns = window.slices(outer)
        fractions = self._of_kind(Kind.FRACTIONS, maps)
        if fractions is not None:
            maps = {**maps, **self._derived(fractions)}
        planes = {
            name: as_planes(values, inside)[:, rows, columns] for name, values in maps.items()
        }
        step = self.step
        kept = np.s_[:PREVIEW_BANDS, -window.row % step :: step, -window.column % step :: step]
        return BlockOutcome(
            int(inside[rows, columns].sum()),
            {name: planes[name] for name in self.wanted & planes.keys()},
            {name: planes[name][kept].copy() for name in self.specs.keys() & planes.keys()},
            {name: self._tally(name, own) for name, own in planes.items()},
            self._purest(planes, window) if self.finds_purest else None,
            _worst_patch(self._of_kind(Kind.RESIDUAL, planes), window),
        )

    def legend_of(self, spec: MapSpec) -> Legend:
        return spec.legend or self.legend

    @cached_property
    def _colours(self) -> list[str]:
        return self.legend.colours

    def _of_kind(self, kind: Kind, maps: Maps) -> Array | None:
        spec = first_of(kind, self.specs.values())
        return maps.get(spec.name) if spec else None

    def _tally(self, name: str, planes: Array) -> Tally:
        spec = self.specs.get(name)
        if spec and spec.kind is Kind.LABELS:
            return Tally.of_labels(planes, len(self.legend_of(spec).names))
        return tally_of(planes)

    def _derived(self, abundances: Array) -> Maps:
        maps = {}
        if DOMINANT in self.specs:
            first = abundances.argmax(axis=1)
            largest = np.take_along_axis(abundances, first[:, None], axis=1)[:, 0]
            maps[DOMINANT] = np.where(largest > 0, first + 1, np.nan)
        if BLEND in self.specs:
            maps[BLEND] = blended(abundances, self._colours)
        return maps

    def _purest(self, planes: Maps, window: Window) -> Array | None:
        """Of equally pure pixels, the one that the model explains best."""
        fractions = self._of_kind(Kind.FRACTIONS, planes)
        if fractions is None:
            return None
        residual = self._of_kind(Kind.RESIDUAL, planes)
        scores = np.minimum(fractions, 1) - (0 if residual is None else residual)
        scores = np.nan_to_num(scores.reshape(len(scores), -1), nan=-9)
        rows, columns = np.divmod(scores.argmax(axis=1), window.width)
        return np.column_stack([scores.max(axis=1), rows + window.row, columns + window.column])


def blended(abundances: Array, colours: Sequence[str]) -> Array:
    """Red, green, blue and alpha (n, 4), from 0 to 255."""
    opaque = np.array([[*bytes.fromhex(colour[1:]), 255] for colour in colours]).T
    blend = project(np.maximum(abundances, 0), opaque)[0]
    return np.round(blend * (255 / (blend[:, 3:] + TINY)))


def _worst_patch(residual: Array | None, window: Window) -> Place | None:
    """By the least of 2×2 pixels, since one odd pixel is no material."""
    if residual is None or min(window.width, window.height) < 2:
        return None
    pairs = np.minimum(residual[0, 1:], residual[0, :-1])
    squares = np.minimum(pairs[:, 1:], pairs[:, :-1])
    squares[np.isnan(squares)] = 0
    row, column = divmod(int(squares.argmax()), squares.shape[1])
    return Place(float(squares[row, column]), window.row + row, window.column + column)
