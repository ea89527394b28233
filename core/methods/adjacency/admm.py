"""ADMM with conjugate gradients for the paper's problem (6).

For given abundances X the best f is a kernel ridge regression. Putting it in leaves

    ½·rᵀ(I + K/λ)⁻¹r + μ·J(X),  r = S - RX,

which is the primal of the paper's eq. 13. ADMM splits X, which sums to one, from a copy Z that is
non-negative and carries J. Arrays here follow the paper: one column for each pixel.
"""

from __future__ import annotations

from abc import ABC, abstractmethod
from dataclasses import dataclass

import numpy as np
from scipy.linalg import helmert

from ...progress import Progress
from ...values.arrays import Array
from ..base import Convergence
from ..numerics.activeset import ActiveSetSolver
from ..numerics.linalg import TINY, lengths, matmul, principal_axes
from .kernels import Expansion

RELAXATION = 1.6
MOST_CG_STEPS = 20
PRECONDITIONER_RANK = 96
COHERENCE, NOISE_MARGIN = 150.0, 1.5
NOISE_DOUBT = 0.05


class Regulariser(ABC):
    """J and non-negativity. The penalty on X - Z is ½·ρ·|X - Z|² in the norm of `metric`."""

    metric: Array  # (M, M)
    rho: float  # A good first value.

    @abstractmethod
    def prox(self, target: Array, rho: float) -> Array: ...


class Tikhonov(Regulariser):
    """Eq. 9. Measuring X - Z in spectra makes similar endmembers no harder than distinct ones."""

    rho = 0.03

    def __init__(self, endmembers: Array, weight: float) -> None:
        gram = endmembers @ endmembers.T
        self.metric, self.weight = gram + (1e-8 * np.trace(gram) + TINY) * np.eye(len(gram)), weight

    def prox(self, target: Array, rho: float) -> Array:
        gram = self.metric + 2 * self.weight / rho * np.eye(len(target))
        return ActiveSetSolver(gram, True, target.shape[1]).solve(target.T @ self.metric).T


class GroupLasso(Regulariser):
    """Eq. 8, by eq. 15."""

    def __init__(self, count: int, weight: float) -> None:
        self.metric, self.weight, self.rho = np.eye(count), weight, weight + 1e-6

    def prox(self, target: Array, rho: float) -> Array:
        positive = np.maximum(target, 0)
        return positive * np.maximum(1 - self.weight / rho / lengths(positive), 0)


@dataclass(eq=False)
class Admm:
    """The solver's state. `solve` continues from where it stands, so λ can be refined."""

    spectra: Array  # S (bands, n).
    endmembers: Array  # Rᵀ (M, bands).
    expansion: Expansion
    regulariser: Regulariser
    abundances: Array  # Z (M, n).
    fixed_rho: float | None = None

    def __post_init__(self) -> None:
        count = len(self.endmembers)
        # X = 1/M + basis·U sums to one for any U, in whose terms the metric is the identity
        # and RᵀR is diagonal.
        zero_sum = helmert(count).T if count > 1 else np.zeros((1, 0))
        whitening = np.linalg.inv(
            np.linalg.cholesky(zero_sum.T @ self.regulariser.metric @ zero_sum)
        )
        directions = whitening @ zero_sum.T @ self.endmembers
        self.curvatures, axes = np.linalg.eigh(directions @ directions.T)
        self.basis = zero_sum @ whitening.T @ axes
        self.active = self.curvatures > 1e-12 * self.curvatures.max(initial=0)
        self.directions = self.basis[:, self.active].T @ self.endmembers
        self.to_unknowns = self.basis.T @ self.regulariser.metric
        self.rho = self.fixed_rho or self.regulariser.rho
        self.dual: Array = np.zeros(self.abundances.shape)  # Scaled by 1/ρ.
        self.unknowns = self.to_unknowns[self.active] @ (self.abundances - 1 / count)

    @property
    def residual(self) -> Array:
        """S - RZ, of which f explains a part."""
        return self.spectra - self.endmembers.T @ self.abundances

    def solve(self, ridge: float, limits: tuple[int, float], progress: Progress) -> Convergence:
        """Iterate until the primal and dual residuals, as RMS per pixel, are in tolerance."""
        (most, tolerance), count = limits, len(self.endmembers)
        step = _LinearStep(self, self.expansion.powers / (self.expansion.powers + ridge))
        history: list[float] = []
        for iteration in range(most):
            progress.step(iteration / most)
            nearest = matmul(self.to_unknowns, self.abundances - self.dual - 1 / count)
            nearest[self.active] = step.solve(nearest[self.active], self.rho)
            free = 1 / count + matmul(self.basis, nearest)
            target = RELAXATION * free + (1 - RELAXATION) * self.abundances + self.dual
            previous, self.abundances = self.abundances, self.regulariser.prox(target, self.rho)
            self.dual = target - self.abundances

            scale = np.sqrt(free.shape[1])
            primal = np.linalg.norm(free - self.abundances) / scale
            dual = np.linalg.norm(self.abundances - previous) / scale
            history.append(float(max(primal, dual)))
            if history[-1] < tolerance:
                return Convergence(len(history), True, history)
            if (
                self.fixed_rho is None
                and iteration % 10 == 9
                and not 0.2 < primal / (dual + TINY) < 5
            ):
                factor = 2.0 if primal > dual else 0.5  # Keep the two residuals in balance.
                self.rho, self.dual = self.rho * factor, self.dual / factor
        return Convergence(most, False, history)


