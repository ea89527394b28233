"""The kernels that apply a regression to every pixel."""

from __future__ import annotations

import numpy as np

from ....compiled.across import Tile, copy_back, fill_tile, tile_for
from ....compiled.arguments import Matrix, Out, Reals, Singles, SingleStack, Stack, Vector
from ....compiled.jit import inner, kernel
from ....compiled.simd import (
    WIDTH,
    aligned,
    fma,
    less_bits,
    load,
    maximum,
    one_if_less,
    splat,
    splat_at,
    store,
)
from ....compiled.singles import (
    SINGLE_WIDTH,
    add_square_gap,
    inverse_multiquadric,
    least_singles,
    load_singles,
    single_at,
    store_singles,
    zero_singles,
)
from ....values.arrays import Array

# So many share each load, and still fit AVX2's registers.
LANDMARKS_AT_ONCE = 4
OUTPUTS_AT_ONCE = 3


def predict(points: Array, landmarks: Array, weights: Array) -> tuple[Array, Array]:
    """The outputs (n, outputs), and each point's distance to its nearest landmark.

    The outputs are Σ weight / √(1 + distance²) over the landmarks, plus the last row of `weights`.
    The distances are float32, as pixels are. The sums are not, since their terms cancel.
    """
    count = weights.shape[1]
    marks = np.vstack([landmarks, *[landmarks[-1]] * (-len(landmarks) % LANDMARKS_AT_ONCE)])
    spread = np.zeros((len(marks), count + -count % OUTPUTS_AT_ONCE))
    spread[: len(landmarks), :count] = weights[:-1]
    outputs = np.empty((len(points), count))
    nearest = np.empty(len(points))
    tile, near = (
        aligned(rows * WIDTH).view(np.float32) for rows in (marks.shape[1], len(marks) + 1)
    )
    _predict(
        points,
        marks.astype(np.float32).reshape(-1, LANDMARKS_AT_ONCE, marks.shape[1]).transpose(0, 2, 1),
        spread.reshape(len(marks), -1, OUTPUTS_AT_ONCE).transpose(1, 0, 2),
        weights[-1],
        (tile, near, aligned(spread.shape[1] * SINGLE_WIDTH)),
        outputs,
        nearest,
    )
    return outputs, np.sqrt(nearest)


@kernel
def _predict(
    points: Matrix,
    marks: SingleStack,
    weights: Stack,
    constants: Vector,
    scratch: tuple[Out[Singles], Out[Singles], Out[Vector]],
    outputs: Out[Matrix],
    least_squares: Out[Vector],
) -> None:
    """With a pixel in each lane."""
    tile, near, sums = scratch
    last = len(near) - SINGLE_WIDTH
    for first in range(0, len(points), SINGLE_WIDTH):
        members = min(SINGLE_WIDTH, len(points) - first)
        for lane in range(members):
            for axis in range(points.shape[1]):
                tile[np.uintp(axis * SINGLE_WIDTH + lane)] = points[np.uintp(first + lane), axis]
        _measure_nearness(tile, marks, near)
        _add_weighted(near, weights, sums)
        for lane in range(members):
            least_squares[first + lane] = near[last + lane]
            for k in range(outputs.shape[1]):
                outputs[first + lane, k] = sums[k * SINGLE_WIDTH + lane] + constants[k]


@inner
def _measure_nearness(tile: Array, marks: Array, near: Array) -> None:
    """`marks` are (groups, axes, landmarks of a group). The least square goes last in `near`."""
    last = len(near) - SINGLE_WIDTH
    at = 0
    for group in range(len(marks)):
        a = b = c = d = zero_singles()
        for axis in range(marks.shape[1]):
            values = load_singles(tile, axis * SINGLE_WIDTH)
            a = add_square_gap(values, single_at(marks, at), a)
            b = add_square_gap(values, single_at(marks, at + 1), b)
            c = add_square_gap(values, single_at(marks, at + 2), c)
            d = add_square_gap(values, single_at(marks, at + 3), d)
            at += LANDMARKS_AT_ONCE
        least = least_singles(least_singles(a, b), least_singles(c, d))
        store_singles(
            near, last, least_singles(least, load_singles(near, last)) if group else least
        )
        place = group * LANDMARKS_AT_ONCE * SINGLE_WIDTH
        store_singles(near, place, inverse_multiquadric(a))
        store_singles(near, place + SINGLE_WIDTH, inverse_multiquadric(b))
        store_singles(near, place + 2 * SINGLE_WIDTH, inverse_multiquadric(c))
        store_singles(near, place + 3 * SINGLE_WIDTH, inverse_multiquadric(d))


@inner
def _add_weighted(near: Array, weights: Array, sums: Array) -> None:
    """`weights` are (groups, landmarks, outputs of a group)."""
    for group in range(len(weights)):
        for half in range(0, SINGLE_WIDTH, WIDTH):
            at = group * weights.shape[1] * OUTPUTS_AT_ONCE
            a = b = c = d = e = f = splat(0.0)
            for landmark in range(0, weights.shape[1], 2):
                values = load(near, landmark * SINGLE_WIDTH + half)
                a = fma(splat_at(weights, at), values, a)
                b = fma(splat_at(weights, at + 1), values, b)
                c = fma(splat_at(weights, at + 2), values, c)
                values = load(near, (landmark + 1) * SINGLE_WIDTH + half)
                d = fma(splat_at(weights, at + 3), values, d)
                e = fma(splat_at(weights, at + 4), values, e)
                f = fma(splat_at(weights, at + 5), values, f)
                at += 2 * OUTPUTS_AT_ONCE
            place = group * OUTPUTS_AT_ONCE * SINGLE_WIDTH + half
            store(sums, place, a + d)
            store(sums, place + SINGLE_WIDTH, b + e)
            store(sums, place + 2 * SINGLE_WIDTH, c + f)


def on_simplex(values: Array) -> Array:
    """The nearest fractions that are not negative and sum to one."""
    fractions = np.empty(values.shape)
    _shift_onto_simplex(values, tile_for(values.shape[1]), fractions)
    return fractions


@kernel
def _shift_onto_simplex(values: Reals, tile: Tile, fractions: Out[Matrix]) -> None:
    """Michelot's rule: shift the values above the last shift to a sum of 1, until all stay.

    With a pixel in each lane.
    """
    rows, count = fractions.shape
    vectors = tile[1]
    for first in range(0, rows, WIDTH):
        fill_tile(values, rows, first, tile)
        shift = splat(-np.inf)
        for _ in range(count):
            total = members = splat(0.0)
            for k in range(count):
                value = load(vectors, k * WIDTH)
                is_above = one_if_less(shift, value)
                total = fma(value, is_above, total)
                members = members + is_above
            earlier = shift
            shift = maximum((total - splat(1.0)) / members, earlier)
            if not less_bits(earlier, shift):
                break
        for k in range(count):
            store(vectors, k * WIDTH, maximum(splat(0.0), load(vectors, k * WIDTH) - shift))
        copy_back(vectors, first, fractions)
