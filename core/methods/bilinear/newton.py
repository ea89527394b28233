"""The converged bilinear solver: Gauss-Newton steps on each pixel's fractions and coefficients.

Products of spectra resemble the spectra, so updating one set at a time crawls. Each step here
solves for both at once, exactly, under all bounds. Only the materials in a pixel, and the best one
outside it, take part, so the cost follows the pixel's complexity and not the number of endmembers.
"""

from __future__ import annotations

import numpy as np

from ...compiled.arguments import IndexTable, Indices, Matrix, Out, Vector
from ...compiled.jit import inner, kernel
from ...values.arrays import Array
from ..numerics.activeset import Workspace, extend_factor, workspace

_Scratch = tuple[
    Workspace, Out[Indices], Out[IndexTable], Out[Matrix], Out[Matrix], Out[Matrix], Out[Matrix]
]


def scratch_for(gram: Array, count: int) -> _Scratch:
    most = len(gram)
    working_set = np.empty(most, np.int64), np.empty((most, 2), np.int64)
    matrices = np.array(gram, order="C"), np.empty((most, count)), np.empty((most, most))
    return workspace(most), *working_set, np.empty((5, most)), *matrices


@kernel
def solve_pixels(
    gram: Matrix,
    pairs: IndexTable,
    dots: Matrix,
    stiffness: Vector,
    prior: tuple[float, float],
    limits: tuple[int, float],
    scratch: _Scratch,
    unknowns: tuple[Out[Matrix], Out[Matrix]],
    steps: Out[Indices],
) -> None:
    # The working set: `terms` indexes the basis, materials first; `ends` are each pair's materials.
    (work, members), terms, ends, vectors, spring_gram, mixed, hessian = scratch
    x, target, trial, slope, weights = vectors[0], vectors[1], vectors[2], vectors[3], vectors[4]
    count = len(pairs)
    for n in range(len(dots)):
        a, gamma, b = unknowns[0][n], unknowns[1][n], dots[n]
        for j in range(count):
            spring_gram[j, j] = gram[j, j] + stiffness[n]
        steps[n] = limits[0] + 1
        for step in range(limits[0]):
            sizes = _working_set(pairs, a, gamma, -1, terms, ends, x)
            _objective(spring_gram, b, prior, sizes, terms, ends, x, weights)
            entering = _best_outsider(spring_gram, pairs, b, a, gamma, sizes, terms, weights)
            sizes = _working_set(pairs, a, gamma, entering, terms, ends, x)
            before = _objective(spring_gram, b, prior, sizes, terms, ends, x, weights)
            _linearise(spring_gram, b, prior, sizes, terms, ends, x, weights, mixed, hessian, slope)
            for i in range(sizes[1]):
                target[i] = x[i]
            _solve_bounded(hessian, slope, sizes, target, work, members)

            length, moved = 1.0, 0.0
            while length > 1e-3:
                for i in range(sizes[1]):
                    trial[i] = x[i] + length * (target[i] - x[i])
                if _objective(spring_gram, b, prior, sizes, terms, ends, trial, weights) <= before:
                    for i in range(sizes[0]):
                        a[terms[i]], moved = trial[i], max(moved, abs(trial[i] - x[i]))
                    for i in range(sizes[0], sizes[1]):
                        gamma[terms[i] - count] = trial[i]
                    break
                length /= 4
            if moved <= limits[1]:
                steps[n] = step + 1
                break


@inner
def _working_set(
    pairs: Array, a: Array, gamma: Array, entering: int, terms: Array, ends: Array, x: Array
) -> tuple[int, int]:
    """Gives the number of materials, and that of materials and pairs."""
    size = 0
    for j in range(len(a)):
        if a[j] > 0 or j == entering:
            terms[size], x[size] = j, a[j]
            size += 1
    materials = size
    for i in range(materials):
        for j in range(i + 1, materials):
            pair = pairs[terms[i], terms[j]]
            if pair >= 0:
                terms[size], x[size] = len(a) + pair, gamma[pair]
                ends[size, 0], ends[size, 1] = i, j
                size += 1
    return materials, size


@inner
def _objective(
    gram: Array,
    dots: Array,
    prior: tuple[float, float],
    sizes: tuple[int, int],
    terms: Array,
    ends: Array,
    x: Array,
    weights: Array,
) -> float:
    """Up to a constant. Leaves each term's weight in the mixture, a or b, in `weights`."""
    value = 0.0
    for i in range(sizes[1]):
        weights[i] = x[i]
        if i >= sizes[0]:
            weights[i] *= x[ends[i, 0]] * x[ends[i, 1]]
            value += 0.5 * prior[1] * (x[i] - prior[0]) ** 2
        cross = 0.5 * gram[terms[i], terms[i]] * weights[i] - dots[terms[i]]
        for j in range(i):
            cross += gram[terms[i], terms[j]] * weights[j]
        value += weights[i] * cross
    return value


