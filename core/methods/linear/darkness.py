"""Whether a dark pixel holds a dark material or lies in shade.

Its own spectrum may tell. If not, the dark material is admitted beside pixels that surely hold it,
and along narrow dark lines, because black water differs from shade only by its place.
"""

from __future__ import annotations

import numpy as np

from ...values.arrays import Array
from ..base import Maps
from ..numerics.linalg import lengths

DARK = 0.45  # Of the upper quartile of the endmembers' lengths.
HALO = 3  # Two pixels to the banks of a stream, and one more to its neighbours.

# Each test turns from no to yes between two values, so that maps change gradually.
SIGNIFICANT = 3.0, 6.0  # Gain in variances. Variety has longer tails than noise, and needs more.
LONG_TAILS = 8.0
DOMINANT = 0.4, 0.6  # Share of the signal.
CONTRADICTED = 0.5, 2.0  # Cost in variances.
NARROW = 0.3, 0.45  # How much darker than both its banks a pixel is.
SPREADING = 0.3, 0.6  # Share of the area.
BRIGHTEST_BANK = 1.1


def are_dark(endmembers: Array) -> Array:
    size = lengths(endmembers)[:, 0]
    return size < DARK * np.percentile(size, 75)


def own_evidence(gain: Array, cost: Array, signal: Array, tails: float) -> tuple[Array, Array]:
    """How far a spectrum shows the dark endmembers, and how far it allows them, from 0 to 1.

    `gain` is what they add to the fit, `cost` what the fit loses if they stand in for all shade,
    and `signal` their share of the spectrum.
    """
    shown = _ramp(gain / (1 + LONG_TAILS * tails), SIGNIFICANT)
    return np.maximum(shown, _ramp(signal, DOMINANT)), 1 - _ramp(cost, CONTRADICTED)


def admitted(found: Maps, valid: Array) -> Array:
    """How far each pixel of a patch may hold the dark endmembers, from 0 to 1."""
    if len(valid) == 1:  # A list of spectra.
        return found["sure"]
    light = _Plane(np.minimum(found["light"], BRIGHTEST_BANK), valid)
    banks = np.maximum.reduce(
        [
            np.minimum(
                *(
                    np.maximum(light.at(s * row, s * column), light.at(2 * s * row, 2 * s * column))
                    for s in (1, -1)
                )
            )
            for row, column in ((0, 1), (1, 0), (1, 1), (1, -1))
        ]
    )[valid]
    narrow = _ramp(1 - found["light"] / np.maximum(banks, 1e-6), NARROW) * (banks > 0)
    own = np.maximum(found["sure"], narrow * found["possible"])
    sources = _Plane(own * _ramp(found["cover"], SPREADING), valid)
    near = np.maximum.reduce(
        [sources.at(row, column) for row in (-1, 0, 1) for column in (-1, 0, 1)]
    )
    return np.maximum(own, near[valid])


class _Plane:
    """Values on their grid, with zeros for nodata and beyond the edges."""

    def __init__(self, values: Array, valid: Array) -> None:
        self.height, self.width = valid.shape
        self.padded = np.zeros((self.height + 4, self.width + 4))
        self.at(0, 0)[valid] = values

    def at(self, row: int, column: int) -> Array:
        return self.padded[2 + row :, 2 + column :][: self.height, : self.width]


def _ramp(values: Array, ends: tuple[float, float]) -> Array:
    return np.clip((values - ends[0]) / (ends[1] - ends[0]), 0, 1)
