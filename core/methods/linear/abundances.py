"""Least-squares fractions of given endmembers, and the model that all linear methods apply."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np

from ...progress import Progress
from ...settings.common import DEFAULT_SEED
from ...settings.methods import AbundancesSettings
from ...text import tr
from ...values.arrays import Array
from ...values.patch import Patch
from ...values.spectra import Spectra
from ..base import Findings, Maps, Method, Model, check_count, in_chunks, required
from ..numerics.activeset import MAX_TABULATED
from ..numerics.linalg import TINY, angles, lengths, project, second_moment, summing_to_one
from ..numerics.noise import BandRegression
from .leastsquares import LeastSquares, is_shade
from .uncertainty import Spread

SAME_ANGLE = 0.05  # Degrees.
DARK = 0.05  # Of the brightest endmember's length.


class LinearModel(Model):
    def __init__(
        self,
        endmembers: Array,
        method: str = "fcls",
        brightness: str = "keep",
        band_weights: Array | None = None,
        classes: Array | None = None,
        seed: int = DEFAULT_SEED,
    ) -> None:
        """`classes` gives each endmember's class, for the uncertainty."""
        self.endmembers, self.band_weights = endmembers, band_weights
        self.plain = self.solver = LeastSquares(endmembers, method, brightness)
        self.to_shares: Array = np.ones(len(endmembers))
        if band_weights is not None:
            self.solver = LeastSquares(endmembers * band_weights, method, brightness)
            if brightness == "normalize":  # Shares of the signal itself, not of the weighted one.
                self.to_shares = (lengths(endmembers) / lengths(endmembers * band_weights))[:, 0]
        self.spread = Spread(
            self.solver, method, np.arange(len(endmembers)) if classes is None else classes, seed
        )

    def band_names(self, materials: Sequence[str]) -> dict[str, Sequence[str]]:
        return {**super().band_names(materials), "uncertainty": materials}

    def apply(self, patch: Patch, wanted: Collection[str], progress: Progress) -> Maps:
        many = len(self.endmembers) > MAX_TABULATED
        size = (256 if "uncertainty" in wanted else 2048) if many else 16384
        return in_chunks(partial(self._solve, wanted), patch.pixels, size, progress)

    def _solve(self, wanted: Collection[str], pixels: Array) -> Maps:
        plain = weighted = project(pixels, self.plain.endmembers)
        if self.band_weights is not None:
            weighted = project(pixels * self.band_weights, self.solver.endmembers)
        solution = self.solver.solve(*weighted)
        abundances = self._as_shares(solution)
        maps = {"abundances": abundances, "rmse": self.plain.rmse(*plain, abundances)}
        if "uncertainty" in wanted:
            maps["uncertainty"] = self.spread(weighted, solution, self._as_shares)
        return maps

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


@dataclass(frozen=True)
class Abundances(AbundancesSettings, Method):
    """Least-squares fractions of known endmembers."""

    outputs = (*Method.outputs, "uncertainty")
    needs_endmembers = True

    def sample_size(self, given: Spectra | None) -> int:
        return 0 if self.weighting == "none" else 16384

    def fit(
        self, sample: Patch, given: Spectra | None, progress: Progress
    ) -> tuple[Model, Findings]:
        given = required(given)
        check_count(*given.values.shape)
        weights, classes = (
            noise_weights(self.weighting, sample.pixels, progress),
            given.membership()[1],
        )
        model = LinearModel(given.values, self.method, self.brightness, weights, classes, self.seed)
        shade = is_shade(given.values)
        if shade.any() and self.method in ("nnls", "ucls"):
            progress.warn(
                tr(
                    'Endmember "{name}" is almost zero, so its fraction means nothing unless '
                    "fractions sum to one; use METHOD=fcls.",
                    name=given.names[shade.argmax()],
                )
            )
        twins = (angles(given.values, given.values) < SAME_ANGLE) & (classes[:, None] < classes)
        for first, second in np.argwhere(twins)[:1]:
            progress.warn(
                tr(
                    '"{first}" and "{second}" have the same shape, so their fractions are '
                    "uncertain; keep one, or give them one class.",
                    first=given.names[first],
                    second=given.names[second],
                )
            )
        warn_of_dark(given.values, self.brightness, progress)
        return model, Findings()


def warn_of_dark(endmembers: Array, brightness: str, progress: Progress) -> None:
    size = lengths(endmembers)
    if brightness == "scale" and size.min() < DARK * size.max():
        progress.warn(
            tr(
                "Endmember {number} is very dark, so BRIGHTNESS=scale may find it almost "
                "everywhere; check its map, or use keep or normalize.",
                number=size.argmin() + 1,
            )
        )
