"""`identify`, `minerals` and `detect` against truth, and their speed."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np
import spectral
from bench_runs import TABLE, cube, ours
from finding import Scorer, detector, hysu_found, library, mixed_in, named, precisions
from workloads import Table, usgs

from hyperunmix import core


def species() -> Table:
    """`identify` against the USGS library of 1995"""
    yield (
        "Spectra",
        "`MATCHING`",
        "Right",
        "Wrong",
        "Absent, but named",
        "Only a group: right, wrong",
    )
    everything = library("usgs_1995_aviris224")
    halves = [everything.take(np.arange(first, len(everything), 2)) for first in (0, 1)]
    cases = {"JPL's": (library("jpl_minerals"), everything), "One half, from the other": halves}
    for title, pair in cases.items():
        for matching in ("auto", "shape"):
            *shares, right, wrong = named(*pair, matching)
            yield title, matching, *(f"{own:.0%}" for own in shares), f"{right}, {wrong}"


def minerals() -> Table:
    """`minerals`: JPL's spectra mixed into a scene's pixels at 10-60 %"""
    yield "Scene", "Right, in 2 % of the pixels", "Right, in 75 %", "Untouched, given a mineral"
    for scene in ("enmap_potsdam_mosaic", "berlin_enmap", "jasper_ridge", "aviris_90x90_noref"):
        scattered, dense, untouched = (mixed_in(scene, share) for share in (0.02, 0.75, 0))
        yield f"`{scene}`", f"{scattered[0]:.0%}", f"{dense[0]:.0%}", f"{untouched[1]:.1%}"


def _spectral_python(function: Callable[..., np.ndarray]) -> Scorer:
    def scorer(image: np.ndarray, targets: np.ndarray) -> np.ndarray:
        image = np.where(np.isfinite(image), image, np.nanmean(image, axis=(0, 1)))
        background = spectral.calc_stats(image)
        return np.dstack([function(image, target, background) for target in targets])

    return scorer


def targets() -> Table:
    """`detect`: average precision in four scenes, and HySU's targets found"""
    yield "Method", "The other objects", "With the object itself", "HySU", "With field spectra"
    scorers = {f"`{method}`": detector(method) for method in ("mf", "ace", "angle")}
    scorers["Spectral Python's matched filter"] = _spectral_python(spectral.matched_filter)
    scorers["Spectral Python's ACE"] = _spectral_python(spectral.ace)
    scorers["Anomalies, without a spectrum"] = lambda image, targets: np.dstack(
        [core.run_on_array(core.Detect(), image)["scores"]] * len(targets)
    )
    for title, scorer in scorers.items():
        means = np.mean(list(precisions(scorer)), axis=0)
        found = hysu_found(scorer), hysu_found(scorer, "endmembers_field.csv")
        yield title, *(f"{own:.2f}" for own in means), *found


def speed() -> Table:
    """A million pixels of 224 bands"""
    wavelengths = " ".join(map(str, usgs().wavelengths))
    peer = ours("abundances", cube(), 3)[0]
    yield "Algorithm", "Time", "× `abundances`", "Peak memory"
    runs = {
        "`minerals`": ("minerals", {"WAVELENGTHS": wavelengths}),
        "`detect`, `mf`": ("detect", {"ENDMEMBERS": TABLE}),
        "`detect`, `ace`": ("detect", {"ENDMEMBERS": TABLE, "METHOD": "ace"}),
        "`detect`, anomalies": ("detect", {}),
    }
    for title, (algorithm, settings) in runs.items():
        seconds, megabytes = ours(algorithm, cube(), 3, **settings)
        yield title, f"{seconds:.1f} s", f"{seconds / peer:.1f}", f"{megabytes:.0f} MB"


TABLES = species, minerals, targets, speed
