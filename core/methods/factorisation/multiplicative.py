"""The multiplicative update rules of Lee and Seung, as the factorisation papers extend them.

Reflectance can be slightly negative, which these rules do not foresee: a negative numerator is
taken as zero. On non-negative data they are the published rules exactly.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from scipy.sparse import csr_matrix

from ...compiled.jit import kernel
from ...compiled.simd import WIDTH, fma, load, maximum, splat, sqrt, store
from ...progress import Progress
from ...values.arrays import Array
from ..base import Convergence, Factors
from ..numerics.graph import edges
from ..numerics.linalg import lifted, misfit, project, weighted_sums, widened

FLOOR = 1e-100  # Keeps a vanishing factor clear of zero and of slow subnormal numbers.


@dataclass(frozen=True, eq=False)
class Rule:
    sparsity: Callable[[int], float]  # λ at each iteration.
    graph: csr_matrix  # μ·W.
    sum_weight: float  # δ.


def update_endmembers(pixels: Array, abundances: Array, endmembers: Array) -> Array:
    """A ← A ⊙ XSᵀ / ASSᵀ."""
    numerator = np.maximum(weighted_sums(abundances, pixels), 0)
    return endmembers * numerator / np.maximum(abundances.T @ abundances @ endmembers, FLOOR)


def factorise_multiplicatively(
    pixels: Array,
    start: tuple[Array, Array],
    rule: Rule,
    limits: tuple[int, float],
    progress: Progress,
) -> Factors:
    """Algorithm 1 of Rajabi and Ghassemian, from (endmembers, abundances).

    It stops when |X - AS| is under the threshold, which noise prevents, or stands still.
    """
    most, threshold = limits
    endmembers, abundances = lifted(start[0]), lifted(start[1])
    graph, history = edges(rule.graph), []
    converged = False
    for iteration in range(1, most + 1):
        progress.step(iteration / most)
        endmembers = update_endmembers(pixels, abundances, endmembers)
        dots, energy = project(pixels, endmembers)
        gram, shift = endmembers @ endmembers.T, rule.sum_weight**2  # δ's row adds δ² to products.
        wide = widened(abundances)
        updated = np.empty_like(wide)
        sparsity = float(rule.sparsity(iteration))
        _update(widened(gram + shift), widened(dots + shift), wide, graph, sparsity, updated)
        abundances = np.ascontiguousarray(updated[:, : len(gram)])
        history.append(float(np.sqrt(2 * misfit(gram, dots, energy, abundances))))
        still = iteration > 1 and abs(history[-1] - history[-2]) < 1e-9 * history[-1]
        if converged := history[-1] < threshold or still:
            break
    return Factors(endmembers, abundances, Convergence(len(history), converged, history))


@kernel
def _update(
    gram: Array,
    dots: Array,
    abundances: Array,
    graph: tuple[Array, Array, Array],
    sparsity: float,
    updated: Array,
) -> None:
    """S ← S ⊙ (AᵀX + μSW) / (AᵀAS + (λ/2)·S^(-1/2) + μSD): eq. 12 with its misprints mended."""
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
