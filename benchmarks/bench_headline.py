"""Fractions against real truth, beside other tools and beside guessing."""

from __future__ import annotations

import subprocess

import numpy as np
from bench_classes import MAPS, SEEDS, australia_plots
from ground import SCENES, read_maps, read_scene
from peers import UNAVAILABLE, has_orfeo
from sklearn.ensemble import RandomForestRegressor
from sklearn.pipeline import make_pipeline
from sklearn.preprocessing import StandardScaler
from sklearn.svm import SVR
from workloads import SCRATCH, Table, real_errors, rms

from hyperunmix import core

MIXTURES = 1000

Examples = tuple[np.ndarray, np.ndarray]  # Pixels, and their fractions of one class.


def _learners(classes: list[Examples], unseen: np.ndarray, truth: np.ndarray) -> str:
    """RMSE of scikit-learn's regressors, one for each class, with fractions that sum to one."""
    forest = RandomForestRegressor(n_jobs=-1, random_state=0)
    errors = []
    for learner in (forest, make_pipeline(StandardScaler(), SVR(C=10, epsilon=0.03))):
        found = np.column_stack([learner.fit(*own).predict(unseen) for own in classes])
        found = np.clip(found, 1e-6, 1) * truth.any(axis=0)  # They would take shade for water.
        errors.append(rms(found / found.sum(axis=1, keepdims=True) - truth))
    return "Random forest {:.3f}, SVR {:.3f}".format(*errors)


def mixtures_of(spectra: np.ndarray, is_member: np.ndarray, rng: np.random.Generator) -> Examples:
    """As the EnMAP-Box: a member and one or two spectra of any class, and the library itself."""
    rows = rng.integers(len(spectra), size=(MIXTURES, 3))
    rows[:, 0] = rng.choice(np.flatnonzero(is_member), MIXTURES)
    first, second = rng.random((2, MIXTURES))
    second = (1 - first) * np.where(rng.random(MIXTURES) < 0.5, second, 1)
    weights = np.column_stack([first, second, 1 - first - second])
    pixels, shares = (np.einsum("nk,nk...->n...", weights, x[rows]) for x in (spectra, is_member))
    return np.vstack([pixels, spectra]), np.append(shares, is_member)


def _berlin() -> tuple[float, str, float]:
    folder, rng = SCENES / "berlin_enmap", np.random.default_rng(0)
    library = core.read_spectra(folder / "library.csv").classed_by("level_1")
    truth = read_maps(folder / "abundances_level1.tif")
    known, classes = np.isfinite(truth[..., 0]), np.array(library.classes)
    core.run(core.Regression(), folder / "cube.tif", {"abundances": MAPS}, library)
    mixed = [mixtures_of(library.values, classes == name, rng) for name in dict.fromkeys(classes)]
    peers = _learners(mixed, read_scene("berlin_enmap").cube[known], truth[known])
    return rms(read_maps(MAPS)[known] - truth[known]), peers, _guessing(truth[known])


def _australia() -> tuple[float, str, float]:
    folder, (cells, truth) = SCENES / "australia_cover", australia_plots()
    training = core.Training(layer=folder / "plots_train.gpkg", fraction_fields="green,dry,bare")
    core.regress(folder / "cube.tif", training, {"abundances": MAPS})
    cube, (own, fractions) = read_maps(folder / "cube.tif"), australia_plots("train")
    peers = _learners([(cube[own], shares) for shares in fractions.T], cube[cells], truth)
    return rms(read_maps(MAPS)[cells] - truth), peers, _guessing(truth)


def _blind(scene: str) -> tuple[float, str, float]:
    """The references are shares of the signal, so both sides take BRIGHTNESS=normalize."""
    cube, reference = (SCENES / scene / name for name in ("cube.tif", "abundances.tif"))
    truth, spectra, errors = read_maps(reference), SCRATCH / "orfeo vca.tif", []
    count = truth.shape[2]
    for seed in SEEDS if has_orfeo() else ():
        options = "-in", cube, "-ne", count, "-outendm", spectra, "-rand", seed
        command = ["otbcli_VertexComponentAnalysis", *map(str, options)]
        subprocess.run(command, check=True, capture_output=True)
        core.run(core.Abundances(brightness="normalize"), cube, {"abundances": MAPS}, spectra)
        errors.append(core.score(core.Comparison(MAPS, None, reference)).values["RMSE"])
    peer = f"Orfeo ToolBox's VCA {np.mean(errors):.3f}" if errors else UNAVAILABLE
    own = real_errors(scene, "unmix", N_ENDMEMBERS=count, BRIGHTNESS="normalize")[1]
    return own, peer, _guessing(truth.reshape(-1, count))


def _guessing(truth: np.ndarray) -> float:
    return rms(truth - truth.mean(axis=0))


def fractions() -> Table:
    """RMSE of fractions"""
    yield "Real scene and its truth", "HyperUnmix", "Peers", "Guessing the mean"
    for label, algorithm, (own, peers, guess) in [
        ("Berlin, EnMAP: 4 urban classes", "regression", _berlin()),
        ("Australia, Landsat: 1,853 field plots", "regression", _australia()),
        ("Samson: 3 materials, blind", "unmix", _blind("samson")),
        ("Jasper Ridge: 4 materials, blind", "unmix", _blind("jasper_ridge")),
        ("Urban crop: 4 materials, blind", "unmix", _blind("urban_80x100")),
    ]:
        yield label, f"`{algorithm}` {own:.3f}", peers, f"{guess:.3f}"


TABLES = (fractions,)
