"""Cube in, materials and fractions out, with nothing to tune."""

from __future__ import annotations

from dataclasses import dataclass

from ...progress import Progress
from ...settings.methods import UnmixSettings
from ...text import tr
from ...values.names import numbered_names
from ...values.patch import Patch
from ...values.spectra import Spectra
from ..base import Findings, Method, Model
from ..linear.model import LinearModel, explain_brightness, noise_weights
from .automatic.chain import automatic_endmembers


@dataclass(frozen=True)
class Unmix(UnmixSettings, Method):
    """The automatic chain: count, robust endmembers, fully constrained abundances."""

    outputs = (*Method.outputs, "uncertainty")
    takes_endmembers = False
    affords_more = True

    def fit(
        self, sample: Patch, given: Spectra | None, progress: Progress
    ) -> tuple[Model, Findings]:
        endmembers = automatic_endmembers(sample, self.n_endmembers, progress)
        if self.brightness == "normalize":
            progress.info(
                tr(
                    "Fractions are shares of each pixel's signal; for area fractions, set "
                    "BRIGHTNESS=area."
                )
            )
        weights = noise_weights(self.weighting, sample.pixels, progress)
        model = LinearModel.fit(
            endmembers, sample.pixels, "fcls", self.brightness, weights, seed=self.seed
        )
        explain_brightness(model, numbered_names(len(endmembers)), progress)
        return model, Findings()
