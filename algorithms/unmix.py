"""The automatic chain."""

from __future__ import annotations

from ..core.settings.methods import UnmixSettings
from ..core.text import tr
from .support import common
from .support import parameters as p
from .support.base import MethodAlgorithm


class UnmixAlgorithm(MethodAlgorithm):
    ID, GROUP, METHOD = "unmix", "start", "Unmix"
    RULES = UnmixSettings.rules()
    ADDS_ENDMEMBERS = True

    def displayName(self) -> str:
        return tr("Unmix")

    def summary(self) -> str:
        return tr(
            "Start here. Finds the pure materials in an image (its endmembers) and maps how much "
            "of each pixel each one covers. Only the image is needed.\n\n"
            "It suggests up to ten, the largest first. If two maps show the same material, merge "
            "them; the report says which are alike. If the residual shows patches, a material is "
            "missing: raise the number of materials."
        )

    def parameters(self) -> list[p.Parameter]:
        return [
            common.cube(),
            common.n_endmembers(),
            p.spectra(
                "ENDMEMBERS",
                tr("Materials to keep"),
                tr(
                    "Spectra that you already have. They stay as they are and count towards the "
                    "number of materials, and the rest are found."
                ),
            ),
            common.brightness(),
            *common.cube_options(),
            common.screen(),
            common.weighting(),
            common.seed(),
            *common.unmixing_outputs(blind=True),
            common.uncertainty_output(),
        ]
