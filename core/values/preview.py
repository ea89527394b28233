"""A small copy of a result map, for styles and reports."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from .arrays import Array
from .legend import Legend
from .maps import Kind, MapSpec


@dataclass(frozen=True, eq=False)
class Preview:
    spec: MapSpec
    planes: Array  # The first bands, at every so many pixels; NaN for nodata.
    means: Array  # Of every band over all its pixels; for labels, each category's share.
    pixels: int
    legend: Legend  # Of its categories, or of the run's materials.

    @property
    def names(self) -> Sequence[str]:
        """Of the bands."""
        return self.spec.bands

    @property
    def categories(self) -> Sequence[str]:
        """What the values 1, 2, ... stand for, in a map of labels."""
        return self.legend.names if self.spec.kind is Kind.LABELS else ()

    def stretch(self, band: int) -> tuple[float, float]:
        """A robust range of one band's values."""
        known = self.planes[band][np.isfinite(self.planes[band])]
        # A high score is rare, and is what the map is for.
        shares = (2, 99.9) if self.spec.kind is Kind.SCORE else (2, 98)
        low, high = np.percentile(known, shares) if known.size else (0, 1)
        return float(low), float(high if high > low else low + 1)

    @property
    def top(self) -> float:
        """A robust upper end for a stretch, high enough that even noise looks dark."""
        known = self.planes[np.isfinite(self.planes)]
        if not known.size:
            return 1.0
        return float(max(np.percentile(known, 98), 3 * np.median(known), 1e-6))
