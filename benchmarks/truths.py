"""Every public scene that has true fractions, and variants of each as other users would have it."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cache, partial

import numpy as np
from checkout import DATA
from ground import SCENES, read_maps, read_scene
from osgeo import gdal

from hyperunmix.core.methods.library.resampling import resample

LABELLED = ("houston18", "indian_pines", "slovenia")
SURVEYED = (*LABELLED, "berlin_enmap", "enmap_potsdam_mosaic", "australia_cover")
UNMIXED = ("samson", "jasper_ridge", "urban_80x100")  # Their references came from unmixing.
REAL = (*SURVEYED, *UNMIXED)
ARTIFICIAL = ("misicnet_sim1", "iordache_dc2", "raytraced", "relab_mixtures", "mars_mixtures")

POINTS_PER_CLASS = 10
PURE_ENOUGH = 0.7  # For a training point.
TILED_SIDE = 400  # An image of this side is sampled, and no longer fitted whole.
# Centres and widths in nm: a drone or PlanetScope, Landsat, and Sentinel-2.
SENSORS = {
    4: ([490, 560, 665, 842], [65, 35, 30, 115]),
    6: ([482, 562, 655, 865, 1610, 2200], [60, 57, 37, 28, 85, 187]),
    10: (
        [490, 560, 665, 705, 740, 783, 842, 865, 1610, 2190],
        [65, 35, 30, 15, 15, 20, 115, 20, 90, 180],
    ),
}


@dataclass(frozen=True, eq=False)
class Truth:
    name: str
    cube: np.ndarray  # (rows, columns, bands)
    wavelengths: np.ndarray | None
    fractions: np.ndarray  # (rows, columns, classes), NaN where unknown.
    classes: tuple[str, ...]

    @property
    def known(self) -> np.ndarray:
        return np.isfinite(self.fractions[..., 0] + self.cube[..., 0])

    @property
    def guessing(self) -> float:
        return float(np.sqrt(self.fractions[self.known].var(axis=0).mean()))

    def blind_error(self, maps: np.ndarray) -> float:
        """Nodata counts as the map's mean."""
        errors = self.in_classes(_filled(maps))[self.known] - self.fractions[self.known]
        return float(np.sqrt(np.mean(errors**2)))

    def in_classes(self, maps: np.ndarray) -> np.ndarray:
        """The maps merged, each material into the class that suits it best."""
        truth = self.fractions[self.known]
        found = _filled(maps)[self.known]
        one_hot = np.eye(len(self.classes))

        def error(chosen: list[int]) -> float:
            return float(np.sqrt(np.mean((found @ one_hot[chosen] - truth) ** 2)))

        chosen = list((found.T @ truth).argmax(axis=1))
        while True:
            renamings = (
                [*chosen[:material], name, *chosen[material + 1 :]]
                for material in range(len(chosen))
                for name in range(len(one_hot))
            )
            best = min(renamings, key=error)
            if error(best) >= error(chosen):
                return maps @ one_hot[chosen]
            chosen = best


def _filled(maps: np.ndarray) -> np.ndarray:
    return np.where(np.isnan(maps), np.nanmean(maps, axis=(0, 1)), maps)


@cache
def truth_of(name: str) -> Truth:
    scene = read_scene(name)
    fractions = np.full((*scene.cube.shape[:2], 3), np.nan)
    if name == "enmap_potsdam_mosaic":
        table = SCENES / name / "vegetation_fraction_points.csv"
        points = np.genfromtxt(table, delimiter=",", names=True)
        green = points["vegetation_fraction"]
        fractions = fractions[..., :2]
        fractions[points["row"].astype(int), points["col"].astype(int)] = np.c_[green, 1 - green]
        classes = ("vegetation", "other")
    elif name == "australia_cover":
        classes = ("green", "dry", "bare")
        cells, values = features_of(name, SCENES / name / "plots_test.gpkg", classes)
        fractions[cells] = values / values.sum(axis=1, keepdims=True)
    else:
        path = SCENES / name / f"abundances{'_level1' * (name == 'berlin_enmap')}.tif"
        fractions = read_maps(path)
        classes = tuple(
            band["description"] for band in gdal.Info(str(path), format="json")["bands"]
        )
    return Truth(name, scene.cube, scene.wavelengths, fractions, classes)


