"""Brings spectra onto other wavelengths, never extrapolating and never bridging a gap."""

from __future__ import annotations

import numpy as np

from ...values.arrays import Array
from ...values.sensors import MOST_BANDS

SAME_BAND = 0.06  # nm: what rounding a wavelength to one decimal can change.
GAP_STEPS, NARROWEST_GAP = 3.5, 12.0  # A gap spans this many usual steps, and at least this in nm.
FINER = 0.6  # A source is finer than a band if its step is under this share of the band's width.
COVERED = 0.95  # Share of a band's response that must fall on known values.
WIDEST_GUESS = 30.0  # nm. Spacing says nothing of the width of a multispectral band.
# The exponent of a multispectral filter's response. On field spectra, 8 comes within 0.002 of
# Sentinel-2's measured responses, and a Gaussian's 2 within 0.015.
FLAT_TOP = 8
NARROWEST_FILTER = 11.0  # nm.
NEAR = 0.025  # Of its wavelength: how far off a wide band of unknown width may lie.


def resample(values: Array, source: Array, target: Array, fwhm: Array | None = None) -> Array:
    """The bands' responses where the source is finer than they are, else linear interpolation."""
    order = np.argsort(source, kind="stable")
    source, values = source[order], values[:, order]
    steps = np.diff(source)
    usual = _running_median(steps)
    is_gap = steps > np.maximum(GAP_STEPS * usual, NARROWEST_GAP)
    halves = np.where(is_gap, usual, steps) / 2
    spans = np.append(halves, halves[-1:].sum()) + np.append(halves[:1].sum(), halves)
    widths = _guessed_widths(target) if fwhm is None else fwhm
    are_filters = fwhm is not None and is_multispectral(target) and not is_multispectral(source)

    result = np.full((len(values), len(target)), np.nan)
    for band, (centre, width) in enumerate(zip(target, widths)):
        above, nearest = np.searchsorted(source, centre), np.abs(source - centre).argmin()
        if abs(source[nearest] - centre) <= SAME_BAND:
            result[:, band] = values[:, nearest]
        elif 0 < above < len(source) and not is_gap[above - 1]:
            share = (centre - source[above - 1]) / steps[above - 1]
            result[:, band] = (1 - share) * values[:, above - 1] + share * values[:, above]
        if are_filters and len(steps) and width > NARROWEST_FILTER:
            near, response = _filter_response(source, is_gap, centre, width)
        elif len(steps) and usual[min(nearest, len(steps) - 1)] < FINER * width:
            sigma = width / 2.355
            near = slice(*np.searchsorted(source, [centre - 4 * sigma, centre + 4 * sigma]))
            response = np.exp(-0.5 * ((source[near] - centre) / sigma) ** 2) * spans[near]
            response /= sigma * np.sqrt(2 * np.pi)
        else:
            continue
        weight = np.isfinite(values[:, near]) @ response
        covered = weight > COVERED
        result[covered, band] = np.nan_to_num(values[covered, near]) @ response / weight[covered]
    return result


def _filter_response(
    source: Array, is_gap: Array, centre: float, width: float
) -> tuple[slice, Array]:
    """The weights that average a linearly interpolated spectrum under a flat-topped band."""
    fine = np.linspace(-0.7, 0.7, 281)
    response = 0.5 ** np.abs(2 * fine) ** FLAT_TOP
    places = np.interp(centre + width * fine, source, np.arange(len(source)), -1, -1)
    below = np.minimum(places.astype(int), len(source) - 2)
    response = np.where((places < 0) | is_gap[below], 0, response) / response.sum()
    below, share = np.maximum(below, 0), places - below
    weights = np.bincount(below, response * (1 - share), len(source))
    weights += np.bincount(below + 1, response * share, len(source))
    near = slice(below.min(), below.max() + 2)
    return near, weights[near]


def _running_median(steps: Array) -> Array:
    if len(steps) < 7:
        return np.full(len(steps), np.median(steps) if len(steps) else 0)
    windows = np.lib.stride_tricks.sliding_window_view(np.pad(steps, 5, "reflect"), 11)
    return np.median(windows, axis=1)


def _guessed_widths(wavelengths: Array) -> Array:
    """The spacing of the bands in their own order, in which overlapping detectors do not mingle."""
    steps = _running_median(np.abs(np.diff(wavelengths)))
    return np.minimum(np.append(steps, steps[-1:].sum()), WIDEST_GUESS)


def is_multispectral(wavelengths: Array) -> bool:
    steps = np.diff(np.sort(wavelengths))
    return 1 < len(wavelengths) <= MOST_BANDS and bool(np.median(steps) > WIDEST_GUESS)


def near_bands(source: Array, target: Array, fwhm: Array | None) -> Array:
    """For each wide target band, the source band that counts as the same one, or -1."""
    gaps = np.abs(target[:, None] - source)
    nearest, rows = gaps.argmin(axis=1), np.arange(len(target))
    reach = NEAR * target if fwhm is None else np.maximum(fwhm / 2, NEAR * target / 2)
    is_mutual = gaps.argmin(axis=0)[nearest] == rows
    return np.where(is_mutual & (gaps[rows, nearest] <= reach), nearest, -1)
