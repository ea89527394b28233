"""One scoreboard over every scene with a truth: blind and from points, beside simple peers.

`scoreboard.blind` and `scoreboard.points` take about a minute each. Run them after any change to a
default, and the other tables before it is kept.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from pathlib import Path

import artefacts
import numpy as np
from bench_headline import mixtures_of
from covering import cover_cases
from ground import distance, read_maps
from osgeo import gdal, gdal_array
from sklearn.pipeline import make_pipeline
from sklearn.preprocessing import StandardScaler
from sklearn.svm import SVR
from truths import (
    ARTIFICIAL,
    LABELLED,
    REAL,
    VARIANTS,
    Points,
    Truth,
    points_of,
    tiled,
    truth_of,
)
from workloads import SCRATCH, Table, rms

from hyperunmix import core
from hyperunmix.core.values.spectra import ImageSpectra

SEEDS = range(5)
DRAWS = range(3)  # Of training points, and of artefacts.
WITH_POINTS = tuple(name for name in REAL if name != "australia_cover")  # That has plots instead.
SHIFT = 3  # Pixels, which is no multiple of a sample's tiles.
POTSDAM_CLASSES = 4  # Its truth knows only vegetation and the rest.


def class_count(truth: Truth) -> int:
    count = POTSDAM_CLASSES if truth.name == "enmap_potsdam_mosaic" else len(truth.classes)
    return min(count, truth.cube.shape[2])


def written(truth: Truth) -> Path:
    """Its cube as a file, so that a large one is sampled as a user's would be."""
    path = SCRATCH / "scene.tif"
    planes = gdal_array.OpenArray(np.ascontiguousarray(np.moveaxis(truth.cube, 2, 0)))
    dataset = gdal.GetDriverByName("GTiff").CreateCopy(str(path), planes)
    for number, wavelength in enumerate(() if truth.wavelengths is None else truth.wavelengths, 1):
        dataset.GetRasterBand(number).SetMetadata({"wavelength": str(wavelength)})
    return path


def blind_maps(truth: Truth, method: object) -> tuple[np.ndarray, core.Spectra]:
    outputs = {"abundances": SCRATCH / "maps.tif"}
    result = core.run(method, core.Source(str(written(truth)), scale=1), outputs)
    return read_maps(outputs["abundances"]), result.endmembers


def blind_error(truth: Truth, method: object) -> float:
    return truth.blind_error(blind_maps(truth, method)[0])


def vca_error(truth: Truth, seeds: Iterable[int] = SEEDS) -> float:
    return np.mean([blind_error(truth, core.Vca(class_count(truth), seed=seed)) for seed in seeds])


def summaries(scores: dict[str, Sequence[float]], names: Sequence[str]) -> Table:
    """Rows for groups of scenes. The first score of a scene is that of guessing."""
    labelled, real = (np.array([scores[name] for name in group]) for group in (LABELLED, names))
    yield "**Mean of the first three**", *(f"{score:.3f}" for score in labelled.mean(axis=0))
    yield "**Mean of the real scenes**", *(f"{score:.3f}" for score in real.mean(axis=0))
    worst = (real / real[:, :1]).max(axis=0)
    yield "**Worst real scene, against guessing**", *(f"{ratio:.2f}×" for ratio in worst)


def blind() -> Table:
    """Blind: RMSE once each material has the class that suits it best"""
    yield "Scene", "Guessing the mean", "`vca`, count given", "`unmix`, count given", "`unmix`"
    scores = {}
    for name in (*REAL, *ARTIFICIAL):
        truth = truth_of(name)
        maps, spectra = blind_maps(truth, core.Unmix())
        given = blind_error(truth, core.Unmix(class_count(truth)))
        scores[name] = truth.guessing, vca_error(truth), given, truth.blind_error(maps)
        *cells, last = (f"{score:.3f}" for score in scores[name])
        yield f"`{name}`, {len(truth.classes)} classes", *cells, f"{last} ({len(spectra)})"
    yield from summaries(scores, REAL)


