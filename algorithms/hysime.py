"""The number of materials, and the noise of each band."""

from __future__ import annotations

from typing import ClassVar

from qgis.core import QgsProcessingOutputDefinition, QgsProcessingOutputNumber

from ..core.settings.common import SCREEN, SEED
from ..core.text import tr
from ..core.worker.calls import Call
from .support import common
from .support import parameters as p
from .support.base import Algorithm
from .support.request import Request


class HysimeAlgorithm(Algorithm):
    ID, GROUP = "hysime", "endmembers"
    RUN = "count_materials"
    RULES: ClassVar = {"SEED": SEED, "SCREEN": SCREEN}

    def displayName(self) -> str:
        return tr("Count materials (HySime)")

    def summary(self) -> str:
        return tr(
            "Estimates how many materials an image holds, and the noise of each band. Use the "
            "suggested count: HySime's own counts every variation above the noise, which on real "
            "images is far more than the materials."
        )

    def parameters(self) -> list[p.Parameter]:
        return [
            common.cube(),
            *common.cube_options(),
            common.screen(),
            common.seed(),
            p.file_output(
                "OUTPUT_NOISE",
                tr("Noise per band"),
                tr("The standard deviation of each band's noise, in reflectance."),
            ),
            common.report_output(),
        ]

    def results(self) -> list[QgsProcessingOutputDefinition]:
        return [
            QgsProcessingOutputNumber("COUNT", tr("Signal dimensions (HySime)")),
            QgsProcessingOutputNumber("SUGGESTED_COUNT", tr("Suggested number of materials")),
        ]

    def call(self, request: Request) -> Call:
        options = {"seed": request.value("SEED"), "screen": request.value("SCREEN")}
        return Call(self.RUN, request.source(), request.outputs, **options, **request.host)
