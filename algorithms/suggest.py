"""Places to label for a regression."""

from __future__ import annotations

from typing import ClassVar

from qgis.core import (
    QgsProcessingOutputDefinition,
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
)

from ..core.settings.common import SCREEN, SEED
from ..core.settings.runs import SUGGESTIONS
from ..core.text import tr
from ..core.worker.calls import Call
from .support import common
from .support import parameters as p
from .support.base import Algorithm
from .support.request import Request


class SuggestAlgorithm(Algorithm):
    ID = "suggest"
    GROUP = "endmembers"
    MAIN_OUTPUT = "places"
    RUN = "suggest"
    RULES: ClassVar = {"COUNT": SUGGESTIONS, "SEED": SEED, "SCREEN": SCREEN}

    def displayName(self) -> str:
        return tr("Suggest places to label")

    def summary(self) -> str:
        return tr(
            "Picks the points from which Class fractions by regression learns most. Fill in their "
            "field class, and leave it empty where you cannot tell.\n\n"
            "Start with 20. Then give the answered layer here for 5 or 10 more, which go where "
            "your classes are in doubt. The workbench steps through them for you."
        )

    def parameters(self) -> list[p.Parameter]:
        return [
            common.cube(),
            p.Setting("COUNT", tr("Number of places"), tr("How many new points to suggest.")),
            p.features(
                "LAYER",
                tr("Places labelled so far"),
                tr("Points or polygons in any CRS. Those without a class are not asked again."),
            ),
            common.proposed_class_field("LAYER"),
            *common.cube_options(),
            common.screen(),
            common.seed(),
            p.points_output(
                "OUTPUT",
                tr("Places to label"),
                tr("The new points, with an empty field class. Rank 1 is the most useful."),
                optional=False,
            ),
        ]

    def results(self) -> list[QgsProcessingOutputDefinition]:
        return [
            QgsProcessingOutputNumber("COUNT", tr("Number of places")),
            QgsProcessingOutputString("PLACES", tr("Their x and y")),
        ]

    def call(self, request: Request) -> Call:
        features, field = request.classed_features("LAYER")
        return Call(
            self.RUN,
            request.source(),
            request.outputs,
            request.value("COUNT"),
            features,
            class_field=field,
            seed=request.value("SEED"),
            screen=request.value("SCREEN"),
            **request.host,
        )
