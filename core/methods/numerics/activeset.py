"""Exact minimiser of ½·xᵀGx - bᵀx over x ≥ 0, optionally with Σx = 1.

Two solvers give the same answer. The general one is the active-set method of Lawson and Hanson
("Solving Least Squares Problems", 1974) on the Gram matrix G, with a Cholesky factor that grows as
members enter. The fast one, for a few well-conditioned endmembers, is in `supports`.
"""

from __future__ import annotations

import numpy as np

from ...compiled.arguments import Flags, Indices, Matrix, Out
from ...compiled.jit import inner, kernel
from ...values.arrays import Array
from .supports import solve_by_table, support_table

MAX_TABULATED = 12  # The table has 2^k entries: 7 MB here.
MAX_CONDITION = 1e9

Workspace = tuple[Out[Matrix], Out[Indices]]


class ActiveSetSolver:
    """Solves many problems that share one Gram matrix."""

    def __init__(self, gram: Array, sum_to_one: bool, expected_pixels: float = np.inf) -> None:
        self.sum_to_one = sum_to_one
        self.gram = regular_gram(gram) if sum_to_one else np.ascontiguousarray(gram, np.float64)
        count = len(gram)
        self.table: Array = np.empty((0, count + 1, count))
        pays = count <= MAX_TABULATED and expected_pixels >= 4 * 2**count
        if pays and np.linalg.cond(self.gram) < MAX_CONDITION:
            self.table = support_table(self.gram, sum_to_one)

    def solve(self, dots: Array, start: Array | None = None) -> Array:
        """One solution for each row b of `dots`. A feasible `start` near it saves time."""
        dots = np.ascontiguousarray(dots, np.float64)
        solutions = np.zeros(dots.shape) if start is None else np.array(start, float, order="C")
        solved = np.zeros(len(dots), np.bool_)
        if len(self.table):
            solve_by_table(self.table, self.sum_to_one, dots, solutions, solved)
        if not solved.all():
            scratch = workspace(len(self.gram))
            _solve_rows(self.gram, dots, self.sum_to_one, solved, scratch, solutions)
        return solutions


def regular_gram(gram: Array) -> Array:
    """Add a constant, which changes no solution with Σx = 1 but lets a member be all zeros."""
    return np.ascontiguousarray(gram, np.float64) + (np.trace(gram) / len(gram) or 1.0)


@kernel
def _solve_rows(
    gram: Matrix,
    dots: Matrix,
    sum_to_one: bool,
    skip: Flags,
    scratch: Workspace,
    solutions: Out[Matrix],
) -> None:
    work, members = scratch
    for n in range(dots.shape[0]):
        if not skip[n]:
            solve_one(gram, dots[n], sum_to_one, solutions[n], work, members)


def workspace(count: int) -> Workspace:
    """Scratch arrays for `solve_one`: a Cholesky factor over four vectors, and the member list."""
    return np.empty((count + 4, count)), np.empty(count, np.int64)


