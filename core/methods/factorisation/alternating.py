"""The converged solver: exact least-squares steps for endmembers and abundances in turn.

The penalties are replaced at each step by upper bounds that touch them at the current point: √a by
its tangent and |d| by a parabola. Pixels move one after another. Each step starts beyond the last
one's end, and is taken back if that raises the objective.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from scipy.sparse import csr_matrix

from ...compiled.arguments import Matrix, Out
from ...compiled.jit import kernel
from ...compiled.simd import WIDTH, fma, load, splat, sqrt, store, total
from ...progress import Progress
from ...values.arrays import Array
from ..base import Convergence, Factors, Maps
from ..numerics.activeset import ActiveSetSolver, Workspace, regular_gram, solve_one, workspace
from ..numerics.graph import Edges, edges
from ..numerics.linalg import (
    matmul,
    misfit,
    project,
    squared_residuals,
    summing_to_one,
    weighted_sums,
    widened,
)
from .restraint import Restraint

ROOT_SOFTENING = 0.01  # √(a + this): the slope at zero is finite, so a material can return.
KINK_SOFTENING = 0.01  # |d| becomes √(d² + this²).
MOST_MOMENTUM, CALM_STEPS = 0.9, 3


@dataclass(frozen=True, eq=False)
class Penalties:
    sparsity: float
    graph: csr_matrix  # Symmetric, with the smoothness already in its weights.
    absolute: bool = False
    sum_to_one: bool = True


def improve_abundances(
    gram: Array, dots: Array, abundances: Array, penalties: Penalties, anchors: Array | None = None
) -> tuple[Array, float]:
    """One step for all pixels, and the value of the penalties after it.

    With `anchors`, the graph leads to those fixed abundances instead of between the pixels.
    """
    improved = widened(abundances)
    gram = regular_gram(gram) if penalties.sum_to_one else gram
    value = _sweep(
        gram,
        dots,
        improved if anchors is None else widened(anchors),
        edges(penalties.graph),
        float(penalties.sparsity),
        (penalties.absolute, penalties.sum_to_one),
        (workspace(len(gram)), np.array(gram, order="C"), np.empty((4, improved.shape[1]))),
        improved,
    )
    return np.ascontiguousarray(improved[:, : len(gram)]), value


@kernel
def _sweep(
    gram: Matrix,
    dots: Matrix,
    others: Matrix,
    graph: Edges,
    sparsity: float,
    flags: tuple[bool, bool],
    scratch: tuple[Workspace, Out[Matrix], Out[Matrix]],
    abundances: Out[Matrix],
) -> float:
    (starts, neighbours, weights), (absolute, sum_to_one) = graph, flags
    count, width = dots.shape[1], abundances.shape[1]
    (work, members), local, vectors = scratch
    linear, own, stiffness, pull = vectors[0], vectors[1][:count], vectors[2], vectors[3]
    value, soft = 0.0, splat(KINK_SOFTENING)
    for n in range(dots.shape[0]):
        for lane in range(0, width, WIDTH):
            before, stiff, towards = load(abundances, n * width + lane), splat(0.0), splat(0.0)
            for edge in range(starts[n], starts[n + 1]):
                other, weight = load(others, neighbours[edge] * width + lane), splat(weights[edge])
                if absolute:
                    weight = weight / sqrt(fma(other - before, other - before, soft * soft))
                stiff, towards = stiff + weight, fma(weight, other, towards)
            store(stiffness, lane, stiff)
            store(pull, lane, towards)
        for j in range(count):
            own[j], local[j, j] = abundances[n, j], gram[j, j] + stiffness[j]
            linear[j] = dots[n, j] + pull[j] - sparsity / (2 * np.sqrt(own[j] + ROOT_SOFTENING))
        solve_one(local, linear, sum_to_one, own, work, members)
        for j in range(count):
            abundances[n, j] = own[j]
            value += sparsity * (np.sqrt(own[j] + ROOT_SOFTENING) - np.sqrt(ROOT_SOFTENING))
        for lane in range(0, width, WIDTH):
            after, cost = load(abundances, n * width + lane), splat(0.0)
            for edge in range(starts[n], starts[n + 1]):
                if neighbours[edge] < n:  # Both ends have moved.
                    gap = load(others, neighbours[edge] * width + lane) - after
                    size = (
                        sqrt(fma(gap, gap, soft * soft)) - soft
                        if absolute
                        else splat(0.5) * gap * gap
                    )
                    cost = fma(splat(weights[edge]), size, cost)
            value += total(cost)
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
    restraint: Restraint,
    penalties: Callable[[int], Penalties],
    limits: tuple[int, float],
    progress: Progress,
) -> Factors:
    """Alternate from the restraint's start. `penalties` takes the iteration.

    `limits` are the most iterations, and the relative change of the objective that counts as none.
    """
    (most, tolerance), summed = limits, penalties(0).sum_to_one
    endmembers = ahead = restraint.start
    dots, energy = project(pixels, endmembers)
    abundances = guess = ActiveSetSolver(endmembers @ endmembers.T, summed, len(pixels)).solve(dots)
    history: list[float] = []
    momentum, calm, rounding = 0.0, 0, 1e-12 * energy.sum()
    for iteration in range(most):
        progress.step(iteration / most)
        moved, value = improve_abundances(ahead @ ahead.T, dots, guess, penalties(iteration))
        if restraint.fixes:
            fitted, value = ahead, value + misfit(ahead @ ahead.T, dots, energy, moved)
        else:
            usage, sums = matmul(moved.T, moved), weighted_sums(moved, pixels)
            fitted = restraint.best(usage, sums, ahead)
            squares = energy.sum() + np.vdot(fitted, usage @ fitted - 2 * sums)
            value += max(squares, 0) / 2 + restraint.cost(fitted)
        if momentum and value > history[-1]:
            momentum, ahead, guess = 0.0, endmembers, abundances
            history.append(history[-1])
        else:
            calm = (
                calm + 1
                if history and abs(history[-1] - value) <= tolerance * value + rounding
                else 0
            )
            momentum = min(momentum + 0.1, MOST_MOMENTUM) * bool(history)
            ahead, guess = fitted + momentum * (fitted - endmembers), moved
            if restraint.fixes and summed:
                guess = summing_to_one(np.maximum(moved + momentum * (moved - abundances), 0))
            endmembers, abundances = fitted, moved
            history.append(float(value))
        if calm == CALM_STEPS:
            break
        if not restraint.fixes:
            dots = project(pixels, ahead)[0]
    return Factors(endmembers, abundances, Convergence(len(history), calm == CALM_STEPS, history))
