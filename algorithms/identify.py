"""Names for endmembers, from a library."""

from __future__ import annotations

from qgis.core import (
    QgsProcessingOutputDefinition,
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
)

from ..core.text import tr
from ..core.worker.calls import Call, Given
from .support import common
from .support import parameters as p
from .support.base import Algorithm
from .support.request import Request


class IdentifyAlgorithm(Algorithm):
    ID, GROUP, MAIN_OUTPUT = "identify", "endmembers", "table"
    RUN, SUBJECT = "identify", "ENDMEMBERS"

    def displayName(self) -> str:
        return tr("Name endmembers from a library")

    def summary(self) -> str:
        return tr(
            "Names each endmember after the library spectrum or class that is most like it in "
            "shape, brightness and absorptions. A doubtful one stays unnamed.\n\n"
            "Check the plots in the report, then give the named spectra to Rename or merge "
            "materials."
        )

    def parameters(self) -> list[p.Parameter]:
        return [
            p.spectra("ENDMEMBERS", tr("Endmembers"), tr("The spectra to name."), False),
            p.spectra("LIBRARY", tr("Library"), tr("Spectra with known names."), False),
            common.proposed_class_field("LIBRARY"),
            *p.advanced(
                p.text(
                    "LIBRARY_BANDS",
                    tr("Library bands"),
                    tr(
                        "For endmembers without wavelengths: which library bands they have, "
                        "as 3-103,114-147."
                    ),
                )
            ),
            p.file_output(
                "OUTPUT", tr("Matches"), tr("The best match and the runner-up, with angles.")
            ),
            common.endmembers_output(),
            common.report_output(),
        ]

    def results(self) -> list[QgsProcessingOutputDefinition]:
        return [
            QgsProcessingOutputString("NAMES", tr("The new names")),
            QgsProcessingOutputNumber("SAD", tr("Mean spectral angle of the endmembers")),
        ]

    def call(self, request: Request) -> Call:
        return Call(
            self.RUN,
            request.spectra("ENDMEMBERS"),
            request.spectra("LIBRARY"),
            request.outputs,
            library_bands=request.bands("LIBRARY_BANDS"),
            class_field=request.value("CLASS_FIELD") or "",
            listener=Given.LISTENER,
        )
