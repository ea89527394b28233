"""Laboratory spectra have thousands of bands, where a matrix of all pairs costs their cube."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ...values.arrays import Array
from .linalg import TINY, matmul, project, second_moment, weighted_sums

MANY_BANDS = 600  # No imaging spectrometer has more.
POWER_STEPS = 20  # The mean spectrum leads by far, so the estimate soon settles.
RIDGE = 1e-9  # Of the mean band power.


class BandMoment:
    """The mean of y·yᵀ. For many bands, only the parts that are asked for are computed."""

    def __init__(self, pixels: Array) -> None:
        self._pixels = pixels
        is_small = pixels.shape[1] <= MANY_BANDS
        self._whole = second_moment(pixels) / len(pixels) if is_small else None
        self.diagonal: Array = np.einsum("ij,ij->j", pixels, pixels, dtype=float) / len(pixels)

    def rows(self, bands: Array) -> Array:
        if self._whole is not None:
            return self._whole[bands]
        return _cross_moment(self._pixels[:, bands], self._pixels) / len(self._pixels)

    def largest_eigenvalue(self, bands: Array) -> float:
        """Of the part among these bands."""
        if self._whole is not None:
            return float(np.linalg.eigvalsh(self._whole[np.ix_(bands, bands)])[-1])
        is_used = np.isin(np.arange(len(self.diagonal)), bands)
        axis = is_used * np.sqrt(self.diagonal)
        for _ in range(POWER_STEPS):
            scores = project(self._pixels, axis[None] / (np.linalg.norm(axis) + TINY))[0]
            axis = is_used * weighted_sums(scores, self._pixels)[0] / len(scores)
        return float(np.linalg.norm(axis))


def binned(pixels: Array) -> Array:
    """Means of neighbouring bands, so that there are no more than MANY_BANDS."""
    bands = pixels.shape[1]
    if bands <= MANY_BANDS:
        return pixels
    sizes = bin_sizes(bands)
    sums = np.add.reduceat(pixels, np.cumsum(sizes) - sizes, axis=1)
    return np.asarray(sums / sizes.astype(pixels.dtype))


def bin_sizes(bands: int) -> Array:
    return np.diff(np.arange(0, bands, -(-bands // MANY_BANDS)), append=bands)


def found_on_bins(pixels: Array, find: Callable[[Array], Array]) -> Array:
    """The spectra that `find` makes of the binned pixels, on all bands.

    They are mixtures of pixels, so the same mixtures of the whole pixels give their other detail.
    """
    bins = binned(pixels)
    spectra = find(bins)
    if bins is pixels:
        return spectra
    moment = second_moment(bins)
    moment += (RIDGE * np.trace(moment) / len(moment) + TINY) * np.eye(len(moment))
    mixtures = project(bins, np.linalg.solve(moment, spectra.T).T)[0]
    return weighted_sums(mixtures, pixels)


def _cross_moment(first: Array, second: Array) -> Array:
    parts = (slice(start, start + 1024) for start in range(0, len(first), 1024))
    return np.asarray(
        sum(matmul(first[rows].T.astype(float), second[rows].astype(float)) for rows in parts)
    )
