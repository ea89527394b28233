"""The synthetic experiments of the four factorisation papers, and their methods on real scenes."""

from __future__ import annotations

from typing import Any

import numpy as np
from checkout import DATA
from workloads import SCRATCH, SEEDS, Scene, Table, pair, real_errors, rms, standard_scene

from hyperunmix import core
from hyperunmix.core.methods.evaluation.scenes import SyntheticScene

PUBLISHED = {"solver": "published", "start": "vca"}


def mean_errors(scenes: list[Scene], method: Any, supervised: bool = False) -> np.ndarray:
    return np.mean([scene.errors(method, supervised) for scene in scenes], axis=0)


def blind() -> Table:
    """Standard scene, 6 materials, no pure pixels, 25 dB, mean of 10: SAD, RMSE"""
    scenes = [standard_scene(6, seed, snr=25, max_purity=0.8) for seed in SEEDS]
    baseline = mean_errors(scenes, core.Vca(6))
    yield "Method", "SAD, RMSE", "Ratio to VCA + FCLS"
    yield "VCA + FCLS", pair(baseline), ""
    variants = {
        "default": {},
        "`START=vca`": {"start": "vca"},
        "`published`, `START=vca`": PUBLISHED,
    }
    for kind in (core.SparseGnmf, core.DistributedLms):
        for label, settings in variants.items():
            errors = mean_errors(scenes, kind(6, **settings))
            ratios = "{:.2f}, {:.2f}".format(*errors / baseline)
            yield f"`{kind.__name__.lower()}`, {label}", pair(errors), ratios


def noise() -> Table:
    """Error against SNR: 6 materials, no pure pixels, mean of 5: SAD, RMSE"""
    methods = {
        "VCA + FCLS": core.Vca(6),
        "L1/2-NMF, published": core.SparseGnmf(
            6, smoothness=0, annealing=0, sparsity=0.02, **PUBLISHED
        ),
        "`sparsegnmf`, published": core.SparseGnmf(6, **PUBLISHED),
        "`distributedlms`, published": core.DistributedLms(6, **PUBLISHED),
        "`sparsegnmf`": core.SparseGnmf(6),
        "`distributedlms`": core.DistributedLms(6),
    }
    yield "SNR", *methods
    for snr in (15, 20, 30, 40):
        scenes = [standard_scene(6, seed, snr=snr, max_purity=0.8) for seed in SEEDS[:5]]
        yield f"{snr} dB", *(pair(mean_errors(scenes, method)) for method in methods.values())


def bilinear() -> Table:
    """Known endmembers, 4 materials, 40 dB, mean of 10: RMSE"""
    methods = {
        "FCLS": core.Abundances(),
        "`converged`": core.SemiNmfGbm(),
        "`SHRINKAGE=0`": core.SemiNmfGbm(shrinkage=0),
        "`published`": core.SemiNmfGbm("published"),
    }
    yield "Scene", *methods
    for mixing in ("bilinear", "hybrid", "linear"):
        scenes = [standard_scene(4, seed, snr=40, mixing=mixing) for seed in SEEDS]
        yield mixing, *(f"{mean_errors(scenes, m, True)[1]:.4f}" for m in methods.values())


# RE and RMSE (× 100) of FCLS and semi-NMF with true endmembers, in the paper's tables I and II.
SEMI_NMF_TABLES = {
    (3, "linear"): (1.212, 1.210, 0.409, 0.416),
    (3, "bilinear"): (1.280, 1.216, 2.425, 2.169),
    (3, "hybrid"): (1.253, 1.216, 1.691, 1.519),
    (4, "linear"): (1.449, 1.447, 1.985, 2.002),
    (4, "bilinear"): (1.483, 1.450, 6.053, 5.390),
    (4, "hybrid"): (1.466, 1.452, 4.449, 4.035),
}


