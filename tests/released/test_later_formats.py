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
