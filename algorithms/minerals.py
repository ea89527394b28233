"""The dominant mineral group of each pixel."""

from __future__ import annotations

from qgis.core import QgsProcessingOutputDefinition, QgsProcessingOutputNumber

from ..core.settings.methods import MineralsSettings
from ..core.text import tr
from .support import common, finding
from .support import parameters as p
from .support.base import MethodAlgorithm


class MineralsAlgorithm(MethodAlgorithm):
    ID = "minerals"
    GROUP = "find"
    METHOD = "Minerals"
    MAIN_OUTPUT = "labels"
    RULES = MineralsSettings.rules()

    def displayName(self) -> str:
        return tr("Map minerals")

    def summary(self) -> str:
        return tr(
            "Labels each pixel with the mineral group that dominates its absorptions, such as "
            "kaolin, alunite or carbonate, or with none. It needs no library, but an imaging "
            "spectrometer that covers 2000-2450 nm.\n\n"
            "The map shows what absorbs most, and not how much of it there is."
        )

    def parameters(self) -> list[p.Parameter]:
        own_spectra = tr("Your own minerals, in place of the built-in groups.")
        least_fit = tr(
            "A pixel that fits less gets none. By default 0.7, or more if the bands are few."
        )
        return [
            common.cube(),
            p.spectra("ENDMEMBERS", tr("Endmembers"), own_spectra),
            common.proposed_class_field("ENDMEMBERS"),
            *p.advanced(p.Setting("LEAST_FIT", tr("Least fit"), least_fit)),
            *common.cube_options(),
            common.screen(),
            p.raster_output(
                "OUTPUT", tr("Minerals"), tr("Each pixel's mineral, with a legend."), False
            ),
            *finding.absorption_outputs(),
            common.areas_output(),
            common.report_output(),
        ]

    def results(self) -> list[QgsProcessingOutputDefinition]:
        return [
            QgsProcessingOutputNumber("MINERAL_SHARE", tr("Share of pixels with a mineral")),
            QgsProcessingOutputNumber("PIXELS", tr("Pixels unmixed")),
        ]
