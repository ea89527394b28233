"""Whether the papers' methods gain on their start, and on the plain methods, on real ground."""

from __future__ import annotations

from itertools import product

import numpy as np
from ground import SCENES, distance, read_maps, read_scene, target_areas
from workloads import SCRATCH, Table, rms, standard_scene

from hyperunmix import core
from hyperunmix.core.methods.evaluation.metrics import row_angles

MAPS = SCRATCH / "maps.tif"
BLIND = {"rasu": core.Rasu, "sparsegnmf": core.SparseGnmf, "distributedlms": core.DistributedLms}
NAMES = [f"`{name}`" for name in BLIND]


def _run(method: object, scene: str, given: bool = False) -> tuple[np.ndarray, core.Spectra]:
    folder = SCENES / scene
    result = core.run(
        method,
        folder / "cube.tif",
        {"abundances": MAPS},
        folder / "endmembers.csv" if given else None,
    )
    return read_maps(MAPS), result.endmembers


def drift() -> Table:
    """From the reference spectra: the largest drift, and RMSE"""
    yield "From the reference of", "`BRIGHTNESS`", "FCLS", *NAMES
    for scene in ("samson", "jasper_ridge"):
        truth = read_maps(SCENES / scene / "abundances.tif")
        for mode in ("area", "normalize", "keep"):
            linear, given = _run(core.Abundances(brightness=mode), scene, True)
            runs = (_run(kind(brightness=mode), scene, True) for kind in BLIND.values())
            cells = (
                f"{row_angles(own.values, given.values).max():.2f}°, {rms(maps - truth):.4f}"
                for maps, own in runs
            )
            yield scene, f"`{mode}`", f"{rms(linear - truth):.4f}", *cells


def from_vca() -> Table:
    """START=vca on 20 standard scenes of 6 materials: SAD over VCA's, mean and worst"""
    methods = {
        "`sparsegnmf`": core.SparseGnmf(6, start="vca"),
        "`distributedlms`": core.DistributedLms(6, start="vca"),
        "`sparsegnmf`, `VOLUME=0`": core.SparseGnmf(6, start="vca", volume=0),
    }
    yield "Scenes, from VCA's start", *methods
    for label, recipe in {
        "No pure pixels, 25 dB": {"max_purity": 0.8, "snr": 25},
        "Pure pixels, 30 dB": {},
    }.items():
        scenes = [standard_scene(6, seed, **recipe) for seed in range(1000, 1020)]
        start = np.array([scene.errors(core.Vca(6))[0] for scene in scenes])
        ratios = (
            [scene.errors(method)[0] for scene in scenes] / start for method in methods.values()
        )
        yield label, *(f"{own.mean():.2f}, {own.max():.2f}" for own in ratios)


def _area_error(method: object, scene: str, given: bool = False) -> str:
    return f"{np.abs(target_areas(*_run(method, scene, given), scene) - 9).mean():.2f}"


def targets() -> Table:
    """HySU, 6 materials, blind: mean error of the five 9 m² targets, in m²"""
    kinds = core.Unmix, *BLIND.values(), core.KernelAdmm
    yield "HySU, blind", "`unmix`", *NAMES, "`kerneladmm`"
    for scene in ("dlr_hysu_full", "dlr_hysu_large"):
        yield scene, *(_area_error(kind(6), scene) for kind in kinds)


def known() -> Table:
    """The nonlinear methods with the reference spectra"""
    kinds = core.Abundances, core.SemiNmfGbm, core.Rasu, core.KernelAdmm
    yield (
        "With known spectra",
        "`BRIGHTNESS`",
        "`abundances`",
        "`seminmfgbm`",
        "`rasu`",
        "`kerneladmm`",
    )
    truth = read_maps(SCENES / "jasper_ridge" / "abundances.tif")
    for mode in ("keep", "area"):
        methods = [kind(brightness=mode) for kind in kinds]
        yield (
            "dlr_hysu_large, m²",
            f"`{mode}`",
            *(_area_error(own, "dlr_hysu_large", True) for own in methods),
        )
        errors = (rms(_run(own, "jasper_ridge", True)[0] - truth) for own in methods)
        yield "jasper_ridge, RMSE", f"`{mode}`", *(f"{error:.3f}" for error in errors)


def noisy() -> Table:
    """Noise added to 15 dB, mean of 3 draws: RMSE from `unmix`'s clean maps"""
    kinds = {"`unmix`": core.Unmix, **dict(zip(NAMES, BLIND.values()))}
    yield "At 15 dB", "`BRIGHTNESS`", *kinds
    for (scene, count), mode in product(
        [("samson", 3), ("jasper_ridge", 4)], ("area", "normalize")
    ):
        cube, cells = read_scene(scene).cube, []
        noises = [
            np.random.default_rng(draw).normal(0, rms(cube) * 10**-0.75, cube.shape)
            for draw in range(3)
        ]
        clean = core.run_on_array(core.Unmix(count, mode), cube)["abundances"]
        for kind in kinds.values():
            found = (
                core.run_on_array(kind(count, brightness=mode), cube + noise) for noise in noises
            )
            cells.append(f"{np.mean([distance(own['abundances'], clean) for own in found]):.3f}")
        yield scene, f"`{mode}`", *cells


TABLES = drift, from_vca, targets, known, noisy
