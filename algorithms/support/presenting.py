"""Makes results arrive in a project named, styled and in a useful order."""

from __future__ import annotations

import os
from dataclasses import dataclass
from itertools import count
from pathlib import Path
from typing import TYPE_CHECKING

from qgis import utils
from qgis.core import (
    QgsMapLayer,
    QgsPalettedRasterRenderer,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
    QgsProcessingUtils,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
)

from ...core.report.styles import LEGEND, style_for
from ...core.text import tr
from ...core.values.maps import Kind
from .grouping import add_to_group, group_around, hide_run, move_out_of_group
from .legends import colour_points, outline_polygons, ring_points, set_style, show_band, tidy_legend
from .refreshing import file_of
from .request import Request

if TYPE_CHECKING:
    from ...core.values.result import Result

MOST_SEPARATE = 30
IN_COLOURS = ("points", "endmembers", "objects")  # Outputs whose points are of materials.
IN_RINGS = ("suspects", "places")

# QGIS skips a post-processor whose Python half is gone, as it is for an algorithm inside a model.
_waiting: set[QgsProcessingLayerPostProcessorInterface] = set()


@dataclass(frozen=True)
class _Run:
    result: Result
    key: str  # The same for a run that writes the same files.
    title: str  # Of its group; empty where one layer needs none.
    is_split: bool  # Whether each material gets a layer.
    replaces: str  # The id of a layer whose group is out of date after this run.


def present(request: Request, result: Result) -> None:
    context = request.context
    _queue_spectra(request, result)
    paths = request.destinations.files
    shown = [path for path in paths.values() if context.willLoadLayerOnCompletion(path)]
    algorithm = request.algorithm
    title = algorithm.title_of(algorithm.displayName(), request.parameters, context)
    run = _Run(
        result,
        os.path.realpath(next(iter(paths.values()), "")),
        title.removesuffix(f" – {algorithm.ID}") if len(shown) > 1 else "",
        bool(request.value("SEPARATE_LAYERS")),
        _replaced_layer(request),
    )
    for (name, path), output in zip(paths.items(), request.outputs):
        if path not in shown:
            continue
        # An open layer is refreshed, and not added a second time.
        is_empty = output == "suspects" and not result.values.get("N_SUSPECTS")
        if path in request.open_layers or output in result.skipped or is_empty:
            queued = context.layersToLoadOnCompletion()
            del queued[path]
            context.setLayersToLoadOnCompletion(queued)
            continue
        details = context.layerToLoadOnCompletionDetails(path)
        definition = algorithm.parameterDefinition(name)
        label = definition.description() if definition else details.name
        if details.name in (label, name):  # Not a name that a model's author chose.
            details.name = algorithm.title_of(label, request.parameters, context)
            if output == "cube" and not path.startswith(QgsProcessingUtils.tempFolder()):
                details.name = Path(
                    path
                ).stem  # Results are named after it, and it may hold a date.
        # A temporary file is called OUTPUT, which inside a model would become the layer's name.
        details.forceName |= path.startswith(QgsProcessingUtils.tempFolder())
        arrival = _Arrival(run, output, details.project)
        _waiting.add(arrival)
        details.setPostProcessor(arrival)


def restyle(request: Request, result: Result, layer: QgsMapLayer) -> None:
    """A layer that showed a file which this run has replaced."""
    for output, path in request.outputs.items():
        if os.path.realpath(path) == file_of(layer) and output not in (*IN_RINGS, "zones"):
            _style(layer, output, result)


def _style(layer: QgsMapLayer, output: str, result: Result) -> None:
    """The file beside it may hold another layer's style."""
    preview = result.previews.get(output)
    if style := style_for(preview) if preview else result.styles.get(output):
        set_style(layer, style)
    elif isinstance(layer, QgsVectorLayer) and layer.isSpatial():
        if output in IN_RINGS:
            ring_points(layer)
        elif output == "zones":
            outline_polygons(layer)
        elif output in IN_COLOURS and result.legend:
            colour_points(layer, result.legend)


def _select_no_group() -> None:
    """Or QGIS would put the user's next layer into it, and dialogs would open on that run."""
    view = utils.iface.layerTreeView() if utils.iface else None
    if view and group_around(view.currentNode()) is not None:
        view.setCurrentLayer(None)


def _replaced_layer(request: Request) -> str:
    name = request.algorithm.REPLACES
    value = request.parameters.get(name) if name else None
    if isinstance(value, str):
        value = QgsProcessingUtils.mapLayerFromString(value, request.context, False)
    return str(value.id()) if isinstance(value, QgsMapLayer) else ""


def _queue_spectra(request: Request, result: Result) -> None:
    """QGIS never loads a file output by itself."""
    path, project = request.destinations.spectra_to_show, request.context.project()
    if path and project and result.endmembers and Path(path).suffix.lower() != ".sli":
        hint = QgsProcessingUtils.LayerHint.Vector
        details = QgsProcessingContext.LayerDetails(tr("Endmember spectra"), project, "", hint)
        request.context.addLayerToLoadOnCompletion(path, details)


class _Arrival(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, run: _Run, output: str, project: QgsProject | None) -> None:
        super().__init__()
        self.run = run
        self.output = output
        self.project = project or QgsProject.instance()

    def postProcessLayer(
        self, layer: QgsMapLayer, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> None:
        _waiting.discard(self)
        run = self.run
        root = self.project.layerTreeRoot()
        _style(layer, self.output, run.result)
        taken = {own.name() for own in self.project.mapLayers().values() if own is not layer}
        names = (f"{layer.name()} {number}" if number > 1 else layer.name() for number in count(1))
        layer.setName(next(name for name in names if name not in taken))
        if run.title:
            add_to_group(root, layer, self.output, run.key, run.title)
        else:
            move_out_of_group(root, layer)
        if node := root.findLayer(layer.id()):
            tidy_legend(node)
            if isinstance(layer.renderer(), QgsPalettedRasterRenderer):
                node.setExpanded(False)  # QGIS closes a long legend without telling its node.
                node.setExpanded(node.itemVisibilityChecked())
        _select_no_group()
        hide_run(root, run.replaces)
        preview = run.result.previews.get(self.output)
        if run.is_split and preview and preview.spec.kind is Kind.FRACTIONS:
            self._add_bands(layer)

    def _add_bands(self, fractions: QgsRasterLayer) -> None:
        node = self.project.layerTreeRoot().findLayer(fractions.id())
        parent = node.parent() if node else self.project.layerTreeRoot()
        place = parent.children().index(node) + 1 if node else 0
        group = parent.insertGroup(place, tr("Each material: {name}", name=fractions.name()))
        for band in range(1, min(fractions.bandCount(), MOST_SEPARATE) + 1):
            layer = QgsRasterLayer(fractions.source())
            layer.setCustomProperty(LEGEND, fractions.customProperty(LEGEND))
            show_band(layer, band)
            added = group.addLayer(self.project.addMapLayer(layer, False))
            added.setExpanded(False)
            tidy_legend(added)
        group.setIsMutuallyExclusive(True)