def semi_nmf_tables() -> Table:
    """The semi-NMF paper's tables I and II (× 100), mean of 10; the paper's figures in brackets"""
    library = core.read_spectra(str(DATA / "wild" / "usgs_sli" / "s06av95a_envi.sli"))
    wanted = ("LeafySpurge", "Stonewall_Playa CU", "Seawater_Open", "Oak Oak-Leaf-1")
    rows = [next(n for n, name in enumerate(library.names) if name.startswith(w)) for w in wanted]
    spectra = library.values[rows][:, np.isfinite(library.values[rows]).all(axis=0)]
    yield (
        "Materials",
        "Scene",
        "RE FCLS",
        "RE published",
        "RMSE FCLS",
        "RMSE published",
        "RMSE converged",
    )
    for (count, mixing), paper in SEMI_NMF_TABLES.items():
        endmembers, found = spectra[:count], []
        for seed in SEEDS:
            recipe = core.Recipe(
                20, 20, "dirichlet", max_purity=0.8, mixing=mixing, snr=26, seed=seed
            )
            cube, truth = SyntheticScene(endmembers, recipe).whole()
            methods = core.Abundances(), core.SemiNmfGbm("published"), core.SemiNmfGbm()
            results = [core.run_on_array(method, cube, endmembers) for method in methods]
            found.append(
                [rms(r["rmse"]) for r in results[:2]]
                + [rms(r["abundances"] - truth) for r in results]
            )
        *ours, converged = 100 * np.mean(found, axis=0)
        yield (
            count,
            mixing,
            *(f"{a:.3f} ({b:.3f})" for a, b in zip(ours, paper)),
            f"{converged:.3f}",
        )


def rasu() -> Table:
    """3 materials, 16×16 blocks, 30 dB, mean of 10: RMSE, and its ratio to VCA + FCLS"""
    methods = {
        "`rasu`": core.Rasu(3),
        "`N_CLUSTERS=3`": core.Rasu(3, n_clusters=3),
        "`SEGMENTATION=none`": core.Rasu(3, segmentation="none"),
        "`published`, `START=vca`": core.Rasu(3, **PUBLISHED),
    }
    yield "Scene", "VCA + FCLS", *methods
    for mixing in ("bilinear", "hybrid", "linear"):
        scenes = [standard_scene(3, seed, block_size=16, mixing=mixing) for seed in SEEDS]
        baseline, *others = (mean_errors(scenes, m)[1] for m in (core.Vca(3), *methods.values()))
        yield mixing, f"{baseline:.4f}", *(f"{x:.4f} ({x / baseline:.2f})" for x in others)


def real() -> Table:
    """Real scenes: SAD with the defaults, and in brackets with ANCHOR=0"""
    names = "rasu", "sparsegnmf", "distributedlms"
    yield "Scene", *(f"`{name}`" for name in names)
    for scene, count in {"samson": 3, "jasper_ridge": 4, "urban_80x100": 4}.items():
        cells = [
            [
                real_errors(scene, name, N_ENDMEMBERS=count, **more)[0]
                for more in ({}, {"ANCHOR": 0})
            ]
            for name in names
        ]
        yield scene, *("{:.2f}° ({:.2f}°)".format(*cell) for cell in cells)


def nonlinear() -> Table:
    """Nonlinear scenes with their own endmembers: RMSE"""
    methods = {"FCLS": core.Abundances(), "`seminmfgbm`": core.SemiNmfGbm(), "`rasu`": core.Rasu()}
    yield "Scene", *methods
    for scene in ("raytraced", "relab_mixtures"):
        folder, maps, cells = DATA / "scenes" / scene, SCRATCH / "a.tif", []
        for method in methods.values():
            core.run(method, folder / "cube.tif", {"abundances": maps}, folder / "endmembers.csv")
            scores = core.score(
                core.Comparison(maps, reference_abundances=folder / "abundances.tif")
            )
            cells.append(f"{scores.values['RMSE']:.3f}")
        yield scene, *cells


TABLES = blind, noise, bilinear, semi_nmf_tables, rasu, real, nonlinear
