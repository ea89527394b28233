"""Spectra from under points or polygons."""

from __future__ import annotations

from typing import ClassVar

from qgis.core import QgsProcessingOutputDefinition, QgsProcessingOutputNumber

from ..core.settings.runs import STATISTIC
from ..core.text import tr
from ..core.worker.calls import Call
from .support import common
from .support import parameters as p
from .support.base import Algorithm
from .support.request import Request


class EndmembersFromLayerAlgorithm(Algorithm):
    ID, GROUP = "endmembersfromlayer", "endmembers"
    RUN = "collect_endmembers"
    RULES: ClassVar = {"STATISTIC": STATISTIC}

    def displayName(self) -> str:
        return tr("Endmembers from points or polygons")

    def summary(self) -> str:
        return tr(
            "Takes the spectra under features that mark pure materials. Give the result to "
            "Fractions of known materials, or keep each feature's spectrum for MESMA."
        )

    def parameters(self) -> list[p.Parameter]:
        return [
            common.cube(),
            p.features(
                "LAYER",
                tr("Points or polygons"),
                tr("Places where one material fills the pixels, in any CRS."),
                optional=False,
            ),
            common.proposed_class_field("LAYER"),
            p.Setting(
                "STATISTIC",
                tr("Spectra to keep"),
                tr("The mean or median of each class's pixels, or one spectrum for each feature."),
            ),
            *common.cube_options(),
            common.endmembers_output(optional=False),
        ]

    def results(self) -> list[QgsProcessingOutputDefinition]:
        return [QgsProcessingOutputNumber("N_ENDMEMBERS", tr("Number of endmembers"))]

    def call(self, request: Request) -> Call:
        features = request.features("LAYER", request.value("CLASS_FIELD") or "")
        statistic = request.value("STATISTIC")
        return Call(
            self.RUN,
            request.source(),
            features,
            request.outputs,
            statistic=statistic,
            **request.host,
        )
