"""A named set of spectra: endmembers, or a library."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from .arrays import Array


@dataclass(frozen=True, eq=False)
class Spectra:
    """`values` is (count, bands), with NaN where a band is missing or unused."""

    names: tuple[str, ...]
    values: Array
    wavelengths: Array | None = None  # nm.
    fwhm: Array | None = None  # Band widths in nm.
    attributes: Mapping[str, tuple[str, ...]] = field(default_factory=dict)  # Classes, for one.
    locations: Array | None = None  # (count, 2) in `crs`; NaN where there is none.
    crs: str = ""

    def __len__(self) -> int:
        return len(self.names)

    def take(self, indices: Sequence[int]) -> Spectra:
        rows = list(indices)
        return replace(
            self,
            names=tuple(self.names[row] for row in rows),
            values=self.values[rows],
            attributes={
                key: tuple(cells[row] for row in rows) for key, cells in self.attributes.items()
            },
            locations=None if self.locations is None else self.locations[rows],
        )

    def on_bands(self, bands: Array) -> Spectra:
        """Only these bands, by index or by mask."""
        wavelengths, fwhm = (None if x is None else x[bands] for x in (self.wavelengths, self.fwhm))
        return replace(self, values=self.values[:, bands], wavelengths=wavelengths, fwhm=fwhm)


def numbered_names(count: int, stem: str = "material") -> tuple[str, ...]:
    """Names for unknown materials. They are data, so they are never translated."""
    return tuple(f"{stem}_{number}" for number in range(1, count + 1))


def nanometres(wavelengths: Array) -> Array:
    """Declared units are too often missing or wrong to trust: values under 100 are micrometres."""
    return np.round(wavelengths * 1000, 6) if np.nanmedian(wavelengths) < 100 else wavelengths
