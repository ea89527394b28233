"""Named cover from the image alone."""

from __future__ import annotations

from qgis.core import QgsProcessingOutputDefinition, QgsProcessingOutputNumber

from ..core.settings.methods import CoverSettings
from ..core.setup.environment import ALWAYS_NEEDED
from ..core.text import tr
from ..core.worker.calls import Call
from .support import common
from .support import parameters as p
from .support.base import MethodAlgorithm
from .support.request import Request


class CoverAlgorithm(MethodAlgorithm):
    ID = "cover"
    GROUP = "start"
    METHOD = "Cover"
    RULES = CoverSettings.rules()
    NEEDS = (*ALWAYS_NEEDED, "scikit-learn")

    def displayName(self) -> str:
        return tr("Cover: green, dry, soil, built, water, snow")

    def summary(self) -> str:
        return tr(
            "How much of each pixel is green plants, dry plants, soil, built ground, water and "
            "snow. It needs only an image of surface reflectance with known wavelengths, from any "
            "sensor with four bands or more.\n\n"
            "If you can mark a few pure places of each class, regression is more accurate."
        )

    def parameters(self) -> list[p.Parameter]:
        return [
            common.cube(),
            common.cover_classes(),
            *p.advanced(
                p.Setting(
                    "ADAPT",
                    tr("Adapt to this image"),
                    tr(
                        "Expects little of the classes that the image seems to lack, and learns "
                        "from its purest pixels. Turn it off to save a model for very different "
                        "scenes."
                    ),
                ),
            ),
            *common.cube_options(),
            common.screen(),
            common.seed(),
            common.abundances_output(),
            common.uncertainty_output(
                tr("The standard deviation of each fraction, from the errors on simulated pixels.")
            ),
            common.novelty_output(),
            *common.derived_outputs(),
            common.endmembers_output(create=False),
            common.report_output(),
        ]

    def results(self) -> list[QgsProcessingOutputDefinition]:
        return [
            *(own for own in super().results() if own.name() != "RE"),
            QgsProcessingOutputNumber("NOVEL", tr("Share of pixels unlike the training")),
        ]

    def call(self, request: Request) -> Call:
        request.destinations.keep_endmembers(are_found=False)
        method = request.settings(self.METHOD, [*self.RULES, "CLASSES"])
        return Call(self.RUN, method, request.source(), request.outputs, **request.host)
