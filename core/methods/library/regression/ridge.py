"""Features of spectra, and ridge regression on their kernel with a few hundred landmarks."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np
from scipy.linalg import cholesky, solve_triangular

from ....compiled.arguments import Matrix, Out, Vector
from ....compiled.jit import kernel
from ....compiled.simd import (
    WIDTH,
    aligned,
    fma,
    inverse_sqrt,
    load,
    maximum,
    minimum,
    splat,
    sqrt,
    store,
)
from ....values.arrays import Array
from ....values.regressor import FeatureSpace
from ...numerics.linalg import (
    TINY,
    lengths,
    matmul,
    principal_axes,
    project,
    row_dots,
    scattered,
    second_moment,
)

DIMENSIONS, SPACE_PIXELS = 18, 6000
SOFTENING = 0.3  # Of the usual length. Very dark spectra have no shape, and draw together.
WHITENING = 0.5  # Of the way to equal variance on all axes. Weak axes hold noise as well.
BRIGHTNESS_WEIGHT = 0.3
JITTER = 1e-5


def feature_space(pixels: Array) -> FeatureSpace:
    pixels = scattered(pixels, SPACE_PIXELS)
    softening = SOFTENING * float(np.median(lengths(pixels))) + 1e-9
    shapes = pixels / (lengths(pixels) + softening)
    centre = shapes.mean(axis=0, dtype=np.float64)
    powers, axes = (own[:DIMENSIONS] for own in principal_axes(second_moment(shapes - centre)))
    powers = powers / len(pixels) + 1e-6 * powers[0] / len(pixels) + TINY
    scales = powers ** (-WHITENING / 2) / np.sqrt(np.sum(powers ** (1 - WHITENING)))
    return FeatureSpace(softening, centre, axes, np.append(scales, BRIGHTNESS_WEIGHT))


def features(space: FeatureSpace, pixels: Array) -> tuple[Array, Array]:
    """Coordinates (n, dimensions + 1), and each shape's distance from their space."""
    directions = np.ascontiguousarray(np.vstack([space.axes, space.centre]))
    dots, energy = project(pixels, directions)
    centre = np.sum(directions * space.centre, axis=1)  # BLAS would round by the arrays' layout.
    outside = np.empty(len(pixels))
    _to_features(energy, centre, space.scales, space.softening, dots, outside)
    return dots, outside


@kernel
def _to_features(
    energy: Vector,
    centre: Vector,
    scales: Vector,
    softening: float,
    dots: Out[Matrix],
    outside: Out[Vector],
) -> None:
    """The last of the `dots` is that with the centre, and becomes the brightness."""
    last = dots.shape[1] - 1
    for n in range(len(dots)):
        size = math.sqrt(energy[n]) + softening
        shrink = 1 / size
        squares = (energy[n] * shrink - 2 * dots[n, last]) * shrink + centre[last]
        for axis in range(last):
            along = dots[n, axis] * shrink - centre[axis]
            squares -= along * along
            dots[n, axis] = along * scales[axis]
        dots[n, last] = math.log(size) * scales[last]
        outside[n] = math.sqrt(max(squares, 0.0))


