"""Where a user's spectra meet a cube: the same bands, the same scale, and a check of the fit."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..errors import HyperUnmixError
from ..io.cubes.cube import Cube
from ..methods.library.matching import joined, match_bands
from ..methods.linear.leastsquares import LeastSquares
from ..methods.numerics.linalg import TINY, lengths, thinned
from ..progress import Progress
from ..text import band_list, tr
from ..values.arrays import Array
from ..values.spectra import Spectra

LIBRARY_SIZE = 30  # In a larger set, a few incomplete spectra give way to the bands of the many.
COMMON_BAND = 0.9
POOR_SHAPE, POOR_LEVEL = 0.22, 0.5  # Median residual over the pixel's length.
DOUBTFUL_LEVEL = 0.2


def on_cube_bands(sets: Sequence[Spectra], cube: Cube, progress: Progress) -> Spectra:
    """On all bands of the file, with NaN where the spectra say nothing."""
    bands, matched = cube.raster.bands, []
    for spectra in sets:
        by_order = spectra.wavelengths is None or bands.wavelengths is None
        if by_order and spectra.values.shape[1] == len(cube.used) < len(bands):
            progress.info(tr("Matched the spectra to the used bands by order."))
            spectra = replace(
                spectra, values=cube.spectra(spectra.names, spectra.values).values, wavelengths=None
            )
        matched.append(
            match_bands(
                _blanks_marked(spectra), len(bands), bands.wavelengths, bands.fwhm, progress
            )
        )
    return joined(matched)


def _blanks_marked(spectra: Spectra) -> Spectra:
    """A band in which every spectrum has the same value of zero or less was never measured."""
    values = spectra.values
    blank = np.all(values == values[0], axis=0) & (values[0] <= 0)
    return replace(spectra, values=np.where(blank, np.nan, values)) if len(values) > 1 else spectra


def pair_with_cube(sets: Sequence[Spectra], cube: Cube, progress: Progress) -> tuple[Spectra, Cube]:
    """The spectra and the cube, both reduced to the bands that they share."""
    spectra = on_cube_bands(sets, cube, progress)
    known = np.isfinite(spectra.values[:, cube.used])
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
    shared = known.all(axis=0)
    if shared.sum() < 2:
        raise too_few_shared()
    if not shared.all():
        say = progress.info if shared.mean() > 0.5 else progress.warn
        say(
            tr(
                "Left out bands that the spectra lack: {bands}.",
                bands=band_list(cube.used[~shared]),
            )
        )
    cube = cube.with_bands(cube.used[shared])
    return _on_cube_scale(spectra.on_bands(cube.used), cube, progress), cube


def too_few_shared() -> HyperUnmixError:
    return HyperUnmixError(
        tr("The spectra and the image share fewer than 2 bands; use spectra that cover it.")
    )


def _on_cube_scale(spectra: Spectra, cube: Cube, progress: Progress) -> Spectra:
    """Correct a guessed scale if the image clearly calls for another; warn of a hopeless fit."""
    pixels, members = thinned(cube.probe, 128)[:, cube.used], thinned(spectra.values, 200)
    factors = [1.0]
    if spectra.guessed_scale:  # The last means that the spectra hold the image's stored values.
        factors += [100, 0.01, spectra.guessed_scale * float(np.median(cube.decoder.gain))]
    if cube.scale_is_guess:
        factors += [10, 0.1, 100, 0.01]
    level = _misfit(pixels, members, "fcls")
    if level > DOUBTFUL_LEVEL:
        best, factor = min(
            (_misfit(pixels, members * factor, "fcls"), factor) for factor in factors
        )
        if best < min(level / 2, DOUBTFUL_LEVEL):
            progress.warn(
                tr(
                    "The spectra fit the image only when multiplied by {factor:g}, so they were; "
                    "set SCALE if the image's scale is the wrong one.",
                    factor=factor,
                )
            )
            spectra, level = replace(spectra, values=spectra.values * factor), best
    if level > POOR_SHAPE and _misfit(pixels, members, "nnls") > POOR_SHAPE:
        progress.warn(
            tr(
                "The spectra fit the image very poorly, so the fractions mean little; check that "
                "both are reflectance, not radiance, and that no main material is missing."
            )
        )
    elif level > POOR_LEVEL:
        progress.warn(
            tr(
                "The spectra are much brighter or darker than the image; "
                "check SCALE, or set BRIGHTNESS."
            )
        )
    return spectra


def _misfit(pixels: Array, endmembers: Array, method: str) -> float:
    _, rmse = LeastSquares(endmembers, method, expected_pixels=0).unmix(pixels)
    return float(np.median(rmse * np.sqrt(pixels.shape[1]) / (lengths(pixels)[:, 0] + TINY)))
