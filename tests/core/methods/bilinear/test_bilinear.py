import numpy as np
import pytest
import transcriptions as paper
from helpers import rmse, sad_and_rmse, small_scene
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.optimize import minimize

from hyperunmix import core
from hyperunmix.core.methods.linear.leastsquares import fcls
from hyperunmix.core.methods.numerics.graph import SpectralNeighbours

CUBE, TRUTH, ENDMEMBERS = small_scene(4, rows=15, columns=15, layout="dirichlet", mixing="bilinear")
PIXELS = CUBE.reshape(-1, 56).astype(float)
START = np.maximum(fcls(PIXELS, ENDMEMBERS), 1e-3).T


def assert_equals_paper(found, A, B):
    A = A / A.sum(axis=0)
    first, second = np.triu_indices(4, 1)
    np.testing.assert_allclose(found["abundances"], A.T, atol=1e-9)
    np.testing.assert_allclose(
        found["interactions"], np.minimum(B, A[first] * A[second]).T, atol=1e-6
    )


@pytest.mark.parametrize("variant", ["nmf", "seminmf"])
@pytest.mark.parametrize("iterations", [1, 2, 50])
def test_published_semi_nmf_follows_the_paper(variant, iterations):
    method = core.SemiNmfGbm("published", variant=variant, max_iterations=iterations, tolerance=0)
    expected = paper.semi_nmf_gbm(PIXELS.T, ENDMEMBERS.T, START, iterations, variant == "seminmf")
    assert_equals_paper(core.run_on_array(method, PIXELS, ENDMEMBERS), *expected)


@pytest.mark.parametrize("iterations", [1, 2, 30])
def test_published_graph_semi_nmf_follows_the_paper(iterations):
    method = core.Rasu(
        solver="published", segmentation="none", max_iterations=iterations, tolerance=0
    )
    graph = SpectralNeighbours(PIXELS, 4, 5, None).weights
    expected = paper.semi_nmf_gbm(PIXELS.T, ENDMEMBERS.T, START, iterations, W=graph, delta=15)
    assert_equals_paper(core.run_on_array(method, PIXELS, ENDMEMBERS), *expected)


def test_published_rasu_on_one_segment_is_the_papers_sparse_nmf():
    method = core.Rasu(solver="published", n_clusters=1, max_iterations=20, tolerance=0)
    graph = SpectralNeighbours(PIXELS, 4, 5, None).weights
    A, *_ = paper.sparse_gnmf(PIXELS.T, ENDMEMBERS.T, START, graph, 20, 0.02, np.inf, mu=0)
    found = core.run_on_array(method, CUBE.astype(float), ENDMEMBERS)
    np.testing.assert_allclose(found["endmembers"], A.T, rtol=1e-9)
    assert not found["interactions"].any()


def test_the_converged_solver_matches_a_general_optimiser():
    first, second = np.triu_indices(4, 1)
    products = ENDMEMBERS[first] * ENDMEMBERS[second]
    method = core.SemiNmfGbm(shrinkage=0, tolerance=1e-8)
    ours = 56 * core.run_on_array(method, PIXELS[:25], ENDMEMBERS)["rmse"] ** 2
    for pixel, value in zip(PIXELS, ours):
        best = minimize(
            lambda x, y=pixel: np.sum(
                (y - x[:4] @ ENDMEMBERS - x[4:] * x[first] * x[second] @ products) ** 2
            ),
            np.full(10, 0.25),
            bounds=[(0, 1)] * 10,
            constraints={"type": "eq", "fun": lambda x: x[:4].sum() - 1},
            tol=1e-14,
        )
        assert value <= best.fun * (1 + 1e-4)


@settings(max_examples=15)
@given(
    seed=st.integers(0, 999),
    count=st.sampled_from([2, 3, 6, 21]),
    solver=st.sampled_from(["converged", "published"]),
)
def test_bounds_hold_for_any_data(seed, count, solver):
    rng = np.random.default_rng(seed)
    endmembers = rng.random((count, 40))
    endmembers[0] *= rng.choice([0, 1])
    pixels = rng.dirichlet([0.3] * count, 12) @ endmembers * 1.2 + rng.normal(0, 0.1, (12, 40))
    found = core.run_on_array(
        core.SemiNmfGbm(solver, rng.choice([0, 1]), max_iterations=20), pixels, endmembers
    )
    a, b = found["abundances"].astype("f4"), found["interactions"].astype("f4")
    first, second = np.triu_indices(count, 1)
    np.testing.assert_allclose(a.sum(axis=1), 1, atol=1e-6)
    assert min(a.min(), b.min()) >= 0
    assert np.all(b <= a[:, first] * a[:, second] + 1e-37)
    term = b @ (endmembers[first] * endmembers[second])
    np.testing.assert_allclose(found["strength"], np.linalg.norm(term, axis=1), atol=1e-3)


@pytest.mark.parametrize(("mixing", "share"), [("bilinear", 0.3), ("linear", 1.05)])
def test_interactions_help_where_they_exist_and_cost_nothing_elsewhere(mixing, share):
    cube, truth, endmembers = small_scene(4, mixing=mixing)
    ours, linear = (
        core.run_on_array(m, cube, endmembers)["abundances"]
        for m in (core.SemiNmfGbm(), core.Abundances())
    )
    assert rmse(ours, truth) <= share * rmse(linear, truth)


def test_rasu_halves_the_error_of_vca_on_a_bilinear_scene():
    cube, truth, endmembers = small_scene(3, rows=64, columns=64, block_size=16, mixing="bilinear")
    ours, vca = (
        sad_and_rmse(core.run_on_array(m, cube), endmembers, truth)[1]
        for m in (core.Rasu(3), core.Vca(3))
    )
    assert ours < 0.5 * vca
