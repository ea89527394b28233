"""Settles which band of some spectra is which band of an image, or of other spectra."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from itertools import permutations

import numpy as np

from ...errors import HyperUnmixError
from ...limits import check_library_size
from ...progress import Progress
from ...text import listed, tr
from ...values.arrays import Array
from ...values.bandnames import COLOURS, colour_of, label_of, label_rank
from ...values.bandsets import BandSet, places_by_name
from ...values.spectra import Spectra
from .resampling import SAME_BAND, is_multispectral, near_bands, resample

LEAST_NEAR = 3  # Wide bands in common, from which the others are left out and not interpolated.


def match_bands(spectra: Spectra, target: BandSet, progress: Progress, whose: str) -> Spectra:
    """By wavelength if both sides have them, else by name, else in order.

    `whose` names the target's side in messages.
    """
    own = BandSet.of(spectra)
    if own.wavelengths is not None and target.wavelengths is not None:
        values = _by_wavelength(spectra, own.wavelengths, target, progress)
    elif (places := places_by_name(own, target)) is not None:
        progress.info(tr("Matched the bands by their names."))
        # Without wavelengths, B5 may be the red edge of one sensor and the infrared of another.
        has_spare = target.wavelengths is None and np.sum(places >= 0) < sum(map(bool, own.labels))
        if (np.any(places < 0) or has_spare) and not any(
            map(colour_of, (*own.names, *target.names))
        ):
            progress.warn(
                tr(
                    "Only {names} have their names on both sides; check that the spectra are of "
                    "the same sensor, since sensors number their bands differently.",
                    names=listed([x for x, place in zip(target.labels, places) if place >= 0]),
                )
            )
        values = _taken(spectra.values, places)
    else:
        values = _by_order(spectra, target, progress, whose)
    keeps_own = target.wavelengths is None and values is spectra.values
    return replace(
        spectra,
        values=values,
        wavelengths=own.wavelengths if keeps_own else target.wavelengths,
        fwhm=target.fwhm,
        band_names=(),
    )


def _taken(values: Array, places: Array) -> Array:
    return np.where(places >= 0, values[:, places], np.nan)


def _by_wavelength(spectra: Spectra, own: Array, target: BandSet, progress: Progress) -> Array:
    wanted = np.asarray(target.wavelengths)
    if len(own) == len(wanted) and np.allclose(own, wanted, rtol=0, atol=SAME_BAND):
        return spectra.values
    places: Array = np.full(len(wanted), -1)
    if is_multispectral(own) and is_multispectral(wanted):
        places = near_bands(own, wanted, target.fwhm)
        if np.sum(places >= 0) >= min(LEAST_NEAR, len(own), len(wanted)):
            progress.info(tr("Matched each wide band to the one with nearly the same centre."))
            return _taken(spectra.values, places)
    progress.info(
        tr("Resampled the spectra from {own} to {count} bands.", own=len(own), count=len(wanted))
    )
    values = resample(spectra.values, own, wanted, target.fwhm)
    if is_multispectral(own) and np.abs(wanted[:, None] - own).min(axis=1).max() > SAME_BAND:
        progress.warn(
            tr("The spectra have only a few wide bands; what lies between them is interpolated.")
        )
    return np.where(places >= 0, spectra.values[:, places], values)


def _by_order(spectra: Spectra, target: BandSet, progress: Progress, whose: str) -> Array:
    values, named = spectra.values, np.flatnonzero(list(map(bool, spectra.band_names)))
    if values.shape[1] != target.count == len(named):  # B2 to B7 are the first six, then.
        values = values[:, named]
    if values.shape[1] != target.count:
        raise _unmatched(spectra, len(named) or values.shape[1], target, whose)
    progress.info(tr("Wavelengths are not known on both sides; matched the bands by order."))
    own = BandSet.of(spectra)
    for bands, other in permutations([own, target]):
        if _steps_back(bands) and (bands is own or other.wavelengths is not None):
            shown = [f"{x:g}" for x in bands.wavelengths] if bands.wavelengths is not None else []
            progress.warn(
                tr(
                    "The bands {names} are not in the order of their wavelengths, but were matched "
                    "by order; check that, or set WAVELENGTHS.",
                    names=listed(list(filter(None, bands.names)) or shown, 12),
                )
            )
    labels = [set(map(label_of, bands.names)) - {""} for bands in (own, target)]
    if (
        all(labels)
        and labels[0] != labels[1]
        and not (own.counts_from_one or target.counts_from_one)
    ):
        progress.warn(tr("The two sides name their bands differently; check that they agree."))
    return values


def _steps_back(bands: BandSet) -> bool:
    """More than where a spectrometer's detectors overlap."""
    ranks = [label_rank(label) for label in bands.labels if label]
    colours = [COLOURS[colour][0] for colour in map(colour_of, bands.names) if colour]
    orders: list[list[float]]
    orders = [ranks, list(colours)] if bands.wavelengths is None else [list(bands.wavelengths)]
    return any(np.sum(np.diff(own) < 0) > len(own) / 30 for own in orders)


def _unmatched(spectra: Spectra, count: int, target: BandSet, whose: str) -> HyperUnmixError:
    if spectra.wavelengths is not None:
        cause = tr("there are no wavelengths in {whose}", whose=whose)
    elif target.wavelengths is not None:
        cause = tr("the spectra have no wavelengths")
    else:
        cause = tr("neither side has wavelengths")
    remedies = [tr("give one value for each band")]
    if spectra.wavelengths is None:
        remedies.append(tr("add a column wavelength_nm to the spectra"))
    if target.wavelengths is None and target.names:
        remedies.insert(0, tr("set WAVELENGTHS to the image's sensor, header or original raster"))
    return HyperUnmixError(
        tr(
            "The spectra have {own} bands but {count} are needed, and they cannot be resampled, "
            "since {cause}; {remedy}.",
            cause=cause,
            own=count,
            count=target.count,
            remedy=f", {tr('or')} ".join(remedies),
        )
    )


def common_bands(sets: Sequence[Spectra]) -> BandSet:
    """Bands that serve all sets: those of the richest, extended by what others have beyond them."""
    richest, *others = sorted(sets, key=lambda spectra: -spectra.values.shape[1])
    wavelengths = richest.wavelengths
    for own in (spectra.wavelengths for spectra in others):
        if wavelengths is not None and own is not None:
            beyond = own[
                (own < wavelengths.min() - SAME_BAND) | (own > wavelengths.max() + SAME_BAND)
            ]
            wavelengths = np.sort(np.append(wavelengths, beyond)) if beyond.size else wavelengths
    if wavelengths is None:
        return BandSet.of(richest)
    return BandSet(len(wavelengths), wavelengths)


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
