"""The multiplicative update rules of Lee and Seung, as the factorisation papers extend them.

In the symbols of sparse GNMF, with pixels as columns, and a row of δ under A and X in eq. 12:

    A = A * (X @ S.T) / (A @ S @ S.T)                                                  (11)
    λ = λ₀ * exp(-t / τ)                                                               (10)
    S = S * (A.T @ X + μ * S @ W) / (A.T @ A @ S + λ / 2 * S**-0.5 + μ * S @ D)        (12)

Eq. 12's misprints are mended here. RASU's L1/2-NMF is the same with μ = 0 and a constant λ.

Reflectance can be slightly negative, which these rules do not foresee: a negative numerator is
taken as zero. On non-negative data they are the published rules exactly.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from scipy.sparse import csr_matrix

from ...compiled.arguments import Matrix, Out
from ...compiled.jit import kernel
from ...compiled.simd import WIDTH, fma, load, maximum, splat, sqrt, store
from ...progress import Progress
from ...values.arrays import Array
from ..base import Convergence, Factors
from ..numerics.graph import Edges, edges
from ..numerics.linalg import lifted, matmul, misfit, project, weighted_sums, widened

FLOOR = 1e-100  # Keeps a vanishing factor clear of zero and of slow subnormal numbers.
THRESHOLD, STILL_STEPS = 5e-4, 10


@dataclass(frozen=True, eq=False)
class Rule:
    sparsity: Callable[[int], float]  # λ at each iteration.
    graph: csr_matrix  # μ·W.
    sum_weight: float  # δ.


def update_endmembers(pixels: Array, abundances: Array, endmembers: Array) -> Array:
    """Eq. 11, which is also eq. 23 of distributed LMS."""
    numerator = np.maximum(weighted_sums(abundances, pixels), 0)
    return endmembers * numerator / np.maximum(matmul(abundances.T, abundances) @ endmembers, FLOOR)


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
    (most, tolerance), graph = limits, edges(rule.graph)
    endmembers, abundances, history, converged = lifted(start[0]), lifted(start[1]), [], False
    for iteration in range(1, most + 1):
        progress.step(iteration / most)
        endmembers = update_endmembers(pixels, abundances, endmembers)
        (dots, energy), gram = project(pixels, endmembers), endmembers @ endmembers.T
        wide, shift = widened(abundances), rule.sum_weight**2  # δ's row adds δ² to the products.
        updated, sparsity = np.empty_like(wide), float(rule.sparsity(iteration))
        _update(widened(gram + shift), widened(dots + shift), wide, graph, sparsity, updated)
        abundances = np.ascontiguousarray(updated[:, : len(gram)])
        history.append(float(np.sqrt(2 * misfit(gram, dots, energy, abundances))))
        changes = np.abs(np.diff(history[-STILL_STEPS - 1 :]))  # One may be a turning point.
        still = len(changes) == STILL_STEPS and changes.max() < tolerance * history[-1]
        if converged := history[-1] < THRESHOLD or still:
            break
    return Factors(endmembers, abundances, Convergence(len(history), converged, history))


@kernel
def _update(
    gram: Matrix,
    dots: Matrix,
    abundances: Matrix,
    graph: Edges,
    sparsity: float,
    updated: Out[Matrix],
) -> None:
    """Eq. 12."""
    starts, neighbours, weights = graph
    size, width = abundances.shape
    floor = splat(FLOOR)
    for n in range(size):
        for lane in range(0, width, WIDTH):
            own = maximum(load(abundances, n * width + lane), floor)
            above, below = load(dots, n * width + lane), floor
            if sparsity > 0:
                below = splat(sparsity / 2) / sqrt(own)
            for j in range(len(gram)):
                below = fma(splat(abundances[n, j]), load(gram, j * width + lane), below)
            for edge in range(starts[n], starts[n + 1]):
                weight = splat(weights[edge])
                above = fma(weight, load(abundances, neighbours[edge] * width + lane), above)
                below = fma(weight, own, below)
            store(updated, n * width + lane, maximum(own * above / below, floor))
