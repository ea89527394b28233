"""The built-in figures, and spectra drawn from them. `scripts/fit-cover` makes the figures.

A class is a mixture of Gaussians over a few coordinates of log(reflectance + `FLOOR`). So are field
plots, over the logs of six Landsat bands and their shares of green and dry plants.
"""

from __future__ import annotations

import json
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import numpy as np
from numpy.random import Generator

from ...values.arrays import Array
from ..library.regression.predicting import on_simplex
from ..library.resampling import resample
from ..numerics.linalg import matmul

FIGURES = Path(__file__).with_name("figures.json")
FLOOR = 0.01  # Reflectance. It keeps the noise of dark bands out of the logs.
FARTHEST = 2.5  # Standard deviations. Beyond them, a Gaussian gives spectra that nothing has.
PLOT_CLASSES = ("green", "dry", "soil")


@dataclass(frozen=True, eq=False)
class Gaussians:
    weights: Array  # (components)
    means: Array  # (components, dimensions)
    factors: Array  # (components, rank, dimensions) Their squares are the covariances.

    @classmethod
    def of(cls, figures: dict[str, list[float]]) -> Gaussians:
        return cls(*(np.array(figures[name]) for name in ("weights", "means", "factors")))

    def draw(self, count: int, rng: Generator) -> Array:
        chosen = rng.choice(len(self.weights), count, p=self.weights / self.weights.sum())
        steps = rng.standard_normal((count, self.factors.shape[1])).clip(-FARTHEST, FARTHEST)
        return self.means[chosen] + np.einsum("nr,nrd->nd", steps, self.factors[chosen])


@dataclass(frozen=True, eq=False)
class CoverStatistics:
    wavelengths: Array  # nm.
    basis: Array  # (dimensions, wavelengths)
    classes: dict[str, Gaussians]
    plots: Gaussians
    plot_centres: Array  # Of the plots' bands, in nm.
    plot_widths: Array

    def spectra(self, name: str, count: int, rng: Generator) -> Array:
        logs = matmul(self.classes[name].draw(count, rng), self.basis)
        return np.maximum(np.exp(logs) - FLOOR, 0)

    def field_plots(self, count: int, rng: Generator) -> tuple[Array, Array]:
        """Spectra, and their fractions of `PLOT_CLASSES`.

        A plot has only a few bands. A mixture with its fractions gives the shape between them.
        """
        logs, plants = np.split(self.plots.draw(count, rng), [len(self.plot_centres)], axis=1)
        fractions = on_simplex(np.column_stack([plants, 1 - plants.sum(axis=1)]))
        parts = [self.spectra(name, count, rng) for name in PLOT_CLASSES]
        mixtures = np.einsum("nk,knb->nb", fractions, parts) + FLOOR
        responses = self.responses(self.plot_centres, self.plot_widths)
        corrections = logs - np.log(matmul(mixtures, responses))
        steps = np.eye(len(self.plot_centres))
        between = np.array([np.interp(self.wavelengths, self.plot_centres, own) for own in steps])
        return mixtures * np.exp(matmul(corrections, between)) - FLOOR, fractions

    def responses(self, centres: Array, widths: Array | None) -> Array:
        """Weights (own wavelengths, bands), with NaN for a band that the figures do not cover."""
        return resample(np.eye(len(self.wavelengths)), self.wavelengths, centres, widths)


@cache
def built_in() -> CoverStatistics:
    figures = json.loads(FIGURES.read_text("utf-8"))
    return CoverStatistics(
        np.array(figures["wavelengths"]),
        np.array(figures["basis"]),
        {name: Gaussians.of(own) for name, own in figures["classes"].items()},
        Gaussians.of(figures["plots"]),
        np.array(figures["plot_centres"]),
        np.array(figures["plot_widths"]),
    )
