"""The kernels that apply a regression to every pixel."""

from __future__ import annotations

import numpy as np

from ....compiled.arguments import Matrix, Out, Stack, Vector
from ....compiled.jit import inner, kernel
from ....compiled.simd import (
    WIDTH,
    aligned,
    fma,
    load,
    maximum,
    minimum,
    rough_inverse_sqrt,
    splat,
    splat_at,
    sqrt,
    store,
)
from ....values.arrays import Array
from ...numerics.linalg import row_dots

# So many share each load, and still fit AVX2's registers.
LANDMARKS_AT_ONCE = 4
OUTPUTS_AT_ONCE = 6


def predict(points: Array, landmarks: Array, weights: Array) -> tuple[Array, Array]:
    """The outputs (n, outputs), and each point's distance to its nearest landmark.

    The outputs are Σ weight / √(1 + distance²) over the landmarks, plus the last row of `weights`.
    """
    count = weights.shape[1]
    marks = np.column_stack([1 + row_dots(landmarks, landmarks), -2 * landmarks])
    marks = np.vstack([marks, *[marks[-1]] * (-len(marks) % LANDMARKS_AT_ONCE)])
    spread = np.zeros((len(marks), count + -count % OUTPUTS_AT_ONCE))
    spread[: len(landmarks), :count] = weights[:-1]
    outputs = np.empty((len(points), count))
    nearest = np.empty(len(points))
    sizes = points.shape[1], len(marks), spread.shape[1] + 1
    _predict(
        points,
        marks.reshape(-1, LANDMARKS_AT_ONCE, marks.shape[1]).transpose(0, 2, 1),
        spread.reshape(len(marks), -1, OUTPUTS_AT_ONCE).transpose(1, 0, 2),
        weights[-1],
        (aligned(sizes[0] * WIDTH), aligned(sizes[1] * WIDTH), aligned(sizes[2] * WIDTH)),
        outputs,
        nearest,
    )
    return outputs, nearest


@kernel
def _predict(
    points: Matrix,
    marks: Stack,
    weights: Stack,
    constants: Vector,
    scratch: tuple[Out[Vector], Out[Vector], Out[Vector]],
    outputs: Out[Matrix],
    nearest: Out[Vector],
) -> None:
    """With a pixel in each lane."""
    tile, near, sums = scratch
    last = len(sums) - WIDTH
    for first in range(0, len(points), WIDTH):
        for axis in range(points.shape[1]):
            for lane in range(WIDTH):
                tile[axis * WIDTH + lane] = points[min(first + lane, len(points) - 1), axis]
        _measure_nearness(tile, marks, near, sums[last:])
        _add_weighted(near, weights, sums)
        for lane in range(min(WIDTH, len(points) - first)):
            nearest[first + lane] = sums[last + lane]
            for k in range(outputs.shape[1]):
                outputs[first + lane, k] = sums[k * WIDTH + lane] + constants[k]


@inner
def _measure_nearness(tile: Array, marks: Array, near: Array, nearest: Array) -> None:
    """`marks` are (groups, 1 + axes, landmarks of a group)."""
    axes = marks.shape[1] - 1
    own = splat(0.0)
    for axis in range(axes):
        own = fma(load(tile, axis * WIDTH), load(tile, axis * WIDTH), own)
    store(nearest, 0, splat(np.inf))
    at = 0
    for group in range(len(marks)):
        a = own + splat_at(marks, at)
        b = own + splat_at(marks, at + 1)
        c = own + splat_at(marks, at + 2)
        d = own + splat_at(marks, at + 3)
        at += LANDMARKS_AT_ONCE
        for axis in range(axes):
            values = load(tile, axis * WIDTH)
            a = fma(splat_at(marks, at), values, a)
            b = fma(splat_at(marks, at + 1), values, b)
            c = fma(splat_at(marks, at + 2), values, c)
            d = fma(splat_at(marks, at + 3), values, d)
            at += LANDMARKS_AT_ONCE
        store(nearest, 0, minimum(load(nearest, 0), minimum(minimum(a, b), minimum(c, d))))
        place = group * LANDMARKS_AT_ONCE * WIDTH
        store(near, place, rough_inverse_sqrt(a))
        store(near, place + WIDTH, rough_inverse_sqrt(b))
        store(near, place + 2 * WIDTH, rough_inverse_sqrt(c))
        store(near, place + 3 * WIDTH, rough_inverse_sqrt(d))
    store(nearest, 0, sqrt(maximum(load(nearest, 0) - splat(1.0), splat(0.0))))


@inner
def _add_weighted(near: Array, weights: Array, sums: Array) -> None:
    """`weights` are (groups, landmarks, outputs of a group)."""
    at = 0
    for group in range(len(weights)):
        a = b = c = d = e = f = splat(0.0)
        for landmark in range(weights.shape[1]):
            values = load(near, landmark * WIDTH)
            a = fma(splat_at(weights, at), values, a)
            b = fma(splat_at(weights, at + 1), values, b)
            c = fma(splat_at(weights, at + 2), values, c)
            d = fma(splat_at(weights, at + 3), values, d)
            e = fma(splat_at(weights, at + 4), values, e)
            f = fma(splat_at(weights, at + 5), values, f)
            at += OUTPUTS_AT_ONCE
        place = group * OUTPUTS_AT_ONCE * WIDTH
        store(sums, place, a)
        store(sums, place + WIDTH, b)
        store(sums, place + 2 * WIDTH, c)
        store(sums, place + 3 * WIDTH, d)
        store(sums, place + 4 * WIDTH, e)
        store(sums, place + 5 * WIDTH, f)


def on_simplex(values: Array) -> Array:
    """The nearest fractions that are not negative and sum to one."""
    fractions = np.empty(values.shape)
    _shift_onto_simplex(values, fractions)
    return fractions


@kernel
def _shift_onto_simplex(values: Matrix, fractions: Out[Matrix]) -> None:
    """Michelot's rule: shift the values above the last shift to a sum of 1, until all stay."""
    count = values.shape[1]
    for n in range(len(values)):
        shift = -np.inf
        earlier = count + 1
        while True:
            total = 0.0
            members = 0
            for k in range(count):
                is_above = values[n, k] > shift
                total += values[n, k] * is_above
                members += is_above
            if members >= earlier or members == 0:
                break
            shift = (total - 1) / members
            earlier = members
        for k in range(count):
            fractions[n, k] = max(values[n, k] - shift, 0.0)
