"""The classes and colours that a layer's own style gives its features."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from typing import TYPE_CHECKING

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsExpression,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingUtils,
    QgsVectorLayer,
)

from ...core.values.classfields import MOST_CLASSES
from ...core.values.names import COLOUR
from .layers import is_null

if TYPE_CHECKING:
    from ...core.io.layers.features import Features


def layer_behind(value: object, context: QgsProcessingContext) -> object:
    """Of a parameter's value, which may be a layer's name, its file or its selection."""
    if isinstance(value, QgsProcessingFeatureSourceDefinition):
        value = value.source.value(context.expressionContext())[0]
    if isinstance(value, str):
        hint = QgsProcessingUtils.LayerHint.Vector
        return QgsProcessingUtils.mapLayerFromString(value, context, True, hint)
    return value


def categories_of(layer: object) -> tuple[str, dict[str, str]]:
    """The field and each class's colour. Empty unless the style has a few classes of one field."""
    if not isinstance(layer, QgsVectorLayer):
        return "", {}
    renderer = layer.renderer()
    if not isinstance(renderer, QgsCategorizedSymbolRenderer):
        return "", {}
    attribute = renderer.classAttribute()
    fields = [own for own in layer.fields().names() if attribute in (own, _quoted(own))]
    colours: dict[str, str] = {}
    for category in renderer.categories():
        values = category.value() if isinstance(category.value(), list) else [category.value()]
        if category.symbol():
            labels = (str(own).strip().removesuffix(".0") for own in values if not is_null(own))
            colours |= dict.fromkeys(filter(None, labels), category.symbol().color().name())
    return (fields[0], colours) if fields and 2 <= len(colours) <= MOST_CLASSES else ("", {})


def with_colours(features: Features, colours: Mapping[str, str]) -> Features:
    """Each with that of its class, in the column where the core looks for it."""
    column = tuple(colours.get(label, "") for label in features.labels)
    return replace(features, columns={**features.columns, COLOUR: column})


def _quoted(field: str) -> str:
    return str(QgsExpression.quotedColumnRef(field))
