"""What the plugin adds to QGIS's window: a Raster menu, the map tool, and legends."""

from __future__ import annotations

from collections.abc import Iterable
from functools import partial
from typing import TYPE_CHECKING

from qgis.core import QgsApplication, QgsMapLayer, QgsProject
from qgis.gui import QgisInterface
from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtGui import QDesktopServices, QIcon
from qgis.PyQt.QtWidgets import QAction

from ..algorithms.support.base import ICON
from ..algorithms.support.legends import show_legend
from ..algorithms.support.manual import help_url
from ..core.text import tr

if TYPE_CHECKING:
    from .inspector import Inspector

MENU = "&HyperUnmix"
IN_MENU = ("importscene", "unmix", "identify", "relabel", "regression")


class Desktop:
    def __init__(self, iface: QgisInterface) -> None:
        self.iface, self.actions = iface, list[QAction]()
        for name in IN_MENU:
            algorithm = QgsApplication.processingRegistry().algorithmById(f"hyperunmix:{name}")
            self._add(f"{algorithm.displayName()}…").triggered.connect(partial(_open, name))
        self.inspector: Inspector | None = None
        self.inspect = self._add(tr("Inspect a pixel"))
        self.inspect.setCheckable(True)
        self.inspect.triggered.connect(self._start_inspecting)
        iface.addRasterToolBarIcon(self.inspect)
        self._add(tr("Help")).triggered.connect(lambda: QDesktopServices.openUrl(QUrl(help_url())))
        QgsProject.instance().layersAdded.connect(_show_legends)
        _show_legends(QgsProject.instance().mapLayers().values())

    def unload(self) -> None:
        QgsProject.instance().layersAdded.disconnect(_show_legends)
        _show_legends(QgsProject.instance().mapLayers().values(), False)
        if self.inspector:
            self.inspector.unload()
        for action in self.actions:
            self.iface.removePluginRasterMenu(MENU, action)
            self.iface.removeRasterToolBarIcon(action)

    def _start_inspecting(self) -> None:
        from .inspector import Inspector  # Loads NumPy, without which the menu must still work.

        self.inspector = self.inspector or Inspector(self.iface, self.inspect)
        self.inspector.start()

    def _add(self, text: str) -> QAction:
        self.actions.append(QAction(QIcon(ICON), text, self.iface.mainWindow()))
        self.iface.addPluginToRasterMenu(MENU, self.actions[-1])
        return self.actions[-1]


def _open(algorithm: str, *_: object) -> None:
    import processing

    processing.execAlgorithmDialog(f"hyperunmix:{algorithm}")


def _show_legends(layers: Iterable[QgsMapLayer], is_shown: bool = True) -> None:
    for layer in layers:
        show_legend(layer, is_shown)
