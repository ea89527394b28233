"""The experiments of the kernel ADMM paper, and its method on larger scenes."""

from __future__ import annotations

import numpy as np
import transcriptions
from workloads import SEEDS, Scene, Table, real_errors, rms, seconds, standard_scene, usgs

from hyperunmix import core
from hyperunmix.core.methods.adjacency.kernels import Surroundings
from hyperunmix.core.methods.endmembers.automatic.cloud import Cloud
from hyperunmix.core.methods.evaluation.metrics import match_endmembers
from hyperunmix.core.progress import LOGGED
from hyperunmix.core.runs.simulate import draw_materials
from hyperunmix.core.values.patch import Patch


def paper_scene(count: int, strength: float, seed: int, snr: float = np.inf) -> Scene:
    """100 Dirichlet pixels on 112 bands: one pure for each material, and half post-nonlinear."""
    rng, endmembers = (
        np.random.default_rng(seed),
        draw_materials(usgs(), count, seed).values[:, ::2],
    )
    abundances, order = rng.dirichlet([2] * count, 100), rng.permutation(100)
    abundances[order[:count]] = np.eye(count)
    pixels = abundances @ endmembers
    pixels[order[50:]] += strength * pixels[order[50:]] ** 2
    pixels += rng.normal(0, rms(pixels) * 10 ** (-snr / 20), pixels.shape)
    return Scene(pixels.reshape(10, 10, -1), abundances.reshape(10, 10, -1), endmembers)


def finds_exactly(scene: Scene, method: core.KernelAdmm) -> bool:
    found = core.run_on_array(method, scene.cube)["endmembers"]
    angles = match_endmembers(found, scene.endmembers)[2]
    return bool(len(found) == len(scene.endmembers) and angles.max() < 1e-6)


def pure_pixels() -> Table:
    """The paper's table 1: runs of 30 (u = 0.1, 0.2, 0.3) that find exactly the pure pixels"""
    yield "Materials", "No count given", "Count given", "Count given, `REFIT=false`"
    for count in (3, 4, 5):
        scenes = [paper_scene(count, u, seed) for u in (0.1, 0.2, 0.3) for seed in SEEDS]
        methods = core.KernelAdmm(), core.KernelAdmm(count), core.KernelAdmm(count, refit=False)
        yield count, *(sum(finds_exactly(scene, m) for scene in scenes) for m in methods)


def supervised() -> Table:
    """Known endmembers, 4 materials, mean of 10: RMSE"""
    methods = core.Abundances(), core.KernelAdmm(), core.KernelAdmm(kernel="separable")
    cases = {
        "The paper's 100 pixels, u = 0.1, 50 dB": lambda seed: paper_scene(4, 0.1, seed, 50),
        "Adjacency 0.2, 40 dB": lambda seed: standard_scene(4, seed, snr=40, mixing="adjacency"),
        "Linear, 40 dB": lambda seed: standard_scene(4, seed, snr=40),
    }
    yield "Scene", "FCLS", "`perband`", "`separable`"
    for label, make in cases.items():
        errors = [[make(seed).errors(method, True)[1] for method in methods] for seed in SEEDS]
        yield label, *(f"{error:.4f}" for error in np.mean(errors, axis=0))


def real() -> Table:
    """Unsupervised on real scenes, count given, 5 seeds: mean (worst) SAD"""
    yield "Scene", "`kerneladmm`", "`vca`"
    for scene, count in {"samson": 3, "jasper_ridge": 4}.items():
        angles = (
            [real_errors(scene, name, N_ENDMEMBERS=count, SEED=seed)[0] for seed in SEEDS[:5]]
            for name in ("kerneladmm", "vca")
        )
        yield scene, *(f"{np.mean(values):.2f}° ({max(values):.2f}°)" for values in angles)


def speed() -> Table:
    """Problem (6) on the paper's 100 pixels, λ = 0.01, μ = 0.1, to the same tolerance"""
    cube = paper_scene(4, 0.2, 0).cube
    patch = Patch.of(cube)
    method = core.KernelAdmm(kernel_width=2, ridge=0.01, abundance_weight=0.1)
    everywhere, cloud = (
        Surroundings(patch.pixels, patch.neighbours(4), np.arange(100)),
        Cloud(patch),
    )
    norms = {}

    def ours() -> None:
        norms["ours"] = method.row_norms(everywhere, patch.pixels, cloud, LOGGED)

    def plain() -> None:
        kernels, S = transcriptions.neighbour_kernels(cube, 2), patch.pixels.T
        norms["plain"] = np.linalg.norm(
            transcriptions.undu(S, S, kernels, 0.01, 0.1, 0.1, 1e-3), axis=1
        )

    fast, slow = seconds(ours), seconds(plain, 0)
    yield "HyperUnmix", "Plain NumPy", "Ratio", "Largest difference in a row norm"
    yield (
        f"{fast:.2f} s",
        f"{slow:.1f} s",
        f"{slow / fast:.0f}×",
        f"{abs(norms['ours'] - norms['plain']).max():.3f}",
    )


TABLES = pure_pixels, supervised, real, speed
