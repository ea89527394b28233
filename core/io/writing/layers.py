"""Vector layers, in the format that a path's extension names."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path

import numpy as np
from osgeo import ogr

from ...errors import HyperUnmixError
from ...text import tr
from ...values.arrays import Array
from ..gdalcalls import gdal_errors, write_errors
from .ownership import Claim, OwnLayer
from .staging import Staging

DRIVERS = {".gpkg": "GPKG", ".geojson": "GeoJSON", ".shp": "ESRI Shapefile"}
SHAPEFILE_PARTS = (".shx", ".dbf", ".prj", ".cpg", ".qix")
SHAPEFILE_OPTIONS = ["ENCODING=UTF-8", "SPATIAL_INDEX=YES"]
_TYPES = {str: ogr.OFTString, int: ogr.OFTInteger}


def layer_claim(path: Path, layer: OwnLayer) -> Claim:
    suffix = path.suffix.lower()
    if suffix not in (*DRIVERS, ".csv"):
        raise HyperUnmixError(
            tr(
                '"{path}" is a layer; give it the extension .gpkg, .geojson, .shp or .csv.',
                path=path,
            )
        )
    parts = tuple(map(path.with_suffix, SHAPEFILE_PARTS)) if suffix == ".shp" else ()
    return Claim(path, layer=layer if suffix == ".gpkg" else None, parts=parts)


@contextmanager
def staged_dataset(staging: Staging, claim: Claim) -> Iterator[ogr.DataSource]:
    """It is drafted under another name, since the drivers insist on their extensions."""
    suffix = claim.path.suffix.lower()
    draft = staging.path(claim.path).with_name(f"draft{suffix}")
    with gdal_errors(write_errors(claim.path)):
        dataset = ogr.GetDriverByName(DRIVERS[suffix]).CreateDataSource(str(draft))
        try:
            yield dataset
            dataset.FlushCache()
        finally:
            getattr(dataset, "Close", dataset.Release)()
        for final in claim.files:
            if draft.with_suffix(final.suffix.lower()).exists():
                draft.with_suffix(final.suffix.lower()).replace(staging.path(final))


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
