"""Follows the tutorial inside QGIS's window, and leaves screenshots in $FOLDER."""

import os
import sys
from pathlib import Path

import window
from processing.core.ProcessingResults import resultsList
from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog
from qgis.core import QgsApplication, QgsProcessingOutputLayerDefinition, QgsProject, QgsVectorLayer
from qgis.PyQt.QtWidgets import QComboBox, QTextEdit
from qgis.utils import iface, plugins

FOLDER = Path(os.environ["FOLDER"])
errors = []


def loaded(name):
    return QgsProcessingOutputLayerDefinition(str(FOLDER / name), QgsProject.instance())


def run(algorithm, **values):
    dialog = window.dialog(algorithm)
    window.choose(dialog, **values)
    results = window.run(dialog)
    assert results, dialog.findChild(QTextEdit, "txtLog").toPlainText()
    dialog.close()
    return results


def legend(layer):
    node = QgsProject.instance().layerTreeRoot().findLayer(layer.id())
    return [own.data(0) for own in iface.layerTreeView().layerTreeModel().layerLegendNodes(node)]


def unmix():
    truth = run(
        "simulate", LAYOUT="landscape", ROWS=150, COLUMNS=150, OUTPUT=loaded("landscape.tif")
    )
    dialog = window.dialog("unmix")
    boxes = dialog.findChildren(QComboBox)
    assert "Areas, under uneven light (area)" in [box.currentText() for box in boxes]
    dialog.close()
    run("unmix", INPUT=window.layer_named("Simulated cube").id())
    shown = [layer.name() for layer in iface.mapCanvas().layers()]
    assert shown[:2] == [
        f"{own} (Simulated cube) – unmix" for own in ("Endmember spectra", "Material map")
    ], shown
    guesses = " ".join(legend(window.layer_named("Material map")))
    assert "(green vegetation)" in guesses
    assert "(water or shadow)" in guesses
    assert "Simulated cube" in resultsList.getResults()[-1].name
    return truth["OUTPUT_ENDMEMBERS"]


def inspect():
    window.menu_entry("Inspect a pixel").trigger()
    window.pause(0.3)
    iface.mapCanvas().zoomToFullExtent()
    centre = window.layer_named("Material map").extent().center()
    window.click_map(centre.x(), centre.y())
    label = plugins["hyperunmix"].desktop.inspector.text
    window.wait_for(lambda: "Reading" not in label.text())
    assert "green vegetation" in label.text(), label.text()
    assert "not found" not in label.text()
    window.photograph(str(FOLDER / "unmixed.png"))


def name(library):
    run("identify", ENDMEMBERS=window.layer_named("Endmember spectra").id(), LIBRARY=library)
    named = window.layer_named("Endmember spectra", "identify").id()
    fractions = window.layer_named("Fractions").id()
    outputs = {"OUTPUT": loaded("named.tif"), "OUTPUT_COLOUR": loaded("map.tif")}
    run("relabel", ABUNDANCES=fractions, ENDMEMBERS=named, SEPARATE_LAYERS=True, **outputs)
    picture = window.layer_named("Material map")
    assert picture.source().endswith("map.tif")
    assert "water" in legend(picture), legend(picture)
    window.photograph(str(FOLDER / "named.png"))

    count = len(legend(picture))
    run("relabel", ABUNDANCES=fractions, NAMES="first" + ", rest" * (count - 1), **outputs)
    assert legend(picture) == ["first", "rest"]
    layers = QgsProject.instance().mapLayers().values()
    *_, maps = views = [own for own in layers if own.source().endswith("named.tif")]
    assert {own.name() for own in views if "relabel" not in own.name()} == {"first", "rest"}
    assert maps.bandCount() == 2
    assert maps.bandName(2).endswith("rest")


def propose_a_class_field():
    path = FOLDER / "places.csv"
    rows = (f"POINT({n} 0),{n},{('tree', 'roof')[n % 2]}\n" for n in range(8))
    path.write_text("WKT,number,cover\n" + "".join(rows))
    places = QgsProject.instance().addMapLayer(QgsVectorLayer(str(path), "places"))
    for algorithm in ("regression", "classfractions"):
        dialog = window.dialog(algorithm)
        window.choose(dialog, LAYER=places.id())
        assert dialog.mainWidget().wrappers["CLASS_FIELD"].parameterValue() == "cover", algorithm
        dialog.close()


def run_a_batch():
    algorithm = QgsApplication.processingRegistry().createAlgorithmById("hyperunmix:unmix")
    dialog = BatchAlgorithmDialog(algorithm, iface.mainWindow())
    dialog.show()
    window.pause(0.3)
    panel = dialog.mainWidget()
    cube = next(own for own in panel.wrappers[0] if own.parameterDefinition().name() == "INPUT")
    cube.setParameterValue(str(FOLDER / "landscape.tif"), window.context())
    output = panel.tblParameters.cellWidget(1, panel.parameter_to_column["OUTPUT"])
    output.setValue(str(FOLDER / "batch.tif"))
    panel.checkLoadLayersOnCompletion.setChecked(True)
    dialog.runAlgorithm()
    log = dialog.findChild(QTextEdit, "txtLog")
    window.wait_for(lambda: "Batch execution completed" in log.toPlainText())
    window.photograph(str(FOLDER / "batch.png"), dialog)
    assert "#ff0000" not in log.toHtml(), log.toPlainText()
    assert list(FOLDER.glob("batch_endmembers.*"))


def steps():
    sys.excepthook = lambda *error: errors.append(error)
    library = unmix()
    inspect()
    name(library)
    propose_a_class_field()
    run_a_batch()
    if errors:
        raise errors[0][1]


window.perform(steps)
