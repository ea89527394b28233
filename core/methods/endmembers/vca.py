"""Vertex component analysis.

Nascimento and Bioucas-Dias, "Vertex Component Analysis: A Fast Algorithm to Unmix Hyperspectral
Data" (2005). `pixels` is the paper's Rᵀ, `count` its p and `cloud` its Yᵀ.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...progress import Progress
from ...settings.methods import VcaSettings
from ...values.arrays import Array
from ...values.patch import Patch
from ...values.spectra import Spectra
from ..base import Findings, Method, Model
from ..linear.model import LinearModel
from ..numerics.linalg import TINY, lengths, principal_axes, project, second_moment
from .automatic.chain import settle_count


@dataclass(frozen=True)
class Vca(VcaSettings, Method):
    """Vertex component analysis, with fully constrained abundances on request."""

    takes_endmembers = False

    def fit(
        self, sample: Patch, given: Spectra | None, progress: Progress
    ) -> tuple[Model, Findings]:
        count = settle_count(sample, self.n_endmembers, progress)
        endmembers, rows = vca(sample.pixels, count, self.seed)
        model = LinearModel.fit(endmembers, sample.pixels, brightness=self.brightness)
        return model, Findings(sources=sample.positions[rows])


def vca(pixels: Array, count: int, seed: int = 0) -> tuple[Array, Array]:
    """The most extreme pixels: their denoised spectra (count, bands) and row indices (count)."""
    moment = second_moment(pixels) / len(pixels)
    mean = pixels.mean(axis=0, dtype=np.float64)
    variances, axes = principal_axes(moment - np.outer(mean, mean))

    total = np.trace(moment)
    kept = variances[:count].sum() + mean @ mean
    signal, noise = kept - count / len(mean) * total, total - kept
    if signal > noise * count * 10**1.5:  # SNR above 15 + 10·log10(count) dB.
        axes, origin = principal_axes(moment)[1][:count], np.zeros_like(mean)
        scores, _ = project(pixels, axes)
        height = (scores @ scores.mean(axis=0))[:, None]
        # A pixel that points away from the mean never meets the hyperplane; leave it out.
        cloud = np.where(height > TINY, scores / np.maximum(height, TINY), 0)
    else:
        axes, origin = axes[: count - 1], mean
        scores = project(pixels, axes)[0] - axes @ mean
        cloud = np.column_stack([scores, np.full(len(scores), lengths(scores).max())])

    indices = _extreme_points(cloud, np.random.default_rng(seed))
    return scores[indices] @ axes + origin, indices


def _extreme_points(cloud: Array, rng: np.random.Generator) -> Array:
    count = cloud.shape[1]
    vertices = np.zeros((count, count))
    vertices[-1, 0] = count > 1
    indices = np.zeros(count, np.int64)
    for found in range(count):
        direction = rng.standard_normal(count)
        direction -= vertices @ (np.linalg.pinv(vertices) @ direction)
        reach = np.abs(cloud @ direction)
        reach[indices[:found]] = -1
        indices[found] = reach.argmax()
        vertices[:, found] = cloud[indices[found]]
    return indices
