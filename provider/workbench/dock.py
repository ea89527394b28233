"""The dock: the choice of image and result, the four tabs, and what they have to say."""

from __future__ import annotations

import os
from functools import partial

from qgis.core import (
    QgsMapLayer,
    QgsMapLayerProxyModel,
    QgsPointXY,
    QgsProcessingUtils,
    QgsProject,
    QgsRasterLayer,
)
from qgis.gui import QgisInterface, QgsDockWidget, QgsMapLayerComboBox
from qgis.PyQt.QtCore import Qt, QTimer
from qgis.PyQt.QtWidgets import (
    QFormLayout,
    QLabel,
    QProgressBar,
    QTabWidget,
    QVBoxLayout,
    QWidget,
)

from ...algorithms.support.grouping import hide_run
from ...algorithms.support.legends import set_renderer
from ...algorithms.support.preselection import is_cube, is_fractions, likely_cube, likely_fractions
from ...core.text import tr
from ...core.values.workbench import ResultFacts
from ..tasks import Tasks, workbench_call
from .bench import Bench, is_same_file
from .labelling import LabellingTab
from .mapview import MapView
from .materials import MaterialsTab
from .scatter import ScatterTab
from .spectra import SpectraTab
from .widgets import button, row_of

SETTLING = 60  # Milliseconds without an edit or a move of the map, before the preview follows.


