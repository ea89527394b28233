"""The tab that steps through suggested places, and takes a class for each with one key."""

from __future__ import annotations

import os
from collections.abc import Callable
from functools import partial

import numpy as np
from qgis.core import QgsProject
from qgis.gui import QgsFileWidget
from qgis.PyQt import sip
from qgis.PyQt.QtGui import QColor, QIcon, QKeySequence, QPixmap
from qgis.PyQt.QtWidgets import QCheckBox, QGridLayout, QLabel, QLineEdit, QPushButton, QShortcut

from ...algorithms.support.refreshing import file_of
from ...core.errors import HyperUnmixError
from ...core.report.figures import axis_label, plot_spectrum
from ...core.text import tr
from ...core.values.names import CLASS
from ...core.values.result import Result
from ...core.values.workbench import Place
from ...core.worker.calls import Call, Given
from .answers import Answers
from .applying import free_stem, run_in_dialog
from .bench import Bench
from .widgets import INK, Plot, Tab, button

FIRST_PLACES = 20  # With fewer answers, doubt is a worse guide than variety.
MORE_PLACES = 5
MOST_CLASSES = 9  # One for each key.
KEYS_ACROSS = 3
LEAST_TOP = 0.3  # Of the plot, so that a dark pixel looks dark.


class LabellingTab(Tab):
    def __init__(self, bench: Bench, on_result: Callable[[str], None]) -> None:
        super().__init__(bench)
        self._on_result = on_result
        self._answers: Answers | None = None
        self.places: list[Place] = []  # Those that wait; the first is shown.
        self.add_hint(
            tr("Name your classes and press Start. Then give each marked pixel's class by key.")
        )
        self.classes = QLineEdit()
        self.classes.setPlaceholderText(tr("roof, tree, grass, water"))
        self.add_row(QLabel(tr("Classes")), self.classes)
        self.file = QgsFileWidget()
        self.file.setStorageMode(QgsFileWidget.StorageMode.SaveFile)
        self.file.setConfirmOverwrite(False)
        self.file.setFilter("GeoPackage (*.gpkg)")
        self.add_row(QLabel(tr("Answers in")), self.file)
        self.add_row(button(tr("Start"), self._start))
        self.text = self.add_hint("")
        self.keys = self._add_keys()
        skip = button(
            f"0  {tr('Skip')}", partial(self._answer, None), tr("If it is mixed or unclear.")
        )
        self.add_row(skip, button(tr("Back"), self._go_back))
        self.plot = Plot()
        self.plot.setMinimumHeight(120)
        self.column.addWidget(self.plot, 1)
        self.follows = QCheckBox(tr("Preview"))
        self.follows.setToolTip(tr("Shows the regression on your answers so far."))
        tip = tr("Writes the whole image as a new result.")
        self.add_row(self.follows, button(tr("Apply"), self._apply, tip))

        for digit, key in enumerate([skip, *self.keys]):
            shortcut = QShortcut(QKeySequence(str(digit)), self, autoRepeat=False)
            shortcut.activated.connect(partial(_press_if_in_view, key))
        self.classes.editingFinished.connect(self._show_keys)
        self.follows.toggled.connect(self.preview)
        self._cube_id = ""
        bench.picked.connect(self.refresh)
        bench.cube_changed.connect(self._follow_cube)

    @property
    def answers(self) -> Answers | None:
        """None before the start, and once the user has removed their layer."""
        return (
            None if self._answers is None or sip.isdeleted(self._answers.layer) else self._answers
        )

    @property
    def names(self) -> list[str]:
        names = filter(None, map(str.strip, self.classes.text().split(",")))
        return list(dict.fromkeys(names))

    def refresh(self) -> None:
        """The marked pixel's spectrum helps where the picture leaves a doubt."""
        self.plot.erase()
        if self.bench.pixel is None or not self.isVisible():
            self.plot.finish(("", ""), (0, 1), (0, 1))
            return
        spectrum = self.bench.pixel.spectrum
        values = spectrum.values[0]
        positions = spectrum.axis()[0]
        self.plot.drawn.append(plot_spectrum(self.plot.axes, spectrum, values, color=INK))
        across = positions.min(), positions.max()
        up = 0, max(np.nanmax(values), LEAST_TOP)
        self.plot.finish((axis_label(spectrum), tr("Reflectance")), across, up)

    def preview(self) -> None:
        bench = self.bench
        answers = self.answers
        if self.follows.isChecked() and answers and len(set(answers.labels) - {""}) > 1:
            arguments = answers.features(), bench.view.bounds
            bench.ask("picture", "solving:learnt_picture", bench.view.show, *arguments)
        else:
            bench.tasks.forget("picture")
            bench.view.show(None)

    def _add_keys(self) -> list[QPushButton]:
        grid = QGridLayout()
        self.column.addLayout(grid)
        keys = [button("", partial(self._answer, number)) for number in range(MOST_CLASSES)]
        for number, key in enumerate(keys):
            grid.addWidget(key, *divmod(number, KEYS_ACROSS))
            key.hide()
        return keys

    def _show_keys(self) -> None:
        names = self.names
        colours = self.answers.show_classes(names) if self.answers else []
        for number, key in enumerate(self.keys):
            key.setVisible(number < len(colours))
            if number < len(colours):
                swatch = QPixmap(12, 12)
                swatch.fill(QColor(colours[number]))
                key.setIcon(QIcon(swatch))
                key.setText(f"{number + 1}  {names[number].replace('&', '&&')}")

    def _follow_cube(self) -> None:
        cube = self.bench.cube
        if self._cube_id == (cube.id() if cube else ""):
            return
        self._cube_id = cube.id() if cube else ""
        self.bench.tasks.forget("places")
        self._answers = None
        self.places = []
        self.text.clear()
        self._show_keys()
        stem = os.path.splitext(cube.source())[0] if cube else ""
        folder = QgsProject.instance().homePath() or os.path.dirname(stem)
        self.file.setFilePath(
            stem and os.path.join(folder, f"{os.path.basename(stem)}_labels.gpkg")
        )

    def _start(self) -> None:
        path = self.file.filePath()
        if not (self.bench.cube and path):
            self.bench.told.emit(tr("Choose an image, and a file for the answers."))
            return
        try:
            path += "" if os.path.splitext(path)[1] else ".gpkg"
            self._answers = Answers(os.path.abspath(path), self.bench.cube)
        except HyperUnmixError as error:
            self.bench.told.emit(str(error))
            return
        names = dict.fromkeys([*self.names, *filter(None, self._answers.labels)])
        self.classes.setText(", ".join(names))
        if not 2 <= len(names) <= MOST_CLASSES:
            self.bench.told.emit(tr("Type two to nine classes, with commas between them."))
            return
        self._show_keys()
        self.bench.told.emit("")
        self.keys[0].setFocus()
        self.places = []
        self._show_next()

    def _answer(self, number: int | None) -> None:
        if not (self.answers and self.places):
            return
        try:
            self.answers.add(self.places[0], "" if number is None else self.names[number])
        except HyperUnmixError as error:
            self.bench.told.emit(str(error))
            return
        del self.places[0]
        self._show_next()

    def _go_back(self) -> None:
        if self.answers and (place := self.answers.take_back()):
            self.bench.tasks.forget("places")
            self.places.insert(0, place)
            self._show_next()

    def _show_next(self) -> None:
        if not self.answers:
            return
        labels = self.answers.labels
        answered = sum(map(bool, labels))
        if self.places:
            self.text.setText(
                tr("{count} answered. Which class is the marked pixel?", count=answered)
            )
            self.bench.view.go_to(self.places[0])
            self.bench.pick(self.places[0], is_final=False)
        else:
            self.text.setText(tr("{count} answered. Looking for the next places…", count=answered))
            count = max(FIRST_PLACES - len(labels), MORE_PLACES)
            asked = self.answers.features()
            call = Call("suggest", self.bench.source(), {}, count, asked, listener=Given.LISTENER)
            self.bench.tasks.ask("places", call, self._take_places)
        self.preview()

    def _take_places(self, result: Result) -> None:
        pairs = (place.split(",") for place in str(result.values["PLACES"]).split(";") if place)
        self.places = [(float(x), float(y)) for x, y in pairs]
        if self.places:
            self._show_next()
        else:
            self.text.clear()

    def _apply(self) -> None:
        if not self.answers or len(set(self.answers.labels) - {""}) < 2:
            self.bench.told.emit(tr("Press Start, and answer some places first."))
            return
        self.follows.setChecked(False)
        stem = free_stem(file_of(self.answers.layer), "fractions")
        parameters = {
            "LAYER": self.answers.layer.id(),
            "CLASS_FIELD": CLASS,
            "OUTPUT": f"{stem}.tif",
        }
        run_in_dialog("regression", self.bench.image_parameters() | parameters, self._on_result)


def _press_if_in_view(key: QPushButton) -> None:
    """A button's own shortcut waits for an animation, and so loses quick presses."""
    if not key.visibleRegion().isEmpty():
        key.click()
