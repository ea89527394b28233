"""Where a run's outputs go. Those that belong with a saved map are saved beside it."""

from __future__ import annotations

import os
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProject,
)

from ...core.text import tr

TEMPORARY = "TEMPORARY_OUTPUT"
MAIN = "OUTPUT"
SPECTRA = "OUTPUT_ENDMEMBERS"
BLEND = "OUTPUT_COLOUR"
MAP = "OUTPUT_DOMINANT"
REPORT = "OUTPUT_REPORT"
POINTS = "OUTPUT_POINTS"  # No parameter: the spectra again, as a layer for the project.
ENDINGS = {
    MAP: "_map.tif",
    BLEND: "_blend.tif",
    REPORT: "_report.html",
    "OUTPUT_SUSPECTS": "_suspects.gpkg",
}


class Destinations:
    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> None:
        self._algorithm = algorithm
        self._parameters = parameters
        self._context = context
        self._feedback = feedback
        self.paths: dict[str, str] = {}  # By parameter; they are results.
        self.extras: dict[str, str] = {}  # Files that are no results.
        self.spectra_to_show = ""
        for definition in algorithm.destinationParameterDefinitions():
            if definition.name() not in ENDINGS:
                self._settle(definition.name(), parameters.get(definition.name()))
        for name in filter(algorithm.parameterDefinition, ENDINGS):
            self._settle(name, self._beside_main(name) or parameters.get(name))
        if parameters.get(REPORT) == "" and REPORT in self.paths:
            # The batch dialog of QGIS 3.22 fails on any report among the results.
            self.extras[REPORT] = self.paths.pop(REPORT)
        self._add_legend()
        if MAIN not in self.paths or algorithm.MAIN_OUTPUT == "table":
            is_in_model = context.expressionContext().hasVariable("model_name")
            self.spectra_to_show = "" if is_in_model else self.paths.get(SPECTRA, "")

    @property
    def files(self) -> dict[str, str]:
        return {**self.paths, **self.extras}

    def keep_endmembers(self, are_found: bool, are_shown: bool = False) -> None:
        """Maps of unknown materials mean little without their spectra, so those go beside them.

        So does a layer of them, wherever the maps are loaded; the workbench reads it too.
        """
        if MAIN not in self.paths:
            return
        if are_found and _text_of(self._parameters.get(SPECTRA)) in (None, "", TEMPORARY):
            self.paths[SPECTRA] = self._spare(self.paths[MAIN], "_endmembers.csv")
        if self._project_of(MAIN) or self._project_of(BLEND) or self._project_of(MAP):
            chosen = self.paths.get(SPECTRA, "")
            if not chosen.lower().endswith(".gpkg"):
                self.extras[POINTS] = self._spare(self.paths[MAIN], "_endmembers.gpkg")
            self.spectra_to_show = self.extras.get(POINTS, chosen) if are_found or are_shown else ""

    def _settle(self, name: str, value: object) -> None:
        read = self._algorithm.parameterAsOutputLayer
        kind = self._algorithm.parameterDefinition(name).type()
        if kind in ("fileDestination", "folderDestination"):
            read = self._algorithm.parameterAsFileOutput
        elif _text_of(value) == "":  # An empty cell of the batch dialog, which QGIS would load.
            return
        elif str(_text_of(value)).startswith("memory:"):
            project = getattr(value, "destinationProject", None)
            value = QgsProcessingOutputLayerDefinition(TEMPORARY, project)
        if path := read({} if value is None else {name: value}, name, self._context):
            self.paths[name] = str(path)

    def _beside_main(self, name: str) -> QgsProcessingOutputLayerDefinition | None:
        """In place of a temporary file, or of an empty cell of the batch dialog."""
        value = self._parameters.get(name)
        text = _text_of(value)
        definition = self._algorithm.parameterDefinition(name)
        is_empty_cell = text == "" and QgsApplication.platform() == "desktop"
        is_unnamed = text == TEMPORARY or (is_empty_cell and definition.createByDefault())
        main = self.paths.get(MAIN, "")
        is_saved = main and not main.startswith(QgsProcessingUtils.tempFolder())
        if not (is_unnamed and is_saved) or self._algorithm.MAIN_OUTPUT == "table":
            return None
        project = getattr(value, "destinationProject", None)
        if is_empty_cell:
            project = self._project_of(MAIN)
        return QgsProcessingOutputLayerDefinition(self._spare(main, ENDINGS[name]), project)

    def _add_legend(self) -> None:
        """QGIS has no legend for a blend, so the map of materials comes with it."""
        project = self._project_of(BLEND)
        if project and MAP not in self.paths:
            self.extras[MAP] = self._spare(self.paths[BLEND], ENDINGS[MAP])
            hint = QgsProcessingUtils.LayerHint.Raster
            details = QgsProcessingContext.LayerDetails(tr("Material map"), project, MAP, hint)
            self._context.addLayerToLoadOnCompletion(self.extras[MAP], details)

    def _project_of(self, name: str) -> QgsProject | None:
        """That into which an output is to be loaded."""
        path = self.paths.get(name, "")
        if not self._context.willLoadLayerOnCompletion(path):
            return None
        return self._context.layerToLoadOnCompletionDetails(path).project or QgsProject.instance()

    def _spare(self, beside: str, ending: str) -> str:
        from ...core.io.writing.ownership import spare_path

        wanted = os.path.splitext(beside)[0] + ending
        spare = spare_path(Path(wanted))
        if spare == Path(wanted):
            return wanted
        self._feedback.pushWarning(
            tr(
                '"{path}" is not a result of HyperUnmix, so it was kept; the new file is "{name}".',
                path=wanted,
                name=spare.name,
            )
        )
        return str(spare)


def _text_of(value: object) -> object:
    if isinstance(value, QgsProcessingOutputLayerDefinition):
        return value.sink.staticValue()
    return value
