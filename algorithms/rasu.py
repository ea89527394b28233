"""Region-adaptive unmixing."""

from __future__ import annotations

from ..core.options import SEGMENTATIONS
from ..core.text import tr
from .support import common, tuning
from .support import parameters as p
from .support.base import IterativeAlgorithm


class RasuAlgorithm(IterativeAlgorithm):
    ID, GROUP, METHOD = "rasu", "blind", "Rasu"
    NEEDS = (*IterativeAlgorithm.NEEDS, "scikit-learn")

    def displayName(self) -> str:
        return tr("Region-adaptive unmixing (RASU)")

    def summary(self) -> str:
        return tr(
            "Finds endmembers in the uniform parts of an image, and unmixes the borders between "
            "them with a bilinear model. Use it where large patches meet and light bounces "
            "between them, as at forest edges."
        )

    def parameters(self) -> list[p.Definition]:
        return [
            common.cube(),
            common.n_endmembers(),
            p.raster(
                "LABELS",
                tr("Segments"),
                tr("A label raster from any tool, used in place of k-means."),
            ),
            *p.advanced(
                tuning.start_endmembers(),
                tuning.solver(),
                tuning.start(),
                p.choice(
                    "SEGMENTATION",
                    tr("Segmentation"),
                    tr("none marks every pixel detailed: graph-regularised semi-NMF by itself."),
                    SEGMENTATIONS,
                ),
                p.integer(
                    "N_CLUSTERS",
                    tr("Number of clusters"),
                    tr("By default 4 for each material; the published solver takes 1 for each."),
                    None,
                    high=255,
                ),
                tuning.sparsity(),
                tuning.sparsity_rule(),
                *tuning.spectral_graph(),
                *tuning.interactions(),
                tuning.sum_weight(),
                tuning.anchor(),
                *tuning.stopping(300, 1e-4),
            ),
            *common.cube_options(),
            common.seed(),
            *common.unmixing_outputs(blind=True),
            *tuning.interaction_outputs(),
            tuning.regions_output(),
        ]
