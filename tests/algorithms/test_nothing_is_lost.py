"""No output replaces a file behind an input, another layer, or a side file of the user's."""

import os
import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest
from checkout import ROOT
from helpers import WAVELENGTHS, Log, read_maps, small_scene, write_cube, write_layer, write_table
from osgeo import gdal, ogr
from qgis.core import (
    QgsApplication,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
    QgsVectorLayerJoinInfo,
)

from hyperunmix import core
from hyperunmix.algorithms import ALGORITHMS

CUBE, TRUTH, ENDMEMBERS = small_scene()
IS_INPUT = "is also an input"
ALTERNATIVES = {
    "regression": ["ENDMEMBERS", "LAYER", "MODEL"],
    "importlibrary": ["LIBRARY", "FOLDER"],
}
EVERY_PAIR = ("unmix", "metrics", "importlibrary", "zonal")
WITHOUT_FILES = ("checksetup", "series")  # As outputs. A series has tests of its folder.
PLAIN_TYPES = ("number", "enum", "boolean", "string", "field", "band")


@pytest.fixture
def cube(tmp_path):
    return write_cube(tmp_path / "cube.tif", CUBE, wavelengths=WAVELENGTHS)


@pytest.fixture
def table(tmp_path):
    return write_table(tmp_path / "table.csv", ENDMEMBERS, WAVELENGTHS)


@pytest.fixture
def project(qgis):
    yield QgsProject.instance()
    QgsProject.instance().clear()


def points(path):
    return write_layer(path, [(1, 1), (9, 9), (20, 30)], **{"class": ["a", "b", "c"]})


def content(path):
    """QGIS changes a GeoPackage's bytes by opening it, so those are compared by their layers."""
    if Path(path).suffix != ".gpkg":
        return Path(path).read_bytes()
    dataset = ogr.Open(str(path))
    return {layer.GetName(): layer.GetFeatureCount() for layer in dataset}


def contents(folder):
    files = (path for path in folder.iterdir() if not path.name.endswith(("-wal", "-shm")))
    return {path.name: content(path) for path in files}


def hidden_input(definition, folder, cube, table):
    """A value for a parameter that does not show the file behind it, and that file."""
    stem = folder / definition.name()
    kind = definition.type()
    if definition.name() == "WAVELENGTHS":
        write_cube(f"{stem}.bil", CUBE, driver="ENVI")
        return f"{stem}.bil", f"{stem}.hdr"
    if kind == "raster":
        gdal.Translate(f"{stem}_inner.vrt", shutil.copy(cube, f"{stem}.tif"))
        gdal.BuildVRT(f"{stem}.vrt", [f"{stem}_inner.vrt"])
        return f"{stem}.vrt", f"{stem}.tif"
    if kind == "vector":
        core.import_library(table, {"endmembers": f"{stem}.gpkg"})
        return f"{stem}.gpkg|layername=spectra|subset=\"name\" <> 'm0'", f"{stem}.gpkg"
    if kind in ("source", "layer"):
        return f"{points(f'{stem}.gpkg')}|layerid=0", f"{stem}.gpkg"
    assert kind == "file", f"Teach this test to make an input of the type {kind}."
    if definition.behavior() == definition.Behavior.Folder:
        stem.mkdir()
        return str(stem), shutil.copy(table, stem)
    if definition.name() == "MODEL":
        path = shutil.copy(ROOT / "tests/released/formats/regression-1.json", f"{stem}.json")
    else:
        source = table if definition.name() == "LIBRARY" else cube
        path = shutil.copy(source, f"{stem}{Path(source).suffix}")
    return path, path


