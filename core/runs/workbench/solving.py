"""Solves the view again for edited materials or new answers, as the algorithms would."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

import numpy as np

from ...engine.applying import apply_model
from ...engine.blocks import blended
from ...engine.fitting import Fit, fit_scene, named_fit
from ...engine.job import Job
from ...engine.pairing import pair_with_cube
from ...engine.scenes import CubeScene
from ...engine.screening import screen_or_warn
from ...engine.training import Training, layer_spectra
from ...errors import HyperUnmixError
from ...io.cubes.cube import Cube, Source
from ...io.layers.features import Features
from ...methods.base import Method
from ...methods.endmembers.screening.screen import Screen
from ...methods.library.regression.method import Regression
from ...methods.numerics.linalg import thinned
from ...progress import SILENT, Listener
from ...text import tr
from ...values.arrays import Array
from ...values.legend import Legend
from ...values.patch import Patch
from ...values.spectra import Spectra
from ...values.workbench import Bounds, Picture, Place
from .opened import Opened, opened
from .pictures import painted_pixels

SHARE_PIXELS = 16384  # Of the sample. They give a share to about half a point.


def solved_picture(
    source: Source, method: Method, spectra: Sequence[Spectra], bounds: Bounds, listener: Listener
) -> Picture:
    with opened(source, listener) as (job, image):
        fit, cube, sample = _linear_fit(job, image, method, spectra)
        some = Patch.of(thinned(sample.pixels, SHARE_PIXELS)[None], sample.wavelengths)
        shares = fit.model.apply(some, (), SILENT)["abundances"].mean(axis=0)
        return _picture(job, cube, fit, bounds)._replace(shares=shares)


def worst_place(
    source: Source, method: Method, spectra: Sequence[Spectra], listener: Listener
) -> tuple[Place, float]:
    """In the whole image, and how many times worse than that it fits."""
    with opened(source, listener) as (job, image):
        fit, cube, _ = _linear_fit(job, image, method, spectra)
        specs = fit.model.maps(fit.materials.names)
        legend = Legend.plain(specs[0].bands)
        applied = apply_model(job, cube, fit.screened_model, specs, legend, job.progress)
        if applied.worst is None or not applied.worst.value:
            raise HyperUnmixError(tr("No patch of the image is left unexplained."))
        error, row, column = applied.worst
        x, y = cube.grid.centres(np.array([row * cube.grid.width + column]))[0].tolist()
        return (x, y), error / float(applied.tallies["rmse"].rms[0])


def learnt_picture(
    source: Source, answers: Features, bounds: Bounds, listener: Listener
) -> Picture:
    """The regression on the labelled features."""
    with opened(source, listener) as (job, image):
        labelled = [row for row, label in enumerate(answers.labels) if label]
        read = partial(layer_spectra, job, image.cube, Training(layer=answers.take(labelled)))
        scene = CubeScene(job, [image.cube])
        learn = partial(fit_scene, Regression(), scene, None, job.progress, read)
        return _picture(job, image.cube, image.remembered("regression", answers, learn), bounds)


def _linear_fit(
    job: Job, image: Opened, method: Method, sets: Sequence[Spectra]
) -> tuple[Fit, Cube, Patch]:
    """As `fit_scene`, but the sample is drawn and screened only once."""
    given, cube = pair_with_cube(sets, image.cube, job.progress, method.explains_image)

    def screened() -> tuple[Screen | None, Patch]:
        scene = CubeScene(job, [cube])
        sample = scene.sample(method, given, job.progress)
        return screen_or_warn(method.screens(given), sample, scene.bands, job.progress)

    key = cube.used.tolist(), cube.scale.gain.tolist(), method.sample_size(given), method.screen
    screen, sample = image.remembered("fit", (*key, method.algorithm, method.seed), screened)
    kept = given.on_bands(screen.kept) if screen else given
    model, findings = method.fit(sample, kept, job.progress)
    return named_fit(model, screen, findings, kept, method.material_name, SILENT), cube, sample


def _picture(job: Job, cube: Cube, fit: Fit, bounds: Bounds) -> Picture:
    names = fit.materials.membership()[0]
    colours = Legend.plain(names, fit.materials.chosen_colours(names)).colours
    model = fit.screened_model

    def colours_of(patch: Patch) -> Array:
        return blended(model.apply(patch, (), SILENT)["abundances"], colours)

    return painted_pixels(job, cube, bounds, colours_of)
