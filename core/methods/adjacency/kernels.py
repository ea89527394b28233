"""The two kernels of the nonlinear term f, each as a factor Φ of its Gram matrix, K ≈ ΦᵀΦ.

A pivoted Cholesky factorisation gives Φ. Stopped after a few landmark pixels it is a Nyström
approximation, linear in the pixels; run until nothing is left it is exact.
"""

from __future__ import annotations

from abc import ABC, abstractmethod
from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy.linalg import solve_triangular

from ...compiled.arguments import Matrix, Out, Reals, Stack, Vector
from ...compiled.jit import kernel
from ...compiled.simd import WIDTH, aligned, exp_negative, fma, load, padded, splat, store, total
from ...compiled.tagged import load_real, real_at
from ...progress import Progress
from ...values import stored
from ...values.arrays import Array
from ..numerics.linalg import (
    TINY,
    principal_axes,
    project,
    row_dots,
    second_moment,
    thinned,
    widened,
)

WIDTH_BY_SPREAD = 4.0  # Default σ over the spread of the inputs. A narrow kernel explains anything.
COMPONENTS = 16  # The separable kernel sees this many principal components of each neighbour.
BAND_REACH = 0.03  # Share of the spectrum over which its bands are correlated.
OWN_SHARE = 0.05  # And the share of each band that is its own.
EXHAUSTED = 1e-11


@dataclass(frozen=True, eq=False)
class Surroundings:
    """Some pixels' neighbours, as rows of `pixels`. The paper's v_n."""

    pixels: Array
    around: Array  # (n, 4 or 8); -1 where there is no valid neighbour.
    centres: Array  # (n)

    def take(self, rows: Array | slice) -> Surroundings:
        return Surroundings(self.pixels, self.around[rows], self.centres[rows])

    def values(self, features: Array) -> Array:
        """(n, neighbours, columns) of a table with one row per pixel.

        A missing neighbour takes the mean of the others, and an isolated pixel its own value.
        """
        values, present = features[self.around], self.around >= 0
        lacking = np.flatnonzero(~present.all(axis=1))
        known = present[lacking, :, None]
        count = known.sum(axis=1, keepdims=True)
        mean = (values[lacking] * known).sum(axis=1, keepdims=True) / np.maximum(count, 1)
        stand_in = np.where(count > 0, mean, features[self.centres[lacking], None])
        values[lacking] = np.where(known, values[lacking], stand_in)
        return values


class NonlinearTerm(stored.Storable, ABC):
    """A fitted f."""

    @property
    @abstractmethod
    def sides(self) -> float:
        """How many neighbours it takes."""

    @abstractmethod
    def __call__(self, surroundings: Surroundings) -> Array:
        """(n, bands)."""


class Expansion(ABC):
    """K in spectral form. `coordinates` and `combine` go to and from its orthonormal eigenvectors,
    and `powers` (bands, rank) are its eigenvalues."""

    powers: Array

    def _factorise(self, inputs: Array, rank: int, width: float | None, progress: Progress) -> None:
        """`inputs` is (groups, dimensions, n): one Gaussian kernel for each group."""
        groups, _, size = inputs.shape
        spread = np.sqrt(inputs.var(axis=2, dtype=np.float64).sum() / groups)
        self.width = width or float(WIDTH_BY_SPREAD * spread + 1e-6)
        parts, dtype = [], np.float32 if size > 1024 else np.float64
        for group, points in enumerate(inputs):
            progress.step(group / groups)
            factor, pivots = _pivoted_cholesky(
                points.astype(np.float64), min(rank, size), self.width
            )
            values, axes = principal_axes(factor @ factor.T)
            axes = axes / np.sqrt(np.maximum(values, EXHAUSTED**2))[:, None]
            # Takes coordinates to the weights of the landmarks' kernel functions.
            back = solve_triangular(factor[:, pivots], axes.T, check_finite=False)
            parts.append(((axes @ factor).astype(dtype), values, back, points[:, pivots]))
        rank = max(len(part[1]) for part in parts)
        self.size = size
        self.vectors = np.zeros((groups, rank, padded(size)), dtype)
        self.values, self.back = np.zeros((groups, rank)), np.zeros((groups, rank, rank))
        self.landmarks = np.zeros((groups, inputs.shape[1], rank))
        for group, (vectors, values, back, landmarks) in enumerate(parts):
            own = len(values)
            self.vectors[group, :own, :size], self.values[group, :own] = vectors, values
            self.back[group, :own, :own], self.landmarks[group, :, :own] = back, landmarks

    @abstractmethod
    def coordinates(self, signal: Array) -> Array:
        """(bands, rank) of a signal (bands, n)."""

    @abstractmethod
    def filtered(self, signal: Array, gains: Array) -> Array:
        """The signal less `gains` times its part along each eigenvector."""

    @abstractmethod
    def common_part(self, gains: Array) -> Array:
        """Rows whose Gram matrix is the mean over bands of what `filtered` takes away."""

    @abstractmethod
    def term(self, coordinates: Array) -> NonlinearTerm:
        """The function with these coordinates on the fitted pixels."""


