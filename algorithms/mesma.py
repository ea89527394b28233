"""Multiple endmember spectral mixture analysis."""

from __future__ import annotations

from qgis.core import QgsProcessingOutputDefinition, QgsProcessingOutputNumber

from ..core.settings.methods import MesmaSettings
from ..core.text import tr
from .support import common, tuning
from .support import parameters as p
from .support.base import MethodAlgorithm


class MesmaAlgorithm(MethodAlgorithm):
    ID, GROUP, METHOD = "mesma", "known", "Mesma"
    RULES = MesmaSettings.rules()

    def displayName(self) -> str:
        return tr("Class fractions from a library (MESMA)")

    def summary(self) -> str:
        return tr(
            "Use this when each class has several spectra, such as many kinds of roof. Each pixel "
            "gets the best mixture of one spectrum from each of a few classes, and shade. Pixels "
            "that no mixture fits become nodata."
        )

    def parameters(self) -> list[p.Parameter]:
        return [
            common.cube(),
            common.known_endmembers(),
            common.proposed_class_field("ENDMEMBERS"),
            p.Setting("MAX_CLASSES", tr("Most classes in a pixel"), tr("Shade is not counted.")),
            p.Setting(
                "MAX_PER_CLASS",
                tr("Most spectra per class"),
                tr("Prunes a large library to representative spectra. By default all are kept."),
            ),
            *p.advanced(*self._limits()),
            *common.cube_options(),
            common.screen(),
            *common.unmixing_outputs(blind=False),
            *tuning.model_choice_outputs(),
        ]

    def _limits(self) -> list[p.Parameter]:
        limit = tr("Models beyond this limit are rejected.")
        return [
            p.Setting("SHADE", tr("Add shade"), tr("Without shade, the fractions sum to one.")),
            p.Setting("MIN_FRACTION", tr("Lowest fraction"), limit),
            p.Setting("MAX_FRACTION", tr("Highest fraction"), limit),
            p.Setting("MIN_SHADE", tr("Lowest shade"), limit),
            p.Setting("MAX_SHADE", tr("Highest shade"), limit),
            p.Setting("MAX_RMSE", tr("Highest RMSE"), limit),
            p.Setting(
                "MIN_GAIN", tr("Least gain"), tr("By how much one more class must lower the RMSE.")
            ),
        ]

    def results(self) -> list[QgsProcessingOutputDefinition]:
        return [
            *super().results(),
            QgsProcessingOutputNumber("UNMODELLED", tr("Share of pixels without a model")),
            QgsProcessingOutputNumber("N_MODELS", tr("Models tried")),
        ]
