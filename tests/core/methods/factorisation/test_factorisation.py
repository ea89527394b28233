from dataclasses import replace

import numpy as np
import pytest
import transcriptions as paper
from helpers import sad_and_rmse, small_scene
from scipy.optimize import minimize
from scipy.spatial.distance import cdist

from hyperunmix import core
from hyperunmix.core.methods.factorisation.alternating import Penalties, settle_abundances
from hyperunmix.core.methods.factorisation.start import formula_sparsity
from hyperunmix.core.methods.linear.leastsquares import fcls
from hyperunmix.core.methods.numerics.graph import SpectralNeighbours, grid_weights
from hyperunmix.core.progress import LOGGED
from hyperunmix.core.values.patch import Patch

CUBE, TRUTH, ENDMEMBERS = small_scene(4, rows=24, columns=24, max_purity=0.8, snr=35)
CUBE = np.abs(CUBE).astype(float)
PIXELS, START = CUBE.reshape(-1, 56), 0.9 * ENDMEMBERS + 0.1 * ENDMEMBERS.mean(axis=0)


@pytest.mark.parametrize("iterations", [1, 2, 30])
def test_published_sparse_gnmf_follows_the_paper(iterations):
    method = core.SparseGnmf(solver="published", max_iterations=iterations)
    found = core.run_on_array(method, PIXELS, START)
    graph = SpectralNeighbours(PIXELS, 4, 5, None).weights
    start = np.maximum(fcls(PIXELS, START), 1e-3)
    A, S, _ = paper.sparse_gnmf(PIXELS.T, START.T, start.T, graph, iterations)
    np.testing.assert_allclose(found["endmembers"], A.T, rtol=1e-9)
    np.testing.assert_allclose(found["abundances"], (S / S.sum(axis=0)).T, atol=1e-9)


@pytest.mark.parametrize("penalty", ["absolute", "squared"])
@pytest.mark.parametrize("iterations", [1, 2, 20])
def test_published_lms_follows_the_paper_around_nodata(penalty, iterations):
    cube = CUBE.copy()
    cube[5:9, 3:12] = np.nan
    method = core.DistributedLms(
        solver="published", penalty=penalty, max_iterations=iterations, tolerance=0
    )
    found, patch = core.run_on_array(method, cube, START), Patch.of(cube)
    start = fcls(patch.pixels, START).T
    A, S = paper.distributed_lms(
        patch.pixels.T, START.T, start, patch.valid, iterations, penalty == "absolute"
    )
    np.testing.assert_allclose(found["endmembers"], A.T, rtol=1e-6)
    np.testing.assert_allclose(found["abundances"][patch.valid], S.T, atol=1e-6)


BLIND = [
    core.SparseGnmf(4),
    core.SparseGnmf(4, start="random"),
    core.SparseGnmf(4, start="vca", sparsity=0, smoothness=0, sum_weight=0),
    core.DistributedLms(4, start="vca"),
    core.DistributedLms(4, penalty="squared"),
    core.Rasu(4),
]


@pytest.mark.parametrize("method", BLIND, ids=range(len(BLIND)))
def test_the_objective_never_rises(method):
    history = method.fit(Patch.of(CUBE), None, LOGGED)[1].convergence.history
    assert len(history) > 2
    assert np.diff(history).max() <= 1e-9 * history[0]


@pytest.mark.parametrize("solver", ["converged", "published"])
@pytest.mark.parametrize("kind", [core.SparseGnmf, core.DistributedLms, core.Rasu])
def test_constraints_hold_on_negative_values(kind, solver):
    found = core.run_on_array(kind(4, solver, max_iterations=40), CUBE - 0.1)
    assert found["abundances"].min() >= 0
    assert np.isfinite(found["endmembers"]).all()
    np.testing.assert_allclose(found["abundances"].sum(axis=2), 1)


@pytest.mark.parametrize(("kind", "share"), [(core.SparseGnmf, 0.7), (core.DistributedLms, 0.4)])
def test_blind_methods_beat_vca(kind, share):
    cube, truth, endmembers = small_scene(5, rows=64, columns=64, max_purity=0.8, snr=25)
    ours, vca = (
        sad_and_rmse(core.run_on_array(m, cube), endmembers, truth) for m in (kind(5), core.Vca(5))
    )
    assert np.all(np.array(ours) < share * np.array(vca))


@pytest.mark.parametrize("absolute", [False, True])
def test_neighbour_steps_reach_the_optimum_of_a_general_solver(absolute):
    patch = Patch.of(CUBE[6:9, 6:10])
    graph = 0.02 * (grid_weights(patch) + grid_weights(patch).T)

    def objective(flat):
        a = flat.reshape(12, 4)
        gaps = a[:, None] - a
        cost = np.hypot(gaps, 0.01) if absolute else gaps**2 / 2
        return (
            np.sum((patch.pixels - a @ ENDMEMBERS) ** 2) / 2
            + np.sum(graph.toarray()[..., None] * cost) / 2
        )

    ours = settle_abundances(patch.pixels, ENDMEMBERS, Penalties(0, graph, absolute), 3000, LOGGED)
    sums = {"type": "eq", "fun": lambda flat: flat.reshape(12, 4).sum(axis=1) - 1}
    best = minimize(
        objective,
        np.full(48, 0.25),
        bounds=[(0, 1)] * 48,
        constraints=sums,
        tol=1e-12,
        options={"maxiter": 999},
    )
    assert objective(ours["abundances"]) == pytest.approx(best.fun, rel=1e-5)


def test_fixed_endmembers_stay_fixed():
    method = core.DistributedLms(fix_endmembers=True)
    for variant in (method, replace(method, solver="published", max_iterations=5)):
        np.testing.assert_array_equal(core.run_on_array(variant, CUBE, START)["endmembers"], START)


def test_the_spectral_graph_is_the_heat_kernel_of_nearest_neighbours():
    pixels = np.random.default_rng(0).random((50, 6))
    squares = cdist(pixels, pixels, "sqeuclidean")
    nearest = (squares <= np.sort(squares, axis=1)[:, 3:4]) & (squares > 0)
    expected = np.exp(-squares / squares[nearest].mean()) * (nearest | nearest.T)
    np.testing.assert_allclose(SpectralNeighbours(pixels, 6, 3, None).weights.toarray(), expected)


def test_the_sparsity_formula_spans_flat_to_single_spike_bands():
    assert formula_sparsity(np.ones((25, 9))) == pytest.approx(0)
    assert formula_sparsity(np.eye(25, 9)) == pytest.approx(3)
