"""Features of spectra, and ridge regression on their kernel with a few hundred landmarks."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy.linalg import cholesky, solve_triangular

from ....compiled.arguments import Matrix, Out, Vector
from ....compiled.jit import kernel
from ....compiled.simd import WIDTH, aligned, fma, load, minimum, padded, splat, sqrt, store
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
    size = np.sqrt(energy) + space.softening
    dots /= size[:, None]
    squares = energy / size**2 - 2 * dots[:, -1] + centre[-1]
    dots[:, :-1] -= centre[:-1]
    squares -= row_dots(dots[:, :-1], dots[:, :-1])
    dots[:, -1] = np.log(size)
    return dots * space.scales, np.sqrt(np.maximum(squares, 0))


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
    spare, count = -len(landmarks) % 4, weights.shape[1]
    marks = np.column_stack([-2 * landmarks, 1 + row_dots(landmarks, landmarks)])
    outputs = np.empty((len(points), count + 1))
    _predict(
        np.ascontiguousarray(points),
        np.pad(marks, ((0, spare), (0, 0)), "edge"),
        np.ascontiguousarray(np.pad(weights[:-1], ((0, spare), (0, 0))).T),
        (
            aligned(points.shape[1] * WIDTH),
            aligned(padded(len(marks)) * WIDTH),
            aligned((count + 1) * WIDTH),
        ),
        outputs,
    )
    return outputs[:, :count] + weights[-1], np.sqrt(np.maximum(outputs[:, count] - 1, 0))


@kernel
def _predict(
    points: Matrix,
    marks: Matrix,
    weights: Matrix,
    scratch: tuple[Out[Vector], Out[Vector], Out[Vector]],
    outputs: Out[Matrix],
) -> None:
    """`_kernel(points, landmarks) @ weights` for eight pixels and four landmarks at a time."""
    axes, count, one = points.shape[1], len(weights), splat(1.0)
    tile, near, sums = scratch
    for first in range(0, len(points), WIDTH):
        own, least = splat(0.0), splat(np.inf)
        for axis in range(axes):
            for lane in range(WIDTH):
                tile[axis * WIDTH + lane] = points[min(first + lane, len(points) - 1), axis]
            own = fma(load(tile, axis * WIDTH), load(tile, axis * WIDTH), own)
        for m in range(0, len(marks), 4):
            a, b = own + splat(marks[m, axes]), own + splat(marks[m + 1, axes])
            c, d = own + splat(marks[m + 2, axes]), own + splat(marks[m + 3, axes])
            for axis in range(axes):
                z = load(tile, axis * WIDTH)
                a, b = fma(splat(marks[m, axis]), z, a), fma(splat(marks[m + 1, axis]), z, b)
                c, d = fma(splat(marks[m + 2, axis]), z, c), fma(splat(marks[m + 3, axis]), z, d)
            least = minimum(least, minimum(minimum(a, b), minimum(c, d)))
            store(near, m * WIDTH, one / sqrt(a))
            store(near, (m + 1) * WIDTH, one / sqrt(b))
            store(near, (m + 2) * WIDTH, one / sqrt(c))
            store(near, (m + 3) * WIDTH, one / sqrt(d))
        for k in range(count):
            a = b = c = d = splat(0.0)
            for m in range(0, len(marks), 4):
                a = fma(splat(weights[k, m]), load(near, m * WIDTH), a)
                b = fma(splat(weights[k, m + 1]), load(near, (m + 1) * WIDTH), b)
                c = fma(splat(weights[k, m + 2]), load(near, (m + 2) * WIDTH), c)
                d = fma(splat(weights[k, m + 3]), load(near, (m + 3) * WIDTH), d)
            store(sums, k * WIDTH, a + b + c + d)
        store(sums, count * WIDTH, least)
        for lane in range(min(WIDTH, len(points) - first)):
            for k in range(count + 1):
                outputs[first + lane, k] = sums[k * WIDTH + lane]


def on_simplex(values: Array) -> Array:
    """The nearest fractions that are not negative and sum to one."""
    shifts = (np.cumsum(-np.sort(-values, axis=1), axis=1) - 1) / np.arange(1, values.shape[1] + 1)
    return np.maximum(values - shifts.max(axis=1, keepdims=True), 0)
