"""How unlike a sample a pixel is. It finds small targets that a random sample would miss."""

from __future__ import annotations

import numpy as np

from ...compiled.arguments import Matrix, Out, Vector
from ...compiled.jit import kernel
from ...values.arrays import Array
from ..numerics.linalg import TINY, principal_axes, project, second_moment, thinned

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
        along, off = self._distances(pixels)
        return np.maximum(along / self.limits[0], off / self.limits[1])

    def _distances(self, pixels: Array) -> tuple[Array, Array]:
        scores, energy = project(pixels, self.axes)
        along = np.empty(len(pixels))
        _split_energy(scores, self.weights, along, energy)
        return along, energy


@kernel
def _split_energy(scores: Matrix, weights: Vector, along: Out[Vector], energy: Out[Vector]) -> None:
    """The weighted squares of the scores, and what they leave of the `energy`."""
    for n in range(len(scores)):
        weighted = plain = 0.0
        for axis in range(len(weights)):
            square = scores[n, axis] * scores[n, axis]
            weighted += weights[axis] * square
            plain += square
        along[n] = weighted
        energy[n] -= plain
