"""Names for endmembers, from a library."""

from __future__ import annotations

from typing import ClassVar

from qgis.core import (
    QgsProcessingOutputDefinition,
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
)

from ..core.settings.runs import MATCHING
from ..core.text import tr
from ..core.worker.calls import Call, Given
from .support import common
from .support import parameters as p
from .support.base import Algorithm
from .support.request import Request


class IdentifyAlgorithm(Algorithm):
    ID, GROUP, MAIN_OUTPUT = "identify", "endmembers", "table"
    RUN, SUBJECT = "identify", "ENDMEMBERS"
    RULES: ClassVar = {"MATCHING": MATCHING}

    def displayName(self) -> str:
        return tr("Name endmembers from a library")

    def summary(self) -> str:
        return tr(
            "Names each endmember after the library spectrum or class that is most like it. A "
            "doubtful mineral gets only its group, and anything else doubtful stays unnamed.\n\n"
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
                ),
                p.Setting(
                    "MATCHING",
                    tr("Matching"),
                    tr("auto: by absorptions if the library's names are those of minerals."),
                ),
            ),
            p.file_output(
                "OUTPUT", tr("Matches"), tr("The best match, its group and the runners-up.")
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
            matching=request.value("MATCHING"),
            listener=Given.LISTENER,
        )
