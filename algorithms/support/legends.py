"""Styles and legends of result layers. QGIS saves all of it, so none of it needs the plugin."""

from __future__ import annotations

import json

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsFillSymbol,
    QgsLayerTreeLayer,
    QgsLegendRenderer,
    QgsLegendStyle,
    QgsMapLayer,
    QgsMapLayerLegendUtils,
    QgsMarkerSymbol,
    QgsRasterLayer,
    QgsRendererCategory,
    QgsSingleSymbolRenderer,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtXml import QDomDocument

from ...core.report.styles import BAND, LEGEND, band_style
from ...core.text import tr
from ...core.values.legend import Legend

Entries = list[tuple[str, str]]  # Each material's label and colour.

POINT_LOOK = {"size": "3.4", "outline_color": "white", "outline_width": "0.6"}
RING_LOOK = {"size": "4.5", "color": "0,0,0,0", "outline_color": "#ff00c8", "outline_width": "0.7"}
MATERIAL_OF_POINT = """coalesce(nullif("class", ''), "name")"""


def legend_of_layer(layer: QgsMapLayer) -> Entries:
    """As the run gave it, whatever the user has made of the style since."""
    try:
        return [
            (str(label), str(own)) for label, own in json.loads(layer.customProperty(LEGEND, "[]"))
        ]
    except (ValueError, TypeError):
        return []


def set_style(layer: QgsMapLayer, style: str) -> None:
    document = QDomDocument()
    document.setContent(style)
    layer.importNamedStyle(document)


def set_renderer(layer: QgsMapLayer, style: str) -> None:
    """Only that part of a style."""
    document = QDomDocument()
    document.setContent(style)
    layer.importNamedStyle(document, QgsMapLayer.StyleCategory.Symbology)


def show_band(layer: QgsMapLayer, band: int) -> None:
    """One material of a raster of fractions that has its own style."""
    for label, colour in legend_of_layer(layer)[band - 1 : band]:
        set_renderer(layer, band_style(band, colour))
        layer.setCustomProperty(BAND, band)
        layer.setName(label)


def is_blend(layer: QgsMapLayer) -> bool:
    renderer = layer.renderer() if isinstance(layer, QgsRasterLayer) else None
    is_picture = renderer and renderer.type() == "multibandcolor" and renderer.alphaBand() > 0
    return bool(is_picture and legend_of_layer(layer))


def tidy_legend(node: QgsLayerTreeLayer) -> bool:
    """Takes lines such as "Band 1 (Gray)" out of a legend, if it is that of one of our rasters."""
    layer = node.layer()
    is_ours = isinstance(layer, QgsRasterLayer) and layer.customProperty(LEGEND) is not None
    if not (is_ours and layer.isValid() and layer.renderer()):
        return False
    renderer = layer.renderer()
    labels = [label for label, _ in legend_of_layer(layer)]
    shown = list(range(len(renderer.createLegendNodes(node))))
    for key in node.customProperties():
        if key.startswith("legend/label-"):
            node.removeCustomProperty(key)
    if renderer.type() != "multibandcolor":
        shown = shown[1:]  # The first names the band.
    elif is_blend(layer) or len(labels) != layer.bandCount():
        shown = []
    else:
        for line, band in enumerate(renderer.usesBands()):
            QgsMapLayerLegendUtils.setLegendNodeUserLabel(node, line, labels[band - 1])
    QgsMapLayerLegendUtils.setLegendNodeOrder(node, shown)
    if is_blend(layer):
        QgsLegendRenderer.setNodeLegendStyle(node, QgsLegendStyle.Style.Hidden)
    layer.legendChanged.emit()
    return True


def colour_points(layer: QgsVectorLayer, legend: Legend) -> None:
    """In the materials' colours. The shape that the user gave a material's points stays."""
    renderer = layer.renderer()
    earlier = renderer.categories() if isinstance(renderer, QgsCategorizedSymbolRenderer) else []
    symbols = {str(own.value()): own.symbol().clone() for own in earlier}
    categories = []
    looks = [*zip(legend.names, legend.labels, legend.colours), ("", tr("other points"), "black")]
    for name, label, colour in looks:
        symbol = symbols.get(name) or QgsMarkerSymbol.createSimple(POINT_LOOK)
        symbol.setColor(QColor(colour))
        categories.append(QgsRendererCategory(name, symbol, label))
    fields = [name for name in ("class", "name") if name in layer.fields().names()]
    field = MATERIAL_OF_POINT if len(fields) > 1 else "".join(fields)
    layer.setRenderer(QgsCategorizedSymbolRenderer(field, categories))
    layer.setCustomProperty(LEGEND, json.dumps(list(zip(legend.labels, legend.colours))))


def ring_points(layer: QgsVectorLayer) -> None:
    """So that the pixel stays in view."""
    layer.setRenderer(QgsSingleSymbolRenderer(QgsMarkerSymbol.createSimple(RING_LOOK)))


def outline_polygons(layer: QgsVectorLayer) -> None:
    """So that the map stays in view."""
    look = {"style": "no", "outline_color": "black", "outline_width": "0.5"}
    layer.setRenderer(QgsSingleSymbolRenderer(QgsFillSymbol.createSimple(look)))
