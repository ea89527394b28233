"""Bands in a stack that hold no reflectance: alpha, quality, scene class, thermal, angles."""

from __future__ import annotations

import numpy as np

from ...values.arrays import Array
from ...values.bandnames import names_no_reflectance
from ...values.sensors import MOST_BANDS
from .bands import Bands
from .scale import bright_level

THERMAL, THERMAL_GAP = 3000, 500  # nm. A laboratory spectrum runs on without such a gap.
FAR_BRIGHTER = 20  # Times the bright level of the other bands.
FEW_VALUES, MANY_VALUES = 12, 100


def declared_foreign(bands: Bands) -> Array:
    """By colour interpretation, name or wavelength. A name gives way to a wavelength."""
    wavelengths = bands.wavelengths
    if wavelengths is None:
        named = np.array([names_no_reflectance(name) for name in bands.names])
        return bands.alpha | (named & ~named.all())  # A word in all names is the scene's.
    solar, thermal = wavelengths < THERMAL, wavelengths >= THERMAL
    apart = solar.any() and np.all(wavelengths[thermal] > wavelengths[solar].max() + THERMAL_GAP)
    return bands.alpha | np.isnan(wavelengths) | (thermal & apart)


def seemingly_foreign(values: Array, has_wavelengths: bool) -> Array:
    """From scaled values (pixels, bands): on another scale than the rest, or holding only codes."""
    foreign = np.zeros(values.shape[1], bool)
    if values.shape[1] < 3:
        return foreign
    values = values[:: len(values) // 1024 + 1]
    levels = np.median(np.abs(np.nan_to_num(values)), axis=0)
    lower = levels <= np.median(levels)
    bright = bright_level(values[:, lower])
    if bright and FAR_BRIGHTER * bright < levels.max():
        # Only a leap counts: radiance, too, spans a wide range, but smoothly.
        ordered = np.maximum(np.sort(levels), bright)
        leaps = np.flatnonzero(ordered[1:] > FAR_BRIGHTER * ordered[:-1])
        foreign |= levels >= ordered[leaps[0] + 1] if leaps.size else False
    if values.shape[1] <= MOST_BANDS and not has_wavelengths:
        counts = np.array([len(np.unique(band[np.isfinite(band)])) for band in values.T])
        foreign |= (counts > 1) & (counts <= FEW_VALUES) & (np.median(counts) >= MANY_VALUES)
    return foreign
