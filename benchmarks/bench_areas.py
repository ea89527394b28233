"""`cover`, `zonal` and `series` as whole `qgis_process` runs, each beside a peer."""

from __future__ import annotations

import numpy as np
from bench_runs import cube, measured, ours
from osgeo import gdal, ogr
from workloads import SCRATCH, Table, qgis, usgs

from hyperunmix.core.io.grid import reference

TILE = 5490  # Pixels of 20 m, as Sentinel-2 has them.
BANDS = 6
ZONES_ACROSS = 100
CORNER = 4e5, 58e5


def cover() -> Table:
    """A million pixels of 224 bands"""
    wavelengths = " ".join(map(str, usgs().wavelengths))
    peer = ours("regression", cube(), 3)
    own = ours("cover", cube(), 3, WAVELENGTHS=wavelengths, SCALE=10000)
    yield "Algorithm", "Time", "Peak memory"
    yield "`regression`", f"{peer[0]:.1f} s", f"{peer[1]:.0f} MB"
    yield "`cover`", f"{own[0]:.1f} s (ratio {own[0] / peer[0]:.2f})", f"{own[1]:.0f} MB"


def _tile() -> str:
    path = str(SCRATCH / "tile.tif")
    options = ["INTERLEAVE=BAND"]
    dataset = gdal.GetDriverByName("GTiff").Create(
        path, TILE, TILE, BANDS, gdal.GDT_Float32, options
    )
    dataset.SetGeoTransform((CORNER[0], 20, 0, CORNER[1], 0, -20))
    dataset.SetSpatialRef(reference("EPSG:32633"))
    dataset.SetMetadataItem("HYPERUNMIX_ALGORITHM", "cover")
    strip = np.random.default_rng(0).dirichlet([1] * BANDS, (90, TILE)).astype("f4")
    for row in range(0, TILE, len(strip)):
        dataset.WriteArray(strip.transpose(2, 0, 1), 0, row)
    return path


def _zones() -> str:
    """Circles of 64 vertices that touch each other."""
    path = str(SCRATCH / "zones.gpkg")
    dataset = ogr.GetDriverByName("GPKG").CreateDataSource(path)
    layer = dataset.CreateLayer("zones", reference("EPSG:32633"), ogr.wkbPolygon)
    step = 20 * TILE / ZONES_ACROSS
    layer.StartTransaction()
    for row, column in np.ndindex(ZONES_ACROSS, ZONES_ACROSS):
        centre = f"POINT({CORNER[0] + (column + 0.5) * step} {CORNER[1] - (row + 0.5) * step})"
        feature = ogr.Feature(layer.GetLayerDefn())
        feature.SetGeometry(ogr.CreateGeometryFromWkt(centre).Buffer(step / 2, 16))
        layer.CreateFeature(feature)
    layer.CommitTransaction()
    return path


def zonal() -> Table:
    """10,000 zones on 5490×5490 pixels of six bands"""
    tile = _tile()
    zones = _zones()
    output = SCRATCH / "zonal.gpkg"
    command = [
        qgis().program,
        *qgis().command("zonal", ABUNDANCES=tile, ZONES=zones, OUTPUT=output),
    ]
    own = min(measured(command, qgis().environment) for _ in range(2))
    native = [qgis().program, "run", "native:zonalstatisticsfb", "--", f"INPUT={zones}"]
    native += [f"INPUT_RASTER={tile}", "STATISTICS=2", f"OUTPUT={SCRATCH / 'peer.gpkg'}"]
    peer = [
        measured([*native, f"RASTER_BAND={band + 1}"], qgis().environment) for band in range(BANDS)
    ]
    peer_time = sum(seconds for seconds, _ in peer)
    yield "Algorithm", "Time", "Peak memory"
    yield (
        "QGIS's zonal statistics, once for each band",
        f"{peer_time:.1f} s",
        f"{max(peer)[1]:.0f} MB",
    )
    yield "`zonal`", f"{own[0]:.1f} s (ratio {own[0] / peer_time:.2f})", f"{own[1]:.0f} MB"


def series() -> Table:
    """`series` on images of 200×200 pixels and 224 bands"""
    wavelengths = " ".join(map(str, usgs().wavelengths))
    yield "Images", "Time", "Peak memory"
    for count in (2, 8, 64):
        paths = [str(SCRATCH / f"{1980 + number}.tif") for number in range(count)]
        for number, path in enumerate(paths):
            gdal.Translate(path, cube(), srcWin=[12 * number, 0, 200, 200])
        folder = SCRATCH / f"series{count}"
        command = qgis().command(
            "series", N_ENDMEMBERS=8, WAVELENGTHS=wavelengths, OUTPUT_FOLDER=folder
        )
        inputs = [f"INPUTS={path}" for path in paths]
        seconds, megabytes = measured([qgis().program, *command, *inputs], qgis().environment)
        yield count, f"{seconds:.1f} s", f"{megabytes:.0f} MB"


TABLES = cover, zonal, series
