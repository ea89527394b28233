"""The files that release 0.2.0 added: a saved regression, and a blind run's side files."""

import shutil
from pathlib import Path

import numpy as np
import pytest
from helpers import read_maps


@pytest.fixture
def folder(tmp_path):
    return shutil.copytree(Path(__file__).parent / "0.2.0", tmp_path / "0.2.0")


@pytest.mark.parametrize("algorithm", ["regression", "apply"])
def test_its_saved_regression_gives_its_map(qgis, folder, algorithm):
    parameters = {
        "INPUT": str(folder / "cube.tif"),
        "MODEL": str(folder / "regression.json"),
        "OUTPUT": "TEMPORARY_OUTPUT",
    }
    result = qgis.run(f"hyperunmix:{algorithm}", parameters)
    stored = read_maps(folder / "regression.tif")
    np.testing.assert_allclose(read_maps(result["OUTPUT"]), stored, atol=1e-5)
    assert result["HELD_OUT_RMSE"] == pytest.approx(0.17626, abs=1e-5)


def test_its_picture_leads_to_its_fractions_and_spectra(qgis, folder):
    parameters = {
        "ABUNDANCES": str(folder / "blind_colour.tif"),
        "NAMES": "a,b,c",
        "OUTPUT": "TEMPORARY_OUTPUT",
        "OUTPUT_ENDMEMBERS": str(folder / "named.csv"),
    }
    result = qgis.run("hyperunmix:relabel", parameters)
    np.testing.assert_array_equal(read_maps(result["OUTPUT"]), read_maps(folder / "blind.tif"))
    assert (folder / "named.csv").read_text().startswith("wavelength_nm,a,b,c")


def test_its_files_count_as_ours_when_the_run_is_repeated(qgis, folder):
    names = ["blind.tif", "blind.qml", "blind_endmembers.csv", "blind_areas.gpkg"]
    before = {name: (folder / name).read_bytes() for name in names}
    parameters = {
        "INPUT": str(folder / "cube.tif"),
        "N_ENDMEMBERS": 2,
        "OUTPUT": str(folder / "blind.tif"),
        "OUTPUT_AREAS": str(folder / "blind_areas.gpkg"),
    }
    qgis.run("hyperunmix:unmix", parameters)
    assert [name for name in names if (folder / name).read_bytes() == before[name]] == []
