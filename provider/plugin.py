"""The plugin's life cycle."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsApplication

from ..algorithms import ALGORITHMS
from ..algorithms.support.packages import private_packages
from ..core.setup.checkup import use_private_packages
from ..core.worker.client import POOL, prepare
from .provider import HyperUnmixProvider
from .translation import shown_language, use_language

if TYPE_CHECKING:
    from .desktop import Desktop


class HyperUnmixPlugin:
    def __init__(self, iface: Any) -> None:
        self.iface = iface
        self.desktop: Desktop | None = None
        self.provider: HyperUnmixProvider | None = None

    def initProcessing(self) -> None:
        """The only call that `qgis_process` makes."""
        if self.provider is None:
            use_language(shown_language())
            use_private_packages(private_packages())
            _start_worker_early()
            self.provider = HyperUnmixProvider()
            QgsApplication.processingRegistry().addProvider(self.provider)
            self.provider.load_models()
            self.provider.algorithmsLoaded.emit()

    def initGui(self) -> None:
        from .desktop import Desktop

        self.initProcessing()
        self.desktop = Desktop(self.iface)

    def unload(self) -> None:
        if self.desktop is not None:
            self.desktop.unload()
            self.desktop = None
        if self.provider is not None:
            QgsApplication.processingRegistry().removeProvider(self.provider)
            self.provider = None
        POOL.close()


def _start_worker_early() -> None:
    """While `qgis_process` is still starting, if it was asked to run one of our algorithms."""
    arguments = QgsApplication.arguments() if QgsApplication.platform() == "qgis_process" else []
    for kind in ALGORITHMS:
        if "run" in arguments and f"hyperunmix:{kind.ID}" in arguments and kind.NEEDS:
            prepare(kind.targets(), compiles=False)  # The run itself says that it compiles.
