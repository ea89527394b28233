"""Works the workbench in QGIS's window, on a simulated landscape in $FOLDER."""

import os
from pathlib import Path

import numpy as np
import window
from osgeo import gdal
from qgis.core import QgsProject
from qgis.PyQt.QtCore import QPoint, Qt
from qgis.PyQt.QtTest import QTest
from qgis.utils import iface, unloadPlugin
from window import loaded, press, run_algorithm, workbench

FOLDER = Path(os.environ["FOLDER"])
SIDE = 90
NAME, AREA = 1, 2  # Columns of the table.


def read_maps(path):
    return np.moveaxis(gdal.Open(str(path)).ReadAsArray(), 0, 2)


def place_of(row, column):
    return gdal.ApplyGeoTransform(
        gdal.Open(str(FOLDER / "cube.tif")).GetGeoTransform(), column + 0.5, row + 0.5
    )


def cell_of(place):
    to_cells = gdal.InvGeoTransform(gdal.Open(str(FOLDER / "cube.tif")).GetGeoTransform())
    column, row = gdal.ApplyGeoTransform(to_cells, *place)
    return int(row), int(column)


def truth():
    """Vegetation, soil, water and dry grass."""
    return read_maps(FOLDER / "truth.tif")


def column(dock, number):
    table = dock.materials.table
    return [table.item(row, number).text() for row in range(table.rowCount())]


def row_of(dock, words):
    return next(row for row, name in enumerate(column(dock, NAME)) if words in name)


def shown(tab):
    dock = workbench()
    dock.tabs.setCurrentWidget(getattr(dock, tab))
    return workbench()


def whole_image():
    iface.mapCanvas().zoomToFullExtent()
    return workbench()


def applied(dock):
    before = dock.bench.result.path
    press(dock, "Apply")
    press(dock, "Apply")  # An impatient second press starts nothing.
    window.wait_for(lambda: dock.bench.result and dock.bench.result.path != before)
    window.close_dialogs()
    return workbench().bench.result.path


def open_on_a_result():
    run_algorithm(
        "simulate",
        LAYOUT="landscape",
        ROWS=SIDE,
        COLUMNS=SIDE,
        OUTPUT=loaded(FOLDER / "cube.tif"),
        OUTPUT_ABUNDANCES=loaded(FOLDER / "truth.tif"),
        OUTPUT_ENDMEMBERS=str(FOLDER / "library.csv"),
    )
    run_algorithm("unmix", OUTPUT=loaded(FOLDER / "first.tif"))
    window.menu_entry("Workbench").trigger()
    dock = whole_image()
    assert dock.cubes.currentLayer().source().endswith("cube.tif")
    assert dock.results.currentLayer().source().endswith("first.tif")


def look_at_spectra():
    dock = whole_image()
    cube = read_maps(FOLDER / "cube.tif")
    window.click_map(*place_of(20, 30))
    np.testing.assert_allclose(workbench().bench.pixel.spectrum.values[0], cube[20, 30], atol=1e-6)
    assert "%" in dock.spectra.text.text()
    assert np.abs(dock.bench.inspection.model.spectrum.values[0] - cube[20, 30]).mean() < 0.02
    press(dock, "Collect")
    window.drag(iface.mapCanvas().viewport(), [QPoint(300 + 9 * step, 300) for step in range(5)])
    press(workbench(), "Collect")
    window.choose_file(FOLDER / "collected.csv")
    press(dock, "Save…")
    workbench()
    saved = np.genfromtxt(FOLDER / "collected.csv", delimiter=",", skip_header=1)
    assert saved.shape[1] == 3
    np.testing.assert_allclose(saved[:, 1], cube[20, 30], atol=1e-6)

    press(dock, "Clear")
    window.click_map(*place_of(*np.unravel_index(truth()[..., 0].argmax(), (SIDE, SIDE))))
    window.choose_file(FOLDER / "library.csv")
    press(workbench(), "Compare…")
    assert workbench().spectra.matches[0].spectrum.names[0].startswith("vegetation (")
    dock.spectra.continuum.click()
    assert np.nanmax(dock.spectra.plot.drawn[0].get_ydata()) == 1
    dock.spectra.continuum.click()

    window.drag_over_plot(dock.spectra.plot, [(1300, 0.2), (1400, 0.2), (1500, 0.2)])
    low, high = map(float, workbench().bench.edits.exclude.split("-"))
    assert abs(low - 1300) < 15 > abs(high - 1500)
    assert dock.view.picture is not None, dock.status.text()
    dock.spectra.materials.click()
    window.photograph(str(FOLDER / "spectra.png"), workbench().parent())
    press(dock, "Undo")
    assert not workbench().bench.edits.exclude
    assert dock.view.picture is None

    wavelengths = dock.bench.pixel.spectrum.wavelengths
    for text, wanted in ("False colour", (850, 640, 550)), ("True colour", (640, 550, 470)):
        press(dock, text)
        bands = np.array(dock.bench.cube.renderer().usesBands()) - 1
        np.testing.assert_allclose(wavelengths[bands], wanted, atol=10)


