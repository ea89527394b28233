"""Endmembers as averages of their purest pixels: the right answer where materials vary."""

from __future__ import annotations

import numpy as np

from ....values.arrays import Array
from ...numerics.activeset import ActiveSetSolver
from ...numerics.linalg import TINY, group_sums, lengths, matmul, row_dots, unit

PURE_SHARE = 0.85
MAX_ROUNDS = 20
SETTLED = 2e-4  # Radians that a spectrum may still move in one round.


class PurePixels:
    """Moves each endmember to the mean of the pixels that owe it most of their signal.

    `scores` and `start` are the pixels and the endmembers in a subspace.
    """

    def __init__(self, scores: Array, start: Array) -> None:
        self.brightness = lengths(scores)[:, 0]
        # Bright pixels have the surest shape, but a few glints must not outvote the rest.
        capped = np.minimum(self.brightness, np.percentile(self.brightness, 99))
        self.weights = capped**3 / self.brightness
        shapes = unit(start)
        for _ in range(MAX_ROUNDS):
            dots = matmul(scores, shapes.T)
            shares = ActiveSetSolver(shapes @ shapes.T, False, len(scores)).solve(dots)
            totals = shares.sum(axis=1, keepdims=True)
            self.pure, self.owners = np.nonzero(shares > PURE_SHARE * totals + TINY)
            previous, shapes = shapes, unit(self.average(scores, shapes))
            if lengths(shapes - previous).max() < SETTLED:
                break
        self.loss = float(np.sum(self.brightness**2 - row_dots(shares, dots)))

    def average(self, rows: Array, fallback: Array) -> Array:
        """Each endmember from `rows` (one per pixel), or from `fallback` if no pixel is pure."""
        count = len(fallback)
        members = np.bincount(self.owners, minlength=count)[:, None]
        sums = group_sums(rows[self.pure] * self.weights[self.pure, None], self.owners, count)
        brightness = np.bincount(self.owners, self.brightness[self.pure], count)[:, None]
        return np.where(members > 0, unit(sums) * brightness / np.maximum(members, 1), fallback)
