"""Class fractions and intimate mixtures against independent truth."""

from __future__ import annotations

import time

import numpy as np
from checkout import DATA
from ground import SCENES, read_maps, read_scene
from osgeo import ogr
from workloads import SCRATCH, Table, rms

from hyperunmix import core

MAPS, SPREAD = SCRATCH / "maps.tif", SCRATCH / "spread.tif"
POTSDAM, WILD = SCENES / "enmap_potsdam_mosaic" / "cube.tif", DATA / "wild"
SEEDS = range(5)
RIVALS = {"abundances": core.Abundances(), "mesma": core.Mesma(max_rmse=np.inf)}


def _spread(values: list[float]) -> str:
    return f"{np.mean(values):.3f} (worst {max(values):.3f})"


def berlin() -> Table:
    """Berlin with its library: RMSE over all classes; the truth holds no water"""
    yield (
        "Classes",
        "The mean",
        *(f"`{name}`" for name in RIVALS),
        "`regression`",
        "Its water",
        "Within ±2σ",
    )
    folder = SCENES / "berlin_enmap"
    for count, field, name in [
        (4, "level_1", "abundances_level1.tif"),
        (6, "class", "abundances.tif"),
    ]:
        truth, errors = read_maps(folder / name), []
        for method in [*RIVALS.values(), *(core.Regression(seed=seed) for seed in SEEDS)]:
            outputs = {"abundances": MAPS} | ({"uncertainty": SPREAD} if errors[1:] else {})
            core.run(
                method, folder / "cube.tif", outputs, folder / "library.csv", class_field=field
            )
            scores = core.score(core.Comparison(MAPS, reference_abundances=folder / name)).values
            errors.append(scores["RMSE"])
        known = np.isfinite(truth[..., 0])
        found = read_maps(MAPS)[known]
        covered = np.mean(np.abs(found - truth[known]) <= 2 * read_maps(SPREAD)[known])
        cells = (f"{error:.3f}" for error in (scores["BASELINE_RMSE"], *errors[:2]))
        yield count, *cells, _spread(errors[2:]), f"{found[:, -1].mean():.3f}", f"{covered:.0%}"


def potsdam() -> Table:
    """Potsdam: vegetation RMSE at the 200 reference points; their mean gives 0.299"""
    points = WILD / "enmap_potsdam" / "landcover_potsdam_point.gpkg"
    truth = WILD / "enmap_potsdam" / "veg-cover-fraction_potsdam_point.gpkg"
    library = WILD / "enmap_berlin_library" / "library_berlin.gpkg"
    river = read_scene("enmap_potsdam_mosaic").at(850) < 0.02
    cases = {
        "Land-cover points, 4 classes": (core.Training(None, points, "level_1"), "vegetation"),
        "Land-cover points, 5 classes": (
            core.Training(None, points, "level_2"),
            "low vegetation,tree",
        ),
        "The Berlin library, 4 classes": (core.Training(library, None, "level_1"), "vegetation"),
    }

    def error(bands: str) -> float:
        comparison = core.Comparison(
            MAPS, reference_layer=truth, reference_field="vegetation_fraction", fraction_bands=bands
        )
        return core.score(comparison).values["LAYER_RMSE"]

    yield (
        "Learnt from",
        "`abundances`",
        "`regression`, `PURITY=trust`",
        "`regression`",
        "Water on the river",
    )
    for label, (training, bands) in cases.items():
        field = training.class_field
        spectra = (
            training.endmembers
            or core.collect_endmembers(POTSDAM, points, {}, class_field=field).endmembers
        )
        core.run(
            core.Abundances(),
            POTSDAM,
            {"abundances": MAPS},
            spectra,
            class_field=field * (not training.layer),
        )
        errors = [error(bands)]
        for method in (core.Regression("trust"), *(core.Regression(seed=seed) for seed in SEEDS)):
            names = core.regress(
                POTSDAM, training, {"abundances": MAPS}, method=method
            ).endmembers.names
            errors.append(error(bands))
        water = read_maps(MAPS)[river, names.index("water")].mean()
        yield label, f"{errors[0]:.3f}", f"{errors[1]:.3f}", _spread(errors[2:]), f"{water:.2f}"


