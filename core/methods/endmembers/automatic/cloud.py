"""What the pixels' second moments say: the signal subspace, the noise, and the exact rank."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from ....values.arrays import Array
from ....values.patch import Patch
from ...numerics.linalg import TINY, principal_axes, project, row_dots, second_moment, unit
from ..hysime import hysime

EDGE_MARGIN = 1.1  # Sampling scatter of the largest noise eigenvalue.
LEAST_NOISE = 1e-4  # Of the signal's amplitude: noise-free data count as 80 dB.
LONE_LEVERAGE = 0.3  # A pixel with n lookalikes has a leverage near 1/n.
LEVERAGE_AXES = 48
CLEAR = 4.0  # Times the noise edge.
LEAST_SIDE = 8
STRANGERS = 1.5  # Mean squared step between neighbours, in variances; 2 if they are unrelated.


class Cloud:
    """A set of pixels, less the lone outliers, with noise-whitened principal axes."""

    def __init__(self, sample: Patch) -> None:
        pixels = sample.pixels
        moment = second_moment(pixels)
        lone = _lone_pixels(pixels, moment)
        self.outliers, self.rows = int(lone.sum()), np.flatnonzero(~lone)
        self.patch = sample.without(lone)
        if self.outliers:
            pixels = self.patch.pixels
            moment = second_moment(pixels)
        self.pixels = pixels
        self.weights = np.ones(len(pixels)) if self.patch.weights is None else self.patch.weights
        self.subspace = hysime(moment, len(pixels))
        self.moment = self.subspace.moment
        self.mean = pixels.mean(axis=0, dtype=np.float64)

        bands = len(moment)
        least = LEAST_NOISE * np.sqrt(np.trace(self.moment) / bands) + TINY
        noise = self.subspace.noise
        if not self.subspace.reliable:  # Take the noise as white, at a middling eigenvalue.
            values = principal_axes(self.moment)[0][: len(pixels)]
            noise = np.full(bands, np.sqrt(np.median(values) * min(len(pixels) / bands, 1)))
        self.noise = np.maximum(noise, least)
        # White noise reaches this eigenvalue (Marchenko and Pastur).
        self.noise_edge = EDGE_MARGIN * (1 + np.sqrt(bands / len(pixels))) ** 2

    def scores(self, dimensions: int) -> Array:
        """Coordinates on the leading singular vectors, which keep lengths and angles."""
        return project(self.pixels, self.axes[:dimensions])[0]

    def spectra(self, scores: Array) -> Array:
        return scores @ self.axes[: scores.shape[1]]

    def smoothed(self, scores: Array) -> Array | None:
        """Means over 3×3 pixels, or None if adjacent pixels are strangers, as in a table."""
        around = self.patch.neighbours(8)
        beside = np.flatnonzero(around[:, 4] >= 0)
        shapes = unit(scores)
        steps = shapes[beside] - shapes[around[beside, 4]]
        if (
            min(self.patch.valid.shape) < LEAST_SIDE
            or np.sum(steps**2) >= STRANGERS * len(beside) * shapes.var(axis=0).sum()
        ):
            return None
        padded = np.vstack([scores, np.zeros(scores.shape[1])])  # Row -1 is no neighbour.
        sums = scores + sum(padded[side] for side in around.T)
        return sums / (1 + np.sum(around >= 0, axis=1, keepdims=True))

    @cached_property
    def axes(self) -> Array:
        return principal_axes(self.moment)[1]

    @cached_property
    def whitened(self) -> tuple[Array, Array]:
        """Eigenvalues and axes about the origin, in units of the noise."""
        return principal_axes(self.moment / np.outer(self.noise, self.noise))

    @cached_property
    def centred(self) -> tuple[Array, Array]:
        """The same about the mean."""
        covariance = self.moment - np.outer(self.mean, self.mean)
        return principal_axes(covariance / np.outer(self.noise, self.noise))

    @cached_property
    def rank(self) -> int:
        """The number of directions that rise above the noise."""
        return int(np.sum(self.whitened[0] > self.noise_edge))

    @cached_property
    def is_exact(self) -> bool:
        """Whether a few spectra and noise explain everything, as in a simulation.

        Real scenes vary within each material, so their eigenvalues fade gradually: many lie
        between the noise edge and HySime's stricter limit.
        """
        hyperspectral = 4 * self.rank <= len(self.noise)
        if not self.subspace.reliable:  # Few pixels: ask for a clear gap above the noise instead.
            weakest = self.whitened[0][max(self.rank - 1, 0)]
            return 8 * self.rank <= len(self.pixels) and weakest > 2 * self.noise_edge
        slack = 1 + self.subspace.count // 6
        few = hyperspectral and self.rank <= min(self.subspace.count + slack, 20)
        return few and not self._hides_variety()

    def _hides_variety(self) -> bool:
        """Whether this is a real scene under heavy noise, which means of 3×3 pixels give away."""
        if self.whitened[0][max(self.rank - 1, 0)] > CLEAR * self.noise_edge:
            return False
        around, (rows, columns) = self.patch.neighbours(8), np.nonzero(self.patch.valid)
        centres = np.flatnonzero((around >= 0).all(axis=1) & (rows % 3 == 1) & (columns % 3 == 1))
        if len(centres) < len(self.noise):
            return False
        means = sum((self.pixels[side] for side in around[centres].T), self.pixels[centres]) / (
            3 * self.noise
        )
        edge = EDGE_MARGIN * (np.sqrt(len(means)) + np.sqrt(len(self.noise))) ** 2
        rank, centred = (
            np.sum(np.linalg.eigvalsh(second_moment(own)) > edge)
            for own in (means, means - means.mean(axis=0))
        )
        # Even light would cost a direction, which shows only if the means have lost none.
        return bool(rank > self.rank + 1 or centred == rank >= self.rank)


def _lone_pixels(pixels: Array, moment: Array) -> Array:
    """Pixels that span a direction of their own: glints, spikes and dead detectors."""
    if len(pixels) < 20 * LEVERAGE_AXES:
        return np.zeros(len(pixels), bool)
    values, axes = principal_axes(moment)
    used = min(LEVERAGE_AXES, int(np.sum(values > 1e-12 * values[0])))
    scores, _ = project(pixels, axes[:used] / np.sqrt(values[:used, None]))
    return row_dots(scores, scores) > LONE_LEVERAGE
