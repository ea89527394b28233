"""The tab that plots the spectra of picked pixels."""

from __future__ import annotations

import os
from html import escape
from itertools import cycle
from typing import Any

import numpy as np
from matplotlib.widgets import SpanSelector
from qgis.PyQt.QtWidgets import QCheckBox, QFileDialog, QLabel, QLineEdit

from ...algorithms.support.parameters import LIBRARIES
from ...core.errors import HyperUnmixError
from ...core.ranges import parse_ranges
from ...core.report.figures import axis_label, plain_label, plot_spectrum
from ...core.text import tr
from ...core.values.names import COLOUR
from ...core.values.workbench import Inspection, Line
from ...core.worker.calls import Call
from ..tasks import workbench_call
from .bench import Bench
from .widgets import INK, Plot, Tab, button

COLLECTED = ("#1f77b4", "#2ca02c", "#d62728", "#9467bd", "#8c564b", "#17becf", "#bcbd22")
MATCHED = ("#e6007e", "#8a93a1", "#c3c8d0")
MODEL = "#f07f1d"
MOST_LISTED = 6  # Of a pixel's fractions.
MOST_IN_LEGEND = 10
LEAST_DRAG = 5  # nm. A shorter one was meant as a click.


class SpectraTab(Tab):
    def __init__(self, bench: Bench) -> None:
        super().__init__(bench)
        self.collected: list[Line] = []
        self.matches: list[Line] = []
        self._material_lines: list[tuple[Line, str]] = []
        self.text = self.add_hint("")
        self.plot = Plot()
        self.column.addWidget(self.plot, 1)
        self._selector = SpanSelector(self.plot.axes, self._exclude, "horizontal", useblit=True)
        self.continuum = QCheckBox(tr("Remove the continuum"))
        self.continuum.setToolTip(tr("Divides by the broad shape, so that absorptions stand out."))
        self.materials = QCheckBox(tr("Show the materials"))
        self.add_row(self.continuum, self.materials)
        self.add_row(
            button(tr("Collect"), self._collect, tr("Keeps this spectrum in the plot.")),
            button(tr("Clear"), self.clear),
            button(tr("Compare…"), self._compare, tr("Plots the best matches from a library.")),
            button(tr("Save…"), self._save, tr("Saves the collected spectra as a library.")),
        )
        self.excluded = QLineEdit()
        self.excluded.setPlaceholderText(tr("Drag over the plot, or type 1340-1460"))
        self.add_row(QLabel(tr("Leave out (nm)")), self.excluded)

        self.excluded.editingFinished.connect(lambda: self._set_exclude(self.excluded.text()))
        self.continuum.toggled.connect(self.refresh)
        self.materials.toggled.connect(self._follow_edits)
        bench.edited.connect(self._follow_edits)
        bench.picked.connect(self.refresh)
        bench.cube_changed.connect(self.refresh)

    def clear(self) -> None:
        self.collected = []
        self.matches = []
        self.refresh()

    def refresh(self) -> None:
        bench = self.bench
        mapped = bench.view.marked_class() if bench.pixel else None
        hint = (
            f"{_entry(*mapped)}<br>{escape(_hint(bench.pixel))}" if mapped else _hint(bench.pixel)
        )
        self.text.setText(_described(bench.inspection) or hint)
        self.plot.erase()
        looks = self._looks()
        lines = [line for line, _ in looks]
        if not lines:
            self.plot.finish(("", ""), (0, 1), (0, 1))
            return
        is_removed = self.continuum.isChecked()
        values = [line.quotients if is_removed else line.spectrum.values[0] for line in lines]
        for (line, look), own in zip(looks, values):
            self.plot.drawn.append(plot_spectrum(self.plot.axes, line.spectrum, own, **look))
        if 1 < len(lines) <= MOST_IN_LEGEND:
            labels = [plain_label(line.spectrum.names[0], 34) for line in lines]
            self.plot.drawn.append(self.plot.axes.legend(self.plot.drawn[:], labels, fontsize=7))
        self._shade(bench.facts.bad_ranges if bench.facts else [], "#8a93a1")
        self._shade(parse_ranges(bench.edits.exclude), "#d62f2f")
        positions = np.concatenate([line.spectrum.axis()[0] for line in lines])
        everything = np.concatenate(values)
        lowest = np.nanmin(everything, initial=1 if is_removed else 0)
        quantity = tr("Share of the continuum") if is_removed else tr("Reflectance")
        self.plot.finish(
            (axis_label(lines[0].spectrum), quantity),
            (positions.min(), positions.max()),
            (lowest, np.nanmax(everything, initial=lowest)),
        )

    def _looks(self) -> list[tuple[Line, dict[str, Any]]]:
        bench = self.bench
        thin = [*zip(self.collected, cycle(COLLECTED)), *self._material_lines]
        looks = [(line, {"color": colour, "linewidth": 1.1}) for line, colour in thin]
        looks += [
            (line, {"color": own, "linestyle": ":"}) for line, own in zip(self.matches, MATCHED)
        ]
        if bench.pixel and not any(line is bench.pixel for line in self.collected):
            looks.append((bench.pixel, {"color": INK, "linewidth": 1.8}))
        if bench.inspection and bench.inspection.model:
            looks.append((bench.inspection.model, {"color": MODEL, "linestyle": "--"}))
        return looks

    def _shade(self, ranges: list[tuple[float, float]], colour: str) -> None:
        for low, high in ranges:
            span = self.plot.axes.axvspan(low, high, color=colour, alpha=0.2, linewidth=0)
            self.plot.drawn.append(span)

    def _follow_edits(self) -> None:
        self.excluded.setText(self.bench.edits.exclude)
        self.bench.tasks.forget("lines")
        self._material_lines = []
        spectra = self.bench.materials.spectra
        if self.materials.isChecked() and spectra:
            call = Call("runs.workbench.spectra:lines_of", spectra)
            self.bench.tasks.ask("lines", call, self._show_materials)
        self.refresh()

    def _show_materials(self, lines: list[Line]) -> None:
        self._material_lines = [(own, own.spectrum.attributes[COLOUR][0]) for own in lines]
        self.refresh()

    def _exclude(self, low: float, high: float) -> None:
        facts = self.bench.facts
        if facts and not facts.has_wavelengths and high - low >= 1:
            self.bench.told.emit(tr("The image has no wavelengths, so no range can be left out."))
        elif self.bench.pixel and high - low >= LEAST_DRAG:
            ranges = filter(None, [self.bench.edits.exclude, f"{max(low, 0):.0f}-{high:.0f}"])
            self._set_exclude(",".join(ranges))

    def _set_exclude(self, text: str) -> None:
        try:
            parse_ranges(text)
        except HyperUnmixError as error:
            self.bench.told.emit(str(error))
            return
        if text.strip() != self.bench.edits.exclude:
            self.bench.edit(tr("Leave out wavelengths"), exclude=text.strip())

    def _picked(self) -> Line | None:
        if self.bench.pixel is None:
            self.bench.told.emit(_hint(None))
        return self.bench.pixel

    def _collect(self) -> None:
        if (pixel := self._picked()) and not any(own is pixel for own in self.collected):
            self.collected.append(pixel)
            self.refresh()

    def _compare(self) -> None:
        if (pixel := self._picked()) and (library := self.choose_library()):
            arguments = pixel.spectrum, library
            self.bench.ask("matches", "spectra:best_matches", self._show_matches, *arguments)

    def _show_matches(self, matches: list[Line]) -> None:
        self.matches = matches
        self.bench.told.emit(tr("An angle of 0° is the same shape; under 5° is close."))
        self.refresh()

    def _save(self) -> None:
        lines = self.collected or list(filter(None, [self._picked()]))
        title = tr("Save the spectra as a library")
        if lines and (path := QFileDialog.getSaveFileName(self, title, "", LIBRARIES)[0]):
            path += "" if os.path.splitext(path)[1] else ".csv"
            call = workbench_call("spectra:save_spectra", [own.spectrum for own in lines], path)
            self.bench.tasks.ask("save", call, self._tell_saved)

    def _tell_saved(self, path: str) -> None:
        self.bench.told.emit(tr('Saved "{path}".', path=path))


def _hint(pixel: Line | None) -> str:
    if pixel is None:
        return tr("Click or drag on the map to see a pixel's spectrum.")
    return tr(
        "{place}. Grey ranges are bad bands. The wheel zooms, and a double click shows all.",
        place=pixel.spectrum.names[0].capitalize(),
    )


def _described(pixel: Inspection | None) -> str:
    if pixel is None:
        return ""
    materials = zip(map(float, pixel.fractions), pixel.legend.labels, pixel.legend.colours)
    return "<br>".join(
        _entry(f"{fraction:.0%} {label}", colour)
        for fraction, label, colour in sorted(materials, reverse=True)[:MOST_LISTED]
        if round(fraction, 2)
    )


def _entry(label: str, colour: str) -> str:
    return f'<span style="color: {colour}">■</span> {escape(label)}'
