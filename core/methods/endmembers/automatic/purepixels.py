"""Endmembers as averages of their purest pixels: the right answer where materials vary."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ....values.arrays import Array
from ...numerics.activeset import ActiveSetSolver
from ...numerics.linalg import TINY, group_sums, lengths, matmul, unit
from .cells import cell_labels

# Bright pixels have the surest shape, but a few glints or white roofs must not outvote the rest.
POWER, BRIGHTEST = 4, 1.3  # The latter is a multiple of the material's mean brightness.
SETTLED = 1e-4  # Radians that a spectrum may still move in one round.


class Purity(NamedTuple):
    """A pixel counts more and more as its share of one signal rises from `low` to `high`."""

    low: float
    high: float


PURE = Purity(0.81, 0.89)


class PurePixels:
    """`points` are pixels in a subspace, or cells that stand for `sizes` pixels each."""

    def __init__(self, points: Array, brightness: Array, sizes: Array) -> None:
        self.shapes, self.brightness, self.sizes = unit(points), brightness, sizes

    def settle(self, start: Array, rounds: int, purity: Purity = PURE) -> Array:
        """Move each shape to the mean of the points that owe it most of their signal."""
        shapes, shares = unit(start), None
        for _ in range(rounds):
            shares = self._shares(shapes, shares)
            votes, _ = self._votes(shares, purity)
            previous, shapes = shapes, unit(matmul(votes.T, self.shapes) + 1e-12 * shapes)
            if lengths(shapes - previous).max() < SETTLED:
                break
        return shapes

    def average(self, shapes: Array, rows: Array, fallback: Array) -> Array:
        """Each endmember from `rows` (one for each point), or `fallback` if no point is pure."""
        votes, brightness = self._votes(self._shares(unit(shapes)), PURE)
        used = np.flatnonzero(votes.any(axis=1))
        sums = matmul((votes[used] / self.brightness[used, None]).T, rows[used].astype(np.float64))
        return np.where(brightness[:, None] > TINY, unit(sums) * brightness[:, None], fallback)

    def splits(self, shapes: Array) -> Iterator[Array]:
        """For each shape, the set in which the two halves of its pure points stand for it."""
        votes, _ = self._votes(self._shares(shapes), PURE)
        for member, own in enumerate(votes.T):
            points, weights = self.shapes[own > 0], own[own > 0]
            if len(points) > 1 and (labels := cell_labels(points, weights, 2)).any():
                halves = group_sums(points * weights[:, None], labels, 2)
                yield np.vstack(
                    [np.delete(shapes, member, 0), halves[np.argsort(-lengths(halves)[:, 0])]]
                )

    def concentration(self, shapes: Array) -> Array:
        """How much of each material lies in pixels that it dominates."""
        shares = self._shares(shapes)
        return self.sizes @ (shares * (shares > 0.5)) / (self.sizes @ shares + TINY)

    def _shares(self, shapes: Array, near: Array | None = None) -> Array:
        solver = ActiveSetSolver(shapes @ shapes.T, False, len(self.shapes) / 8)
        return solver.solve(matmul(self.shapes, shapes.T), near)

    def _votes(self, shares: Array, purity: Purity) -> tuple[Array, Array]:
        """Each point's weight in each material (n, k), and each material's brightness."""
        owner, total = shares.argmax(axis=1), shares @ np.ones(shares.shape[1])
        rows, count = np.arange(len(shares)), shares.shape[1]
        pure = self.sizes * np.interp(shares[rows, owner] / (total + TINY), purity, (0, 1))
        mass = np.bincount(owner, pure, count)
        brightness = np.bincount(owner, pure * self.brightness, count) / (mass + TINY)
        relative = np.minimum(self.brightness / (brightness[owner] + TINY), BRIGHTEST)
        votes = np.zeros(shares.shape)
        votes[rows, owner] = pure * relative**POWER
        return votes, brightness
