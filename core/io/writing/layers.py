"""Vector layers, in the format that a path's extension names."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from osgeo import ogr

from ...errors import HyperUnmixError
from ...text import tr
from ..gdalcalls import gdal_errors, write_errors
from .ownership import Claim, OwnLayer
from .staging import Staging

DRIVERS = {".gpkg": "GPKG", ".geojson": "GeoJSON", ".shp": "ESRI Shapefile"}
SHAPEFILE_PARTS = (".shx", ".dbf", ".prj", ".cpg", ".qix")
SHAPEFILE_OPTIONS = ["ENCODING=UTF-8", "SPATIAL_INDEX=YES"]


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
        finally:
            getattr(dataset, "Close", dataset.Release)()
        for final in claim.files:
            if draft.with_suffix(final.suffix.lower()).exists():
                draft.with_suffix(final.suffix.lower()).replace(staging.path(final))
