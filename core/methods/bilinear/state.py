"""The unknowns of the converged bilinear solver, and the prior that is learnt with them."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...progress import LOGGED, Progress
from ...text import tr
from ...values.arrays import Array
from ..numerics.linalg import project, thinned
from .basis import BilinearBasis
from .newton import scratch_for, solve_pixels
from .prior import Prior, estimate_prior

LEAST_WEIGHT, MOST_WEIGHT = 1e-9, 1e6
PRIOR_PIXELS = 2048


def learn_prior(basis: BilinearBasis, pixels: Array, shrinkage: float, progress: Progress) -> Prior:
    """Estimate the prior and the fractions in turn. `shrinkage` multiplies the prior's weight."""
    if shrinkage == 0:
        return Prior(0.5, 0.0)
    pixels = thinned(pixels, min(PRIOR_PIXELS, 8 * basis.chunk)).astype(np.float64)
    dots = project(pixels, basis.spectra)[0]
    prior = estimate_prior(basis, pixels, basis.linear_abundances(dots))

    for turn in range(2):
        state = BilinearState(basis, prior, dots)
        state.improve((10, 1e-3), progress=progress.stage(turn / 2, (turn + 1) / 2))
        prior = estimate_prior(basis, pixels, state.abundances)
    if prior.is_linear:
        progress.info(tr("No interaction rises above the noise, so the fractions are linear."))
    else:
        progress.info(tr("Mean interaction coefficient: {mean:.2f}.", mean=prior.mean))
    return Prior(prior.mean, prior.weight * shrinkage)


@dataclass(eq=False)
class BilinearState:
    """The unknowns of some pixels. `improve` changes them in place."""

    basis: BilinearBasis
    prior: Prior
    dots: Array  # Of the pixels with `basis.spectra`.

    def __post_init__(self) -> None:
        self.abundances = self.basis.linear_abundances(self.dots)
        self.coefficients = np.full((len(self.dots), len(self.basis.first)), self.prior.mean)

    @property
    def interactions(self) -> Array:
        return self.coefficients * self.basis.ceilings(self.abundances)

    @property
    def weight(self) -> float:
        return float(np.clip(self.prior.weight, LEAST_WEIGHT, MOST_WEIGHT))

    @property
    def penalty(self) -> float:
        return float(self.weight / 2 * np.sum((self.coefficients - self.prior.mean) ** 2))

    def improve(
        self,
        limits: tuple[int, float],
        springs: tuple[Array, Array] | None = None,
        progress: Progress = LOGGED,
    ) -> Array:
        """Step until fractions move less than the tolerance. Gives each pixel's number of steps,
        which is one more than the limit where that was not reached.

        `springs` (stiffness, pull) add ½·stiffness·|a|² - pull·a to each pixel's objective.
        """
        size, count = self.abundances.shape
        if self.prior.is_linear and springs is None:
            return np.ones(size, np.int64)
        stiffness, pull = springs or (np.zeros(size), np.zeros((size, count)))
        pairs = np.full((count, count), -1)  # Each pair's number, if it interacts.
        if not self.prior.is_linear:
            first, second = self.basis.first, self.basis.second
            pairs[first, second] = pairs[second, first] = np.arange(len(first))
        prior, limits = (float(self.prior.mean), self.weight), (int(limits[0]), float(limits[1]))
        dots, steps = self.dots.copy(), np.zeros(size, np.int64)
        dots[:, :count] += pull
        for start in range(0, size, self.basis.chunk):
            progress.step(start / size)
            rows = slice(start, start + self.basis.chunk)
            unknowns = self.abundances[rows], self.coefficients[rows]
            solve_pixels(
                self.basis.gram,
                pairs,
                dots[rows],
                stiffness[rows],
                prior,
                limits,
                scratch_for(self.basis.gram, count),
                unknowns,
                steps[rows],
            )
        return steps
