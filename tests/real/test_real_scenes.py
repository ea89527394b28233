"""Accuracy on public scenes, through Processing with default parameters."""

import numpy as np
import pytest
from helpers import read_maps
from osgeo import gdal

from hyperunmix import core
from hyperunmix.core.methods.numerics.linalg import angles

TEMPORARY = "TEMPORARY_OUTPUT"


def scores(qgis, scene, algorithm="unmix", **parameters):
    parameters = {"INPUT": str(scene / "cube.tif"), "OUTPUT": TEMPORARY, **parameters}
    result = qgis.run(f"hyperunmix:{algorithm}", {**parameters, "OUTPUT_ENDMEMBERS": TEMPORARY})
    comparison = {
        "ABUNDANCES": result["OUTPUT"],
        "ENDMEMBERS": result["OUTPUT_ENDMEMBERS"],
        "REFERENCE_ENDMEMBERS": str(scene / "endmembers.csv"),
    }
    if (scene / "abundances.tif").exists():
        comparison["REFERENCE_ABUNDANCES"] = str(scene / "abundances.tif")
    return qgis.run("hyperunmix:metrics", comparison)


@pytest.mark.parametrize(
    ("scene", "count", "sad", "rmse"), [("samson", 3, 1.35, 0.046), ("jasper_ridge", 4, 2.1, 0.06)]
)
def test_benchmark_scenes(qgis, data, scene, count, sad, rmse):
    folder = data / "scenes" / scene
    found = scores(qgis, folder, N_ENDMEMBERS=count, BRIGHTNESS="normalize")
    assert found["SAD"] <= sad
    assert found["RMSE"] <= rmse


@pytest.mark.parametrize("scene", ["samson", "jasper_ridge"])
def test_the_suggested_materials_include_those_of_the_reference(data, scene):
    cube = data / "scenes" / scene / "cube.tif"
    found = core.run(core.Unmix(), cube, {}).endmembers.values
    assert len(found) == core.count_materials(cube, {}).values["SUGGESTED_COUNT"]
    reference = core.read_spectra(str(cube.with_name("endmembers.csv"))).values
    assert angles(reference, found).min(axis=1).max() < 5


@pytest.mark.parametrize(("scene", "count", "sad"), [("samson", 3, 3), ("jasper_ridge", 4, 5)])
def test_rasu(qgis, data, scene, count, sad):
    assert scores(qgis, data / "scenes" / scene, "rasu", N_ENDMEMBERS=count)["SAD"] <= sad


def test_small_targets_are_found(qgis, data):
    assert scores(qgis, data / "scenes" / "dlr_hysu_full", N_ENDMEMBERS=6)["SAD"] <= 5


def with_own_endmembers(qgis, scene):
    parameters = {"INPUT": str(scene / "cube.tif"), "ENDMEMBERS": str(scene / "endmembers.csv")}
    return qgis.run("hyperunmix:abundances", {**parameters, "OUTPUT": TEMPORARY})["OUTPUT"]


def test_target_areas_match_the_tape_measure(qgis, data):
    maps = read_maps(with_own_endmembers(qgis, data / "scenes" / "dlr_hysu_large"))
    np.testing.assert_allclose(np.nansum(maps, axis=(0, 1))[:5] * 0.7**2, 9, atol=1.1)


def test_a_mosaic_stays_in_place_with_its_nodata(qgis, data):
    cube = str(data / "scenes" / "enmap_potsdam_mosaic" / "cube.tif")
    output = qgis.run("hyperunmix:unmix", {"INPUT": cube, "OUTPUT": TEMPORARY})["OUTPUT"]
    before, after = gdal.Open(cube), gdal.Open(output)
    assert after.GetGeoTransform() == before.GetGeoTransform()
    assert after.GetSpatialRef().IsSame(before.GetSpatialRef())
    nodata = np.ptp(read_maps(cube)[:, :, :100], axis=2) == 0  # Declared, and 3 pixels of fill.
    np.testing.assert_array_equal(np.isnan(read_maps(output)).all(axis=2), nodata)
