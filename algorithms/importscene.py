"""Sensor products as ordinary cubes."""

from __future__ import annotations

from qgis.core import (
    QgsProcessingOutputDefinition,
    QgsProcessingOutputNumber,
    QgsProcessingParameterFile,
)

from .. import core
from ..core.text import tr
from .support import parameters as p
from .support.base import Algorithm
from .support.request import Request


class ImportSceneAlgorithm(Algorithm):
    ID, GROUP, MAIN_OUTPUT = "importscene", "import", "cube"

    def displayName(self) -> str:
        return tr("Import a sensor product")

    def summary(self) -> str:
        return tr(
            "Turns an EMIT L2A, PRISMA L2D, EnMAP L2A or DESIS L2A product into an ordinary "
            "georeferenced cube of reflectance, with its wavelengths and bad bands."
        )

    def parameters(self) -> list[p.Parameter]:
        return [
            p.explained(
                QgsProcessingParameterFile("INPUT", tr("Product")),
                tr("The .nc or .he5 file, the SPECTRAL_IMAGE or METADATA file, or their folder."),
            ),
            p.raster_output(
                "OUTPUT", tr("Image cube"), tr("Reflectance, with band metadata."), False
            ),
        ]

    def results(self) -> list[QgsProcessingOutputDefinition]:
        return [
            QgsProcessingOutputNumber("N_BANDS", tr("Number of bands")),
            QgsProcessingOutputNumber("PIXELS", tr("Valid pixels")),
        ]

    def execute(self, request: Request) -> core.Result:
        return core.import_scene(request.value("INPUT"), request.outputs, listener=request.listener)
