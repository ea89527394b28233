"""Works QGIS's real window as a user would. For scripts that `Profile.desktop` runs."""

from __future__ import annotations

import os
import sys
import time
import traceback
from collections.abc import Callable, Sequence
from typing import Any

from qgis.core import QgsPointXY, QgsProcessingOutputLayerDefinition, QgsProject
from qgis.PyQt.QtCore import QEvent, QEventLoop, QMetaObject, QPoint, QPointF, Qt, QTimer
from qgis.PyQt.QtGui import QMouseEvent
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QAbstractButton, QAction, QApplication, QLineEdit, QTextEdit
from qgis.utils import iface, plugins

_errors: list[BaseException] = []  # Those in slots, which Qt would swallow.


def perform(steps: Callable[[], None]) -> None:
    """Once the window is up. QGIS then ends, with 1 if a step failed."""

    def body() -> None:
        try:
            sys.excepthook = lambda _, error, __: _errors.append(error)
            QApplication.setAttribute(Qt.ApplicationAttribute.AA_DontUseNativeDialogs)
            iface.mainWindow().resize(1400, 860)
            steps()
            pause()
        except BaseException:
            os.write(2, traceback.format_exc().encode())
            os._exit(1)
        os._exit(0)

    QTimer.singleShot(200, body)


def pause(seconds: float = 0.05) -> None:
    loop = QEventLoop()
    QTimer.singleShot(round(1000 * seconds), loop.quit)
    loop.exec()
    if _errors:
        raise _errors[0]


def wait_for(condition: Callable[[], Any], seconds: float = 60) -> Any:
    deadline = time.monotonic() + seconds
    while not (found := condition()):
        if time.monotonic() > deadline:
            raise TimeoutError
        pause()
    return found


def dialog(algorithm: str) -> Any:
    import processing

    own = processing.createAlgorithmDialog(f"hyperunmix:{algorithm}")
    own.resize(960, 720)
    own.show()
    pause(0.2)
    return own


def context() -> Any:
    from processing.tools.dataobjects import createContext

    return createContext()


def choose(own: Any, **values: object) -> None:
    for name, value in values.items():
        own.mainWidget().wrappers[name].setParameterValue(value, context())
        pause()


def run(own: Any) -> dict[str, Any]:
    """Press Run, and give the results once they are loaded."""
    finished: list[tuple[bool, dict[str, Any]]] = []
    own.algorithmFinished.connect(lambda *outcome: finished.append(outcome))
    own.runButton().click()
    wait_for(lambda: finished)
    pause(0.3)
    return finished[0][1]


def run_algorithm(algorithm: str, **values: object) -> dict[str, Any]:
    """Through its dialog. The results have its log under "log"."""
    own = dialog(algorithm)
    choose(own, **values)
    results = run(own)
    log = own.findChild(QTextEdit, "txtLog").toPlainText()
    own.close()
    if not results:
        raise RuntimeError(log)
    return {**results, "log": log}


def loaded(path: object) -> QgsProcessingOutputLayerDefinition:
    return QgsProcessingOutputLayerDefinition(str(path), QgsProject.instance())


def layer_named(start: str, end: str = "") -> Any:
    """The topmost."""
    layers = (node.layer() for node in QgsProject.instance().layerTreeRoot().findLayers())
    return next(own for own in layers if own.name().startswith(start) and own.name().endswith(end))


def layer_of_file(ending: str) -> Any:
    """The topmost."""
    layers = (node.layer() for node in QgsProject.instance().layerTreeRoot().findLayers())
    return next(own for own in layers if own.source().partition("|")[0].endswith(ending))


def menu_entry(text: str) -> QAction:
    (menu,) = (own.menu() for own in iface.rasterMenu().actions() if "HyperUnmix" in own.text())
    return next(action for action in menu.actions() if action.text().startswith(text))


def click_map(x: float, y: float) -> None:
    canvas = iface.mapCanvas()
    place = canvas.getCoordinateTransform().transform(QgsPointXY(x, y))
    position = QPoint(round(place.x()), round(place.y()))
    QTest.mouseClick(canvas.viewport(), Qt.MouseButton.LeftButton, pos=position)


def photograph(path: str, widget: Any = None) -> None:
    pause(0.3)
    wait_for(lambda: not iface.mapCanvas().isDrawing())
    (widget or iface.mainWindow()).grab().save(path)


def press(parent: Any, text: str, entry: str = "") -> None:
    """The visible button with this text, and then an entry of its menu."""
    (button,) = (
        own
        for own in parent.findChildren(QAbstractButton)
        if own.isVisible() and own.text() == text
    )
    if entry:
        next(own for own in button.menu().actions() if own.text() == entry).trigger()
    else:
        QTest.mouseClick(button, Qt.MouseButton.LeftButton)
    pause()


def drag(widget: Any, positions: Sequence[QPoint]) -> None:
    """QTest's own moves hold no button down."""
    left = Qt.MouseButton.LeftButton
    QTest.mousePress(widget, left, pos=positions[0])
    for position in positions[1:]:
        held = Qt.MouseButton.NoButton, left, Qt.KeyboardModifier.NoModifier
        QApplication.sendEvent(widget, QMouseEvent(QEvent.Type.MouseMove, QPointF(position), *held))
        pause(0.02)
    QTest.mouseRelease(widget, left, pos=positions[-1])


def drag_over_plot(plot: Any, points: Sequence[tuple[float, float]]) -> None:
    """Through points in the units of its axes."""
    plot.draw()
    on_screen = plot.axes.transData.transform(points) * plot.width() / plot.figure.bbox.width
    drag(plot, [QPoint(round(x), round(plot.height() - y)) for x, y in on_screen])


def answer_next_dialog(kind: str, answer: Callable[[Any], None]) -> None:
    """For one that blocks. `answer` fills it in, and it is then accepted."""

    def look() -> None:
        if (own := QApplication.activeModalWidget()) and own.inherits(kind):
            answer(own)
            QMetaObject.invokeMethod(own, "accept")  # That of a file dialog is protected.
        else:
            QTimer.singleShot(50, look)

    QTimer.singleShot(50, look)


def choose_file(path: object) -> None:
    """In the next file dialog."""
    answer_next_dialog(
        "QFileDialog", lambda own: own.findChild(QLineEdit, "fileNameEdit").setText(str(path))
    )


def workbench() -> Any:
    """Once its worker has nothing left to do."""
    desktop = plugins["hyperunmix"].desktop
    pause(0.15)
    while desktop.tasks.is_busy:
        wait_for(lambda: not desktop.tasks.is_busy)
        pause(0.15)
    return desktop.workbench


def close_dialogs() -> None:
    for own in QApplication.topLevelWidgets():
        if own.inherits("QgsProcessingAlgorithmDialogBase"):
            own.close()


def legend(layer: Any) -> list[str]:
    """As the Layers panel shows it."""
    node = QgsProject.instance().layerTreeRoot().findLayer(layer.id())
    return [own.data(0) for own in iface.layerTreeView().layerTreeModel().layerLegendNodes(node)]
