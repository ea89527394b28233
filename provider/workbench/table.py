"""The table of materials: colour, name, area and spectrum."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np
from qgis.gui import QgsColorButton
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor, QPainter, QPainterPath, QPen, QPixmap
from qgis.PyQt.QtWidgets import QAbstractItemView, QHeaderView, QTableWidget, QTableWidgetItem

from ...core.text import tr
from ...core.values.materials import Material, Materials

COLOUR, NAME, AREA, SPECTRUM = range(4)
SKETCH = 70, 32  # Width and height of a spectrum, in screen pixels.


class MaterialTable(QTableWidget):
    renamed = pyqtSignal(int, str)
    recoloured = pyqtSignal(int, str)

    def __init__(self) -> None:
        super().__init__(0, 4)
        self.setHorizontalHeaderLabels(["", tr("Material"), tr("Area"), tr("Spectrum")])
        self.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)
        self.verticalHeader().setDefaultSectionSize(2 * self.fontMetrics().height() + 6)
        self.verticalHeader().hide()
        header = self.horizontalHeader()
        header.setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        header.setSectionResizeMode(NAME, QHeaderView.ResizeMode.Stretch)
        self.itemChanged.connect(lambda item: self.renamed.emit(item.row(), item.text()))

    @property
    def chosen_rows(self) -> list[int]:
        return sorted(index.row() for index in self.selectionModel().selectedRows())

    def show_materials(self, materials: Materials) -> None:
        self.blockSignals(True)
        if self.rowCount() != len(materials.members):
            self.clearSelection()
            self.setRowCount(len(materials.members))
        values = [own.values for own in materials.spectra]
        top = max((np.nanmax(own, initial=0) for own in values), default=0) or 1
        for row, material in enumerate(materials.members):
            self.setCellWidget(row, COLOUR, self._colour_button(row, material))
            self._cell(row, NAME).setText(material.label)
            self._cell(row, NAME).setToolTip(material.label)
            self._cell(row, SPECTRUM).setData(
                Qt.ItemDataRole.DecorationRole, _sketch(material, top)
            )
        self.blockSignals(False)

    def show_areas(self, texts: Sequence[str]) -> None:
        self.blockSignals(True)
        for row, text in enumerate(texts):
            self._cell(row, AREA).setText(text)
        self.blockSignals(False)

    def _cell(self, row: int, column: int) -> QTableWidgetItem:
        if self.item(row, column) is None:
            item = QTableWidgetItem()
            if column != NAME:
                item.setFlags(item.flags() & ~Qt.ItemFlag.ItemIsEditable)
            self.setItem(row, column, item)
        return self.item(row, column)

    def _colour_button(self, row: int, material: Material) -> QgsColorButton:
        own = QgsColorButton()
        own.setShowMenu(False)
        own.setFixedWidth(30)
        own.setColor(QColor(material.colour))
        own.colorChanged.connect(lambda colour: self.recoloured.emit(row, colour.name()))
        return own


def _sketch(material: Material, top: float) -> QPixmap:
    width, height = SKETCH
    pixmap = QPixmap(width, height)
    pixmap.fill(QColor("white"))
    painter = QPainter(pixmap)
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    for spectrum in material.spectra:
        positions = spectrum.axis()[0]
        across = np.interp(positions, (positions.min(), positions.max()), (1, width - 1))
        down = np.interp(spectrum.values[0], (0, top), (height - 2, 1))
        path = QPainterPath()
        is_drawing = False
        for x, y in zip(map(float, across), map(float, down)):
            if not math.isnan(y):
                (path.lineTo if is_drawing else path.moveTo)(x, y)
            is_drawing = not math.isnan(y)
        painter.strokePath(path, QPen(QColor(material.colour), 1.3))
    painter.end()
    return pixmap
