"""Tells values that still hold the atmosphere from surface reflectance."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...progress import Progress
from ...text import tr
from ...values.arrays import Array

# In nm: water vapour's band with its two shoulders, and blue, green and red.
VAPOUR = (860, 885), (930, 955), (1000, 1050)
COLOURS = (445, 510), (535, 585), (635, 680)
DEEP = 0.8  # Of the shoulders. Surfaces keep over 0.95 there, and radiance under 0.6.
# Haze lifts the darkest pixels, the more the bluer. Dark ground has under 0.04 in the blue.
HAZY_BLUE = 0.05
HAZY_RATIO = 1.4  # Of blue to red.


class Atmosphere(NamedTuple):
    """The signs of it that an image shows."""

    vapour: bool = False
    haze: bool = False


def find_atmosphere(pixels: Array, wavelengths: Array | None, progress: Progress) -> Atmosphere:
    """Any sign of radiance or of top-of-atmosphere values is warned of."""
    if wavelengths is None:
        return Atmosphere()
    before, inside, after = (float(np.median(_means(pixels, wavelengths, span))) for span in VAPOUR)
    blue, green, red = (
        float(np.quantile(_means(pixels, wavelengths, span), 0.01)) for span in COLOURS
    )
    has_vapour = 0 < inside < DEEP * min(before, after) and np.isfinite(after)
    is_hazy = blue > max(HAZY_BLUE, green) and green > red and blue > HAZY_RATIO * red
    if has_vapour or is_hazy:
        progress.warn(
            tr(
                "The values look like radiance or top-of-atmosphere reflectance. Spectra from the "
                "image itself still unmix it, but a library does not, and no kinds are guessed; "
                "correct it for the atmosphere if you can."
            )
        )
    return Atmosphere(bool(has_vapour), bool(is_hazy))


def _means(pixels: Array, wavelengths: Array, span: tuple[int, int]) -> Array:
    """Of each pixel, or a NaN where there is no band."""
    inside = (wavelengths >= span[0]) & (wavelengths <= span[1])
    return pixels[:, inside].mean(axis=1) if inside.any() else np.array([np.nan])