@inner
def _best_outsider(
    gram: Array,
    pairs: Array,
    dots: Array,
    a: Array,
    gamma: Array,
    sizes: tuple[int, int],
    terms: Array,
    weights: Array,
) -> int:
    """The absent material whose gradient lies furthest below that of the present ones, or -1."""
    count, best, lowest, level = len(a), -1, np.inf, 0.0
    if sizes[0] == count:
        return best
    for j in range(count):
        gradient = _term_gradient(gram, dots, j, sizes[1], terms, weights)
        for i in range(sizes[0]):
            pair = pairs[terms[i], j]
            if pair >= 0:
                rate = gamma[pair] * a[terms[i]]
                gradient += rate * _term_gradient(
                    gram, dots, count + pair, sizes[1], terms, weights
                )
        level += a[j] * gradient
        if a[j] == 0 and gradient < lowest:
            best, lowest = j, gradient
    return best if lowest < level else -1


@inner
def _term_gradient(
    gram: Array, dots: Array, term: int, size: int, terms: Array, weights: Array
) -> float:
    gradient = -dots[term]
    for i in range(size):
        gradient += gram[term, terms[i]] * weights[i]
    return gradient


@inner
def _linearise(
    gram: Array,
    dots: Array,
    prior: tuple[float, float],
    sizes: tuple[int, int],
    terms: Array,
    ends: Array,
    x: Array,
    weights: Array,
    mixed: Array,
    hessian: Array,
    slope: Array,
) -> None:
    """The gradient, and JᵀGJ for the Jacobian J of the weights by the unknowns."""
    materials, size = sizes
    for i in range(size):  # `mixed` is G times the materials' columns of J.
        for j in range(materials):
            mixed[i, j] = gram[terms[i], terms[j]]
        for p in range(materials, size):
            value = gram[terms[i], terms[p]] * x[p]
            mixed[i, ends[p, 0]] += value * x[ends[p, 1]]
            mixed[i, ends[p, 1]] += value * x[ends[p, 0]]
        slope[i] = _term_gradient(gram, dots, terms[i], size, terms, weights)
    for i in range(materials):
        for j in range(materials):
            hessian[i, j] = mixed[i, j] + 1.0  # A constant is free under Σa = 1, and admits shade.
        hessian[i, i] *= 1 + 1e-12
    for p in range(materials, size):
        first, second = ends[p, 0], ends[p, 1]
        ceiling = x[first] * x[second]
        for j in range(materials):
            hessian[first, j] += x[p] * x[second] * mixed[p, j]
            hessian[second, j] += x[p] * x[first] * mixed[p, j]
            hessian[p, j] = hessian[j, p] = ceiling * mixed[p, j]
        for q in range(materials, size):
            hessian[p, q] = ceiling * gram[terms[p], terms[q]] * x[ends[q, 0]] * x[ends[q, 1]]
        hessian[p, p] += prior[1]
        slope[first] += x[p] * x[second] * slope[p]
        slope[second] += x[p] * x[first] * slope[p]
        slope[p] = ceiling * slope[p] + prior[1] * (x[p] - prior[0])


@inner
def _solve_bounded(
    hessian: Array, slope: Array, sizes: tuple[int, int], x: Array, work: Array, free: Array
) -> None:
    """Minimise a quadratic from `x`, whose gradient there is `slope`, by a primal active set.

    All of x stays on 0-1, and the materials keep their sum.
    """
    (materials, size), rows = sizes, work.shape[1]
    move, ones, held = work[rows], work[rows + 1], work[rows + 2]
    count = 0
    for i in range(size):
        held[i] = i >= materials and not 0 < x[i] < 1
        if not held[i]:
            free[count] = i
            extend_factor(hessian, work, free, count)
            count += 1
    for _ in range(4 * size):
        cross = norm = 0.0
        for i in range(count):
            move[i], ones[i] = -slope[free[i]], free[i] < materials
            for j in range(i):
                move[i] -= work[i, j] * move[j]
                ones[i] -= work[i, j] * ones[j]
            move[i], ones[i] = move[i] * work[i, i], ones[i] * work[i, i]
            cross, norm = cross + move[i] * ones[i], norm + ones[i] * ones[i]
        length, blocking = 1.0, -1
        for i in range(count - 1, -1, -1):
            move[i] -= cross / norm * ones[i]
            for j in range(i + 1, count):
                move[i] -= work[j, i] * move[j]
            move[i] *= work[i, i]
            room = x[free[i]] if move[i] < 0 else 1 - x[free[i]] + (free[i] < materials)
            if room < length * abs(move[i]) and abs(move[i]) > 1e-13:
                length, blocking = room / abs(move[i]), i
        for i in range(count):
            x[free[i]] = min(max(x[free[i]] + length * move[i], 0.0), 1.0)
            for j in range(size):
                slope[j] += length * move[i] * hessian[free[i], j]

        if blocking >= 0:
            x[free[blocking]], held[free[blocking]] = move[blocking] > 0, True
            count -= 1
            for i in range(blocking, count):
                free[i] = free[i + 1]
                extend_factor(hessian, work, free, i)
            continue
        releasing, steepest = -1, 1e-12
        for i in range(size):
            gradient = slope[i] + (cross / norm if i < materials else 0.0)
            inward = gradient if x[i] > 0 else -gradient
            if held[i] and inward > steepest:
                releasing, steepest = i, inward
        if releasing < 0:
            return
        free[count], held[releasing] = releasing, False
        extend_factor(hessian, work, free, count)
        count += 1
