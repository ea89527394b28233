"""OUTPUT_MODEL and `apply`, through QGIS."""

import numpy as np
import pytest
from helpers import WAVELENGTHS, read_maps, small_scene, write_cube
from qgis.core import QgsApplication, QgsProject

from hyperunmix.algorithms import ALGORITHMS


@pytest.fixture
def cube(tmp_path):
    return write_cube(tmp_path / "c.tif", small_scene()[0], wavelengths=WAVELENGTHS)


def test_every_method_can_save_its_model(qgis):
    registry = QgsApplication.processingRegistry()
    methods = [kind.ID for kind in ALGORITHMS if hasattr(kind, "METHOD")]
    assert {"unmix", "regression", "mnf"} < set(methods)
    for name in methods:
        assert registry.algorithmById(f"hyperunmix:{name}").parameterDefinition("OUTPUT_MODEL")


def test_fit_and_apply_on_the_command_line(qgis_process, cube, tmp_path):
    model = tmp_path / "m.json"
    qgis_process.run("unmix", INPUT=cube, OUTPUT=tmp_path / "a.tif", OUTPUT_MODEL=model)
    result = qgis_process.run("apply", INPUT=cube, MODEL=model, OUTPUT=tmp_path / "b.tif")
    np.testing.assert_allclose(
        read_maps(result["OUTPUT"]), read_maps(tmp_path / "a.tif"), atol=1e-6
    )
    assert (tmp_path / "b.qml").read_text() == (tmp_path / "a.qml").read_text()


@pytest.mark.parametrize(("name", "renderer"), [("kmeans", "paletted"), ("mnf", "multibandcolor")])
def test_the_main_map_follows_the_model_and_the_rest_is_skipped(
    qgis, cube, tmp_path, name, renderer
):
    model = str(tmp_path / "m.json")
    parameters = {"INPUT": cube, "OUTPUT": "TEMPORARY_OUTPUT"}
    first = qgis.run(f"hyperunmix:{name}", {**parameters, "OUTPUT_MODEL": model})
    more = {"MODEL": model, "OUTPUT_COLOUR": "TEMPORARY_OUTPUT"}
    second = qgis.runAndLoadResults("hyperunmix:apply", {**parameters, **more})
    try:
        (layer,) = QgsProject.instance().mapLayers().values()
        assert layer.renderer().type() == renderer
    finally:
        QgsProject.instance().clear()
    assert "OUTPUT_COLOUR" not in second
    np.testing.assert_allclose(read_maps(second["OUTPUT"]), read_maps(first["OUTPUT"]), atol=1e-5)
