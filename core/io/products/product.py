"""What `importscene` needs of any product."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from ...values.arrays import Array
from ..grid import Grid, Window

Reader = Callable[[Window], Array]  # Gives (rows, columns, layers). For one thread only.
VAPOUR = ((1340, 1460), (1790, 1960))  # nm.


@dataclass(frozen=True, eq=False)
class Product:
    kind: str
    files: Sequence[str]
    grid: Grid
    wavelengths: Array | None  # nm.
    fwhm: Array | None
    good: Array
    read: Reader  # Reflectance, with NaN for nodata.
    flagged: Reader | None = None  # Clouds and bad values: one layer, or one for each band.
    labels: Sequence[str] = ()  # The sensor's names for its bands.


def outside(wavelengths: Array, ranges: Sequence[Sequence[float]]) -> Array:
    inside = [(wavelengths >= min(ends)) & (wavelengths <= max(ends)) for ends in ranges]
    return ~np.any([np.zeros(len(wavelengths), bool), *inside], axis=0)


def any_of(readers: Sequence[Reader]) -> Reader | None:
    def flagged(window: Window) -> Array:
        return np.asarray(np.dstack([read(window) for read in readers]).any(axis=2, keepdims=True))

    return flagged if readers else None