class Basis(NamedTuple):
    """Nyström features: a regression on them is one with the whole kernel, nearly."""

    landmarks: Array
    factor: Array  # Upper Cholesky factor of the landmarks' own kernel.

    @classmethod
    def among(cls, points: Array, most: int) -> Basis:
        landmarks = scattered(points, most)
        return cls(
            landmarks, cholesky(_kernel(landmarks, landmarks) + JITTER * np.eye(len(landmarks)))
        )

    def fit(self, points: Array, targets: Array, penalty: float) -> Array:
        """Weights (landmarks + 1, targets), the last row being the constants."""
        from sklearn.linear_model import Ridge

        count, mean = len(self.landmarks), targets.mean(axis=0)
        moment = sum(
            second_moment(np.hstack([_kernel(points[rows], self.landmarks), targets[rows] - mean]))
            for rows in np.array_split(np.arange(len(points)), len(points) // 2048 + 1)
        )
        # A square problem with the same solution, so that the long one is never in memory.
        square = cholesky(moment + 1e-9 * len(points) * np.eye(count + len(mean)))[:count]
        ridge = Ridge(penalty, fit_intercept=False).fit(
            self._whitened(square[:, :count]), square[:, count:]
        )
        return np.vstack([solve_triangular(self.factor, ridge.coef_.reshape(-1, count).T), mean])

    def best_penalty(self, points: Array, targets: Array) -> float:
        """By leaving out each point in turn."""
        from sklearn.linear_model import RidgeCV

        rows = scattered(np.arange(len(points)), 3000)
        columns = self._whitened(_kernel(points[rows], self.landmarks))
        return float(RidgeCV(np.logspace(-3, 2, 11)).fit(columns, targets[rows]).alpha_)

    def _whitened(self, rows: Array) -> Array:
        return solve_triangular(self.factor, rows.T, trans="T").T


def _kernel(points: Array, landmarks: Array) -> Array:
    squares = matmul(points, -2 * landmarks.T)
    squares += 1 + row_dots(points, points)[:, None]
    squares += row_dots(landmarks, landmarks)
    return np.divide(1, np.sqrt(squares, out=squares), out=squares)


def predict(points: Array, landmarks: Array, weights: Array) -> tuple[Array, Array]:
    """The outputs (n, outputs), and each point's distance to its nearest landmark."""
    spare = -len(landmarks) % 4
    count = weights.shape[1]
    marks = np.column_stack([-2 * landmarks, 1 + row_dots(landmarks, landmarks)])
    in_threes = np.zeros((len(marks) + spare, count + -count % 3))
    in_threes[: len(marks), :count] = weights[:-1]
    outputs = np.empty((len(points), count))
    nearest = np.empty(len(points))
    scratch = (
        aligned(points.shape[1] * WIDTH),
        aligned(len(in_threes) * WIDTH),
        aligned((in_threes.shape[1] + 1) * WIDTH),
    )
    marks = np.vstack([marks, *[marks[-1]] * spare])
    _predict(points, marks, in_threes, weights[-1], scratch, outputs, nearest)
    return outputs, nearest


@kernel
def _predict(
    points: Matrix,
    marks: Matrix,
    weights: Matrix,
    constants: Vector,
    scratch: tuple[Out[Vector], Out[Vector], Out[Vector]],
    outputs: Out[Matrix],
    nearest: Out[Vector],
) -> None:
    """`_kernel(points, landmarks) @ weights + constants`, for eight pixels at a time."""
    axes = points.shape[1]
    columns = weights.shape[1]
    tile, near, sums = scratch
    for first in range(0, len(points), WIDTH):
        own = splat(0.0)
        least = splat(np.inf)
        for axis in range(axes):
            for lane in range(WIDTH):
                tile[axis * WIDTH + lane] = points[min(first + lane, len(points) - 1), axis]
        for axis in range(axes):
            own = fma(load(tile, axis * WIDTH), load(tile, axis * WIDTH), own)
        for m in range(0, len(marks), 4):  # Four landmarks share each load.
            a, b = own + splat(marks[m, axes]), own + splat(marks[m + 1, axes])
            c, d = own + splat(marks[m + 2, axes]), own + splat(marks[m + 3, axes])
            for axis in range(axes):
                z = load(tile, axis * WIDTH)
                a, b = fma(splat(marks[m, axis]), z, a), fma(splat(marks[m + 1, axis]), z, b)
                c, d = fma(splat(marks[m + 2, axis]), z, c), fma(splat(marks[m + 3, axis]), z, d)
            least = minimum(least, minimum(minimum(a, b), minimum(c, d)))
            store(near, m * WIDTH, inverse_sqrt(a))
            store(near, (m + 1) * WIDTH, inverse_sqrt(b))
            store(near, (m + 2) * WIDTH, inverse_sqrt(c))
            store(near, (m + 3) * WIDTH, inverse_sqrt(d))
        for k in range(0, columns, 3):  # And so do three outputs.
            a = b = c = d = e = f = splat(0.0)
            for m in range(0, len(marks), 2):
                z = load(near, m * WIDTH)
                a = fma(splat(weights[m, k]), z, a)
                b = fma(splat(weights[m, k + 1]), z, b)
                c = fma(splat(weights[m, k + 2]), z, c)
                z = load(near, (m + 1) * WIDTH)
                d = fma(splat(weights[m + 1, k]), z, d)
                e = fma(splat(weights[m + 1, k + 1]), z, e)
                f = fma(splat(weights[m + 1, k + 2]), z, f)
            store(sums, k * WIDTH, a + d)
            store(sums, (k + 1) * WIDTH, b + e)
            store(sums, (k + 2) * WIDTH, c + f)
        store(sums, columns * WIDTH, sqrt(maximum(least - splat(1.0), splat(0.0))))
        for lane in range(min(WIDTH, len(points) - first)):
            nearest[first + lane] = sums[columns * WIDTH + lane]
            for k in range(outputs.shape[1]):
                outputs[first + lane, k] = sums[k * WIDTH + lane] + constants[k]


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
