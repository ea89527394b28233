"""Intimate mixtures, which are linear in single-scattering albedo and not in reflectance.

Hapke, "Bidirectional Reflectance Spectroscopy: 1. Theory" (1981), for isotropic scatterers and
without the opposition effect. With γ = √(1 - w), and μ₀ and μ the cosines of incidence and
emergence, the reflectance factor is w·H(μ₀)·H(μ) / 4(μ₀ + μ), where H(x) = (1 + 2x) / (1 + 2γx).
"""

from __future__ import annotations

import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...errors import HyperUnmixError
from ...progress import Progress
from ...settings.methods import HapkeSettings
from ...text import tr
from ...values import stored
from ...values.arrays import Array
from ...values.patch import Patch
from ...values.spectra import Spectra
from ..base import Findings, Maps, Method, Model, check_count, in_chunks, required
from ..numerics.linalg import project, row_dots, summing_to_one
from .leastsquares import LeastSquares

LOWEST, TOO_MANY = -0.05, 0.02  # Reflectance; the share of values that may be impossible.


class Geometry(NamedTuple):
    incoming: float  # μ₀.
    outgoing: float  # μ.

    @classmethod
    def of(cls, incidence: float, emergence: float) -> Geometry:
        return cls(*np.cos(np.radians([incidence, emergence])).tolist())

    @property
    def brightest(self) -> float:
        """The reflectance of grains that absorb nothing."""
        return (1 + 2 * self.incoming) * (1 + 2 * self.outgoing) / (4 * sum(self))

    def reflectance(self, albedo: Array) -> Array:
        albedo = np.clip(albedo, 0, 1)
        twice = 2 * np.sqrt(1 - albedo)
        return self.brightest * albedo / ((1 + twice * self.incoming) * (1 + twice * self.outgoing))

    def albedo(self, reflectance: Array) -> Array:
        """The inverse, from a quadratic in γ."""
        share = np.clip(reflectance / self.brightest, 0, 1)
        linear, square = sum(self) * share, 1 + 4 * self.incoming * self.outgoing * share
        return 1 - ((np.sqrt(linear**2 + square * (1 - share)) - linear) / square) ** 2


@dataclass(eq=False)
class HapkeModel(Model):
    STORED_AS = "hapke"

    endmembers: Array = stored.array("materials", "bands")
    geometry: Geometry = stored.numbers(Geometry)
    weights: Array = stored.array("materials")

    def __post_init__(self) -> None:
        self.solver = LeastSquares(self.geometry.albedo(self.endmembers), "fcls", "scale")

    def apply(self, patch: Patch, wanted: Collection[str], progress: Progress) -> Maps:
        return in_chunks(self._solve, patch.pixels, 256, progress)

    def reconstruct(self, pixels: Array, abundances: Array) -> Array:
        sections = summing_to_one(abundances / self.weights)
        return self.geometry.reflectance(
            self.solver.reconstruct(self.geometry.albedo(pixels), sections)
        )

    def _solve(self, pixels: Array) -> Maps:
        dots, energy = project(self.geometry.albedo(pixels), self.solver.endmembers)
        sections = self.solver.solve(dots, energy)
        albedo = project(self.solver.weights(sections, dots), self.solver.endmembers.T)[0]
        left = pixels - self.geometry.reflectance(albedo.astype(pixels.dtype))
        rmse = np.sqrt(row_dots(left, left) / pixels.shape[1])
        return {"abundances": summing_to_one(sections * self.weights), "rmse": rmse}


@dataclass(frozen=True)
class Hapke(HapkeSettings, Method):
    """Fractions of known materials in powders and soils."""

    needs_endmembers = needs_reflectance = True

    def sample_size(self, given: Spectra | None) -> int:
        return 0

    def model(self, given: Spectra) -> HapkeModel:
        return HapkeModel(
            given.values, Geometry.of(self.incidence, self.emergence), self._weights(given)
        )

    def fit(
        self, sample: Patch, given: Spectra | None, progress: Progress
    ) -> tuple[Model, Findings]:
        given = required(given)
        check_count(*given.values.shape)
        highest = Geometry.of(self.incidence, self.emergence).brightest
        for values in (sample.pixels, given.values):
            if np.mean((values < LOWEST) | (values > highest)) > TOO_MANY:
                raise HyperUnmixError(
                    tr(
                        "The Hapke model needs true reflectance from 0 to {highest:.2f}, but the "
                        "image or the spectra reach from {low:.3g} to {high:.3g}; check SCALE, "
                        "and give no radiance.",
                        highest=highest,
                        low=values.min(),
                        high=values.max(),
                    )
                )
        peaks, sizes = given.values.max(axis=1), np.linalg.norm(given.values, axis=1)
        if len(given) > 1 and any(np.abs(own - 1).max() < 5e-3 for own in (peaks, sizes)):
            raise HyperUnmixError(
                tr(
                    "The spectra are normalised or have their continuum removed, but the Hapke "
                    "model needs true reflectance; give the spectra as measured."
                )
            )
        if len(self.weights):
            progress.info(
                tr("Fractions are weighted: with density × grain size, they are shares of mass.")
            )
        else:
            progress.info(
                tr("Fractions are shares of the grains' cross-section; for mass, set WEIGHTS.")
            )
        return self.model(given), Findings()

    def _weights(self, given: Spectra) -> Array:
        parts: Sequence[object] = self.weights
        if isinstance(parts, str):
            separator = r"[;\s]+" if ";" in parts else r"[,\s]+"
            parts = [part.replace(",", ".") for part in re.split(separator, parts) if part]
        classes, members = given.membership()
        try:
            weights = np.array(parts if len(parts) else [1] * len(classes), float)
        except ValueError:
            weights = np.empty(0)
        if weights.shape != (len(classes),) or not np.all((weights > 0) & np.isfinite(weights)):
            raise HyperUnmixError(
                tr(
                    "WEIGHTS needs one positive number for each of: {names}.",
                    names=", ".join(classes),
                )
            )
        return weights[members]
