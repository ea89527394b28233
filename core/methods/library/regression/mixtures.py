"""Synthetic pixels with known fractions: a few spectra, unevenly lit, with an image's faults."""

from __future__ import annotations

import numpy as np
from numpy.random import Generator
from scipy.sparse import csr_matrix

from ....values.arrays import Array
from ...numerics.linalg import lengths
from .adaptation import Mismatch

COMPLEXITY = 0.3, 0.6, 0.1  # The chances of 1, 2 and 3 spectra in a pixel.
LIGHT, OWN_LIGHT = (0.6, 0.95, 1.3), 0.1  # A triangular distribution; a spread for each spectrum.
DARK = 0.35  # Of the usual length. Such a class may be any amount darker, as water is.
DARKER = 1.5  # An exponent that makes near-black common.
TINT = 0.1  # Of the difference between two members of the class.
DOMINATED, MOST_ADMIXED = 0.2, 0.3  # Keeps every class known, however rare it seems.
FOLLOWS_USAGE = 0.6


def dark_classes(spectra: Array, members: Array) -> Array:
    size = lengths(spectra)[:, 0]
    levels = np.array([np.median(size[members == own]) for own in range(members.max() + 1)])
    return levels < DARK * np.median(levels[levels >= np.median(levels)])


class Mixer:
    """`labels` (spectra, classes) are the fractions in each spectrum; `members` is its class."""

    def __init__(self, mismatch: Mismatch, labels: Array, members: Array, follows: bool) -> None:
        self.mismatch, self.labels, self.members = mismatch, labels, members
        self.spectra, self.sizes = mismatch.spectra.astype(np.float32), np.bincount(members)
        self.dark = dark_classes(self.spectra, members)[members]
        usage, weight = self._within_class(mismatch.usage + 1e-9), FOLLOWS_USAGE * follows
        self.chances = (1 - weight) / self.sizes[members] + weight * usage

    def draw(
        self, count: int, presence: Array, allowed: Array, rng: Generator
    ) -> tuple[Array, Array]:
        """Pixels and fractions, from the `allowed` spectra and classes as often as `presence`."""
        chances, slots = self._within_class(self.chances * allowed), len(COMPLEXITY)
        rows = _drawn(chances * presence[self.members], (count, slots), rng)
        weights = rng.exponential(size=rows.shape)
        weights *= np.arange(slots) <= _drawn(np.array(COMPLEXITY), (count, 1), rng)
        weights /= weights.sum(axis=1, keepdims=True)
        led = np.flatnonzero(rng.random(count) < DOMINATED)
        rows[led, -1] = _drawn(chances, (len(led),), rng)
        weights[led] *= MOST_ADMIXED * rng.random((len(led), 1)) ** 2
        weights[led, -1] = 1 - weights[led, :-1].sum(axis=1)

        light = rng.triangular(*LIGHT, (count, 1)) * rng.lognormal(0, OWN_LIGHT, rows.shape)
        lit = weights * np.where(
            self.dark[rows], LIGHT[-1] * rng.random(rows.shape) ** DARKER, light
        )
        size, tint = lengths(self.spectra)[:, 0], rng.normal(0, TINT, rows.shape) * lit
        first, second = (self._classmates(rows, allowed, rng) for _ in range(2))
        amounts = [lit, tint * size[rows] / size[first], -tint * size[rows] / size[second]]
        pixels = self._sums(np.hstack(amounts), np.hstack([rows, first, second])) @ self.spectra
        return self._spoiled(pixels, rng), self._sums(weights, rows) @ self.labels

    def _within_class(self, amounts: Array) -> Array:
        return amounts / np.bincount(self.members, amounts)[self.members]

    def _classmates(self, rows: Array, allowed: Array, rng: Generator) -> Array:
        order = np.flatnonzero(allowed)[np.argsort(self.members[allowed], kind="stable")]
        sizes, own = np.bincount(self.members[allowed]), self.members[rows]
        return order[(np.cumsum(sizes) - sizes)[own] + rng.integers(sizes[own])]

    def _sums(self, amounts: Array, rows: Array) -> csr_matrix:
        starts = np.arange(len(rows) + 1) * rows.shape[1]
        entries = amounts.astype(np.float32).ravel(), rows.ravel(), starts
        return csr_matrix(entries, (len(rows), len(self.spectra)))

    def _spoiled(self, pixels: Array, rng: Generator) -> Array:
        mismatch, size = self.mismatch, lengths(pixels)
        rows = rng.integers(len(mismatch.levels), size=len(pixels))
        gains = rng.choice([-1, 1], size.shape) * np.minimum(size / mismatch.levels[rows], 3)
        pixels += mismatch.residuals[rows] * gains.astype(np.float32)
        pixels += size * mismatch.offset.astype(np.float32)
        pixels += np.float32(mismatch.noise) * rng.standard_normal(pixels.shape, np.float32)
        return pixels


def _drawn(chances: Array, shape: tuple[int, ...], rng: Generator) -> Array:
    return rng.choice(len(chances), shape, p=chances / chances.sum())
