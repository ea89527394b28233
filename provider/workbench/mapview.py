"""The workbench's side of the map: a tool that picks pixels, a marker, and the preview."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsPalettedRasterRenderer, QgsPointXY, QgsRasterLayer
from qgis.gui import QgsMapCanvas, QgsMapMouseEvent, QgsMapTool, QgsVertexMarker
from qgis.PyQt.QtCore import QObject, QPointF, Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor, QImage, QPixmap, QPolygonF, QTransform
from qgis.PyQt.QtWidgets import QGraphicsPixmapItem

from ...core.values.workbench import Bounds, Picture, Place

MARKER_COLOUR = "#ff00c8"
CLOSE_VIEW = 60  # Pixels of the image across the map, around a place that is shown.


class PickTool(QgsMapTool):
    picked = pyqtSignal(QgsPointXY, bool)  # And whether the button was let go.

    def __init__(self, canvas: QgsMapCanvas) -> None:
        super().__init__(canvas)
        self.setCursor(Qt.CursorShape.CrossCursor)

    def canvasMoveEvent(self, event: QgsMapMouseEvent) -> None:
        if event.buttons() & Qt.MouseButton.LeftButton:
            self.picked.emit(event.mapPoint(), False)

    def canvasReleaseEvent(self, event: QgsMapMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            self.picked.emit(event.mapPoint(), True)


class MapView(QObject):
    """Places and bounds are in the CRS of `layer`."""

    moved = pyqtSignal()

    def __init__(self, canvas: QgsMapCanvas) -> None:
        super().__init__()
        self.canvas = canvas
        self.layer: QgsRasterLayer | None = None
        self.picture: Picture | None = None
        self.tool = PickTool(canvas)
        self._overlay = QGraphicsPixmapItem()
        self._overlay.setZValue(-1)  # Over the map, and under what other tools draw.
        canvas.scene().addItem(self._overlay)
        self._marker = QgsVertexMarker(canvas)
        self._marker.setIconType(QgsVertexMarker.IconType.ICON_CIRCLE)
        self._marker.setColor(QColor(MARKER_COLOUR))
        self._marker.setIconSize(22)
        self._marker.setPenWidth(3)
        self._marker.hide()
        canvas.extentsChanged.connect(self._follow)

    def close(self) -> None:
        self.canvas.extentsChanged.disconnect(self._follow)
        self.canvas.unsetMapTool(self.tool)
        self.canvas.scene().removeItem(self._overlay)
        self.canvas.scene().removeItem(self._marker)

    @property
    def bounds(self) -> Bounds:
        settings = self.canvas.mapSettings()
        box = settings.outputExtentToLayerExtent(self.layer, settings.visibleExtent())
        return box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()

    def place_of(self, point: QgsPointXY) -> Place:
        own = self.canvas.mapSettings().mapToLayerCoordinates(self.layer, point)
        return own.x(), own.y()

    def marked_class(self) -> tuple[str, str] | None:
        """The label and colour that the topmost visible map of classes has at the marker."""
        for layer in self.canvas.layers() if self._marker.isVisible() else []:
            renderer = layer.renderer() if isinstance(layer, QgsRasterLayer) else None
            if isinstance(renderer, QgsPalettedRasterRenderer):
                point = self.canvas.mapSettings().mapToLayerCoordinates(
                    layer, self._marker.center()
                )
                value, _ = layer.dataProvider().sample(point, renderer.usesBands()[0])
                for own in renderer.classes():
                    if own.value == value:
                        return own.label, own.color.name()
        return None

    def mark(self, place: Place | None) -> None:
        self._marker.setVisible(place is not None)
        if place is not None:
            self._marker.setCenter(self._on_map(place))

    def bring_into_view(self, place: Place) -> None:
        if not self.canvas.extent().contains(self._on_map(place)):
            self.canvas.zoomByFactor(1, self._on_map(place))

    def go_to(self, place: Place) -> None:
        """Near enough to see single pixels, unless the map is nearer already."""
        self.mark(place)
        left, _, right, _ = self.bounds
        wanted = CLOSE_VIEW * self.layer.rasterUnitsPerPixelX() if self.layer else right - left
        self.canvas.zoomByFactor(min(wanted / (right - left), 1), self._on_map(place))

    def show(self, picture: Picture | None) -> None:
        self.picture = picture if picture is not None and picture.rgba.size else None
        pixmap = QPixmap()
        if self.picture is not None:
            height, width, _ = self.picture.rgba.shape
            content = np.ascontiguousarray(self.picture.rgba).tobytes()
            image = QImage(content, width, height, QImage.Format.Format_RGBA8888)
            pixmap = QPixmap.fromImage(image.copy())
        self._overlay.setPixmap(pixmap)
        self._place_overlay()

    def _follow(self) -> None:
        self._place_overlay()
        self.moved.emit()

    def _place_overlay(self) -> None:
        if self.picture is None or self.layer is None:
            return
        height, width, _ = self.picture.rgba.shape
        own = [QPointF(*corner) for corner in ((0, 0), (width, 0), (width, height), (0, height))]
        to_screen = self.canvas.getCoordinateTransform()
        on_screen = [
            to_screen.transform(self._on_map((x, y))).toQPointF() for x, y in self.picture.corners
        ]
        transform = QTransform()
        if QTransform.quadToQuad(QPolygonF(own), QPolygonF(on_screen), transform):
            self._overlay.setTransform(transform)

    def _on_map(self, place: Place) -> QgsPointXY:
        return self.canvas.mapSettings().layerToMapCoordinates(self.layer, QgsPointXY(*place))
