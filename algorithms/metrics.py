"""Scores of an unmixing result."""

from __future__ import annotations

from typing import ClassVar

from qgis.core import (
    QgsProcessingOutputDefinition,
    QgsProcessingOutputNumber,
    QgsProcessingParameterField,
)

from ..core.settings.runs import SCORED_BRIGHTNESS
from ..core.text import tr
from ..core.worker.calls import Call
from .support import common
from .support import parameters as p
from .support.base import Algorithm
from .support.request import Request


class MetricsAlgorithm(Algorithm):
    ID, GROUP, MAIN_OUTPUT = "metrics", "evaluation", "table"
    RUN, SUBJECT = "score", "ABUNDANCES"
    RULES: ClassVar = {"BRIGHTNESS": SCORED_BRIGHTNESS}

    def displayName(self) -> str:
        return tr("Score a result")

    def summary(self) -> str:
        return tr(
            "Compares endmembers and fractions with references. Materials are paired by name, or "
            "else in the best way. Without references, give the image to learn how well the "
            "result reconstructs it. Angles are in degrees, and lower is better."
        )

    def parameters(self) -> list[p.Parameter]:
        return [
            p.raster("ABUNDANCES", tr("Fractions"), tr("The fraction maps to score.")),
            p.spectra("ENDMEMBERS", tr("Endmembers"), tr("The spectra to score.")),
            p.raster(
                "REFERENCE_ABUNDANCES",
                tr("Reference fractions"),
                tr("True fractions, or a map of class numbers, on the same grid or a finer one."),
            ),
            p.spectra(
                "REFERENCE_ENDMEMBERS",
                tr("Reference endmembers"),
                tr("True spectra; they give SAD."),
            ),
            p.features(
                "REFERENCE_LAYER",
                tr("Reference points or polygons"),
                tr(
                    "Land cover or measured plots, in any CRS. Their fields are set under Advanced."
                ),
            ),
            common.cube(optional=True),
            *p.advanced(*self._layer_parameters()),
            *p.advanced(
                p.Setting(
                    "BRIGHTNESS",
                    tr("Brightness"),
                    tr("The mode that the fractions were made with; auto reads their metadata."),
                )
            ),
            *common.cube_options(),
            p.file_output("OUTPUT", tr("Scores"), tr("All scores, overall and for each material.")),
            common.report_output(),
        ]

    def _layer_parameters(self) -> list[p.Parameter]:
        return [
            p.class_field(
                tr("For land-cover polygons or pure points. By default a likely one."),
                "REFERENCE_LAYER",
                proposes=False,
            ),
            common.fraction_fields("REFERENCE_LAYER"),
            p.explained(
                QgsProcessingParameterField(
                    "REFERENCE_FIELD",
                    tr("Field with the true fraction"),
                    None,
                    "REFERENCE_LAYER",
                    optional=True,
                ),
                tr("For one material alone: from 0 to 1, or in percent."),
            ),
            p.text(
                "FRACTION_BANDS",
                tr("Band to compare"),
                tr("A band's name or number. Several, separated by commas, are added up."),
            ),
        ]

    def results(self) -> list[QgsProcessingOutputDefinition]:
        return [
            QgsProcessingOutputNumber("SAD", tr("Mean spectral angle of the endmembers")),
            QgsProcessingOutputNumber("RMS_SAD", tr("RMS spectral angle of the endmembers")),
            QgsProcessingOutputNumber("RMSE", tr("RMSE of the fractions")),
            *(
                QgsProcessingOutputNumber(prefix + name, f"{label} ({against})")
                for prefix, against in (
                    ("", tr("Reference fractions")),
                    ("LAYER_", tr("Reference points or polygons")),
                )
                for name, label in (
                    ("MAE", "MAE"),
                    ("R2", "R²"),
                    ("BASELINE_RMSE", tr("RMSE of the mean")),
                )
            ),
            QgsProcessingOutputNumber("BIAS", tr("Bias")),
            QgsProcessingOutputNumber("COUNT", tr("Pixels compared")),
            QgsProcessingOutputNumber("UNMATCHED", tr("Reference materials without a partner")),
            QgsProcessingOutputNumber("SAD_ALL", tr("Mean spectral angle, with those too")),
            QgsProcessingOutputNumber("RMS_AAD", tr("RMS angle of the fractions")),
            QgsProcessingOutputNumber("RE", tr("Reconstruction error")),
            QgsProcessingOutputNumber("SAM", tr("Mean spectral angle of the reconstruction")),
            QgsProcessingOutputNumber("LAYER_RMSE", tr("RMSE against the layer")),
            QgsProcessingOutputNumber("LAYER_BIAS", tr("Bias against the layer")),
            QgsProcessingOutputNumber("LAYER_R", tr("Correlation with the layer")),
            QgsProcessingOutputNumber("LAYER_COUNT", tr("Features compared")),
        ]

    def call(self, request: Request) -> Call:
        field = request.value("CLASS_FIELD") or ""
        comparison = Call(
            "Comparison",
            abundances=request.raster("ABUNDANCES"),
            endmembers=request.spectra("ENDMEMBERS"),
            reference_abundances=request.raster("REFERENCE_ABUNDANCES"),
            reference_endmembers=request.spectra("REFERENCE_ENDMEMBERS"),
            source=request.source(),
            brightness=request.value("BRIGHTNESS"),
            reference_layer=request.features("REFERENCE_LAYER", field),
            reference_field=request.value("REFERENCE_FIELD") or "",
            class_field=field,
            fraction_fields=request.fields("FRACTION_FIELDS"),
            fraction_bands=request.value("FRACTION_BANDS") or "",
        )
        return Call(self.RUN, comparison, request.outputs, **request.host)
