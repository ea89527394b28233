"""A small copy of a result map, for styles and reports."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from .arrays import Array
from .legend import Legend


@dataclass(frozen=True, eq=False)
class Preview:
    names: Sequence[str]  # Of the bands.
    planes: Array  # The first bands, at every so many pixels; NaN for nodata.
    means: Array  # Of every band, over all its pixels.
    pixels: int
    categories: Sequence[str] = ()  # What the values 1, 2, ... stand for, in a map of labels.
    legend: Legend | None = None  # Of the materials that the map shows.

    @property
    def top(self) -> float:
        """A robust upper end for a stretch, high enough that even noise looks dark."""
        known = self.planes[np.isfinite(self.planes)]
        if not known.size:
            return 1.0
        return float(max(np.percentile(known, 98), 3 * np.median(known), 1e-6))
