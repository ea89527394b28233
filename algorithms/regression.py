"""Class fractions by regression."""

from __future__ import annotations

from qgis.core import (
    QgsProcessingOutputDefinition,
    QgsProcessingOutputNumber,
)

from ..core.settings.methods import RegressionSettings
from ..core.setup.environment import ALWAYS_NEEDED
from ..core.text import tr
from ..core.worker.calls import Call
from .support import common
from .support import parameters as p
from .support.base import MethodAlgorithm
from .support.request import Request


class RegressionAlgorithm(MethodAlgorithm):
    ID, GROUP, METHOD = "regression", "known", "Regression"
    RUN = "regress"
    RULES = RegressionSettings.rules()
    NEEDS = (*ALWAYS_NEEDED, "scikit-learn")

    def displayName(self) -> str:
        return tr("Class fractions by regression")

    def summary(self) -> str:
        return tr(
            "The best choice for the cover of your own classes, such as roofs, trees and soil. "
            "Give one of: a library with classes; points or polygons that mark pure places; plots "
            "with measured fractions; or a model saved earlier.\n\n"
            "Several spectra for each class, as varied as the class is, give the best maps."
        )

    def parameters(self) -> list[p.Parameter]:
        return [
            common.cube(),
            p.spectra(
                "ENDMEMBERS",
                tr("Library"),
                tr("Spectra of the classes: a table layer, or the path of a library file."),
            ),
            p.features(
                "LAYER",
                tr("Points or polygons"),
                tr("Pure places of the classes, or plots with measured fractions, in any CRS."),
            ),
            common.proposed_class_field("LAYER", "ENDMEMBERS"),
            common.fraction_fields("LAYER"),
            common.saved_model(
                tr("What an earlier run learnt on a scene of the same sensor."), optional=True
            ),
            *p.advanced(
                p.Setting(
                    "PURITY",
                    tr("Purity of the training spectra"),
                    tr(
                        "estimate: finds impure and mislabelled ones, and names them. trust: takes "
                        "all as pure. auto: trusts a library, and corrects a layer if over a third "
                        "of it looks impure."
                    ),
                ),
                p.Setting(
                    "ADAPT",
                    tr("Adapt to this image"),
                    tr(
                        "Expects little of the classes and spectra that the image seems to lack. "
                        "Turn it off to save a model for very different scenes."
                    ),
                ),
            ),
            *common.cube_options(),
            common.screen(),
            common.seed(),
            common.abundances_output(),
            common.uncertainty_output(
                tr(
                    "The standard deviation of each fraction, from the errors on spectra or "
                    "plots that were held out."
                )
            ),
            common.novelty_output(),
            p.points_output(
                "OUTPUT_SUSPECTS",
                tr("Doubtful training points"),
                tr("A point for each training pixel that looks impure, or like another class."),
            ),
            *common.derived_outputs(),
            common.endmembers_output(create=False),
            common.report_output(),
        ]

    def results(self) -> list[QgsProcessingOutputDefinition]:
        return [
            *(own for own in super().results() if own.name() != "RE"),
            QgsProcessingOutputNumber("HELD_OUT_RMSE", tr("RMSE on what was held out")),
            QgsProcessingOutputNumber("NOVEL", tr("Share of pixels unlike the training")),
            QgsProcessingOutputNumber("N_SUSPECTS", tr("Number of doubtful training points")),
        ]

    def call(self, request: Request) -> Call:
        request.destinations.keep_endmembers(are_found=False)
        features, field = request.classed_features("LAYER")
        training = Call(
            "Training",
            request.spectra("ENDMEMBERS"),
            features,
            field,
            request.fields("FRACTION_FIELDS"),
            request.value("MODEL") or None,
        )
        method = request.settings("Regression", self.RULES)
        return Call(
            self.RUN, request.source(), training, request.outputs, method=method, **request.host
        )
