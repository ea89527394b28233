"""The plugin's life cycle."""

from __future__ import annotations

from qgis.core import QgsApplication

from .provider import HyperUnmixProvider


class HyperUnmixPlugin:
    def __init__(self) -> None:
        self.provider: HyperUnmixProvider | None = None

    def initProcessing(self) -> None:
        """The only call that `qgis_process` makes."""
        if self.provider is None:
            self.provider = HyperUnmixProvider()
            QgsApplication.processingRegistry().addProvider(self.provider)

    def initGui(self) -> None:
        self.initProcessing()

    def unload(self) -> None:
        if self.provider is not None:
            QgsApplication.processingRegistry().removeProvider(self.provider)
            self.provider = None
