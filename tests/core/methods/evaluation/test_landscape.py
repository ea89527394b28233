import numpy as np
import pytest
from helpers import MATERIALS, rmse

from hyperunmix import core
from hyperunmix.core.methods.evaluation.scenes import SyntheticScene


def test_a_landscape_has_every_material_uneven_light_and_true_fractions():
    endmembers = MATERIALS.values[:4, ::4]
    recipe = core.Recipe(rows=96, columns=96, layout="landscape", snr=50)
    cube, truth = SyntheticScene(endmembers, recipe).whole()
    np.testing.assert_allclose(truth.sum(axis=2), 1, atol=1e-6)
    assert (truth.max(axis=(0, 1)) > 0.99).all()
    light = cube.sum(axis=2) / (truth @ endmembers).sum(axis=2)
    assert 0.05 < light.std() < 0.3
    found = core.run_on_array(core.Abundances(brightness="area"), cube, endmembers)
    assert rmse(found["abundances"], truth) < 0.05


@pytest.mark.parametrize("seed", range(3))
def test_the_faint_variety_of_a_landscape_adds_no_materials(tmp_path, seed):
    recipe = core.Recipe(rows=100, columns=100, layout="landscape", seed=seed)
    core.simulate(recipe, {"cube": tmp_path / "c.tif"})
    assert core.count_materials(tmp_path / "c.tif").values["SUGGESTED_COUNT"] == 4
