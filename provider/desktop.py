"""What the plugin adds to QGIS's window: a Raster menu, the workbench, and tidy legends."""

from __future__ import annotations

from functools import partial
from itertools import filterfalse
from typing import TYPE_CHECKING

from qgis.core import QgsApplication, QgsMapLayer, QgsProject
from qgis.gui import QgisInterface
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QTimer, QUrl
from qgis.PyQt.QtGui import QDesktopServices, QIcon
from qgis.PyQt.QtWidgets import QAction

from ..algorithms.support.base import ICON
from ..algorithms.support.grouping import uncover_map
from ..algorithms.support.legends import tidy_legend
from ..algorithms.support.manual import help_url
from ..algorithms.support.preselection import likely_fractions
from ..core.errors import HyperUnmixError
from ..core.text import tr
from .tasks import Tasks, workbench_call

if TYPE_CHECKING:
    from ..core.values.workbench import ResultFacts
    from .workbench.dock import Workbench

MENU = "&HyperUnmix"
IN_MENU = ("importscene", "cover", "unmix", "identify", "relabel", "regression")


class Desktop:
    """It loads NumPy and matplotlib only on demand, since the menu must work without them."""

    def __init__(self, iface: QgisInterface) -> None:
        self.iface = iface
        self.actions: list[QAction] = []
        self.tasks = Tasks()
        self.workbench: Workbench | None = None
        self._watched: list[QgsMapLayer] = []
        for name in IN_MENU:
            algorithm = QgsApplication.processingRegistry().algorithmById(f"hyperunmix:{name}")
            self._add(f"{algorithm.displayName()}…").triggered.connect(partial(_open, name))
        workbench = self._add(tr("Workbench"))
        workbench.triggered.connect(self._open_workbench)
        iface.addRasterToolBarIcon(workbench)
        self._add(tr("Make a print layout")).triggered.connect(self._print)
        self._add(tr("Help")).triggered.connect(lambda: QDesktopServices.openUrl(QUrl(help_url())))
        self.tasks.complained.connect(self._complain)
        # Later, since QGIS gives a duplicate its style only after its place in the tree.
        self._tidying = QTimer(singleShot=True, interval=0)
        self._tidying.timeout.connect(self._tidy_legends)
        QgsProject.instance().layerTreeRoot().addedChildren.connect(self._tidy_soon)

    def unload(self) -> None:
        QgsProject.instance().layerTreeRoot().addedChildren.disconnect(self._tidy_soon)
        for layer in filterfalse(sip.isdeleted, self._watched):
            layer.rendererChanged.disconnect(self._tidy_soon)
        self._tidying.stop()
        self.tasks.close()
        if self.workbench:
            self.workbench.unload()
        for action in self.actions:
            self.iface.removePluginRasterMenu(MENU, action)
            self.iface.removeRasterToolBarIcon(action)

    def _open_workbench(self) -> None:
        try:
            from .workbench.dock import Workbench
        except ImportError as error:
            self._complain(
                tr(
                    "The workbench needs matplotlib in QGIS's own Python ({reason}); Check the "
                    "setup says how to install it.",
                    reason=error,
                )
            )
            return
        self.workbench = self.workbench or Workbench(self.iface, self.tasks)
        self.workbench.start()

    def _print(self) -> None:
        from .printing import make_layout, material_map_of

        try:
            if (fractions := likely_fractions()) is None:
                raise HyperUnmixError(tr("The project has no fractions; run Unmix first."))
            materials = material_map_of(fractions).id()
        except HyperUnmixError as error:
            self.iface.messageBar().pushWarning("HyperUnmix", str(error))
            return

        def show(result: ResultFacts) -> None:
            if layer := QgsProject.instance().mapLayer(materials):
                self.iface.openLayoutDesigner(make_layout(layer, result))

        self.tasks.ask(
            "layout", workbench_call("results:describe_result", fractions.source()), show
        )

    def _complain(self, message: str) -> None:
        """An open workbench has its own line for this."""
        if not (self.workbench and self.workbench.is_shown):
            self.iface.messageBar().pushWarning("HyperUnmix", message)

    def _tidy_soon(self, *_: object) -> None:
        self._tidying.start()

    def _tidy_legends(self) -> None:
        project = QgsProject.instance()
        for node in project.layerTreeRoot().findLayers():
            if not tidy_legend(node):
                continue
            uncover_map(node)
            if node.layer() not in self._watched:
                self._watched.append(node.layer())
                node.layer().rendererChanged.connect(self._tidy_soon)

    def _add(self, text: str) -> QAction:
        self.actions.append(QAction(QIcon(ICON), text, self.iface.mainWindow()))
        self.iface.addPluginToRasterMenu(MENU, self.actions[-1])
        return self.actions[-1]


def _open(algorithm: str, *_: object) -> None:
    import processing

    processing.execAlgorithmDialog(f"hyperunmix:{algorithm}")
