"""Which bands show a cube as the eye would see it, and how they are stretched."""

from __future__ import annotations

import numpy as np

from ..values.arrays import Array
from .styles import channels_style

TRUE_COLOURS = (640, 550, 470)  # nm.
FALSE_COLOURS = (850, 640, 550)  # Plants are red.
NEAR = 50  # nm, within which a band stands for a colour.
BY_PLACE = (0.7, 0.4, 0.1)  # Along the bands, where the wavelengths do not serve.
STRETCH = (1, 98)  # Percentiles.


def picture_bands(
    count: int, wavelengths: Array | None, wanted: tuple[int, ...] = TRUE_COLOURS
) -> tuple[Array, bool]:
    """Which bands to show as red, green and blue, and whether they are the wanted ones."""
    if wavelengths is not None:
        gaps = np.nan_to_num(np.abs(wavelengths[:, None] - wanted), nan=np.inf)
        if gaps.min(axis=0).max() < NEAR:
            return gaps.argmin(axis=0), True
    return (np.array(BY_PLACE) * count).astype(int), False


def picture_style(bands: Array, values: Array, is_true_colour: bool) -> str:
    """`values` (n, 3) are a sample of those stored in the `bands`, with NaN for nodata."""
    known = values[np.isfinite(values).all(axis=1)]
    lows, highs = np.percentile(known, STRETCH, axis=0) if len(known) else ([0] * 3, [1] * 3)
    ranges = [(float(low), float(high)) for low, high in zip(lows, highs)]
    if is_true_colour:  # A stretch for each band would tint a scene of one cover.
        ranges = [(float(min(lows)), float(max(highs)))] * len(bands)
    return channels_style(list(map(int, bands)), ranges)
