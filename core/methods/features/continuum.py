"""Spectra without their broad shape, so that only their absorptions are left."""

from __future__ import annotations

import numpy as np

from ...compiled.arguments import Indices, Matrix, Out, Vector
from ...compiled.jit import kernel
from ...values.arrays import Array

BLACK = 1e-4  # Reflectance. Under it, a continuum is mostly error, and shows no absorption.
STIFFNESS = 1e-3  # Keeps a smoother's slope defined at a band that has no neighbours.


def smoother(wavelengths: Array, width: float) -> Array:
    """Its rows fit a line under a Gaussian of `width` nm, so that ends and gaps keep slopes."""
    offsets = (wavelengths - wavelengths[:, None]) / width
    weights = np.exp(-0.5 * offsets**2)
    total, first, second = (np.sum(weights * offsets**n, axis=1, keepdims=True) for n in range(3))
    weights *= second + STIFFNESS * total - offsets * first
    return weights / weights.sum(axis=1, keepdims=True)


def continuum_removed(spectra: Array, wavelengths: Array) -> Array:
    """Each spectrum over its upper convex hull. The wavelengths must ascend."""
    quotients = np.empty(spectra.shape)
    _divide_by_hulls(spectra, wavelengths, np.empty(len(wavelengths), np.int64), quotients)
    return quotients


def continuum_removed_with_gaps(spectra: Array, wavelengths: Array) -> Array:
    """The same for a few spectra with NaN, on wavelengths in any order."""
    quotients = np.full(spectra.shape, np.nan)
    order = np.argsort(wavelengths)
    for spectrum, own in zip(spectra, quotients):
        bands = order[np.isfinite(spectrum)[order]]
        own[bands] = continuum_removed(spectrum[None, bands], wavelengths[bands])[0]
    return quotients


@kernel
def _divide_by_hulls(
    spectra: Matrix, wavelengths: Vector, corners: Out[Indices], quotients: Out[Matrix]
) -> None:
    for row in range(len(spectra)):
        values = spectra[row]
        count = 0
        for band in range(len(wavelengths)):
            while count >= 2:
                first = corners[count - 2]
                last = corners[count - 1]
                rise = (values[band] - values[first]) * (wavelengths[last] - wavelengths[first])
                run = wavelengths[band] - wavelengths[first]
                if (values[last] - values[first]) * run > rise:
                    break
                count -= 1
            corners[count] = band
            count += 1
        for band in range(len(wavelengths)):
            quotients[row, band] = 1
        for corner in range(count - 1):
            first = corners[corner]
            last = corners[corner + 1]
            run = max(wavelengths[last] - wavelengths[first], 1e-9)
            slope = (values[last] - values[first]) / run
            for band in range(first + 1, last):
                hull = values[first] + slope * (wavelengths[band] - wavelengths[first])
                if hull > BLACK:
                    quotients[row, band] = max(values[band], 0) / hull


def deepest_absorptions(quotients: Array, wavelengths: Array) -> tuple[Array, Array]:
    """Their depths, and their centres by a parabola through three bands. Flat gives NaN."""
    bands = quotients[:, 1:-1].argmin(axis=1)[:, None] + np.arange(3)
    left, centre, right = wavelengths[bands].T
    before, lowest, after = np.take_along_axis(quotients, bands, axis=1).T
    with np.errstate(divide="ignore", invalid="ignore"):
        fall = (before - lowest) / (centre - left)
        rise = (after - lowest) / (right - centre)
        centres = (left + centre) / 2 + (right - left) / 2 * fall / (fall + rise)
    return 1 - lowest, np.where(lowest < 1, centres, np.nan)
