"""Brings spectra onto other bands, never extrapolating and never bridging a gap."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...errors import HyperUnmixError
from ...limits import check_library_size
from ...progress import Progress
from ...text import tr
from ...values.arrays import Array
from ...values.spectra import Spectra

SAME_BAND = 0.06  # nm: what rounding a wavelength to one decimal can change.
GAP_STEPS, NARROWEST_GAP = 3.5, 12.0  # A gap spans this many usual steps, and at least this in nm.
FINER = 0.6  # A source is finer than a band if its step is under this share of the band's width.
COVERED = 0.95  # Share of a band's response that must fall on known values.
WIDEST_GUESS = 30.0  # nm. Spacing says nothing of the width of a multispectral band.


def match_bands(
    spectra: Spectra, count: int, wavelengths: Array | None, fwhm: Array | None, progress: Progress
) -> Spectra:
    """The spectra on `count` target bands: by wavelength if both have them, else in order."""
    own, bands = spectra.wavelengths, spectra.values.shape[1]
    if own is None or wavelengths is None:
        if bands != count:
            raise HyperUnmixError(
                tr(
                    "The spectra have {own} bands but {count} are needed, and without wavelengths "
                    "on both sides they cannot be resampled; give one value for each band.",
                    own=bands,
                    count=count,
                )
            )
        progress.info(tr("Wavelengths are not known on both sides; matched the bands by order."))
        return replace(spectra, wavelengths=own if wavelengths is None else wavelengths, fwhm=fwhm)
    values = spectra.values
    if bands != count or not np.allclose(own, wavelengths, rtol=0, atol=SAME_BAND):
        values = resample(values, own, wavelengths, fwhm)
        progress.info(
            tr("Resampled the spectra from {own} to {count} bands.", own=bands, count=count)
        )
    return replace(spectra, values=values, wavelengths=wavelengths, fwhm=fwhm)


def resample(values: Array, source: Array, target: Array, fwhm: Array | None = None) -> Array:
    """Gaussian responses where the source is finer than a band, else linear interpolation."""
    order = np.argsort(source, kind="stable")
    source, values = source[order], values[:, order]
    steps = np.diff(source)
    usual = _running_median(steps)
    is_gap = steps > np.maximum(GAP_STEPS * usual, NARROWEST_GAP)
    halves = np.where(is_gap, usual, steps) / 2
    spans = np.append(halves, halves[-1:].sum()) + np.append(halves[:1].sum(), halves)
    widths = _guessed_widths(target) if fwhm is None else fwhm

    result = np.full((len(values), len(target)), np.nan)
    for band, (centre, width) in enumerate(zip(target, widths)):
        above, nearest = np.searchsorted(source, centre), np.abs(source - centre).argmin()
        if abs(source[nearest] - centre) <= SAME_BAND:
            result[:, band] = values[:, nearest]
        elif 0 < above < len(source) and not is_gap[above - 1]:
            share = (centre - source[above - 1]) / steps[above - 1]
            result[:, band] = (1 - share) * values[:, above - 1] + share * values[:, above]
        if len(steps) and usual[min(nearest, len(steps) - 1)] < FINER * width:
            sigma = width / 2.355
            near = slice(*np.searchsorted(source, [centre - 4 * sigma, centre + 4 * sigma]))
            response = np.exp(-0.5 * ((source[near] - centre) / sigma) ** 2) * spans[near]
            weight = np.isfinite(values[:, near]) @ response
            covered = weight > COVERED * sigma * np.sqrt(2 * np.pi)
            result[covered, band] = (
                np.nan_to_num(values[covered, near]) @ response / weight[covered]
            )
    return result


def _running_median(steps: Array) -> Array:
    if len(steps) < 7:
        return np.full(len(steps), np.median(steps) if len(steps) else 0)
    windows = np.lib.stride_tricks.sliding_window_view(np.pad(steps, 5, "reflect"), 11)
    return np.median(windows, axis=1)


def _guessed_widths(wavelengths: Array) -> Array:
    """The spacing of the bands in their own order, in which overlapping detectors do not mingle."""
    steps = _running_median(np.abs(np.diff(wavelengths)))
    return np.minimum(np.append(steps, steps[-1:].sum()), WIDEST_GUESS)


def common_bands(sets: Sequence[Spectra]) -> tuple[int, Array | None]:
    """Bands that serve all sets: those of the richest, extended by what others have beyond them."""
    richest, *others = sorted(sets, key=lambda spectra: -spectra.values.shape[1])
    wavelengths = richest.wavelengths
    for own in (spectra.wavelengths for spectra in others):
        if wavelengths is not None and own is not None:
            beyond = own[
                (own < wavelengths.min() - SAME_BAND) | (own > wavelengths.max() + SAME_BAND)
            ]
            wavelengths = np.sort(np.append(wavelengths, beyond)) if beyond.size else wavelengths
    return (richest.values.shape[1] if wavelengths is None else len(wavelengths)), wavelengths


def joined(sets: Sequence[Spectra]) -> Spectra:
    """Sets on the same bands as one."""
    first = sets[0]
    check_library_size(first.names[0], sum(map(len, sets)), first.values.shape[1])
    keys = dict.fromkeys(key for spectra in sets for key in spectra.attributes)
    places = [s.locations for s in sets if s.locations is not None and s.crs == first.crs]
    return replace(
        first,
        names=tuple(name for spectra in sets for name in spectra.names),
        values=np.vstack([spectra.values for spectra in sets]),
        attributes={
            key: tuple(cell for s in sets for cell in s.attributes.get(key, ("",) * len(s)))
            for key in keys
        },
        locations=np.vstack(places) if len(places) == len(sets) else None,
        guessed_scale=first.guessed_scale if len({s.guessed_scale for s in sets}) == 1 else None,
    )
