"""The layer of labelled places. Each answer is written to its file at once."""

from __future__ import annotations

import os
from collections.abc import Sequence

from qgis.core import (
    QgsCoordinateTransform,
    QgsFeature,
    QgsGeometry,
    QgsPointXY,
    QgsProject,
    QgsRasterLayer,
    QgsVectorFileWriter,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...algorithms.support.categories import categories_of, with_colours
from ...algorithms.support.layers import features_of, is_null
from ...algorithms.support.legends import colour_points
from ...algorithms.support.refreshing import file_of
from ...core.errors import HyperUnmixError
from ...core.progress import SILENT
from ...core.text import tr
from ...core.values.legend import Legend
from ...core.values.names import CLASS
from ...core.values.workbench import Place


class Answers:
    """A place that was skipped has no class."""

    def __init__(self, path: str, cube: QgsRasterLayer) -> None:
        """It goes on with the file if that exists, and adds it to the project."""
        project = QgsProject.instance()
        if not os.path.exists(path):
            _create(path, cube)
        layers = (own for own in project.mapLayers().values() if isinstance(own, QgsVectorLayer))
        loaded = next((own for own in layers if file_of(own) == os.path.realpath(path)), None)
        self.layer = QgsVectorLayer(path, tr("Labels")) if loaded is None else loaded
        is_points = self.layer.geometryType() == QgsWkbTypes.GeometryType.PointGeometry
        if not (is_points and CLASS in self.layer.fields().names()):
            raise HyperUnmixError(
                tr('"{path}" has no points with a field class; choose a new file.', path=path)
            )
        if loaded is None:
            project.layerTreeRoot().insertLayer(0, project.addMapLayer(self.layer, False))
        self._from_cube = QgsCoordinateTransform(cube.crs(), self.layer.crs(), project)
        self._given: list[tuple[int, Place]] = []  # Feature ids, in this session.

    @property
    def labels(self) -> list[str]:
        cells = (feature[CLASS] for feature in self.layer.getFeatures())
        return ["" if is_null(cell) else str(cell) for cell in cells]

    def features(self) -> object:
        """For a call into the core, with their classes' colours."""
        return with_colours(features_of(self.layer, SILENT, CLASS), categories_of(self.layer)[1])

    def show_classes(self, names: Sequence[str]) -> list[str]:
        """Styles the layer, and gives each class's colour. Those that the user set stay."""
        colours = categories_of(self.layer)[1]
        legend = Legend.plain(names, [colours.get(name, "") for name in names])
        colour_points(self.layer, legend)
        self.layer.triggerRepaint()
        return legend.colours

    def add(self, place: Place, label: str) -> None:
        feature = QgsFeature(self.layer.fields())
        feature.setGeometry(QgsGeometry.fromPointXY(self._from_cube.transform(QgsPointXY(*place))))
        feature[CLASS] = label or None
        is_written, added = self.layer.dataProvider().addFeatures([feature])
        if not is_written:
            raise HyperUnmixError(
                tr("The answer could not be saved; check that its file can be written.")
            )
        self._given.append((added[0].id(), place))
        self.layer.triggerRepaint()

    def take_back(self) -> Place | None:
        """Removes the last answer, and gives its place."""
        if not self._given:
            return None
        feature, place = self._given.pop()
        self.layer.dataProvider().deleteFeatures([feature])
        self.layer.triggerRepaint()
        return place


def _create(path: str, cube: QgsRasterLayer) -> None:
    empty = QgsVectorLayer(f"Point?field={CLASS}:string", "labels", "memory")
    empty.setCrs(cube.crs())
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = "GPKG"
    context = QgsProject.instance().transformContext()
    error, reason, *_ = QgsVectorFileWriter.writeAsVectorFormatV3(empty, path, context, options)
    if error:
        raise HyperUnmixError(
            tr(
                '"{path}" cannot be written ({reason}); choose an existing, writable folder.',
                path=path,
                reason=reason,
            )
        )
