"""Cases with known truth for `identify`, `minerals` and `detect`."""

from __future__ import annotations

import csv
from collections.abc import Callable, Iterator
from functools import cache
from typing import NamedTuple

import numpy as np
from checkout import DATA
from ground import SCENES, read_scene
from osgeo import gdal
from scipy.ndimage import label
from sklearn.metrics import average_precision_score

from hyperunmix import core
from hyperunmix.core.methods.features.groups import COLOURS, species_of
from hyperunmix.core.methods.library.resampling import resample

LIBRARIES = DATA / "libraries"
TARGET_SCENES = "abu_airport1", "abu_airport2", "abu_urban2", "san_diego"
# Takes a cube and targets, and gives scores (rows, columns, targets).
Scorer = Callable[[np.ndarray, np.ndarray], np.ndarray]


@cache
def library(name: str) -> core.Spectra:
    return core.read_spectra(LIBRARIES / f"{name}.csv")


def true_groups(names: tuple[str, ...]) -> np.ndarray:
    with (LIBRARIES / "mineral_groups.csv").open() as file:
        groups = dict(csv.reader(file))
    return np.array([groups.get(species_of(name), "") for name in names])


class Named(NamedTuple):
    """Shares of the spectra whose species the library has, and of the others."""

    right: float
    wrong: float
    absent_but_named: float
    right_groups: int  # Of those that get only a group.
    wrong_groups: int


def named(unknown: core.Spectra, known: core.Spectra, matching: str = "auto") -> Named:
    numbers = tuple(f"material_{number}" for number in range(len(unknown)))
    anonymous = core.Spectra(numbers, unknown.values, unknown.wavelengths)
    names = core.identify(anonymous, known, matching=matching).endmembers.names
    truth = np.array(list(map(species_of, unknown.names)))
    is_present = np.isin(truth, list(map(species_of, known.names)))
    is_named = ~np.char.startswith(names, "material_")
    is_right = np.equal(np.array(list(map(species_of, names)), object), truth.astype(object))
    groups = zip(names, true_groups(unknown.names))
    guesses = [name.endswith(f"({group}?)") for name, group in groups if name.endswith("?)")]
    return Named(
        is_right[is_present].mean(),
        (is_named & ~is_right)[is_present].mean(),
        is_named[~is_present].mean(),
        sum(guesses),
        len(guesses) - sum(guesses),
    )


def mapped_groups(pixels: np.ndarray, wavelengths: np.ndarray) -> np.ndarray:
    labels = core.run_on_array(core.Minerals(), pixels, wavelengths=wavelengths)["labels"]
    return np.array(["none", *COLOURS])[labels.astype(int) - 1]


def mixed_in(scene: str, share: float, most: int = 40_000) -> tuple[float, float]:
    """JPL's minerals at 10-60 % in a share of the pixels: the right ones, and false others."""
    cube, wavelengths = read_scene(scene)
    rng = np.random.default_rng(0)
    pixels = rng.permutation(cube[np.isfinite(cube).all(axis=2)])[:most]
    minerals = library("jpl_minerals")
    groups = true_groups(minerals.names)
    count = int(share * len(pixels))
    drawn = rng.choice(np.flatnonzero(np.isin(groups, list(COLOURS))), count)
    spectra = np.nan_to_num(resample(minerals.values, minerals.wavelengths, wavelengths))
    fractions = rng.uniform(0.1, 0.6, (count, 1))
    pixels[:count] = (1 - fractions) * pixels[:count] + fractions * spectra[drawn]
    found = mapped_groups(pixels, wavelengths)
    right = np.sum(found[:count] == groups[drawn]) / max(count, 1)
    return right, np.mean(found[count:] != "none")


def detector(method: str) -> Scorer:
    return lambda cube, targets: core.run_on_array(core.Detect(method), cube, targets)["scores"]


def _planes(scene: str, name: str) -> np.ndarray:
    return gdal.Open(str(SCENES / scene / name)).ReadAsArray()


def precisions(scorer: Scorer) -> Iterator[tuple[float, float]]:
    """For each scene, the mean over its objects: without the object's own pixels, and with them."""
    for scene in TARGET_SCENES:
        cube = _planes(scene, "cube.tif").transpose(1, 2, 0).astype(float)
        objects, count = label(_planes(scene, "targets.tif"), np.ones((3, 3)))
        masks = [objects == number for number in range(1, count + 1)]
        scores = scorer(cube, np.array([cube[own].mean(axis=0) for own in masks]))
        pairs = [
            [
                average_precision_score(objects[scored] > 0, scores[scored, index])
                for scored in (~own, objects >= 0)
            ]
            for index, own in enumerate(masks)
        ]
        yield tuple(np.mean(pairs, axis=0))


def hysu_found(scorer: Scorer, spectra: str = "endmembers.csv") -> int:
    """Of the five sizes of five materials, those that score above every pixel outside them."""
    masks = _planes("dlr_hysu_full", "targets.tif")[:5]
    targets = core.read_spectra(SCENES / "dlr_hysu_full" / spectra).values[:5]
    scores = scorer(read_scene("dlr_hysu_full").cube, targets).transpose(2, 0, 1)
    return sum(
        np.nanmax(own[mask == size]) > np.nanmax(own[mask == 0])
        for own, mask in zip(scores, masks)
        for size in range(1, 6)
    )
