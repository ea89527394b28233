"""Unmixing against libraries, and uncertainty."""

from __future__ import annotations

import numpy as np
from checkout import DATA
from osgeo import gdal
from peers import UNAVAILABLE, python_peer
from workloads import SCRATCH, SEEDS, Scene, Table, rms, seconds, standard_scene, usgs

from hyperunmix import core
from hyperunmix.core.methods.evaluation.metrics import match_endmembers
from hyperunmix.core.methods.library.classes import class_means


def varied_scene(seed: int, count: int = 4, **recipe: int) -> tuple[Scene, core.Spectra]:
    """Each class has 5 variants, smoothly tinted by about 15 %; each pixel draws one of each."""
    rng, scene = np.random.default_rng(seed), standard_scene(count, seed, **recipe)
    waves = np.cos(np.pi * np.arange(5)[:, None] * np.linspace(0, 1, 224))
    variants = scene.endmembers[:, None] * (1 + rng.normal(0, 0.08, (count, 5, 5)) @ waves)
    drawn = variants[np.arange(count), rng.integers(5, size=scene.abundances.shape)]
    cube = np.einsum("rck,rckb->rcb", scene.abundances, drawn)
    cube += rng.normal(0, rms(cube) / 100, cube.shape)  # 40 dB.
    names = tuple(f"class_{index}" for index in range(count) for _ in range(5))
    return scene._replace(cube=cube), core.Spectra(names, variants.reshape(-1, 224))


def variants() -> Table:
    """5 variants a class, 40 dB, mean of 10: RMSE (ratio to class means), unmodelled pixels"""
    methods = {
        "`mesma`": core.Mesma(),
        "`MIN_SHADE=-0.05`": core.Mesma(min_shade=-0.05),
        "also `MIN_GAIN=0.001`": core.Mesma(min_shade=-0.05, min_gain=0.001),
        "`abundances`, all members": core.Abundances(),
    }
    yield "Classes", "Shade", "FCLS, class means", *methods
    for count, shade in [(3, 0.3), (4, 0.3), (3, 0), (4, 0)]:
        rows = []
        for seed in SEEDS:
            scene, library = varied_scene(seed, count)
            scene.cube[:] *= 1 - np.random.default_rng(seed).uniform(0, shade, (64, 64, 1))
            runs = [
                (core.Abundances(), class_means(library)),
                *((m, library) for m in methods.values()),
            ]
            errors = [
                core.run_on_array(m, scene.cube, own)["abundances"] - scene.abundances
                for m, own in runs
            ]
            rows.append([(np.sqrt(np.nanmean(e**2)), np.isnan(e).mean()) for e in errors])
        (base, _), *others = np.mean(rows, axis=0)
        yield (
            count,
            f"0 to {shade}" if shade else "none",
            f"{base:.3f}",
            *(f"{e:.3f} ({e / base:.2f}), {lost:.0%}" for e, lost in others),
        )


def peer() -> Table:
    """Beside the PyPI package `mesma`: EnMAP pixels, the Berlin library pruned to 4 × 8 spectra"""
    yield "Models", "Same model", "Speed, both on one thread"
    module = python_peer("mesma.core.mesma", "mesma")
    if module is None:
        yield "", UNAVAILABLE, UNAVAILABLE
        return
    tile = DATA / "wild" / "enmap_potsdam" / "enmap_potsdam_tile_96_96.tif"
    berlin = DATA / "wild" / "enmap_berlin_library" / "library_berlin.gpkg"
    library = core.run(
        core.Mesma(max_per_class=8), tile, {}, berlin, class_field="level_1"
    ).endmembers
    used = np.isfinite(library.values).all(axis=0)
    order = np.argsort(library.classes, kind="stable")
    library, image = (
        library.on_bands(used).take(order),
        gdal.Open(str(tile)).ReadAsArray()[used] / 1e4,
    )
    image = np.minimum(image, 1)  # The peer refuses brighter values.
    choices = module.MesmaModels()
    choices.setup(np.array(library.classes))
    choices.select_level(True, 4)
    for index in range(choices.n_classes):
        choices.select_class(True, index, 4)
    found = {}

    def theirs() -> None:
        arguments = library.values.T, choices.return_look_up_table(), choices.em_per_class
        found["theirs"] = module.MesmaCore().execute(
            image.copy(), *arguments, log=lambda *a, **k: None
        )[0]

    def ours() -> None:
        found["ours"] = core.run_on_array(core.Mesma(), image.transpose(1, 2, 0), library)["models"]

    ratio = seconds(theirs, 0) / seconds(ours)
    same = (np.nan_to_num(found["ours"]) - 1 == found["theirs"].transpose(1, 2, 0)).all(axis=2)
    yield choices.total(), f"{same.mean():.1%}", f"{ratio:.0f}×"


