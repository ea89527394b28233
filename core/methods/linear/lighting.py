"""BRIGHTNESS for methods whose own model assumes even light: they get each pixel relit.

Least squares with the first endmembers gives the light. `normalize` is `scale` with endmembers of
one length, which makes the fractions shares of the signal.
"""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ...progress import Progress
from ...text import tr
from ...values.arrays import Array
from ...values.patch import Patch
from ..base import Maps, Model
from ..numerics.linalg import TINY, lengths, project, row_dots, scattered
from ..numerics.noise import coherent_share
from .leastsquares import LeastSquares
from .model import LinearModel

JUDGED_PIXELS = 4096
PUREST, EVEN = 0.2, 0.02  # Share of the pixels; by how much their light may vary.
PULLS = {"area": 0.1, "scale": 1e-3, "normalize": 1e-3}  # Towards 1, for pixels darker than this.
DIMMEST = 1e-3
IN_REFLECTANCE = ("rmse", "strength", "nonlinear")


class Lit(NamedTuple):
    light: Array
    fractions: Array
    shift: Array  # Those less the fractions that FCLS finds in even light.


class Lighting:
    def __init__(self, brightness: str, endmembers: Array, sample: Array) -> None:
        size = lengths(endmembers)
        self.gains = size.mean() / size if brightness == "normalize" else np.ones_like(size)
        self.endmembers, self.pull = endmembers * self.gains, (PULLS[brightness] * size.mean()) ** 2
        self.linear = LinearModel(
            self.endmembers, sample, "fcls", "area" if brightness == "area" else "scale"
        )
        self.even = LeastSquares(self.endmembers)

    def __call__(self, patch: Patch) -> tuple[Patch, Lit]:
        """The patch in even light, and without what only mimics a material."""
        lit = self.measure(patch)
        pixels = patch.pixels / lit.light[:, None].astype(patch.pixels.dtype)
        for start in range(0, len(pixels), 1024):
            rows = slice(start, start + 1024)
            pixels[rows] += project(lit.shift[rows], self.endmembers.T)[0]
        return replace(patch, pixels=pixels, light=lit.light), lit

    def measure(self, patch: Patch) -> Lit:
        fractions, dots = self.linear.fractions(patch)
        fitted = row_dots(fractions, project(fractions, self.even.gram)[0])
        pull = np.maximum(self.pull - fitted, 0)
        light = np.maximum((row_dots(fractions, dots) + pull) / (fitted + pull + TINY), DIMMEST)
        return Lit(light, fractions, fractions - self.even.solver.solve(dots / light[:, None]))


def lighting_for(
    brightness: str, endmembers: Array, sample: Patch, progress: Progress
) -> Lighting | None:
    """None for `keep`, and for `area` on a scene that is evenly lit."""
    if brightness == "keep":
        return None
    some = scattered(sample.pixels, JUDGED_PIXELS)
    if brightness != "area":
        return Lighting(brightness, endmembers, some)
    if coherent_share(some, len(endmembers)) > 0:
        lighting = Lighting(brightness, endmembers, some)
        # Light that meets two materials brightens a pixel too, so only pure ones can tell.
        light, fractions, _ = lighting.measure(sample)
        purity = fractions[:, ~lighting.linear.dark].max(axis=1)
        light = light[
            purity
            >= np.quantile(purity[purity > 0.5] if purity.max() > 0.5 else purity, 1 - PUREST)
        ]
        if np.quantile(np.abs(light - 1), 0.75) > EVEN:
            return lighting
    progress.info(tr("The scene is evenly lit, so BRIGHTNESS=area is the same as keep."))
    return None


class Relit(Model):
    """A model that was fitted in even light, for pixels as they come."""

    def __init__(self, model: Model, lighting: Lighting) -> None:
        self.model, self.lighting, self.tile = model, lighting, model.tile
        self.endmembers, self.halo = (
            model.endmembers / lighting.gains,
            model.halo + lighting.linear.halo,
        )

    def band_names(self, materials: Sequence[str]) -> dict[str, Sequence[str]]:
        return self.model.band_names(materials)

    def apply(self, patch: Patch, wanted: Collection[str], progress: Progress) -> Maps:
        even, (light, _, shift) = self.lighting(patch)
        maps = self.model.apply(even, wanted, progress)
        taken = row_dots(shift, project(shift, self.lighting.even.gram)[0]) / patch.pixels.shape[1]
        maps["rmse"] = np.sqrt(maps["rmse"] ** 2 + np.maximum(taken, 0))
        return maps | {name: (maps[name].T * light).T for name in maps.keys() & IN_REFLECTANCE}


def relit(model: Model, lighting: Lighting | None) -> Model:
    return Relit(model, lighting) if lighting else model
