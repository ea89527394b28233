"""Region-adaptive unmixing."""

from __future__ import annotations

from qgis.core import QgsProcessingOutputDefinition

from ..core.settings.methods import RasuSettings
from ..core.text import tr
from .support import common, tuning
from .support import parameters as p
from .support.base import IterativeAlgorithm


class RasuAlgorithm(IterativeAlgorithm):
    ID, GROUP, METHOD = "rasu", "blind", "Rasu"
    RULES = RasuSettings.rules()
    NEEDS = (*IterativeAlgorithm.NEEDS, "scikit-learn")

    def displayName(self) -> str:
        return tr("Region-adaptive unmixing (RASU)")

    def summary(self) -> str:
        return tr(
            "Finds endmembers in the uniform parts of an image, and unmixes the borders between "
            "them with a bilinear model. Use it where large patches meet and light bounces "
            "between them, as at forest edges."
        )

    def parameters(self) -> list[p.Parameter]:
        return [
            common.cube(),
            common.n_endmembers(),
            tuning.brightness(),
            tuning.segments(),
            *p.advanced(
                tuning.start_endmembers(),
                tuning.solver(),
                tuning.start(),
                p.Setting(
                    "SEGMENTATION",
                    tr("Segmentation"),
                    tr("none marks every pixel detailed: graph-regularised semi-NMF by itself."),
                ),
                p.Setting(
                    "N_CLUSTERS",
                    tr("Number of clusters"),
                    tr("By default 4 for each material; the published solver takes 1 for each."),
                ),
                tuning.sparsity(),
                tuning.sparsity_rule(),
                *tuning.spectral_graph(),
                *tuning.interactions(),
                tuning.sum_weight(),
                tuning.anchor(),
                *tuning.stopping(),
            ),
            *common.cube_options(),
            common.screen(),
            common.seed(),
            *common.unmixing_outputs(blind=True),
            *tuning.interaction_outputs(),
            tuning.regions_output(),
        ]

    def results(self) -> list[QgsProcessingOutputDefinition]:
        return [*super().results(), tuning.drift()]
