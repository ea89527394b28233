"""Sparse graph-regularised NMF."""

from __future__ import annotations

from qgis.core import QgsProcessingOutputDefinition

from ..core.settings.methods import SparseGnmfSettings
from ..core.text import tr
from .support import common, tuning
from .support import parameters as p
from .support.base import IterativeAlgorithm


class SparseGnmfAlgorithm(IterativeAlgorithm):
    ID, GROUP, METHOD = "sparsegnmf", "blind", "SparseGnmf"
    RULES = SparseGnmfSettings.rules()

    def displayName(self) -> str:
        return tr("Sparse graph-regularised NMF")

    def summary(self) -> str:
        return tr(
            "Finds endmembers and fractions together, favouring few materials in each pixel and "
            "similar fractions in pixels with similar spectra. Use it on evenly lit, highly mixed "
            "images. With sparsity, smoothness and the sum-to-one weight at 0 it is plain NMF."
        )

    def parameters(self) -> list[p.Parameter]:
        return [
            common.cube(),
            common.n_endmembers(),
            tuning.brightness(),
            *p.advanced(
                tuning.start_endmembers(),
                tuning.solver(),
                tuning.start(),
                tuning.sparsity(),
                p.Setting(
                    "FINAL_SPARSITY",
                    tr("Final sparsity"),
                    tr("What the sparsity decays to. The paper lets it decay to 0."),
                ),
                p.Setting(
                    "ANNEALING",
                    tr("Annealing time (τ)"),
                    tr("Iterations in which the sparsity decays by e. 0 keeps it constant."),
                ),
                *tuning.spectral_graph(),
                tuning.sum_weight(),
                tuning.anchor(),
                tuning.volume(),
                *tuning.stopping(),
            ),
            *common.cube_options(),
            common.screen(),
            common.seed(),
            *common.unmixing_outputs(blind=True),
        ]

    def results(self) -> list[QgsProcessingOutputDefinition]:
        return [*super().results(), tuning.drift()]
