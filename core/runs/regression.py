"""Regression from file to file: learnt from spectra or from a layer, or read from a saved model."""

from __future__ import annotations

from ..engine.execution import Execution
from ..engine.fitted import Fitted
from ..engine.job import Outputs, PathLike, start_job
from ..engine.training import Training
from ..errors import HyperUnmixError
from ..io.cubes.cube import Source
from ..methods.library.regression.method import Regression
from ..progress import Listener
from ..text import tr
from ..values.result import Result
from .apply import apply_fitted
from .unmix import fit_and_apply


def regress(
    source: Source | PathLike,
    training: Training,
    outputs: Outputs,
    *,
    method: Regression | None = None,
    execution: Execution | None = None,
    listener: Listener | None = None,
) -> Result:
    """Outputs: those of `Regression`."""
    method = method or Regression()
    with start_job(outputs, method.outputs, execution, listener) as job:
        job.record(method.algorithm, method, source=source, **vars(training))
        if training.model is None:
            return fit_and_apply(job, method, source, training, proposes_classes=True)
        fitted = Fitted.load(training.model)
        if fitted.algorithm != method.algorithm:
            raise HyperUnmixError(
                tr(
                    '"{path}" is a model of {algorithm}; use Apply a saved model (apply).',
                    path=training.model,
                    algorithm=fitted.algorithm,
                )
            )
        return apply_fitted(job, fitted, source, method.screen, bridges_wide_bands=True)
