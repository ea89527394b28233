"""Accuracy of counting, VCA and the automatic chain."""

from __future__ import annotations

import numpy as np
from checkout import DATA
from osgeo import gdal
from workloads import SCRATCH, SEEDS, Table, pair, qgis, real_errors, standard_scene

from hyperunmix import core
from hyperunmix.core.methods.endmembers.automatic.chain import suggest_count
from hyperunmix.core.methods.endmembers.automatic.cloud import Cloud
from hyperunmix.core.values.patch import Patch

REAL_SCENES = {"samson": 3, "jasper_ridge": 4, "dlr_hysu_full": 6, "urban_80x100": 4}


def real() -> Table:
    """Real scenes, BRIGHTNESS=normalize, 10 seeds: SAD, RMSE"""
    yield (
        "Scene",
        "Materials",
        "`unmix`, worst",
        "`unmix`, mean",
        "`vca`, mean",
        "HySime",
        "Suggested",
    )
    for scene, count in REAL_SCENES.items():
        options = {"N_ENDMEMBERS": count, "BRIGHTNESS": "normalize"}
        ours, vca = (
            np.array([real_errors(scene, name, SEED=seed, **options) for seed in SEEDS])
            for name in ("unmix", "vca")
        )
        cube = DATA / "scenes" / scene / "cube.tif"
        counts = [core.count_materials(cube, seed=seed).values for seed in SEEDS]
        suggested = sorted({values["SUGGESTED_COUNT"] for values in counts})
        cells = map(pair, (ours.max(axis=0), ours.mean(axis=0), vca.mean(axis=0)))
        yield scene, count, *cells, counts[0]["COUNT"], ", ".join(map(str, suggested))


def synthetic() -> Table:
    """Standard scene, BRIGHTNESS=keep, mean of 10 scenes: SAD, RMSE"""
    yield "Materials", "Pure pixels", "SNR", "`unmix`", "`vca`"
    for count, purity, snr in [(3, 0.8, 30), (6, 0.8, 30), (10, 0.8, 30), (6, 0.8, 20), (6, 1, 30)]:
        scenes = [standard_scene(count, seed, max_purity=purity, snr=snr) for seed in SEEDS]
        methods = core.Unmix(count, "keep"), core.Vca(count)
        cells = [pair(np.mean([scene.errors(m) for scene in scenes], axis=0)) for m in methods]
        yield count, "yes" if purity == 1 else "no", f"{snr} dB", *cells


def counts() -> Table:
    """True counts among 100 scenes of 3 to 12 materials at 35 dB"""
    yield "Layout", "`COUNT`", "`SUGGESTED_COUNT`"
    for layout in ("blocks", "dirichlet"):
        hits = np.zeros(2, int)
        for count in range(3, 13):
            for seed in SEEDS:
                cloud = Cloud(Patch.of(standard_scene(count, seed, snr=35, layout=layout).cube))
                hits += np.array([cloud.subspace.count, suggest_count(cloud)]) == count
        yield layout, *hits


def areas() -> Table:
    """DLR HySU targets of 9 m², by FCLS with the scene's endmembers"""
    folder = DATA / "scenes" / "dlr_hysu_large"
    parameters = {"INPUT": folder / "cube.tif", "ENDMEMBERS": folder / "endmembers.csv"}
    maps = gdal.Open(qgis().run("abundances", OUTPUT=SCRATCH / "a.tif", **parameters)["OUTPUT"])
    yield [maps.GetRasterBand(number).GetDescription() for number in range(1, 6)]
    pixel = maps.GetGeoTransform()[1] ** 2
    yield [f"{np.nansum(plane) * pixel:.2f} m²" for plane in maps.ReadAsArray()[:5]]


TABLES = real, synthetic, counts, areas