class PerBandExpansion(Expansion):
    """The paper's kernel: each band of f depends on the same band of the neighbours."""

    LANDMARKS = 16

    def __init__(
        self, surroundings: Surroundings, rank: int, width: float | None, progress: Progress
    ) -> None:
        inputs = np.ascontiguousarray(surroundings.values(surroundings.pixels).transpose(2, 1, 0))
        self._factorise(inputs, rank, width, progress)
        self.powers = self.values

    def coordinates(self, signal: Array) -> Array:
        coordinates = np.empty(self.powers.shape)
        _filter(self.vectors, widened(signal), np.zeros(self.powers.shape), coordinates)
        return coordinates

    def filtered(self, signal: Array, gains: Array) -> Array:
        wide = widened(signal)
        _filter(self.vectors, wide, gains, np.empty(self.powers.shape))
        return wide[:, : self.size]

    def common_part(self, gains: Array) -> Array:
        bands = thinned(np.arange(len(gains)), 32)
        rows = self.vectors[bands, :, : self.size] * np.sqrt(gains[bands, :, None] / len(bands))
        return rows[gains[bands] >= min(gains[bands].max(), 1e-3)]

    def term(self, coordinates: Array) -> NonlinearTerm:
        weights = np.einsum("bij,bj->ib", self.back, coordinates)
        return _PerBandTerm(self.landmarks.transpose(2, 1, 0), weights, self.width)


@dataclass(eq=False)
class _PerBandTerm(NonlinearTerm):
    STORED_AS = "kernel by band"

    landmarks: Array = stored.array("landmarks", "sides", "bands")
    weights: Array = stored.array("landmarks", "bands")
    width: float = stored.number()

    def __post_init__(self) -> None:
        self.wide_landmarks = widened(self.landmarks.reshape(-1, self.landmarks.shape[2])).ravel()
        self.wide_weights = widened(self.weights)
        self.sharpness = 0.5 / self.width**2

    @property
    def sides(self) -> float:
        return self.landmarks.shape[1]

    def __call__(self, surroundings: Surroundings) -> Array:
        inputs = surroundings.values(surroundings.pixels)
        term = np.empty((len(inputs), self.wide_weights.shape[1]))
        own = aligned(inputs.shape[1], self.wide_weights.shape[1])
        shape: Any = inputs.shape
        _evaluate(inputs, shape, self.wide_landmarks, self.wide_weights, self.sharpness, own, term)
        return term[:, : inputs.shape[2]]


class SeparableExpansion(Expansion):
    """k(v, v')·B: each band of f depends on whole neighbour spectra, and B links nearby bands."""

    LANDMARKS = 64

    def __init__(
        self, surroundings: Surroundings, rank: int, width: float | None, progress: Progress
    ) -> None:
        bands = surroundings.pixels.shape[1]
        self.axes = principal_axes(second_moment(surroundings.pixels))[1][:COMPONENTS] / np.sqrt(
            bands
        )
        self._factorise(_scores(surroundings, self.axes).T[None], rank, width, progress)
        strengths, self.modes = principal_axes(band_coupling(bands))
        self.powers = strengths[:, None] * self.values
        self.shared = self.vectors[0, :, : self.size].astype(np.float64)

    def coordinates(self, signal: Array) -> Array:
        return self.modes @ (signal @ self.shared.T)

    def filtered(self, signal: Array, gains: Array) -> Array:
        return signal - self.modes.T @ (gains * self.coordinates(signal)) @ self.shared

    def common_part(self, gains: Array) -> Array:
        return np.sqrt(gains[:4].mean(axis=0))[:, None] * self.shared  # Spectra are smooth.

    def term(self, coordinates: Array) -> NonlinearTerm:
        weights = self.modes.T @ coordinates @ self.back[0].T
        return _SeparableTerm(self.axes, self.landmarks[0].T, weights, self.width)


