"""More materials from fewer: a material that varies becomes two variants of itself.

Searching a scene for ever more spectra soon finds mixtures, and finds others after the slightest
change to the image. Halving a material along its main variation moves smoothly with the data, and
the halves can be merged again.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ....values.arrays import Array
from ...linear.darkness import are_dark
from ...linear.leastsquares import fcls
from ...numerics.linalg import (
    TINY,
    lengths,
    matmul,
    principal_axes,
    project,
    second_moment,
    weighted_sums,
)
from .cloud import Cloud

# Spectra are divided by their length plus this share of the usual one. So brightness counts a
# little, and the noisy shapes of dark pixels do not count much.
SOFTENING = 0.3
FAINTEST = 1e-3  # Of the strongest texture. Whitening must not raise rounding errors.
# Of the whole scene's spread. Fainter variety tells no classes apart, and its halves are unsteady.
LEAST_VARIETY = 0.08
SHARPNESS = 2.0  # Of the border between the halves, for each standard deviation.


@dataclass(frozen=True, eq=False)
class _Variant:
    spectrum: Array
    material: int  # The distinct material that it is a variant of.
    weights: Array  # (n) How far each pixel stands for it.
    side: Array  # (n) From -1 to 1: the half that each pixel would go to.
    claim: float  # To be halved next: its area times the lead of its main variation, or 0.


class Variants:
    def __init__(self, cloud: Cloud, scores: Array, smoothed: Array, materials: Array) -> None:
        """`scores` are the cloud's pixels on its first axes, and `smoothed` their 3×3 means."""
        self.cloud = cloud
        self.materials = materials
        self.dark = are_dark(materials)
        corners = project(materials, cloud.axes[: scores.shape[1]])[0]
        self.shares = fcls(scores, corners, "normalize")
        level = np.sqrt(np.average(lengths(scores)[:, 0] ** 2, weights=cloud.weights))
        single, self.points, self.corners = (
            rows / (lengths(rows) + SOFTENING * level) for rows in (scores, smoothed, corners)
        )
        # Variety must exceed one pixel's noise, which few pixels cannot measure.
        noise = np.sqrt(np.mean(cloud.noise**2)) if cloud.subspace.reliable else np.inf
        centred = self.points - np.average(self.points, axis=0, weights=cloud.weights)
        scene_spread = np.sqrt(np.average(lengths(centred)[:, 0] ** 2, weights=cloud.weights))
        self.least_spread = max(noise / ((1 + SOFTENING) * level), LEAST_VARIETY * scene_spread)
        # Variation counts against that between neighbours: classes differ from place to place, and
        # texture from pixel to pixel.
        texture = (single - self.points) * np.sqrt(cloud.weights)[:, None]
        powers, axes = principal_axes(second_moment(texture))
        powers = (powers + TINY) / (powers[0] + TINY) + FAINTEST
        self.whitening = axes.T / np.sqrt(powers)

    def up_to(self, count: int) -> Array:
        """Spectra (at most count, bands), or more if the materials are more."""
        dominance = np.maximum(2 * self.shares - 1, 0) * self.cloud.weights[:, None]
        variants = [
            self._variant(spectrum, material, dominance[:, material])
            for material, spectrum in enumerate(self.materials)
        ]
        while len(variants) < count and any(variant.claim for variant in variants):
            widest = variants.pop(int(np.argmax([variant.claim for variant in variants])))
            variants += self._halves(widest)
        return np.array([variant.spectrum for variant in variants])

    def _variant(self, spectrum: Array, material: int, weights: Array) -> _Variant:
        weights = weights + TINY
        area = weights.sum()
        centred = self.points - weights @ self.points / area
        # Variation towards another material is mixture, not variety.
        towards = np.delete(self.corners, material, 0) - weights @ self.points / area
        mixing = np.linalg.qr(towards.T)[0]
        variety = centred - matmul(matmul(centred, mixing), mixing.T)
        whitened = matmul(variety, self.whitening)
        variances, axes = principal_axes(second_moment(whitened * np.sqrt(weights / area)[:, None]))
        along = matmul(whitened, axes[:1].T)[:, 0] / np.sqrt(variances[0] + TINY)
        spread = np.linalg.norm((weights * along) @ variety / area)
        may_split = spread > self.least_spread and not self.dark[material]
        # Between two equal directions, the slightest change to the image would decide.
        claim = (variances[0] - variances[1:].max(initial=0)) * area if may_split else 0.0
        return _Variant(spectrum, material, weights, np.tanh(SHARPNESS * along), claim)

    def _halves(self, whole: _Variant) -> list[_Variant]:
        weights = whole.weights[:, None] * (1 + np.outer(whole.side, [1, -1])) / 2
        sums = weighted_sums(weights, self.cloud.pixels)
        shifts = sums / weights.sum(axis=0)[:, None] - sums.sum(axis=0) / weights.sum()
        return [
            self._variant(whole.spectrum + shift, whole.material, half)
            for shift, half in zip(shifts, weights.T)
        ]
