"""What a user sees: layer names and styles, metadata, and the report."""

import json
import re

import pytest
from helpers import WAVELENGTHS, read_maps, small_scene, write_cube, write_table
from osgeo import gdal
from qgis.core import (
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsRasterLayer,
)

from hyperunmix.core.values.colours import material_colours
from hyperunmix.core.version import VERSION

NAMES = ["<b>grass</b>", "$soil_$", "clay & ñ"]


@pytest.fixture
def inputs(tmp_path):
    cube, _, endmembers = small_scene()
    return {
        "INPUT": write_cube(tmp_path / "scene.tif", cube, wavelengths=WAVELENGTHS),
        "ENDMEMBERS": write_table(tmp_path / "e.csv", endmembers, WAVELENGTHS, NAMES),
    }


def test_styles_and_provenance_survive_reopening(qgis, inputs, tmp_path):
    outputs = {
        name: str(tmp_path / f"{name}.tif") for name in ("OUTPUT", "OUTPUT_DOMINANT", "OUTPUT_RMSE")
    }
    qgis.run("hyperunmix:abundances", {**inputs, **outputs, "METHOD": "nnls"})
    fractions, dominant, residual = layers = [QgsRasterLayer(path) for path in outputs.values()]
    assert [layer.renderer().type() for layer in layers] == [
        "multibandcolor",
        "paletted",
        "singlebandpseudocolor",
    ]
    assert fractions.renderer().redContrastEnhancement().maximumValue() == 1
    legend = [(entry.label, entry.color.name()) for entry in dominant.renderer().classes()]
    assert legend == list(zip(NAMES, material_colours(NAMES)))
    assert 0 < residual.renderer().classificationMax() < 0.05
    assert (
        read_maps(outputs["OUTPUT_DOMINANT"])[..., 0]
        == read_maps(outputs["OUTPUT"]).argmax(axis=2) + 1
    ).all()

    metadata = gdal.Open(outputs["OUTPUT"]).GetMetadata()
    assert (metadata["HYPERUNMIX_ALGORITHM"], metadata["HYPERUNMIX_VERSION"]) == (
        "abundances",
        VERSION,
    )
    assert json.loads(metadata["HYPERUNMIX_PARAMETERS"])["method"] == "nnls"


@pytest.mark.parametrize(
    ("algorithm", "key", "name"),
    [("kmeans", "OUTPUT", "Clusters (scene)"), ("clusterstorasu", "clusters:OUTPUT", "Clusters")],
)
def test_layers_arrive_named_and_styled_also_from_a_model(qgis, inputs, algorithm, key, name):
    from processing.gui.Postprocessing import handleAlgorithmResults

    project, context = QgsProject(), QgsProcessingContext()
    context.setProject(project)
    parameters = {"INPUT": inputs["INPUT"], "fractions:OUTPUT": "TEMPORARY_OUTPUT"}
    parameters[key] = QgsProcessingOutputLayerDefinition("TEMPORARY_OUTPUT", project)
    qgis.run(
        f"hyperunmix:{algorithm}",
        parameters,
        handleAlgorithmResults,
        QgsProcessingFeedback(),
        context,
    )
    (layer,) = project.mapLayers().values()
    assert layer.name().startswith(name)
    assert layer.renderer().type() == "paletted"


def test_a_material_keeps_its_colour_among_others():
    assert material_colours(["water", "soil"]) == material_colours(["soil", "roof", "water"])[::-2]
    assert len(set(material_colours([f"kind {number}" for number in range(40)]))) == 40
    assert material_colours(["town"]) == material_colours(["roof"])


@pytest.mark.parametrize(
    ("algorithm", "figures"),
    [("abundances", 4), ("mesma", 4), ("sparse", 5), ("rasu", 6), ("hysime", 1), ("metrics", 1)],
)
def test_reports_are_self_contained_and_keep_names_as_text(
    qgis, inputs, tmp_path, algorithm, figures
):
    parameters = {**inputs, "REFERENCE_ENDMEMBERS": inputs["ENDMEMBERS"], "EXCLUDE": "5000-6000"}
    qgis.run(
        f"hyperunmix:{algorithm}",
        {**parameters, "OUTPUT": "TEMPORARY_OUTPUT", "OUTPUT_REPORT": str(tmp_path / "r.html")},
    )
    page = (tmp_path / "r.html").read_text()
    assert re.findall(r'(?:src|href)="(.{10})', page) == ["data:image"] * figures
    assert "<b>" not in page
    text = re.sub(r"(?s)<style.*</style>|<[^>]*>", " ", page)
    assert not re.findall(r"[{}]|\b(?:null|True|False|nan)\b(?! colour)|normalize", text)
    assert ("&lt;b&gt;grass" in page) == (algorithm != "hysime")
    assert ("No band lies in the excluded range" in page) == (algorithm != "metrics")
