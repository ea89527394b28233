"""Endmembers as averages of their purest pixels: the right answer where materials vary."""

from __future__ import annotations

import numpy as np

from ....values.arrays import Array
from ...numerics.activeset import ActiveSetSolver
from ...numerics.linalg import TINY, lengths, matmul, unit

# Bright pixels have the surest shape, but a few glints or white roofs must not outvote the rest.
POWER, BRIGHTEST = 4, 1.3  # The latter is a multiple of the material's mean brightness.
SETTLED = 1e-4  # Radians that a spectrum may still move in one round.


# A pixel counts more and more as its share of one signal rises between these.
PURE = 0.81, 0.89


class PurePixels:
    """`points` are pixels in a subspace, or cells that stand for `sizes` pixels each."""

    def __init__(self, points: Array, brightness: Array, sizes: Array) -> None:
        self.shapes, self.brightness, self.sizes = unit(points), brightness, sizes

    def settle(self, start: Array, rounds: int) -> Array:
        """Move each shape to the mean of the points that owe it most of their signal."""
        shapes, shares = unit(start), None
        for _ in range(rounds):
            shares = self._shares(shapes, shares)
            votes, _ = self._votes(shares)
            previous, shapes = shapes, unit(matmul(votes.T, self.shapes) + 1e-12 * shapes)
            if lengths(shapes - previous).max() < SETTLED:
                break
        return shapes

    def average(self, shapes: Array, rows: Array, fallback: Array) -> Array:
        """Each endmember from `rows` (one for each point), or `fallback` if no point is pure."""
        votes, brightness = self._votes(self._shares(unit(shapes)))
        used = np.flatnonzero(votes.any(axis=1))
        sums = matmul((votes[used] / self.brightness[used, None]).T, rows[used].astype(np.float64))
        return np.where(brightness[:, None] > TINY, unit(sums) * brightness[:, None], fallback)

    def _shares(self, shapes: Array, near: Array | None = None) -> Array:
        solver = ActiveSetSolver(shapes @ shapes.T, False, len(self.shapes) / 8)
        return solver.solve(matmul(self.shapes, shapes.T), near)

    def _votes(self, shares: Array) -> tuple[Array, Array]:
        """Each point's weight in each material (n, k), and each material's brightness."""
        owner, total = shares.argmax(axis=1), shares @ np.ones(shares.shape[1])
        rows, count = np.arange(len(shares)), shares.shape[1]
        pure = self.sizes * np.interp(shares[rows, owner] / (total + TINY), PURE, (0, 1))
        mass = np.bincount(owner, pure, count)
        brightness = np.bincount(owner, pure * self.brightness, count) / (mass + TINY)
        relative = np.minimum(self.brightness / (brightness[owner] + TINY), BRIGHTEST)
        votes = np.zeros(shares.shape)
        votes[rows, owner] = pure * relative**POWER
        return votes, brightness
