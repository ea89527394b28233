"""Makes results arrive in a project named, styled and in a useful order."""

from __future__ import annotations

from itertools import count
from pathlib import Path
from typing import TYPE_CHECKING

from qgis.core import (
    QgsLayerTreeLayer,
    QgsMapLayer,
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
from .legends import colour_points, set_style, show_band
from .request import Request

if TYPE_CHECKING:
    from ...core.values.legend import Legend
    from ...core.values.preview import Preview
    from ...core.values.result import Result

ON_TOP = ("points", "endmembers", "colour")
MOST_SEPARATE = 30

# QGIS skips a post-processor whose Python half is gone, as it is for an algorithm inside a model.
_waiting: set[QgsProcessingLayerPostProcessorInterface] = set()


def present(request: Request, result: Result) -> None:
    context, arrived = request.context, dict[str, str]()
    _queue_spectra(request, result)
    for (name, path), output in zip(request.files.items(), request.outputs):
        if not context.willLoadLayerOnCompletion(path):
            continue
        # An open layer is refreshed, and not added a second time.
        if path in request.open_layers or output in result.skipped:
            queued = context.layersToLoadOnCompletion()
            del queued[path]
            context.setLayersToLoadOnCompletion(queued)
            continue
        details = context.layerToLoadOnCompletionDetails(path)
        definition = request.algorithm.parameterDefinition(name)
        label = definition.description() if definition else details.name
        if details.name in (label, name):  # Not a name that a model's author chose.
            details.name = request.algorithm.title_of(label, request.parameters, context)
        # A temporary file is called OUTPUT, which inside a model would become the layer's name.
        details.forceName |= path.startswith(QgsProcessingUtils.tempFolder())
        preview = result.previews.get(output)
        is_split = bool(request.value("SEPARATE_LAYERS"))
        arrival = _Arrival(output, preview, result.legend, arrived, details.project, is_split)
        _waiting.add(arrival)
        details.setPostProcessor(arrival)


def _queue_spectra(request: Request, result: Result) -> None:
    """QGIS never loads a file output by itself."""
    path, project = request.spectra_to_show, request.context.project()
    if path and project and result.endmembers and Path(path).suffix.lower() != ".sli":
        hint = QgsProcessingUtils.LayerHint.Vector
        details = QgsProcessingContext.LayerDetails(tr("Endmember spectra"), project, "", hint)
        request.context.addLayerToLoadOnCompletion(path, details)


class _Arrival(QgsProcessingLayerPostProcessorInterface):
    def __init__(
        self,
        output: str,
        preview: Preview | None,
        legend: Legend | None,
        arrived: dict[str, str],
        project: QgsProject | None,
        is_split: bool,
    ) -> None:
        """`arrived` is shared by a run's outputs, and has the ids of their layers."""
        super().__init__()
        self.output, self.legend, self.arrived = output, legend, arrived
        self.project = project or QgsProject.instance()
        self.style = style_for(preview) if preview else None
        self.is_split = is_split and preview is not None and preview.spec.kind is Kind.FRACTIONS

    def postProcessLayer(
        self, layer: QgsMapLayer, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> None:
        _waiting.discard(self)
        if self.style:  # The file beside it may hold another layer's style.
            set_style(layer, self.style)
        if isinstance(layer, QgsVectorLayer) and layer.isSpatial() and self.legend:
            colour_points(layer, self.legend)
        taken = {own.name() for own in self.project.mapLayers().values() if own is not layer}
        names = (f"{layer.name()} {number}" if number > 1 else layer.name() for number in count(1))
        layer.setName(next(name for name in names if name not in taken))
        self.arrived[self.output] = layer.id()
        self._arrange()
        if self.is_split:
            self._add_bands(layer)

    def _arrange(self) -> None:
        """The picture covers all rasters, and the points lie on it. Other maps start hidden."""
        root = self.project.layerTreeRoot()
        nodes = {
            output: node for output, own in self.arrived.items() if (node := root.findLayer(own))
        }
        if "colour" not in nodes:
            return
        for output, node in nodes.items():
            if output not in ON_TOP:
                node.setItemVisibilityChecked(False)
                node.setExpanded(False)
        parent = nodes["colour"].parent()
        top = next(
            place
            for place, own in enumerate(parent.children())
            if isinstance(own, QgsLayerTreeLayer) and isinstance(own.layer(), QgsRasterLayer)
        )
        for output in reversed(ON_TOP):
            if output in nodes:
                _move(nodes[output], parent, top)

    def _add_bands(self, fractions: QgsRasterLayer) -> None:
        node = self.project.layerTreeRoot().findLayer(fractions.id())
        parent = node.parent() if node else self.project.layerTreeRoot()
        place = parent.children().index(node) + 1 if node else 0
        group = parent.insertGroup(place, tr("Each material: {name}", name=fractions.name()))
        for band in range(1, min(fractions.bandCount(), MOST_SEPARATE) + 1):
            layer = QgsRasterLayer(fractions.source())
            layer.setCustomProperty(LEGEND, fractions.customProperty(LEGEND))
            show_band(layer, band)
            group.addLayer(self.project.addMapLayer(layer, False)).setExpanded(False)
        group.setIsMutuallyExclusive(True)


def _move(node: QgsLayerTreeLayer, parent: QgsLayerTreeLayer, place: int) -> None:
    """The copy comes first, or QGIS would drop the layer with its last node."""
    parent.insertChildNode(place, node.clone())
    node.parent().removeChildNode(node)
