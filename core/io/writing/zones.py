"""Writes zones with their own fields and with new ones."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from pathlib import Path

from osgeo import ogr

from ...progress import Progress
from ...text import listed, tr
from ...values.arrays import Array
from ...values.names import unique_names
from ..layers.zones import ZoneLayer
from .layers import SHAPEFILE_OPTIONS, layer_claim, staged_dataset
from .ownership import ZONES_LAYER, Claim
from .staging import Staging
from .tables import csv_bytes

SHAPEFILE_NAME_BYTES = 10


def zones_claim(path: Path) -> Claim:
    return layer_claim(path, ZONES_LAYER)


def write_zones(
    staging: Staging,
    path: Path,
    zones: ZoneLayer,
    columns: Sequence[tuple[str, Array]],
    progress: Progress,
) -> None:
    """`columns` are the new fields' names and numbers, with NaN for none."""
    suffix = path.suffix.lower()
    wanted = [*zones.fields, *(name for name, _ in columns)]
    names = unique_names(wanted, SHAPEFILE_NAME_BYTES if suffix == ".shp" else 255)
    if changes := [f"{old} → {new}" for old, new in zip(wanted, names) if old != new]:
        progress.warn(
            tr("Renamed fields that clash or are too long: {names}.", names=listed(changes))
        )
    rows = zip(*(numbers.tolist() for _, numbers in columns))
    if suffix == ".csv":
        cells = ([*map(_cell, _own_values(own)), *row] for own, row in zip(zones.features, rows))
        staging.write_bytes(path, csv_bytes([names, *cells]))
        return
    with staged_dataset(staging, zones_claim(path)) as dataset:
        _fill(_new_layer(dataset, zones, names, suffix), zones, rows)


def _own_values(feature: ogr.Feature) -> list[object]:
    return [feature.GetField(index) for index in range(feature.GetFieldCount())]


def _cell(value: object) -> str | float | None:
    if isinstance(value, int) and abs(value) > 2**53:  # A float would round it.
        return str(value)
    return value if value is None or isinstance(value, (int, float)) else str(value)


def _new_layer(
    dataset: ogr.DataSource, zones: ZoneLayer, names: Sequence[str], suffix: str
) -> ogr.Layer:
    *_, key, geometry = unique_names([*names, "fid", "geom"], 255)
    options = {
        ".gpkg": [f"FID={key}", f"GEOMETRY_NAME={geometry}"],
        ".shp": SHAPEFILE_OPTIONS,
    }
    kind = ogr.GT_GetCollection(zones.layer.GetGeomType()) or zones.layer.GetGeomType()
    kind = ogr.wkbPolygon if suffix == ".shp" else kind
    layer = dataset.CreateLayer(
        ZONES_LAYER.name, zones.layer.GetSpatialRef(), kind, options.get(suffix, [])
    )
    for index, name in enumerate(names):
        field = ogr.FieldDefn(name, ogr.OFTReal)
        if index < len(zones.fields):
            source = zones.layer.GetLayerDefn().GetFieldDefn(index)
            field.SetType(source.GetType())
            field.SetSubType(source.GetSubType())
        layer.CreateField(field)
    return layer


def _fill(layer: ogr.Layer, zones: ZoneLayer, rows: Iterable[Sequence[float]]) -> None:
    layer.StartTransaction()
    for source, row in zip(zones.features, rows):
        feature = ogr.Feature(layer.GetLayerDefn())
        feature.SetFromWithMap(source, True, list(range(len(zones.fields))))
        if (shape := source.GetGeometryRef()) and layer.GetGeomType() != ogr.wkbPolygon:
            feature.SetGeometry(ogr.ForceTo(shape.Clone(), layer.GetGeomType()))
        for index, number in enumerate(row, len(zones.fields)):
            if not math.isnan(number):
                feature.SetField(index, number)
        layer.CreateFeature(feature)
    layer.CommitTransaction()
