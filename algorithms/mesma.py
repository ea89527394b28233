"""Multiple endmember spectral mixture analysis."""

from __future__ import annotations

from qgis.core import QgsProcessingOutputDefinition, QgsProcessingOutputNumber

from ..core.text import tr
from .support import common
from .support import parameters as p
from .support.base import MethodAlgorithm


class MesmaAlgorithm(MethodAlgorithm):
    ID, GROUP, METHOD = "mesma", "known", "Mesma"

    def displayName(self) -> str:
        return tr("Class fractions from a library (MESMA)")

    def summary(self) -> str:
        return tr(
            "Use this when each class has several spectra, such as many kinds of roof. Each pixel "
            "gets the best mixture of one spectrum from each of a few classes, and shade. Pixels "
            "that no mixture fits become nodata."
        )

    def parameters(self) -> list[p.Definition]:
        return [
            common.cube(),
            common.known_endmembers(),
            common.class_field(),
            p.integer(
                "MAX_CLASSES", tr("Most classes in a pixel"), tr("Shade is not counted."), 3, 1, 4
            ),
            p.integer(
                "MAX_PER_CLASS",
                tr("Most spectra per class"),
                tr("Prunes a large library to representative spectra. By default all are kept."),
                None,
            ),
            *p.advanced(*self._limits()),
            *common.cube_options(),
            *common.unmixing_outputs(blind=False),
            p.raster_output(
                "OUTPUT_SHADE", tr("Shade"), tr("The fraction of shade in each pixel.")
            ),
            p.raster_output(
                "OUTPUT_MODELS",
                tr("Chosen spectra"),
                tr("For each class, the number of its spectrum in the endmember output, or 0."),
            ),
        ]

    def _limits(self) -> list[p.Definition]:
        limit = tr("Models beyond this limit are rejected.")
        return [
            p.flag("SHADE", tr("Add shade"), tr("Without shade, the fractions sum to one."), True),
            p.number("MIN_FRACTION", tr("Lowest fraction"), limit, -0.05, -10, 1),
            p.number("MAX_FRACTION", tr("Highest fraction"), limit, 1.05, 0, 10),
            p.number("MIN_SHADE", tr("Lowest shade"), limit, 0, -10, 1),
            p.number("MAX_SHADE", tr("Highest shade"), limit, 0.8, 0, 1),
            p.number("MAX_RMSE", tr("Highest RMSE"), limit, 0.025),
            p.number(
                "MIN_GAIN",
                tr("Least gain"),
                tr("By how much one more class must lower the RMSE."),
                0.007,
            ),
        ]

    def results(self) -> list[QgsProcessingOutputDefinition]:
        return [
            *super().results(),
            QgsProcessingOutputNumber("UNMODELLED", tr("Share of pixels without a model")),
            QgsProcessingOutputNumber("N_MODELS", tr("Models tried")),
        ]
