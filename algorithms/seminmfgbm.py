"""The generalised bilinear model with known endmembers."""

from __future__ import annotations

from ..core.options import SEMI_NMF_VARIANTS
from ..core.text import tr
from .support import common, tuning
from .support import parameters as p
from .support.base import IterativeAlgorithm


class SemiNmfGbmAlgorithm(IterativeAlgorithm):
    ID, GROUP, METHOD = "seminmfgbm", "known", "SemiNmfGbm"

    def displayName(self) -> str:
        return tr("Bilinear fractions (semi-NMF GBM)")

    def summary(self) -> str:
        return tr(
            "Maps the fractions of known materials where light bounces between two of them, as "
            "in trees over soil or in street canyons. Where the image shows no such interaction, "
            "it gives the linear fractions. It needs true reflectance."
        )

    def parameters(self) -> list[p.Definition]:
        return [
            common.cube(),
            common.known_endmembers(),
            *p.advanced(
                common.class_field(),
                tuning.solver(),
                p.choice(
                    "VARIANT",
                    tr("Published variant"),
                    tr("Whether the fractions follow the NMF rule or the semi-NMF rule."),
                    SEMI_NMF_VARIANTS,
                ),
                *tuning.interactions(),
                tuning.sum_weight(),
                *tuning.stopping(tolerance=1e-4),
            ),
            *common.cube_options(),
            common.seed(),
            *common.unmixing_outputs(blind=False),
            *tuning.interaction_outputs(),
        ]
