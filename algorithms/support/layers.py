"""QGIS layers as the core's plain values."""

from __future__ import annotations

import codecs
import json
import math
import os
import re
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING
from urllib.parse import parse_qs, urlsplit

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureRequest,
    QgsFeatureSource,
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingFeatureSource,
    QgsProcessingUtils,
    QgsProviderRegistry,
    QgsRasterLayer,
    QgsVectorFileWriter,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QByteArray, QVariant

from ...core.errors import HyperUnmixError
from ...core.limits import MAX_SPECTRA, check_limit
from ...core.progress import Progress
from ...core.text import tr
from ...core.worker.calls import Call, Given

if TYPE_CHECKING:
    from ...core.io.layers.features import Features

READING = "io.libraries.reading"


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


def subject_name(value: object, context: QgsProcessingContext) -> str:
    """A short name for an input. Of one of our layers, that of the image which it came from."""
    if isinstance(value, str):
        value = QgsProcessingUtils.mapLayerFromString(value, context, False) or value
    if isinstance(value, QgsMapLayer):
        ours = re.fullmatch(r".*? \((.*)\) – [a-z]+( \d+)?|(.*) – [a-z]+( \d+)?", value.name())
        return str((ours[1] or ours[3]) if ours else value.name())
    is_lasting = isinstance(value, str) and not value.startswith(QgsProcessingUtils.tempFolder())
    return Path(str(value).partition("|")[0]).stem if is_lasting else ""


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


def features_of(layer: QgsFeatureSource, progress: Progress, field: str | None = None) -> Features:
    from ...core.io.layers.features import Features, field_to_read

    names = [] if field is None else layer.fields().names()
    field = field_to_read(names, field)
    everything = list(_each(layer, progress))
    features = [feature for feature in everything if not feature.geometry().isEmpty()]
    columns = {name: tuple(_plain(feature[name]) for feature in features) for name in names}
    return Features(
        tuple(bytes(feature.geometry().asWkb()) for feature in features),
        _wkt(layer.sourceCrs()),
        columns.get(field, ()),
        columns,
        tuple(feature.id() for feature in features),
        len(everything) - len(features),
        layer.sourceName(),
    )


def copied(
    source: QgsProcessingFeatureSource, context: QgsProcessingContext, progress: Progress
) -> str:
    """As a temporary GeoPackage. The core mends invalid polygons, at which QGIS would stop."""
    path = QgsProcessingUtils.generateTempFilename("zones.gpkg")
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = "GPKG"
    options.layerOptions = ["FID=hyperunmix_fid", "GEOMETRY_NAME=hyperunmix_geometry"]
    writer = QgsVectorFileWriter.create(
        path,
        source.fields(),
        source.wkbType(),
        source.sourceCrs(),
        context.transformContext(),
        options,
    )
    source.setInvalidGeometryCheck(QgsFeatureRequest.InvalidGeometryCheck.GeometryNoCheck)
    if not all(map(writer.addFeature, _each(source, progress))) or writer.hasError():
        raise HyperUnmixError(
            tr("The layer could not be copied ({reason}).", reason=writer.errorMessage())
        )
    del writer  # Which closes the file.
    return str(path)


def _each(layer: QgsFeatureSource, progress: Progress) -> Iterator[QgsFeature]:
    for number, feature in enumerate(layer.getFeatures()):
        if number % 256 == 0:
            progress.step(0)
        yield feature


def _plain(value: object) -> object:
    """No Qt object may reach a worker."""
    return None if is_null(value) else value if isinstance(value, (int, float)) else str(value)


def spectra_of(layer: QgsMapLayer, progress: Progress) -> Call | str:
    """The layer's file where that holds the same spectra: QGIS garbles some headers."""
    if not isinstance(layer, QgsVectorLayer):
        return raster_path(layer)
    parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
    path, sheet = parts.get("path") or "", parts.get("layerName") or parts.get("layerId") or 0
    suffix = os.path.splitext(path)[1].lower()
    is_changed = layer.subsetString() or layer.isModified() or _has_own_fields(layer)
    if os.path.isfile(path) and not is_changed:
        if suffix in (".csv", ".tsv", ".txt"):
            return Call(f"{READING}:LibraryFile", path, encoding=_encoding(layer))
        if suffix in (".xlsx", ".ods", ".gpkg", ".geojson"):
            return Call(f"{READING}:LibraryFile", path, sheet)
    check_limit(layer.name(), tr("spectra"), layer.featureCount(), MAX_SPECTRA)
    keys = set(layer.primaryKeyAttributes())
    columns = [index for index in range(len(layer.fields())) if index not in keys]
    header = [layer.attributeDisplayName(index) for index in columns]
    rows = [header]
    points = []
    for feature in _each(layer, progress):
        rows.append([_text(feature[index]) for index in columns])
        points.append(_point_of(feature))
    crs = _wkt(layer.crs())
    return Call(f"{READING}:read_records", rows, layer.name(), Given.PROGRESS, points, crs)


def _point_of(feature: QgsFeature) -> tuple[float, float]:
    if feature.geometry().isEmpty():
        return math.nan, math.nan
    centre = feature.geometry().centroid().asPoint()
    return centre.x(), centre.y()


def _has_own_fields(layer: QgsVectorLayer) -> bool:
    """Joined or computed fields, aliases, or ways to read a text that only QGIS knows."""
    query = parse_qs(urlsplit(layer.source()).query)
    delimiters = "".join(query.get("delimiter", [])).replace("\\t", "")
    return (
        layer.fields().names() != layer.dataProvider().fields().names()
        or any(layer.attributeAliases().values())
        or query.get("type") == ["regexp"]
        or any(query.get(key, ['"']) != ['"'] for key in ("quote", "escape"))
        or bool(delimiters.strip(",;| \t"))
        or _encoding(layer) is None
    )


def _encoding(layer: QgsVectorLayer) -> str | None:
    """Empty where the layer has QGIS's default, and None where Python lacks it."""
    query = parse_qs(urlsplit(layer.source()).query)
    name = query.get("encoding", [layer.dataProvider().encoding()])[0]
    try:
        return "" if name in ("", "System") or codecs.lookup(name).name == "utf-8" else name
    except LookupError:
        return None


def _text(value: object) -> str:
    from ...core.io.libraries.binaryjson import blob_text

    if isinstance(value, QByteArray):
        return blob_text(bytes(value))
    if isinstance(value, dict):
        return json.dumps(value, default=lambda _: None)
    return "" if is_null(value) else str(value)


def _wkt(crs: QgsCoordinateReferenceSystem) -> str:
    return str(crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED_GDAL))
