"""Synthetic pixels of known cover on an image's bands, as the sun and the air might leave them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.random import Generator

from ...values.arrays import Array
from ..library.regression.learning import Examples
from ..library.regression.mixtures import mixture_weights
from ..numerics.linalg import matmul
from .bands import responses_at
from .statistics import PLOT_CLASSES, built_in

SPECTRA_PER_CLASS = 1000
COMPLEXITY = 0.3, 0.5, 0.2  # The chances of 1, 2 and 3 spectra in a pixel.
LIGHT = 0.6, 0.95, 1.3  # A triangular distribution, for slopes and canopies.
OWN_LIGHT = 0.15  # The spread of each spectrum's own brightness.
GREEN_LIGHT = 1.15  # Most of the measured canopies are shrubs, and darker than lawns and crops.
WATER_LIGHT = 0.1, 1.3  # A correction for the atmosphere may leave almost nothing of it.
# Some pixels lie in cast shadow, or it would pass for water. They get part of the sun, and up to
# this much skylight at 400 nm, which falls off by Rayleigh's law, or more slowly in haze.
SHADED = 0.12
SUN = 0.03, 0.4
SKY = 0.05, 0.25
SKY_EXPONENT = 1.6, 4
GLARE = 0.2  # The light that sunlit snow throws into the shadows on it.
# How an image may be calibrated unlike the libraries, as standard deviations: a smooth gain, haze
# that was left in or taken out at 400 nm, each band's gain, and noise.
TILT = 0.08
TILT_WAVES = 4
HAZE = 0.005
BAND_GAIN = 0.01
NOISE = 0.002


@dataclass(frozen=True, eq=False)
class Landscape:
    """What is expected of a scene."""

    spectra: Array  # (classes, spectra of each, bands)
    presence: Array  # (classes) How often each is drawn.
    plot_share: float  # Of the examples, drawn as field plots are and not as mixtures.


class ExampleMaker:
    def __init__(self, classes: Sequence[str], wavelengths: Array, rng: Generator) -> None:
        self.classes = np.array(classes)
        self.wavelengths = wavelengths
        self.rng = rng
        self.responses = responses_at(wavelengths)

    def library(self) -> Array:
        """As `Landscape.spectra`."""
        drawn = [built_in().spectra(name, SPECTRA_PER_CLASS, self.rng) for name in self.classes]
        return np.array([matmul(spectra, self.responses) for spectra in drawn], np.float32)

    def draw(self, count: int, landscape: Landscape) -> tuple[Examples, Array]:
        """The examples in random order, and which of them are plots."""
        plot_count = int(count * landscape.plot_share)
        parts = [self._mixtures(count - plot_count, landscape)]
        if plot_count:
            parts.append(self._plots(plot_count))
        pixels, fractions = map(np.vstack, zip(*parts))
        pixels += np.float32(NOISE) * self.rng.standard_normal(pixels.shape, np.float32)
        order = self.rng.permutation(count)
        return Examples(pixels, fractions).take(order), order >= count - plot_count

    def _mixtures(self, count: int, landscape: Landscape) -> Examples:
        rng = self.rng
        possible = np.sign(landscape.presence)
        members, weights = mixture_weights(count, COMPLEXITY, landscape.presence, possible, rng)
        light = rng.triangular(*LIGHT, (count, 1)) * rng.lognormal(0, OWN_LIGHT, members.shape)
        light *= np.where(self.classes == "green", GREEN_LIGHT, 1)[members]
        is_water = (self.classes == "water")[members]
        light[is_water] = rng.uniform(*WATER_LIGHT, is_water.sum())
        spectra = landscape.spectra[members, rng.integers(SPECTRA_PER_CLASS, size=members.shape)]
        pixels = np.einsum("nk,nkb->nb", (weights * light).astype(np.float32), spectra)
        fractions = np.einsum("nk,nkc->nc", weights, np.eye(len(self.classes))[members])
        is_land = fractions[:, self.classes == "water"].sum(axis=1) == 0
        shaded = np.flatnonzero(is_land & (rng.random(count) < SHADED))
        snow = fractions[shaded][:, self.classes == "snow"].sum(axis=1, keepdims=True)
        pixels[shaded] *= self._shadows(len(shaded)) + GLARE * snow
        return Examples(self._miscalibrated(pixels), fractions)

    def _shadows(self, count: int) -> Array:
        lowest, highest = np.transpose([SUN, SKY, SKY_EXPONENT])
        sun, sky, exponent = np.hsplit(self.rng.uniform(lowest, highest, (count, 3)), 3)
        return sun + sky * (self.wavelengths / 400) ** -exponent

    def _miscalibrated(self, pixels: Array) -> Array:
        known = built_in().wavelengths
        places = np.log(self.wavelengths / known[0]) / np.log(known[-1] / known[0])
        orders = np.arange(1, TILT_WAVES + 1)[:, None]
        waves = np.cos(np.pi * orders * places) / orders
        tilts = matmul(self.rng.normal(0, TILT, (len(pixels), TILT_WAVES)), waves)
        pixels *= np.exp(tilts, dtype=np.float32)
        pixels += self.rng.normal(0, HAZE, (len(pixels), 1)) * (self.wavelengths / 400) ** -2.0
        return pixels * (1 + np.float32(BAND_GAIN) * self.rng.standard_normal(pixels.shape, "f4"))

    def _plots(self, count: int) -> Examples:
        spectra, fractions = built_in().field_plots(count, self.rng)
        as_classes = np.equal.outer(np.array(PLOT_CLASSES, object), self.classes.astype(object))
        return Examples(matmul(spectra, self.responses).astype(np.float32), fractions @ as_classes)