def ranking() -> Table:
    """4 materials among 100 USGS spectra, 40 dB, 10 scenes"""
    yield "Method", "Scenes with all 4 first", "Mean bands written", "Mean RMSE"
    for name in ("clsunsal", "sunsal"):
        rows = []
        for seed in SEEDS:
            scene = standard_scene(4, seed, snr=40)
            others = [
                x
                for x in np.random.default_rng(seed).permutation(usgs().values)
                if x[0] not in scene.endmembers[:, 0]
            ]
            found = core.run_on_array(
                core.Sparse(name), scene.cube, np.vstack([others[:96], scene.endmembers])
            )
            true = (found["endmembers"][:, None] == scene.endmembers).all(axis=2)
            rows.append(
                (true[:4].sum() == 4, len(true), rms(found["abundances"] @ true - scene.abundances))
            )
        first, bands, error = np.mean(rows, axis=0)
        yield f"`{name}`", round(10 * first), f"{bands:.1f}", f"{error:.4f}"


def coverage() -> Table:
    """Non-zero true fractions within ±2σ, 4 materials, mean of 10 scenes"""

    def covered(scene: Scene, method: object, library: object = None) -> float:
        found = core.run_on_array(method, scene.cube, library, uncertainty=True)
        order = (
            slice(None)
            if library is not None
            else match_endmembers(found["endmembers"], scene.endmembers)[1]
        )
        inside = (
            np.abs(found["abundances"][..., order] - scene.abundances)
            <= 2 * found["uncertainty"][..., order]
        )
        return inside[scene.abundances > 0].mean()

    yield "Case", "Covered"
    for snr in (20, 30, 40):
        scenes = [standard_scene(4, seed, snr=snr) for seed in SEEDS]
        yield (
            f"`abundances`, {snr} dB",
            f"{np.mean([covered(s, core.Abundances(), s.endmembers) for s in scenes]):.1%}",
        )
        yield (
            f"`unmix`, `BRIGHTNESS=keep`, {snr} dB",
            f"{np.mean([covered(s, core.Unmix(4, 'keep')) for s in scenes]):.1%}",
        )
    varied = [varied_scene(seed, rows=32, columns=32) for seed in SEEDS]
    for members in (5, 3):
        rows = [row for row in range(20) if row % 5 < members]
        shares = [
            covered(scene, core.Abundances(), library.take(rows)) for scene, library in varied
        ]
        yield f"`abundances`, {members} of each class's 5 variants given", f"{np.mean(shares):.1%}"


def potsdam() -> Table:
    """Potsdam: vegetation against 200 reference points"""
    cube, wild = DATA / "scenes" / "enmap_potsdam_mosaic" / "cube.tif", DATA / "wild"
    points = wild / "enmap_potsdam" / "landcover_potsdam_point.gpkg"
    truth = wild / "enmap_potsdam" / "veg-cover-fraction_potsdam_point.gpkg"
    libraries = {
        f"land-cover points, `{statistic}`": core.collect_endmembers(
            cube, points, {}, class_field="level_1", statistic=statistic
        ).endmembers
        for statistic in ("mean", "each")
    }
    libraries["Berlin"] = core.read_spectra(
        wild / "enmap_berlin_library" / "library_berlin.gpkg"
    ).classed_by("level_1")
    libraries["both"] = [libraries["Berlin"], libraries["land-cover points, `each`"]]
    methods = {
        "`abundances`": core.Abundances(),
        "`abundances`, `WEIGHTING=noise`": core.Abundances(weighting="noise"),
        "`mesma`": core.Mesma(),
        "`mesma`, `SHADE=false`": core.Mesma(shade=False),
        "`sparse`": core.Sparse(),
        "`sparse`, `SUM_TO_ONE=true`": core.Sparse(sum_to_one=True),
    }
    yield "Library", "Method", "r", "RMSE", "Bias", "Points"
    for origin, library in libraries.items():
        for label, method in methods.items():
            core.run(method, cube, {"abundances": SCRATCH / "a.tif"}, library)
            comparison = core.Comparison(
                SCRATCH / "a.tif",
                reference_layer=truth,
                reference_field="vegetation_fraction",
                fraction_bands="vegetation",
            )
            scores = core.score(comparison).values
            yield (
                origin,
                label,
                *(f"{scores[f'LAYER_{key}']:.3f}" for key in ("R", "RMSE", "BIAS")),
                round(scores["LAYER_COUNT"]),
            )


TABLES = variants, peer, ranking, coverage, potsdam
