"""Formats that came after the first release: each version has a stored file."""

import shutil
from pathlib import Path

import numpy as np
import pytest
from helpers import Log, read_maps
from osgeo import ogr

from hyperunmix import core
from hyperunmix.core.runs.workbench.results import describe_result

STORED = Path(__file__).parent / "formats"


def test_a_saved_regression_of_version_1_gives_its_maps(tmp_path):
    outputs = {name: tmp_path / f"{name}.tif" for name in ("abundances", "uncertainty", "novelty")}
    training = core.Training(model=STORED / "regression-1.json")
    core.regress(STORED / "regression-1-cube.tif", training, outputs)
    found = np.dstack([read_maps(path) for path in outputs.values()])
    np.testing.assert_allclose(found, read_maps(STORED / "regression-1-maps.tif"), atol=1e-5)


@pytest.mark.parametrize("archive", sorted(STORED.glob("models-*.zip")), ids=lambda path: path.stem)
def test_saved_models_of_every_kind_give_their_maps(tmp_path, archive):
    shutil.unpack_archive(archive, tmp_path)
    models = sorted(tmp_path.glob("*/model.json"))
    assert models
    for model in models:
        outputs = {path.stem: tmp_path / f"new-{path.name}" for path in model.parent.glob("*.tif")}
        core.apply(model, tmp_path / "cube.tif", outputs)
        for name, path in outputs.items():
            expected = read_maps(model.with_name(f"{name}.tif"))
            np.testing.assert_allclose(read_maps(path), expected, atol=1e-4, err_msg=str(model))


def test_a_result_of_version_2_leads_from_its_picture_to_its_fractions_and_spectra(tmp_path):
    outputs = {"abundances": tmp_path / "named.tif"}
    result = core.relabel(STORED / "result-2-colour.tif", outputs, ",,")
    assert sorted(result.legend.kinds) == ["green", "soil", "soil"]
    assert len(result.endmembers) == 3
    np.testing.assert_array_equal(
        read_maps(outputs["abundances"]), read_maps(STORED / "result-2.tif")
    )


def test_a_result_of_version_3_keeps_its_colours_image_and_points(tmp_path):
    for path in (*STORED.glob("result-3*"), STORED / "regression-1-cube.tif"):
        shutil.copy(path, tmp_path)
    facts = describe_result(str(tmp_path / "result-3.tif"), Log())
    assert facts.legend.colours[0] == "#123456"
    assert facts.source["path"] == str(tmp_path / "regression-1-cube.tif")
    assert len(facts.spectra) == 3
    points = ogr.Open(str(tmp_path / "result-3-spectra.gpkg"), 1)
    points.ExecuteSQL("UPDATE spectra SET geom = (SELECT geom FROM spectra LIMIT 1)")
    del points
    assert [own.row for own in core.read_spectra(tmp_path / "result-3-spectra.gpkg").edited] == [
        1,
        2,
    ]
