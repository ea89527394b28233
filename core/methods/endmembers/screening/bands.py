"""Bands whose noise or artefacts rival the differences between materials.

A material shows in many bands, so the rest of the spectrum predicts its part in any one of them.
What it cannot predict is noise. A band's neighbours are no witnesses: they share its artefacts.
"""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ....values.arrays import Array
from ....values.patch import Patch
from ...numerics.linalg import TINY, matmul, project, row_dots, scattered, second_moment
from ...numerics.manybands import MANY_BANDS, BandMoment
from ...numerics.noise import BandRegression, is_measurable

RIVALRY = 0.1  # Of the amplitude of all differences in shape, at USUAL_BANDS or more.
USUAL_BANDS = 200
WIDEST_DIFFERENCE = 0.15  # Radians. One stark contrast must not excuse what hides all others.
STANDS_OUT = 4.0  # Times the median band's noise.
BANDS_PER_NEIGHBOUR = 50  # A cube of 200 bands ignores 4 neighbours on each side.
PIXELS_PER_WITNESS = 4
# Among few bands, a lone one such as the near infrared says much that no other does. That is noise
# only if it is grainy: on a scale where white noise has 1, and beside the image's own grain.
FEW_BANDS = 20
GRAINY = 0.45
GRAINIER = 2.0
RIDGE = 0.01  # Of the band power. Faint traces of an artefact in far bands must not excuse it.
LOUDEST = 10.0  # Times the median band's noise, to which a kept band is turned down.
LEAST_WEIGHT = 0.01
NOISE_PIXELS = 8192
BESIDE = 0.25  # Of RIVALRY: the flanks of a bad band go with it.


def noisy_bands(pixels: Array, sample: Patch) -> tuple[Array, Array]:
    """Which bands to leave out, as a mask, and the noise of each band.

    `pixels` are those of the `sample` that hold no bad value.
    """
    count, bands = pixels.shape
    noisy = np.zeros(bands, bool)
    if count < 6 * PIXELS_PER_WITNESS or bands < 4:
        return noisy, np.zeros(bands)
    moment = BandMoment(pixels)
    while True:
        good = np.flatnonzero(~noisy)
        flanks = (np.convolve(noisy, [1, 0, 1], "same") > 0) & (bands >= FEW_BANDS)
        witnesses = ~noisy & ~flanks
        noise = unpredicted(moment, np.flatnonzero(witnesses) if witnesses.any() else good, count)
        strongest = moment.largest_eigenvalue(good)
        others = max(moment.diagonal[good].sum() - strongest, 0)
        differences = min(others, WIDEST_DIFFERENCE**2 * strongest)
        rival = RIVALRY * np.sqrt(differences * max(USUAL_BANDS / bands, 1))
        stands_out = ~noisy & (noise > STANDS_OUT * np.median(noise[good]))
        found = stands_out & (noise > np.where(flanks, BESIDE, 1) * rival)
        if bands < FEW_BANDS and found.any():
            found &= _are_grainy(sample, moment.rows(np.arange(bands)))
        if not found.any() or 2 * np.sum(noisy | found) > bands:
            return noisy, noise
        noisy |= found


def muted(sample: Patch, screens: bool) -> tuple[Patch, Array | None]:
    """The sample with its noisiest bands turned down, and their weights if any is below 1.

    Noise that is too weak for a band to be left out still drowns the variety within a material.
    """
    if not screens or sample.pixels.shape[1] < FEW_BANDS:
        return sample, None
    some = scattered(sample.pixels, NOISE_PIXELS)
    if not is_measurable(*some.shape):
        return sample, None
    regression = BandRegression(second_moment(some), len(some))
    weights = LOUDEST * (np.median(regression.noise) + TINY) / (regression.noise + TINY)
    if weights.min() >= 1:
        return sample, None
    weights = np.clip(weights, LEAST_WEIGHT, 1)
    return replace(sample, pixels=sample.pixels * weights.astype(sample.pixels.dtype)), weights


def _are_grainy(sample: Patch, moment: Array) -> Array:
    """For each band, whether what the others cannot predict of it differs between neighbours."""
    right = sample.neighbours(4)[:, 2]
    paired = np.flatnonzero(right >= 0)
    if not paired.size:
        return np.zeros(len(moment), bool)

    def grain(values: Array) -> Array:
        steps = values[paired] - values[right[paired]]
        return np.mean(steps**2, axis=0) / (2 * values.var(axis=0) + TINY)

    precision = np.linalg.inv(moment + _ridge(moment))
    own = grain(project(sample.pixels, precision)[0])
    return own > max(GRAINY, GRAINIER * np.quantile(grain(sample.pixels), 0.25))


def _ridge(moment: Array) -> Array:
    return (RIDGE * np.median(np.diag(moment)) + TINY) * np.eye(len(moment))


def unpredicted(moment: BandMoment, good: Array, count: int) -> Array:
    """Each band's RMS residual after a regression on the `good` bands that are not near it."""
    bands = len(moment.diagonal)
    reach = bands // BANDS_PER_NEIGHBOUR
    most = min(count / PIXELS_PER_WITNESS, MANY_BANDS)
    witnesses = good[:: math.ceil(len(good) / most)]
    with_all = moment.rows(witnesses)
    among = with_all[:, witnesses]
    precision = np.linalg.inv(among + _ridge(among))
    weights = matmul(precision, with_all)
    squares = moment.diagonal - row_dots(weights.T, with_all.T)
    for band in range(bands):  # Add back what the near witnesses explained.
        near = slice(*np.searchsorted(witnesses, [band - reach, band + reach + 1]))
        own = weights[near, band]
        squares[band] += own @ np.linalg.solve(precision[near, near], own)
    return np.sqrt(np.maximum(squares, 0) * count / (count - len(witnesses)))
