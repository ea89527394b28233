"""What a user has changed in a result's style, which outlasts a new run onto the same file."""

from __future__ import annotations

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsMapLayer,
    QgsPalettedRasterRenderer,
    QgsRasterLayer,
)
from qgis.PyQt.QtGui import QColor

from ...core.report.styles import BAND
from .legends import Entries, legend_of_layer, show_band


class UsersLook:
    """A label or colour stays with the material that has the same name and the same guess."""

    def __init__(self, layer: QgsMapLayer) -> None:
        self._opacity = layer.opacity()
        self._blend_mode = layer.blendMode()
        self._band = layer.customProperty(BAND)
        given = legend_of_layer(layer)
        shown = _shown(layer)
        pairs = [(old, shown[place]) for place, old in enumerate(given) if place in shown]
        self._labels = {old[0]: new[0] for old, new in pairs if new[0] != old[0]}
        self._colours = {old[0]: new[1] for old, new in pairs if new[1] != old[1]}

    def restore(self, layer: QgsMapLayer) -> None:
        """Onto the style of the new run."""
        if self._band and isinstance(layer, QgsRasterLayer):
            show_band(layer, min(int(self._band), layer.bandCount()))
        entries: Entries = [
            (self._labels.get(label, label), self._colours.get(label, colour))
            for label, colour in legend_of_layer(layer)
        ]
        renderer = layer.renderer()
        if isinstance(renderer, QgsPalettedRasterRenderer) and (self._labels or self._colours):
            classes = [
                QgsPalettedRasterRenderer.Class(value, QColor(colour), label)
                for value, (label, colour) in enumerate(entries, 1)
            ]
            layer.setRenderer(QgsPalettedRasterRenderer(layer.dataProvider(), 1, classes))
        elif isinstance(renderer, QgsCategorizedSymbolRenderer):
            for place, (label, _) in enumerate(entries):
                renderer.updateCategoryLabel(place, label)
        layer.setOpacity(self._opacity)
        layer.setBlendMode(self._blend_mode)


def _shown(layer: QgsMapLayer) -> dict[int, tuple[str, str]]:
    """The label and colour of each material, by its place in the run's legend."""
    renderer = layer.renderer()
    if isinstance(renderer, QgsPalettedRasterRenderer):
        return {int(own.value) - 1: (own.label, own.color.name()) for own in renderer.classes()}
    if isinstance(renderer, QgsCategorizedSymbolRenderer):
        categories = enumerate(renderer.categories())
        return {place: (own.label(), own.symbol().color().name()) for place, own in categories}
    return {}
