"""Distributed LMS over the pixel grid."""

from __future__ import annotations

from qgis.core import QgsProcessingOutputDefinition

from ..core.settings.methods import DistributedLmsSettings
from ..core.text import tr
from .support import common, tuning
from .support import parameters as p
from .support.base import IterativeAlgorithm


class DistributedLmsAlgorithm(IterativeAlgorithm):
    ID, GROUP, METHOD = "distributedlms", "blind", "DistributedLms"
    RULES = DistributedLmsSettings.rules()

    def displayName(self) -> str:
        return tr("Spatially smooth unmixing (distributed LMS)")

    def summary(self) -> str:
        return tr(
            "Finds endmembers and fractions together, letting each pixel learn from its 8 "
            "neighbours. Use it on noisy images whose materials form patches. It can also keep "
            "given endmembers fixed."
        )

    def parameters(self) -> list[p.Parameter]:
        return [
            common.cube(),
            common.n_endmembers(),
            tuning.brightness(),
            tuning.start_endmembers(),
            p.Setting(
                "FIX_ENDMEMBERS",
                tr("Keep the endmembers fixed"),
                tr("Solve only for the fractions."),
            ),
            *p.advanced(
                common.class_field(),
                tuning.solver(),
                tuning.start(),
                p.Setting(
                    "PENALTY",
                    tr("Neighbour penalty"),
                    tr("absolute keeps edges sharp; squared smooths everything."),
                ),
                tuning.smoothness(),
                tuning.sparsity(),
                tuning.sparsity_rule(),
                p.Setting(
                    "STEP_SIZE",
                    tr("Step size (μ)"),
                    tr("Of the published rule. It is capped where it would diverge."),
                ),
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
