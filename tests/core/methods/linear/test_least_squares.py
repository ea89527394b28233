import numpy as np
import pytest
from helpers import small_scene
from hypothesis import given
from hypothesis import strategies as st
from scipy.optimize import nnls

from hyperunmix.core import Abundances, HyperUnmixError, run_on_array
from hyperunmix.core.methods.linear.leastsquares import LeastSquares
from hyperunmix.core.methods.numerics.activeset import ActiveSetSolver
from hyperunmix.core.methods.numerics.linalg import project


def reference_fcls(pixels, endmembers):
    """SciPy's NNLS on differences: minimising |(E - y)ᵀu|² + (Σu - 1)² gives u ∝ the solution."""
    rows = []
    for pixel in pixels:
        system = np.vstack([(endmembers - pixel).T, np.ones(len(endmembers))])
        weights = nnls(system, np.eye(len(system))[-1], maxiter=5000)[0]
        rows.append(weights / weights.sum())
    return np.array(rows)


def objective(pixels, abundances, endmembers):
    return np.sum((pixels - abundances @ endmembers) ** 2, axis=1)


def awkward_problem(seed, count, flaw):
    rng = np.random.default_rng(seed)
    endmembers = rng.random((count, 37))
    if flaw == "duplicate":
        endmembers[1] = endmembers[0]
    elif flaw == "near duplicate":
        endmembers[1] = endmembers[0] + 1e-7 * rng.normal(size=37)
    elif flaw == "collinear":
        endmembers[1] = 0.4 * endmembers[0]
    elif flaw == "mixture":
        endmembers[2] = (endmembers[0] + endmembers[1]) / 2
    elif flaw == "near zero":
        endmembers[0] *= 1e-9
    elif flaw == "zero":
        endmembers[0] = 0
    pixels = rng.normal(1 / count, 0.3, (30, count)) @ endmembers + rng.normal(0, 0.02, (30, 37))
    return np.vstack([pixels, endmembers]), endmembers


FLAWS = ["none", "duplicate", "near duplicate", "collinear", "mixture", "near zero", "zero"]


@pytest.mark.parametrize("flaw", FLAWS)
@given(seed=st.integers(0, 10**6), count=st.integers(3, 16), tabulate=st.booleans())
def test_fcls_reaches_the_optimum(flaw, seed, count, tabulate):
    pixels, endmembers = awkward_problem(seed, count, flaw)
    found = LeastSquares(endmembers, expected_pixels=np.inf if tabulate else 0).abundances(pixels)
    best = objective(pixels, reference_fcls(pixels, endmembers), endmembers)
    assert found.min() >= 0
    np.testing.assert_allclose(found.sum(axis=1), 1, atol=1e-7)
    assert np.all(objective(pixels, found, endmembers) <= best * (1 + 1e-6) + 1e-9)


@given(seed=st.integers(0, 10**6), count=st.integers(3, 14), flaw=st.sampled_from(FLAWS))
def test_nnls_reaches_the_optimum(seed, count, flaw):
    pixels, endmembers = awkward_problem(seed, count, flaw)
    found = LeastSquares(endmembers, "nnls").abundances(pixels)
    best = np.array([nnls(endmembers.T, pixel, maxiter=5000)[1] ** 2 for pixel in pixels])
    assert found.min() >= 0
    assert np.all(objective(pixels, found, endmembers) <= best * (1 + 1e-6) + 1e-9)


@given(seed=st.integers(0, 10**6))
def test_penalised_problem_with_more_members_than_bands_meets_its_optimality_conditions(seed):
    rng = np.random.default_rng(seed)
    library = rng.random((20, 5))
    gram, dots = library @ library.T, rng.random((10, 5)) @ library.T - 0.05 * rng.random(20)
    found = ActiveSetSolver(gram, False).solve(dots)
    gradient = found @ gram - dots
    assert gradient.min() > -1e-7
    assert np.abs(gradient * found).max() < 1e-7


def test_unbounded_methods_equal_their_closed_forms():
    pixels, endmembers = awkward_problem(0, 5, "none")
    free = np.linalg.lstsq(endmembers.T, pixels.T, rcond=None)[0].T
    np.testing.assert_allclose(LeastSquares(endmembers, "ucls").abundances(pixels), free, atol=1e-9)
    last = endmembers[-1]
    rest = np.linalg.lstsq((endmembers[:-1] - last).T, (pixels - last).T, rcond=None)[0].T
    summing = np.column_stack([rest, 1 - rest.sum(axis=1)])
    np.testing.assert_allclose(
        LeastSquares(endmembers, "scls").abundances(pixels), summing, atol=1e-9
    )


def test_scale_recovers_area_fractions_under_shade():
    cube, truth, endmembers = small_scene(snr=np.inf)
    shaded = cube * np.random.default_rng(0).uniform(0.3, 1.5, (*cube.shape[:2], 1))
    result = run_on_array(Abundances(brightness="scale"), shaded, endmembers)
    np.testing.assert_allclose(result["abundances"], truth, atol=1e-5)
    assert result["rmse"].max() < 1e-5


def test_normalize_is_fcls_on_unit_vectors():
    pixels, endmembers = awkward_problem(1, 4, "none")
    units = [x / np.linalg.norm(x, axis=1, keepdims=True) for x in (pixels, endmembers)]
    found = LeastSquares(endmembers, brightness="normalize").abundances(pixels)
    np.testing.assert_allclose(found, reference_fcls(*units), atol=1e-7)


def test_rmse_is_the_residual():
    pixels, endmembers = awkward_problem(2, 6, "none")
    abundances, rmse = LeastSquares(endmembers).unmix(pixels)
    np.testing.assert_allclose(rmse**2 * 37, objective(pixels, abundances, endmembers), atol=1e-10)


def test_a_zero_endmember_cannot_be_normalised():
    with pytest.raises(HyperUnmixError, match="almost zero"):
        LeastSquares(awkward_problem(0, 3, "zero")[1], brightness="normalize")


@given(n=st.integers(0, 9), bands=st.integers(1, 30), k=st.integers(1, 10))
def test_projection_equals_a_matrix_product(n, bands, k):
    rng = np.random.default_rng(0)
    pixels, spectra = rng.random((n, bands), np.float32), rng.random((k, bands))
    dots, energy = project(pixels, spectra)
    np.testing.assert_allclose(dots, pixels @ spectra.T, rtol=1e-12)
    np.testing.assert_allclose(energy, (pixels.astype(float) ** 2).sum(axis=1), rtol=1e-12)
