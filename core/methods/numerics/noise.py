"""The noise of each band: what a regression on all other bands leaves of it.

Algorithm 1 of Bioucas-Dias and Nascimento, "Hyperspectral Subspace Identification" (2008).
"""

from __future__ import annotations

import numpy as np

from ...values.arrays import Array
from .linalg import TINY, principal_axes, row_dots, second_moment

RIDGE = 1e-12  # Of the mean band power; keeps noise-free data invertible.


class BandRegression:
    """From `moment`, the sum of y·yᵀ over `pixel_count` pixels."""

    def __init__(self, moment: Array, pixel_count: int) -> None:
        bands, self.moment = len(moment), moment / pixel_count
        ridge = RIDGE * np.trace(self.moment) / bands + TINY
        precision = np.linalg.inv(self.moment + ridge * np.eye(bands))
        # Row i turns a pixel into the residual of band i.
        self.to_noise = precision / np.diag(precision)[:, None]
        self.power = np.maximum(row_dots(self.to_noise @ self.moment, self.to_noise), 0)
        self.noise = np.sqrt(self.power * pixel_count / max(pixel_count - bands + 1, 1))
        self.reliable = is_measurable(pixel_count, bands)


def is_measurable(pixel_count: int, bands: int) -> bool:
    """With few pixels per band, each band's regression explains its noise away."""
    return pixel_count >= 2 * bands


def coherent_share(pixels: Array, count: int) -> float:
    """0 if the best `count` endmembers leave white noise, near 1 if shade or variety is left."""
    bands = pixels.shape[1]
    if bands < 4 * count or len(pixels) < 2 * count:  # Noise cannot be told from the rest.
        return 1.0
    centred = pixels - pixels.mean(axis=0, dtype=np.float64)
    powers = principal_axes(second_moment(centred))[0][count - 1 : len(pixels) - 1]
    aspect = min(bands / len(pixels), len(pixels) / bands)
    white = np.median(powers) * (1.15 + np.sqrt(aspect)) ** 2 / (1 - aspect / 3)
    rounding = 1e-12 * np.vdot(centred, centred)
    return float(max(1 - (white + rounding) / (powers[0] + TINY), 0))
