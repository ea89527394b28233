"""The published rule of distributed LMS: a gradient step at each pixel, then the simplex.

In the paper's symbols, with pixels as columns and ρ from eq. 14:

    A = A * (Y @ S.T) / (A @ S @ S.T)                                        (23)
    pull[:, k] = Σ_j ρ[k, j] * sign(S[:, k] - S[:, j])                       (24; 20 without sign)
    S = onto_simplex(S + μ * (A.T @ (Y - A @ S) - η * pull - λ / 2 * (S + 0.01) ** -0.5))

Eq. 24 prints λ·S^(-1/2); λ/2 is the derivative of its objective, eq. 22.
"""

from __future__ import annotations

import numpy as np

from ...compiled.arguments import Matrix, Out, Vector
from ...compiled.jit import inner, kernel
from ...compiled.simd import WIDTH, fma, load, maximum, minimum, splat, sqrt, store
from ...progress import Progress
from ...values.arrays import Array
from ..base import Convergence, Factors
from ..linear.leastsquares import fcls
from ..numerics.graph import Edges, edges
from ..numerics.linalg import lifted, misfit, project, widened
from .alternating import ROOT_SOFTENING, Penalties
from .multiplicative import update_endmembers


def diffuse(
    pixels: Array,
    endmembers: Array,
    penalties: Penalties,
    step_size: float,
    limits: tuple[int, float],
    progress: Progress,
    fixed: bool,
) -> Factors:
    """Eq. 23 for the endmembers, then eq. 24 (or eq. 20, if not `absolute`) for the abundances."""
    most, tolerance = limits
    abundances, graph, history = fcls(pixels, endmembers), edges(penalties.graph), []
    endmembers = endmembers if fixed else lifted(endmembers)
    converged = False
    for iteration in range(most):
        progress.step(iteration / most)
        if not fixed:
            endmembers = update_endmembers(pixels, abundances, endmembers)
        if not fixed or iteration == 0:
            dots, energy = project(pixels, endmembers)
            gram, wide_dots = endmembers @ endmembers.T, widened(dots)
            step = min(step_size, 1 / np.linalg.eigvalsh(gram)[-1])  # Longer steps diverge.
        current, settings = widened(abundances), (float(step), float(penalties.sparsity))
        moved, absolute = np.empty(current.shape[1]), penalties.absolute
        _step(widened(gram), wide_dots, current, graph, settings, absolute, moved, abundances)
        history.append(misfit(gram, dots, energy, abundances))
        if converged := iteration > 0 and abs(history[-1] - history[-2]) < tolerance * history[-1]:
            break
    return Factors(endmembers, abundances, Convergence(len(history), converged, history))


@kernel
def _step(
    gram: Matrix,
    dots: Matrix,
    current: Matrix,
    graph: Edges,
    settings: tuple[float, float],
    absolute: bool,
    moved: Out[Vector],
    updated: Out[Matrix],
) -> None:
    (starts, neighbours, weights), (step, sparsity) = graph, settings
    (size, width), count = current.shape, len(gram)
    for n in range(size):
        for lane in range(0, width, WIDTH):
            own = load(current, n * width + lane)
            descent = load(dots, n * width + lane)
            descent = descent - splat(sparsity / 2) / sqrt(own + splat(ROOT_SOFTENING))
            for j in range(count):
                descent = fma(splat(-current[n, j]), load(gram, j * width + lane), descent)
            for edge in range(starts[n], starts[n + 1]):
                gap = load(current, neighbours[edge] * width + lane) - own
                if absolute:  # The sign; differences of rounding size count as none.
                    gap = maximum(minimum(gap * splat(1e9), splat(1.0)), splat(-1.0))
                descent = fma(splat(weights[edge]), gap, descent)
            store(moved, lane, fma(splat(step), descent, own))
        level = simplex_level(moved, count)
        for j in range(count):
            updated[n, j] = max(moved[j] - level, 0.0)


@inner
def simplex_level(values: Array, count: int) -> float:
    """The t at which max(values - t, 0) sums to one, by Michelot's iteration."""
    level, previous = -np.inf, -1
    while True:
        members, mass = 0, -1.0
        for j in range(count):
            above = values[j] > level
            members, mass = members + above, mass + above * values[j]
        if members == 0 or 0 <= previous <= members:
            return level
        level, previous = mass / members, members