def _on_true_classes(truth: Truth, maps: np.ndarray, classes: Sequence[str]) -> np.ndarray:
    """Potsdam's other classes are summed."""
    places = [truth.classes.index(name if name in truth.classes else "other") for name in classes]
    return maps @ np.eye(len(truth.classes))[places]


def training_spectra(truth: Truth, points: Points) -> ImageSpectra:
    pixels = truth.cube[points.cells]
    valid = np.isfinite(pixels[:, 0])
    return ImageSpectra(tuple(points.classes[valid]), pixels[valid].astype(float))


def regression_scores(truth: Truth, points: Points, method: core.Regression) -> np.ndarray:
    """RMSE, `HELD_OUT_RMSE`, and the share of the errors within two standard deviations."""
    spectra = training_spectra(truth, points)
    outputs = {name: SCRATCH / f"{name}.tif" for name in ("abundances", "uncertainty")}
    result = core.run(method, core.Source(str(written(truth)), scale=1), outputs, spectra)
    classes = result.legend.names
    found, spread = (read_maps(path)[points.scored] for path in outputs.values())
    errors = _on_true_classes(truth, found, classes) - truth.fractions[points.scored]
    shared = [name for name in classes if name in truth.classes]
    errors_shared = errors[:, [truth.classes.index(name) for name in shared]]
    covered = np.abs(errors_shared) <= 2 * spread[:, [classes.index(name) for name in shared]]
    return np.array([rms(errors), result.values["HELD_OUT_RMSE"], covered.mean()])


