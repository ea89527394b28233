"""What a regression has learnt: plain arrays, so that it can be saved without a pickle."""

from __future__ import annotations

from dataclasses import dataclass

from . import stored
from .arrays import Array


@dataclass(frozen=True, eq=False)
class FeatureSpace(stored.Storable):
    """A spectrum's shape is itself over (its length + `softening`)."""

    STORED_AS = "feature space"

    softening: float = stored.number()
    centre: Array = stored.array("bands")  # The mean shape.
    axes: Array = stored.array("dimensions", "bands")  # Orthonormal.
    # For each axis, and for the logarithm of the length.
    scales: Array = stored.array("dimensions + 1")


@dataclass(frozen=True, eq=False)
class Regressor(stored.Storable):
    """Each output is a weighted sum of 1/√(1 + squared distance to a landmark), and a constant."""

    STORED_AS = "regressor"

    classes: tuple[str, ...] = stored.names("materials")
    spectra: Array = stored.array("materials", "bands")  # Typical of each class.
    space: FeatureSpace = stored.part(FeatureSpace)
    landmarks: Array = stored.array("landmarks", "dimensions + 1")
    weights: Array = stored.array("landmarks + 1", "materials")
    # The same for the standard deviations.
    spread_weights: Array = stored.array("landmarks + 1", "materials")
    least_spread: Array = stored.array("materials")
    # The distance to the space, and to a landmark, at which novelty is 1.
    familiar: Array = stored.array(2)
    held_out_rmse: Array = stored.array("materials")

    def __post_init__(self) -> None:
        stored.require(self.space.softening > 0 and self.familiar.min() > 0)
