"""The generalised bilinear model with known endmembers."""

from __future__ import annotations

from ..core.settings.methods import SemiNmfGbmSettings
from ..core.text import tr
from .support import common, tuning
from .support import parameters as p
from .support.base import IterativeAlgorithm


class SemiNmfGbmAlgorithm(IterativeAlgorithm):
    ID, GROUP, METHOD = "seminmfgbm", "known", "SemiNmfGbm"
    RULES = SemiNmfGbmSettings.rules()

    def displayName(self) -> str:
        return tr("Bilinear fractions (semi-NMF GBM)")

    def summary(self) -> str:
        return tr(
            "Maps the fractions of known materials where light bounces between two of them, as "
            "in trees over soil or in street canyons. Where the image shows no such interaction, "
            "it gives the linear fractions. It needs true reflectance."
        )

    def parameters(self) -> list[p.Parameter]:
        return [
            common.cube(),
            common.known_endmembers(),
            common.brightness(),
            *p.advanced(
                common.class_field(),
                tuning.solver(),
                p.Setting(
                    "VARIANT",
                    tr("Published variant"),
                    tr("Whether the fractions follow the NMF rule or the semi-NMF rule."),
                ),
                *tuning.interactions(),
                tuning.sum_weight(),
                *tuning.stopping(),
            ),
            *common.cube_options(),
            common.screen(),
            common.seed(),
            *common.unmixing_outputs(blind=False),
            *tuning.interaction_outputs(),
        ]
