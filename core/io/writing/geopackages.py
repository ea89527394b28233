"""Writes small GeoPackages."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path

import numpy as np
from osgeo import ogr

from ...values.arrays import Array
from ..gdalcalls import gdal_errors, write_errors
from .staging import Staging

_TYPES = {str: ogr.OFTString, int: ogr.OFTInteger}


@contextmanager
def geopackage(staging: Staging, path: Path) -> Iterator[ogr.DataSource]:
    draft = staging.path(path).with_suffix(".gpkg")  # The driver insists on its extension.
    with gdal_errors(write_errors(path)):
        dataset = ogr.GetDriverByName("GPKG").CreateDataSource(str(draft))
        try:
            yield dataset
            dataset.FlushCache()
        finally:
            getattr(dataset, "Close", dataset.Release)()
        draft.replace(staging.path(path))


def fill_layer(
    layer: ogr.Layer,
    records: Sequence[Mapping[str, object]],
    points: Array | None = None,
    example: Mapping[str, object] | None = None,
) -> None:
    """The example, or else the first record, gives the fields their types."""
    for key, value in (example or records[0]).items():
        layer.CreateField(ogr.FieldDefn(key, _TYPES.get(type(value), ogr.OFTReal)))
    layer.StartTransaction()
    for row, record in enumerate(records):
        feature = ogr.Feature(layer.GetLayerDefn())
        for index, value in enumerate(record.values()):
            if value is not None:
                feature.SetField(index, value)
        if points is not None and np.isfinite(points[row]).all():
            point = ogr.Geometry(ogr.wkbPoint)
            point.AddPoint_2D(*points[row].tolist())
            feature.SetGeometry(point)
        layer.CreateFeature(feature)
    layer.CommitTransaction()
