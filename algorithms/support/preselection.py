"""Which layer a dialog opens with. QGIS takes the active one, which after a run is our own map."""

from __future__ import annotations

from collections.abc import Iterator

from qgis import utils
from qgis.core import QgsProcessingAlgorithm, QgsProject, QgsRasterLayer

from ...core.report.styles import BAND

LEAST_BANDS = 2


def preselect(algorithm: QgsProcessingAlgorithm) -> None:
    for name, likely in ("INPUT", likely_cube), ("ABUNDANCES", likely_fractions):
        definition = algorithm.parameterDefinition(name)
        is_asked = definition and definition.type() == "raster"
        if is_asked and not definition.checkValueIsAcceptable(None) and (layer := likely()):
            definition.setGuiDefaultValueOverride(layer.id())


def likely_cube() -> QgsRasterLayer | None:
    return next(filter(is_cube, _rasters()), None)


def likely_fractions() -> QgsRasterLayer | None:
    return next(filter(is_fractions, _rasters()), None)


def is_cube(layer: QgsRasterLayer) -> bool:
    has_bands = layer.providerType() == "gdal" and layer.bandCount() >= LEAST_BANDS
    return has_bands and output_of(layer) in ("", "cube")


def is_fractions(layer: QgsRasterLayer) -> bool:
    """And not a layer that shows one band of them."""
    is_whole = layer.providerType() == "gdal" and not layer.customProperty(BAND)
    return is_whole and output_of(layer) == "abundances"


def output_of(layer: QgsRasterLayer) -> str:
    """Which of our outputs a layer shows, if any."""
    from ...core.io.writing.ownership import output_in

    return output_in(layer.source())


def _rasters() -> Iterator[QgsRasterLayer]:
    """The active one, then those in its group, and then all from the top."""
    root = QgsProject.instance().layerTreeRoot()
    active = utils.iface.activeLayer() if utils.iface else None
    node = root.findLayer(active.id()) if active else None
    nodes = [*([node, *node.parent().findLayers()] if node else []), *root.findLayers()]
    for layer in (own.layer() for own in nodes):
        if isinstance(layer, QgsRasterLayer):
            yield layer
