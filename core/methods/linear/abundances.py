"""Least-squares fractions of given endmembers."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...progress import Progress
from ...settings.methods import AbundancesSettings
from ...text import tr
from ...values.patch import Patch
from ...values.spectra import Spectra
from ..base import Findings, Method, Model, check_count, required
from ..numerics.linalg import angles
from .leastsquares import is_shade
from .model import LinearModel, explain_brightness, noise_weights

SAME_ANGLE = 0.05  # Degrees.


@dataclass(frozen=True)
class Abundances(AbundancesSettings, Method):
    """Least-squares fractions of known endmembers."""

    outputs = (*Method.outputs, "uncertainty")
    needs_endmembers = True

    def sample_size(self, given: Spectra | None) -> int:
        return 16384 if self.weighting == "noise" or self.brightness == "area" else 0

    def fit(
        self, sample: Patch, given: Spectra | None, progress: Progress
    ) -> tuple[Model, Findings]:
        given = required(given)
        check_count(*given.values.shape)
        weights, classes = (
            noise_weights(self.weighting, sample.pixels, progress),
            given.membership()[1],
        )
        model = LinearModel.fit(
            given.values, sample.pixels, self.method, self.brightness, weights, classes, self.seed
        )
        shade = is_shade(given.values)
        if shade.any() and self.method in ("nnls", "ucls"):
            progress.warn(
                tr(
                    'Endmember "{name}" is almost zero, so its fraction means nothing unless '
                    "fractions sum to one; use METHOD=fcls.",
                    name=given.names[shade.argmax()],
                )
            )
        twins = (angles(given.values, given.values) < SAME_ANGLE) & (classes[:, None] < classes)
        for first, second in np.argwhere(twins)[:1]:
            progress.warn(
                tr(
                    '"{first}" and "{second}" have the same shape, so their fractions are '
                    "uncertain; keep one, or give them one class.",
                    first=given.names[first],
                    second=given.names[second],
                )
            )
        explain_brightness(model, given.classes, progress)
        return model, Findings()
