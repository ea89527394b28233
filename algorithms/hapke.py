"""Intimate mixtures."""

from __future__ import annotations

from ..core.settings.methods import HapkeSettings
from ..core.text import tr
from .support import common
from .support import parameters as p
from .support.base import MethodAlgorithm


class HapkeAlgorithm(MethodAlgorithm):
    ID, GROUP, METHOD = "hapke", "known", "Hapke"
    RULES = HapkeSettings.rules()

    def displayName(self) -> str:
        return tr("Fractions in powders and soils (Hapke)")

    def summary(self) -> str:
        return tr(
            "Use this where grains of known minerals are mixed so finely that light meets several "
            "of them. Linear unmixing then finds far too much of the dark ones. The image and the "
            "spectra must be true reflectance."
        )

    def parameters(self) -> list[p.Parameter]:
        angle = tr("In degrees from the vertical. The defaults are those of most laboratories.")
        return [
            common.cube(),
            common.known_endmembers(),
            p.Setting("INCIDENCE", tr("Angle of the light"), angle),
            p.Setting("EMERGENCE", tr("Angle of the sensor"), angle),
            p.text(
                "WEIGHTS",
                tr("Density × grain size"),
                tr(
                    "One number for each material, in their order and separated by commas. With "
                    "them, fractions are shares of mass; without, of the grains' cross-section."
                ),
            ),
            *p.advanced(common.class_field()),
            *common.cube_options(),
            common.screen(),
            *common.unmixing_outputs(blind=False),
        ]
