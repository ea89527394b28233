"""The model that every linear method applies to its blocks."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Sequence
from functools import partial

import numpy as np

from ...progress import LOGGED, Progress
from ...settings.common import DEFAULT_SEED
from ...text import tr
from ...values.arrays import Array
from ...values.patch import Patch
from ..base import Maps, Model, in_chunks, stacked
from ..numerics.activeset import MAX_TABULATED
from ..numerics.linalg import TINY, lengths, project, second_moment, summing_to_one
from ..numerics.noise import BandRegression
from . import darkness
from .area import AreaFractions, chosen, measure_misfit
from .leastsquares import LeastSquares
from .uncertainty import Spread

VERY_DARK = 0.05  # Of the brightest endmember's length.


class LinearModel(Model):
    def __init__(
        self,
        endmembers: Array,
        sample: Array,
        method: str = "fcls",
        brightness: str = "keep",
        band_weights: Array | None = None,
        classes: Array | None = None,
        seed: int = DEFAULT_SEED,
    ) -> None:
        """Only `area` needs the `sample` of pixels, and only the uncertainty the `classes`."""
        self.endmembers, self.band_weights = endmembers, band_weights
        tabulated = 0 if brightness == "area" else np.inf
        self.plain = self.solver = LeastSquares(endmembers, method, brightness, tabulated)
        self.to_shares: Array = np.ones(len(endmembers))
        weighted = self._weighted(endmembers)
        if brightness == "area":
            self.solver = AreaFractions(
                weighted, method, measure_misfit(self._weighted(sample), weighted)
            )
            self.halo = darkness.HALO * bool(self.solver.dark.any())
        elif band_weights is not None:
            self.solver = LeastSquares(weighted, method, brightness)
            if brightness == "normalize":  # Shares of the signal itself, not of the weighted one.
                self.to_shares = (lengths(endmembers) / lengths(weighted))[:, 0]
        self.spread = Spread(
            self.solver, np.arange(len(endmembers)) if classes is None else classes, seed
        )

    def band_names(self, materials: Sequence[str]) -> dict[str, Sequence[str]]:
        return {**super().band_names(materials), "uncertainty": materials}

    @property
    def takes_strips(self) -> bool:
        return True

    def apply(self, patch: Patch, wanted: Collection[str], progress: Progress) -> Maps:
        found = self._solve_all(patch, progress.stage(0, 0.5))
        return self._finish(found, patch.valid, wanted, progress.stage(0.5, 1))

    def apply_strips(
        self, strips: Iterable[Patch], wanted: Collection[str], progress: Progress
    ) -> Maps:
        if not self.halo:
            return super().apply_strips(strips, wanted, progress)
        solved = [(strip.valid, self._solve_all(strip, progress)) for strip in strips]
        valid, parts = zip(*solved)
        return self._finish(stacked(parts), np.vstack(valid), wanted, progress)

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
        return self._decide(found, patch.valid), found["dots"]

    def _solve_all(self, patch: Patch, progress: Progress) -> Maps:
        size = 2048 if len(self.endmembers) > MAX_TABULATED else 4096
        return in_chunks(self._solve, patch.pixels, size, progress)

    def _decide(self, found: Maps, valid: Array) -> Array:
        if "with" in found:
            if self.halo:
                found["admitted"] = darkness.admitted(found, valid)
            found["solution"] = chosen(found, found.get("admitted"))
        return self._as_shares(found["solution"])

    def _finish(
        self, found: Maps, valid: Array, wanted: Collection[str], progress: Progress
    ) -> Maps:
        abundances = self._decide(found, valid)
        rmse = self.plain.rmse(found["dots"], found["energy"], abundances)
        maps = {"abundances": abundances, "rmse": rmse}
        if "uncertainty" in wanted:
            rows, size = (
                np.arange(len(rmse)),
                256 if len(self.endmembers) > MAX_TABULATED else 16384,
            )
            maps |= in_chunks(partial(self._spread, found), rows, size, progress)
        return maps

    def _solve(self, pixels: Array) -> Maps:
        weighted = project(pixels, self.plain.endmembers)
        found = dict(zip(("dots", "energy"), weighted))
        if self.band_weights is not None:
            weighted = project(self._weighted(pixels), self.solver.endmembers)
            found |= zip(("weighted dots", "weighted energy"), weighted)
        if isinstance(self.solver, AreaFractions):
            return found | self.solver.propose(*weighted)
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

    def _weighted(self, spectra: Array) -> Array:
        return spectra if self.band_weights is None else spectra * self.band_weights

    def _as_shares(self, solution: Array) -> Array:
        if np.all(self.to_shares == 1):
            return solution
        shares = solution * self.to_shares
        return summing_to_one(shares) if self.solver.sum_to_one else shares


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
    if model.dark.any():
        dark = dict.fromkeys(name for name, is_dark in zip(names, model.dark) if is_dark)
        progress.info(
            tr(
                "Dark enough to pass for shade, and so mapped only where spectra or surroundings "
                "show them: {names}.",
                names=", ".join(dark),
            )
        )