def australia_plots(part: str = "test") -> tuple[tuple[np.ndarray, np.ndarray], np.ndarray]:
    """Their rows and columns, and their fractions."""
    dataset = ogr.Open(str(SCENES / "australia_cover" / f"plots_{part}.gpkg"))
    table = np.array(
        [
            [*plot.GetGeometryRef().GetPoint_2D(), plot["green"], plot["dry"], plot["bare"]]
            for plot in dataset.GetLayer(0)
        ]
    )
    rows, columns = ((-3e6 - table[:, 1]) // 30).astype(int), (table[:, 0] // 30).astype(int)
    return (rows, columns), table[:, 2:]


def australia() -> Table:
    """Australian field plots, Landsat: learnt on 1,943, tested on 1,853 elsewhere"""
    folder, (cells, truth) = SCENES / "australia_cover", australia_plots()
    training = core.Training(layer=folder / "plots_train.gpkg", fraction_fields="green,dry,bare")
    result = core.regress(
        folder / "cube.tif", training, {"abundances": MAPS, "uncertainty": SPREAD}
    )
    errors = read_maps(MAPS)[cells] - truth
    covered = np.mean(np.abs(errors) <= 2 * read_maps(SPREAD)[cells])
    yield "RMSE of the mean", "RMSE", "`HELD_OUT_RMSE`", "Within ±2σ"
    yield (
        *(
            f"{x:.3f}"
            for x in (rms(truth - truth.mean(axis=0)), rms(errors), result.values["HELD_OUT_RMSE"])
        ),
        f"{covered:.1%}",
    )


def earthlib_case(seed: int, every_class: bool) -> tuple[core.Spectra, np.ndarray, np.ndarray]:
    """Half of each class's spectra, and mixtures of the other half with their fractions."""
    rng, library = (
        np.random.default_rng(seed),
        core.read_spectra(WILD / "earthlib" / "optimized.sli"),
    )
    library, classes = library.classed_by("LEVEL_2"), ("bare", "vegetation", "npv")
    groups = [
        rng.permutation(np.flatnonzero(np.array(library.classes) == name)) for name in classes
    ]
    given, unseen = (
        library.take(np.concatenate([rows[::2] for rows in groups])),
        [rows[1::2] for rows in groups],
    )
    rows = np.column_stack(
        [rng.choice(own if every_class else np.concatenate(unseen), 4000) for own in unseen]
    )
    weights = rng.exponential(size=rows.shape)
    weights *= every_class or np.arange(3) <= rng.integers(3, size=(4000, 1))
    weights /= weights.sum(axis=1, keepdims=True)
    pixels = np.einsum("nk,nkb->nb", weights, library.values[rows]) * rng.uniform(
        0.7, 1.1, (4000, 1)
    )
    truth = np.einsum(
        "nk,nkc->nc", weights, np.array(library.classes)[rows][..., None] == np.array(classes)
    )
    return given, pixels + rng.normal(0, 0.004, pixels.shape), truth


def earthlib() -> Table:
    """`earthlib` soil, green and dry: MAE on mixtures of spectra that were not given, 5 splits"""
    yield "Each pixel mixes", "`abundances`", "`regression`"
    for label, every_class in [("1 to 3 spectra", False), ("One spectrum of every class", True)]:
        cases = [earthlib_case(seed, every_class) for seed in SEEDS]
        yield (
            label,
            *(
                _spread(
                    [
                        np.nanmean(
                            np.abs(core.run_on_array(method, pixels, given)["abundances"] - truth)
                        )
                        for given, pixels, truth in cases
                    ]
                )
                for method in (core.Abundances(), core.Regression())
            ),
        )


def hapke() -> Table:
    """Laboratory mixtures of powders: RMSE"""
    yield "Powders", "The mean", "`abundances`", "`hapke`"
    for scene in ("relab_mixtures", "mars_mixtures"):
        folder, errors = SCENES / scene, []
        for method in (core.Abundances(), core.Hapke()):
            core.run(method, folder / "cube.tif", {"abundances": MAPS}, folder / "endmembers.csv")
            scores = core.score(
                core.Comparison(MAPS, reference_abundances=folder / "abundances.tif")
            ).values
            errors.append(scores["RMSE"])
        yield scene, *(f"{error:.3f}" for error in (scores["BASELINE_RMSE"], *errors))


def forests() -> Table:
    """`regression` on 1000×1000×224 with 8 classes, beside one random forest for each class"""
    from bench_runs import TABLE, cube, ours, start_up
    from osgeo import gdal
    from sklearn.ensemble import RandomForestRegressor

    (own, memory), linear = ours("regression", cube(), 3), ours("abundances", cube(), 3)[0]
    spectra, rng = core.read_spectra(TABLE).values, np.random.default_rng(0)
    fractions = rng.exponential(size=(1000, 8)) * (
        rng.random((1000, 8)).argsort(axis=1) < rng.integers(1, 4, (1000, 1))
    )
    fractions /= fractions.sum(axis=1, keepdims=True)
    mixtures = fractions @ spectra * rng.uniform(0.6, 1.3, (1000, 1)) + rng.normal(
        0, 0.0085, (1000, 224)
    )
    start, dataset = time.perf_counter(), gdal.Open(cube())
    trees = [RandomForestRegressor(100, n_jobs=-1).fit(mixtures, column) for column in fractions.T]
    for row in range(0, 1000, 100):
        pixels = np.ascontiguousarray(
            dataset.ReadAsArray(0, row, 1000, 100).reshape(224, -1).T / np.float32(1e4), "f4"
        )
        for forest in trees:
            forest.predict(pixels)
    theirs = time.perf_counter() - start
    yield (
        "`regression`",
        "Peak memory",
        "× `abundances`",
        "Forests of 100 trees on 1,000 mixtures",
        "Times faster, less QGIS's start-up",
    )
    yield (
        f"{own:.1f} s",
        f"{memory:.0f} MB",
        f"{own / linear:.1f}",
        f"{theirs:.0f} s",
        f"{theirs / (own - start_up()):.0f}",
    )


TABLES = berlin, potsdam, australia, earthlib, hapke, forests
