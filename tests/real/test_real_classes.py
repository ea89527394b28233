"""Class fractions and intimate mixtures against independent truth, with the defaults."""

import bench_classes
import numpy as np
import pytest
from ground import SCENES, read_maps, read_scene

from hyperunmix import core

TEMPORARY = "TEMPORARY_OUTPUT"
pytestmark = pytest.mark.usefixtures("data")


def run(qgis, algorithm, scene, **parameters):
    parameters = {"INPUT": SCENES / scene / "cube.tif", "OUTPUT": TEMPORARY, **parameters}
    return qgis.run(f"hyperunmix:{algorithm}", {key: str(own) for key, own in parameters.items()})


@pytest.mark.parametrize(
    ("field", "truth", "most"),
    [("level_1", "abundances_level1.tif", 0.1), ("class", "abundances.tif", 0.155)],
)
def test_berlin(qgis, field, truth, most):
    folder = SCENES / "berlin_enmap"
    maps = run(
        qgis, "regression", folder.name, ENDMEMBERS=folder / "library.csv", CLASS_FIELD=field
    )["OUTPUT"]
    assert core.score(core.Comparison(maps, None, folder / truth)).values["RMSE"] <= most
    assert read_maps(maps)[np.isfinite(read_maps(folder / truth)[..., 0]), -1].mean() <= 0.02


def test_australia(qgis):
    layer, (cells, truth) = (
        SCENES / "australia_cover" / "plots_train.gpkg",
        bench_classes.australia_plots(),
    )
    options = {"LAYER": layer, "FRACTION_FIELDS": "green;dry;bare", "OUTPUT_UNCERTAINTY": TEMPORARY}
    result = run(qgis, "regression", "australia_cover", **options)
    errors = read_maps(result["OUTPUT"])[cells] - truth
    assert np.sqrt(np.mean(errors**2)) <= 0.135
    assert (
        0.9 <= np.mean(np.abs(errors) <= 2 * read_maps(result["OUTPUT_UNCERTAINTY"])[cells]) <= 0.98
    )


@pytest.mark.parametrize("origin", ["points", "library", "model"])
def test_potsdam(qgis, data, origin):
    wild, scene = data / "wild", "enmap_potsdam_mosaic"
    points = wild / "enmap_potsdam" / "landcover_potsdam_point.gpkg"
    library = wild / "enmap_berlin_library" / "library_berlin.gpkg"
    training = {"ENDMEMBERS": library} if origin == "library" else {"LAYER": points}
    algorithm, key = (
        ("classfractions", "fractions:OUTPUT") if origin == "model" else ("regression", "OUTPUT")
    )
    outputs = dict.fromkeys([key, "spectra:OUTPUT_ENDMEMBERS"], TEMPORARY)
    maps = run(qgis, algorithm, scene, CLASS_FIELD="level_1", **training, **outputs)[key]
    truth = wild / "enmap_potsdam" / "veg-cover-fraction_potsdam_point.gpkg"
    comparison = core.Comparison(
        maps,
        reference_layer=truth,
        reference_field="vegetation_fraction",
        fraction_bands="vegetation",
    )
    assert core.score(comparison).values["LAYER_RMSE"] <= (0.2 if origin == "library" else 0.22)
    assert read_maps(maps)[read_scene(scene).at(850) < 0.02, 3].mean() >= 0.9


@pytest.mark.parametrize(("scene", "most"), [("relab_mixtures", 0.025), ("mars_mixtures", 0.095)])
def test_powders(qgis, scene, most):
    maps = run(qgis, "hapke", scene, ENDMEMBERS=SCENES / scene / "endmembers.csv")["OUTPUT"]
    assert (
        core.score(core.Comparison(maps, None, SCENES / scene / "abundances.tif")).values["RMSE"]
        <= most
    )
