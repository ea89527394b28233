"""Green, dry, soil, built, water and snow, from the image alone."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...errors import HyperUnmixError
from ...progress import Progress
from ...settings.methods import CoverSettings
from ...text import tr
from ...values.arrays import Array
from ...values.patch import Patch
from ...values.spectra import Spectra
from ..base import Findings, Method, Model, required
from ..library.regression.method import Regression
from ..library.regression.model import RegressionModel
from ..numerics.linalg import scattered
from .bands import tell_limits, usable_bands
from .learning import learn_cover

IMAGE_PIXELS = 4000


@dataclass(frozen=True)
class Cover(CoverSettings, Method):
    """Fractions of the built-in classes of cover, for reflectance with known wavelengths."""

    outputs = Regression.outputs
    takes_endmembers = False
    needs_reflectance = True

    def sample_size(self, given: Spectra | None) -> int:
        return 8192

    def finds_endmembers(self, given: Spectra | None) -> bool:
        return False

    def usable_bands(self, wavelengths: Array | None, is_radiance: bool) -> Array:
        if is_radiance:
            raise HyperUnmixError(
                tr(
                    "Cover needs surface reflectance, and the image looks like radiance; get its "
                    "level 2 product, or use regression with a few points of your own."
                )
            )
        return usable_bands(wavelengths)

    def fit(
        self, sample: Patch, given: Spectra | None, progress: Progress
    ) -> tuple[Model, Findings]:
        wavelengths = required(sample.wavelengths)
        classes = self.class_names
        tell_limits(wavelengths, classes, progress)
        pixels = scattered(sample.pixels, IMAGE_PIXELS).astype(np.float32)
        rng = np.random.default_rng(self.seed)
        regressor = learn_cover(classes, pixels, wavelengths, self.adapt, rng, progress)
        return RegressionModel(regressor), Findings(classes=classes)
