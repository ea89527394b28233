"""HySime: the noise of each band and the dimension of the signal subspace.

Bioucas-Dias and Nascimento, "Hyperspectral Subspace Identification" (2008). Everything follows
from `moment`, the sum of y·yᵀ over pixels, so an image of any size needs one pass.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...values.arrays import Array
from ..numerics.linalg import principal_axes, row_dots
from ..numerics.noise import BandRegression

NOISE_FLOOR = 1e-5  # Of the mean signal power, as in the authors' own program.


@dataclass(frozen=True)
class Subspace:
    count: int  # HySime's dimension.
    noise: Array  # Standard deviation for each band.
    moment: Array  # Mean of y·yᵀ.
    reliable: bool  # Whether there were enough pixels to measure the noise.


def hysime(moment: Array, pixel_count: int) -> Subspace:
    regression, bands = BandRegression(moment, pixel_count), len(moment)
    data, to_signal = regression.moment, np.eye(bands) - regression.to_noise
    signal = to_signal @ data @ to_signal.T

    # Keep each direction whose power exceeds twice its noise (Algorithm 2).
    _, axes = principal_axes(signal)
    floor = NOISE_FLOOR * np.trace(signal) / bands
    count = np.sum(row_dots(axes @ data, axes) > 2 * (axes**2 @ (regression.power + floor)))
    return Subspace(int(count), regression.noise, data, regression.reliable)
