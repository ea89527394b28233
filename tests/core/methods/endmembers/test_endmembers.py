import numpy as np
import pytest
from helpers import MATERIALS, Log, sad_and_rmse, small_scene
from scipy.optimize import approx_fprime

from hyperunmix.core import HyperUnmixError, Unmix, Vca, run_on_array
from hyperunmix.core.methods.endmembers.automatic.chain import _with_corners, suggest_count
from hyperunmix.core.methods.endmembers.automatic.cloud import Cloud
from hyperunmix.core.methods.endmembers.automatic.facets import _Likelihood
from hyperunmix.core.methods.endmembers.hysime import hysime
from hyperunmix.core.methods.endmembers.vca import vca
from hyperunmix.core.methods.numerics.linalg import second_moment
from hyperunmix.core.progress import LOGGED
from hyperunmix.core.values.patch import Patch


def test_hysime_equals_the_papers_algorithm():
    pixels = small_scene(5, snr=30)[0].reshape(-1, 56).astype(float)
    noise = np.empty_like(pixels)
    for band in range(56):
        others = np.delete(pixels, band, axis=1)
        noise[:, band] = (
            pixels[:, band] - others @ np.linalg.lstsq(others, pixels[:, band], None)[0]
        )
    signal = pixels - noise
    axes = np.linalg.eigh(signal.T @ signal)[1]
    cost = 2 * (noise**2).sum(axis=0) @ axes**2 - ((pixels @ axes) ** 2).sum(axis=0)

    found = hysime(second_moment(pixels), len(pixels))
    assert found.count == np.sum(cost < 0) == 5
    np.testing.assert_allclose(found.noise**2, (noise**2).sum(axis=0) / (len(pixels) - 55), 1e-5)


def test_noise_is_measured_band_by_band():
    clean = small_scene(snr=np.inf, rows=80)[0].reshape(-1, 56)
    levels = np.linspace(0.002, 0.006, 56)
    pixels = clean + levels * np.random.default_rng(0).normal(size=clean.shape)
    np.testing.assert_allclose(hysime(second_moment(pixels), len(pixels)).noise, levels, rtol=0.15)


@pytest.mark.parametrize("snr", [35, np.inf])
@pytest.mark.parametrize("count", [2, 3, 6])
def test_clean_scenes_are_counted_exactly(count, snr):
    assert suggest_count(Cloud(Patch.of(small_scene(count, snr=snr)[0]))) == count


def test_many_faint_materials_do_not_pass_for_variety(data):
    from workloads import standard_scene

    for seed in range(5):
        cube = standard_scene(10, seed, snr=35, layout="dirichlet").cube
        assert suggest_count(Cloud(Patch.of(cube))) == 10


@pytest.mark.parametrize(("snr", "least"), [(np.inf, 0.999), (17, 0.85)])
def test_vca_finds_pure_pixels_on_both_sides_of_its_threshold(snr, least):
    cube, truth, _ = small_scene(4, snr=snr, filter_size=3)
    chosen = truth.reshape(-1, 4)[vca(cube.reshape(-1, 56), 4)[1]]
    assert chosen.max(axis=0).min() >= least


@pytest.mark.parametrize("layout", ["blocks", "dirichlet"])
def test_chain_halves_vcas_error_without_pure_pixels(layout):
    cube, truth, endmembers = small_scene(4, snr=30, max_purity=0.8, layout=layout)
    ours = sad_and_rmse(run_on_array(Unmix(brightness="keep"), cube), endmembers, truth)
    theirs = sad_and_rmse(run_on_array(Vca(4), cube), endmembers, truth)
    assert np.all(np.array(ours) < 0.5 * np.array(theirs))


@pytest.mark.parametrize(
    ("screen", "said"), [(True, "pixels hold too many"), (False, "8 lone outlier")]
)
def test_chain_sees_through_shade_and_spikes(screen, said):
    cube, truth, endmembers = small_scene(4, max_purity=0.8)
    rng = np.random.default_rng(0)
    cube *= rng.uniform(0.6, 1.3, (40, 48, 1))
    cube[rng.integers(40, size=8), rng.integers(48, size=8)] = 2 * rng.random((8, 56))
    log = Log()
    result = run_on_array(Unmix(4, "scale", screen=screen), cube, listener=log)
    assert sad_and_rmse(result, endmembers, truth)[0] < 1
    assert said in log


def test_a_start_outside_the_fitted_simplex_is_kept():
    """As that of a material which is too rare to shape the fit."""
    cube, _, endmembers = small_scene(6, snr=40, layout="dirichlet")
    start = 0.9 * endmembers + 0.1 * endmembers.mean(axis=0)
    start[0] = endmembers[0] + 0.2 * (endmembers[0] - endmembers[1])
    found = _with_corners(Cloud(Patch.of(cube)), start, LOGGED)
    assert np.all(found == start, axis=1).tolist() == [True] + [False] * 5


def test_pure_starts_are_kept_where_the_simplex_lacks_a_material():
    cube, _, endmembers = small_scene(3, snr=40)
    cube[:12, :12] += 0.05 * MATERIALS.values[7, ::4]
    cloud = Cloud(Patch.of(cube))
    assert cloud.rank == 4
    np.testing.assert_array_equal(_with_corners(cloud, endmembers, LOGGED), endmembers)


@pytest.mark.parametrize("seed", range(4))
def test_a_scene_without_noise_or_pure_pixels_is_unmixed_closely(seed):
    cube, abundances, endmembers = small_scene(seed=seed, snr=np.inf, layout="dirichlet")
    result = run_on_array(Unmix(3, brightness="keep"), cube)
    assert sad_and_rmse(result, endmembers, abundances)[1] < 0.004


def test_facet_likelihood_has_the_right_gradient():
    rng = np.random.default_rng(0)
    abundances = rng.dirichlet([0.3] * 3, 200) + rng.normal(0, 0.02, (200, 3))
    likelihood = _Likelihood(abundances, rng.uniform(0.8, 1.2, 200), np.eye(3) * 1e-3, 0.01)
    point = np.append(rng.normal(0, 0.005, 9), -2)
    numeric = approx_fprime(point, lambda x: likelihood._negative(x)[0], 1e-7)
    np.testing.assert_allclose(likelihood._negative(point)[1], numeric, atol=1e-4)


@pytest.mark.parametrize("shape", [(1, 1), (1, 7), (3, 3)])
def test_tiny_images_give_fractions(shape):
    cube = small_scene(layout="dirichlet")[0][: shape[0], : shape[1]]
    np.testing.assert_allclose(run_on_array(Unmix(), cube)["abundances"].sum(axis=2), 1)


def test_a_uniform_image_has_one_material():
    cube = np.tile(small_scene()[2][0], (20, 20, 1))
    assert len(run_on_array(Unmix(), cube)["endmembers"]) == 1
    with pytest.raises(HyperUnmixError, match="different spectra"):
        run_on_array(Unmix(3), cube)