@dataclass(frozen=True, eq=False)
class _SeparableTerm(NonlinearTerm):
    STORED_AS = "separable kernel"

    axes: Array = stored.array("components", "bands")
    landmarks: Array = stored.array("landmarks", "inputs")
    weights: Array = stored.array("bands", "landmarks")
    width: float = stored.number()

    @property
    def sides(self) -> float:
        return self.landmarks.shape[1] / len(self.axes)

    def __call__(self, surroundings: Surroundings) -> Array:
        dots, energy = project(_scores(surroundings, self.axes), self.landmarks)
        squares = energy[:, None] - 2 * dots + row_dots(self.landmarks, self.landmarks)
        return project(np.exp(-squares / (2 * self.width**2)), self.weights)[0]


def band_coupling(bands: int) -> Array:
    apart = np.subtract.outer(np.arange(bands), np.arange(bands)) / (BAND_REACH * bands + TINY)
    return (1 - OWN_SHARE) * np.exp(-(apart**2) / 2) + OWN_SHARE * np.eye(bands)


def _scores(surroundings: Surroundings, axes: Array) -> Array:
    """The neighbours' principal components, side by side."""
    needed = np.unique(np.append(surroundings.around, surroundings.centres))
    scores = np.zeros((len(surroundings.pixels), len(axes)))
    scores[needed] = project(surroundings.pixels[needed], axes)[0]
    return surroundings.values(scores).reshape(len(surroundings.centres), -1)


def _pivoted_cholesky(points: Array, rank: int, width: float) -> tuple[Array, list[int]]:
    """Each landmark is the point that the earlier ones describe worst."""
    size = points.shape[1]
    factor, left, pivots = np.zeros((rank, size)), np.ones(size), []
    pivot = int(((points - points.mean(axis=1, keepdims=True)) ** 2).sum(axis=0).argmin())
    for row in range(rank):
        gaps = points - points[:, pivot, None]
        column = np.exp(np.einsum("ij,ij->j", gaps, gaps) * (-0.5 / width**2))
        factor[row] = (column - factor[:row, pivot] @ factor[:row]) / np.sqrt(left[pivot])
        left -= factor[row] ** 2
        pivots.append(pivot)
        pivot = int(left.argmax())
        if left[pivot] < EXHAUSTED:
            break
    return factor[: len(pivots)], pivots


@kernel
def _filter(vectors: Stack, signal: Out[Matrix], gains: Matrix, coordinates: Out[Matrix]) -> None:
    """Filters `signal` in place, and fills in its coordinates."""
    bands, rank, width = vectors.shape
    for band in range(bands):
        for j in range(rank):
            even = odd = splat(0.0)
            for n in range(0, width, WIDTH):  # Two alternating sums hide the adder's latency.
                product = (
                    load(vectors, (band * rank + j) * width + n),
                    load(signal, band * width + n),
                )
                even, odd = odd, fma(product[0], product[1], even)
            coordinates[band, j] = total(even + odd)
        for j in range(rank):
            if gains[band, j] > 0:
                weight = splat(-gains[band, j] * coordinates[band, j])
                for n in range(0, width, WIDTH):
                    vector = load(vectors, (band * rank + j) * width + n)
                    store(
                        signal,
                        band * width + n,
                        fma(weight, vector, load(signal, band * width + n)),
                    )


@kernel
def _evaluate(
    inputs: Reals,
    shape: tuple[int, int, int],
    landmarks: Vector,
    weights: Matrix,
    sharpness: float,
    own: Out[Matrix],
    term: Out[Matrix],
) -> None:
    (size, sides, bands), (rank, width) = shape, weights.shape
    for n in range(size):
        for side in range(sides):
            for band in range(0, bands - WIDTH + 1, WIDTH):
                store(
                    own, side * width + band, load_real(inputs, (n * sides + side) * bands + band)
                )
            for band in range(bands - bands % WIDTH, bands):
                own[side, band] = real_at(inputs, (n * sides + side) * bands + band)
        for band in range(0, width, WIDTH):
            value = splat(0.0)
            for j in range(rank):
                square = splat(0.0)
                for side in range(sides):
                    at = (j * sides + side) * width + band
                    gap = load(own, side * width + band) - load(landmarks, at)
                    square = fma(gap, gap, square)
                likeness = exp_negative(square * splat(sharpness))
                value = fma(load(weights, j * width + band), likeness, value)
            store(term, n * width + band, value)
