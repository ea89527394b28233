"""The plugin's life cycle."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsApplication

from ..algorithms import ALGORITHMS
from ..algorithms.support.packages import private_packages, worker_python
from ..core.setup.checkup import use_private_packages
from ..core.worker.client import POOL, prepare
from .options import add_options, remove_options
from .provider import HyperUnmixProvider
from .translation import shown_language, use_language

if TYPE_CHECKING:
    from .desktop import Desktop

WITHOUT_DIALOGS = ("qgis_process", "server")  # Platforms of QGIS.


class HyperUnmixPlugin:
    def __init__(self, iface: Any) -> None:
        self.iface = iface
        self.desktop: Desktop | None = None
        self.provider: HyperUnmixProvider | None = None
        self.widget_factories: list[Any] = []

    def initProcessing(self) -> None:
        """The only call that `qgis_process` makes."""
        if self.provider is None:
            use_language(shown_language())
            use_private_packages(private_packages())
            _start_worker_early()
            if QgsApplication.platform() not in WITHOUT_DIALOGS:
                from ..algorithms.support.wrappers import register_widgets

                self.widget_factories = register_widgets()
            self.provider = HyperUnmixProvider()
            QgsApplication.processingRegistry().addProvider(self.provider)
            self.provider.load_models()
            self.provider.algorithmsLoaded.emit()

    def initGui(self) -> None:
        from .desktop import Desktop

        self.initProcessing()
        add_options()
        self.desktop = Desktop(self.iface)

    def unload(self) -> None:
        if self.desktop is not None:
            self.desktop.unload()
            remove_options()
            self.desktop = None
        if self.provider is not None:
            QgsApplication.processingRegistry().removeProvider(self.provider)
            self.provider = None
        if self.widget_factories:
            from ..algorithms.support.wrappers import unregister_widgets

            unregister_widgets(self.widget_factories)
            self.widget_factories = []
        POOL.close()


def _start_worker_early() -> None:
    """While `qgis_process` is still starting, if it was asked to run one of our algorithms."""
    arguments = QgsApplication.arguments() if QgsApplication.platform() == "qgis_process" else []
    for kind in ALGORITHMS:
        if "run" in arguments and f"hyperunmix:{kind.ID}" in arguments and kind.NEEDS:
            # The run itself says that it compiles.
            prepare(kind.targets(), worker_python(), compiles=False)
