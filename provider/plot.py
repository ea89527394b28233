"""Draws a pixel's spectrum, its model and its materials. Qt alone, so QGIS loads nothing more."""

from __future__ import annotations

import math

import numpy as np
from qgis.PyQt.QtCore import QPointF, QRectF, Qt
from qgis.PyQt.QtGui import QColor, QPainter, QPainterPath, QPen
from qgis.PyQt.QtWidgets import QWidget

from ..core.text import tr
from ..core.values.inspection import Inspection

INK, GRID = QColor("#1d2430"), QColor("#dde1e7")
PRESENT = 0.005  # The fraction from which a material is drawn strongly.


class SpectrumPlot(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.pixel: Inspection | None = None
        self.setMinimumSize(320, 220)

    def show_pixel(self, pixel: Inspection | None) -> None:
        self.pixel = pixel
        self.update()

    def paintEvent(self, _: object) -> None:
        painter, pixel = QPainter(self), self.pixel
        painter.fillRect(self.rect(), QColor("white"))
        if pixel is None or pixel.lines is None:
            return
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        (positions, breaks), values, unit = (
            pixel.lines.axis(),
            pixel.lines.values,
            self.fontMetrics().height(),
        )
        area = QRectF(self.rect()).adjusted(2.6 * unit, 1.8 * unit, -unit, -2.6 * unit)
        area.setHeight(min(area.height(), area.width()))
        across, up = (
            (positions.min(), positions.max()),
            (0.0, 1.05 * float(np.nanmax(values)) or 1.0),
        )
        title = tr("Band") if pixel.lines.wavelengths is None else tr("Wavelength (nm)")
        _draw_axes(painter, area, across, up, title)

        measured, modelled = QPen(INK, 2), QPen(QColor("#f07f1d"), 2, Qt.PenStyle.DashLine)
        pens = [measured, modelled]
        for fraction, name in zip(pixel.fractions, pixel.legend.colours):
            colour = QColor(name)
            colour.setAlpha(230 if fraction > PRESENT else 70)
            pens.append(QPen(colour, 1.2))
        x = np.interp(positions, across, (area.left(), area.right()))
        for row in [*range(2, len(values)), 0, 1]:
            y = np.interp(values[row], up, (area.bottom(), area.top()))
            painter.strokePath(
                _path(*(np.insert(own, breaks, np.nan) for own in (x, y))), pens[row]
            )
        left = area.left()
        for pen, label in (measured, tr("Pixel")), (modelled, tr("Model")):
            painter.setPen(pen)
            painter.drawLine(QPointF(left, unit), QPointF(left + 1.6 * unit, unit))
            painter.setPen(INK)
            painter.drawText(QPointF(left + 2 * unit, 1.3 * unit), label)
            left += 3 * unit + self.fontMetrics().horizontalAdvance(label)


def _draw_axes(
    painter: QPainter,
    area: QRectF,
    across: tuple[float, float],
    up: tuple[float, float],
    title: str,
) -> None:
    unit, centred = painter.fontMetrics().height(), Qt.AlignmentFlag.AlignCenter

    def write(x: float, y: float, text: str) -> None:
        painter.setPen(INK)
        painter.drawText(QRectF(x - 10 * unit, y - unit, 20 * unit, 2 * unit), centred, text)
        painter.setPen(GRID)

    write(area.center().x(), area.bottom() + 1.9 * unit, title)
    for value in _ticks(*across):
        x = float(np.interp(value, across, (area.left(), area.right())))
        write(x, area.bottom() + 0.8 * unit, f"{value:g}")
        painter.drawLine(QPointF(x, area.top()), QPointF(x, area.bottom()))
    for value in _ticks(*up):
        y = float(np.interp(value, up, (area.bottom(), area.top())))
        write(area.left() - 1.2 * unit, y, f"{value:g}")
        painter.drawLine(QPointF(area.left(), y), QPointF(area.right(), y))


def _ticks(low: float, high: float) -> list[float]:
    power = 10 ** math.floor(math.log10(max(high - low, 1e-9) / 3))
    step = next(own * power for own in (1, 2, 5, 10) if (high - low) / (own * power) <= 6)
    return [number * step for number in range(math.ceil(low / step), math.floor(high / step) + 1)]


def _path(x: np.ndarray, y: np.ndarray) -> QPainterPath:
    path, is_drawing = QPainterPath(), False
    for point in zip(x.tolist(), y.tolist()):
        if is_known := not math.isnan(sum(point)):
            (path.lineTo if is_drawing else path.moveTo)(*point)
        is_drawing = is_known
    return path
