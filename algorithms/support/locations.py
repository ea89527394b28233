"""Where the data behind a parameter lie, so that the core can keep its outputs off them."""

from __future__ import annotations

from collections.abc import Iterator

from qgis.core import (
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingUtils,
    QgsProviderRegistry,
    QgsVectorLayer,
    QgsVirtualLayerDefinition,
)
from qgis.PyQt.QtCore import QUrl


def locations_of(value: object, context: QgsProcessingContext) -> Iterator[str]:
    """`value` is a layer, its name or source, a selection of it, or a list of these."""
    if isinstance(value, list):
        for item in value:
            yield from locations_of(item, context)
    elif isinstance(value, QgsProcessingFeatureSourceDefinition):
        yield from locations_of(value.source.value(context.expressionContext())[0], context)
    elif isinstance(value, QgsMapLayer):
        yield from _of_layer(value, context)
    elif isinstance(value, str) and value:
        provider, _, source = value.partition("://")
        if layer := QgsProcessingUtils.mapLayerFromString(value, context, False):
            yield from _of_layer(layer, context)
        elif provider in QgsProviderRegistry.instance().providerList():
            yield from _of_source(provider, source, context)
        else:
            yield QUrl(value).toLocalFile() if provider == "file" else value


def _of_layer(layer: QgsMapLayer, context: QgsProcessingContext) -> Iterator[str]:
    yield from _of_source(layer.providerType(), layer.source(), context)
    if isinstance(layer, QgsVectorLayer):
        for join in layer.vectorJoins():
            yield from locations_of(join.joinLayer(), context)
        for dependency in layer.dataProvider().dependencies() if layer.dataProvider() else ():
            yield from locations_of(dependency.layerId(), context)


def _of_source(provider: str, source: str, context: QgsProcessingContext) -> Iterator[str]:
    if provider == "virtual":
        definition = QgsVirtualLayerDefinition.fromUrl(QUrl.fromEncoded(source.encode()))
        for part in definition.sourceLayers():
            if part.isReferenced():
                yield from locations_of(part.reference(), context)
            else:
                yield from _of_source(part.provider(), part.source(), context)
    elif path := QgsProviderRegistry.instance().decodeUri(provider, source).get("path"):
        yield path
    if provider in ("gdal", "ogr"):
        yield source
