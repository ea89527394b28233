"""The mean and covariance of spectra, in a form that adds up over blocks."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...values.arrays import Array
from .linalg import second_moment


@dataclass(frozen=True, eq=False)
class Moments:
    count: int
    sums: Array  # (bands)
    products: Array  # (bands, bands) The sum of y·yᵀ.

    @classmethod
    def of(cls, spectra: Array) -> Moments:
        return cls(len(spectra), spectra.sum(axis=0, dtype=np.float64), second_moment(spectra))

    def __add__(self, other: Moments) -> Moments:
        return Moments(
            self.count + other.count, self.sums + other.sums, self.products + other.products
        )

    @property
    def mean(self) -> Array:
        return self.sums / self.count

    @property
    def covariance(self) -> Array:
        return (self.products - np.outer(self.sums, self.mean)) / (self.count - 1)
