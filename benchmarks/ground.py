"""The public scenes as arrays, and scores against their independent truth."""

from __future__ import annotations

from functools import cache
from typing import NamedTuple

import numpy as np
from checkout import DATA
from osgeo import gdal
from scipy.optimize import linear_sum_assignment

from hyperunmix import core
from hyperunmix.core.io.cubes.opening import open_cube
from hyperunmix.core.methods.evaluation.metrics import match_endmembers
from hyperunmix.core.progress import LOGGED

SCENES = DATA / "scenes"
HYSU_TARGETS = np.s_[48:61, 49:65]


class RealScene(NamedTuple):
    cube: np.ndarray  # Reflectance on the good bands, NaN where invalid.
    wavelengths: np.ndarray | None

    def at(self, nanometres: float) -> np.ndarray:
        return self.cube[..., np.abs(self.wavelengths - nanometres).argmin()]


@cache
def read_scene(name: str) -> RealScene:
    cube = open_cube(core.Source(str(SCENES / name / "cube.tif")), LOGGED)
    patch, wavelengths = cube.read(cube.grid.whole), cube.raster.bands.wavelengths
    values = np.full((*patch.valid.shape, len(cube.used)), np.nan, np.float32)
    values[patch.valid] = patch.pixels
    return RealScene(values, None if wavelengths is None else wavelengths[cube.used])


def read_maps(path: object) -> np.ndarray:
    """(rows, columns, bands)."""
    dataset = gdal.Open(str(path))
    shape = -1, dataset.RasterYSize, dataset.RasterXSize
    return np.moveaxis(dataset.ReadAsArray().reshape(shape), 0, 2)


def distance(first: np.ndarray, second: np.ndarray) -> float:
    """RMSE of two sets of maps once their materials are paired. A missing one counts as zero."""
    known = np.isfinite(first[..., 0] + second[..., 0])
    count = max(first.shape[-1], second.shape[-1])
    first, second = (
        np.pad(maps[known], ((0, 0), (0, count - maps.shape[-1]))) for maps in (first, second)
    )
    squares = np.mean((first[:, :, None] - second[:, None]) ** 2, axis=0)
    return float(np.sqrt(squares[linear_sum_assignment(squares)].mean()))


def target_areas(
    maps: np.ndarray, spectra: core.Spectra, scene: str = "dlr_hysu_full"
) -> np.ndarray:
    """The five 9 m² targets of either HySU scene, in m²."""
    folder, maps = SCENES / scene, maps[HYSU_TARGETS] if scene == "dlr_hysu_full" else maps
    _, order, _ = match_endmembers(
        spectra.values, core.read_spectra(str(folder / "endmembers.csv")).values
    )
    pixel = gdal.Open(str(folder / "cube.tif")).GetGeoTransform()[1] ** 2
    return pixel * np.nansum(maps, axis=(0, 1))[order[:5]]


def potsdam_scores(maps: np.ndarray, spectra: core.Spectra) -> tuple[float, float, float]:
    """Vegetation RMSE, and the mean of water on land and on the river."""
    red, near = (spectra.values[:, np.abs(spectra.wavelengths - nm).argmin()] for nm in (665, 850))
    table = SCENES / "enmap_potsdam_mosaic" / "vegetation_fraction_points.csv"
    points = np.genfromtxt(table, delimiter=",", names=True)
    found = maps[points["row"].astype(int), points["col"].astype(int)]
    errors = found[:, near - red > 0.6 * (near + red)].sum(axis=1) - points["vegetation_fraction"]
    water, level = maps[..., near.argmin()], read_scene("enmap_potsdam_mosaic").at(850)
    return np.sqrt(np.nanmean(errors**2)), water[level > 0.15].mean(), water[level < 0.02].mean()


def water_in_forest(maps: np.ndarray, spectra: core.Spectra) -> float:
    """Its mean where Samson's reference has over 0.8 of trees."""
    forest = read_maps(SCENES / "samson" / "abundances.tif")[..., 1] > 0.8
    return float(maps[forest, spectra.values.mean(axis=1).argmin()].mean())
