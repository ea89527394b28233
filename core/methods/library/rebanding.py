"""Lets a model map an image with somewhat other bands, by resampling each pixel."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass, replace

import numpy as np
from scipy.sparse import csr_matrix

from ...progress import Progress
from ...values import stored
from ...values.arrays import Array
from ...values.learnt import LearntBands
from ...values.patch import Patch
from ..base import Maps, Wrapper
from .resampling import SAME_BAND, is_multispectral, near_bands, resample

NEAR_BAND = 15.0  # nm. A band with no counterpart this near is missing.


@dataclass(eq=False)
class Rebanded(Wrapper):
    weights: Array = stored.unsaved()  # (the model's bands, the image's bands)
    wavelengths: Array | None = stored.unsaved()  # The model's.

    def __post_init__(self) -> None:
        super().__post_init__()
        self.sparse_weights = csr_matrix(self.weights.astype(np.float32))

    def apply(self, patch: Patch, wanted: Collection[str], progress: Progress) -> Maps:
        pixels = np.ascontiguousarray((self.sparse_weights @ patch.pixels.T).T)
        resampled = replace(patch, pixels=pixels, wavelengths=self.wavelengths)
        return self.model.apply(resampled, wanted, progress)


def band_weights(wanted: LearntBands, own: LearntBands, is_aligned: bool) -> tuple[Array, Array]:
    """Weights (wanted, own) that give the wanted bands, and a mask of those only interpolated.

    Bands that are aligned go by their numbers, and others by their wavelengths.
    """
    if wanted.wavelengths is None or own.wavelengths is None:
        weights = _interpolation(own.indices, wanted.indices)
        return weights, ~np.isin(wanted.indices, own.indices)
    weights = _interpolation(own.wavelengths, wanted.wavelengths)
    gaps = np.abs(wanted.wavelengths[:, None] - own.wavelengths)
    if is_aligned:
        missing = ~np.isin(wanted.indices, own.indices)
        weights[~missing] = wanted.indices[~missing, None] == own.indices
        return weights, missing

    missing = gaps.min(axis=1) > NEAR_BAND
    if is_multispectral(own.wavelengths):  # Nothing is known between wide bands.
        missing &= near_bands(own.wavelengths, wanted.wavelengths, wanted.fwhm) < 0
        weights[~missing] = np.eye(gaps.shape[1])[gaps.argmin(axis=1)[~missing]]
        return weights, missing
    responses = resample(np.eye(gaps.shape[1]), own.wavelengths, wanted.wavelengths, wanted.fwhm).T
    is_covered = np.isfinite(responses).all(axis=1) & ~missing
    if not is_multispectral(wanted.wavelengths):
        is_covered &= gaps.min(axis=1) > SAME_BAND
    weights[is_covered] = responses[is_covered]
    return weights, missing


def _interpolation(source: Array, target: Array) -> Array:
    """Linear weights (target, source). Beyond its ends, the source's last band stands in."""
    order = np.argsort(source, kind="stable")
    ranks = np.interp(target, source[order], np.arange(len(source)))
    below = ranks.astype(int)
    rows = np.arange(len(target))
    weights = np.zeros((len(target), len(source)))
    weights[rows, order[below]] = 1 - (ranks - below)
    weights[rows, order[np.minimum(below + 1, len(source) - 1)]] += ranks - below
    return weights
