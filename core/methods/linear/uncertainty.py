"""How far fractions would move with other noise, or with other members of each class.

A parametric bootstrap: each pixel's modelled spectrum gets fresh noise as strong as its own
residual, and is unmixed again. Where a class has several members, each draw also leaves some of
them out. Every pixel gets the same draws, so no result depends on its block.
"""

from __future__ import annotations

from collections.abc import Callable
from functools import cached_property

import numpy as np

from ...values.arrays import Array
from ..numerics.linalg import principal_axes, project, row_dots
from .leastsquares import LeastSquares

DRAWS = 32
KEPT_SHARE, MOST_KEPT = 0.63, 12  # Of a class in one draw; a resample keeps that share.


class Spread:
    def __init__(self, solver: LeastSquares, classes: Array, seed: int) -> None:
        self.solver, self.classes, self.seed = solver, classes, seed
        self.sums = np.eye(classes.max() + 1)[classes].T

    @cached_property
    def draws(self) -> list[tuple[Array, Array, LeastSquares]]:
        """For each: unit noise as the endmembers see it, the members kept, and their solver."""
        rng, solver = np.random.default_rng(self.seed), self.solver
        # Mirrored, orthonormal draws have exactly the right mean and covariance.
        half, count = DRAWS // 2, len(self.classes)
        noise = rng.normal(size=(half, count))
        if count <= half:
            noise = np.linalg.qr(noise)[0] * np.sqrt(half)
        powers, axes = principal_axes(solver.gram)
        noise = np.vstack([noise, -noise]) * np.sqrt(powers) @ axes
        if len(self.sums) == count:
            return [(row, np.arange(count), solver) for row in noise]
        draws = []
        for row in noise:
            groups = [rng.permutation(np.flatnonzero(members)) for members in self.sums]
            kept = np.concatenate([g[: min(round(KEPT_SHARE * len(g)), MOST_KEPT)] for g in groups])
            draws.append((row, kept, solver.among(kept)))
        return draws

    def __call__(
        self,
        projection: tuple[Array, Array],
        solution: Array,
        finish: Callable[[Array], Array],
        admitted: Array | None = None,
    ) -> Array:
        """The RMS deviation of the draws from `solution`, for each class (n, classes).

        `finish` turns a solution into the abundances that are reported.
        """
        solver, bands = self.solver, self.solver.endmembers.shape[1]
        freedom = np.maximum(bands - np.count_nonzero(solution, axis=1), 1)
        sigma = (solver.rmse(*projection, solution) * np.sqrt(bands / freedom))[:, None]
        weights = solver.weights(solution, projection[0])
        modelled = project(weights, solver.gram)[0]
        energy = row_dots(weights, modelled) + bands * sigma[:, 0] ** 2

        reported = project(finish(solution), self.sums)[0]
        squares, drawn = np.zeros(reported.shape), np.zeros(solution.shape)
        for noise, kept, own in self.draws:
            drawn[:] = 0
            shift = 2 * sigma[:, 0] * project(weights, noise[None])[0][:, 0]
            drawn[:, kept] = own.solve(
                (modelled + sigma * noise)[:, kept], np.maximum(energy + shift, 0), admitted
            )
            squares += (project(finish(drawn), self.sums)[0] - reported) ** 2
        return np.sqrt(squares / DRAWS)
