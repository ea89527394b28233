"""What a regression has learnt: plain arrays, so that it can be saved without a pickle."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

from .arrays import Array


class FeatureSpace(NamedTuple):
    """A spectrum's shape is itself over (its length + `softening`)."""

    softening: float
    centre: Array  # (bands) The mean shape.
    axes: Array  # (dimensions, bands) Orthonormal.
    scales: Array  # (dimensions + 1) For each axis, and for the logarithm of the length.


@dataclass(frozen=True, eq=False)
class Regressor:
    """Each output is a weighted sum of 1/√(1 + squared distance to a landmark), and a constant."""

    classes: tuple[str, ...]
    spectra: Array  # (classes, bands) Typical of each class.
    space: FeatureSpace
    landmarks: Array  # (landmarks, dimensions + 1)
    weights: Array  # (landmarks + 1, classes)
    spread_weights: Array  # The same for the standard deviations.
    least_spread: Array  # (classes)
    familiar: Array  # (2) The distance to the space, and to a landmark, at which novelty is 1.
    held_out_rmse: Array  # (classes)


class LearntBands(NamedTuple):
    """The bands of the file that a regressor learnt on."""

    indices: Array  # From 0.
    total: int  # In the whole file.
    wavelengths: Array | None
