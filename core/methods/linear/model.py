"""The model that every linear method applies to its blocks."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np

from ...progress import LOGGED, Progress
from ...settings.common import BRIGHTNESS, DEFAULT_SEED, SEED
from ...settings.methods import CONSTRAINTS
from ...text import tr
from ...values import stored
from ...values.arrays import Array
from ...values.maps import MapSpec, uncertainty_map
from ...values.patch import Patch, chunk_pixels
from ..base import Maps, Model, in_chunks
from ..numerics.activeset import MAX_TABULATED
from ..numerics.linalg import TINY, lengths, project, second_moment, summing_to_one
from ..numerics.noise import BandRegression
from .area import AreaFractions, Misfit, measure_misfit
from .leastsquares import LeastSquares
from .uncertainty import Spread

VERY_DARK = 0.05  # Of the brightest endmember's length.


@dataclass(eq=False)
class LinearModel(Model):
    STORED_AS = "linear"

    endmembers: Array = stored.array("materials", "bands")
    method: str = stored.setting(CONSTRAINTS, "fcls")
    brightness: str = stored.setting(BRIGHTNESS, "keep")
    band_weights: Array | None = stored.array("bands", default=None)
    # Each endmember's class and the seed are for the uncertainty, and the misfit is for `area`.
    classes: Array | None = stored.array("materials", dtype=int, default=None)
    seed: int = stored.setting(SEED, DEFAULT_SEED)
    misfit: Misfit | None = stored.part(Misfit, None)

    @classmethod
    def fit(
        cls,
        endmembers: Array,
        sample: Array,
        method: str = "fcls",
        brightness: str = "keep",
        band_weights: Array | None = None,
        classes: Array | None = None,
        seed: int = DEFAULT_SEED,
    ) -> LinearModel:
        """Only `area` needs the `sample` of pixels (n, bands)."""
        misfit = None
        if brightness == "area":
            weighted = (_weighted(spectra, band_weights) for spectra in (sample, endmembers))
            misfit = measure_misfit(*weighted)
        return cls(endmembers, method, brightness, band_weights, classes, seed, misfit)

    def __post_init__(self) -> None:
        endmembers = self.endmembers
        method = self.method
        brightness = self.brightness
        stored.require((brightness == "area") == (self.misfit is not None))
        tabulated = 0 if brightness == "area" else np.inf
        self.plain = self.solver = LeastSquares(endmembers, method, brightness, tabulated)
        self.to_shares: Array = np.ones(len(endmembers))
        weighted = _weighted(endmembers, self.band_weights)
        if self.misfit:
            self.solver = AreaFractions(weighted, method, self.misfit)
        elif self.band_weights is not None:
            self.solver = LeastSquares(weighted, method, brightness)
            if brightness == "normalize":  # Shares of the signal itself, not of the weighted one.
                self.to_shares = (lengths(endmembers) / lengths(weighted))[:, 0]
        classes = np.arange(len(endmembers)) if self.classes is None else self.classes
        stored.require(0 <= classes.min() <= classes.max() < len(endmembers))
        self.spread = Spread(self.solver, classes, self.seed)

    def maps(self, materials: Sequence[str]) -> list[MapSpec]:
        return [*super().maps(materials), uncertainty_map(materials)]

    def apply(self, patch: Patch, wanted: Collection[str], progress: Progress) -> Maps:
        found = self._solve_all(patch, progress.stage(0, 0.5))
        abundances = self._as_shares(found["solution"])
        rmse = self.plain.rmse(found["dots"], found["energy"], abundances)
        maps = {"abundances": abundances, "rmse": rmse}
        if "uncertainty" in wanted:
            size = 256 if len(self.endmembers) > MAX_TABULATED else 16384
            spread = partial(self._spread, found)
            maps |= in_chunks(spread, np.arange(len(rmse)), size, progress.stage(0.5, 1))
        return maps

    @property
    def dark(self) -> Array:
        """Which endmembers may pass for shade."""
        return (
            self.solver.dark
            if isinstance(self.solver, AreaFractions)
            else np.zeros(len(self.endmembers), bool)
        )

    def fractions(self, patch: Patch) -> tuple[Array, Array]:
        """Those alone, and the pixels' dot products with the endmembers."""
        found = self._solve_all(patch, LOGGED)
        return self._as_shares(found["solution"]), found["dots"]

    def _solve_all(self, patch: Patch, progress: Progress) -> Maps:
        is_slow = len(self.endmembers) > MAX_TABULATED
        size = 2048 if is_slow else chunk_pixels(self.endmembers.shape[1])
        return in_chunks(self._solve, patch.pixels, size, progress)

    def _solve(self, pixels: Array) -> Maps:
        weighted = project(pixels, self.plain.endmembers)
        found = dict(zip(("dots", "energy"), weighted))
        if self.band_weights is not None:
            weighted = project(_weighted(pixels, self.band_weights), self.solver.endmembers)
            found |= zip(("weighted dots", "weighted energy"), weighted)
        if isinstance(self.solver, AreaFractions):
            solution, admitted = self.solver.decide(*weighted)
            found |= {} if admitted is None else {"admitted": admitted}
            return found | {"solution": solution}
        return found | {"solution": self.solver.solve(*weighted)}

    def _spread(self, found: Maps, rows: Array) -> Maps:
        own = {name: values[rows] for name, values in found.items()}
        projection = (
            own.get("weighted dots", own["dots"]),
            own.get("weighted energy", own["energy"]),
        )
        return {
            "uncertainty": self.spread(
                projection, own["solution"], self._as_shares, own.get("admitted")
            )
        }

    def _as_shares(self, solution: Array) -> Array:
        if np.all(self.to_shares == 1):
            return solution
        shares = solution * self.to_shares
        return summing_to_one(shares) if self.solver.sum_to_one else shares


def _weighted(spectra: Array, band_weights: Array | None) -> Array:
    return spectra if band_weights is None else spectra * band_weights


def noise_weights(weighting: str, pixels: Array, progress: Progress) -> Array | None:
    if weighting == "none":
        return None
    regression = BandRegression(second_moment(pixels), len(pixels))
    if not regression.reliable:
        progress.warn(tr("There are too few pixels to measure the noise, so bands count equally."))
        return None
    # An interpolated band seems free of noise, and must not outweigh the rest.
    typical = np.median(regression.noise) + TINY
    return typical / np.maximum(regression.noise, typical / 5)


def explain_brightness(model: LinearModel, names: Sequence[str], progress: Progress) -> None:
    """Say what the brightness mode does to these endmembers."""
    size, solver = lengths(model.endmembers), model.solver
    if solver.brightness == "scale" and size.min() < VERY_DARK * size.max():
        progress.warn(
            tr(
                "Endmember {number} is very dark, so BRIGHTNESS=scale may find it almost "
                "everywhere; check its map, or use BRIGHTNESS=area.",
                number=size.argmin() + 1,
            )
        )
    if model.misfit and model.misfit.is_even:
        progress.info(tr("The scene is evenly lit, so BRIGHTNESS=area is the same as keep."))
    if model.dark.any():
        dark = dict.fromkeys(name for name, is_dark in zip(names, model.dark) if is_dark)
        progress.info(
            tr(
                "Dark enough to pass for shade, and so mapped only where a spectrum shows them, or "
                "is darker than the scene's shade: {names}.",
                names=", ".join(dark),
            )
        )
