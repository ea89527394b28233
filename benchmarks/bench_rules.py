"""What each rule of the defaults gains on the scoreboard, and how well its number carries over."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import cache
from importlib import import_module

import numpy as np
from bench_scoreboard import WITH_POINTS, class_count, regression_scores
from ground import read_scene, target_areas
from truths import ARTIFICIAL, REAL, points_of, truth_of
from workloads import Table

from hyperunmix import core

METHODS = "hyperunmix.core.methods"
AUTOMATIC = "endmembers.automatic"
REGRESSION = "library.regression"
NEVER = (1e9, 2e9)  # The ends of a ramp that nothing reaches.

# Each rule with the value of a constant that switches it off.
BLIND_RULES = {
    "Variants": (f"{AUTOMATIC}.varied.USUAL_COUNT", 0),
    "The limit on faint variants": (f"{AUTOMATIC}.variants.LEAST_VARIETY", 0),
    "Small patches": (f"{AUTOMATIC}.varied.STANDS_OUT", 1e9),
    "Darkness as a direction": (f"{AUTOMATIC}.varied.DARK_WEIGHT", 1e-3),
    "Means of 3×3 pixels": (f"{AUTOMATIC}.cloud.LEAST_SIDE", 1e9),
    "Bright pixels count more": (f"{AUTOMATIC}.purepixels.POWER", 0),
    "Starts beyond the simplex": (f"{AUTOMATIC}.chain.BEYOND_CORNERS", 1e9),
    "Dark materials need evidence": ("linear.darkness.DOMINANT", (-2, -1)),
    "Darker than the scene's shade": ("linear.darkness.UNUSUAL", NEVER),
    "Even light in a pixel": ("linear.area.EVEN_LIGHT", 1e-6),
    "Even light in a scene": ("linear.area.CHANCE_GAIN", -1e9),
    "Fractions within their error": ("linear.area.LARGEST_DROPPED", 0),
}
POINT_RULES = {
    "Correcting impure points": (f"{REGRESSION}.method.MOSTLY_IMPURE", 2),
    "Only where over a third are": (f"{REGRESSION}.method.MOSTLY_IMPURE", -1),
    "Cast shadow": (f"{REGRESSION}.mixtures.SHADED", 0),
    "Rare classes drawn less": (f"{REGRESSION}.learning.PRESENCE_ROUNDS", 0),
    "Used spectra drawn more": (f"{REGRESSION}.mixtures.FOLLOWS_USAGE", 0),
    "The image's residuals": (f"{REGRESSION}.adaptation.STRENGTH", 0),
}
BLIND_NUMBERS = {
    f"{AUTOMATIC}.varied.USUAL_COUNT": (6, 8, 10),
    f"{AUTOMATIC}.varied.LEAST_GAIN": (0.01, 0.02, 0.04),
    f"{AUTOMATIC}.varied.STANDS_OUT": (5, 7, 12),
    f"{AUTOMATIC}.variants.LEAST_VARIETY": (0.04, 0.08, 0.16),
    f"{AUTOMATIC}.variants.SOFTENING": (0.1, 0.3, 1),
    f"{AUTOMATIC}.variants.SHARPNESS": (1, 2, 4),
    "linear.area.LIGHT_SPREAD": (0.15, 0.3, 0.6),
}
POINT_NUMBERS = {
    f"{REGRESSION}.method.MOSTLY_IMPURE": (0.15, 0.35, 0.5),
    f"{REGRESSION}.learning.PRESENT": (0.9, 1.5, 2.5),
    f"{REGRESSION}.adaptation.STRENGTH": (0.2, 0.5, 0.8),
    f"{REGRESSION}.mixtures.SHADED": (0.1, 0.2, 0.4),
}
IN_KERNELS = ("EVEN_LIGHT", "LARGEST_DROPPED")


@contextmanager
def changed(constant: str, value: object) -> Iterator[None]:
    """Kernels have their constants compiled in, so one that uses this runs as plain Python."""
    path, _, name = constant.rpartition(".")
    module = import_module(f"{METHODS}.{path}")
    before = dict(vars(module))
    setattr(module, name, value)
    if name in IN_KERNELS:
        module._blend = module._blend.function
    try:
        yield
    finally:
        vars(module).update(before)


def _blind_error(name: str, count: int = 0) -> float:
    truth = truth_of(name)
    found = core.run_on_array(core.Unmix(count), truth.cube, wavelengths=truth.wavelengths)
    return truth.blind_error(found["abundances"])


def blind_errors() -> np.ndarray:
    return np.array([_blind_error(name) for name in REAL])


def point_errors() -> np.ndarray:
    method = core.Regression()
    scores = (regression_scores(truth_of(name), points_of(name, 0), method) for name in WITH_POINTS)
    return np.array([score[0] for score in scores])


def _blind_row() -> list[str]:
    given = [_blind_error(name, class_count(truth_of(name))) for name in REAL]
    simulated = [_blind_error(name) for name in ARTIFICIAL[:2]]
    found = core.run_on_array(core.Unmix(6), read_scene("dlr_hysu_full").cube)
    areas = target_areas(found["abundances"], core.Spectra(tuple("abcdef"), found["endmembers"]))
    errors = (f"{np.mean(own):.3f}" for own in (blind_errors(), given, simulated))
    return [*errors, f"{np.abs(areas - 9).mean():.2f}"]


def unmix_rules() -> Table:
    """`unmix` with one rule switched off: the mean RMSE"""
    yield "Without", "Real scenes", "With the count given", "Simulated", "HySU's areas, m²"
    yield "Nothing", *_blind_row()
    for label, change in BLIND_RULES.items():
        with changed(*change):
            yield label, *_blind_row()


def regression_rules() -> Table:
    """`regression` with one rule switched off: the mean RMSE from the first draw of points"""
    yield "Without", "Real scenes"
    yield "Nothing", f"{point_errors().mean():.3f}"
    for label, change in POINT_RULES.items():
        with changed(*change):
            yield label, f"{point_errors().mean():.3f}"


@cache
def _default_errors(errors: Callable[[], np.ndarray]) -> np.ndarray:
    return errors()


def left_out() -> Table:
    """Each scene scored with the value that is best on the others: the mean RMSE"""
    yield "Number", "Tried", "Default", "With the default", "Left out"
    for numbers, errors in ((BLIND_NUMBERS, blind_errors), (POINT_NUMBERS, point_errors)):
        for constant, values in numbers.items():
            path, _, name = constant.rpartition(".")
            default = getattr(import_module(f"{METHODS}.{path}"), name)
            usual = _default_errors(errors)
            table = []
            for value in values:
                with changed(constant, value):
                    table.append(usual if value == default else errors())
            scores = np.array(table)
            chosen = (scores.sum(axis=1, keepdims=True) - scores).argmin(axis=0)
            unseen = scores[chosen, np.arange(len(chosen))].mean()
            tried = ", ".join(map(str, values))
            yield f"`{name}`", tried, default, f"{usual.mean():.3f}", f"{unseen:.3f}"


TABLES = unmix_rules, regression_rules, left_out
