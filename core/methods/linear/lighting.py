"""BRIGHTNESS for methods whose own model assumes even light: they get each pixel relit.

Least squares with the first endmembers gives the light. `normalize` is `scale` with endmembers of
one length, which makes the fractions shares of the signal.
"""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ...progress import Progress
from ...settings.rules import choice
from ...text import tr
from ...values import stored
from ...values.arrays import Array
from ...values.maps import Kind
from ...values.names import numbered_names
from ...values.patch import Patch
from ..base import Maps, Model, Wrapper
from ..numerics.linalg import TINY, lengths, project, row_dots, scattered
from ..numerics.noise import coherent_share
from .area import Misfit, measure_misfit
from .leastsquares import LeastSquares
from .model import LinearModel

JUDGED_PIXELS = 4096
PUREST, EVEN = 0.2, 0.02  # Share of the pixels; by how much their light may vary.
PULLS = {"area": 0.1, "scale": 1e-3, "normalize": 1e-3}  # Towards 1, for pixels darker than this.
DIMMEST = 1e-3


class Lit(NamedTuple):
    light: Array
    fractions: Array
    shift: Array  # Those less the fractions that FCLS finds in even light.


@dataclass(eq=False)
class Lighting(stored.Storable):
    STORED_AS = "lighting"

    brightness: str = stored.setting(choice(*PULLS))
    spectra: Array = stored.array("materials", "bands")  # In reflectance.
    misfit: Misfit | None = stored.part(Misfit, None)

    @classmethod
    def fit(cls, brightness: str, spectra: Array, sample: Array) -> Lighting:
        misfit = measure_misfit(sample, spectra) if brightness == "area" else None
        return cls(brightness, spectra, misfit)

    def __post_init__(self) -> None:
        size = lengths(self.spectra)
        self.gains = size.mean() / size if self.brightness == "normalize" else np.ones_like(size)
        self.endmembers = self.spectra * self.gains
        self.pull = (PULLS[self.brightness] * size.mean()) ** 2
        free_light = "area" if self.brightness == "area" else "scale"
        self.linear = LinearModel(self.endmembers, "fcls", free_light, misfit=self.misfit)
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
        return Lighting.fit(brightness, endmembers, some)
    if coherent_share(some, len(endmembers)) > 0:
        lighting = Lighting.fit(brightness, endmembers, some)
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


@dataclass(eq=False)
class Relit(Wrapper):
    """A model that was fitted in even light, for pixels as they come."""

    STORED_AS = "relit"

    lighting: Lighting = stored.part(Lighting)

    def __post_init__(self) -> None:
        super().__post_init__()
        self.endmembers = self.model.endmembers / self.lighting.gains
        self.specs = self.maps(numbered_names(len(self.endmembers)))

    def apply(self, patch: Patch, wanted: Collection[str], progress: Progress) -> Maps:
        even, (light, _, shift) = self.lighting(patch)
        maps = self.model.apply(even, wanted, progress)
        taken = row_dots(shift, project(shift, self.lighting.even.gram)[0]) / patch.pixels.shape[1]
        for spec in self.specs:
            if spec.kind is Kind.RESIDUAL:
                maps[spec.name] = np.sqrt(maps[spec.name] ** 2 + np.maximum(taken, 0))
            if spec.in_reflectance and spec.name in maps:
                maps[spec.name] = (maps[spec.name].T * light).T
        return maps


def relit(model: Model, lighting: Lighting | None) -> Model:
    return Relit(model, lighting) if lighting else model
