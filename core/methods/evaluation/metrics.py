"""Scores of an unmixing result. Sums add up over blocks, so rasters of any size can be scored."""

from __future__ import annotations

import numpy as np
from scipy.optimize import linear_sum_assignment

from ...values.arrays import Array
from ..numerics.linalg import angles, row_dots, unit


def match_endmembers(estimated: Array, reference: Array) -> tuple[Array, Array, Array]:
    """The optimal assignment: reference rows, estimated rows, and their angles in degrees."""
    references, estimates = linear_sum_assignment(angles(reference, estimated))
    return references, estimates, row_angles(reference[references], estimated[estimates])


def row_angles(first: Array, second: Array) -> Array:
    """Degrees between corresponding rows. Unlike an arccosine, it is exact near zero."""
    first, second = unit(first.astype(np.float64)), unit(second.astype(np.float64))
    apart, together = first - second, first + second
    half = np.arctan2(np.sqrt(row_dots(apart, apart)), np.sqrt(row_dots(together, together)))
    return np.degrees(2 * half)


def pairing_costs(estimated: Array, reference: Array) -> Array:
    """Summed squared difference of every reference map to every estimated map."""
    squares = (reference**2).sum(axis=0)[:, None] + (estimated**2).sum(axis=0)
    return squares - 2 * reference.T @ estimated


def abundance_sums(estimated: Array, reference: Array, pairs: tuple[Array, Array]) -> Array:
    """Squared error for each reference material, then the squared abundance angle, summed.

    A reference material without a partner counts as estimated at zero. A surplus estimated
    material widens the angle.
    """
    references, estimates = pairs
    aligned = np.zeros(reference.shape)
    aligned[:, references] = estimated[:, estimates]
    surplus = np.delete(estimated, estimates, axis=1)
    aad = row_angles(np.hstack([aligned, surplus]), np.hstack([reference, 0 * surplus]))
    return np.append(((aligned - reference) ** 2).sum(axis=0), aad @ aad)


def reconstruction_sums(pixels: Array, modelled: Array) -> Array:
    """Each pixel's mean squared residual, and its spectral angle, summed."""
    squares = np.sum((pixels - modelled) ** 2) / pixels.shape[1]
    return np.array([squares, row_angles(pixels, modelled).sum()])