class Workbench(QgsDockWidget):
    def __init__(self, iface: QgisInterface, tasks: Tasks) -> None:
        super().__init__(tr("HyperUnmix workbench"))
        self.setObjectName("HyperUnmixWorkbench")
        self.iface = iface
        self.view = MapView(iface.mapCanvas())
        self.bench = Bench(tasks, self.view)
        self.cubes = _raster_box()
        self.results = _raster_box()
        self.spectra = SpectraTab(self.bench)
        self.materials = MaterialsTab(self.bench, self.show_result)
        self.scatter = ScatterTab(self.bench)
        self.labelling = LabellingTab(self.bench, self.show_result)
        self.tabs = QTabWidget()
        self.status = QLabel()
        self.is_shown = False
        self._written = ""  # To be said once the new result is read.
        self._result_layer: QgsMapLayer | None = None
        self._settling = QTimer(self, singleShot=True, interval=SETTLING)
        self._lay_out()
        self._connect()
        iface.addTabifiedDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self, [], True)

    def start(self) -> None:
        """With the layers that the user most likely means."""
        self._choose_likely()
        self.setUserVisible(True)
        self.view.canvas.setMapTool(self.view.tool)

    def unload(self) -> None:
        project = QgsProject.instance()
        project.layersAdded.disconnect(self._list_layers)
        project.layersWillBeRemoved.disconnect(self._let_go)
        project.cleared.disconnect(self._start_anew)
        self.iface.projectRead.disconnect(self._follow_project)
        self._settling.stop()
        self.blockSignals(True)
        self.view.close()
        self.iface.removeDockWidget(self)
        self.deleteLater()

    def show_result(self, path: str) -> None:
        if layer := _layer_of_file(path, self.results):
            if self._result_layer is not None and self._result_layer is not layer:
                hide_run(QgsProject.instance().layerTreeRoot(), self._result_layer.id())
            self.results.setLayer(layer)
            self.setUserVisible(True)  # A report has raised the results viewer.
            self._written = tr('Wrote "{path}".', path=os.path.basename(path))
            if path.startswith(QgsProcessingUtils.tempFolder()):
                self._written = tr("The new result is temporary, and is lost when QGIS ends.")

    def _lay_out(self) -> None:
        choices = QFormLayout()
        choices.addRow(tr("Image"), self.cubes)
        choices.addRow(tr("Result"), self.results)
        self.pick = button(tr("Pick"), self._start_picking, tr("Picks pixels on the map."))
        true_colour = button(tr("True colour"), partial(self._colour_cube, True))
        false_colour = button(tr("False colour"), partial(self._colour_cube, False))
        titles = tr("Spectra"), tr("Materials"), tr("Scatter plot"), tr("Labelling")
        for tab, title in zip((self.spectra, self.materials, self.scatter, self.labelling), titles):
            self.tabs.addTab(tab, title)
        self.status.setWordWrap(True)
        self.status.setTextFormat(Qt.TextFormat.PlainText)
        self.status.setMinimumHeight(3 * self.fontMetrics().height())
        self.status.setAlignment(Qt.AlignmentFlag.AlignTop)
        self._busy = QProgressBar(textVisible=False, maximumHeight=4)
        self.undo = button(tr("Undo"), self.bench.history.undo)
        self.redo = button(tr("Redo"), self.bench.history.redo)
        self.undo.setEnabled(False)
        self.redo.setEnabled(False)
        column = QVBoxLayout()
        column.addLayout(choices)
        column.addLayout(row_of(self.pick, true_colour, false_colour))
        column.addWidget(self.tabs, 1)
        column.addLayout(row_of(self.undo, self.redo))
        column.addWidget(self._busy)
        column.addWidget(self.status)
        self.setWidget(QWidget())
        self.widget().setLayout(column)

    def _connect(self) -> None:
        bench = self.bench
        bench.history.canUndoChanged.connect(self.undo.setEnabled)
        bench.history.canRedoChanged.connect(self.redo.setEnabled)
        bench.tasks.busy_changed.connect(self._show_busy)
        bench.tasks.complained.connect(self.status.setText)
        bench.told.connect(self.status.setText)
        bench.edited.connect(self.status.clear)
        for signal in (bench.edited, bench.cube_changed, self.view.moved):
            signal.connect(self._settling.start)
        self._settling.timeout.connect(self._preview)
        self.tabs.currentChanged.connect(self._show_tab)
        self.visibilityChanged.connect(self._follow_visibility)
        self.view.tool.picked.connect(self._pick)
        self.cubes.layerChanged.connect(self._choose_cube)
        self.results.layerChanged.connect(self._choose_result)
        project = QgsProject.instance()
        project.layersAdded.connect(self._list_layers)
        project.layersWillBeRemoved.connect(self._let_go)
        project.cleared.connect(self._start_anew)
        self.iface.projectRead.connect(self._follow_project)

    def _list_layers(self) -> None:
        """Each box offers only the rasters of its kind."""
        layers = QgsProject.instance().mapLayers().values()
        rasters = [layer for layer in layers if isinstance(layer, QgsRasterLayer)]
        for box, suits in (self.cubes, is_cube), (self.results, is_fractions):
            chosen = box.currentLayer()
            box.blockSignals(True)
            box.setExceptedLayerList([layer for layer in rasters if not suits(layer)])
            box.setLayer(chosen)
            box.blockSignals(False)

    def _choose_likely(self) -> None:
        self._list_layers()
        if self.bench.history.isClean():
            self.cubes.setLayer(likely_cube())
            self.results.setLayer(likely_fractions())

    def _follow_project(self) -> None:
        if self.is_shown:
            self._choose_likely()

    def _let_go(self, removed: list[str]) -> None:
        """Or a box would move on to the next layer."""
        if self._result_layer is not None and self._result_layer.id() in removed:
            self.results.setLayer(None)
            self._choose_result(None)
        if self.bench.cube is not None and self.bench.cube.id() in removed:
            self.cubes.setLayer(None)
            self._choose_cube(None)

    def _start_anew(self) -> None:
        self.bench.tasks.forget()
        self.bench.choose_result(None)
        self.bench.choose_cube(None)
        self.spectra.clear()
        self.status.clear()

    def _choose_cube(self, layer: QgsRasterLayer | None) -> None:
        if layer is not self.bench.cube:
            self.bench.choose_cube(layer)
            self.materials.refresh()

    def _choose_result(self, layer: QgsRasterLayer | None) -> None:
        if layer is self._result_layer:
            return
        if self._result_layer is not None:
            self._result_layer.dataSourceChanged.disconnect(self._read_result)
        self._result_layer = layer
        if layer is not None:
            layer.dataSourceChanged.connect(self._read_result)
        self._read_result()

    def _read_result(self) -> None:
        """Also after a run has replaced its file."""
        self.bench.tasks.forget("result", "inspection")
        self.bench.choose_result(None)
        if self._result_layer is not None and self._result_layer.source():
            call = workbench_call("results:describe_result", self._result_layer.source())
            self.bench.tasks.ask("result", call, self._take_result)

    def _take_result(self, result: ResultFacts) -> None:
        self.bench.choose_result(result)
        if self._written:
            self.status.setText(self._written)
            self._written = ""
        if path := result.source.get("path"):
            self.cubes.setLayer(_layer_of_file(path, self.cubes) or _added_image(path))
            self.bench.choose_cube(self.cubes.currentLayer())  # With the result's scale and bands.
            self.materials.refresh()
        else:
            self.status.setText(tr("The image of this result was not found; choose it above."))

    def _start_picking(self) -> None:
        self.view.canvas.setMapTool(self.view.tool)

    def _pick(self, point: QgsPointXY, is_final: bool) -> None:
        self.status.clear()
        if self.bench.cube is None:
            self.status.setText(tr("Choose an image first."))
            return
        self.bench.pick(self.view.place_of(point), is_final)

    def _colour_cube(self, is_true: bool) -> None:
        facts = self.bench.facts
        cube = self.bench.cube
        if not (facts and cube):
            self.status.setText(tr("Choose an image first."))
            return
        opacity = cube.opacity()
        set_renderer(cube, facts.true_colour if is_true else facts.false_colour)
        cube.setOpacity(opacity)
        cube.triggerRepaint()
        self.iface.layerTreeView().refreshLayerSymbology(cube.id())
        if not facts.has_wavelengths:
            self.status.setText(tr("The image has no wavelengths, so these colours are arbitrary."))

    def _follow_visibility(self, is_shown: bool) -> None:
        """Behind another panel's tab, a dock still counts as visible."""
        self.is_shown = is_shown
        self._show_tab()

    def _show_tab(self) -> None:
        self.bench.tasks.forget("picture")
        self.view.show(None)
        if self.is_shown:
            self.tabs.currentWidget().refresh()
            self._settling.start()
        else:
            self.view.mark(None)
        if not self.isVisible():
            self.view.canvas.unsetMapTool(self.view.tool)

    def _preview(self) -> None:
        """Edits made among the spectra show on the map as well."""
        tab = self.tabs.currentWidget()
        if self.is_shown:
            (self.materials if tab is self.spectra else tab).preview()

    def _show_busy(self, is_busy: bool) -> None:
        self._busy.setRange(0, 0 if is_busy else 1)


def _raster_box() -> QgsMapLayerComboBox:
    box = QgsMapLayerComboBox()
    box.setFilters(QgsMapLayerProxyModel.Filter.RasterLayer)
    box.setAllowEmptyLayer(True)
    box.setLayer(None)
    box.setMinimumContentsLength(20)
    box.setSizeAdjustPolicy(box.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    return box


def _layer_of_file(path: str, box: QgsMapLayerComboBox) -> QgsMapLayer | None:
    layers = filter(None, [box.currentLayer(), *map(box.layer, range(box.count()))])
    return next((layer for layer in layers if is_same_file(layer.source(), path)), None)


def _added_image(path: str) -> QgsRasterLayer:
    """Under all other layers."""
    project = QgsProject.instance()
    name = os.path.splitext(os.path.basename(path))[0]
    layer = project.addMapLayer(QgsRasterLayer(path, name), False)
    project.layerTreeRoot().addLayer(layer)
    return layer
