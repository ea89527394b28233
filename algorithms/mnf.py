"""Minimum noise fraction."""

from __future__ import annotations

from qgis.core import (
    QgsProcessingOutputDefinition,
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
)

from ..core.settings.methods import MnfSettings
from ..core.text import tr
from .support import common
from .support import parameters as p
from .support.base import MethodAlgorithm


class MnfAlgorithm(MethodAlgorithm):
    ID = "mnf"
    GROUP = "endmembers"
    METHOD = "Mnf"
    MAIN_OUTPUT = "components"
    RULES = MnfSettings.rules()

    def displayName(self) -> str:
        return tr("Minimum noise fraction (MNF)")

    def summary(self) -> str:
        return tr(
            "Condenses the bands into a few components, the clearest first. Use it to see an "
            "image's materials in one colour picture, and how much of the image is noise."
        )

    def parameters(self) -> list[p.Parameter]:
        return [
            common.cube(),
            p.Setting(
                "N_COMPONENTS",
                tr("Number of components"),
                tr("Unset or 0 takes those with more signal than noise, and at least three."),
            ),
            *common.cube_options(),
            common.screen(),
            p.raster_output(
                "OUTPUT",
                tr("Components"),
                tr("One band for each component, in standard deviations of the noise."),
                optional=False,
            ),
            p.file_output(
                "OUTPUT_TABLE",
                tr("Signal-to-noise ratios"),
                tr("A table with the ratio of every component."),
                create=False,
            ),
            common.report_output(),
        ]

    def results(self) -> list[QgsProcessingOutputDefinition]:
        return [
            QgsProcessingOutputNumber("N_COMPONENTS", tr("Number of components")),
            QgsProcessingOutputString("SNR", tr("Signal-to-noise ratios")),
            QgsProcessingOutputNumber("PIXELS", tr("Pixels unmixed")),
        ]
