"""The converged solver: exact least-squares steps for endmembers and abundances in turn.

The penalties are replaced at each step by upper bounds that touch them at the current point, so
the objective never rises. √a is bounded by its tangent and |d| by a parabola. An edge's d² is
bounded by the distances of its ends from their midpoint, which lets all pixels move at once.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from scipy.sparse import csr_matrix

from ...compiled.jit import kernel
from ...compiled.simd import WIDTH, fma, load, splat, sqrt, store, total
from ...progress import Progress
from ...values.arrays import Array
from ..base import Convergence, Factors, Maps
from ..numerics.activeset import ActiveSetSolver, regular_gram, solve_one, workspace
from ..numerics.graph import edges
from ..numerics.linalg import misfit, project, squared_residuals, weighted_sums, widened

ROOT_SOFTENING = 0.01  # √(a + this): the slope at zero is finite, so a material can return.
KINK_SOFTENING = 0.01  # |d| becomes √(d² + this²).


@dataclass(frozen=True, eq=False)
class Penalties:
    sparsity: float
    graph: csr_matrix  # Symmetric, with the smoothness already in its weights.
    absolute: bool = False
    sum_to_one: bool = True


def improve_abundances(
    gram: Array, dots: Array, abundances: Array, penalties: Penalties, anchors: Array | None = None
) -> tuple[Array, float]:
    """One step for all pixels, and the value of the penalties before it.

    With `anchors`, the graph leads to those fixed abundances instead of between the pixels.
    """
    improved, current = abundances.copy(), widened(abundances)
    value = _step(
        regular_gram(gram) if penalties.sum_to_one else gram,
        dots,
        current,
        current if anchors is None else widened(anchors),
        edges(penalties.graph),
        (float(penalties.sparsity), 0.5 if anchors is None else 1.0),
        (penalties.absolute, penalties.sum_to_one),
        improved,
    )
    return improved, value


@kernel
def _step(
    gram: Array,
    dots: Array,
    current: Array,
    others: Array,
    graph: tuple[Array, Array, Array],
    factors: tuple[float, float],
    flags: tuple[bool, bool],
    improved: Array,
) -> float:
    (starts, neighbours, weights), (sparsity, reach), (absolute, sum_to_one) = graph, factors, flags
    count, width = dots.shape[1], current.shape[1]
    work, members = workspace(count)
    local, linear = gram.copy(), np.empty(count)
    stiffness, pull = np.empty(width), np.empty(width)
    value, soft = 0.0, splat(KINK_SOFTENING)
    for n in range(dots.shape[0]):
        for lane in range(0, width, WIDTH):
            own = load(current, n * width + lane)
            stiff = towards = cost = splat(0.0)
            for edge in range(starts[n], starts[n + 1]):
                gap, weight = (
                    load(others, neighbours[edge] * width + lane) - own,
                    splat(weights[edge]),
                )
                if absolute:
                    size = sqrt(fma(gap, gap, soft * soft))
                    cost, weight = fma(weight, size - soft, cost), weight / size
                else:
                    cost = fma(weight * splat(0.5), gap * gap, cost)
                stiff, towards = stiff + weight, fma(weight, gap, towards)
            stiff = stiff / splat(reach)
            store(stiffness, lane, stiff)
            store(pull, lane, fma(stiff, own, towards))
            value += reach * total(cost)
        for j in range(count):
            root = np.sqrt(current[n, j] + ROOT_SOFTENING)
            value += sparsity * (root - np.sqrt(ROOT_SOFTENING))
            local[j, j] = gram[j, j] + stiffness[j]
            linear[j] = dots[n, j] + pull[j] - sparsity / (2 * root)
        solve_one(local, linear, sum_to_one, improved[n], work, members)
    return value


def settle_abundances(
    pixels: Array,
    endmembers: Array,
    penalties: Penalties,
    steps: int,
    progress: Progress,
    anchors: Array | None = None,
) -> Maps:
    """A fixed number of steps from least squares, so that no result depends on its block."""
    dots, energy = project(pixels, endmembers)
    gram = endmembers @ endmembers.T
    abundances = ActiveSetSolver(gram, penalties.sum_to_one, 0).solve(dots)
    for step in range(steps):
        progress.step(step / steps)
        abundances, _ = improve_abundances(gram, dots, abundances, penalties, anchors)
    squares = squared_residuals(gram, dots, energy, abundances)
    return {"abundances": abundances, "rmse": np.sqrt(squares / pixels.shape[1])}


def factorise(
    pixels: Array,
    endmembers: Array,
    penalties: Callable[[int], Penalties],
    limits: tuple[int, float],
    progress: Progress,
    hold: float = 0.0,
) -> Factors:
    """Alternate from a start. `penalties` takes the iteration; `limits` are (most, tolerance).

    `hold` ties the endmembers to their start, with the weight of that many pure pixels each.
    An infinite `hold` fixes them.
    """
    most, tolerance = limits
    start, history = endmembers, []
    dots, energy = project(pixels, endmembers)
    gram, rounding = endmembers @ endmembers.T, 1e-12 * energy.sum()
    abundances = ActiveSetSolver(gram, penalties(0).sum_to_one, len(pixels)).solve(dots)
    for iteration in range(most):
        progress.step(iteration / most)
        value = misfit(gram, dots, energy, abundances)
        if hold < np.inf:
            value += hold / 2 * np.sum((endmembers - start) ** 2)
        abundances, penalty = improve_abundances(gram, dots, abundances, penalties(iteration))
        history.append(float(value + penalty))
        if iteration and abs(history[-2] - history[-1]) <= tolerance * history[-1] + rounding:
            return Factors(endmembers, abundances, Convergence(len(history), True, history))
        if hold < np.inf:
            endmembers = _best_endmembers(pixels, abundances, endmembers, start, hold)
            dots, gram = project(pixels, endmembers)[0], endmembers @ endmembers.T
    return Factors(endmembers, abundances, Convergence(len(history), False, history))


def _best_endmembers(
    pixels: Array, abundances: Array, current: Array, start: Array, hold: float
) -> Array:
    stay = 1e-6  # Keeps an endmember that no pixel uses where it is.
    gram = abundances.T @ abundances + (hold + stay) * np.eye(len(start))
    dots = weighted_sums(abundances, pixels) + hold * start + stay * current
    return np.ascontiguousarray(ActiveSetSolver(gram, False, 0).solve(dots.T).T)
