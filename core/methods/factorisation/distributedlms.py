"""Distributed sparse unmixing: each pixel exchanges estimates with its 8 neighbours.

Khoshshokhan, Rajabi and Zayyani, "Distributed Unmixing of Hyperspectral Data with Sparsity
Constraint" (2017). `step_size` is its μ, `smoothness` η and `sparsity` λ; the weights ρ are eq. 14
and the objective is eq. 22.
"""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass

import numpy as np

from ...progress import Progress
from ...settings.methods import DistributedLmsSettings
from ...values.arrays import Array
from ...values.patch import Patch
from ...values.spectra import Spectra
from ..base import Factors, Findings, Maps, Method, Model, Remembered, either
from ..numerics.graph import grid_weights
from .alternating import Penalties, factorise, settle_abundances
from .diffusion import diffuse
from .start import (
    SAMPLE_SIZE,
    choose_start,
    linear_maps,
    log_weights,
    settle_sparsity,
)

SPARSITY = 7  # Times the noise variance, like the smoothness.
SMOOTHNESS = {"absolute": 25, "squared": 150}
HALO = 12  # News travels one pixel in a step, so this many steps leave no seam at all.


@dataclass(frozen=True)
class DistributedLms(DistributedLmsSettings, Method):
    """Unset weights are fixed for the published solver, and follow the noise otherwise."""

    def screens(self, given: Spectra | None) -> bool:
        return self.screen and not (self.fix_endmembers and given)

    def sample_size(self, given: Spectra | None) -> int:
        return SAMPLE_SIZE

    def fit(
        self, sample: Patch, given: Spectra | None, progress: Progress
    ) -> tuple[Model, Findings]:
        pixels, published = sample.pixels, self.solver == "published"
        start = choose_start(
            sample, given, self.n_endmembers, self.start, self.seed, progress.stage(0, 0.3)
        )
        usual = 0.02 if published else SPARSITY * start.noise
        sparsity = settle_sparsity(self.sparsity, self.sparsity_rule, usual, pixels)
        smoothness = either(
            self.smoothness, 0.1 if published else SMOOTHNESS[self.penalty] * start.noise
        )
        anchor = 0 if published else either(self.anchor, start.anchor)
        log_weights(sparsity, smoothness, anchor, progress)

        model = GridModel(self, start.endmembers, sparsity, smoothness)
        hold = np.inf if self.fix_endmembers else anchor * len(pixels)
        found = model.solve(sample, hold, progress.stage(0.3, 1))
        model.endmembers = found.endmembers
        findings = Findings(convergence=found.convergence)
        if sample.is_sample:
            return model, findings
        maps = linear_maps(pixels, found.endmembers, found.abundances)
        return Remembered(model, sample, maps), findings


@dataclass(eq=False)
class GridModel(Model):
    settings: DistributedLms
    endmembers: Array
    sparsity: float
    smoothness: float

    halo = HALO + 1  # The weights of the outermost pixels need their neighbours too.

    def solve(self, patch: Patch, hold: float, progress: Progress) -> Factors:
        settings, penalties = self.settings, self._penalties(patch)
        limits = either(settings.max_iterations, 1000), either(settings.tolerance, 1e-5)
        if settings.solver == "converged":
            return factorise(
                patch.pixels, self.endmembers, lambda _: penalties, limits, progress, hold
            )
        fixed = hold == np.inf
        return diffuse(
            patch.pixels, self.endmembers, penalties, settings.step_size, limits, progress, fixed
        )

    def apply(self, patch: Patch, wanted: Collection[str], progress: Progress) -> Maps:
        pixels, penalties = patch.pixels, self._penalties(patch)
        if self.settings.solver == "converged":
            return settle_abundances(pixels, self.endmembers, penalties, HALO, progress)
        # The published steps are short: far more are needed, and hardly any news leaves the halo.
        limits = either(self.settings.max_iterations, 200), 0
        found = diffuse(
            pixels, self.endmembers, penalties, self.settings.step_size, limits, progress, True
        )
        return linear_maps(pixels, self.endmembers, found.abundances)

    def _penalties(self, patch: Patch) -> Penalties:
        weights = grid_weights(patch)
        if self.settings.solver == "converged":  # Each edge stands twice in eq. 22.
            weights = (weights + weights.T) / 2
        return Penalties(
            self.sparsity, self.smoothness * weights, self.settings.penalty == "absolute"
        )
