"""The tab that plots the image's pixels on two axes, linked with the map."""

from __future__ import annotations

from typing import Any

import numpy as np
from matplotlib.widgets import LassoSelector
from qgis.PyQt.QtWidgets import QComboBox

from ...core.report.figures import plain_label
from ...core.text import tr
from ...core.values.arrays import Array
from ...core.values.names import COLOUR
from ...core.values.spectra import Spectra
from ...core.values.workbench import ScatterAxes, ScatterPoints
from .bench import Bench
from .mapview import MARKER_COLOUR
from .widgets import INK, Plot, Tab, button

LEAST_LASSO = 6  # Screen pixels across. A smaller one was meant as a click.


class ScatterTab(Tab):
    def __init__(self, bench: Bench) -> None:
        super().__init__(bench)
        self.points: ScatterPoints | None = None
        self.lasso: Array | None = None
        self._shown: list[Spectra] = []  # The materials, then the picked pixel.
        self.add_hint(
            tr(
                "Each dot is a pixel; the dark ones are in view. Pure materials lie at the "
                "corners. Click a dot to find it on the map, or draw a lasso around some."
            )
        )
        self.kind = QComboBox()
        self.kind.addItems([tr("MNF components"), tr("Bands")])
        self.across = QComboBox()
        self.up = QComboBox()
        self.add_row(self.kind, self.across, self.up)
        self.plot = Plot()
        self.column.addWidget(self.plot, 1)
        self._selector = LassoSelector(self.plot.axes, self._select)
        self.add_row(button(tr("Make a material of the lasso"), self._make_material))

        self.kind.currentIndexChanged.connect(self._list_axes)
        self.across.activated.connect(self._turn)
        self.up.activated.connect(self._turn)
        bench.cube_changed.connect(self._list_axes)
        bench.edited.connect(self.refresh)
        bench.picked.connect(self.refresh)

    @property
    def axes(self) -> ScatterAxes:
        are_bands = bool(self.kind.currentIndex())
        return ScatterAxes(are_bands, self.across.currentData(), self.up.currentData())

    def refresh(self) -> None:
        bench = self.bench
        if not (self.isVisible() and bench.facts):
            return
        shown = [*bench.materials.spectra, *([bench.pixel.spectrum] if bench.pixel else [])]

        def show(points: ScatterPoints) -> None:
            self.points = points
            self._shown = shown
            self._draw()

        bench.ask("scatter", "scatter:scatter_points", show, self.axes, shown)

    def preview(self) -> None:
        bench = self.bench
        self._draw()
        bench.tasks.forget("picture")
        if self.lasso is None:
            bench.view.show(None)
        else:
            arguments = self.axes, self.lasso, bench.view.bounds
            bench.ask("picture", "scatter:lasso_picture", bench.view.show, *arguments)

    def _list_axes(self) -> None:
        facts = self.bench.facts
        labels = {own: f"MNF {own + 1}" for own in range(facts.components if facts else 0)}
        first = 0, 1
        if facts and self.kind.currentIndex():
            labels = facts.band_labels
            first = len(labels) // 5, len(labels) // 2
        for box, index in zip((self.across, self.up), first):
            box.clear()
            for key, label in labels.items():
                box.addItem(label, key)
            box.setCurrentIndex(index)
        self._turn()

    def _turn(self) -> None:
        self.bench.tasks.forget("scatter")
        self.points = self.lasso = None
        self.refresh()
        if self.isVisible():
            self.preview()

    def _draw(self) -> None:
        self.plot.erase()
        if self.points is None:
            self.plot.finish(("", ""), (0, 1), (0, 1))
            return
        axes = self.plot.axes
        pixels, places, spectra = self.points
        left, bottom, right, top = self.bench.view.bounds
        in_view = np.all((places >= (left, bottom)) & (places <= (right, top)), axis=1)
        for dots, colour in (pixels[~in_view], "#c3c8d0"), (pixels[in_view], "#4a5464"):
            self.plot.drawn += axes.plot(*dots.T, ".", color=colour, markersize=1.5, alpha=0.5)
        for spectrum, point in zip(self._shown, spectra):
            self.plot.drawn += self._marks(spectrum, point)
        if self.lasso is not None:
            self.plot.drawn += axes.fill(*self.lasso.T, color=MARKER_COLOUR, alpha=0.45, zorder=3)
        everything = np.vstack([pixels, spectra])
        across, up = zip(np.nanmin(everything, axis=0), np.nanmax(everything, axis=0))
        self.plot.finish((self.across.currentText(), self.up.currentText()), across, up)

    def _marks(self, spectrum: Spectra, point: Array) -> list[Any]:
        axes = self.plot.axes
        if COLOUR not in spectrum.attributes:
            return list(axes.plot(*point, "o", color=MARKER_COLOUR, fillstyle="none", ms=12, mew=2))
        dot = axes.plot(
            *point, "o", color=spectrum.attributes[COLOUR][0], mec="white", ms=9, zorder=4
        )
        name = plain_label(spectrum.names[0], 16)
        label = axes.annotate(name, point, (0, 7), textcoords="offset points", ha="center")
        backing = {"facecolor": "white", "alpha": 0.7, "linewidth": 0, "pad": 1}
        label.set(fontsize=7, color=INK, bbox=backing, in_layout=False, zorder=4)
        return [*dot, label]

    def _select(self, corners: list[tuple[float, float]]) -> None:
        if self.points is None:
            return
        to_screen = self.plot.axes.transData.transform
        if np.ptp(to_screen(corners), axis=0).max() >= LEAST_LASSO and len(corners) > 2:
            self.lasso = np.array(corners)
        else:
            self.lasso = None
            gaps = to_screen(self.points.pixels) - to_screen(corners[0])
            x, y = self.points.places[np.hypot(*gaps.T).argmin()].tolist()
            self.bench.view.bring_into_view((x, y))
            self.bench.pick((x, y))
        self.preview()

    def _make_material(self) -> None:
        bench = self.bench

        def add(spectrum: Spectra) -> None:
            materials = bench.materials.with_material(spectrum)
            bench.edit(tr("Add"), materials=materials)
            bench.told.emit(tr("Added {name} to the materials.", name=materials.names[-1]))

        if self.lasso is None:
            bench.told.emit(tr("Draw a lasso around some dots first."))
        else:
            bench.ask("lasso", "scatter:lasso_spectrum", add, self.axes, self.lasso)
