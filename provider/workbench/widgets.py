"""The pieces that the tabs are built from."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from matplotlib.figure import Figure
from qgis.PyQt.QtWidgets import QFileDialog, QHBoxLayout, QLabel, QPushButton, QVBoxLayout, QWidget

from ...core.text import tr
from .bench import Bench

try:
    from matplotlib.backends.backend_qtagg import FigureCanvasQTAgg
except ImportError:  # Before matplotlib 3.5.
    from matplotlib.backends.backend_qt5agg import FigureCanvasQTAgg

ZOOM_STEP = 1.25
INK = "#1d2430"


class Tab(QWidget):
    def __init__(self, bench: Bench) -> None:
        super().__init__()
        self.bench = bench
        self.column = QVBoxLayout(self)

    def add_row(self, *widgets: QWidget) -> None:
        self.column.addLayout(row_of(*widgets))

    def add_hint(self, text: str) -> QLabel:
        label = QLabel(text)
        label.setWordWrap(True)
        self.column.addWidget(label)
        return label

    def refresh(self) -> None:
        """Called as the tab comes into view."""

    def preview(self) -> None:
        """Draw over the map. Called as the tab comes into view, and as the map moves."""

    def choose_library(self) -> str:
        return str(QFileDialog.getOpenFileName(self, tr("Choose a spectral library"))[0])


def row_of(*widgets: QWidget) -> QHBoxLayout:
    row = QHBoxLayout()
    for widget in widgets:
        row.addWidget(widget, 0 if isinstance(widget, QLabel) else 1)
    return row


def button(text: str, action: Callable[[], object], tip: str = "") -> QPushButton:
    own = QPushButton(text)
    own.setToolTip(tip)
    own.clicked.connect(lambda *_: action())
    return own


class Plot(FigureCanvasQTAgg):
    """The wheel zooms, and a double click shows everything again."""

    def __init__(self) -> None:
        super().__init__(Figure((4, 3), constrained_layout=True))
        self.setMinimumSize(300, 200)
        self.axes = self.figure.add_subplot()
        self.axes.tick_params(labelsize=8)
        self.axes.grid(alpha=0.25)
        self.drawn: list[Any] = []  # What `erase` removes. A selector's own artists stay.
        self._is_zoomed = False
        self._whole = (0.0, 1.0), (0.0, 1.0)
        self.mpl_connect("scroll_event", self._zoom)
        self.mpl_connect("button_press_event", self._press)

    def erase(self) -> None:
        while self.drawn:
            self.drawn.pop().remove()

    def finish(
        self, titles: tuple[str, str], across: tuple[float, float], up: tuple[float, float]
    ) -> None:
        """The ranges are those of everything. A zoom stays as long as the titles do."""
        self._is_zoomed &= titles == (self.axes.get_xlabel(), self.axes.get_ylabel())
        self.axes.set_xlabel(titles[0], fontsize=9)
        self.axes.set_ylabel(titles[1], fontsize=9)
        self._whole = _with_margin(*across), _with_margin(*up)
        if self._is_zoomed:
            self.draw_idle()
        else:
            self.show_all()

    def show_all(self) -> None:
        self._is_zoomed = False
        self.axes.set(xlim=self._whole[0], ylim=self._whole[1])
        self.draw_idle()

    def _press(self, event: Any) -> None:
        if event.dblclick:
            self.show_all()

    def _zoom(self, event: Any) -> None:
        if event.inaxes:
            factor = ZOOM_STEP**-event.step
            self.axes.set_xlim([_towards(event.xdata, own, factor) for own in self.axes.get_xlim()])
            self.axes.set_ylim([_towards(event.ydata, own, factor) for own in self.axes.get_ylim()])
            self._is_zoomed = True
            self.draw_idle()


def _towards(centre: float, value: float, factor: float) -> float:
    return centre + (value - centre) * factor


def _with_margin(low: float, high: float) -> tuple[float, float]:
    margin = 0.03 * (high - low) or 0.5
    return low - margin, high + margin
