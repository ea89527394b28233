"""The multiplicative update rules of Lee and Seung, as the factorisation papers extend them.

Reflectance can be slightly negative, which these rules do not foresee: a negative numerator is
taken as zero. On non-negative data they are the published rules exactly.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.sparse import csr_matrix

from ...progress import Progress
from ...values.arrays import Array
from ..base import Convergence, Factors
from ..numerics.graph import degrees
from ..numerics.linalg import lifted, matmul, misfit, project, weighted_sums

FLOOR = 1e-100  # Keeps a vanishing factor clear of zero and of slow subnormal numbers.
THRESHOLD, STILL_STEPS = 5e-4, 10


@dataclass(frozen=True, eq=False)
class Rule:
    sparsity: Callable[[int], float]  # λ at each iteration.
    graph: csr_matrix  # μ·W.
    sum_weight: float  # δ.

    @cached_property
    def degrees(self) -> Array:
        """μ·D, as a column."""
        return degrees(self.graph)[:, None]


def update_endmembers(pixels: Array, abundances: Array, endmembers: Array) -> Array:
    """A ← A ⊙ XSᵀ / ASSᵀ: eq. 11 of sparse GNMF, and eq. 23 of distributed LMS."""
    numerator = np.maximum(weighted_sums(abundances, pixels), 0)
    return endmembers * numerator / np.maximum(matmul(abundances.T, abundances) @ endmembers, FLOOR)


def update_abundances(S: Array, AX: Array, AA: Array, rule: Rule, iteration: int) -> Array:
    """Eq. 12 of sparse GNMF, with its misprints mended. Pixels are rows here.

    S ← S ⊙ (AᵀX + μSW) / (AᵀAS + (λ/2)·S^(-1/2) + μSD). The row of δ in A and X, which stands for
    the sum of one, adds δ² to their products.
    """
    above = AX + rule.sum_weight**2 + rule.graph @ S
    below = matmul(S, AA + rule.sum_weight**2) + rule.sparsity(iteration) / 2 / np.sqrt(S)
    below += rule.degrees * S + FLOOR
    return np.maximum(S * above / below, FLOOR)


def factorise_multiplicatively(
    pixels: Array,
    start: tuple[Array, Array],
    rule: Rule,
    limits: tuple[int, float],
    progress: Progress,
) -> Factors:
    """Algorithm 1 of Rajabi and Ghassemian, from (endmembers, abundances).

    It stops when |X - AS| is under their threshold, which noise prevents, or when that norm's
    relative change is within the tolerance.
    """
    most, tolerance = limits
    endmembers, abundances, history, converged = lifted(start[0]), lifted(start[1]), [], False
    for iteration in range(1, most + 1):
        progress.step(iteration / most)
        endmembers = update_endmembers(pixels, abundances, endmembers)
        (dots, energy), gram = project(pixels, endmembers), endmembers @ endmembers.T
        abundances = update_abundances(abundances, dots, gram, rule, iteration)
        history.append(float(np.sqrt(2 * misfit(gram, dots, energy, abundances))))
        changes = np.abs(np.diff(history[-STILL_STEPS - 1 :]))  # One may be a turning point.
        still = len(changes) == STILL_STEPS and changes.max() < tolerance * history[-1]
        if converged := history[-1] < THRESHOLD or still:
            break
    return Factors(endmembers, abundances, Convergence(len(history), converged, history))
