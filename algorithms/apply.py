"""A saved model on another image."""

from __future__ import annotations

from typing import ClassVar

from qgis.core import QgsProcessingOutputDefinition, QgsProcessingOutputNumber

from ..core.settings.common import SCREEN
from ..core.text import tr
from ..core.worker.calls import Call
from .support import common, finding, tuning
from .support import parameters as p
from .support.base import Algorithm
from .support.request import Request


class ApplyAlgorithm(Algorithm):
    ID = "apply"
    GROUP = "many"
    MAIN_OUTPUT = "main"
    RUN = "runs.apply:apply_as_offered"
    RULES: ClassVar = {"SCREEN": SCREEN}

    def displayName(self) -> str:
        return tr("Apply a saved model")

    def summary(self) -> str:
        return tr(
            "Maps an image with what another run has learnt, so that each band means the same in "
            "both maps. Every method can save its model. The image needs the model's bands, or "
            "finer ones that cover them."
        )

    def parameters(self) -> list[p.Parameter]:
        return [
            common.cube(),
            common.saved_model(tr("The file that a method wrote as OUTPUT_MODEL."), optional=False),
            *common.cube_options(),
            *p.advanced(
                p.Setting(
                    "SCREEN",
                    tr("Screen out artefacts"),
                    tr("Screens this image anew, if the model's own image was screened."),
                ),
                tuning.segments(),
            ),
            p.raster_output(
                "OUTPUT",
                tr("Map"),
                tr("The main map of the model's method: fractions, labels, scores or components."),
                optional=False,
            ),
            common.endmembers_output(create=False),
            *common.map_outputs(),
            common.uncertainty_output(tr("The standard deviation of each fraction.")),
            common.novelty_output(),
            common.quality_output(),
            tuning.regions_output(),
            *tuning.interaction_outputs(),
            *tuning.model_choice_outputs(),
            *finding.absorption_outputs(),
            finding.objects_output(create=False),
        ]

    def results(self) -> list[QgsProcessingOutputDefinition]:
        return [
            QgsProcessingOutputNumber("N_ENDMEMBERS", tr("Number of endmembers")),
            QgsProcessingOutputNumber("PIXELS", tr("Pixels unmixed")),
            QgsProcessingOutputNumber("RE", tr("Reconstruction error")),
        ]

    def call(self, request: Request) -> Call:
        request.destinations.keep_endmembers(are_found=False)
        model = request.value("MODEL")
        screen = request.value("SCREEN")
        return Call(
            self.RUN, model, request.source(), request.outputs, screen=screen, **request.host
        )
