"""Works QGIS's real window as a user would. For scripts that `Profile.desktop` runs."""

from __future__ import annotations

import os
import time
import traceback
from collections.abc import Callable
from typing import Any

from qgis.core import QgsPointXY, QgsProject
from qgis.PyQt.QtCore import QEventLoop, QPoint, Qt, QTimer
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QAction
from qgis.utils import iface


def perform(steps: Callable[[], None]) -> None:
    """Once the window is up. QGIS then ends, with 1 if a step failed."""

    def body() -> None:
        try:
            iface.mainWindow().resize(1400, 860)
            steps()
        except BaseException:
            os.write(2, traceback.format_exc().encode())
            os._exit(1)
        os._exit(0)

    QTimer.singleShot(200, body)


def pause(seconds: float = 0.05) -> None:
    loop = QEventLoop()
    QTimer.singleShot(round(1000 * seconds), loop.quit)
    loop.exec()


def wait_for(condition: Callable[[], Any], seconds: float = 120) -> Any:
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


def layer_named(start: str, end: str = "") -> Any:
    """The topmost."""
    layers = (node.layer() for node in QgsProject.instance().layerTreeRoot().findLayers())
    return next(own for own in layers if own.name().startswith(start) and own.name().endswith(end))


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
