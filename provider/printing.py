"""A print layout of one result: its map, legend, scale and table of areas."""

from __future__ import annotations

from itertools import count

from qgis.core import (
    QgsLayoutFrame,
    QgsLayoutItem,
    QgsLayoutItemLabel,
    QgsLayoutItemLegend,
    QgsLayoutItemManualTable,
    QgsLayoutItemMap,
    QgsLayoutItemScaleBar,
    QgsLayoutTableColumn,
    QgsLegendRenderer,
    QgsLegendStyle,
    QgsMapLayer,
    QgsPrintLayout,
    QgsProject,
    QgsRasterLayer,
    QgsScaleBarSettings,
    QgsTableCell,
    QgsTextFormat,
)
from qgis.PyQt.QtCore import QRectF, Qt

from ..algorithms.support.grouping import group_around
from ..algorithms.support.legends import tidy_legend
from ..algorithms.support.preselection import output_of
from ..core.errors import HyperUnmixError
from ..core.report.wording import area_text
from ..core.text import tr
from ..core.values.maps import DOMINANT
from ..core.values.workbench import ResultFacts

# Left, top, width and height in mm, on the default page: A4 across.
TITLE = QRectF(10, 8, 277, 12)
MAP = QRectF(10, 22, 180, 164)
SCALE = QRectF(10, 189, 80, 12)
SIDE = QRectF(195, 22, 95, 178)  # The legend, and the table under it.
LINE = 6.5  # mm, of the legend.


def material_map_of(fractions: QgsRasterLayer) -> QgsRasterLayer:
    """The layer of the same run that has the legend."""
    group = group_around(QgsProject.instance().layerTreeRoot().findLayer(fractions.id()))
    root = QgsProject.instance().layerTreeRoot() if group is None else group
    for layer in (node.layer() for node in root.findLayers()):
        is_map = isinstance(layer, QgsRasterLayer) and output_of(layer) == DOMINANT
        if is_map and layer.renderer().type() == "paletted":
            return layer
    raise HyperUnmixError(
        tr("This result's Material map is not in the project; add it, or run again with it.")
    )


def make_layout(materials: QgsRasterLayer, result: ResultFacts) -> QgsPrintLayout:
    """It is added to the project."""
    project = QgsProject.instance()
    layout = QgsPrintLayout(project)
    layout.initializeDefaults()
    title = materials.name().rpartition(" – ")[0] or materials.name()
    names = (f"{title} {number}" if number > 1 else title for number in count(1))
    layout.setName(next(own for own in names if not project.layoutManager().layoutByName(own)))
    label = QgsLayoutItemLabel(layout)
    label.setText(title.replace("[%", "[ %"))  # That would start an expression.
    font = label.font()
    font.setPointSize(18)
    label.setFont(font)
    _place(label, TITLE)
    map_item = _add_map(layout, materials)
    _add_scale(layout, map_item)
    _add_legend(layout, map_item, materials)
    _add_table(layout, materials, result)
    project.layoutManager().addLayout(layout)
    return layout


def _place(item: QgsLayoutItem, box: QRectF) -> None:
    item.layout().addLayoutItem(item)
    item.attemptSetSceneRect(box)


def _add_map(layout: QgsPrintLayout, materials: QgsRasterLayer) -> QgsLayoutItemMap:
    item = QgsLayoutItemMap(layout)
    _place(item, MAP)
    item.setFrameEnabled(True)
    item.setLayers(_layers_to_print(materials))
    item.setKeepLayerSet(True)
    item.setCrs(materials.crs())  # The project's may be in degrees, where no scale bar holds.
    item.zoomToExtent(materials.extent())
    return item


def _layers_to_print(materials: QgsRasterLayer) -> list[QgsMapLayer]:
    """The result's visible rasters, under the user's own visible vector layers."""
    root = QgsProject.instance().layerTreeRoot()
    group = group_around(root.findLayer(materials.id()))
    vectors = [
        node.layer()
        for node in root.findLayers()
        if node.isVisible()
        and group_around(node) is None
        and not isinstance(node.layer(), QgsRasterLayer)
    ]
    nodes = [] if group is None else group.findLayers()
    rasters = [node.layer() for node in nodes if node.itemVisibilityChecked()]
    rasters = [layer for layer in rasters if isinstance(layer, QgsRasterLayer)]
    return [*filter(None, vectors), *(rasters or [materials])]


def _add_scale(layout: QgsPrintLayout, map_item: QgsLayoutItemMap) -> None:
    scale = QgsLayoutItemScaleBar(layout)
    scale.setLinkedMap(map_item)
    scale.applyDefaultSettings()
    scale.applyDefaultSize(scale.guessUnits())
    scale.setSegmentSizeMode(QgsScaleBarSettings.SegmentSizeMode.SegmentSizeFitWidth)
    scale.setMinimumBarWidth(SCALE.width() / 2)
    scale.setMaximumBarWidth(SCALE.width())
    _place(scale, SCALE)


def _add_legend(layout: QgsPrintLayout, map_item: QgsLayoutItemMap, materials: QgsMapLayer) -> None:
    legend = QgsLayoutItemLegend(layout)
    legend.setLinkedMap(map_item)
    legend.setAutoUpdateModel(False)
    root = legend.model().rootGroup()
    root.removeAllChildren()
    node = root.addLayer(materials)
    tidy_legend(node)
    QgsLegendRenderer.setNodeLegendStyle(node, QgsLegendStyle.Style.Hidden)
    font = legend.styleFont(QgsLegendStyle.Style.SymbolLabel)
    font.setPointSize(10)
    legend.setStyleFont(QgsLegendStyle.Style.SymbolLabel, font)
    legend.model().refreshLayerLegend(node)
    _place(legend, SIDE)


def _add_table(layout: QgsPrintLayout, materials: QgsRasterLayer, result: ResultFacts) -> None:
    """Under the labels that the user gave the map."""
    labels = {int(own.value): own.label for own in materials.renderer().classes()}
    whole = result.pixels * (result.pixel_area or 0)
    rows = []
    for value, (label, share) in enumerate(zip(result.legend.labels, result.shares), 1):
        area = area_text(share * whole, whole) if whole else f"{share * result.pixels:.0f}"
        rows.append([QgsTableCell(own) for own in (labels.get(value, label), f"{share:.1%}", area)])
        for cell in rows[-1][1:]:
            cell.setHorizontalAlignment(Qt.AlignmentFlag.AlignRight)
    table = QgsLayoutItemManualTable.create(layout)
    layout.addMultiFrame(table)
    table.setTableContents(rows)
    titles = tr("Material"), tr("Share"), tr("Area") if whole else tr("pixels")
    table.setIncludeTableHeader(True)
    table.setHeaders([QgsLayoutTableColumn(title) for title in titles])
    small = QgsTextFormat()
    small.setSize(9)
    table.setContentTextFormat(small)
    table.setHeaderTextFormat(small)
    table.setGridStrokeWidth(0.15)
    frame = QgsLayoutFrame(layout, table)
    frame.attemptSetSceneRect(
        SIDE.adjusted(2, min(LINE * (len(rows) + 2), SIDE.height() / 2), 0, 0)
    )
    table.addFrame(frame)
