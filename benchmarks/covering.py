"""The scenes on which the built-in cover is scored, with its classes as each one's own."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cache

import numpy as np
from truths import Truth, on_few_bands, truth_of

from hyperunmix import core
from hyperunmix.core.settings.methods import COVER_CLASSES

SHADED = 0.15  # Of the pixels.


@dataclass(frozen=True, eq=False)
class CoverCase:
    truth: Truth
    sums: tuple[str, ...]  # For each true class, the classes of cover that make it up.
    classes: str = ""

    def mapped(self, **settings: object) -> dict[str, np.ndarray]:
        """Fractions and uncertainty on all six classes, and novelty."""
        method = core.Cover(self.classes, **settings)
        maps = core.run_on_array(
            method, self.truth.cube, wavelengths=self.truth.wavelengths, uncertainty=True
        )
        on_all = np.equal.outer(
            np.array(method.class_names, object), np.array(COVER_CLASSES, object)
        )
        return maps | {name: maps[name] @ on_all for name in ("abundances", "uncertainty")}

    @property
    def summing(self) -> np.ndarray:
        return np.array(
            [[name in own.split() for own in self.sums] for name in COVER_CLASSES], float
        )

    def errors(self, maps: dict[str, np.ndarray]) -> np.ndarray:
        known = self.truth.known
        return np.nan_to_num(maps["abundances"][known]) @ self.summing - self.truth.fractions[known]

    def rmse(self, maps: dict[str, np.ndarray]) -> float:
        return float(np.sqrt(np.mean(self.errors(maps) ** 2)))

    def covered(self, maps: dict[str, np.ndarray]) -> float:
        """The share of the errors within two standard deviations."""
        spread = np.sqrt(maps["uncertainty"][self.truth.known] ** 2 @ self.summing)
        return float(np.mean(np.abs(self.errors(maps)) <= 2 * spread))

    def on(self, truth: Truth) -> CoverCase:
        return replace(self, truth=truth)


@cache
def cover_cases() -> dict[str, CoverCase]:
    berlin = CoverCase(truth_of("berlin_enmap"), ("built", "green dry", "soil", "water snow"))
    potsdam = CoverCase(truth_of("enmap_potsdam_mosaic"), ("green dry", "soil built water snow"))
    australia = CoverCase(truth_of("australia_cover"), ("green", "dry", "soil built water snow"))
    jasper = truth_of("jasper_ridge")
    jasper = replace(jasper, cube=jasper.cube / 2)  # Its scaled values are twice the reflectance.
    samson = replace(truth_of("samson"), wavelengths=np.linspace(401, 889, 156))  # Nominal.
    cases = {
        "Berlin": berlin,
        "Potsdam": potsdam,
        "Australia, three classes": replace(australia, classes="green,dry,soil"),
        "Australia": australia,
        "Jasper Ridge, dry as tree": CoverCase(
            jasper, ("green dry", "water snow", "soil", "built")
        ),
        "Jasper Ridge, dry as dirt": CoverCase(
            jasper, ("green", "water snow", "soil dry", "built")
        ),
        "Samson, dry as rock": CoverCase(samson, ("soil built dry", "green", "water snow")),
        "Berlin, partly in shadow": berlin.on(_shaded(berlin.truth)),
    }
    for sensor, count in (("Sentinel-2", 10), ("Landsat", 6), ("four bands", 4)):
        for name, case in (("Berlin", berlin), ("Potsdam", potsdam)):
            cases[f"{name}, {sensor}"] = case.on(on_few_bands(case.truth, count))
    return cases


def _shaded(truth: Truth) -> Truth:
    rng = np.random.default_rng(0)
    shaded = rng.random(truth.cube.shape[:2]) < SHADED
    light = rng.uniform(0.04, 0.25, (shaded.sum(), 1)) + 0.25 * (truth.wavelengths / 400) ** -4.0
    cube = truth.cube.copy()
    cube[shaded] *= light
    return replace(truth, cube=cube)
