"""Puts a fitted model on another image: on its bands and scale, and behind a screen of its own."""

from __future__ import annotations

from collections.abc import Sequence
from functools import reduce

import numpy as np

from ..errors import HyperUnmixError
from ..io.cubes.cube import Cube
from ..io.cubes.scale import Coding, bright_level
from ..methods.base import Model
from ..methods.endmembers.screening.screen import Screen, Screened
from ..methods.library.rebanding import Rebanded, band_weights
from ..methods.library.resampling import SAME_BAND, is_multispectral
from ..methods.numerics.linalg import thinned
from ..progress import Progress
from ..settings.common import DEFAULT_SEED
from ..text import band_list, tr
from ..values.arrays import Array
from ..values.learnt import LearntBands, LearntScale
from .fitted import Fitted
from .job import Job
from .sampling import draw_sample, probe_of
from .screening import LEAST_SAMPLE, UsedBands, screen_or_warn

MOST_MISSING = 0.1  # Of a spectrometer's bands, whose neighbours can stand in for them.
# How an image's bright level may compare with the fitted image's on the same scale: from open
# water to snow. The customary scales lie a hundred times apart.
PLAUSIBLE_LEVELS = (1 / 50, 5)
COARSER = 1.5  # Times the spacing of the model's bands, from which narrow features are lost.


def learnt_bands(cube: Cube, screen: Screen | None = None) -> LearntBands:
    used = cube.used[screen.kept] if screen else cube.used
    bands = cube.band_set(used)
    has_widths = bands.fwhm is not None and np.isfinite(bands.fwhm).all()
    fwhm = bands.fwhm if has_widths else None
    noise = screen.noise if screen else None
    return LearntBands(used, len(cube.raster.bands), bands.wavelengths, fwhm, noise)


def learnt_scale(cube: Cube) -> LearntScale:
    gain = float(np.median(cube.scale.gain[cube.used]))
    offset = float(np.median(cube.scale.offset[cube.used]))
    level = bright_level(thinned(cube.probe, 256)[:, cube.used])
    return LearntScale(cube.raster.dtype.name, 1 / gain, -offset / gain, level, cube.scale.is_given)


def has_bands_of(cube: Cube, bands: LearntBands) -> bool:
    """Whether the same band numbers mean the same in both."""
    own = cube.raster.bands.wavelengths
    if len(cube.raster.bands) != bands.total:
        return False
    if own is None or bands.wavelengths is None:
        return True
    return np.allclose(own[bands.indices], bands.wavelengths, rtol=0, atol=SAME_BAND)


def on_shared_bands(cubes: Sequence[Cube]) -> Sequence[Cube]:
    """Images for one fit, reduced to the bands that all of them can use."""
    if len(cubes) == 1:
        return cubes
    shared = reduce(np.intersect1d, (cube.used for cube in cubes))
    for cube in cubes[1:]:
        if len(shared) < 2 or not has_bands_of(cube, learnt_bands(cubes[0])):
            raise HyperUnmixError(
                tr(
                    '"{first}" and "{second}" have different bands; fit on images of one sensor, '
                    "and apply the model to the others.",
                    first=cubes[0].raster.path,
                    second=cube.raster.path,
                )
            )
    return [cube.with_bands(shared) for cube in cubes]


