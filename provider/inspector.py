"""The map tool that shows what is behind one pixel of a result."""

from __future__ import annotations

import threading
from html import escape

from qgis.core import QgsPointXY, QgsProcessingFeedback, QgsRasterLayer
from qgis.gui import QgisInterface, QgsDockWidget, QgsMapToolEmitPoint, QgsVertexMarker
from qgis.PyQt.QtCore import QObject, Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QAction, QLabel, QVBoxLayout, QWidget

from ..algorithms.support.feedback import FeedbackListener
from ..algorithms.support.legends import legend_of_layer
from ..algorithms.support.packages import worker_python
from ..algorithms.support.refreshing import OpenLayers
from ..core.errors import HyperUnmixError
from ..core.setup.environment import ALWAYS_NEEDED
from ..core.text import tr
from ..core.values.inspection import Inspection
from ..core.values.words import Words
from ..core.worker import client
from ..core.worker.calls import Call, Given, Order
from .plot import SpectrumPlot

TARGET = "runs.inspector:inspect_pixel"
MOST_LISTED = 8


class Inspector(QObject):
    _answered = pyqtSignal(object)

    def __init__(self, iface: QgisInterface, action: QAction) -> None:
        super().__init__()
        self.iface, self.canvas = iface, iface.mapCanvas()
        self.tool = QgsMapToolEmitPoint(self.canvas)
        self.tool.setAction(action)
        self.tool.canvasClicked.connect(self.inspect)
        self.marker = QgsVertexMarker(self.canvas)
        self.marker.hide()
        self.tool.deactivated.connect(self.marker.hide)
        self._answered.connect(self._show)
        self._is_busy = False
        self._waiting: Call | None = None  # The latest click, while an earlier one is read.

        self.text, self.plot, panel = QLabel(), SpectrumPlot(), QWidget()
        self.text.setWordWrap(True)
        layout = QVBoxLayout(panel)
        layout.addWidget(self.text)
        layout.addWidget(self.plot, 1)
        self.dock = QgsDockWidget(tr("Inspect a pixel"))
        self.dock.setObjectName("HyperUnmixInspector")
        self.dock.setWidget(panel)
        iface.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self.dock)
        self.dock.hide()

    def start(self) -> None:
        client.prepare([TARGET], worker_python())
        self.canvas.setMapTool(self.tool)
        self.text.setText(tr("Click on a material map or on its fractions."))
        self.dock.setUserVisible(True)

    def unload(self) -> None:
        self._answered.disconnect()
        self.canvas.unsetMapTool(self.tool)
        self.canvas.scene().removeItem(self.marker)
        self.iface.removeDockWidget(self.dock)
        self.dock.deleteLater()

    def inspect(self, point: QgsPointXY, *_: object) -> None:
        """In the topmost visible result under the point, or else in the selected one."""
        self.marker.setCenter(point)
        self.marker.show()
        self.dock.setUserVisible(True)
        for layer in [*self.canvas.layers(), self.iface.activeLayer()]:
            if isinstance(layer, QgsRasterLayer) and legend_of_layer(layer):
                own = self.canvas.mapSettings().mapToLayerCoordinates(layer, point)
                if layer.extent().contains(own):
                    self._waiting = Call(TARGET, layer.source(), own.x(), own.y(), Given.LISTENER)
                    self.text.setText(tr("Reading…"))
                    self._read_next()
                    return
        self._show(tr("Click on a material map or on its fractions."), is_answer=False)

    def _read_next(self) -> None:
        if self._waiting and not self._is_busy:
            call, self._waiting, self._is_busy = self._waiting, None, True
            listener = FeedbackListener(QgsProcessingFeedback(), Words(), OpenLayers(None, []))
            threading.Thread(target=self._read, args=[call, listener], daemon=True).start()

    def _read(self, call: Call, listener: FeedbackListener) -> None:
        answer: object = tr("The pixel could not be read.")
        try:
            answer = client.run(Order(call, ALWAYS_NEEDED), listener, worker_python())
        except HyperUnmixError as error:
            answer = str(error)
        finally:
            self._answered.emit(answer)

    def _show(self, answer: Inspection | str, is_answer: bool = True) -> None:
        self._is_busy &= not is_answer
        self.plot.show_pixel(None if isinstance(answer, str) else answer)
        self.text.setText(escape(answer) if isinstance(answer, str) else _described(answer))
        self._read_next()


def _described(pixel: Inspection) -> str:
    materials = zip(pixel.fractions.tolist(), pixel.legend.labels, pixel.legend.colours)
    rows = "".join(
        f'<tr><td style="color: {colour}">■</td><td align="right">&nbsp;{fraction:.0%}&nbsp;</td>'
        f"<td>{escape(label)}</td></tr>"
        for fraction, label, colour in sorted(materials, reverse=True)[:MOST_LISTED]
    )
    place = tr("Row {row}, column {column}", row=pixel.row, column=pixel.column)
    lost = "" if pixel.lines else tr("The image or the spectra of this result were not found.")
    return f"<b>{escape(place)}</b><table>{rows}</table>{escape(lost)}"
