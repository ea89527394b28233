"""Gives result layers their styles, and pictures the legend that QGIS has no renderer for."""

from __future__ import annotations

import json

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsLayerTreeLayer,
    QgsMapLayer,
    QgsMapLayerLegend,
    QgsMarkerSymbol,
    QgsRasterSymbolLegendNode,
    QgsRendererCategory,
    QgsVectorLayer,
)
from qgis.PyQt import sip
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtXml import QDomDocument

from ...core.report.styles import BAND, LEGEND, band_style
from ...core.values.legend import Legend

Entries = list[tuple[str, str]]  # Each material's label and colour.


class _MaterialLegend(QgsMapLayerLegend):
    def __init__(self, entries: Entries) -> None:
        super().__init__()
        self.entries = entries

    def createLayerTreeModelLegendNodes(self, node: QgsLayerTreeLayer) -> list[object]:
        items = [QgsRasterSymbolLegendNode(node, QColor(own), label) for label, own in self.entries]
        for item in items:  # QGIS deletes them, so Python must not.
            sip.transferto(item, None)
        return items


def legend_of_layer(layer: QgsMapLayer) -> Entries:
    try:
        return [
            (str(label), str(own)) for label, own in json.loads(layer.customProperty(LEGEND, "[]"))
        ]
    except (ValueError, TypeError):
        return []


def show_legend(layer: QgsMapLayer, is_shown: bool = True) -> None:
    """Its entries are saved with the layer, but the plugin must put them on show again."""
    entries = legend_of_layer(layer)
    if entries and layer.renderer() and layer.renderer().type() == "multibandcolor":
        is_picture = layer.renderer().alphaBand() > 0
        if is_picture and is_shown:
            layer.setLegend(_MaterialLegend(entries))
        elif is_picture:
            layer.setLegend(QgsMapLayerLegend.defaultRasterLegend(layer))


def restyle(layer: QgsMapLayer, band: int | None = None) -> None:
    """From the style beside its file. `band` is the one material that it shows, if any."""
    if not isinstance(layer, QgsVectorLayer):
        layer.loadDefaultStyle()
        show_legend(layer)
        if band:
            show_band(layer, min(int(band), layer.bandCount()))


def set_style(layer: QgsMapLayer, style: str) -> None:
    document = QDomDocument()
    document.setContent(style)
    layer.importNamedStyle(document)
    show_legend(layer)


def show_band(layer: QgsMapLayer, band: int) -> None:
    """One material of a raster of fractions that has its own style."""
    for label, colour in legend_of_layer(layer)[band - 1 : band]:
        style = QDomDocument()
        style.setContent(band_style(band, colour))
        layer.importNamedStyle(style, QgsMapLayer.StyleCategory.Symbology)
        layer.setCustomProperty(BAND, band)
        layer.setName(label)


def colour_points(layer: QgsVectorLayer, legend: Legend) -> None:
    look = {"size": "3.4", "outline_color": "white", "outline_width": "0.6"}
    categories = [
        QgsRendererCategory(name, QgsMarkerSymbol.createSimple({**look, "color": colour}), label)
        for name, label, colour in zip(legend.names, legend.labels, legend.colours)
    ]
    field = "class" if "class" in layer.fields().names() else "name"
    layer.setRenderer(QgsCategorizedSymbolRenderer(field, categories))
