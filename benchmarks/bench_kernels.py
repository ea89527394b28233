"""Solvers on arrays, beside peers in the same run. Everyone gets one thread."""

from __future__ import annotations

from functools import partial

import numpy as np
import transcriptions
from peers import UNAVAILABLE, python_peer
from scipy.optimize import nnls
from sklearn.decomposition import NMF
from threadpoolctl import threadpool_limits
from workloads import Table, seconds, standard_scene

from hyperunmix import core
from hyperunmix.core.methods.linear.leastsquares import LeastSquares, fcls
from hyperunmix.core.methods.numerics.graph import SpectralNeighbours


def scipy_fcls(pixels: np.ndarray, endmembers: np.ndarray) -> np.ndarray:
    system = np.vstack([endmembers.T, np.full(len(endmembers), 1e4)])
    return np.array([nnls(system, np.append(pixel, 1e4))[0] for pixel in pixels])


def least_squares() -> Table:
    """FCLS, 224 bands: how many times faster HyperUnmix is"""
    spams = python_peer("spams", "spams-bin")
    tools = python_peer("pysptools.abundance_maps.amaps", "pysptools", "cvxopt")
    peers = {  # Each with the step at which it is given the pixels.
        "SPAMS `decompSimplex`": (
            spams and (lambda y, e: spams.decompSimplex(y.T, e.T, numThreads=1)),
            5,
        ),
        "SciPy `nnls` loop": (scipy_fcls, 50),
        "pysptools": (tools and tools.FCLS, 1000),
    }
    yield "Endmembers", "Million pixels/s", *peers
    for count in (4, 8, 12):
        scene, cells = standard_scene(count, 0, rows=500, columns=500), []
        with threadpool_limits(1):
            ours = seconds(
                partial(LeastSquares(scene.endmembers).abundances, scene.pixels), 5
            ) / len(scene.pixels)
            for solve, step in peers.values():
                some = scene.pixels[::step].astype(np.float64)
                time = solve and seconds(partial(solve, some, scene.endmembers), 1) / len(some)
                cells.append(f"{time / ours:.0f}×" if time else UNAVAILABLE)
        yield count, f"{1e-6 / ours:.1f}", *cells


def published() -> Table:
    """Published solvers beside plain NumPy, 300 iterations on 64×64×224 with 6 materials"""
    yield "Method", "Times faster", "Time for 4× the pixels"
    scene = standard_scene(6, 0, snr=25, max_purity=0.8)
    larger = np.abs(
        np.tile(scene.cube, (2, 2, 1)) + np.random.default_rng(0).normal(0, 0.01, (128, 128, 224))
    ).astype("f4")
    cube, start = np.abs(scene.cube), scene.endmembers
    X, S = (
        np.abs(scene.pixels).T.astype(np.float64, order="C"),
        np.maximum(fcls(scene.pixels, start), 1e-3).T.copy(),
    )
    graph = SpectralNeighbours(scene.pixels, 6, 5, None).weights
    fixed = {"solver": "published", "max_iterations": 300, "tolerance": 0, "screen": False}
    cases = {
        "`sparsegnmf`": (
            core.SparseGnmf(**fixed),
            partial(transcriptions.sparse_gnmf, X, start.T, S, graph, 300),
        ),
        "`distributedlms`": (
            core.DistributedLms(**fixed),
            partial(transcriptions.distributed_lms, X, start.T, S, np.ones((64, 64), bool), 300),
        ),
        "`seminmfgbm`": (
            core.SemiNmfGbm(**fixed),
            partial(transcriptions.semi_nmf_gbm, X, start.T, S, 300),
        ),
        "`rasu`, all detailed": (
            core.Rasu(segmentation="none", **fixed),
            partial(transcriptions.semi_nmf_gbm, X, start.T, S, 300, W=graph),
        ),
    }
    for label, (method, plain) in cases.items():
        with threadpool_limits(1):
            ours, more = (
                seconds(partial(core.run_on_array, method, x, start), 1) for x in (cube, larger)
            )
            yield label, f"{seconds(plain, 0) / ours:.1f}×", f"{more / ours:.1f}×"


def nmf() -> Table:
    """Plain NMF from one start: time to the residual that scikit-learn's `mu` solver ends at"""
    pixels = np.abs(standard_scene(6, 0, rows=128, columns=128).pixels)
    start = np.abs(core.run_on_array(core.Vca(6), pixels)["endmembers"])
    theirs = NMF(6, init="custom", solver="mu", max_iter=5000)
    with threadpool_limits(1):
        weights = np.maximum(fcls(pixels, start), 1e-3).astype("f4")
        slow = seconds(lambda: theirs.fit(pixels, W=weights.copy(), H=start.astype("f4")), 0)
    for iterations in range(1, 200):
        method = core.SparseGnmf(
            sparsity=0, smoothness=0, sum_weight=0, max_iterations=iterations, screen=False
        )
        ours = partial(core.run_on_array, method, pixels, start)
        if np.linalg.norm(ours()["rmse"]) * np.sqrt(224) <= theirs.reconstruction_err_:
            break
    yield "scikit-learn", "`sparsegnmf`", "Ratio"
    fast = seconds(ours)
    yield (
        f"{slow:.2f} s, {theirs.n_iter_} iterations",
        f"{fast:.2f} s, {iterations} iterations",
        f"{slow / fast:.0f}×",
    )


TABLES = least_squares, published, nmf
