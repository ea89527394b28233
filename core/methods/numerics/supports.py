"""The fast solver of `activeset`, for a few well-conditioned endmembers.

A support is the set of members that are above zero, as the bits of a number. The solution on each
is tabulated as an affine map of b. The right one is found by block principal pivoting (Kim and
Park, "Fast Nonnegative Matrix Factorization: An Active-Set-Like Method and Comparisons", 2011).
"""

from __future__ import annotations

import numpy as np

from ...compiled.across import Tile, copy_back, fill_tile, tile_for
from ...compiled.arguments import Flags, Indices, Matrix, Out, Reals, Stack, Vector
from ...compiled.jit import inner, kernel
from ...compiled.simd import (
    WIDTH,
    aligned,
    fma,
    less_bits,
    load,
    minimum,
    one_if_less,
    padded,
    splat,
    splat_at,
    store,
)
from ...values.arrays import Array

TRIED_WHOLE = 4  # With so few members, trying every support is faster than a search.
MAX_PIVOTS = 32  # So many cost as much as the general solver, which takes over.
BOLD_PIVOTS = 6  # These flip all violators, which can cycle. Flipping only the first cannot.
ROWS_AT_ONCE = 64  # They take their pivots in turn, so that none waits for its own last one.


def support_table(gram: Array, sum_to_one: bool) -> Array:
    """Maps [b, 1] @ table[support] to x for members, and to the gradient for the others."""
    count = len(gram)
    member = (np.arange(2**count)[:, None] >> np.arange(count)) & 1 == 1
    identity = np.eye(count)
    # Unknowns z and a multiplier m solve G·x - gradient + m = b, where z holds x or the gradient.
    system = np.zeros((len(member), count + 1, count + 1))
    system[:, :count, :count] = np.where(member[:, None, :], gram, -identity)
    if sum_to_one:
        system[:, :count, count] = 1
        system[:, count, :count] = member
        system[0, count, count] = 1  # The empty support is never reached.
    else:
        system[:, count, count] = 1
    table = aligned(len(member), count + 1, padded(count))
    table[:, :, :count] = np.linalg.inv(system)[:, :count].transpose(0, 2, 1)
    return table


def solve_by_table(
    table: Array, sum_to_one: bool, dots: Array, solutions: Array, solved: Array
) -> None:
    """Fill `solutions`, which may hold a start, and mark the rows that are `solved`."""
    count = dots.shape[1]
    if count <= TRIED_WHOLE:
        maps = np.zeros((len(table), TRIED_WHOLE + 1, TRIED_WHOLE))
        maps[:, [*range(count), -1], :count] = table[:, :, :count]
        found = aligned(TRIED_WHOLE * WIDTH), aligned(WIDTH)
        _try_all(maps, int(sum_to_one), dots, tile_for(count), found, solutions, solved)
    else:
        supports, waiting = np.empty((2, ROWS_AT_ONCE), np.int64)
        values = aligned(ROWS_AT_ONCE, table.shape[2])
        _pivot_rows(table, dots, (values, supports, waiting), solutions, solved)


@kernel
def _try_all(
    maps: Stack,
    least_support: int,
    dots: Reals,
    tile: Tile,
    scratch: tuple[Out[Vector], Out[Vector]],
    solutions: Out[Matrix],
    solved: Out[Flags],
) -> None:
    """With a row in each lane, which takes the first support that has no negative value.

    `maps` are the table, filled up with zeros: loops of a fixed length are unrolled.
    """
    rows, count = solutions.shape
    taken, waiting = scratch
    for first in range(0, rows, WIDTH):
        fill_tile(dots, rows, first, tile)
        for j in range(TRIED_WHOLE):
            store(taken, j * WIDTH, splat(0.0))
            if j >= count:
                store(tile[1], j * WIDTH, splat(0.0))
        is_waiting = splat(1.0)
        for support in range(len(maps) - 1, least_support - 1, -1):
            least = splat(0.0)
            for j in range(TRIED_WHOLE):
                at = support * (TRIED_WHOLE + 1) * TRIED_WHOLE + j
                value = splat_at(maps, at + TRIED_WHOLE * TRIED_WHOLE)
                for i in range(TRIED_WHOLE):
                    value = fma(
                        load(tile[1], i * WIDTH), splat_at(maps, at + i * TRIED_WHOLE), value
                    )
                least = minimum(value, least)
                kept = load(taken, j * WIDTH) * (splat(1.0) - is_waiting)
                store(taken, j * WIDTH, fma(value, is_waiting * splat((support >> j) & 1), kept))
            is_waiting = is_waiting * one_if_less(least, splat(0.0))
            if not less_bits(splat(0.0), is_waiting):
                break
        is_solved = splat(1.0) - is_waiting
        for j in range(count):  # What is left unsolved must be no start for the general solver.
            store(taken, j * WIDTH, fma(load(taken, j * WIDTH), is_solved, splat(0.0)))
        copy_back(taken, first, solutions)
        store(waiting, 0, is_waiting)
        for lane in range(min(WIDTH, rows - first)):
            solved[np.uintp(first + lane)] = waiting[lane] == 0


@kernel
def _pivot_rows(
    table: Stack,
    dots: Matrix,
    scratch: tuple[Out[Matrix], Out[Indices], Out[Indices]],
    solutions: Out[Matrix],
    solved: Out[Flags],
) -> None:
    values, supports, waiting = scratch
    count = dots.shape[1]
    for first in range(0, len(dots), ROWS_AT_ONCE):
        rows = min(ROWS_AT_ONCE, len(dots) - first)
        for row in range(rows):
            support = 0
            for j in range(count):  # That of the start, if there is one.
                support |= (solutions[np.uintp(first + row), j] > 0) << j
            supports[row] = support or (1 << count) - 1
            waiting[row] = row
        unsolved = rows
        for pivot in range(MAX_PIVOTS):
            turns = unsolved
            unsolved = 0
            for turn in range(turns):
                row = waiting[turn]
                violated = _try_support(table, supports[np.uintp(row)], dots, first, row, values)
                supports[np.uintp(row)] ^= violated if pivot < BOLD_PIVOTS else violated & -violated
                solved[np.uintp(first + row)] = violated == 0
                waiting[np.uintp(unsolved)] = row  # It stays only if it is counted.
                unsolved += violated != 0
            if unsolved == 0:
                break
        for row in range(rows):
            if solved[np.uintp(first + row)]:
                for j in range(count):
                    is_member = (supports[row] >> j) & 1
                    solutions[np.uintp(first + row), j] = abs(values[row, j]) * is_member


@inner
def _try_support(
    table: Array, support: int, dots: Array, first: int, row: int, values: Array
) -> int:
    """Put its solution in that row of `values`. Gives a bit for each value that is negative."""
    count = dots.shape[1]
    width = table.shape[2]
    violated = 0
    for lane in range(0, width, WIDTH):
        at = support * (count + 1) * width + lane
        result = load(table, at + count * width)
        for i in range(count):
            dot = splat_at(dots, (first + row) * count + i)
            result = fma(dot, load(table, at + i * width), result)
        store(values, row * width + lane, result)
        violated |= less_bits(result, splat(0.0)) << lane
    return violated
