"""What is saved beside the fractions, and what a layer's own style tells a run."""

import numpy as np
import pytest
from helpers import WAVELENGTHS, band_names, small_scene, write_cube, write_layer
from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsGeometry,
    QgsMarkerSymbol,
    QgsPointXY,
    QgsRasterLayer,
    QgsRendererCategory,
    QgsVectorLayer,
)

from hyperunmix import core

CUBE, FRACTIONS, _ = small_scene(block_size=12, filter_size=3)
UNNAMED = dict.fromkeys(("OUTPUT_DOMINANT", "OUTPUT_REPORT"), "TEMPORARY_OUTPUT")


@pytest.fixture
def parameters(tmp_path):
    image = write_cube(tmp_path / "cube.tif", CUBE, wavelengths=WAVELENGTHS)
    return {"INPUT": image, "OUTPUT": str(tmp_path / "a.tif")}


def test_files_go_beside_the_fractions_and_replace_only_our_own(qgis, parameters, tmp_path):
    theirs = write_cube(tmp_path / "a_map.tif", CUBE)
    (tmp_path / "a_report.html").write_text("<html>Mine</html>")
    for _ in range(2):
        results = qgis.run("hyperunmix:unmix", parameters | UNNAMED)
        assert results["OUTPUT_DOMINANT"] == str(tmp_path / "a_map_2.tif")
        assert results["OUTPUT_REPORT"] == str(tmp_path / "a_report_2.html")
    assert len(band_names(theirs)) == CUBE.shape[2]
    assert "OUTPUT_COLOUR" not in results


def test_regression_takes_the_field_and_colours_of_the_style(qgis, parameters, tmp_path):
    cells = [np.argwhere(FRACTIONS[..., own] > 0.99)[::9][:8] for own in range(3)]
    fine = [name for name, own in zip("abc", cells) for _ in own]
    coarse = [1 + (name == "c") for name in fine]
    path = write_layer(tmp_path / "l.gpkg", np.vstack(cells).tolist(), cover=fine, level=coarse)
    layer = QgsVectorLayer(path, "my survey")
    colours = {1: "#123456", 2: "#abcdef"}
    categories = [
        QgsRendererCategory(value, QgsMarkerSymbol.createSimple({"color": colour}), "")
        for value, colour in colours.items()
    ]
    layer.setRenderer(QgsCategorizedSymbolRenderer("level", categories))
    results = qgis.run("hyperunmix:regression", parameters | UNNAMED | {"LAYER": layer})
    materials = QgsRasterLayer(results["OUTPUT_DOMINANT"])
    shown = {int(own.label): own.color.name() for own in materials.renderer().classes()}
    assert shown == colours
    assert "my survey" in (tmp_path / "a_report.html").read_text()


def test_a_point_that_is_moved_but_not_yet_saved_counts(qgis, parameters, tmp_path):
    points = tmp_path / "points.gpkg"
    core.run(core.Unmix(), parameters["INPUT"], {"endmembers": points})
    layer = QgsVectorLayer(f"{points}|layername=spectra")
    layer.startEditing()
    layer.changeGeometry(1, QgsGeometry.fromPointXY(QgsPointXY(400000 + 45, 5800000 - 75)))
    results = qgis.run("hyperunmix:unmix", parameters | {"ENDMEMBERS": layer, "N_ENDMEMBERS": 3})
    layer.rollBack()
    found = core.read_spectra(results["OUTPUT_ENDMEMBERS"])
    np.testing.assert_allclose(found.values[0], CUBE[2, 1], atol=1e-6)


def test_the_report_counts_the_bands_that_screening_left(qgis, parameters, tmp_path):
    cube = CUBE.copy()
    cube[..., 30] += np.random.default_rng(0).normal(0, 0.3, cube.shape[:2])
    write_cube(parameters["INPUT"], cube, wavelengths=WAVELENGTHS)
    qgis.run("hyperunmix:unmix", parameters | UNNAMED)
    page = (tmp_path / "a_report.html").read_text()
    assert page.count("bands used") == page.count("55 of 56 bands used") == 1
