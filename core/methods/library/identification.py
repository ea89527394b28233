"""The library spectra that an endmember resembles most, in shape, brightness and absorptions."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy.ndimage import gaussian_filter1d

from ...values.arrays import Array
from ..numerics.linalg import TINY, row_dots

LEAST_COVER = 0.8  # Of the bands that the best-covering library spectrum shares.
ERROR = 0.01  # Reflectance that calibration and the atmosphere leave uncertain.
BY_BRIGHTNESS = 4.0  # Degrees that e times the brightness counts for.
BY_FEATURES = 5.0
FEATURE_WIDTH = 60.0  # nm. What is narrower stands out from the continuum.
LEAST_BANDS = 30  # In which absorptions can be seen.


class Likeness(NamedTuple):
    """For each library spectrum. Distances are infinite where too few bands are shared."""

    angles: Array  # Degrees.
    brightness: Array  # The endmember's, over the library spectrum's.
    distances: Array  # All three together, on the scale of degrees.


def likeness(endmember: Array, library: Array, wavelengths: Array | None) -> Likeness:
    shared = np.isfinite(library) & np.isfinite(endmember)
    cover = shared.sum(axis=1)
    theirs, ours = np.where(shared, library, 0), np.where(shared, endmember, 0)
    their_size, our_size = (np.sqrt(row_dots(own, own)) + TINY for own in (theirs, ours))
    angles = np.arccos(np.clip(row_dots(theirs, ours) / their_size / our_size, -1, 1))

    # Near black, shape and brightness are mostly error, and so count for less.
    floor = ERROR * np.sqrt(cover)
    trust = np.sqrt(their_size * our_size) / (np.sqrt(their_size * our_size) + floor)
    levels = BY_BRIGHTNESS * np.log((our_size + floor) / (their_size + floor + TINY) + TINY)
    gaps = theirs / (their_size + floor)[:, None] - ours / (our_size + floor)[:, None]
    features = BY_FEATURES * np.degrees(_narrow_part(gaps, shared, wavelengths))
    distances = np.sqrt((trust * np.degrees(angles)) ** 2 + levels**2 + features**2)
    enough = cover >= max(LEAST_COVER * cover.max(), 2)
    return Likeness(np.degrees(angles), our_size / their_size, np.where(enough, distances, np.inf))


def _narrow_part(gaps: Array, shared: Array, wavelengths: Array | None) -> Array:
    """The length of what differs on the scale of absorptions: not the continuum, nor the noise."""
    if gaps.shape[1] < LEAST_BANDS:
        return np.zeros(len(gaps))
    step = 10.0 if wavelengths is None else float(np.median(np.abs(np.diff(wavelengths))))

    def smoothed(width: float) -> Array:
        sums, weights = (gaussian_filter1d(own, width / step) for own in (gaps, shared * 1.0))
        return sums / (weights + TINY)

    narrow = np.where(shared, smoothed(FEATURE_WIDTH / 8) - smoothed(FEATURE_WIDTH), 0)
    return np.sqrt(row_dots(narrow, narrow))