def svr_error(truth: Truth, points: Points) -> float:
    """One regressor for each class, on mixtures of the same points."""
    spectra = training_spectra(truth, points)
    classes, members = spectra.membership()
    rng = np.random.default_rng(0)
    learner = make_pipeline(StandardScaler(), SVR(C=10, epsilon=0.03))
    scored = np.flatnonzero(points.scored)[:: points.scored.sum() // 1000 + 1]
    pixels = truth.cube.reshape(-1, truth.cube.shape[2])[scored]
    examples = (mixtures_of(spectra.values, members == index, rng) for index in range(len(classes)))
    found = np.clip([learner.fit(*own).predict(pixels) for own in examples], 1e-6, 1).T
    found = _on_true_classes(truth, found / found.sum(axis=1, keepdims=True), classes)
    return rms(found - truth.fractions.reshape(-1, len(truth.classes))[scored])


def points() -> Table:
    """From ten points a class: RMSE, the mean of three draws"""
    yield "Scene", "Guessing the mean", "SVR", "`regression`", "`HELD_OUT_RMSE`", "Within ±2σ"
    scores = {}
    for name in WITH_POINTS:
        truth = truth_of(name)
        draws = [points_of(name, draw) for draw in DRAWS]
        own = [regression_scores(truth, draw, core.Regression()) for draw in draws]
        error, held_out, covered = np.mean(own, axis=0)
        scores[name] = truth.guessing, np.mean([svr_error(truth, draw) for draw in draws]), error
        cells = (f"{score:.3f}" for score in (*scores[name], held_out))
        yield f"`{name}`", *cells, f"{covered:.0%}"
    for row in summaries(scores, WITH_POINTS):
        yield *row, "", ""


def _points_on(truth: Truth) -> Points:
    """The first draw, on a variant that may be smaller or larger."""
    points = points_of(truth.name, 0)
    height, width = np.minimum(truth.known.shape, points.scored.shape)
    scored = np.zeros_like(truth.known)
    scored[:height, :width] = points.scored[:height, :width]
    inside = (points.cells[0] < height) & (points.cells[1] < width)
    return Points(tuple(axis[inside] for axis in points.cells), points.classes[inside], scored)


def variants() -> Table:
    """Variants of the real scenes: the mean RMSE, with the worst against guessing, and the harm"""
    yield "Variant", "Guessing", "`vca`", "`unmix`", "`regression`", "Bands lost", "Pixels lost"
    for label, vary in VARIANTS.items():
        scores = []
        lost_bands = 0
        lost_pixels = 0.0
        for truth in filter(None, (vary(truth_of(name)) for name in WITH_POINTS)):
            maps, spectra = blind_maps(truth, core.Unmix())
            lost_bands += np.isnan(spectra.values[0]).sum()
            lost = np.isnan(maps[..., 0])[np.isfinite(truth.cube[..., 0])]
            lost_pixels = max(lost_pixels, lost.mean())
            learnt = regression_scores(truth, _points_on(truth), core.Regression())[0]
            scores.append([truth.guessing, vca_error(truth, [0]), truth.blind_error(maps), learnt])
        means = np.mean(scores, axis=0)
        worst = np.max(scores / np.array(scores)[:, :1], axis=0)
        cells = (f"{mean:.3f} ({ratio:.2f}×)" for mean, ratio in zip(means[1:], worst[1:]))
        yield label, f"{means[0]:.3f}", *cells, lost_bands, f"{lost_pixels:.2%}"


def _moves(truth: Truth, first: np.ndarray, second: np.ndarray, compared: object) -> list[float]:
    """The RMSE between two maps: material by material, and once both are merged into classes."""
    merged = (truth.in_classes(maps)[compared] for maps in (first, second))
    return [
        distance(first[compared], second[compared]),
        np.sqrt(np.nanmean(np.subtract(*merged) ** 2)),
    ]


def _dirt_moves(truth: Truth, clean: np.ndarray, artefact: Callable, draw: int) -> list[float]:
    cube = truth.cube.copy()
    touched = artefact(cube, np.random.default_rng(draw))
    return _moves(truth, clean, blind_maps(replace(truth, cube=cube), core.Unmix())[0], ~touched)


def _sample_moves(truth: Truth) -> tuple[float, list[list[float]]]:
    """Between two seeds; and between the samples that margins of nodata lead to."""
    large = tiled(truth)
    first, other_seed = (blind_maps(large, core.Unmix(seed=seed))[0] for seed in (0, 1))
    moves = []
    for draw in DRAWS:
        margin = SHIFT * (draw + 1)
        cube = np.pad(large.cube, ((margin, 0), (margin, 0), (0, 0)), constant_values=np.nan)
        maps = blind_maps(replace(large, cube=cube), core.Unmix())[0][margin:, margin:]
        moves.append(_moves(large, first, maps, ...))
    return distance(first, other_seed), moves


def steadiness() -> Table:
    """How far `unmix`'s maps move, in three draws: the median RMSE of materials; of classes"""
    dirt = artefacts.noisy_bands, artefacts.noisy_end, artefacts.saturation, artefacts.cloud
    header = "Noisy bands", "A noisy end", "Saturation", "Cloud"
    yield "Scene", "Another seed", "Another sample", *header
    everything = []
    for name in WITH_POINTS:
        truth = truth_of(name)
        by_seed, by_sample = _sample_moves(truth)
        clean = blind_maps(truth, core.Unmix())[0]
        by_dirt = ([_dirt_moves(truth, clean, own, draw) for draw in DRAWS] for own in dirt)
        everything.append([by_sample, *by_dirt])
        cells = ("{:.3f}; {:.3f}".format(*pair) for pair in np.median(everything[-1], axis=1))
        yield f"`{name}`", f"{by_seed:.3f}", *cells
    worst = np.max(everything, axis=(0, 2))
    yield "**Worst draw**", "", *("{:.3f}; {:.3f}".format(*pair) for pair in worst)


def cover() -> Table:
    """`cover`, with no training: the RMSE of the fractions"""
    yield (
        "Scene",
        "Guessing",
        "`cover`",
        "Three other seeds",
        "`ADAPT=false`",
        "Within ±2σ",
        "Water",
        "Snow",
    )
    for name, case in cover_cases().items():
        maps = case.mapped()
        others = [case.rmse(case.mapped(seed=seed)) for seed in (1, 2, 3)]
        water, snow = np.nanmean(maps["abundances"][case.truth.known], axis=0)[-2:]
        yield (
            name,
            f"{case.truth.guessing:.3f}",
            f"**{case.rmse(maps):.3f}**",
            f"{min(others):.3f}-{max(others):.3f}",
            f"{case.rmse(case.mapped(adapt=False)):.3f}",
            f"{case.covered(maps):.0%}",
            f"{water:.3f}",
            f"{snow:.3f}",
        )


TABLES = blind, points, cover, variants, steadiness