@pytest.mark.parametrize("name", [kind.ID for kind in ALGORITHMS if kind.ID not in WITHOUT_FILES])
def test_no_output_of_any_algorithm_touches_any_of_its_inputs(qgis, tmp_path, cube, table, name):
    algorithm = QgsApplication.processingRegistry().algorithmById(f"hyperunmix:{name}")
    outputs = algorithm.destinationParameterDefinitions()
    inputs = {
        definition.name(): hidden_input(definition, tmp_path, cube, table)
        for definition in algorithm.parameterDefinitions()
        if not definition.isDestination()
        and (definition.type() not in PLAIN_TYPES or definition.name() == "WAVELENGTHS")
    }
    assert inputs and outputs
    values = {key: value for key, (value, _) in inputs.items()}
    choices = ALTERNATIVES.get(name, [])
    for number, (key, (_, victim)) in enumerate(inputs.items()):
        unset = set(choices) - {key} if key in choices else set(choices[1:])
        given = {parameter: values[parameter] for parameter in values.keys() - unset}
        given |= dict.fromkeys(("OUTPUT", "OUTPUT_ENDMEMBERS"), "TEMPORARY_OUTPUT")
        before = content(victim)
        # One rule serves all, so a few algorithms try every pair, and the rest each side once.
        turns = outputs[number % len(outputs) :: len(inputs)]
        for output in outputs if name in EVERY_PAIR else turns:
            # A link gives the victim an extension that this output takes.
            link = tmp_path / f"link.{output.defaultFileExtension()}"
            link.symlink_to(victim)
            with pytest.raises(QgsProcessingException, match=IS_INPUT):
                qgis.run(algorithm.id(), {**given, output.name(): str(link)})
            link.unlink()
        assert content(victim) == before


def selected(path, project):
    layer = project.addMapLayer(QgsVectorLayer(path, "training"))
    layer.selectAll()
    return QgsProcessingFeatureSourceDefinition(layer.id(), True)


def joined(path, project):
    layer = project.addMapLayer(QgsVectorLayer(points(Path(path).with_name("main.gpkg")), "main"))
    join = QgsVectorLayerJoinInfo()
    join.setJoinLayer(project.addMapLayer(QgsVectorLayer(path, "joined")))
    join.setJoinFieldName("class")
    join.setTargetFieldName("class")
    layer.addJoin(join)
    return layer


def virtual(path, project):
    project.addMapLayer(QgsVectorLayer(path, "training"))
    return QgsVectorLayer("?query=SELECT * FROM training", "view", "virtual")


def by_name(path, project):
    return project.addMapLayer(QgsVectorLayer(path, "training")).name()


@pytest.mark.parametrize("form", [lambda path, _: path, by_name, selected, joined, virtual])
def test_training_points_are_kept_in_every_form_of_layer(qgis, project, tmp_path, cube, form):
    path = points(tmp_path / "f.gpkg")
    parameters = {"INPUT": cube, "LAYER": form(path, project), "OUTPUT_ENDMEMBERS": path}
    with pytest.raises(QgsProcessingException, match=IS_INPUT):
        qgis.run("hyperunmix:endmembersfromlayer", parameters)
    assert content(path) == {"OGRGeoJSON": 3}


@pytest.mark.parametrize(
    "name", ["vrt://{0}?bands=1,2,3,4", "GTIFF_DIR:1:{0}", "/vsizip/{{{1}}}/cube.tif"]
)
def test_gdals_own_names_lead_to_their_files(tmp_path, cube, name):
    archive = shutil.make_archive(str(tmp_path / "packed"), "zip", tmp_path, "cube.tif")
    os.link(archive if "zip" in name else cube, tmp_path / "link.tif")
    with pytest.raises(core.HyperUnmixError, match=IS_INPUT):
        core.run(core.Unmix(3), name.format(cube, archive), {"abundances": tmp_path / "link.tif"})


def test_a_side_file_of_the_output_may_be_an_input(tmp_path, cube):
    mask = write_cube(tmp_path / "a.tif.msk", TRUTH[..., 0] + 1)
    with pytest.raises(core.HyperUnmixError, match=IS_INPUT):
        core.run(core.Unmix(3), core.Source(cube, mask=mask), {"abundances": tmp_path / "a.tif"})


