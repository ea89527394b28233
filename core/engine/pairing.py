"""Where a user's spectra meet a cube: the same bands and the same scale."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from scipy.ndimage import find_objects, label

from ..errors import HyperUnmixError
from ..io.cubes.cube import Cube
from ..io.cubes.foreign import declared_foreign
from ..methods.library.matching import common_bands, joined, match_bands
from ..methods.library.resampling import is_multispectral
from ..progress import LOGGED, Progress
from ..text import band_list, listed, tr
from ..values.arrays import Array
from ..values.bandsets import BandSet, places_by_name
from ..values.names import numbered_names
from ..values.sensors import MOST_BANDS
from ..values.spectra import Spectra
from .ordercheck import warn_of_band_order
from .scalecheck import CLEARLY, Fit, as_bright_as_pixels, on_one_scale

LIBRARY_SIZE = 30  # In a larger set, a few incomplete spectra give way to the bands of the many.
COMMON_BAND = 0.9
LEAST_LEAP = 0.03  # Reflectance. Noise that was clipped at zero stays below it.


def merged(sets: Sequence[Spectra], progress: Progress) -> Spectra:
    """Sets of spectra as one, on bands that serve them all."""
    if len(sets) == 1:
        return sets[0]
    bands, whose = common_bands(sets), tr("the other spectra")
    spectra = joined([match_bands(own, bands, progress, whose) for own in sets])
    return replace(spectra, band_names=bands.names)


def on_used_bands(
    sets: Sequence[Spectra], cube: Cube, progress: Progress, narrow: bool = False
) -> Spectra:
    """With NaN where the spectra say nothing. `narrow` ignores the bands' widths."""
    matched = []
    for spectra in sets:
        spectra = _turned_to_fit(spectra, cube, progress)
        bands = _counterparts(BandSet.of(spectra), cube)
        target = cube.band_set(bands)
        target = replace(target, fwhm=np.ones(len(bands))) if narrow else target
        own = match_bands(_blanks_marked(spectra, progress), target, progress, tr("the image"))
        matched.append(own.on_bands(np.searchsorted(bands, cube.used)))
    return joined(matched)


def on_file_bands(sets: Sequence[Spectra], cube: Cube, progress: Progress) -> Spectra:
    """With a value, or NaN, for each band of the file."""
    spectra = on_used_bands(sets, cube, progress)
    if not np.isfinite(spectra.values).any():
        raise too_few_shared(sets, cube)
    spread = cube.spectra(spectra.names, spectra.values)
    return replace(spectra, values=spread.values, wavelengths=spread.wavelengths, fwhm=spread.fwhm)


def _turned_to_fit(spectra: Spectra, cube: Cube, progress: Progress) -> Spectra:
    """A bare matrix does not say which of its sides are the bands; the image does."""
    is_bare = spectra.wavelengths is None and not (spectra.band_names or spectra.attributes)
    counts = len(cube.raster.bands), len(cube.used)
    is_turned = len(spectra) in counts and spectra.values.shape[1] not in counts
    if not (is_bare and is_turned and spectra.names == numbered_names(len(spectra), "spectrum")):
        return spectra
    progress.info(tr("The matrix was turned, so that it has the image's number of bands."))
    names = numbered_names(spectra.values.shape[1], "spectrum")
    return replace(spectra, names=names, values=spectra.values.T)


def _counterparts(own: BandSet, cube: Cube) -> Array:
    """The file's bands that spectra stand for. In order, they may cover all or only the used."""
    bands = cube.raster.bands
    spectral = np.union1d(np.flatnonzero(~declared_foreign(bands)), cube.used)
    by_wavelength = own.wavelengths is not None and bands.wavelengths is not None
    if by_wavelength or places_by_name(own, cube.band_set(spectral)) is not None:
        return spectral
    choices = np.arange(len(bands)), spectral, cube.used
    counts = own.count, sum(map(bool, own.names))
    return next((c for count in counts for c in choices if len(c) == count), spectral)


def _blanks_marked(spectra: Spectra, progress: Progress) -> Spectra:
    """A band in which every spectrum has the same value of zero or less was never measured."""
    values = spectra.values
    blank = np.all(values == values[0], axis=0) & (values[0] <= 0) & (len(values) > 1)
    gaps = _zero_gaps(np.where(blank, np.nan, values) if blank.any() else values)
    if gaps.any():
        progress.warn(
            tr(
                "Took sudden runs of exact zeros as gaps, not as reflectance, in: {names}.",
                names=listed([spectra.names[row] for row in np.flatnonzero(gaps.any(axis=1))], 8),
            )
        )
    if not (blank.any() or gaps.any()):
        return spectra
    return replace(spectra, values=np.where(blank | gaps, np.nan, values))


