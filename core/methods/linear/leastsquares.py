"""Abundances for known endmembers under the linear mixing model.

The four constraint sets are those of Heinz and Chang, "Fully Constrained Least Squares Linear
Spectral Mixture Analysis Method for Material Quantification in Hyperspectral Imagery" (2001).
"""

from __future__ import annotations

import numpy as np

from ...compiled.arguments import Matrix, Out
from ...compiled.jit import kernel
from ...errors import HyperUnmixError
from ...settings.common import BRIGHTNESS
from ...settings.methods import CONSTRAINTS
from ...text import tr
from ...values.arrays import Array
from ..numerics.activeset import ActiveSetSolver, regular_gram
from ..numerics.linalg import TINY, lengths, project, squared_residuals, unit

FREE_LIGHT = ("scale", "area")
SHADE_LENGTH = 1e-3  # An endmember this much darker than the brightest has no usable shape.


class LeastSquares:
    """Endmembers, constraints and a brightness mode, ready to unmix any pixels."""

    def __init__(
        self,
        endmembers: Array,
        method: str = "fcls",
        brightness: str = "keep",
        expected_pixels: float = np.inf,
    ) -> None:
        method = CONSTRAINTS.checked("METHOD", method)
        brightness = BRIGHTNESS.checked("BRIGHTNESS", brightness)
        endmembers = np.asarray(endmembers, np.float64)
        if brightness != "keep" and is_shade(endmembers).any():
            raise HyperUnmixError(
                tr(
                    "Endmember {number} is almost zero, so it has no shape to brighten or "
                    "normalise; remove it, or set BRIGHTNESS=keep.",
                    number=is_shade(endmembers).argmax() + 1,
                )
            )
        self.method, self.brightness = method, brightness
        self.endmembers = unit(endmembers) if brightness == "normalize" else endmembers
        self.gram = self.endmembers @ self.endmembers.T
        self.non_negative = method in ("fcls", "nnls")
        self.sum_to_one = method in ("fcls", "scls") and brightness not in FREE_LIGHT
        self.solver: ActiveSetSolver | UnboundedSolver
        if self.non_negative:
            self.solver = ActiveSetSolver(self.gram, self.sum_to_one, expected_pixels)
        else:
            self.solver = UnboundedSolver(self.gram, self.sum_to_one)

    def abundances(self, pixels: Array) -> Array:
        return self.solve(*project(pixels, self.endmembers))

    def unmix(self, pixels: Array) -> tuple[Array, Array]:
        """Abundances (n, k) and each pixel's root-mean-square residual (n), in reflectance."""
        dots, energy = project(pixels, self.endmembers)
        abundances = self.solve(dots, energy)
        return abundances, self.rmse(dots, energy, abundances)

    def rmse(self, dots: Array, energy: Array, abundances: Array) -> Array:
        squares = squared_residuals(self.gram, dots, energy, self.weights(abundances, dots))
        return np.sqrt(squares / self.endmembers.shape[1])

    def reconstruct(self, pixels: Array, abundances: Array) -> Array:
        """The modelled spectra (n, bands), at each pixel's own brightness where that is free."""
        return self.weights(abundances, project(pixels, self.endmembers)[0]) @ self.endmembers

    def among(self, kept: Array) -> LeastSquares:
        """The same for some of the endmembers, and for few pixels."""
        return LeastSquares(self.endmembers[kept], self.method, self.brightness, 0)

    def solve(self, dots: Array, energy: Array, admitted: Array | None = None) -> Array:
        """Abundances from what `project` gives. `admitted` is for `AreaFractions`."""
        if self.brightness == "normalize":
            dots = dots / np.maximum(np.sqrt(energy), TINY)[:, None]
        abundances = self.solver.solve(dots)
        if self.brightness in FREE_LIGHT:
            total = abundances.sum(axis=1)
            dark = total <= TINY  # No positive brightness fits, so there is nothing to divide by.
            abundances /= np.where(dark, 1, total)[:, None]
            if dark.any():
                abundances[dark] = ActiveSetSolver(self.gram, True, 0).solve(dots[dark])
        return abundances

    def weights(self, abundances: Array, dots: Array) -> Array:
        """Each endmember's coefficient in the modelled spectrum."""
        if self.brightness == "keep":
            return abundances
        weights = project(abundances, self.gram)[0]
        _fit_light(abundances, dots, weights)
        return weights


@kernel
def _fit_light(abundances: Matrix, dots: Matrix, weights: Out[Matrix]) -> None:
    """`weights` come as abundances @ gram, and become the abundances times their best gain."""
    for n in range(len(dots)):
        power = along = 0.0
        for k in range(dots.shape[1]):
            power += abundances[n, k] * weights[n, k]
            along += abundances[n, k] * dots[n, k]
        gain = max(along, 0.0) / max(power, TINY)
        for k in range(dots.shape[1]):
            weights[n, k] = gain * abundances[n, k]


class UnboundedSolver:
    """Least squares without x ≥ 0. Dependent endmembers get the solution of least length."""

    def __init__(self, gram: Array, sum_to_one: bool) -> None:
        self.map = np.linalg.pinv(regular_gram(gram) if sum_to_one else gram, 1e-13, hermitian=True)
        self.offset = np.zeros(len(gram))
        if sum_to_one:
            spread = self.map.sum(axis=1)
            self.offset = spread / spread.sum()
            self.map = self.map - np.outer(self.offset, spread)

    def solve(self, dots: Array, start: Array | None = None) -> Array:
        """It needs no start."""
        return project(dots, self.map)[0] + self.offset


def is_shade(endmembers: Array) -> Array:
    """Which endmembers are almost zero beside the brightest."""
    size = lengths(endmembers)[:, 0]
    return size <= max(SHADE_LENGTH * size.max(), TINY)


def fcls(pixels: Array, endmembers: Array, brightness: str = "keep") -> Array:
    """Fully constrained abundances in one call."""
    return LeastSquares(endmembers, "fcls", brightness, len(pixels)).abundances(pixels)
