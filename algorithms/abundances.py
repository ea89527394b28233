"""Least-squares fractions of known endmembers."""

from __future__ import annotations

from ..core.settings.methods import AbundancesSettings
from ..core.text import tr
from .support import common
from .support import parameters as p
from .support.base import MethodAlgorithm


class AbundancesAlgorithm(MethodAlgorithm):
    ID, GROUP, METHOD = "abundances", "known", "Abundances"
    RULES = AbundancesSettings.rules()

    def displayName(self) -> str:
        return tr("Fractions of known materials")

    def summary(self) -> str:
        return tr(
            "Use this when you have one spectrum for each material. It maps their fractions by "
            "exact least squares under the linear mixing model."
        )

    def parameters(self) -> list[p.Parameter]:
        return [
            common.cube(),
            common.known_endmembers(),
            p.Setting(
                "METHOD",
                tr("Constraints"),
                tr(
                    "fcls: fractions are never negative and sum to one. nnls: never negative. "
                    "scls: they sum to one. ucls: no constraint."
                ),
            ),
            common.brightness(),
            *p.advanced(common.class_field()),
            *common.cube_options(),
            common.screen(),
            common.weighting(),
            common.seed(),
            *common.unmixing_outputs(blind=False),
            common.uncertainty_output(),
        ]