def _zero_gaps(values: Array) -> Array:
    """Runs of zeros that a finely sampled spectrum leaps into. Dark water fades into its own."""
    gaps = np.zeros(values.shape, bool)
    for row in np.flatnonzero(np.any(values == 0, axis=1)) if values.shape[1] > MOST_BANDS else ():
        spectrum = np.nan_to_num(values[row])
        is_measured = (spectrum[1:] != 0) & (spectrum[:-1] != 0)
        steps = np.abs(np.diff(spectrum))[is_measured]
        leap = max(LEAST_LEAP, np.percentile(steps, 90) if steps.size else np.inf)
        for (run,) in find_objects(label(values[row] == 0)[0]):
            gaps[row, run] = spectrum[max(run.start - 1, 0) : run.stop + 1].max() > leap
    return gaps


def pair_with_cube(
    sets: Sequence[Spectra], cube: Cube, progress: Progress, explain: bool = True
) -> tuple[Spectra, Cube]:
    """The spectra and the cube, both reduced to the bands that they share.

    If the spectra are to `explain` the image, their fit to it checks its scale and bands.
    """
    spectra = on_used_bands(sets, cube, progress)
    if explain and spectra.fwhm is not None and is_multispectral(np.asarray(spectra.wavelengths)):
        spectra = _or_narrow(spectra, on_used_bands(sets, cube, LOGGED, True), cube, progress)
    known = np.isfinite(spectra.values)
    if len(spectra) > LIBRARY_SIZE:
        share = known.mean(axis=0)
        complete = known[:, share >= COMMON_BAND * share.max()].all(axis=1)
        if complete.any() and not complete.all():
            progress.warn(
                tr(
                    "Left out {count} spectra that lack bands which the rest have.",
                    count=np.sum(~complete),
                )
            )
            spectra, known = spectra.take(np.flatnonzero(complete)), known[complete]
    shared = np.asarray(known.all(axis=0))
    if shared.sum() < 2:
        raise too_few_shared(sets, cube)
    if not shared.all():
        say = progress.info if shared.mean() > 0.5 else progress.warn
        say(
            tr(
                "Left out bands that the spectra lack: {bands}.",
                bands=band_list(cube.used[~shared]),
            )
        )
    spectra = spectra.on_bands(shared)
    cube = cube.with_bands(cube.used[shared])
    if not explain:
        return as_bright_as_pixels(spectra, cube, progress), cube
    spectra, cube = on_one_scale(spectra, cube, progress)
    warn_of_band_order(spectra, cube, progress)
    return spectra, cube


def _or_narrow(wide: Spectra, narrow: Spectra, cube: Cube, progress: Progress) -> Spectra:
    """Bands picked from a spectrometer's cube may bear a multispectral sensor's names."""
    both = np.isfinite(np.vstack([wide.values, narrow.values])).all(axis=0)
    if both.sum() <= len(wide):
        return wide
    cube = cube.with_bands(cube.used[both])
    misfits = [Fit(own.on_bands(both), cube).misfit() for own in (wide, narrow)]
    if CLEARLY * misfits[1] >= misfits[0]:
        return wide
    progress.info(
        tr("The spectra fit clearly better at the bands' centres than averaged over them.")
    )
    return replace(wide, values=np.where(both, narrow.values, wide.values))


def too_few_shared(sets: Sequence[Spectra], cube: Cube) -> HyperUnmixError:
    ours = cube.wavelengths
    theirs = np.concatenate([[], *(own.wavelengths for own in sets if own.wavelengths is not None)])
    if ours is None or not theirs.size or (theirs.min() < ours.max() and ours.min() < theirs.max()):
        return HyperUnmixError(
            tr("The spectra and the image share fewer than 2 bands; use spectra that cover it.")
        )
    return HyperUnmixError(
        tr(
            "The spectra span {theirs} nm and the image {ours} nm; use spectra that cover it, or "
            "name their unit in the heading if it is wavenumbers (cm-1) or ångströms.",
            theirs=f"{theirs.min():g}-{theirs.max():g}",
            ours=f"{ours.min():g}-{ours.max():g}",
        )
    )
