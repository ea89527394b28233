"""New names for the materials of a result."""

from __future__ import annotations

from qgis.core import (
    QgsProcessingOutputDefinition,
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
)

from ..core.text import tr
from ..core.worker.calls import Call
from .support import common
from .support import parameters as p
from .support.base import Algorithm
from .support.request import Request


class RelabelAlgorithm(Algorithm):
    ID, GROUP = "relabel", "endmembers"
    RUN, SUBJECT = "relabel", "ABUNDANCES"
    REPLACES = "ABUNDANCES"

    def displayName(self) -> str:
        return tr("Rename or merge materials")

    def summary(self) -> str:
        return tr(
            "Gives the materials of a result your names, without solving again, so the numbers "
            "stay as they are. Materials with the same name are added up.\n\n"
            "Type the names, or choose spectra that were named from a library."
        )

    def parameters(self) -> list[p.Parameter]:
        names = p.text(
            "NAMES",
            tr("New names"),
            tr("One for each band, separated by commas. An empty one keeps the old name."),
        )
        return [
            p.raster("ABUNDANCES", tr("Fractions"), tr("The result to rename."), optional=False),
            p.with_widget(names, "Names"),
            p.spectra(
                "ENDMEMBERS",
                tr("Endmembers"),
                tr("The result's spectra. Without new names, theirs are taken."),
            ),
            *p.advanced(
                p.text(
                    "COLOURS",
                    tr("Colours"),
                    tr(
                        "One for each band, such as #2e8b3d, separated by commas. Any may be empty."
                    ),
                )
            ),
            *common.execution(),
            common.abundances_output(),
            common.endmembers_output(create=False),
            *common.derived_outputs(),
        ]

    def results(self) -> list[QgsProcessingOutputDefinition]:
        return [
            QgsProcessingOutputNumber("N_ENDMEMBERS", tr("Number of materials")),
            QgsProcessingOutputString("NAMES", tr("The new names")),
        ]

    def call(self, request: Request) -> Call:
        request.destinations.keep_endmembers(are_found=False, are_shown=True)
        return Call(
            self.RUN,
            request.raster("ABUNDANCES"),
            request.outputs,
            request.value("NAMES") or "",
            request.spectra("ENDMEMBERS"),
            colours=request.value("COLOURS") or "",
            **request.host,
        )
