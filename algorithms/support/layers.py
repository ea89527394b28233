"""QGIS layers as the core's plain values."""

from __future__ import annotations

import math
import os
from typing import TYPE_CHECKING

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsMapLayer,
    QgsProviderRegistry,
    QgsRasterLayer,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QVariant

from ...core.errors import HyperUnmixError
from ...core.text import tr

if TYPE_CHECKING:
    from ...core.io.features import Features
    from ...core.spectra import Spectra


def is_null(value: object) -> bool:
    return value is None or (isinstance(value, QVariant) and value.isNull())


def raster_path(layer: QgsMapLayer | str) -> str:
    if isinstance(layer, str):
        return layer
    if layer.providerType() != "gdal":
        raise HyperUnmixError(
            tr(
                'The layer "{name}" is not a raster file; export it as a GeoTIFF.',
                name=layer.name(),
            )
        )
    return str(layer.source())


def user_nodata(layer: QgsRasterLayer) -> list[tuple[int, float, float]]:
    """The nodata ranges set in the layer's properties, which the file knows nothing of."""
    provider = layer.dataProvider()
    return [
        (band, _or(span.min(), -math.inf), _or(span.max(), math.inf))
        for band in range(1, layer.bandCount() + 1)
        for span in provider.userNoDataValues(band)
    ]


def _or(bound: float, open_end: float) -> float:
    return open_end if math.isnan(bound) else bound


def assigned_crs(layer: QgsRasterLayer) -> str:
    """The layer's CRS if the user changed it from the file's."""
    return "" if layer.crs() == layer.dataProvider().crs() else _wkt(layer.crs())


def features_of(layer: QgsVectorLayer, field: str = "") -> Features:
    from ...core.io.features import Features

    if field and layer.fields().lookupField(field) < 0:
        raise HyperUnmixError(tr('The layer has no field "{field}"; check its name.', field=field))
    features = [feature for feature in layer.getFeatures() if not feature.geometry().isEmpty()]
    values = [feature[field] for feature in features] if field else []
    return Features(
        tuple(bytes(feature.geometry().asWkb()) for feature in features),
        _wkt(layer.crs()),
        tuple(None if is_null(value) else value for value in values),
    )


def spectra_of(layer: QgsMapLayer) -> Spectra | str:
    """The layer's file where that holds the same spectra: OGR garbles some headers."""
    from ...core.io.libraries.reading import spectra_from_rows

    if not isinstance(layer, QgsVectorLayer):
        return raster_path(layer)
    parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
    path = parts.get("path") or ""
    is_text = path.lower().endswith((".csv", ".tsv", ".txt"))
    if is_text and os.path.isfile(path) and not (layer.subsetString() or layer.isModified()):
        return str(path)
    keys = set(layer.primaryKeyAttributes())
    columns = [index for index in range(len(layer.fields())) if index not in keys]
    header = [layer.fields()[index].name() for index in columns]
    rows = [
        ["" if is_null(feature[index]) else str(feature[index]) for index in columns]
        for feature in layer.getFeatures()
    ]
    return spectra_from_rows([header, *rows], layer.name())


def _wkt(crs: QgsCoordinateReferenceSystem) -> str:
    return str(crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED_GDAL))
