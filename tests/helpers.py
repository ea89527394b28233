"""Small scenes and files for tests."""

import json

import numpy as np
from ground import read_maps as read_maps
from osgeo import gdal, gdal_array, osr

from hyperunmix.core import Recipe, Source
from hyperunmix.core.io.cubes.opening import open_cube
from hyperunmix.core.methods.evaluation.materials import modelled_materials
from hyperunmix.core.methods.evaluation.metrics import match_endmembers
from hyperunmix.core.methods.evaluation.scenes import SyntheticScene
from hyperunmix.core.progress import Progress

TRANSFORM = (400000.0, 30.0, 0.0, 5800000.0, 0.0, -30.0)
MATERIALS = modelled_materials()
WAVELENGTHS = MATERIALS.wavelengths[::4]
BRIGHT = [0, 1, 2, 4, 7, 9, 10, 11, 8, 6, 5]  # Every modelled material but water.


def small_scene(count=3, **recipe):
    """Cube, abundances and endmembers on 56 bands."""
    endmembers = MATERIALS.values[BRIGHT[:count], ::4]
    recipe = Recipe(**{"rows": 40, "columns": 48, "snr": 40, **recipe})
    return (*SyntheticScene(endmembers, recipe).whole(), endmembers)


def write_cube(
    path,
    cube,
    *,
    wavelengths=None,
    nodata=None,
    scale=None,
    transform=TRANSFORM,
    epsg=32633,
    driver="GTiff",
    options=(),
    names=None,
):
    """`cube` is (rows, columns, bands)."""
    memory = gdal_array.OpenArray(np.ascontiguousarray(np.moveaxis(np.atleast_3d(cube), 2, 0)))
    dataset = gdal.GetDriverByName("MEM").CreateCopy("", memory)
    if transform:
        dataset.SetGeoTransform(transform)
        system = osr.SpatialReference()
        system.ImportFromEPSG(epsg)
        dataset.SetProjection(system.ExportToWkt())
    for index in range(dataset.RasterCount):
        band = dataset.GetRasterBand(index + 1)
        if wavelengths is not None and wavelengths[index]:
            band.SetMetadata({"wavelength": str(wavelengths[index])})
        if names is not None:
            band.SetDescription(names[index])
        if nodata is not None:
            band.SetNoDataValue(nodata)
        if scale is not None:
            band.SetScale(scale)
    gdal.GetDriverByName(driver).CreateCopy(str(path), dataset, options=list(options))
    return str(path)


def read_cube(path, **options):
    """The opened cube, all its pixels, and the log."""
    log = Log()
    cube = open_cube(Source(str(path), **options), Progress(log))
    return cube, cube.read(cube.grid.whole), log


def write_table(path, endmembers, wavelengths=None, names=None):
    axis = np.arange(1, endmembers.shape[1] + 1) if wavelengths is None else wavelengths
    names = names or [f"m{index}" for index in range(len(endmembers))]
    header = ",".join(["band" if wavelengths is None else "wavelength_nm", *names])
    table = np.column_stack([axis, endmembers.T])
    np.savetxt(path, table, delimiter=",", header=header, comments="", encoding="utf-8")
    return str(path)


def band_names(path):
    dataset = gdal.Open(str(path))
    return [dataset.GetRasterBand(n + 1).GetDescription() for n in range(dataset.RasterCount)]


def rmse(first, second):
    return float(np.sqrt(np.mean((first - second) ** 2)))


def sad_and_rmse(result, endmembers, abundances):
    """Scores of what `run_on_array` gave."""
    _, order, angles = match_endmembers(result["endmembers"], endmembers)
    return angles.mean(), rmse(result["abundances"][..., order], abundances)


class Log:
    """A listener that records, and cancels once the progress passes `cancel_at`."""

    def __init__(self, cancel_at=2.0):
        self.cancel_at, self.fractions, self.lines, self.warnings = cancel_at, [0.0], [], []

    def advance(self, fraction):
        self.fractions.append(fraction)

    def info(self, message):
        self.lines.append(message)

    def warn(self, message):
        self.warnings.append(message)

    def cancelled(self):
        return self.fractions[-1] >= self.cancel_at

    def __contains__(self, text):
        return any(text in line for line in self.lines + self.warnings)


def write_layer(path, shapes, epsg=32633, **fields):
    """`shapes` are (row, column) of points, or (row, column, height, width) of boxes, in pixels."""
    x, y, side = TRANSFORM[0], TRANSFORM[3], TRANSFORM[1]

    def geometry(row, column, height=None, width=None):
        if height is None:
            place = [x + side * (column + 0.5), y - side * (row + 0.5)]
            return {"type": "Point", "coordinates": place}
        corners = [(0, 0), (0, width), (height, width), (height, 0), (0, 0)]
        ring = [[x + side * (column + b), y - side * (row + a)] for a, b in corners]
        return {"type": "Polygon", "coordinates": [ring]}

    features = [
        {"type": "Feature", "geometry": geometry(*shape), "properties": dict(zip(fields, values))}
        for shape, *values in zip(shapes, *fields.values())
    ]
    for number, feature in enumerate(features, 1):
        feature["id"] = number
    crs = {"type": "name", "properties": {"name": "EPSG:32633"}}
    layer = {"type": "FeatureCollection", "crs": crs, "features": features}
    text = json.dumps(layer, default=lambda value: value.item())
    gdal.VectorTranslate(str(path), text, dstSRS=f"EPSG:{epsg}")
    return str(path)
