"""Every step of the tutorial, inside QGIS's window. It leaves its pictures in $FOLDER."""

from __future__ import annotations

import os
from pathlib import Path

import numpy as np
import processing
import window
from osgeo import gdal
from qgis.core import QgsLayoutExporter, QgsProject
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QDockWidget, QToolBar
from qgis.utils import iface
from window import layer_named, loaded, press, run_algorithm, workbench

FOLDER = Path(os.environ["FOLDER"])
PROJECT = QgsProject.instance()
LANDSCAPE = {"LAYOUT": "landscape", "ROWS": 150, "COLUMNS": 150}
FIRST = FOLDER / "2023-06-01.tif"
TRUTH = FOLDER / "truth.tif"  # Stands in for the analyst's eyes: green, soil, water and dry.
PANEL_WIDTHS = 270, 400


def picture(name: str) -> None:
    main = iface.mainWindow()
    shown = ("Layers", "HyperUnmixWorkbench")
    for panel in (*main.findChildren(QDockWidget), *main.findChildren(QToolBar)):
        if panel.parent() is main and panel.objectName() not in shown:
            panel.hide()
    docks = [main.findChild(QDockWidget, own) for own in shown]
    window.pause(0.2)
    main.resize(1180, 720)
    main.resizeDocks(
        [own for own in docks if own], PANEL_WIDTHS[: 1 + bool(docks[1])], Qt.Orientation.Horizontal
    )
    window.pause(0.3)
    workbench()
    iface.mapCanvas().zoomToFullExtent()
    workbench()
    window.photograph(str(FOLDER / f"{name}.png"))


def start_anew(cube: Path = FIRST) -> None:
    iface.newProject(False)
    window.pause()
    iface.addRasterLayer(str(cube), cube.stem)
    window.pause(0.3)


def open_workbench(tab: int) -> object:
    window.menu_entry("Workbench").trigger()
    workbench().tabs.setCurrentIndex(tab)
    iface.mapCanvas().zoomToFullExtent()
    return workbench()


def click_highest(path: object, band: int) -> None:
    """Away from the edges."""
    dataset = gdal.Open(str(path))
    plane = dataset.GetRasterBand(band).ReadAsArray()[8:-8, 8:-8]
    row, column = np.unravel_index(plane.argmax(), plane.shape)
    window.click_map(*gdal.ApplyGeoTransform(dataset.GetGeoTransform(), column + 8.5, row + 8.5))
    workbench()


def apply(dock: object) -> None:
    before = dock.bench.result
    press(dock, "Apply")
    window.wait_for(lambda: dock.bench.result not in (None, before))
    window.close_dialogs()


def get_an_image() -> None:
    files = {"OUTPUT_ABUNDANCES": str(TRUTH), "OUTPUT_ENDMEMBERS": str(FOLDER / "library.csv")}
    run_algorithm("simulate", OUTPUT=loaded(FIRST), **LANDSCAPE, **files)


def cover_by_district() -> None:
    start_anew()
    run_algorithm("cover")
    extent = layer_named("2023").extent()
    grid = {"TYPE": 2, "EXTENT": extent, "HSPACING": 1500, "VSPACING": 1500, "CRS": PROJECT.crs()}
    made = processing.run("native:creategrid", {**grid, "OUTPUT": "TEMPORARY_OUTPUT"})["OUTPUT"]
    run_algorithm("zonal", ZONES=PROJECT.addMapLayer(made).id())
    PROJECT.removeMapLayer(made)
    table = iface.showAttributeTable(layer_named("Areas"))
    table.resize(1180, 330)
    window.photograph(str(FOLDER / "districts.png"), table)
    table.close()
    picture("cover")
    iface.setActiveLayer(layer_named("Material map"))
    window.menu_entry("Make a print layout").trigger()
    (layout,) = window.wait_for(PROJECT.layoutManager().printLayouts)
    QgsLayoutExporter(layout).renderPageToImage(0, dpi=80).save(str(FOLDER / "layout.png"))
    iface.openLayoutDesigners()[0].close()


def my_own_classes() -> None:
    start_anew()
    dock = open_workbench(3)
    tab = dock.labelling
    tab.classes.setText("green, dry, soil, water")
    tab.file.setFilePath("labels.gpkg")
    iface.mainWindow().activateWindow()
    press(dock, "Start")
    truth = gdal.Open(str(TRUTH))
    for _ in range(40):
        place = window.wait_for(lambda: tab.places)[0]
        cell = gdal.ApplyGeoTransform(gdal.InvGeoTransform(truth.GetGeoTransform()), *place)
        fractions = truth.ReadAsArray(*map(int, cell), 1, 1).ravel()
        QTest.keyClick(dock, "1342"[fractions.argmax()] if fractions.max() > 0.7 else "0")
    tab.follows.click()
    picture("labelling")
    apply(dock)


def what_is_in_this_scene() -> None:
    start_anew()
    run_algorithm("unmix", OUTPUT=loaded(FOLDER / "fractions.tif"))
    dock = open_workbench(0)
    click_highest(TRUTH, 4)
    picture("spectra")
    dock.tabs.setCurrentIndex(2)
    x, y = workbench().scatter.points.spectra[1]
    corners = (-1, -1), (0, -1.3), (1, -1), (1, 1), (0, 1.3), (-1, 1)
    window.drag_over_plot(dock.scatter.plot, [(x + 0.8 * a, y + 0.5 * b) for a, b in corners])
    picture("scatter")
    dock.tabs.setCurrentIndex(1)
    names = {"green": "forest", "soil": "soil", "dry": "straw", "water": "river"}
    for row, material in enumerate(dock.bench.materials.members):
        dock.materials.table.item(row, 1).setText(names[material.guess.split()[0]])
    press(workbench(), "Show what is unexplained")
    apply(workbench())
    picture("materials")


def minerals() -> None:
    iface.newProject(False)
    window.pause()
    truth = str(FOLDER / "minerals.tif")
    run_algorithm("simulate", N_ENDMEMBERS=3, SNR=40, OUTPUT_ABUNDANCES=truth)
    PROJECT.removeMapLayer(layer_named("True fractions"))
    run_algorithm("minerals")
    dock = open_workbench(0)
    click_highest(truth, 3)
    assert "kaolin" in dock.spectra.text.text()
    dock.spectra.continuum.click()
    picture("minerals")
    dock.spectra.continuum.click()


def find_a_target() -> None:
    start_anew()
    dock = open_workbench(0)
    click_highest(TRUTH, 3)
    window.choose_file(FOLDER / "target.csv")
    press(dock, "Save…")
    workbench()
    run_algorithm("detect", ENDMEMBERS=str(FOLDER / "target.csv"))
    dock.close()
    picture("target")


def change_over_time() -> None:
    start_anew()
    run_algorithm("simulate", SEED=1, OUTPUT=loaded(FOLDER / "2024-06-01.tif"), **LANDSCAPE)
    images = [window.layer_of_file(f"{year}-06-01.tif").id() for year in (2023, 2024)]
    run_algorithm("series", INPUTS=images, METHOD="cover", OUTPUT_FOLDER=str(FOLDER / "series"))
    iface.addRasterLayer(str(FOLDER / "series" / "series_change.tif"), "series_change")
    picture("change")


def steps() -> None:
    os.chdir(FOLDER)  # So that the pictures show no path.
    get_an_image()
    cover_by_district()
    my_own_classes()
    what_is_in_this_scene()
    minerals()
    find_a_target()
    change_over_time()


window.perform(steps)
