"""The last step for every format: gaps marked, wavelengths in nanometres, reflectance on 0-1."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...errors import HyperUnmixError
from ...limits import check_library_size
from ...progress import Progress
from ...text import tr
from ...values.arrays import Array
from ...values.spectra import Spectra, nanometres
from ..cubes.bands import widths_in_nanometres
from ..cubes.scale import BRIGHTEST, bright_level, likely_scale

PLAUSIBLE = (-0.25, 1.5)


def in_standard_units(
    spectra: Spectra, origin: str, progress: Progress, scale: float | None = None
) -> Spectra:
    """`scale` is the declared value of reflectance 1, if there is one."""
    check_library_size(origin, *spectra.values.shape)
    # USGS marks gaps with about -1.23e34, and others with -9999 or the like.
    values = np.where((spectra.values > -999) & (spectra.values < 1e30), spectra.values, np.nan)
    filled = np.flatnonzero(np.isfinite(values).any(axis=1))
    if not filled.size:
        raise HyperUnmixError(tr('"{path}" holds no spectra; check the file.', path=origin))
    if len(filled) < len(values):
        progress.warn(
            tr("Left out {count} spectra without values.", count=len(values) - len(filled))
        )

    level = bright_level(values)
    declared = (
        scale is not None and level <= BRIGHTEST * scale and (scale <= 100 or level > BRIGHTEST)
    )
    scale = scale if declared and scale else likely_scale(level)
    if scale != 1:
        progress.info(tr("In the spectra, {scale:g} is taken as reflectance 1.", scale=scale))
    peaks = np.nanmax(values[filled], axis=1)
    if scale != 1 and np.any((peaks > 0) & (peaks <= 1) & (peaks < level / 30)):
        progress.warn(
            tr("Some spectra are almost zero beside the others; check that all have one scale.")
        )
    values = _without_spikes(values / scale, progress)
    wavelengths, fwhm = spectra.wavelengths, spectra.fwhm
    if wavelengths is not None:
        if not np.all(np.isfinite(wavelengths) & (wavelengths >= 0)):
            raise HyperUnmixError(
                tr('"{path}" has a missing or negative wavelength; repair it.', path=origin)
            )
        fwhm = None if fwhm is None else widths_in_nanometres(fwhm, wavelengths)
        wavelengths = nanometres(wavelengths)
        if wavelengths is not spectra.wavelengths:
            progress.info(tr("The spectra's wavelengths are taken as micrometres."))
    names = tuple(name or f"spectrum_{number}" for number, name in enumerate(spectra.names, 1))
    standard = replace(spectra, names=names, values=values, wavelengths=wavelengths, fwhm=fwhm)
    return replace(standard, guessed_scale=None if declared else scale).take(filled)


def _without_spikes(values: Array, progress: Progress) -> Array:
    """Where water vapour leaves no light, a field spectrum is a ratio of two noises."""
    wild = (values < PLAUSIBLE[0]) | (values > PLAUSIBLE[1])
    wild &= wild.mean(axis=1, keepdims=True) < 0.2  # Otherwise the whole spectrum is that bright.
    if wild.any():
        progress.info(tr("Left out {count} impossible values of the spectra.", count=wild.sum()))
    return np.where(wild, np.nan, values)


def without_bad_bands(values: Array, good: Sequence[float] | Array | None) -> Array:
    return values if good is None else np.where(np.asarray(good) != 0, values, np.nan)
