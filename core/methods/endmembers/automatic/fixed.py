"""The materials that an image needs besides those which the user gives."""

from __future__ import annotations

import numpy as np

from ....values.arrays import Array
from ...linear.leastsquares import LeastSquares, is_shade
from ...numerics.linalg import lengths, scattered

JUDGES = 4096  # Pixels.
# A given spectrum replaces a found one if it explains this share of what only that one explained.
# It then lies at under half the found one's distance from the others.
TAKEN_OVER = 0.75


def needed_beside(fixed: Array, found: Array, pixels: Array, count: int | None) -> Array:
    """Those of `found` that are left: `count` of them, or else all that `fixed` do not replace."""
    judges = scattered(pixels, JUDGES)
    # Dark pixels count nearly as much as bright ones, or water would seem to explain nothing.
    size = lengths(judges)
    judges = judges / (size + np.median(size) / 4)
    fixed = fixed[~is_shade(np.vstack([fixed, found]))[: len(fixed)]]

    def loss(*parts: Array) -> float:
        spectra = np.vstack(parts)
        if not len(spectra):
            return float(np.sum(judges**2) / judges.shape[1])
        return float(np.sum(LeastSquares(spectra, "nnls", "keep", 0).unmix(judges)[1] ** 2))

    for _ in range(len(fixed) if count is None else len(found) - count):
        rests = [np.delete(found, row, axis=0) for row in range(len(found))]
        missed = np.array([loss(fixed, rest) for rest in rests]) - loss(fixed, found)
        missed_alone = np.array([loss(rest) for rest in rests]) - loss(found)
        is_replaced = missed <= (1 - TAKEN_OVER) * missed_alone
        if count is None and not is_replaced.any():
            break
        found = rests[np.lexsort([missed, ~is_replaced])[0]]
    return found
