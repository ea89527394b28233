"""The Processing provider."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..algorithms import ALGORITHMS

ICON = str(Path(__file__).with_name("icon.svg"))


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

    def supportedOutputRasterLayerExtensions(self) -> list[str]:
        return ["tif", "tiff", "bsq", "img"]

    def defaultRasterFileExtension(self) -> str:
        return "tif"