def place_model(
    job: Job,
    fitted: Fitted,
    cube: Cube,
    screens: bool,
    progress: Progress,
    bridges_wide_bands: bool = False,
) -> tuple[Model, Cube]:
    """A model for the pixels of the cube, and the cube on the bands that this needs."""
    if fitted.scale:
        cube = _on_learnt_scale(cube, fitted.scale, progress)
    bands = fitted.bands
    is_wide = bands.wavelengths is not None and is_multispectral(bands.wavelengths)
    most_missing = 0 if is_wide and not bridges_wide_bands else MOST_MISSING
    weights = _checked_weights(bands, cube, most_missing)[0]
    needed = weights.any(axis=0)
    cube = cube.with_bands(cube.used[needed])

    usual_noise = None if bands.noise is None else bands.noise[weights[:, needed].argmax(axis=0)]
    sample = probe_of(cube)
    if screens:
        sample = draw_sample(job, cube, LEAST_SAMPLE, DEFAULT_SEED, 0, progress)
    screen, _ = screen_or_warn(screens, sample, UsedBands.of(cube), progress, usual_noise)

    clean = cube.with_bands(cube.used[screen.kept]) if screen else cube
    weights, missing = _checked_weights(bands, clean, most_missing)
    _tell_resampling(bands, clean, missing, progress)
    is_same = np.array_equal(weights, np.eye(len(weights)))
    model = fitted.model if is_same else Rebanded(fitted.model, weights, bands.wavelengths)
    return Screened(model, screen) if screen else model, cube


def _checked_weights(bands: LearntBands, cube: Cube, most_missing: float) -> tuple[Array, Array]:
    own = learnt_bands(cube)
    is_aligned = has_bands_of(cube, bands)
    if not is_aligned and (own.wavelengths is None or bands.wavelengths is None):
        remedy = tr("give an image of the same sensor")
        if bands.wavelengths is not None:
            remedy = tr("set WAVELENGTHS, so that it can be resampled")
        raise HyperUnmixError(
            tr(
                "The model was learnt on {learnt} bands and the image has {count}; {remedy}.",
                learnt=bands.total,
                count=own.total,
                remedy=remedy,
            )
        )
    weights, missing = band_weights(bands, own, is_aligned)
    if missing.mean() > most_missing:
        raise HyperUnmixError(
            tr(
                "The image lacks {missing} of the {count} bands that the model was learnt on, or "
                "cannot use them: {bands}. Learn again on this image.",
                missing=missing.sum(),
                count=len(missing),
                bands=UsedBands(bands.indices, bands.wavelengths).named(missing),
            )
        )
    return weights, missing


def _tell_resampling(bands: LearntBands, cube: Cube, missing: Array, progress: Progress) -> None:
    if missing.any():
        progress.warn(
            tr(
                "Interpolated these bands of the model, which the image lacks: {bands}.",
                bands=band_list(bands.indices[missing]),
            )
        )
    if cube.wavelengths is None or bands.wavelengths is None:
        progress.info(tr("Wavelengths are not known on both sides; matched the bands by order."))
    elif not has_bands_of(cube, bands):
        progress.info(
            tr("Resampled the image to the {count} bands of the model.", count=len(missing))
        )
        own_step, learnt_step = (
            np.median(np.diff(np.sort(own))) for own in (cube.wavelengths, bands.wavelengths)
        )
        if own_step > COARSER * learnt_step:
            progress.warn(
                tr(
                    "The image's bands lie further apart than the model's, so narrow absorptions "
                    "are lost; a fit on this image is safer."
                )
            )


def _on_learnt_scale(cube: Cube, learnt: LearntScale, progress: Progress) -> Cube:
    """A dark tile misleads the guess of its scale, which the fitted image knew better."""
    own = learnt_scale(cube)
    same_zero = np.isclose(own.zero, learnt.zero)
    if own.was_given or own.data_type != learnt.data_type:
        return cube
    if same_zero and np.isclose(own.span, learnt.span):
        return cube
    coding = Coding(learnt.span, learnt.zero)
    low, high = (factor * learnt.bright_level for factor in PLAUSIBLE_LEVELS)
    is_plausible = low < own.bright_level * own.span / learnt.span < high
    if same_zero and is_plausible and not cube.scale.gain_is_known:
        progress.info(
            tr(
                "The image declares no scale, so that of the model's image is used instead: "
                "{settings}.",
                settings=coding.settings,
            )
        )
        return cube.recoded(coding)
    if learnt.was_given or not (same_zero or cube.scale.offset_is_known):
        progress.warn(
            tr(
                "The model was fitted with {settings}; set that too if this image is stored in "
                "the same way.",
                settings=coding.settings,
            )
        )
    return cube
