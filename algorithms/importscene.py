"""Sensor products as ordinary cubes."""

from __future__ import annotations

from typing import ClassVar

from qgis.core import (
    QgsProcessingOutputDefinition,
    QgsProcessingOutputNumber,
)

from ..core.settings.runs import USE_FLAGS
from ..core.text import tr
from ..core.worker.calls import Call, Given
from .support import common
from .support import parameters as p
from .support.base import Algorithm
from .support.request import Request


class ImportSceneAlgorithm(Algorithm):
    ID, GROUP, MAIN_OUTPUT = "importscene", "import", "cube"
    RUN = "import_scene"
    RULES: ClassVar = {"USE_FLAGS": USE_FLAGS}

    def displayName(self) -> str:
        return tr("Import a sensor product")

    def summary(self) -> str:
        return tr(
            "Turns a surface reflectance product into an ordinary georeferenced cube, with its "
            "wavelengths and bad bands, and without its clouds. It reads EnMAP, EMIT, PRISMA, "
            "DESIS, Tanager, PACE, AVIRIS, NEON, Sentinel-2 and Landsat Collection 2."
        )

    def parameters(self) -> list[p.Parameter]:
        return [
            p.explained(
                p.FileOrFolderParameter("INPUT", tr("Product")),
                tr("Its image, metadata, ZIP or tar file, or the typed path of its folder."),
            ),
            p.Setting(
                "USE_FLAGS",
                tr("Mask clouds and bad pixels"),
                tr("Whatever the product flags as cloud, cloud shadow or bad becomes nodata."),
            ),
            common.wavelengths(),
            p.raster_output(
                "OUTPUT", tr("Image cube"), tr("Reflectance, with band metadata."), False
            ),
        ]

    def results(self) -> list[QgsProcessingOutputDefinition]:
        return [
            QgsProcessingOutputNumber("N_BANDS", tr("Number of bands")),
            QgsProcessingOutputNumber("PIXELS", tr("Valid pixels")),
            QgsProcessingOutputNumber("MASKED", tr("Masked pixels")),
        ]

    def call(self, request: Request) -> Call:
        return Call(
            self.RUN,
            request.value("INPUT"),
            request.outputs,
            listener=Given.LISTENER,
            use_flags=request.value("USE_FLAGS"),
            wavelengths=request.wavelengths(),
        )
