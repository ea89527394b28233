import numpy as np
import pytest
from helpers import MATERIALS, rmse, small_scene

from hyperunmix import core


@pytest.mark.parametrize(
    "method",
    [core.Abundances(), core.Abundances("nnls"), core.Abundances(brightness="scale")],
    ids=repr,
)
def test_two_sigma_covers_the_truth(method):
    cube, truth, endmembers = small_scene(4, snr=30)
    found = core.run_on_array(method, cube, endmembers, uncertainty=True)
    assert (
        0.9
        < np.mean((np.abs(found["abundances"] - truth) <= 2 * found["uncertainty"])[truth > 0])
        < 0.99
    )


def test_unconstrained_uncertainty_is_the_textbook_standard_error():
    cube, _, endmembers = small_scene(4)
    found = core.run_on_array(core.Abundances("ucls"), cube, endmembers, uncertainty=True)
    errors = np.sqrt(np.diag(np.linalg.inv(endmembers @ endmembers.T)) * 56 / 52)
    np.testing.assert_allclose(found["uncertainty"], found["rmse"][..., None] * errors, rtol=1e-6)


def test_variety_within_a_class_widens_its_uncertainty():
    cube, _, endmembers = small_scene()
    plain = core.run_on_array(core.Abundances(), cube, endmembers, uncertainty=True)["uncertainty"]
    library = core.Spectra(tuple("abca"), np.vstack([endmembers, MATERIALS.values[6, ::4]]))
    varied = core.run_on_array(core.Abundances(), cube, library, uncertainty=True)["uncertainty"]
    assert varied.shape == plain.shape
    assert varied[..., 0].mean() > 5 * plain[..., 0].mean()


@pytest.mark.parametrize("brightness", ["keep", "normalize"])
def test_noise_weights_help_where_some_bands_are_noisy(brightness):
    clean, _, endmembers = small_scene(4, snr=np.inf)
    noisy = clean + np.random.default_rng(0).normal(size=clean.shape) * np.where(
        np.arange(56) % 4, 0.003, 0.05
    )
    truth, plain, weighted = (
        core.run_on_array(core.Abundances("fcls", brightness, weighting), cube, endmembers)[
            "abundances"
        ]
        for cube, weighting in [(clean, "none"), (noisy, "none"), (noisy, "noise")]
    )
    assert rmse(weighted, truth) < 0.5 * rmse(plain, truth)
