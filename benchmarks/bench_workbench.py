"""The workbench: the places that it suggests, and how fast the map follows an edit."""

from __future__ import annotations

from dataclasses import replace
from functools import partial

import numpy as np
from bench_runs import TABLE, cube
from bench_scoreboard import regression_scores, written
from osgeo import gdal
from truths import LABELLED, PURE_ENOUGH, Points, Truth, truth_of
from workloads import SCRATCH, Table, seconds

from hyperunmix import core
from hyperunmix.core.io.layers.features import Features
from hyperunmix.core.progress import LogListener
from hyperunmix.core.setup.environment import ALWAYS_NEEDED
from hyperunmix.core.words import Words
from hyperunmix.core.worker import client
from hyperunmix.core.worker.calls import Call, Given, Order

ROUNDS = 20, 5, 5, 5, 5
DRAWS = range(6)
OFFERED = 0.8  # Of the pixels, in each draw, since `suggest` itself leaves nothing to chance.


def _answers(truth: Truth, cells: tuple[np.ndarray, np.ndarray]) -> np.ndarray:
    return np.array(truth.classes)[truth.fractions[cells].argmax(axis=1)]


def _error(truth: Truth, cells: tuple[np.ndarray, np.ndarray]) -> float:
    scored = truth.known
    scored[cells] = False
    points = Points(cells, _answers(truth, cells), scored)
    return regression_scores(truth, points, core.Regression())[0]


def _suggested(truth: Truth, offered: np.ndarray, rounds: tuple[int, ...]) -> tuple:
    """The cube has no map, so x is the column and -y the row."""
    image = str(written(truth))
    mask = gdal.GetDriverByName("GTiff").Create(str(SCRATCH / "mask.tif"), *offered.shape[::-1])
    mask.WriteArray(offered.astype(np.uint8))
    del mask
    source = core.Source(image, scale=1, mask=str(SCRATCH / "mask.tif"))
    places, layer = [], None
    for count in rounds:
        found = core.suggest(source, {}, count, layer).values["PLACES"]
        places += [tuple(map(float, place.split(","))) for place in found.split(";")]
        columns, rows = np.abs(places).astype(int).T
        layer = Features.of_points(places, "")
        layer = replace(layer, values=tuple(_answers(truth, (rows, columns))))
    return rows, columns


def labelling() -> Table:
    """Forty answers: the RMSE of `regression`, the mean of six draws"""
    yield "Scene", "Among", "At random", "`suggest`, 40 at once", "20, then 4 × 5", "Ratio"
    for among, least in ("all labelled pixels", 0), ("nearly pure ones", PURE_ENOUGH):
        scores = {}
        for name in (*LABELLED, "berlin_enmap", "samson", "jasper_ridge", "urban_80x100"):
            truth = truth_of(name)
            errors = []
            for rng in map(np.random.default_rng, DRAWS):
                offered = truth.known & (np.nan_to_num(truth.fractions).max(axis=2) > least)
                offered &= rng.random(offered.shape) < OFFERED
                chance = rng.choice(np.flatnonzero(offered), sum(ROUNDS), replace=False)
                choices = [_suggested(truth, offered, own) for own in ((sum(ROUNDS),), ROUNDS)]
                choices.insert(0, np.unravel_index(chance, offered.shape))
                errors.append([_error(truth, cells) for cells in choices])
            scores[f"`{name}`"] = np.mean(errors, axis=0)
        everything = list(scores.values())
        scores["**The first three**"] = np.mean(everything[: len(LABELLED)], axis=0)
        scores["**All**"] = np.mean(everything, axis=0)
        for name, own in scores.items():
            yield name, among, *(f"{error:.3f}" for error in own), f"{own[2] / own[0]:.2f}"


def preview() -> Table:
    """From an edit to its picture, on a warm worker: 500×500 pixels of 224 bands, 8 materials"""
    source = Call("Source", cube(1000))
    spectra = core.read_spectra(TABLE)
    singles = [spectra.take([row]) for row in range(len(spectra))]
    pool = client.Pool()

    def edit(kept: int, side: int) -> None:
        method = Call("Unmix", n_endmembers=kept)
        view = 0.5, 0.5 - side, side - 0.5, -0.5
        target = "runs.workbench.solving:solved_picture"
        call = Call(target, source, method, singles[:kept], view, Given.LISTENER)
        client.run(Order(call, ALWAYS_NEEDED), _Listener(), pool=pool)

    reading = seconds(lambda: gdal.Open(cube(1000)).ReadAsArray(0, 0, 500, 500))
    yield "Edit", "Seconds", "Only reading those 500×500 pixels", "Ratio"
    for label, kept, side in ("Replace", 8, 500), ("Drop", 7, 500), ("Drop, at 1000×1000", 7, 1000):
        time = seconds(partial(edit, kept, side))
        yield label, f"{time:.2f}", f"{reading:.2f}", f"{time / reading:.1f}"
    pool.close()


class _Listener(LogListener):
    words = Words()
    held = inputs = ()

    def may_publish(self) -> bool:
        return True


TABLES = labelling, preview
