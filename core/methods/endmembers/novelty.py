"""How unlike a sample a pixel is. It finds small targets that a random sample would miss."""

from __future__ import annotations

import numpy as np

from ...values.arrays import Array
from ..numerics.linalg import TINY, principal_axes, project, row_dots, second_moment, thinned

AXES = 12
MARGIN = 2.0


class Novelty:
    """Scores above 1 lie well beyond the sample: along its principal axes, or off them."""

    def __init__(self, sample: Array) -> None:
        sample = thinned(sample, 8192)
        powers, axes = principal_axes(second_moment(sample) / len(sample))
        self.axes = axes[:AXES]
        self.weights = 1 / np.maximum(powers[:AXES], 1e-10 * powers[0] + TINY)
        usual = np.percentile(self._distances(sample), 99, axis=1, keepdims=True)
        self.limits = MARGIN * usual + 1e-10 * powers[0] + TINY

    def __call__(self, pixels: Array) -> Array:
        return (self._distances(pixels) / self.limits).max(axis=0)

    def _distances(self, pixels: Array) -> Array:
        scores, energy = project(pixels, self.axes)
        along = row_dots(scores * self.weights, scores)
        return np.array([along, energy - row_dots(scores, scores)])
