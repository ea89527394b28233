"""What keeps the endmembers from wandering. The papers have neither term.

A wider simplex encloses more noise and makes all fractions more alike, so the papers' objectives
fall as it inflates. A price on its volume, ½·volume·log det(I + CCᵀ/softening) for the centred
endmembers C, stops that (Fu, Huang, Yang, Ma and Sidiropoulos, "Robust Volume Minimization-Based
Matrix Factorization for Remote Sensing and Document Clustering", 2016). Where materials vary, no
simplex is right, and an anchor ½·Σ hold·|endmember - start|² keeps them near their start.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...values.arrays import Array
from ..numerics.activeset import ActiveSetSolver

STAY = 1e-6  # Keeps an endmember that no pixel uses where it is.


class Restraint(NamedTuple):
    start: Array
    hold: Array  # For each endmember, in pure pixels. Infinite fixes all.
    volume: float = 0.0
    softening: float = 1.0  # Below this squared height, a flat simplex is not flattened further.

    @property
    def fixes(self) -> bool:
        return bool(np.isinf(self.hold).any())

    def cost(self, endmembers: Array) -> float:
        if self.fixes:
            return 0.0
        moved = np.sum((endmembers - self.start) ** 2, axis=1)
        return (
            float(self.hold @ moved + self.volume * np.linalg.slogdet(self._shape(endmembers))[1])
            / 2
        )

    def best(self, usage: Array, sums: Array, current: Array) -> Array:
        """The non-negative endmembers for abundances A, from AᵀA and Aᵀ·pixels.

        The log determinant is replaced by its tangent at `current`, which lies above it.
        """
        centring = np.eye(len(usage)) - 1 / len(usage)
        tangent = centring @ np.linalg.solve(self._shape(current), centring) / self.softening
        gram = usage + np.diag(self.hold + STAY) + self.volume * tangent
        dots = sums + self.hold[:, None] * self.start + STAY * current
        return np.ascontiguousarray(ActiveSetSolver(gram, False, 0).solve(dots.T).T)

    def _shape(self, endmembers: Array) -> Array:
        centred = endmembers - endmembers.mean(axis=0)
        return np.eye(len(centred)) + centred @ centred.T / self.softening
