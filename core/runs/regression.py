"""Regression from file to file: learnt from spectra or from a layer, or read from a saved model."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ..engine.execution import Execution
from ..engine.job import GivenSpectra, Job, Outputs, PathLike, start_job
from ..engine.pairing import pair_with_cube
from ..engine.sampling import draw_sample
from ..engine.screening import UsedBands, screen_or_warn
from ..engine.training import class_pixels, measured_plots
from ..errors import HyperUnmixError
from ..io.cubes.cube import Cube, Source
from ..io.layers.features import Features
from ..io.regressors import read_regressor, regressor_bytes
from ..methods.endmembers.screening.screen import Screen, Screened
from ..methods.library.regression.method import Regression, findings_of
from ..methods.library.regression.model import RegressionModel
from ..progress import Listener, Progress
from ..text import band_list, tr
from ..values.arrays import Array
from ..values.patch import Patch
from ..values.regressor import LearntBands, Regressor
from ..values.result import Result
from .unmix import write_results

NEAR_BAND = 15.0  # nm.
MOST_MISSING = 0.1  # Of the bands that were learnt on.


@dataclass(frozen=True)
class Training:
    """What a regression learns from: `endmembers`, a `layer`, or a saved `model`."""

    endmembers: GivenSpectra | None = None
    layer: Features | PathLike | None = None
    class_field: str = ""
    fraction_fields: Sequence[str] | str = ()  # Of the layer, in place of a class field.
    model: PathLike | None = None

    def __post_init__(self) -> None:
        if sum(own is not None for own in (self.endmembers, self.layer, self.model)) != 1:
            raise HyperUnmixError(tr("Give one of ENDMEMBERS, LAYER and MODEL to learn from."))
        if self.fraction_fields and (self.class_field or self.layer is None):
            raise HyperUnmixError(
                tr("FRACTION_FIELDS are for plots; give a LAYER, and no CLASS_FIELD.")
            )


def regress(
    source: Source | PathLike,
    training: Training,
    outputs: Outputs,
    *,
    method: Regression | None = None,
    execution: Execution | None = None,
    listener: Listener | None = None,
) -> Result:
    """Outputs: those of `Regression`, and "model"."""
    method = method or Regression()
    with start_job(outputs, [*method.outputs, "model"], execution, listener) as job:
        job.record("regression", method, source=source, **vars(training))
        cube = job.open_cube(source, for_spectra=training.endmembers is not None)
        progress, saved, given = job.progress, None, None
        if training.model is not None:
            job.staging.protect([str(training.model)])
            saved = read_regressor(Path(training.model))
            cube = _on_saved_bands(cube, saved[1])
        elif training.endmembers is not None:
            sets = job.open_spectra(training.endmembers, training.class_field, proposes=True)
            given, cube = pair_with_cube(sets, cube, progress)

        sample = draw_sample(
            job, cube, method.sample_size(None), method.seed, False, progress.stage(0.03, 0.1)
        )
        screen, sample = screen_or_warn(method.screen, sample, UsedBands.of(cube), progress)
        used, wavelengths = (
            cube.used[screen.kept] if screen else cube.used,
            cube.raster.bands.wavelengths,
        )
        own = LearntBands(
            used, len(cube.raster.bands), None if wavelengths is None else wavelengths[used]
        )
        if saved:
            regressor, bands = saved
        elif given:
            given = given.on_bands(screen.kept) if screen else given
            regressor, bands = (
                method.from_spectra(sample, given, False, progress.stage(0.1, 0.5)),
                own,
            )
        else:
            regressor, bands = _from_layer(job, cube, method, training, sample, screen), own
        if "model" in job.outputs:
            job.staging.write_bytes(
                job.outputs["model"], regressor_bytes(regressor, bands, job.metadata)
            )

        model = RegressionModel(regressor, *_checked_places(bands, own, progress))
        screened = Screened(model, screen) if screen else model
        spectra = cube.spectra(regressor.classes, screened.endmembers)
        return write_results(
            job,
            cube,
            screened,
            spectra,
            findings_of(regressor, progress),
            progress.stage(0.5, 0.98),
        )


def _from_layer(
    job: Job,
    cube: Cube,
    method: Regression,
    training: Training,
    sample: Patch,
    screen: Screen | None,
) -> Regressor:
    reading, learning = job.progress.stage(0.1, 0.2), job.progress.stage(0.2, 0.5)
    has_classes = not training.fraction_fields
    features = job.open_features(training.layer or "", training.class_field, has_classes)
    features = features.on(cube.grid)
    if training.fraction_fields:
        plots, classes = measured_plots(
            job, cube, features, training.fraction_fields, screen, reading
        )
        return method.from_plots(sample, plots, classes, learning)
    return method.from_spectra(
        sample, class_pixels(job, cube, features, screen, reading), True, learning
    )


def _places(learnt: LearntBands, own: LearntBands) -> tuple[Array, Array, float]:
    """Where both sets of bands lie, and how far apart two may be that count as the same."""
    if learnt.wavelengths is not None and own.wavelengths is not None:
        return learnt.wavelengths, own.wavelengths, NEAR_BAND
    if learnt.total != own.total:
        raise HyperUnmixError(
            tr(
                "The model was learnt on {learnt} bands and the image has {count}; give an image "
                "of the same sensor.",
                learnt=learnt.total,
                count=own.total,
            )
        )
    return learnt.indices, own.indices, 0.5


def _on_saved_bands(cube: Cube, learnt: LearntBands) -> Cube:
    own = LearntBands(cube.used, len(cube.raster.bands), UsedBands.of(cube).wavelengths)
    wanted, given, reach = _places(learnt, own)
    near = np.abs(wanted[:, None] - given).min(axis=0) <= reach
    return cube.with_bands(cube.used[near]) if near.sum() > 1 else cube


def _checked_places(
    learnt: LearntBands, own: LearntBands, progress: Progress
) -> tuple[Array, Array]:
    wanted, given, reach = _places(learnt, own)
    missing = np.abs(wanted[:, None] - given).min(axis=1) > reach
    if missing.mean() > MOST_MISSING:
        raise HyperUnmixError(
            tr(
                "The image lacks {missing} of the {count} bands that the model was learnt on; "
                "learn again on this image.",
                missing=missing.sum(),
                count=len(wanted),
            )
        )
    if missing.any():
        progress.warn(
            tr(
                "Interpolated these bands of the model, which the image lacks: {bands}.",
                bands=band_list(learnt.indices[missing]),
            )
        )
    return wanted, given
