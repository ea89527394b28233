"""HySime: the noise of each band and the dimension of the signal subspace.

Bioucas-Dias and Nascimento, "Hyperspectral Subspace Identification" (2008). Everything follows
from `moment`, the sum of y·yᵀ over pixels, so an image of any size needs one pass.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...values.arrays import Array
from ..numerics.linalg import TINY, principal_axes, row_dots

RIDGE = 1e-12  # Of the mean band power; keeps noise-free data invertible.
NOISE_FLOOR = 1e-5  # Of the mean signal power, as in the authors' own program.


@dataclass(frozen=True)
class Subspace:
    count: int  # HySime's dimension.
    noise: Array  # Standard deviation for each band.
    pixel_count: int
    moment: Array  # Mean of y·yᵀ.

    @property
    def reliable(self) -> bool:
        """With few pixels per band, each band's regression explains its noise away."""
        return self.pixel_count >= 2 * len(self.noise)


def hysime(moment: Array, pixel_count: int) -> Subspace:
    bands = len(moment)
    data = moment / pixel_count
    precision = np.linalg.inv(data + (RIDGE * np.trace(data) / bands + TINY) * np.eye(bands))
    # Row i turns a pixel into the residual of regressing band i on all others (Algorithm 1).
    to_noise = precision / np.diag(precision)[:, None]
    to_signal = np.eye(bands) - to_noise
    noise_power = np.maximum(row_dots(to_noise @ data, to_noise), 0)
    signal = to_signal @ data @ to_signal.T

    # Keep each direction whose power exceeds twice its noise (Algorithm 2).
    _, axes = principal_axes(signal)
    floor = NOISE_FLOOR * np.trace(signal) / bands
    count = np.sum(row_dots(axes @ data, axes) > 2 * (axes**2 @ (noise_power + floor)))

    unbiased = noise_power * pixel_count / max(pixel_count - bands + 1, 1)
    return Subspace(int(count), np.sqrt(unbiased), pixel_count, data)
