"""Features of spectra, and ridge regression on their kernel with a few hundred landmarks."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np
from scipy.linalg import cholesky, solve_triangular

from ....compiled.arguments import Matrix, Out, Vector
from ....compiled.jit import kernel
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
