"""Layers of points: detections, places to label, and doubtful training pixels."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from osgeo import ogr

from ...values.arrays import Array
from ..grid import reference
from .layers import SHAPEFILE_OPTIONS, fill_layer, layer_claim, staged_dataset
from .ownership import OwnLayer
from .staging import Staging
from .tables import csv_bytes


@dataclass(frozen=True, eq=False)
class Points:
    example: Mapping[str, object]  # The fields, each with a value of its type.
    rows: Sequence[Sequence[Any]]
    places: Array  # (rows, 2)
    crs: str


def write_points(
    staging: Staging, path: Path, layer: OwnLayer, points: Points, metadata: dict[str, str]
) -> None:
    if path.suffix.lower() == ".csv":
        rows = [[*row, *place] for row, place in zip(points.rows, points.places.tolist())]
        staging.write_bytes(path, csv_bytes([[*points.example, "x", "y"], *rows]))
        return
    options = SHAPEFILE_OPTIONS if path.suffix.lower() == ".shp" else []
    with staged_dataset(staging, layer_claim(path, layer)) as dataset:
        crs = reference(points.crs) if points.crs else None
        records = [dict(zip(points.example, row)) for row in points.rows]
        created = dataset.CreateLayer(layer.name, crs, ogr.wkbPoint, options)
        if path.suffix.lower() == ".gpkg":
            created.SetMetadata(metadata)
        fill_layer(created, records, points.places, points.example)