def with_second_layer(path, run):
    run()
    gdal.VectorTranslate(str(path), points(path.with_suffix(".json")), accessMode="update")


def with_saved_project(path, run):
    run()
    with closing(sqlite3.connect(path)) as database:
        database.execute("CREATE TABLE qgis_projects (name TEXT)")


def with_a_layer_of_our_name(path, run):
    for number, name in enumerate(["spectra", "table"]):
        source = points(path.with_name(f"{name}.json"))
        mode = "update" if number else None
        gdal.VectorTranslate(str(path), source, layerName=name, accessMode=mode)


def with_a_raster(path, run):
    write_cube(path, TRUTH[..., 0].astype("f4"), driver="GPKG")


@pytest.mark.parametrize("output", ["endmembers", "areas"])
@pytest.mark.parametrize(
    "fill", [with_second_layer, with_saved_project, with_a_layer_of_our_name, with_a_raster]
)
def test_a_geopackage_with_other_layers_is_refused(tmp_path, cube, table, output, fill):
    path = tmp_path / "project.gpkg"

    def run():
        core.run(core.Abundances(), cube, {output: path}, table)

    fill(path, run)
    before = path.read_bytes()
    with pytest.raises(core.HyperUnmixError, match="holds other layers"):
        run()
    assert path.read_bytes() == before


def test_a_layer_that_is_added_during_the_run_is_kept(tmp_path, cube, table):
    path = tmp_path / "late.gpkg"
    log = Log()
    log.info = lambda _: path.exists() or points(path)
    with pytest.raises(core.HyperUnmixError, match="holds other layers"):
        core.run(core.Abundances(), cube, {"areas": path}, table, listener=log)
    assert content(path) == {"OGRGeoJSON": 3}


@pytest.mark.parametrize("others", [["other.bil"], ["other.img"], ["other.bil", "other.bsq"]])
def test_the_header_of_another_image_is_kept(tmp_path, cube, table, others):
    for name in others[::-1]:
        write_cube(tmp_path / name, CUBE, driver="ENVI")
    before = contents(tmp_path)
    with pytest.raises(core.HyperUnmixError, match="belongs to another file"):
        core.run(core.Abundances(), cube, {"abundances": tmp_path / "other.bsq"}, table)
    assert contents(tmp_path) == before


@pytest.mark.parametrize("options", [["SUFFIX=ADD"], ["SUFFIX=REPLACE"]])
def test_a_replaced_image_takes_its_own_header_with_it(tmp_path, cube, table, options):
    path = write_cube(tmp_path / "st.bsq", CUBE, driver="ENVI", options=options)
    for _ in range(2):
        core.run(core.Abundances(), cube, {"abundances": path}, table)
        assert read_maps(path).shape == TRUTH.shape
    assert [header.name for header in tmp_path.glob("*.hdr")] == ["st.hdr"]


@pytest.mark.parametrize("name", ["cover.qml", "cover_endmembers.csv", "cover_endmembers.gpkg"])
def test_side_files_that_the_user_did_not_name_are_kept(qgis, project, tmp_path, cube, name):
    path = tmp_path / name
    if path.suffix == ".gpkg":
        points(path)
    else:
        path.write_text("<!DOCTYPE qgis><qgis/>" if path.suffix == ".qml" else "plot,cover\n1,2\n")
    before = content(path)
    parameters = {"INPUT": cube, "N_ENDMEMBERS": 3, "OUTPUT": str(tmp_path / "cover.tif")}
    result = qgis.runAndLoadResults("hyperunmix:unmix", parameters)
    assert content(path) == before
    assert len(core.read_spectra(result["OUTPUT_ENDMEMBERS"])) == 3
    (layer,) = (own for own in project.mapLayers().values() if isinstance(own, QgsRasterLayer))
    assert layer.renderer().redContrastEnhancement().maximumValue() == 1
    assert layer.customProperty("hyperunmix/legend")
