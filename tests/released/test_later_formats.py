"""Formats that came after the first release: each version has a stored file."""

from pathlib import Path

import numpy as np
from helpers import read_maps

from hyperunmix import core

STORED = Path(__file__).parent / "formats"


def test_a_saved_regression_of_version_1_gives_its_maps(tmp_path):
    outputs = {name: tmp_path / f"{name}.tif" for name in ("abundances", "uncertainty", "novelty")}
    training = core.Training(model=STORED / "regression-1.json")
    core.regress(STORED / "regression-1-cube.tif", training, outputs)
    found = np.dstack([read_maps(path) for path in outputs.values()])
    np.testing.assert_allclose(found, read_maps(STORED / "regression-1-maps.tif"), atol=1e-5)


def test_a_result_of_version_2_leads_from_its_picture_to_its_fractions_and_spectra(tmp_path):
    outputs = {"abundances": tmp_path / "named.tif"}
    result = core.relabel(STORED / "result-2-colour.tif", outputs, ",,")
    assert sorted(result.legend.kinds) == ["green", "soil", "soil"]
    assert len(result.endmembers) == 3
    np.testing.assert_array_equal(
        read_maps(outputs["abundances"]), read_maps(STORED / "result-2.tif")
    )
