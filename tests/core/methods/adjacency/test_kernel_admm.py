from dataclasses import replace

import numpy as np
import pytest
import transcriptions as paper
from helpers import rmse, small_scene
from scipy.linalg import block_diag
from scipy.optimize import minimize
from scipy.spatial.distance import cdist

from hyperunmix import core
from hyperunmix.core.methods.adjacency.kernels import Surroundings, band_coupling
from hyperunmix.core.methods.endmembers.automatic.cloud import Cloud
from hyperunmix.core.progress import LOGGED
from hyperunmix.core.values.patch import Patch

CUBE, _, ENDMEMBERS = small_scene(rows=4, columns=5, layout="dirichlet", mixing="adjacency")
CUBE, ENDMEMBERS = CUBE[:, :, ::5].astype(float), ENDMEMBERS[:, ::5]
PATCH = Patch.of(CUBE)
EVERYWHERE = Surroundings(PATCH.pixels, PATCH.neighbours(4), np.arange(20))
EXACT = core.KernelAdmm(
    path="exact", kernel_width=0.7, ridge=0.05, tolerance=1e-8, max_iterations=9999
)


def gram_matrix(kernel):
    if kernel == "perband":
        return block_diag(*paper.neighbour_kernels(CUBE, 0.7))
    inputs = EVERYWHERE.values(PATCH.pixels).reshape(20, -1)
    return np.kron(
        band_coupling(12), np.exp(-cdist(inputs, inputs, "sqeuclidean") / 12 / (2 * 0.7**2))
    )


@pytest.mark.parametrize("kernel", ["perband", "separable"])
def test_the_exact_path_solves_problem_6(kernel):
    K = gram_matrix(kernel)
    leftover = np.linalg.inv(np.eye(len(K)) + K / 0.05)

    def objective(flat):
        residual = (PATCH.pixels - flat.reshape(20, 3) @ ENDMEMBERS).T.ravel()
        return residual @ leftover @ residual / 2 + 0.001 * flat @ flat

    sums = {"type": "eq", "fun": lambda flat: flat.reshape(20, 3).sum(axis=1) - 1}
    best = minimize(
        objective,
        np.full(60, 1 / 3),
        bounds=[(0, 1)] * 60,
        constraints=sums,
        tol=1e-14,
        options={"maxiter": 999},
    )
    found = core.run_on_array(
        replace(EXACT, kernel=kernel, abundance_weight=0.001), CUBE, ENDMEMBERS
    )
    np.testing.assert_allclose(found["abundances"].ravel(), best.x, atol=1e-4)
    residual = (PATCH.pixels - best.x.reshape(20, 3) @ ENDMEMBERS).T.ravel()
    term = (residual - leftover @ residual).reshape(12, 20).T
    np.testing.assert_allclose(found["nonlinear"].reshape(20, 12), term, atol=1e-4)


def test_the_group_lasso_agrees_with_the_papers_admm():
    method = replace(EXACT, abundance_weight=0.05)
    ours = method.row_norms(EVERYWHERE, PATCH.pixels, Cloud(PATCH), LOGGED)
    S = PATCH.pixels.T
    theirs = paper.undu(S, S, paper.neighbour_kernels(CUBE, 0.7), 0.05, 0.05, 0.1, 1e-6)
    np.testing.assert_allclose(ours, np.linalg.norm(theirs, axis=1), atol=2e-3)
    assert 0 < np.count_nonzero(ours) < 20


@pytest.mark.parametrize(
    ("kernel", "neighbourhood"), [("perband", "4"), ("perband", "8"), ("separable", "4")]
)
def test_the_low_rank_path_follows_the_exact_one_around_nodata(kernel, neighbourhood):
    cube, _, endmembers = small_scene(rows=20, columns=20, mixing="adjacency")
    cube[4:9, 5:10], cube[6, 7] = np.nan, cube[6, 7].copy()
    method = core.KernelAdmm(kernel=kernel, neighbourhood=neighbourhood, ridge=0.1)
    exact, low = (
        core.run_on_array(replace(method, path=path), cube, endmembers)["abundances"]
        for path in ("exact", "lowrank")
    )
    assert np.isnan(low[..., 0]).sum() == 24
    assert np.nanmax(np.abs(exact - low)) < 0.01


@pytest.mark.parametrize(("mixing", "share"), [("adjacency", 0.17), ("linear", 1.1)])
def test_the_default_ridge_suits_the_scene(mixing, share):
    cube, truth, endmembers = small_scene(4, mixing=mixing, rows=64, columns=64)
    ours, linear = (
        core.run_on_array(m, cube, endmembers)["abundances"]
        for m in (core.KernelAdmm(), core.Abundances())
    )
    assert rmse(ours, truth) <= share * rmse(linear, truth)


@pytest.mark.parametrize("count", [0, 4])
def test_the_pure_pixels_are_picked_among_nonlinear_ones(count):
    cube, _, endmembers = small_scene(
        4,
        rows=10,
        columns=10,
        layout="dirichlet",
        concentration=2,
        mixing="postnonlinear",
        snr=np.inf,
    )
    cube[3, 2:6] = endmembers
    findings = core.KernelAdmm(count).fit(Patch.of(cube), None, LOGGED)[1]
    assert sorted(findings.sources) == [32, 33, 34, 35]
