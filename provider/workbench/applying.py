"""Runs an ordinary algorithm for the workbench, so that the run is in the history."""

from __future__ import annotations

import os
from collections.abc import Callable
from itertools import count, filterfalse
from typing import Any

from qgis.core import QgsProcessingUtils
from qgis.PyQt import sip

from ...core.settings.common import BRIGHTNESS
from ...core.values.workbench import ResultFacts
from ...core.worker.calls import Call

SOLVER_SETTINGS = ("brightness", "weighting", "screen", "seed")

# A dialog owns its run's context, and QGIS crashes if Python frees that while the run lasts.
_dialogs: list[Any] = []


def linear_solver(result: ResultFacts | None, spectra: int) -> tuple[str, dict[str, Any]]:
    """The algorithm that solves edited spectra, and its settings: the result's, where they fit."""
    recorded = result.settings if result else {}
    if result and result.solver == "abundances":
        names = ("method", *SOLVER_SETTINGS)
        return "abundances", {name: recorded[name] for name in names if name in recorded}
    settings = {name: recorded[name] for name in SOLVER_SETTINGS if name in recorded}
    if settings.get("brightness") not in BRIGHTNESS.options:
        settings.pop("brightness", None)
    return "unmix", {**settings, "n_endmembers": spectra}


def method_call(algorithm: str, settings: dict[str, Any]) -> Call:
    return Call(algorithm.capitalize(), **settings)


def free_stem(beside: str, ending: str) -> str:
    """For a new result that replaces nothing. Beside a temporary one, it is temporary too."""
    stem = os.path.splitext(beside or QgsProcessingUtils.generateTempFilename("fractions.tif"))[0]
    stem = stem.rpartition(f"_{ending}")[0] or stem
    stems = (f"{stem}_{ending}{number if number > 1 else ''}" for number in count(1))
    return next(own for own in stems if not os.path.lexists(f"{own}.tif"))


def is_running() -> bool:
    """A second run would write the same file."""
    return any(not own.runButton().isEnabled() for own in filterfalse(sip.isdeleted, _dialogs))


def run_in_dialog(
    algorithm: str, parameters: dict[str, Any], on_result: Callable[[str], None]
) -> None:
    """The dialog stays open with the log. `on_result` gets OUTPUT."""
    import processing

    if is_running():
        return
    dialog = processing.createAlgorithmDialog(f"hyperunmix:{algorithm}", parameters)

    def finish(is_done: bool, results: dict[str, Any]) -> None:
        if is_done:
            on_result(results["OUTPUT"])

    _dialogs[:] = [*filterfalse(sip.isdeleted, _dialogs), dialog]
    dialog.algorithmFinished.connect(finish)
    dialog.show()
    dialog.runButton().click()