@inner
def solve_one(
    gram: Array, dots: Array, sum_to_one: bool, x: Array, work: Array, members: Array
) -> None:
    """Solve one problem in place. `x` starts as zeros, or as a feasible point to continue from."""
    count = x.shape[0]
    trial, barred = count, count + 3  # Rows of `work`.
    size = 0
    for j in range(count):
        work[barred, j] = 0
        if x[j] > 0:
            members[size] = j
            if extend_factor(gram, work, members, size):
                size += 1
            else:
                x[j] = 0
    if size == 0 and sum_to_one:
        nearest = 0
        for j in range(count):
            if gram[j, j] - 2 * dots[j] < gram[nearest, nearest] - 2 * dots[nearest]:
                nearest = j
        members[0], x[nearest], size = nearest, 1.0, 1
        extend_factor(gram, work, members, size - 1)

    for _ in range(10 * count + 20):
        multiplier = _solve_support(dots, sum_to_one, work, members, size)

        # Walk towards that solution until the first member reaches zero, and drop it.
        step, leaving = 2.0, -1
        for i in range(size):
            if work[trial, i] <= 0:
                value = x[members[i]]
                reach = value / (value - work[trial, i]) if value > 0 else 0.0
                if reach < step:
                    step, leaving = reach, i
        if leaving >= 0:
            for i in range(size):
                x[members[i]] = max(x[members[i]] + step * (work[trial, i] - x[members[i]]), 0.0)
            x[members[leaving]] = 0
            if step == 0:  # Rounding let it in; without a bar it would enter forever.
                work[barred, members[leaving]] = 1
            size -= 1
            for i in range(leaving, size):
                members[i] = members[i + 1]
                extend_factor(gram, work, members, i)
            continue
        for i in range(size):
            x[members[i]] = work[trial, i]

        # Let in the outsider along which the objective falls fastest.
        entering, steepest = -1, 0.0
        for j in range(count):
            if x[j] == 0 and work[barred, j] == 0:
                descent = dots[j] - multiplier
                for i in range(size):
                    descent -= gram[j, members[i]] * work[trial, i]
                if descent > steepest and descent > 1e-14 * (abs(dots[j]) + abs(multiplier)):
                    entering, steepest = j, descent
        if entering < 0:
            return
        members[size] = entering
        if extend_factor(gram, work, members, size):
            size += 1
        elif _exchange(gram, x, work, members, size) == 0:
            work[barred, entering] = 1


@inner
def extend_factor(gram: Array, factor: Array, members: Array, row: int) -> bool:
    """Fill one row of the Cholesky factor, with its diagonal inverted. False if it is dependent."""
    new = members[row]
    pivot = gram[new, new]
    for i in range(row):
        value = gram[new, members[i]]
        for j in range(i):
            value -= factor[row, j] * factor[i, j]
        value *= factor[i, i]
        factor[row, i] = value
        pivot -= value * value
    floor = 1e-14 * gram[new, new] + 1e-300
    factor[row, row] = 1 / np.sqrt(max(pivot, floor))
    return pivot > floor


@inner
def _exchange(gram: Array, x: Array, work: Array, members: Array, size: int) -> float:
    """Swap in `members[size]`, a combination of the members, for one of them. Gives its value.

    The objective is linear along that direction, which matters when b carries a linear penalty.
    """
    weights = work.shape[1]  # A free row of `work`.
    step, leaving = np.inf, -1
    for i in range(size - 1, -1, -1):
        value = work[size, i]
        for j in range(i + 1, size):
            value -= work[j, i] * work[weights, j]
        value *= work[i, i]
        work[weights, i] = value
        if value > 1e-7 and x[members[i]] / value < step:
            step, leaving = x[members[i]] / value, i
    if leaving < 0:
        return 0.0
    for i in range(size):
        x[members[i]] = max(x[members[i]] - step * work[weights, i], 0.0)
    x[members[leaving]], x[members[size]] = 0.0, step
    members[leaving] = members[size]
    for i in range(leaving, size):
        extend_factor(gram, work, members, i)
    return step


@inner
def _solve_support(dots: Array, sum_to_one: bool, work: Array, members: Array, size: int) -> float:
    """Put the members' unbounded solution in `work`; return the multiplier of Σx = 1."""
    count = work.shape[1]
    trial, forward, ones = count, count + 1, count + 2
    cross = norm = 0.0
    for i in range(size):
        value, one = dots[members[i]], 1.0
        for j in range(i):
            value -= work[i, j] * work[forward, j]
            one -= work[i, j] * work[ones, j]
        work[forward, i], work[ones, i] = value * work[i, i], one * work[i, i]
        cross += work[forward, i] * work[ones, i]
        norm += work[ones, i] * work[ones, i]
    multiplier = (cross - 1) / norm if sum_to_one else 0.0
    for i in range(size - 1, -1, -1):
        value = work[forward, i] - multiplier * work[ones, i]
        for j in range(i + 1, size):
            value -= work[j, i] * work[trial, j]
        work[trial, i] = value * work[i, i]
    return multiplier
