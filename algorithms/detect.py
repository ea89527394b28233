"""Where a known spectrum occurs, or what is strange."""

from __future__ import annotations

from qgis.core import QgsProcessingOutputDefinition, QgsProcessingOutputNumber

from ..core.settings.methods import DetectSettings
from ..core.text import tr
from .support import common, finding
from .support import parameters as p
from .support.base import MethodAlgorithm


class DetectAlgorithm(MethodAlgorithm):
    ID = "detect"
    GROUP = "find"
    METHOD = "Detect"
    MAIN_OUTPUT = "scores"
    RULES = DetectSettings.rules()

    def displayName(self) -> str:
        return tr("Find a material, or anomalies")

    def summary(self) -> str:
        return tr(
            "Scores each pixel by how much it is like your spectra, and lists the best places. "
            "The other materials need not be known. Without spectra, it finds what is unlike the "
            "rest of the image.\n\n"
            "It suits rare materials. For a common one, use Unmix or regression."
        )

    def parameters(self) -> list[p.Parameter]:
        targets = tr("The spectra to look for. Leave it empty to find anomalies.")
        method = tr(
            "mf: best for objects that fill pixels. ace: best for those smaller than a pixel. "
            "angle: ignores the rest of the image."
        )
        rate = tr(
            "The detections are made of this share of the pixels, so at most that share is false."
        )
        threshold = tr("The least score of a detection, in place of the false-alarm rate.")
        return [
            common.cube(),
            p.spectra("ENDMEMBERS", tr("Endmembers"), targets),
            p.Setting("METHOD", tr("Method"), method),
            p.Setting("FALSE_ALARM_RATE", tr("False-alarm rate"), rate),
            *p.advanced(p.Setting("THRESHOLD", tr("Threshold"), threshold)),
            *common.cube_options(),
            common.screen(),
            p.raster_output(
                "OUTPUT",
                tr("Detection scores"),
                tr("One band for each spectrum; high is alike."),
                False,
            ),
            finding.objects_output(create=True),
            common.report_output(),
        ]

    def results(self) -> list[QgsProcessingOutputDefinition]:
        return [
            QgsProcessingOutputNumber("N_OBJECTS", tr("Detections")),
            QgsProcessingOutputNumber("PIXELS", tr("Pixels unmixed")),
        ]