def rename_and_merge():
    dock = shown("materials")
    table = dock.materials.table
    before = read_maps(FOLDER / "first.tif")
    table.item(0, NAME).setText("land, mostly")
    table.item(1, NAME).setText("Land, mostly")
    table.cellWidget(0, 0).setColor(Qt.GlobalColor.magenta)
    preview = workbench().view.picture.rgba
    assert column(dock, AREA)[0].startswith(f"{before[..., :2].sum(axis=2).mean():.1%}")
    path = applied(dock)
    np.testing.assert_allclose(read_maps(path)[..., 0], before[..., :2].sum(axis=2), atol=1e-6)
    assert np.abs(preview - read_maps(path.replace(".tif", "_blend.tif"))).max() <= 1
    assert column(dock, NAME)[0] == "land, mostly"
    assert dock.bench.materials.colours[0] == "#ff00ff"


def drop_and_add():
    dock = shown("materials")
    dock.results.setLayer(window.layer_of_file("first.tif"))
    workbench().materials.table.selectRow(row_of(dock, "water"))
    press(dock, "Drop")
    assert column(workbench(), AREA)[0].startswith("≈")
    dock.materials.table.selectRow(row_of(dock, "green"))
    window.choose_file(FOLDER / "library.csv")
    window.answer_next_dialog("QInputDialog", lambda own: own.setTextValue("1. vegetation"))
    press(dock, "Replace", "From a library…")
    workbench()
    assert dock.bench.history.undoText() == "Replace"
    dock.materials.table.selectRow(row_of(dock, "soil"))
    press(dock, "Drop")
    press(workbench(), "Show what is unexplained")
    missing = truth()[cell_of(workbench().bench.pixel.spectrum.locations[0])]
    assert missing[[1, 2]].sum() > 0.9, missing
    press(dock, "Undo")
    whole_image()
    window.click_map(*place_of(*np.unravel_index(truth()[..., 2].argmax(), (SIDE, SIDE))))
    press(workbench(), "Add", "From the picked pixel")
    dock.materials.table.item(dock.materials.table.rowCount() - 1, NAME).setText("lake")
    preview = workbench().view.picture.rgba
    window.photograph(str(FOLDER / "materials.png"))
    path = applied(dock)
    assert np.abs(preview - read_maps(path.replace(".tif", "_blend.tif"))).max() <= 1
    assert np.abs(read_maps(path)[..., -1] - truth()[..., 2]).mean() < 0.03
    assert column(dock, NAME)[-1] == "lake"


def lasso():
    dock = shown("scatter")
    points = dock.scatter.points
    x, y = points.spectra[dock.bench.materials.names.index("lake")]
    across, up = np.ptp(points.pixels, axis=0) / 20
    corners = (-1, -1), (1, -1), (1, 1), (-1, 1)
    window.drag_over_plot(dock.scatter.plot, [(x + a * across, y + b * up) for a, b in corners])
    is_marked = workbench().view.picture.rgba[..., 3] > 0
    assert truth()[is_marked, 2].min() > 0.7
    assert is_marked[truth()[..., 2] > 0.98].mean() > 0.5
    press(dock, "Make a material of the lasso")
    (spectrum,) = workbench().bench.materials.members[-1].spectra
    np.testing.assert_allclose(
        spectrum.values[0], read_maps(FOLDER / "cube.tif")[is_marked].mean(axis=0), atol=0.002
    )
    window.photograph(str(FOLDER / "scatter.png"))
    far = points.pixels[:, 0].argmax() if x < 0 else points.pixels[:, 0].argmin()
    window.drag_over_plot(dock.scatter.plot, [points.pixels[far]])
    assert truth()[cell_of(workbench().bench.pixel.spectrum.locations[0])][2] < 0.1


def label():
    dock = shown("labelling")
    tab = dock.labelling
    tab.classes.setText("green, soil, water, dry")
    iface.mainWindow().activateWindow()
    press(dock, "Start")
    for number in range(22):
        window.wait_for(lambda: tab.places)
        key = str(truth()[cell_of(tab.places[0])].argmax() + 1)
        QTest.keyClick(iface.mapCanvas(), "0" if number == 3 else key)
        window.wait_for(lambda count=number + 1: len(tab.answers.labels) == count, 5)
    press(dock, "Back")
    assert (len(tab.answers.labels), tab.answers.labels.count("")) == (21, 1)
    tab.follows.click()
    preview = whole_image().view.picture.rgba
    window.photograph(str(FOLDER / "labelling.png"))
    path = applied(dock)
    assert np.abs(preview - read_maps(path.replace(".tif", "_blend.tif"))).max() <= 1
    order = [["green", "soil", "water", "dry"].index(own) for own in dock.bench.materials.names]
    assert np.abs(read_maps(path) - truth()[..., order]).mean() < 0.08
    window.click_map(*place_of(20, 30))
    assert workbench().bench.inspection.model is None


def start_anew():
    dock = workbench()
    assert len(list(FOLDER.glob("*_blend.tif"))) == 4
    QgsProject.instance().removeMapLayer(dock.results.currentLayer())
    assert workbench().bench.result is dock.results.currentLayer() is None
    dock.results.setLayer(window.layer_of_file("first.tif"))
    assert workbench().materials.table.rowCount() == 4
    window.click_map(*place_of(20, 30))
    assert workbench().bench.pixel
    iface.newProject(False)
    assert workbench().bench.pixel is None
    assert not dock.materials.table.rowCount()
    assert not dock.spectra.plot.drawn
    unloadPlugin("hyperunmix")
    window.pause(0.2)


def steps():
    open_on_a_result()
    look_at_spectra()
    rename_and_merge()
    drop_and_add()
    lasso()
    label()
    start_anew()


window.perform(steps)
