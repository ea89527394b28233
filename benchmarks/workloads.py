"""Scenes, scores and clocks that the benchmarks share."""

from __future__ import annotations

import atexit
import shutil
import tempfile
import time
from collections.abc import Callable, Iterator, Sequence
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from checkout import DATA, Profile

from hyperunmix import core
from hyperunmix.core.methods.evaluation.metrics import match_endmembers
from hyperunmix.core.methods.evaluation.scenes import SyntheticScene
from hyperunmix.core.runs.simulate import draw_materials

Table = Iterator[Sequence[object]]  # A header, then rows.
SEEDS = range(10)
SCRATCH = Path(tempfile.mkdtemp(prefix="hyperunmix-benchmark-"))
atexit.register(shutil.rmtree, SCRATCH, ignore_errors=True)


class Scene(NamedTuple):
    cube: np.ndarray
    abundances: np.ndarray
    endmembers: np.ndarray

    @property
    def pixels(self) -> np.ndarray:
        return self.cube.reshape(-1, self.cube.shape[2])

    def errors(self, method: Any, supervised: bool = False) -> tuple[float, float]:
        """SAD and RMSE of a method on this scene."""
        result = core.run_on_array(method, self.cube, self.endmembers if supervised else None)
        references, order, angles = match_endmembers(result["endmembers"], self.endmembers)
        return angles.mean(), rms(
            result["abundances"][..., order] - self.abundances[..., references]
        )


@cache
def usgs() -> core.Spectra:
    return core.read_spectra(str(DATA / "libraries" / "usgs_1995_aviris224.csv"))


@cache
def qgis() -> Profile:
    return Profile(SCRATCH / "profile")


def standard_scene(count: int, seed: int, **recipe: Any) -> Scene:
    endmembers = draw_materials(usgs(), count, seed).values
    return Scene(*SyntheticScene(endmembers, core.Recipe(seed=seed, **recipe)).whole(), endmembers)


def real_errors(scene: str, algorithm: str, **parameters: object) -> tuple[float, float]:
    """SAD and RMSE on a public scene, through `qgis_process`."""
    folder = DATA / "scenes" / scene
    result = qgis().run(
        algorithm,
        INPUT=folder / "cube.tif",
        OUTPUT=SCRATCH / "a.tif",
        OUTPUT_ENDMEMBERS=SCRATCH / "e.csv",
        **parameters,
    )
    truth = folder / "abundances.tif"
    comparison = core.Comparison(
        result["OUTPUT"],
        result["OUTPUT_ENDMEMBERS"],
        truth if truth.exists() else None,
        folder / "endmembers.csv",
    )
    scores = core.score(comparison).values
    return scores["SAD"], scores.get("RMSE", np.nan)


def rms(values: np.ndarray) -> float:
    return float(np.sqrt(np.mean(np.square(values))))


def pair(errors: Sequence[float]) -> str:
    """SAD and RMSE as one cell."""
    return f"{errors[0]:.2f}°" + ("" if np.isnan(errors[1]) else f", {errors[1]:.3f}")


def seconds(work: Callable[[], object], repeats: int = 3) -> float:
    """The best of several runs; one more comes first, to compile and to warm caches."""
    times = []
    for _ in range(repeats + 1):
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return min(times[1:] or times)
