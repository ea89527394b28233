"""What `importscene` needs of any product."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from ...values.arrays import Array
from ..grid import Grid, Window


@dataclass(frozen=True, eq=False)
class Product:
    kind: str
    files: Sequence[str]
    grid: Grid
    wavelengths: Array | None  # nm.
    fwhm: Array | None
    good: Array
    read: Callable[[Window], Array]  # (rows, columns, bands), with NaN for nodata. One thread only.
