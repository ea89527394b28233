"""Fill that a file does not declare."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from ...progress import Progress
from ...text import tr
from ...values.arrays import Array
from .scale import bright_level

MARKERS = (-9999.0, -32768.0, -32767.0, -99999.0, -999.0)
MOSTLY_POSITIVE = 0.7  # Share of the values. Principal components are not.
LEAST_REPEATS = 5
FAR_ABOVE = 10  # Times the bright level: beyond any glint.
FAR_BELOW = -2  # And beyond any noise.
FLAT_FILL = 0.999  # Reflectance at which a perfectly flat pixel cannot be a surface.
FLAT_SHARE = 0.005  # Of the pixels, from which one flat spectrum is no chance,
FLAT_BANDS = 4  # if it has this many bands.
ALMOST_BLACK = 0.005  # Of the bright level.


def with_undeclared_marker(nodata: Array, values: Array, progress: Progress) -> Array:
    if not np.isnan(nodata).any():
        return nodata
    low = np.where((values < -900) & np.isnan(nodata), values, np.nan)
    counts = np.array([np.sum(low == marker, axis=0) for marker in MARKERS])
    beside = np.array([np.sum(np.abs(low - marker - 2) <= 1) for marker in MARKERS])
    counts[counts.sum(axis=1) <= beside] = 0  # An ordinary value here.
    # Bands from different files may each have their own.
    found = np.where(counts.any(axis=0), counts.argmax(axis=0), counts.sum(axis=1).argmax())
    for index in set(found[counts.any(axis=0)]):
        progress.info(tr("Took the undeclared value {value:g} as nodata.", value=MARKERS[index]))
    return np.where(np.isnan(nodata), np.array(MARKERS)[found], nodata)


def impossible_markers(values: Array, progress: Progress) -> list[float]:
    """Stored values that recur far beyond all others, as where one detector has no data."""
    known = values[np.isfinite(values)]
    markers = []
    for extreme in (known.max(initial=0), known.min(initial=0)):
        others = known[known != extreme]
        level = bright_level(others)
        is_far = level and not FAR_BELOW <= extreme / level <= FAR_ABOVE
        is_repeated = len(known) - len(others) >= LEAST_REPEATS
        if is_far and is_repeated and not np.any(others / extreme > 0.5):
            progress.warn(
                tr("Took the impossible value {value:g} as nodata; declare it.", value=extreme)
            )
            markers.append(float(extreme))
    return markers


def tell_flat_pixels(
    shares: Mapping[float, float], least_fill: float, bands: int, progress: Progress
) -> None:
    """Name the values that fill whole spectra. From `least_fill` on, they become nodata."""
    for value, share in shares.items():
        if value >= least_fill:
            progress.info(tr("Took pixels with {value:g} in every band as fill.", value=value))
        elif value > 0 and share >= FLAT_SHARE and bands >= FLAT_BANDS:
            progress.warn(
                tr(
                    "About {share:.1%} of the pixels have {value:g} in every band; if that is "
                    "fill, set it as the layer's nodata value.",
                    share=share,
                    value=value,
                )
            )


def find_fill(values: Array) -> tuple[Array, Array]:
    """Which of these scaled pixels are fill that lies below, and above, all that was measured.

    Below: no band is positive, or one almost black spectrum recurs. Above: one spectrum recurs
    whose every band is brighter than the rest of the image.
    """
    highest, lowest = np.fmax.reduce(values, axis=1), np.fmin.reduce(values, axis=1)
    dark, bright = highest <= 0, np.zeros(len(values), bool)
    if not is_mostly_positive(values[~dark]):
        return bright, bright
    _, kinds, counts = np.unique(np.nansum(values, axis=1), return_inverse=True, return_counts=True)
    counts[kinds[dark]] = 0
    same = kinds == counts.argmax()
    rest = ~(same | dark)
    if same.sum() >= LEAST_REPEATS and len(set(kinds[rest])) > rest.sum() / 4 > 0:
        dark |= same & (highest < ALMOST_BLACK * bright_level(values[rest]))
        bright = same & (lowest > 1.5 * np.nanpercentile(highest[rest], 99))
    return dark, bright


def is_mostly_positive(values: Array) -> bool:
    return bool(np.sum(values > 0) >= MOSTLY_POSITIVE * np.sum(np.abs(values) > 0))
