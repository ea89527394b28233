"""Unmixing with known endmembers under the generalised bilinear model.

Yokoya, Chanussot and Iwasaki, "Nonlinear Unmixing of Hyperspectral Data Using Semi-Nonnegative
Matrix Factorization" (2014). `interactions` are its Bᵀ and `start_share` its δ; the problem is
eqs. 6 and 7.
"""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np

from ...progress import Progress
from ...settings.methods import SemiNmfGbmSettings
from ...values import stored
from ...values.arrays import Array
from ...values.maps import MapSpec
from ...values.patch import Patch
from ...values.spectra import Spectra
from ..base import Findings, Maps, Method, Model, check_count, either, in_chunks, required
from ..linear.lighting import lighting_for, relit
from ..numerics.linalg import project, summing_to_one
from .basis import BilinearBasis, bilinear_maps
from .prior import Prior
from .seminmf import SemiNmfState
from .state import BilinearState, learn_prior

ROUND = 50  # Iterations between tests of the published rule, whose single steps are always tiny.


@dataclass(frozen=True)
class SemiNmfGbm(SemiNmfGbmSettings, Method):
    outputs = (*Method.outputs, "interactions", "strength")
    needs_endmembers = True

    def idle(self, given: Spectra | None) -> Collection[str]:
        return (
            ["shrinkage"]
            if self.solver == "published"
            else ["variant", "start_share", "sum_weight"]
        )

    def sample_size(self, given: Spectra | None) -> int:
        return 4096

    def fit(
        self, sample: Patch, given: Spectra | None, progress: Progress
    ) -> tuple[Model, Findings]:
        given = required(given)
        check_count(*given.values.shape)
        endmembers, prior = given.values, None
        if lighting := lighting_for(self.brightness, endmembers, sample, progress):
            sample, endmembers = lighting(sample)[0], lighting.endmembers
        if self.solver == "converged":
            prior = learn_prior(BilinearBasis(endmembers), sample.pixels, self.shrinkage, progress)
        findings = Findings(settled={"brightness": self.brightness if lighting else "keep"})
        findings.planned = not (prior or self.max_iterations)
        return relit(BilinearModel(self, endmembers, prior), lighting), findings


@dataclass(eq=False)
class BilinearModel(Model):
    STORED_AS = "bilinear"

    settings: SemiNmfGbmSettings = stored.settings(SemiNmfGbmSettings)
    endmembers: Array = stored.array("materials", "bands")
    prior: Prior | None = stored.numbers(Prior, None)  # None for the published rule.

    def __post_init__(self) -> None:
        self.basis = BilinearBasis(self.endmembers)

    def maps(self, materials: Sequence[str]) -> list[MapSpec]:
        return bilinear_maps(materials)

    def apply(self, patch: Patch, wanted: Collection[str], progress: Progress) -> Maps:
        return in_chunks(partial(self._solve, wanted), patch.pixels, self.basis.chunk, progress)

    def _solve(self, wanted: Collection[str], pixels: Array) -> Maps:
        settings, projection = self.settings, project(pixels, self.basis.spectra)
        most = either(settings.max_iterations, 100 if self.prior else 300)
        state: BilinearState | SemiNmfState
        if self.prior:
            state = BilinearState(self.basis, self.prior, projection[0])
            steps = state.improve((most, settings.tolerance))
            iterations, unconverged = np.minimum(steps, most), steps > most
        else:
            semi = settings.variant == "seminmf"
            state = SemiNmfState(
                self.basis, projection[0], settings.start_share, settings.sum_weight, semi
            )
            iterations, unconverged = np.zeros(len(pixels), int), np.ones(len(pixels), bool)
            for done in range(0, most, ROUND):
                before, unknowns = state.abundances, state.unknowns.copy()
                state.improve(taken := min(ROUND, most - done))
                state.restore(~unconverged, unknowns)
                iterations += taken * unconverged
                moved = np.abs(state.abundances - before).max(axis=1)
                unconverged &= moved > settings.tolerance * taken / ROUND
                if not unconverged.any():
                    break
        maps = self.basis.maps(
            projection, summing_to_one(state.abundances), state.interactions, wanted
        )
        return {**maps, "iterations": iterations, "unconverged": unconverged}
