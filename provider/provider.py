"""The Processing provider."""

from __future__ import annotations

from qgis.core import QgsApplication, QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..algorithms import ALGORITHMS
from ..algorithms.support.base import ICON
from .models import MODELS

RASTER_FORMATS = {"tif": "GTiff", "tiff": "GTiff", "bsq": "ENVI", "img": "ENVI"}


class HyperUnmixProvider(QgsProcessingProvider):
    def id(self) -> str:
        return "hyperunmix"

    def name(self) -> str:
        return "HyperUnmix"

    def icon(self) -> QIcon:
        return QIcon(ICON)

    def svgIconPath(self) -> str:
        return ICON

    def loadAlgorithms(self) -> None:
        for algorithm in ALGORITHMS:
            self.addAlgorithm(algorithm())
        if QgsApplication.processingRegistry().providerById(self.id()):
            self.load_models()

    def load_models(self) -> None:
        """A model looks its algorithms up in the registry, so the provider must be there first."""
        for model in MODELS:
            self.addAlgorithm(model())

    def supportedOutputRasterLayerExtensions(self) -> list[str]:
        return list(RASTER_FORMATS)

    def defaultRasterFileExtension(self) -> str:
        return "tif"

    def supportedOutputVectorLayerExtensions(self) -> list[str]:
        return ["gpkg", "csv", "geojson", "shp"]

    def supportedOutputTableExtensions(self) -> list[str]:
        return ["gpkg", "csv"]

    def supportsNonFileBasedOutput(self) -> bool:
        return False

    # QGIS 4 asks these two for rasters.
    def supportedOutputRasterLayerFormatAndExtensions(self) -> list[tuple[str, str]]:
        return [(driver, extension) for extension, driver in RASTER_FORMATS.items()]

    def defaultRasterFileFormat(self) -> str:
        return RASTER_FORMATS["tif"]
