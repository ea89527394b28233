"""Distributed sparse unmixing: each pixel exchanges estimates with its 8 neighbours.

Khoshshokhan, Rajabi and Zayyani, "Distributed Unmixing of Hyperspectral Data with Sparsity
Constraint" (2017). `step_size` is its μ, `smoothness` η and `sparsity` λ; the weights ρ are eq. 14
and the objective is eq. 22.
"""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass, replace

import numpy as np
from scipy.sparse import diags

from ...progress import Progress
from ...settings.methods import DistributedLmsSettings
from ...values import stored
from ...values.arrays import Array
from ...values.patch import Patch
from ...values.spectra import Spectra
from ..base import Factors, Findings, Maps, Method, Model, Remembered, either
from ..numerics.graph import grid_weights
from .alternating import Penalties, factorise
from .diffusion import diffuse
from .restraint import Restraint
from .start import (
    SAMPLE_SIZE,
    choose_start,
    idle_settings,
    linear_maps,
    log_weights,
    settle_sparsity,
)

SPARSITY = 7  # Times the noise variance, like the smoothness.
SMOOTHNESS = {"absolute": 25, "squared": 150}
DIMMEST = 0.1
HALO, TILE = 10, (384, 128)  # Hardly any news travels further. Fixed tiles give one result.


@dataclass(frozen=True)
class DistributedLms(DistributedLmsSettings, Method):
    """Unset weights are fixed for the published solver, and follow the noise otherwise."""

    def screens(self, given: Spectra | None) -> bool:
        return self.screen and not (self.fix_endmembers and given)

    def idle(self, given: Spectra | None) -> Collection[str]:
        return [
            *idle_settings(self, given),
            *["step_size"] * (self.solver == "converged"),
            *["sparsity_rule"] * (self.sparsity is not None),
            *["anchor", "volume"] * self.fix_endmembers,
        ]

    def sample_size(self, given: Spectra | None) -> int:
        return SAMPLE_SIZE

    def fit(
        self, sample: Patch, given: Spectra | None, progress: Progress
    ) -> tuple[Model, Findings]:
        published = self.solver == "published"
        start = choose_start(self, sample, given, progress.stage(0, 0.3))
        start = replace(start, anchor=np.inf) if self.fix_endmembers else start
        pixels, usual = start.sample.pixels, 0.02 if published else SPARSITY * start.noise
        sparsity = settle_sparsity(self.sparsity, self.sparsity_rule, usual, pixels)
        smoothness = either(
            self.smoothness, 0.1 if published else SMOOTHNESS[self.penalty] * start.noise
        )
        log_weights(sparsity, smoothness, start, progress)

        grid = GridModel(self, start.endmembers, sparsity, smoothness)
        found = grid.solve(start.sample, start.restraint(len(pixels)), progress.stage(0.3, 1))
        grid.endmembers = found.endmembers
        model: Model = grid
        if not sample.is_sample:
            model = Remembered(
                grid, sample.positions, linear_maps(pixels, found.endmembers, found.abundances)
            )
        return start.finish(model, found.convergence, given, progress)


@dataclass(eq=False)
class GridModel(Model):
    """Solves each tile of a large image to the same limits as a small image."""

    STORED_AS = "grid"

    settings: DistributedLmsSettings = stored.settings(DistributedLmsSettings)
    endmembers: Array = stored.array("materials", "bands")
    sparsity: float = stored.number()
    smoothness: float = stored.number()

    halo, tile = HALO, TILE

    def solve(self, patch: Patch, restraint: Restraint, progress: Progress) -> Factors:
        settings, weights = self.settings, grid_weights(patch)
        if patch.light is not None:  # A pixel in shade is noisier, and leans more on the others.
            doubt = diags(1 / np.clip(patch.light, DIMMEST, 1))
            weights = (doubt @ weights @ doubt).tocsr()
        limits = either(settings.max_iterations, 1000), either(settings.tolerance, 1e-5)
        penalties = Penalties(
            self.sparsity, self.smoothness * weights, settings.penalty == "absolute"
        )
        if settings.solver == "published":
            step, fixed = settings.step_size, restraint.fixes
            return diffuse(patch.pixels, restraint.start, penalties, step, limits, progress, fixed)
        both_ways = replace(
            penalties, graph=(penalties.graph + penalties.graph.T) / 2
        )  # As eq. 22.
        return factorise(patch.pixels, restraint, lambda _: both_ways, limits, progress)

    def apply(self, patch: Patch, wanted: Collection[str], progress: Progress) -> Maps:
        found = self.solve(patch, Restraint(self.endmembers, np.array(np.inf)), progress)
        return linear_maps(patch.pixels, self.endmembers, found.abundances)
