"""Scores of an unmixing result. Sums add up over blocks, so rasters of any size can be scored."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from scipy.optimize import linear_sum_assignment

from ...values.arrays import Array
from ..numerics.linalg import angles, row_dots, unit

_NUMBERED = re.compile(r"((material|band|cluster|endmember|spectrum|feature) ?\d+)?")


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


def reconstruction_sums(pixels: Array, modelled: Array) -> Array:
    """Each pixel's mean squared residual, and its spectral angle, summed."""
    squares = np.sum((pixels - modelled) ** 2) / pixels.shape[1]
    return np.array([squares, row_angles(pixels, modelled).sum()])


def error_sums(estimated: Array, reference: Array, pairs: tuple[Array, Array]) -> Array:
    """Rows of sums for `FractionErrors`, with a column for each reference material.

    A reference material without a partner counts as estimated at zero. A surplus estimated
    material widens the angle.
    """
    own = aligned(estimated, reference.shape[1], pairs)
    surplus, errors = np.delete(estimated, pairs[1], axis=1), own - reference
    aad = row_angles(np.hstack([own, surplus]), np.hstack([reference, 0 * surplus]))
    rows = [errors, np.abs(errors), errors**2, reference, reference**2]
    return np.array([*(row.sum(axis=0) for row in rows), np.full(reference.shape[1], aad @ aad)])


def aligned(estimated: Array, count: int, pairs: tuple[Array, Array]) -> Array:
    """The estimates in the order of the `count` reference materials."""
    ordered = np.zeros((len(estimated), count))
    ordered[:, pairs[0]] = estimated[:, pairs[1]]
    return ordered


class FractionErrors(NamedTuple):
    """Means over the pixels or plots, for each reference material."""

    bias: Array
    absolute: Array
    square: Array
    truth: Array
    true_square: Array
    square_angle: Array

    def measures(self, materials: int | slice) -> dict[str, float]:
        """BASELINE_RMSE is the error of guessing each material's mean; R2 is the gain on that."""
        square = float(np.mean(self.square[materials]))
        variance = max(float(np.mean((self.true_square - self.truth**2)[materials])), 0)
        measures = {
            "RMSE": square**0.5,
            "MAE": float(np.mean(self.absolute[materials])),
            "BIAS": float(np.mean(self.bias[materials])),
            "BASELINE_RMSE": variance**0.5,
        }
        return measures | ({"R2": 1 - square / variance} if variance > 1e-12 else {})


def pairs_by_name(references: Sequence[str], estimates: Sequence[str]) -> dict[int, int]:
    """Case and punctuation do not count, and a name like material_3 says nothing."""

    def keys(names: Sequence[str]) -> dict[str, int]:
        plain = [re.sub(r"[\W_]+", " ", name.casefold()).strip() for name in names]
        stems = {re.sub(r" ?\d+$", "#", key) for key in plain}
        if len(plain) > 1 and len(stems) == 1 and stems != {"#"}:  # Such as em1, em2 and em3.
            return {}
        telling = (key for key in plain if plain.count(key) == 1 and not _NUMBERED.fullmatch(key))
        return {key: plain.index(key) for key in telling}

    found = keys(estimates)
    return {row: found[key] for key, row in keys(references).items() if key in found}


def paired(
    references: Sequence[str], estimates: Sequence[str], costs: Array
) -> tuple[Array, Array]:
    """By name; the rest by least cost, unless names show that the two sides differ in kind."""
    named = pairs_by_name(references, estimates)
    rows = np.delete(np.arange(len(references)), list(named))
    columns = np.delete(np.arange(len(estimates)), list(named.values()))
    if not named or len(rows) == len(columns):
        first, second = linear_sum_assignment(costs[np.ix_(rows, columns)])
        named |= zip(rows[first], columns[second])
    return np.array(sorted(named), int), np.array([named[row] for row in sorted(named)], int)
