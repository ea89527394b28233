"""Vertex component analysis."""

from __future__ import annotations

from qgis.core import QgsProcessingOutputDefinition

from ..core.settings.methods import VcaSettings
from ..core.text import tr
from .support import common
from .support import parameters as p
from .support.base import MethodAlgorithm


class VcaAlgorithm(MethodAlgorithm):
    ID, GROUP, METHOD = "vca", "endmembers", "Vca"
    RULES = VcaSettings.rules()

    def displayName(self) -> str:
        return tr("Extreme pixels (VCA)")

    def summary(self) -> str:
        return tr(
            "Takes the most extreme pixels as endmembers. It is the usual baseline, and works "
            "where every material has a pure pixel. It chases outliers and dark noise, so Unmix "
            "is better on most real images."
        )

    def parameters(self) -> list[p.Parameter]:
        return [
            common.cube(),
            common.n_endmembers(),
            *p.advanced(common.brightness()),
            *common.cube_options(),
            common.screen(),
            common.seed(),
            common.endmembers_output(optional=False),
            common.abundances_output(optional=True),
            *common.map_outputs(),
        ]

    def results(self) -> list[QgsProcessingOutputDefinition]:
        return [*super().results(), common.source_pixels()]