def features_of(scene: str, path: object, fields: tuple[str, ...]) -> tuple[tuple, np.ndarray]:
    """The rows and the columns of a layer's points in a scene, and their fields."""
    image = gdal.Open(str(SCENES / scene / "cube.tif"))
    layer = gdal.VectorTranslate(
        "", str(path), format="Memory", dstSRS=image.GetProjection() or None
    )
    to_cells = gdal.InvGeoTransform(image.GetGeoTransform())
    features = list(layer.GetLayer(0))
    places = [feature.GetGeometryRef().GetPoint_2D() for feature in features]
    columns, rows = np.transpose([gdal.ApplyGeoTransform(to_cells, *place) for place in places])
    values = np.array([[feature[field] for field in fields] for feature in features])
    return (rows.astype(int), columns.astype(int)), values


def on_few_bands(truth: Truth, count: int) -> Truth | None:
    """A common sensor's bands if the scene covers them, and else means of runs of bands."""
    pixels = truth.cube.reshape(-1, truth.cube.shape[2])
    if pixels.shape[1] <= count:
        return None
    runs = np.array_split(np.arange(pixels.shape[1]), count)
    reduced = np.column_stack([pixels[:, run].mean(axis=1) for run in runs])
    wavelengths = None
    if truth.wavelengths is not None:
        wavelengths = np.array([truth.wavelengths[run].mean() for run in runs])
        centres, widths = np.array(SENSORS[count], float)
        weights = resample(np.eye(pixels.shape[1]), truth.wavelengths, centres, widths)
        if np.isfinite(weights).all():
            reduced = pixels @ weights.astype(np.float32)
            wavelengths = centres
    return replace(truth, cube=reduced.reshape(*truth.cube.shape[:2], -1), wavelengths=wavelengths)


def without_wavelengths(truth: Truth) -> Truth | None:
    return None if truth.wavelengths is None else replace(truth, wavelengths=None)


def cropped(truth: Truth) -> Truth:
    """Without the last fifth of the rows and the columns."""
    crop = tuple(slice(-(-4 * side // 5)) for side in truth.cube.shape[:2])
    return replace(truth, cube=truth.cube[crop], fractions=truth.fractions[crop])


def tiled(truth: Truth, side: int = TILED_SIDE) -> Truth:
    """Mirrored copies side by side. Only the first keeps its truth."""
    growth = [(0, max(side - length, 0)) for length in truth.cube.shape[:2]] + [(0, 0)]
    fractions = np.pad(truth.fractions, growth, constant_values=np.nan)
    return replace(truth, cube=np.pad(truth.cube, growth, "symmetric"), fractions=fractions)


VARIANTS: dict[str, Callable[[Truth], Truth | None]] = {
    "as it is": lambda truth: truth,
    **{f"{count} bands": partial(on_few_bands, count=count) for count in SENSORS},
    "no wavelengths": without_wavelengths,
    "cropped": cropped,
    "tiled": tiled,
}


@dataclass(frozen=True, eq=False)
class Points:
    """Training points, and the pixels that may score what is learnt from them."""

    cells: tuple[np.ndarray, np.ndarray]
    classes: np.ndarray
    scored: np.ndarray


@cache
def points_of(name: str, draw: int) -> Points:
    """The scene's own points where it has some, and else ten nearly pure pixels of each class."""
    truth = truth_of(name)
    if name in LABELLED:
        cells, classes = features_of(name, SCENES / name / f"train{draw}.gpkg", ("class",))
        scored = read_maps(SCENES / name / f"test{draw}.tif")[..., 0] > 0
        return Points(cells, classes[:, 0], scored & truth.known)
    if name == "enmap_potsdam_mosaic":
        path = DATA / "wild" / "enmap_potsdam" / "landcover_potsdam_point.gpkg"
        cells, classes = features_of(name, path, ("level_1",))
        inside = np.all((np.transpose(cells) >= 0) & (np.transpose(cells) < truth.known.shape), 1)
        return Points((cells[0][inside], cells[1][inside]), classes[inside, 0], truth.known)
    rng = np.random.default_rng(draw)
    chosen = [
        rng.permutation(np.flatnonzero(truth.known & (shares > PURE_ENOUGH)))[:POINTS_PER_CLASS]
        for shares in np.moveaxis(truth.fractions, 2, 0)
    ]
    cells = np.unravel_index(np.concatenate(chosen), truth.known.shape)
    scored = truth.known
    scored[cells] = False
    return Points(cells, np.repeat(truth.classes, list(map(len, chosen))), scored)
