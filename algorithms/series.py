"""Many images with one model."""

from __future__ import annotations

from typing import ClassVar

from qgis.core import (
    QgsProcessing,
    QgsProcessingOutputDefinition,
    QgsProcessingOutputFile,
    QgsProcessingOutputNumber,
    QgsProcessingOutputRasterLayer,
    QgsProcessingOutputVectorLayer,
    QgsProcessingParameterFolderDestination,
)

from ..core.errors import HyperUnmixError
from ..core.settings.methods import UnmixSettings
from ..core.settings.runs import SERIES_METHOD
from ..core.setup.environment import ALWAYS_NEEDED
from ..core.text import tr
from ..core.worker.calls import Call
from .support import common
from .support import parameters as p
from .support.base import Algorithm
from .support.request import Request


class SeriesAlgorithm(Algorithm):
    ID = "series"
    GROUP = "many"
    RUN = "series"
    NEEDS = (*ALWAYS_NEEDED, "scikit-learn", "matplotlib")
    RULES: ClassVar = {"METHOD": SERIES_METHOD, **UnmixSettings.rules()}

    def displayName(self) -> str:
        return tr("A series of images")

    def summary(self) -> str:
        return tr(
            "Maps many images of one place or campaign with one model, so that each band means the "
            "same in every map. It also writes a table of the areas by date and zone, a plot of "
            "it, and a map of the change from the first image to the last.\n\n"
            "An image that cannot be mapped is named and skipped. Run it again with the same "
            "folder to resume, or to add new images."
        )

    def parameters(self) -> list[p.Parameter]:
        rasters = QgsProcessing.SourceType.TypeRaster
        zone_field = p.FieldsParameter("ZONE_FIELD", tr("Zone names"), None, "ZONES", optional=True)
        return [
            p.explained(
                p.RastersParameter("INPUTS", tr("Images"), rasters),
                tr("Their dates come from their metadata or their names."),
            ),
            p.Setting(
                "METHOD",
                tr("Method"),
                tr(
                    "Unless there is a saved model or there are endmembers. unmix: finds the "
                    "materials. cover: green, dry, soil, built, water and snow."
                ),
            ),
            common.saved_model(tr("The file that a method wrote as OUTPUT_MODEL."), optional=True),
            p.spectra(
                "ENDMEMBERS", tr("Endmembers"), tr("Known spectra, whose fractions are mapped.")
            ),
            p.polygons("ZONES", tr("Zones"), tr("Polygons in any CRS. They may overlap.")),
            *p.advanced(
                p.explained(
                    zone_field, tr("By default, the first text that tells all zones apart.")
                ),
                common.n_endmembers(),
                common.cover_classes(),
                common.class_field(),
            ),
            *common.cube_options(chooses_bands=False),
            common.screen(),
            p.explained(
                QgsProcessingParameterFolderDestination(
                    "OUTPUT_FOLDER", tr("Folder for the results")
                ),
                tr("It gets a map for each image, and the files whose names begin with series."),
            ),
        ]

    def results(self) -> list[QgsProcessingOutputDefinition]:
        return [
            QgsProcessingOutputNumber("MAPPED", tr("Images mapped")),
            QgsProcessingOutputNumber("RESUMED", tr("Maps kept from an earlier run")),
            QgsProcessingOutputNumber("SKIPPED", tr("Images skipped")),
            QgsProcessingOutputVectorLayer("OUTPUT_TABLE", tr("Areas by date")),
            QgsProcessingOutputFile("OUTPUT_PLOT", tr("Plot of the areas")),
            QgsProcessingOutputRasterLayer("OUTPUT_CHANGE", tr("Change")),
            QgsProcessingOutputFile("OUTPUT_MODEL", tr("Saved model")),
        ]

    def call(self, request: Request) -> Call:
        return Call(
            self.RUN,
            _model(request),
            request.sources("INPUTS"),
            request.destinations.paths["OUTPUT_FOLDER"],
            request.spectra("ENDMEMBERS"),
            class_field=request.value("CLASS_FIELD") or "",
            zones=request.layer_file("ZONES"),
            zone_field=request.value("ZONE_FIELD") or "",
            **request.host,
        )


def _model(request: Request) -> Call | str:
    wants_cover = request.value("METHOD") == "cover" or request.is_given("CLASSES")
    if wants_cover + request.is_given("MODEL") + request.is_given("ENDMEMBERS") > 1:
        raise HyperUnmixError(tr("Give only one of MODEL, ENDMEMBERS and METHOD=cover."))
    if request.is_given("MODEL"):
        return str(request.value("MODEL"))
    if request.is_given("ENDMEMBERS"):
        return Call("Abundances")
    if wants_cover:
        return request.settings("Cover", ["CLASSES", "SCREEN"])
    return request.settings("Unmix", ["N_ENDMEMBERS", "SCREEN"])
