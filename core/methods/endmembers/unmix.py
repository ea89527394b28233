"""Cube in, materials and fractions out, with nothing to tune."""

from __future__ import annotations

from dataclasses import dataclass

from ...progress import Progress
from ...settings.methods import UnmixSettings
from ...text import tr
from ...values.patch import Patch
from ...values.spectra import Spectra
from ..base import Findings, Method, Model
from ..linear.abundances import LinearModel, noise_weights, warn_of_dark


@dataclass(frozen=True)
class Unmix(UnmixSettings, Method):
    """The automatic chain: count, robust endmembers, fully constrained abundances."""

    outputs = (*Method.outputs, "uncertainty")
    takes_endmembers = False

    def fit(
        self, sample: Patch, given: Spectra | None, progress: Progress
    ) -> tuple[Model, Findings]:
        from ..endmembers.automatic.chain import (
            automatic_endmembers,  # Spares `Abundances` its imports.
        )

        endmembers = automatic_endmembers(sample.pixels, self.n_endmembers, self.seed, progress)
        if self.brightness == "normalize":
            progress.info(
                tr(
                    "Fractions are shares of each pixel's signal; for area fractions under even "
                    "light, set BRIGHTNESS=keep."
                )
            )
        warn_of_dark(endmembers, self.brightness, progress)
        weights = noise_weights(self.weighting, sample.pixels, progress)
        return LinearModel(endmembers, "fcls", self.brightness, weights, seed=self.seed), Findings()
