"""A fitted or saved model on any image with its bands."""

from __future__ import annotations

from dataclasses import replace

from ..engine.execution import Execution
from ..engine.fitted import Fitted
from ..engine.job import Job, Outputs, PathLike, start_job
from ..engine.placing import place_model
from ..engine.results import outputs_of, write_results
from ..io.cubes.cube import Source
from ..methods.base import Findings
from ..progress import Listener
from ..settings.common import SCREEN
from ..text import listed, tr
from ..values.result import Result

MAIN = "main"  # The output that stands for the model's main map, whatever that is.


def apply(
    fitted: Fitted | PathLike,
    source: Source | PathLike,
    outputs: Outputs,
    *,
    execution: Execution | None = None,
    listener: Listener | None = None,
    screen: bool = SCREEN.default,
) -> Result:
    """Map an image with a model from `fit`, or with the file that OUTPUT_MODEL wrote.

    The outputs are those of the model's method. If the fit screened its image, this one is screened
    anew, unless `screen` is false.
    """
    screen = SCREEN.checked("SCREEN", screen)
    model = fitted if isinstance(fitted, Fitted) else Fitted.load(fitted)
    with start_job(outputs, outputs_of(model), execution, listener) as job:
        job.record(model.algorithm, source=source, model=fitted)
        return apply_fitted(job, model, source, screen and model.screens)


def apply_as_offered(
    path: PathLike,
    source: Source | PathLike,
    outputs: Outputs,
    *,
    execution: Execution,
    listener: Listener,
    screen: bool,
) -> Result:
    """For a dialog, which offers its outputs before it knows the model.

    Those that the model cannot make are skipped, and listed in the result.
    """
    with start_job(outputs, outputs, execution, listener) as job:
        job.protect(path)
        fitted = Fitted.load(path)
        job.record(fitted.algorithm, source=source, model=path)
        main, *others = outputs_of(fitted)
        skipped = [name for name in outputs if name not in (MAIN, *others)]
        job.outputs = {
            main if name == MAIN else name: place
            for name, place in job.outputs.items()
            if name not in skipped
        }
        if named := [f"OUTPUT_{name.upper()}" for name in skipped if name != "points"]:
            job.progress.warn(
                tr(
                    "A model of {algorithm} cannot make these, so they are not written: {names}.",
                    algorithm=fitted.algorithm,
                    names=listed(named),
                )
            )
        result = apply_fitted(job, fitted, source, screen and fitted.screens)
    previews = {MAIN: result.previews[main], **result.previews}
    return replace(result, previews=previews, skipped=tuple(skipped))


def apply_fitted(
    job: Job,
    fitted: Fitted,
    source: Source | PathLike,
    screens: bool,
    bridges_wide_bands: bool = False,
) -> Result:
    cube = job.open_cube(source)
    placing = job.progress.stage(0.03, 0.1)
    model, cube = place_model(job, fitted, cube, screens, placing, bridges_wide_bands)
    fitted = replace(fitted, settings={**fitted.settings, "screen": screens})
    findings = Findings(planned=fitted.planned)
    return write_results(job, fitted, model, cube, findings, job.progress.stage(0.1, 0.98))