class _LinearStep:
    """The {X, f} step, by conjugate gradients from the previous solution.

    The preconditioner solves the same system exactly for a kernel that all bands share.
    """

    def __init__(self, admm: Admm, gains: Array) -> None:
        self.admm, self.gains = admm, gains
        self.curvatures = admm.curvatures[admm.active, None]
        centred = admm.spectra - admm.endmembers.mean(axis=0)[:, None]
        self.data = admm.directions @ admm.expansion.filtered(centred, gains)
        self.curved = self._curve(admm.unknowns)

        common = admm.expansion.common_part(gains)
        if common.shape[1] <= len(common):
            shares, vectors = principal_axes(common.T @ common)
        else:
            shares, axes = principal_axes(matmul(common, common.T))
            vectors = (
                axes[:PRECONDITIONER_RANK]
                @ common
                / np.sqrt(shares[:PRECONDITIONER_RANK, None] + 1e-12)
            )
        self.vectors = vectors[:PRECONDITIONER_RANK]
        self.kept = np.clip(1 - shares[:PRECONDITIONER_RANK], 0, 1)

    def solve(self, nearest: Array, rho: float) -> Array:
        unknowns = self.admm.unknowns
        plain = 1 / (self.curvatures + rho)
        extra = 1 / (self.curvatures * self.kept + rho) - plain
        left = self.data + rho * (nearest - unknowns) - self.curved
        direction, before, goal = np.zeros(left.shape), 1.0, None
        for _ in range(MOST_CG_STEPS):
            guess = plain * left + matmul(extra * matmul(left, self.vectors.T), self.vectors)
            size = np.vdot(left, guess)
            goal = goal or 0.05 * size + TINY  # The residual shrinks as ADMM converges.
            if size <= goal:
                break
            direction, before = guess + size / before * direction, size
            curved = self._curve(direction)
            length = size / np.vdot(direction, curved + rho * direction)
            unknowns += length * direction
            self.curved += length * curved
            left -= length * (curved + rho * direction)
        return unknowns

    def _curve(self, unknowns: Array) -> Array:
        directions = self.admm.directions
        filtered = self.admm.expansion.filtered(matmul(directions.T, unknowns), self.gains)
        return matmul(directions, filtered)


def likely_ridge(expansion: Expansion, residual: Array, noise: float) -> float:
    """The λ under which the residual is most likely, as f with covariance σ²K/λ plus noise σ².

    What f leaves beyond the white `noise` is variability, which is smooth in space: f would copy
    it from the neighbours, and the fractions with it. So λ is kept above its total.
    """
    squares, powers = expansion.coordinates(residual) ** 2, expansion.powers
    energy, size = np.vdot(residual, residual), residual.shape[1]
    ridges = size * np.logspace(-9, 3, 49)
    left = np.array([energy - np.sum(squares * powers / (powers + ridge)) for ridge in ridges])
    left = np.maximum(left, 1e-12 * energy + TINY) / residual.size
    costs = residual.size * np.log(left) + [np.log1p(powers / ridge).sum() for ridge in ridges]
    best = int(costs.argmin())
    return float(max(ridges[best], COHERENCE * size * (left[best] - NOISE_MARGIN * noise)))


def explained_share(expansion: Expansion, residual: Array, noise: float) -> float:
    """How much of the residual above the white `noise` the most likely f explains."""
    gains = expansion.powers / (expansion.powers + likely_ridge(expansion, residual, np.inf))
    explained = np.sum(expansion.coordinates(residual) ** 2 * gains * (2 - gains))
    spare = (residual.size - 2 * gains.sum()) * noise * (1 + NOISE_DOUBT)
    left = max(np.vdot(residual, residual) - explained - spare, 0)
    return float(explained / (explained + left + TINY)) * (explained > 3 * gains.sum() * noise)
