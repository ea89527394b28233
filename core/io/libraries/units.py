"""The last steps for every format: gaps marked, wavelengths in nanometres, reflectance on 0-1."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...errors import HyperUnmixError
from ...limits import check_library_size
from ...progress import Progress
from ...text import listed, tr
from ...values.arrays import Array
from ...values.spectra import Spectra, nanometres, repeats_itself
from ..cubes.bands import widths_in_nanometres
from ..cubes.scale import BRIGHTEST, bright_level, likely_scale

PLAUSIBLE = (-0.25, 1.5)
GLOSSIEST_PERCENT = 400  # What a surface that mirrors the lamp may reach.
DARKEST_PEAK = 0.008  # Even clear water reflects this much somewhere.


def in_standard_units(
    spectra: Spectra, origin: str, progress: Progress, scale: float | None = None
) -> Spectra:
    """`scale` is the declared value of reflectance 1, if there is one."""
    check_library_size(origin, *spectra.values.shape)
    # USGS marks gaps with about -1.23e34, and others with -9999 or the like.
    values = np.where((spectra.values > -999) & (spectra.values < 1e30), spectra.values, np.nan)
    empty = np.flatnonzero(np.isnan(values).all(axis=1))
    if len(empty) == len(values):
        raise HyperUnmixError(tr('"{path}" holds no spectra; check the file.', path=origin))
    if empty.size:
        progress.warn(tr("Left out {count} spectra without values.", count=len(empty)))

    level = bright_level(values)
    declared = (
        scale is not None
        and scale > 0
        and level <= BRIGHTEST * scale
        and (scale <= 100 or level > BRIGHTEST)
    )
    scale = scale if declared and scale else _guessed_scale(values, level, progress)
    if scale != 1:
        progress.info(tr("In the spectra, {scale:g} is taken as reflectance 1.", scale=scale))
    peaks = np.fmax.reduce(values, axis=1)
    if scale != 1 and np.any((peaks > 0) & (peaks <= 1) & (peaks < level / 30)):
        progress.warn(
            tr("Some spectra are almost zero beside the others; check that all have one scale.")
        )
    values /= scale
    wavelengths, fwhm = spectra.wavelengths, spectra.fwhm
    if wavelengths is not None:
        if not np.all((wavelengths >= 0) & (wavelengths < 1e9)):
            raise HyperUnmixError(
                tr('"{path}" has a missing or negative wavelength; repair it.', path=origin)
            )
        if repeats_itself(wavelengths):
            raise HyperUnmixError(
                tr('"{path}" gives several bands the same wavelength; repair it.', path=origin)
            )
        has_widths = fwhm is not None and np.all((fwhm > 0) & (fwhm < 1e9))
        fwhm = widths_in_nanometres(np.asarray(fwhm), wavelengths) if has_widths else None
        wavelengths = nanometres(wavelengths)
        if wavelengths is not spectra.wavelengths:
            progress.info(tr("The spectra's wavelengths are taken as micrometres."))
    names = tuple(name or f"spectrum_{number}" for number, name in enumerate(spectra.names, 1))
    standard = replace(spectra, names=names, values=values, wavelengths=wavelengths, fwhm=fwhm)
    return replace(standard, guessed_scale=None if declared else scale).without(empty)


def _guessed_scale(values: Array, level: float, progress: Progress) -> float:
    """Stored values on a scale of 10000 are whole numbers, or else much larger."""
    scale = likely_scale(level)
    if scale > 100 and level < GLOSSIEST_PERCENT and np.any(values[0] % 1 > 0):
        progress.warn(
            tr(
                "The spectra are taken as percent, though they reach {level:.0f}; if they are "
                "not, convert them to reflectance from 0 to 1.",
                level=level,
            )
        )
        return 100
    return scale


def on_shared_scale(sets: Sequence[Spectra], progress: Progress) -> list[Spectra]:
    """Files on the same bands share a scale, which a dark spectrum alone does not show."""
    largest: dict[bytes, float] = {}
    keys = [b"" if own.wavelengths is None else own.wavelengths.tobytes() for own in sets]
    for key, own in zip(keys, sets):
        largest[key] = max(largest.get(key, 1), own.guessed_scale or 1)
    sets = [_on_scale(own, largest[key], progress) for key, own in zip(keys, sets)]
    if all(own.guessed_scale == 100 and np.nanmax(own.values) <= 0.01 for own in sets):
        progress.warn(tr("The headings say percent, but no value is above 1, so that is ignored."))
        sets = [replace(own, values=own.values * 100, guessed_scale=1) for own in sets]
    return [replace(own, values=_without_spikes(own.values, progress)) for own in sets]


def _on_scale(spectra: Spectra, scale: float, progress: Progress) -> Spectra:
    if (spectra.guessed_scale or scale) == scale:
        return spectra
    values = spectra.values * (spectra.guessed_scale or 1) / scale
    if np.nanmax(values) < DARKEST_PEAK:
        progress.warn(
            tr(
                "The files seem to differ in scale, so each keeps its own; check {names}.",
                names=listed(spectra.names, 3),
            )
        )
        return spectra
    progress.warn(
        tr(
            "{names} is read on the scale of the other files, where {scale:g} is reflectance 1.",
            names=listed(spectra.names, 3),
            scale=scale,
        )
    )
    return replace(spectra, values=values, guessed_scale=scale)


def _without_spikes(values: Array, progress: Progress) -> Array:
    """Where water vapour leaves no light, a field spectrum is a ratio of two noises."""
    wild = (values < PLAUSIBLE[0]) | (values > PLAUSIBLE[1])
    wild &= wild.mean(axis=1, keepdims=True) < 0.2  # Otherwise the whole spectrum is that bright.
    if not wild.any():
        return values
    progress.info(tr("Left out {count} impossible values of the spectra.", count=wild.sum()))
    return np.where(wild, np.nan, values)


def without_bad_bands(values: Array, good: Sequence[float] | Array | None) -> Array:
    return values if good is None else np.where(np.asarray(good) != 0, values, np.nan)
