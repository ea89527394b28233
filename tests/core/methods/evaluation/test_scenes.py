import numpy as np
import pytest
from helpers import MATERIALS, small_scene

from hyperunmix.core import Recipe
from hyperunmix.core.methods.evaluation.scenes import SyntheticScene


@pytest.mark.parametrize("layout", Recipe.rules()["LAYOUT"].options)
@pytest.mark.parametrize("mixing", Recipe.rules()["MIXING"].options)
def test_strips_equal_the_whole_and_obey_the_recipe(layout, mixing):
    recipe = Recipe(30, 32, layout, mixing=mixing, max_purity=0.8, snr=25)
    scene = SyntheticScene(MATERIALS.values[:4], recipe)
    cube, truth = scene.whole()
    np.testing.assert_allclose(scene.strip(11, 17)[0], cube[11:17], atol=1e-7)
    np.testing.assert_allclose(truth.sum(axis=2), 1)
    assert 0 <= truth.min() < truth.max() <= 0.8
    clean = SyntheticScene(scene.endmembers, Recipe(**{**vars(recipe), "snr": np.inf})).whole()[0]
    assert 10 * np.log10(np.sum(clean**2) / np.sum((cube - clean) ** 2)) == pytest.approx(
        25, abs=0.1
    )


def extra_term(mixing):
    cube, truth, endmembers = small_scene(mixing=mixing, layout="dirichlet", snr=np.inf)
    return cube - truth @ endmembers, truth, endmembers


def test_bilinear_coefficients_lie_between_zero_and_one():
    extra, truth, e = extra_term("bilinear")
    products = np.array([e[0] * e[1], e[0] * e[2], e[1] * e[2]])
    found = extra @ np.linalg.pinv(products)
    assert found.min() > -1e-5
    assert np.all(found <= truth[..., [0, 0, 1]] * truth[..., [1, 2, 2]] + 1e-5)
    assert found.mean() > 0.03


@pytest.mark.parametrize("mixing", ["hybrid", "postnonlinear"])
def test_half_of_the_pixels_stay_linear(mixing):
    assert np.mean(np.abs(extra_term(mixing)[0]).max(axis=2) < 1e-6) == pytest.approx(0.5, abs=0.01)


def test_adjacency_is_a_product_with_the_four_neighbours():
    extra, truth, endmembers = extra_term("adjacency")
    x = truth @ endmembers
    around = (x[4, 5] + x[6, 5] + x[5, 4] + x[5, 6]) / 4
    np.testing.assert_allclose(extra[5, 5], 0.2 * x[5, 5] * around, atol=1e-6)
