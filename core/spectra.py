"""A named set of spectra: endmembers, or a library."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from .arrays import Array


@dataclass(frozen=True, eq=False)
class Spectra:
    """`values` is (count, bands), with NaN where a band is missing or unused."""

    names: tuple[str, ...]
    values: Array
    wavelengths: Array | None = None  # nm.

    def __len__(self) -> int:
        return len(self.names)

    def take(self, indices: Sequence[int]) -> Spectra:
        names = tuple(self.names[index] for index in indices)
        return replace(self, names=names, values=self.values[list(indices)])


def numbered_names(count: int, stem: str = "material") -> tuple[str, ...]:
    """Names for unknown materials. They are data, so they are never translated."""
    return tuple(f"{stem}_{number}" for number in range(1, count + 1))


def nanometres(wavelengths: Array) -> Array:
    """Declared units are too often missing or wrong to trust: values under 100 are micrometres."""
    return np.round(wavelengths * 1000, 6) if np.nanmedian(wavelengths) < 100 else wavelengths
