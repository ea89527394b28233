"""What the workbench's tabs share: the image, the result, the edits and the picked pixel."""

from __future__ import annotations

import os
from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingUtils,
    QgsProject,
    QgsRasterLayer,
)
from qgis.PyQt.QtCore import QObject, pyqtSignal
from qgis.PyQt.QtWidgets import QUndoCommand, QUndoStack

from ...algorithms.support.request import Request
from ...core.text import tr
from ...core.values.materials import Materials
from ...core.values.workbench import CubeFacts, Inspection, Line, Place, ResultFacts
from ...core.worker.calls import Call
from ..tasks import Tasks, workbench_call
from .mapview import MapView

KEPT_SETTINGS = ("bands", "scale", "offset", "wavelengths")  # Of a result's image.


@dataclass(frozen=True, eq=False)
class Edits:
    materials: Materials = Materials()
    exclude: str = ""


class _Edit(QUndoCommand):
    def __init__(self, show: Callable[[Edits], None], old: Edits, new: Edits, text: str) -> None:
        super().__init__(text)
        self._show = show
        self._old = old
        self._new = new

    def undo(self) -> None:
        self._show(self._old)

    def redo(self) -> None:
        self._show(self._new)


class Bench(QObject):
    cube_changed = pyqtSignal()  # Also once its facts have come.
    edited = pyqtSignal()
    picked = pyqtSignal()
    told = pyqtSignal(str)

    def __init__(self, tasks: Tasks, view: MapView) -> None:
        super().__init__()
        self.tasks = tasks
        self.view = view
        self.history = QUndoStack(self)
        self.cube: QgsRasterLayer | None = None
        self.facts: CubeFacts | None = None
        self.result: ResultFacts | None = None
        self.edits = Edits()
        self.pixel: Line | None = None
        self.inspection: Inspection | None = None

    @property
    def materials(self) -> Materials:
        return self.edits.materials

    @property
    def is_on_own_image(self) -> bool:
        """Whether the chosen image is the one that the result was made from."""
        recorded = self.result.source.get("path") if self.result else None
        return bool(recorded and self.cube and is_same_file(recorded, self.cube.source()))

    @property
    def keeps_numbers(self) -> bool:
        """Whether the result's own fractions still hold, under new names and colours."""
        if self.result is None or self.materials.has_new_spectra:
            return False
        is_same_image = self.is_on_own_image or not self.result.source
        return is_same_image and self.edits.exclude == self.result.source.get("exclude", "")

    def choose_cube(self, layer: QgsRasterLayer | None) -> None:
        self.tasks.forget("cube", "pixel", "inspection", "picture", "scatter")
        self.cube = self.view.layer = layer
        self.facts = None
        self.view.show(None)
        self.view.mark(None)
        self._show_pixel(None)
        self.cube_changed.emit()
        if layer:
            self.ask("cube", "spectra:describe_cube", self._show_cube, whole=True)

    def choose_result(self, result: ResultFacts | None) -> None:
        self.result = result
        self.inspection = None
        self.history.clear()
        if result is None:
            self._show_edits(Edits())
            return
        self._show_edits(Edits(Materials.of(result), result.source.get("exclude", "")))
        if result.source.get("mask") and not self._mask():
            self.told.emit(tr("The result's mask was not found, so edits cover the whole image."))

    def edit(self, text: str, **changes: Any) -> None:
        """`text` names the edit, for Undo."""
        self.history.push(_Edit(self._show_edits, self.edits, replace(self.edits, **changes), text))

    def pick(self, place: Place, is_final: bool = True) -> None:
        """While the mouse drags, only the spectrum follows."""
        self.view.mark(place)
        self.ask("pixel", "spectra:spectrum_at", self._show_pixel, place, whole=True)
        if is_final and self.result:
            arguments = self.result.path, place
            self.ask("inspection", "inspector:inspect_pixel", self._inspect, *arguments, whole=True)

    def ask(
        self,
        topic: str,
        target: str,
        on_answer: Callable[[Any], None],
        *arguments: object,
        whole: bool = False,
    ) -> None:
        """A call whose first argument is the image. `whole` keeps the excluded ranges in it."""
        if self.cube is None:
            self.told.emit(tr("Choose an image first."))
        else:
            self.tasks.ask(topic, workbench_call(target, self.source(whole), *arguments), on_answer)

    def image_parameters(self) -> dict[str, Any]:
        """For an algorithm. The result's settings hold for its own image."""
        recorded = self.result.source if self.result and self.is_on_own_image else {}
        parameters = {name.upper(): recorded[name] for name in KEPT_SETTINGS if name in recorded}
        parameters |= {"MASK": self._mask()} if recorded and self._mask() else {}
        parameters |= {"EXCLUDE": self.edits.exclude} if self.edits.exclude else {}
        return {"INPUT": self.cube.id() if self.cube else None, **parameters}

    def source(self, whole: bool = False) -> Call | None:
        """The image as an algorithm would read it."""
        parameters = self.image_parameters()
        if whole:
            parameters = {**parameters, "EXCLUDE": None, "MASK": None}
        algorithm = QgsApplication.processingRegistry().algorithmById("hyperunmix:unmix")
        return Request(algorithm, parameters, project_context(), QgsProcessingFeedback()).source()

    def _mask(self) -> str:
        """A result records a file, or the name of a layer."""
        recorded = str(self.result.source.get("mask", "")) if self.result else ""
        layer = QgsProcessingUtils.mapLayerFromString(recorded, project_context(), False)
        return layer.id() if layer else recorded if os.path.isfile(recorded) else ""

    def _show_cube(self, facts: CubeFacts) -> None:
        self.facts = facts
        self.cube_changed.emit()

    def _show_edits(self, edits: Edits) -> None:
        self.edits = edits
        self.edited.emit()

    def _show_pixel(self, pixel: Line | None) -> None:
        self.pixel = pixel
        self.inspection = None
        self.picked.emit()

    def _inspect(self, inspection: Inspection | None) -> None:
        self.inspection = inspection
        self.picked.emit()


def is_same_file(first: str, second: str) -> bool:
    return os.path.realpath(first) == os.path.realpath(second)


def project_context() -> QgsProcessingContext:
    context = QgsProcessingContext()
    context.setProject(QgsProject.instance())
    return context
