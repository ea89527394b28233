"""Any method from file to file: open, sample, fit, apply to each block, write."""

from __future__ import annotations

import os
from collections.abc import Sequence

from ..engine.execution import Execution
from ..engine.fitted import Fitted
from ..engine.fitting import open_and_fit
from ..engine.job import GivenSpectra, Job, Outputs, PathLike, start_job
from ..engine.reproducing import tell_differences
from ..engine.results import write_results
from ..engine.training import Training
from ..errors import HyperUnmixError
from ..io.cubes.cube import Source
from ..methods.base import Method, SummingMethod
from ..progress import Listener
from ..text import tr
from ..values.result import Result


def run(
    method: Method,
    source: Source | PathLike,
    outputs: Outputs,
    endmembers: GivenSpectra | None = None,
    *,
    class_field: str = "",
    execution: Execution | None = None,
    listener: Listener | None = None,
) -> Result:
    """Run a method on a raster of any size. `outputs` maps names in `method.outputs` to paths."""
    method.check_given(endmembers)
    training = None if endmembers is None else Training(endmembers, class_field=class_field)
    with start_job(outputs, method.outputs, execution, listener) as job:
        job.record(
            method.algorithm, method, source=source, endmembers=endmembers, class_field=class_field
        )
        return fit_and_apply(job, method, source, training)


def fit(
    method: Method,
    sources: Source | PathLike | Sequence[Source | PathLike],
    given: GivenSpectra | Training | None = None,
    *,
    class_field: str = "",
    execution: Execution | None = None,
    listener: Listener | None = None,
) -> Fitted:
    """Fit a method on one image, or on several with the same bands, and write nothing.

    `given` are known spectra. A regression also takes a `Training`, whose layer is read from the
    first image.
    """
    images = [sources] if isinstance(sources, (Source, str, os.PathLike)) else list(sources)
    if not images:
        raise HyperUnmixError(tr("Give at least one image to fit on."))
    method.check_given(given)
    is_training = isinstance(given, Training)
    if isinstance(given, Training):
        if given.model is not None or (given.layer is not None and not method.takes_layers):
            raise HyperUnmixError(tr("This method needs known spectra; give ENDMEMBERS."))
        training: Training | None = given
    else:
        training = None if given is None else Training(given, class_field=class_field)
    with start_job(None, (), execution, listener) as job:
        return open_and_fit(job, method, images, training, job.progress, is_training)[0]


def fit_and_apply(
    job: Job,
    method: Method,
    source: Source | PathLike,
    training: Training | None,
    proposes_classes: bool = False,
) -> Result:
    takes_time = isinstance(method, SummingMethod) or method.sample_size(None)
    fitted_at = 0.6 if takes_time else 0.03
    fitting = job.progress.stage(0.03, fitted_at)
    fitted, fit, cube = open_and_fit(job, method, [source], training, fitting, proposes_classes)
    if training and method.algorithm == "abundances":
        tell_differences(fitted, training.endmembers, job.progress)
    applying = job.progress.stage(fitted_at, 0.98)
    return write_results(job, fitted, fit.screened_model, cube, fit.findings, applying)
