"""Writes detections as points."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

import numpy as np
from osgeo import ogr

from ..grid import Grid, reference
from .layers import SHAPEFILE_OPTIONS, fill_layer, layer_claim, staged_dataset
from .ownership import OBJECTS_LAYER, Claim
from .staging import Staging
from .tables import csv_bytes


class Detection(NamedTuple):
    """Pixels that touch each other. Its place and its score are those of the best."""

    name: str = ""  # Of the band of scores.
    rank: int = 0  # Within that band, from 1.
    score: float = 0.0
    pixels: int = 0
    area_m2: float | None = 0.0
    row: int = 0
    col: int = 0


def objects_claim(path: Path) -> Claim:
    return layer_claim(path, OBJECTS_LAYER)


def write_objects(staging: Staging, path: Path, found: Sequence[Detection], grid: Grid) -> None:
    places = grid.centres(np.array([own.row * grid.width + own.col for own in found], np.int64))
    if path.suffix.lower() == ".csv":
        rows = [[*own, *place] for own, place in zip(found, places.tolist())]
        staging.write_bytes(path, csv_bytes([[*Detection._fields, "x", "y"], *rows]))
        return
    options = SHAPEFILE_OPTIONS if path.suffix.lower() == ".shp" else []
    with staged_dataset(staging, objects_claim(path)) as dataset:
        crs = reference(grid.crs) if grid.crs else None
        layer = dataset.CreateLayer(OBJECTS_LAYER.name, crs, ogr.wkbPoint, options)
        fill_layer(layer, [own._asdict() for own in found], places, Detection()._asdict())
