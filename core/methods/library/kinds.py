"""A plain guess at what a spectrum is. `scripts/fit-kinds` makes the weights."""

from __future__ import annotations

import numpy as np

from ...settings.methods import COVER_CLASSES
from ...values.arrays import Array
from ...values.legend import UNSURE, Legend
from ...values.names import is_numbered
from ...values.spectra import Spectra
from .kindweights import WEIGHTS

# In nm: blue, green, red, near infrared, and then around the absorptions of leaves and minerals.
WINDOWS = (
    *((445, 510), (535, 585), (635, 680), (790, 885), (1000, 1090), (1200, 1290)),
    *((1560, 1680), (1710, 1750), (2000, 2050), (2080, 2125), (2180, 2230), (2290, 2350)),
)
# The windows of each classifier, richest first, and the probability from which it is sure.
SENSORS = {
    "spectrometer": (list(range(12)), 0.6),
    "landsat": ([0, 1, 2, 3, 6, 10], 0.7),
    "visible": ([0, 1, 2, 3], 0.8),
}
LEARNT = ("built", "dry", "green", "soil")
DARKEST = 0.005


def guess_kinds(spectra: Spectra) -> tuple[str, ...]:
    """Empty for a spectrum that lacks wavelengths from blue to the near infrared."""
    return tuple(map(_kind, window_means(spectra)))


def legend_of(spectra: Spectra, names: tuple[str, ...]) -> Legend:
    """For maps of these names, which are those of the spectra or of their classes."""
    means, classes = window_means(spectra), np.array(spectra.classes)
    members = (means[(classes == name) | (np.array(spectra.names) == name)] for name in names)
    # Found materials that were merged keep the guess of the first, which is the largest.
    telling = (own[:1] if is_numbered(name) else own for name, own in zip(names, members))
    guesses = [_kind(own.mean(axis=0)) if len(own) else "" for own in telling]
    kinds = (name if name in COVER_CLASSES else guess for name, guess in zip(names, guesses))
    return Legend(names, tuple(kinds), spectra.chosen_colours(names))


def window_means(spectra: Spectra) -> Array:
    """(spectra, windows), with NaN where a spectrum has no band."""
    wavelengths = np.zeros(1) if spectra.wavelengths is None else spectra.wavelengths
    means = np.full((len(spectra), len(WINDOWS)), np.nan)
    for column, (low, high) in zip(means.T, WINDOWS):
        values = spectra.values[:, np.flatnonzero((wavelengths >= low) & (wavelengths <= high))]
        counts = np.isfinite(values).sum(axis=1)
        np.divide(np.nansum(values, axis=1), counts, out=column, where=counts > 0)
    return means


def features(means: Array) -> Array:
    """The log of the brightness, the shape of the logs, and the squares of both."""
    logs = np.log(np.maximum(means, DARKEST))
    level = logs.mean(axis=-1, keepdims=True)
    plain = np.concatenate([level, np.clip(logs - level, -2, 2)], axis=-1)
    return np.concatenate([plain, plain**2], axis=-1)


def _kind(means: Array) -> str:
    usable = (name for name, (own, _) in SENSORS.items() if np.isfinite(means[own]).all())
    sensor = next(usable, None)
    if sensor is None:
        return ""
    if plain := _unmistakable(means):
        return plain
    (windows, sure), weights = SENSORS[sensor], np.array(WEIGHTS[sensor])
    scores = weights @ np.append(features(means[windows]), 1)
    odds = np.exp(scores - scores.max())
    return LEARNT[odds.argmax()] if odds.max() > sure * odds.sum() else UNSURE


def _unmistakable(means: Array) -> str:
    """Water, snow and cloud, of which libraries hold too few to learn from."""
    (blue, green, red, near), short, far = means[:4], means[6], means[10]
    if green > 0.3 and near > 0.2 and short < green / 5:
        return "snow"
    if near < 0.03 and not short > 0.035:
        return "water"
    if near < 0.1 and near < 0.75 * max(blue, green, red) and not short > min(near, 0.05) * 1.2:
        return "water"
    if near < min(0.1, green) and short < near / 2:  # Turbid water. Dark ground rises to there.
        return "water"
    is_white = blue > 0.45 and 0.95 * blue < near < 1.12 * blue and abs(red - green) < 0.03
    is_cloud = is_white and 0.35 * near < short < 0.8 * near and 0.5 * short < far < 0.85 * short
    return "cloud" if is_cloud else ""
