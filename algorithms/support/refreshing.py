"""Layers that show a file which a run replaces.

An open layer keeps the old pixels, locks the file on Windows, and writes its old `.aux.xml` over
the new band names when it closes. So it lets go just before the swap, and then opens the new file.
"""

from __future__ import annotations

import os
import threading
from collections.abc import Callable, Iterable

from qgis.core import QgsDataProvider, QgsMapLayer, QgsProject, QgsVectorLayer, QgsWkbTypes
from qgis.PyQt.QtCore import QCoreApplication, QObject, pyqtSignal, pyqtSlot

from .legends import tidy_legend
from .looks import UsersLook

PATIENCE = 5.0  # Seconds, for a main thread that may itself be waiting for the run.


class _MainThread(QObject):
    _asked = pyqtSignal(object)

    def __init__(self) -> None:
        super().__init__()
        self.moveToThread(QCoreApplication.instance().thread())
        self._asked.connect(self._do)

    def call(self, action: Callable[[], None]) -> None:
        done = threading.Event()
        self._asked.emit((action, done, self))  # The last keeps this object alive until then.
        done.wait(PATIENCE)

    @pyqtSlot(object)
    def _do(self, task: tuple[Callable[[], None], threading.Event, object]) -> None:
        try:
            task[0]()
        finally:
            task[1].set()


def file_of(layer: QgsMapLayer) -> str:
    return os.path.realpath(layer.source().partition("|")[0])


class OpenLayers:
    def __init__(self, project: QgsProject | None, outputs: Iterable[str]) -> None:
        self._project = project or QgsProject.instance()
        self._outputs = set(map(os.path.realpath, outputs))
        self._released: list[tuple[str, str, str, UsersLook]] = []  # Id, source and provider.
        self.paths = sorted({file_of(layer) for layer in self._layers()})

    def __contains__(self, path: str) -> bool:
        return os.path.realpath(path) in self.paths

    def release(self) -> None:
        if self.paths:
            _MainThread().call(self._release)

    def reopen(self, restyle: Callable[[QgsMapLayer], None] | None) -> None:
        """`restyle` is None where the files are still the old ones."""
        if self.paths:
            _MainThread().call(lambda: self._reopen(restyle))

    def _layers(self) -> list[QgsMapLayer]:
        layers = self._project.mapLayers().values()
        on_file = (own for own in layers if own.providerType() in ("gdal", "ogr"))
        return [layer for layer in on_file if file_of(layer) in self._outputs]

    def _release(self) -> None:
        for layer in self._layers():
            look = UsersLook(layer)
            self._released.append((layer.id(), layer.source(), layer.providerType(), look))
            if isinstance(layer, QgsVectorLayer):  # Of the same geometry, which keeps its style.
                _point(
                    layer,
                    QgsWkbTypes.displayString(layer.wkbType()).replace("NoGeometry", "None"),
                    "memory",
                )
            else:
                _point(layer, "", "gdal")

    def _reopen(self, restyle: Callable[[QgsMapLayer], None] | None) -> None:
        while self._released:
            name, source, provider, look = self._released.pop()
            if layer := self._project.mapLayer(name):
                # The old style may name bands that the new file lacks.
                _point(layer, source, provider, bool(restyle) and provider == "gdal")
                if restyle:
                    restyle(layer)
                    look.restore(layer)
                if node := self._project.layerTreeRoot().findLayer(name):
                    tidy_legend(node)
                layer.triggerRepaint()


def _point(layer: QgsMapLayer, source: str, provider: str, takes_style: bool = False) -> None:
    options = QgsDataProvider.ProviderOptions()
    layer.setDataSource(source, layer.name(), provider, options, takes_style)
