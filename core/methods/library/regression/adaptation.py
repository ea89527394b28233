"""How an image differs from mixtures of a library, measured without any truth."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.random import Generator

from ....progress import Progress
from ....text import tr
from ....values.arrays import Array
from ...numerics.activeset import ActiveSetSolver
from ...numerics.linalg import TINY, lengths, matmul, row_dots, second_moment, summing_to_one

# The share of the residual that all pixels have in common tells how foreign the library is.
FOREIGN = 0.03, 0.2
STRENGTH = 0.5  # How much of the residuals is added to mixtures.
RECALIBRATED = 0.4  # From this share, each band gets a gain.
RICH = 20  # Spectra, and bands. With fewer, a common residual means a missing material.
GAIN_ROUNDS, GAIN_PIXELS, GAIN_STEP = 12, 400, 1.5
KEPT_SHARE, DRAWS = 0.3, 20
NOISE_MARGIN, LEAST_NOISE = 1.5, 0.002  # The latter of the usual value.


@dataclass(frozen=True, eq=False)
class Mismatch:
    spectra: Array  # The library, with the image's calibration.
    usage: Array  # (spectra) How much of the image each explains.
    residuals: Array  # (pixels, bands) What pixels hold that a part of the library lacks.
    levels: Array  # (pixels, 1) Their lengths.
    noise: float  # White.
    foreign: float  # From 0, for spectra like the image's own, to 1.


def shares(pixels: Array, spectra: Array) -> Array:
    """Non-negative least squares, for any number of spectra."""
    gram = matmul(spectra, spectra.T)
    gram += (1e-9 * np.trace(gram) / len(gram) + TINY) * np.eye(len(gram))
    return ActiveSetSolver(gram, False, 0).solve(matmul(pixels, spectra.T))


def residuals(pixels: Array, spectra: Array) -> Array:
    return pixels - matmul(shares(pixels, spectra), spectra)


def measure_mismatch(
    pixels: Array, spectra: Array, members: Array, rng: Generator, progress: Progress
) -> Mismatch:
    pixels = pixels.astype(np.float64)
    left = pixels - matmul(weights := shares(pixels, spectra), spectra)
    common = np.sum(left.mean(axis=0) ** 2) / (row_dots(left, left).mean() + TINY)
    if common > RECALIBRATED and min(spectra.shape) > RICH:
        gains = _band_gains(pixels[rng.permutation(len(pixels))[:GAIN_PIXELS]], spectra, progress)
        low, high = np.percentile(gains, [5, 95])
        progress.info(
            tr(
                "The library is calibrated unlike the image; multiplied most of its bands by "
                "{low:.2f} to {high:.2f}.",
                low=low,
                high=high,
            )
        )
        spectra = spectra * gains
        left = pixels - matmul(weights := shares(pixels, spectra), spectra)
    white = np.sqrt(abs(np.median(np.linalg.eigvalsh(second_moment(left)))) / len(left))
    levels = lengths(pixels)
    lacking = np.empty(pixels.shape, np.float32)
    for draw in range(DRAWS):  # Against the whole library, nothing would be left within its span.
        progress.step(draw / DRAWS)
        groups = [rng.permutation(np.flatnonzero(members == own)) for own in np.unique(members)]
        kept = np.concatenate([rows[: max(round(KEPT_SHARE * len(rows)), 1)] for rows in groups])
        lacking[draw::DRAWS] = residuals(pixels[draw::DRAWS], spectra[kept])
    foreign = float(np.interp(common, FOREIGN, (0, 1)))
    return Mismatch(
        spectra,
        summing_to_one(weights).mean(axis=0),
        lacking * np.float32(STRENGTH),
        levels,
        max(NOISE_MARGIN * white, LEAST_NOISE * np.median(levels) / np.sqrt(pixels.shape[1])),
        foreign,
    )


def _band_gains(pixels: Array, spectra: Array, progress: Progress) -> Array:
    """A factor for each band, with which the spectra fit the pixels best."""
    gains = np.ones(spectra.shape[1])
    for _ in range(GAIN_ROUNDS):
        progress.step(0)
        fitted = pixels - residuals(pixels, spectra * gains)
        ratios = np.sum(pixels * fitted, axis=0) / (np.sum(fitted**2, axis=0) + TINY)
        gains = np.clip(gains * np.maximum(ratios, 0) ** GAIN_STEP, 0.25, 4)
    return gains
