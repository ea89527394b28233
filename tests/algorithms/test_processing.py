"""Through `processing.run`, with layers as a project holds them."""

import dataclasses

import numpy as np
import reference
from checkout import ROOT
from helpers import TRANSFORM, band_names, read_maps, small_scene, write_cube, write_table
from qgis.core import (
    QgsApplication,
    QgsFeature,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingParameterDefinition,
    QgsRasterLayer,
    QgsRasterRange,
    QgsRectangle,
    QgsVectorLayer,
)

from hyperunmix import core


def algorithms():
    return QgsApplication.processingRegistry().providerById("hyperunmix").algorithms()


def test_dialog_defaults_are_the_cores(qgis):
    methods = [algorithm for algorithm in algorithms() if hasattr(algorithm, "METHOD")]
    assert methods
    for algorithm in methods:
        for field in dataclasses.fields(getattr(core, algorithm.METHOD)):
            default = algorithm.parameterDefinition(field.name.upper()).defaultValue()
            assert default in (None, field.default), (algorithm.name(), field.name)


def test_every_parameter_has_help_and_few_are_up_front(qgis):
    for algorithm in (own for own in algorithms() if hasattr(own, "GROUP")):
        parameters = algorithm.parameterDefinitions()
        assert [own.name() for own in parameters if not own.help()] == []
        hidden = QgsProcessingParameterDefinition.Flag.FlagAdvanced
        assert sum(not (own.isDestination() or own.flags() & hidden) for own in parameters) <= 6


def test_the_algorithm_reference_is_current(qgis):
    assert (ROOT / "docs" / "algorithms.md").read_text() == reference.page(), (
        "Run scripts/generate."
    )


def test_batch_mode(qgis, tmp_path):
    from processing.gui.AlgorithmExecutor import execute

    cube, rows = write_cube(tmp_path / "c.tif", small_scene()[0]), []
    algorithm = QgsApplication.processingRegistry().createAlgorithmById("hyperunmix:vca")
    for count in (2, 3):  # The batch dialog runs one instance again for each row.
        parameters = {
            "INPUT": cube,
            "N_ENDMEMBERS": count,
            "OUTPUT_ENDMEMBERS": str(tmp_path / f"{count}.csv"),
        }
        rows.append(execute(algorithm, parameters, QgsProcessingContext()))
    assert [(done, result["N_ENDMEMBERS"]) for done, result in rows] == [(True, 2), (True, 3)]


def test_layers_bring_their_nodata_table_and_polygons(qgis, tmp_path):
    cube, truth, endmembers = small_scene()
    cube[3, 3, 0] = 0.987
    image = QgsRasterLayer(write_cube(tmp_path / "c.tif", cube))
    image.dataProvider().setUserNoDataValue(1, [QgsRasterRange(0.987, 0.987)])
    table = QgsVectorLayer(write_table(tmp_path / "e.csv", endmembers, names=["1", "2", "3"]))
    mask = QgsVectorLayer("Polygon?crs=EPSG:32633", "mask", "memory")
    feature, (x, _, _, y, _, _) = QgsFeature(), TRANSFORM
    feature.setGeometry(QgsGeometry.fromRect(QgsRectangle(x, y - 300, x + 600, y)))
    mask.dataProvider().addFeature(feature)

    parameters = {"INPUT": image, "ENDMEMBERS": table, "MASK": mask, "OUTPUT": "TEMPORARY_OUTPUT"}
    result = qgis.run("hyperunmix:abundances", parameters)
    maps = read_maps(result["OUTPUT"])
    assert result["PIXELS"] == 199
    assert np.isnan(maps[3, 3]).all()
    assert band_names(result["OUTPUT"]) == ["1", "2", "3"]
    np.testing.assert_allclose(maps[4:10, :20], truth[4:10, :20], atol=0.05)


def test_a_table_that_lives_only_in_memory(qgis, tmp_path):
    cube, truth, endmembers = small_scene(2)
    table = QgsVectorLayer("None?field=band:integer&field=a:double&field=b:double", "t", "memory")
    for band, values in enumerate(endmembers.T.tolist(), 1):
        feature = QgsFeature()
        feature.setAttributes([band, *values])
        table.dataProvider().addFeature(feature)
    parameters = {"INPUT": write_cube(tmp_path / "c.tif", cube), "ENDMEMBERS": table}
    result = qgis.run("hyperunmix:abundances", {**parameters, "OUTPUT": "TEMPORARY_OUTPUT"})
    np.testing.assert_allclose(read_maps(result["OUTPUT"]), truth, atol=0.05)
