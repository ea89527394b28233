"""How much interaction a scene supports.

Solved freely, the interactions fit noise and spoil a linear scene. So the coefficients
γ_ij = b_ij / (a_i·a_j) are shrunk towards their scene-wide mean, by a weight that follows from
their variance. Both are measured on the part of the pixels that no linear mixture can explain.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...values.arrays import Array
from ..numerics.linalg import TINY, row_dots
from .basis import BilinearBasis

CAUTION = 2.5  # Standard errors by which an estimate must exceed zero.
WIDEST = 0.25  # The largest variance that values on 0-1 can have.


class Prior(NamedTuple):
    """The penalty ½·weight·Σ(γ - mean)². An infinite weight fixes every γ at the mean."""

    mean: float
    weight: float

    @property
    def is_linear(self) -> bool:
        return self.mean == 0 and self.weight == np.inf


def estimate_prior(basis: BilinearBasis, pixels: Array, abundances: Array) -> Prior:
    """By the method of moments."""
    endmembers, products = basis.endmembers, basis.spectra[basis.count :]
    hull = np.linalg.qr((endmembers[1:] - endmembers[0]).T)[0]
    left, products = (x - x @ hull @ hull.T for x in (pixels - endmembers[0], products))
    overlap, ceilings = products @ products.T, basis.ceilings(abundances)

    evidence = row_dots(ceilings, left @ products.T)
    leverage = row_dots(ceilings, ceilings @ overlap)
    mean, sure_mean = _ratio(evidence, leverage)

    left -= mean * ceilings @ products
    noise = _noise_variance(left, products, left.shape[1] - hull.shape[1])
    squares = ceilings**2
    excess = row_dots(squares, (left @ products.T) ** 2) - noise * squares @ np.diag(overlap)
    variance = min(_ratio(excess, row_dots(squares, squares @ overlap**2))[1], WIDEST)
    return Prior(min(mean, 1.0) if sure_mean else 0.0, noise / variance if variance else np.inf)


def _ratio(numerators: Array, denominators: Array) -> tuple[float, float]:
    """The ratio of the sums, and the part of it that is surely above zero."""
    scale = denominators.sum() + TINY
    ratio = numerators.sum() / scale
    error = np.linalg.norm(numerators - ratio * denominators) / scale
    return float(ratio), float(max(ratio - CAUTION * error, 0))


def _noise_variance(left: Array, products: Array, freedom: int) -> float:
    """Per band, from what the strongest directions of the products do not explain either."""
    strongest = np.linalg.svd(products, full_matrices=False)[2][: freedom // 2]
    squares = np.sum(left**2) - np.sum((left @ strongest.T) ** 2)
    return float(max(squares, 0) / (len(left) * max(freedom - len(strongest), 1)))
