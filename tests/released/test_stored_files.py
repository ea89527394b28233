"""Whatever a release wrote opens whole, and runs."""

import csv

import numpy as np
import pytest
from helpers import band_names, read_maps
from osgeo import gdal
from qgis.core import QgsRasterLayer, QgsVectorLayer

from hyperunmix import core

TABLES = ["spectra.csv", "spectra.gpkg", "spectra.sli"]


@pytest.mark.parametrize("name", TABLES)
def test_spectra_open_whole(stored, contents, name):
    spectra = core.read_spectra(stored / name)
    assert list(spectra.names) == contents["names"]
    assert list(spectra.classes) == contents["classes"]
    np.testing.assert_array_equal(spectra.wavelengths, contents["wavelengths"])
    np.testing.assert_array_equal(spectra.values, contents["values"])


def test_source_pixels_keep_their_place(stored, contents):
    spectra = core.read_spectra(stored / "located.gpkg")
    assert spectra.locations.tolist() == contents["locations"]
    assert "32632" in spectra.crs


@pytest.mark.parametrize(("name", "as_layer"), [*zip(TABLES, [0] * 3), *zip(TABLES, [1, 1])])
def test_spectra_give_the_same_fractions(qgis, stored, contents, name, as_layer):
    path = str(stored / name)
    parameters = {
        "INPUT": str(stored / "cube.tif"),
        "ENDMEMBERS": QgsVectorLayer(path) if as_layer else path,
        "CLASS_FIELD": "name",
        "OUTPUT": "TEMPORARY_OUTPUT",
    }
    output = qgis.run("hyperunmix:abundances", parameters)["OUTPUT"]
    assert band_names(output) == contents["names"]
    np.testing.assert_allclose(read_maps(output), np.load(stored / "fractions.npy"), atol=1e-6)


@pytest.mark.parametrize("name", ["fractions.tif", "fractions.bsq"])
def test_rasters_open_whole_and_can_be_scored(qgis, stored, contents, name):
    path = str(stored / name)
    np.testing.assert_array_equal(read_maps(path), np.load(stored / "fractions.npy"))
    assert band_names(path)[::2] == contents["names"][::2]  # ENVI cannot hold the other's comma.
    assert list(gdal.Open(path).GetGeoTransform()) == contents["transform"]
    layer = QgsRasterLayer(path)
    assert (layer.crs().authid(), layer.renderer().type()) == ("EPSG:32632", "multibandcolor")

    parameters = {"INPUT": str(stored / "cube.tif"), "ENDMEMBERS": str(stored / "spectra.csv")}
    scores = qgis.run("hyperunmix:metrics", {**parameters, "ABUNDANCES": path})
    residual = read_maps(stored / "cube.tif") - read_maps(path) @ np.array(contents["values"])
    assert scores["RE"] == pytest.approx(np.sqrt(np.mean(residual**2)), rel=1e-4)


def test_a_saved_model_gives_the_same_results(qgis_process, stored):
    outputs = {"fractions:OUTPUT": stored / "now.tif", "scores:OUTPUT": stored / "now.csv"}
    qgis_process.run(str(stored / "chain.model3"), INPUT=stored / "cube.tif", **outputs)
    np.testing.assert_allclose(
        read_maps(stored / "now.tif"), np.load(stored / "chain_fractions.npy"), atol=1e-5
    )
    then, now = (
        {row["measure"]: float(row["value"]) for row in csv.DictReader(text.splitlines())}
        for text in ((stored / name).read_text() for name in ("chain_scores.csv", "now.csv"))
    )
    assert {measure: now[measure] for measure in then} == pytest.approx(then, rel=1e-4)
