"""What a run leaves in QGIS's window. It saves a project in $FOLDER for `reopen.py`."""

import os
import shutil
from pathlib import Path

import window
from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog
from qgis.core import (
    QgsApplication,
    QgsCategorizedSymbolRenderer,
    QgsLayoutExporter,
    QgsMarkerSymbol,
    QgsPalettedRasterRenderer,
    QgsPalLayerSettings,
    QgsProject,
    QgsRendererCategory,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtWidgets import QComboBox, QTextEdit
from qgis.utils import iface
from window import layer_of_file, legend, loaded, run_algorithm

FOLDER = Path(os.environ["FOLDER"])
WORK = FOLDER / "work"
PROJECT = QgsProject.instance()


def files(layers):
    return [Path(layer.source().partition("|")[0]).name for layer in layers]


def preselected(algorithm, name):
    dialog = window.dialog(algorithm)
    value = dialog.mainWidget().wrappers[name].parameterValue()
    dialog.close()
    return files([PROJECT.mapLayer(value)])[0]


def unmix():
    WORK.mkdir()
    cube = {"OUTPUT": loaded(WORK / "cube.tif"), "OUTPUT_ENDMEMBERS": str(WORK / "library.csv")}
    run_algorithm("simulate", LAYOUT="landscape", ROWS=90, COLUMNS=90, **cube)
    assert layer_of_file("cube.tif").renderer().redBand() > 20
    dialog = window.dialog("unmix")
    boxes = dialog.findChildren(QComboBox)
    assert "Areas, under uneven light (area)" in [box.currentText() for box in boxes]
    dialog.close()
    run_algorithm("unmix", OUTPUT=loaded(WORK / "a.tif"))
    group = PROJECT.layerTreeRoot().children()[0]
    together = ["a_endmembers.gpkg", "a_blend.tif", "a_map.tif", "a.tif"]
    assert files(node.layer() for node in group.children()) == together
    assert files(iface.mapCanvas().layers())[:3] == together[:3]
    assert (WORK / "a_report.html").exists()
    assert legend(layer_of_file("a_map.tif"))[0] == "material_1 (green vegetation)"
    assert legend(layer_of_file("a_blend.tif")) == []
    for algorithm in ("unmix", "cover", "classfractions"):
        assert preselected(algorithm, "INPUT") == "cube.tif"
    assert preselected("relabel", "ABUNDANCES") == "a.tif"


def run_again():
    materials, points = layer_of_file("a_map.tif"), layer_of_file("a_endmembers.gpkg")
    materials.setOpacity(0.5)
    materials.renderer().setLabel(1, "forest")
    labels = QgsPalLayerSettings()
    labels.fieldName = "name"
    points.setLabeling(QgsVectorLayerSimpleLabeling(labels))
    points.setLabelsEnabled(True)
    count = len(PROJECT.mapLayers())
    run_algorithm("unmix", N_ENDMEMBERS=5, OUTPUT=loaded(WORK / "a.tif"))
    assert len(PROJECT.mapLayers()) == count
    assert (legend(materials)[0], len(legend(materials))) == ("forest", 5)
    assert materials.opacity() == 0.5
    assert points.labelsEnabled()
    colours = [own.symbol().color().name() for own in points.renderer().categories()[:5]]
    assert colours == [own.color.name() for own in materials.renderer().classes()]
    materials.setOpacity(1)


def name():
    points = layer_of_file("a_endmembers.gpkg")
    run_algorithm("identify", ENDMEMBERS=points.id(), LIBRARY=str(WORK / "library.csv"))
    named = window.layer_named("Endmember spectra", "identify")
    given = {"ABUNDANCES": layer_of_file("a.tif").id(), "OUTPUT": loaded(WORK / "named.tif")}
    run_algorithm("relabel", ENDMEMBERS=named.id(), SEPARATE_LAYERS=True, **given)
    PROJECT.removeMapLayer(named)
    assert "water" in legend(layer_of_file("named_map.tif"))
    run_algorithm("relabel", NAMES="first" + ", rest" * 4, **given)
    assert points not in iface.mapCanvas().layers()
    assert legend(layer_of_file("named_map.tif")) == ["first", "rest"]
    assert legend(layer_of_file("named_endmembers.gpkg"))[:2] == ["first", "rest"]
    views = [own for own in PROJECT.mapLayers().values() if own.source().endswith("named.tif")]
    assert {own.name() for own in views if "relabel" not in own.name()} == {"first", "rest"}
    assert layer_of_file("named.tif").bandName(2).endswith("rest")


def propose_a_class_field():
    path = WORK / "places.csv"
    rows = (f"POINT({n} 0),{'ab'[n % 2]},{('tree', 'roof')[n % 2]}\n" for n in range(8))
    path.write_text("WKT,letter,cover\n" + "".join(rows))
    places = PROJECT.addMapLayer(QgsVectorLayer(str(path), "places"))
    for algorithm, field in ("regression", "cover"), ("classfractions", "letter"):
        dialog = window.dialog(algorithm)
        window.choose(dialog, LAYER=places.id())
        assert dialog.mainWidget().wrappers["CLASS_FIELD"].parameterValue() == field, algorithm
        dialog.close()
        letters = [QgsRendererCategory(own, QgsMarkerSymbol(), own) for own in "ab"]
        places.setRenderer(QgsCategorizedSymbolRenderer("letter", letters))
    PROJECT.removeMapLayer(places)


def hand_in():
    iface.setActiveLayer(layer_of_file("named_map.tif"))
    window.menu_entry("Make a print layout").trigger()
    (layout,) = window.wait_for(PROJECT.layoutManager().printLayouts)
    settings = QgsLayoutExporter.ImageExportSettings()
    settings.dpi = 80
    QgsLayoutExporter(layout).exportToImage(str(FOLDER / "layout.png"), settings)
    iface.openLayoutDesigners()[0].close()
    iface.actionDuplicateLayer().trigger()
    window.pause(0.2)
    assert legend(window.layer_named("", "copy")) == ["first", "rest"]
    materials = layer_of_file("a_map.tif")
    classes = materials.renderer().classes()
    classes[0].color = QColor("black")
    materials.setRenderer(QgsPalettedRasterRenderer(materials.dataProvider(), 1, classes))
    window.pause()
    assert (
        not PROJECT.layerTreeRoot().findLayer(layer_of_file("a_blend.tif")).itemVisibilityChecked()
    )
    PROJECT.write(str(WORK / "project.qgz"))


def run_a_batch():
    algorithm = QgsApplication.processingRegistry().createAlgorithmById("hyperunmix:unmix")
    dialog = BatchAlgorithmDialog(algorithm, iface.mainWindow())
    dialog.show()
    window.pause(0.3)
    panel = dialog.mainWidget()
    cube = next(own for own in panel.wrappers[0] if own.parameterDefinition().name() == "INPUT")
    cube.setParameterValue(str(WORK / "cube.tif"), window.context())
    output = panel.tblParameters.cellWidget(1, panel.parameter_to_column["OUTPUT"])
    output.setValue(str(WORK / "batch.tif"))
    panel.checkLoadLayersOnCompletion.setChecked(True)
    dialog.runAlgorithm()
    log = dialog.findChild(QTextEdit, "txtLog")
    window.wait_for(lambda: "Batch execution completed" in log.toPlainText())
    assert "#ff0000" not in log.toHtml(), log.toPlainText()
    endings = "map.tif", "blend.tif", "endmembers.csv", "report.html"
    assert [own for own in endings if not (WORK / f"batch_{own}").exists()] == []
    assert len(legend(layer_of_file("batch_map.tif"))) == 4
    dialog.close()


def move_the_folder():
    iface.newProject(False)
    shutil.move(WORK, FOLDER / "moved")
    PROJECT.read(str(FOLDER / "moved" / "project.qgz"))
    iface.setActiveLayer(layer_of_file("named_map.tif"))
    window.menu_entry("Workbench").trigger()
    iface.mapCanvas().zoomToFullExtent()
    centre = window.workbench().bench.cube.extent().center()
    window.click_map(centre.x(), centre.y())
    assert window.workbench().bench.inspection.model is not None


def steps():
    unmix()
    run_again()
    name()
    propose_a_class_field()
    hand_in()
    run_a_batch()
    move_the_folder()


window.perform(steps)
