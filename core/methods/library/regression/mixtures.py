"""Synthetic pixels with known fractions: a few spectra, unevenly lit, with an image's faults."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from numpy.random import Generator
from scipy.sparse import csr_matrix

from ....values.arrays import Array
from ....values.patch import Patch
from ...numerics.linalg import lengths, unit
from .adaptation import Mismatch

COMPLEXITY = 0.3, 0.6, 0.1  # The chances of 1, 2 and 3 spectra in a pixel.
LIGHT = 0.6, 0.95, 1.3  # A triangular distribution, for slopes and canopies.
OWN_LIGHT = 0.1  # The spread of each spectrum's own brightness.
DARK = 0.35  # Of the usual length. Such a class may be any amount darker, as water is.
# Some pixels lie in cast shadow, or it would pass for a dark class. They get part of the sun, and
# up to this much skylight at 400 nm, which falls off by Rayleigh's law.
SHADED = 0.2
SUN = 0.08, 0.6
SKY = 0.25
# The image's own pixels that are darker than any such shadow can only be of a dark class.
BLACK = 0.03  # Their share of the examples.
# Some pixels are led by any class, with a little of others. That keeps a rare class known.
DOMINATED = 0.1
MOST_ADMIXED = 0.3
FOLLOWS_USAGE = 0.6  # How far spectra are drawn as often as the image uses them.
MOST_RESIDUAL_GAIN = 3.0  # By which a dark pixel's residual may grow on a bright example.


def dark_classes(spectra: Array, members: Array) -> Array:
    size = lengths(spectra)[:, 0]
    levels = np.array([np.median(size[members == own]) for own in range(members.max() + 1)])
    return levels < DARK * np.median(levels[levels >= np.median(levels)])


class Mixer:
    """`labels` (spectra, classes) are the fractions in each spectrum; `members` is its class."""

    def __init__(
        self, mismatch: Mismatch, labels: Array, members: Array, image: Patch, adapts: bool
    ) -> None:
        self.mismatch, self.labels, self.members = mismatch, labels, members
        self.spectra, self.sizes = mismatch.spectra.astype(np.float32), np.bincount(members)
        self.dark = dark_classes(self.spectra, members)[members]
        usage, weight = self._within_class(mismatch.usage + 1e-9), FOLLOWS_USAGE * adapts
        self.chances = (1 - weight) / self.sizes[members] + weight * usage
        self.sky = 0 if image.wavelengths is None else SKY * (image.wavelengths / 400) ** -4.0
        darkest_shadow = SUN[0] * np.median(lengths(self.spectra[~self.dark]))
        is_black = (lengths(image.pixels)[:, 0] < darkest_shadow) & (adapts and self.dark.any())
        self.black = image.pixels[is_black]

    def draw(
        self, count: int, presence: Array, allowed: Array, rng: Generator
    ) -> tuple[Array, Array]:
        """Pixels and fractions, from the `allowed` spectra and classes as often as `presence`."""
        chances = self._within_class(self.chances * allowed)
        expected = chances * presence[self.members]
        rows, weights = mixture_weights(count, COMPLEXITY, expected, chances, rng)

        light = rng.triangular(*LIGHT, (count, 1)) * rng.lognormal(0, OWN_LIGHT, rows.shape)
        light = np.where(self.dark[rows], LIGHT[-1] * rng.random(rows.shape), light)
        pixels = self._sums(weights * light, rows) @ self.spectra
        is_land = ~np.any(self.dark[rows] & (weights > 0), axis=1)
        shaded = np.flatnonzero(is_land & (rng.random(count) < SHADED))
        shape = len(shaded), 1
        pixels[shaded] *= rng.uniform(*SUN, shape) + rng.random(shape) * self.sky
        examples = self._spoiled(pixels, rng), self._sums(weights, rows) @ self.labels
        return self._with_black(*examples, rng) if len(self.black) else examples

    def _with_black(self, pixels: Array, fractions: Array, rng: Generator) -> tuple[Array, Array]:
        rows = np.flatnonzero(rng.random(len(pixels)) < BLACK)
        pixels[rows] = rng.choice(self.black, len(rows))
        nearest = np.argmax(pixels[rows] @ unit(self.spectra[self.dark]).T, axis=1)
        fractions[rows] = self.labels[self.dark][nearest]
        return pixels, fractions

    def _within_class(self, amounts: Array) -> Array:
        return amounts / np.bincount(self.members, amounts)[self.members]

    def _sums(self, amounts: Array, rows: Array) -> csr_matrix:
        starts = np.arange(len(rows) + 1) * rows.shape[1]
        entries = amounts.astype(np.float32).ravel(), rows.ravel(), starts
        return csr_matrix(entries, (len(rows), len(self.spectra)))

    def _spoiled(self, pixels: Array, rng: Generator) -> Array:
        mismatch, size = self.mismatch, lengths(pixels)
        rows = rng.integers(len(mismatch.levels), size=len(pixels))
        gains = np.minimum(size / mismatch.levels[rows], MOST_RESIDUAL_GAIN)
        pixels += mismatch.residuals[rows] * (rng.choice([-1, 1], size.shape) * gains).astype("f4")
        pixels += np.float32(mismatch.noise) * rng.standard_normal(pixels.shape, np.float32)
        return pixels


def mixture_weights(
    count: int, complexity: Sequence[float], expected: Array, possible: Array, rng: Generator
) -> tuple[Array, Array]:
    """Members and their fractions, both (count, most members), by the chances `expected`.

    `complexity` has the chances of 1, 2, ... members. Some pixels are led by one of `possible`.
    """
    slots = len(complexity)
    members = _drawn(expected, (count, slots), rng)
    weights = rng.exponential(size=members.shape)
    weights *= np.arange(slots) <= _drawn(np.array(complexity), (count, 1), rng)
    weights /= weights.sum(axis=1, keepdims=True)
    led = np.flatnonzero(rng.random(count) < DOMINATED)
    members[led, -1] = _drawn(possible, (len(led),), rng)
    weights[led] *= MOST_ADMIXED * rng.random((len(led), 1)) ** 2
    weights[led, -1] = 1 - weights[led, :-1].sum(axis=1)
    return members, weights


def _drawn(chances: Array, shape: tuple[int, ...], rng: Generator) -> Array:
    return rng.choice(len(chances), shape, p=chances / chances.sum())
