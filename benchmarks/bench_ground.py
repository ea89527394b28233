"""`unmix` with its defaults on real ground: dirt, stability and areas."""

from __future__ import annotations

from functools import cache

import numpy as np
from artefacts import ARTEFACTS
from checkout import DATA
from ground import distance, potsdam_scores, read_maps, read_scene, target_areas, water_in_forest
from workloads import SCRATCH, Table

from hyperunmix import core

SCENES = {
    "Samson": "samson",
    "Jasper": "jasper_ridge",
    "Urban": "urban_80x100",
    "Cuprite": "cuprite_50x90",
    "HySU": "dlr_hysu_full",
    "Potsdam": "enmap_potsdam_mosaic",
    "Berlin": "berlin_enmap",
    "AVIRIS": "aviris_90x90_noref",
}
DRAWS = range(3)
MAIN_MATERIALS = 4  # The scoreboard measures how far the variants of the default count move.


def _maps(scene: str, cube: np.ndarray, **settings: object) -> np.ndarray:
    wavelengths = read_scene(scene).wavelengths
    method = core.Unmix(MAIN_MATERIALS, **settings)
    return core.run_on_array(method, cube, wavelengths=wavelengths)["abundances"]


@cache
def _clean(scene: str, screen: bool = True) -> np.ndarray:
    return _maps(scene, read_scene(scene).cube, screen=screen)


def _harm(scene: str, artefact: object, draw: int, screen: bool) -> float:
    """The distance from the clean maps."""
    cube, clean = read_scene(scene).cube.copy(), _clean(scene, screen)
    touched = artefact(cube, np.random.default_rng(draw))
    maps = _maps(scene, cube, screen=screen)
    return distance(maps[~touched], clean[~touched])


def artefacts() -> Table:
    """RMSE from the clean maps at untouched pixels, worst of 3 draws"""
    yield "Artefact", *SCENES, "Jasper, `SCREEN=false`"
    runs = [(scene, True) for scene in SCENES.values()] + [("jasper_ridge", False)]
    for artefact in ARTEFACTS:
        worst = [
            max(_harm(scene, artefact, draw, screen) for draw in DRAWS) for scene, screen in runs
        ]
        cells = (f"{error:.3f}" for error in worst)
        yield artefact.__doc__.rstrip("."), *cells


def stability() -> Table:
    """The largest RMSE from the plain run's maps"""
    yield "Scene", "Noise of 1e-6", "5 % off each side in turn"
    for name, scene in SCENES.items():
        cube, clean = read_scene(scene).cube, _clean(scene)
        rows, columns = (round(0.05 * side) for side in cube.shape[:2])
        crops = np.s_[rows:], np.s_[:-rows], np.s_[:, columns:], np.s_[:, :-columns]
        noises = (np.random.default_rng(draw).normal(0, 1e-6, cube.shape) for draw in DRAWS)
        groups = (
            [(_maps(scene, cube + noise), clean) for noise in noises],
            [(_maps(scene, cube[crop]), clean[crop]) for crop in crops],
        )
        cells = (f"{max(distance(*pair) for pair in group):.3f}" for group in groups)
        yield name, *cells


def _from_file(scene: str, method: core.Unmix) -> tuple[np.ndarray, core.Spectra]:
    path = SCRATCH / "maps.tif"
    result = core.run(method, DATA / "scenes" / scene / "cube.tif", {"abundances": path})
    return read_maps(path), result.endmembers


def areas() -> Table:
    """Blind fractions against independent truth"""
    modes = "area", "normalize", "scale", "keep"
    yield "", *(f"`{mode}`" for mode in modes)
    columns = []
    for mode in modes:
        targets = target_areas(*_from_file("dlr_hysu_full", core.Unmix(6, mode)))
        potsdam = potsdam_scores(*_from_file("enmap_potsdam_mosaic", core.Unmix(0, mode)))
        forest = water_in_forest(*_from_file("samson", core.Unmix(0, mode)))
        errors = np.abs(targets - 9).mean(), *potsdam, forest
        columns.append([f"{error:.3f}" for error in errors])
    names = (
        "HySU, 6 materials: mean error of the five 9 m² targets, in m²",
        "Potsdam: vegetation RMSE at the 200 reference points",
        "Potsdam: water on land",
        "Potsdam: water on the river",
        "Samson: water in the forest",
    )
    yield from zip(names, *columns)


TABLES = artefacts, stability, areas
