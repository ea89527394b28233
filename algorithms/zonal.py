"""Each polygon's share and hectares of every material."""

from __future__ import annotations

from qgis.core import (
    QgsProcessing,
    QgsProcessingOutputDefinition,
    QgsProcessingOutputNumber,
    QgsProcessingParameterVectorDestination,
)

from ..core.text import tr
from ..core.worker.calls import Call
from .support import common
from .support import parameters as p
from .support.base import Algorithm
from .support.request import Request


class ZonalAlgorithm(Algorithm):
    ID = "zonal"
    GROUP = "many"
    MAIN_OUTPUT = "zones"
    RUN = "zonal"
    SUBJECT = "ABUNDANCES"

    def displayName(self) -> str:
        return tr("Areas by zone")

    def summary(self) -> str:
        return tr(
            "Adds each material's share and hectares to a layer of polygons, such as districts or "
            "fields. A pixel counts by the part of it that lies in a zone. The field valid says "
            "how much of each zone the map has values for."
        )

    def parameters(self) -> list[p.Parameter]:
        polygons = QgsProcessing.SourceType.TypeVectorPolygon
        return [
            p.raster("ABUNDANCES", tr("Fractions"), tr("A map of fractions, or of labels."), False),
            p.polygons("ZONES", tr("Zones"), tr("Polygons in any CRS. They may overlap."), False),
            *common.execution(),
            p.explained(
                QgsProcessingParameterVectorDestination("OUTPUT", tr("Areas by zone"), polygons),
                tr("The zones with their own fields, and two more for each material."),
            ),
        ]

    def results(self) -> list[QgsProcessingOutputDefinition]:
        return [
            QgsProcessingOutputNumber("N_ZONES", tr("Number of zones")),
            QgsProcessingOutputNumber("EMPTY_ZONES", tr("Zones without a valid pixel")),
        ]

    def call(self, request: Request) -> Call:
        fractions = request.raster("ABUNDANCES")
        return Call(
            self.RUN, fractions, request.layer_file("ZONES"), request.outputs, **request.host
        )
