"""Prints the legends that QGIS gives a project and a file where the plugin is not installed."""

import json
import os
import re
import sys
from pathlib import Path

from qgis.core import (
    QgsLayerTreeModel,
    QgsLayoutExporter,
    QgsProject,
    QgsRasterLayer,
    QgsRenderContext,
)
from qgis.testing import start_app

start_app(cleanup=False)
folder = Path(sys.argv[1])
project = QgsProject.instance()
project.read(str(folder / "project.qgz"))
(layout,) = project.layoutManager().printLayouts()
settings = QgsLayoutExporter.SvgExportSettings()
settings.textRenderFormat = QgsRenderContext.TextFormatAlwaysText
QgsLayoutExporter(layout).exportToSvg(str(folder / "layout.svg"), settings)
printed = re.findall(r">([^<]+)</text>", (folder / "layout.svg").read_text())

model = QgsLayerTreeModel(project.layerTreeRoot())
project.addMapLayer(QgsRasterLayer(str(folder / "named_map.tif"), "from disk"))
legends = {
    node.name(): [str(own.data(0)) for own in model.layerLegendNodes(node)]
    for node in project.layerTreeRoot().findLayers()
}
print(json.dumps({"printed": printed, "legends": legends}), flush=True)
os._exit(0)
