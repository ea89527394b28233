"""Whether a dark pixel holds a dark material or lies in shade.

Its own spectrum may tell. If not, it is shade as far as the scene's light commonly falls, and the
dark material beyond that. No neighbour has a say, so a tile gets the fractions of its whole image.
"""

from __future__ import annotations

import numpy as np

from ...values.arrays import Array
from ..numerics.linalg import lengths

DARK = 0.45  # Of the upper quartile of the endmembers' lengths: as dark as ground in shade.
# Each test turns from no to yes between two values, so that maps change gradually.
SIGNIFICANT = 3.0, 6.0  # The gain of the fit, in variances of the misfit.
LONG_TAILS = 8.0  # How many times more gain it takes where the misfit is variety, not noise.
DOMINANT = 0.4, 0.6  # The share of the pixel's signal.
UNUSUAL = 0.0, 0.1  # How far the light would be below the scene's dimmest.


def are_dark(endmembers: Array) -> Array:
    size = lengths(endmembers)[:, 0]
    return size < DARK * np.percentile(size, 75)


def admitted(gain: Array, signal: Array, dimming: Array, tails: float) -> Array:
    """How far each pixel may hold the dark endmembers, from 0 to 1.

    `gain` is what they add to the fit, `signal` their share of the spectrum, and `dimming` how far
    below the scene's dimmest the light would be without them.
    """
    shown = _ramp(gain / (1 + LONG_TAILS * tails), SIGNIFICANT)
    return np.maximum.reduce([shown, _ramp(signal, DOMINANT), _ramp(dimming, UNUSUAL)])


def _ramp(values: Array, ends: tuple[float, float]) -> Array:
    return np.clip((values - ends[0]) / (ends[1] - ends[0]), 0, 1)
