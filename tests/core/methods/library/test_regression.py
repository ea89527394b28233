"""Regression on simulated scenes whose classes vary, from arrays and from files."""

import json

import numpy as np
import pytest
from helpers import (
    MATERIALS,
    WAVELENGTHS,
    Log,
    band_names,
    read_maps,
    rmse,
    small_scene,
    write_cube,
    write_layer,
)
from hypothesis import given
from hypothesis import strategies as st
from hypothesis.extra.numpy import arrays
from osgeo import gdal
from scipy.optimize import minimize
from sklearn.kernel_ridge import KernelRidge

from hyperunmix import core
from hyperunmix.core.methods.library.regression import adaptation, predicting, purity, ridge
from hyperunmix.core.progress import Progress

CLASSES = ["vegetation", "soil", "clay"]


def variants(count, seed, materials=(0, 1, 2)):
    """(classes, count, bands): smoothly tinted by about 10 %."""
    waves = np.cos(np.pi * np.arange(6)[:, None] * np.linspace(0, 1, 56))
    tints = np.random.default_rng(seed).normal(0, 0.05, (len(materials), count, 6)) @ waves
    return MATERIALS.values[list(materials), None, ::4] * (1 + tints)


def library(count=12, materials=(0, 1, 2)):
    names = tuple(np.repeat([*CLASSES, "water"][: len(materials)], count))
    return core.Spectra(names, variants(count, 1, materials).reshape(-1, 56), WAVELENGTHS)


def scene(seed=0):
    """Shaded mixtures of spectra that no library here holds."""
    rng, truth = (
        np.random.default_rng(seed),
        small_scene(seed=seed, block_size=12, filter_size=5)[1],
    )
    drawn = variants(200, 2)[np.arange(3), rng.integers(200, size=truth.shape)]
    cube = np.einsum("rck,rckb->rcb", truth, drawn) * rng.uniform(0.7, 1.15, (40, 48, 1))
    return cube + rng.normal(0, 0.003, cube.shape), truth


@pytest.fixture
def files(tmp_path):
    cube, truth = scene()
    path, log = write_cube(tmp_path / "c.tif", cube, wavelengths=WAVELENGTHS), Log()

    def regress(source=path, outputs=(), **training):
        outputs = {"abundances": tmp_path / "a.tif", **dict(outputs)}
        result = core.regress(source, core.Training(**training), outputs, listener=log)
        return read_maps(tmp_path / "a.tif"), result

    return regress, truth, log


def pure_points(truth, count=12):
    rng = np.random.default_rng(0)
    cells = [rng.permutation(np.argwhere(truth[..., own] > 0.99))[:count] for own in range(3)]
    return np.vstack(cells).tolist(), np.repeat(CLASSES, count).tolist()


def test_with_every_point_a_landmark_it_is_kernel_ridge():
    rng = np.random.default_rng(0)
    points, targets, new = rng.normal(size=(61, 5)), rng.random((61, 3)), rng.normal(size=(13, 5))

    def kernel(first, second):
        return 1 / np.sqrt(1 + np.sum((first[:, None] - second) ** 2, axis=2))

    basis, mean = ridge.Basis.among(points, 100), targets.mean(axis=0)
    found, nearest = predicting.predict(new, basis.landmarks, basis.fit(points, targets, 0.1))
    exact = KernelRidge(alpha=0.1, kernel="precomputed").fit(kernel(points, points), targets - mean)
    np.testing.assert_allclose(found, exact.predict(kernel(new, points)) + mean, atol=1e-3)
    np.testing.assert_allclose(
        nearest, np.linalg.norm(new[:, None] - points, axis=2).min(axis=1), rtol=1e-6
    )


@given(arrays(float, 4, elements=st.floats(-3, 3)))
def test_the_simplex_projection_is_the_nearest_point(values):
    found = predicting.on_simplex(values[None])[0]
    summed = {"type": "eq", "fun": lambda x: x.sum() - 1}
    best = minimize(
        lambda x: np.sum((x - values) ** 2), [0.25] * 4, bounds=[(0, 1)] * 4, constraints=summed
    )
    np.testing.assert_allclose(found, best.x, atol=2e-3)


@pytest.mark.parametrize(("bands", "count"), [(np.s_[:], 12), (np.s_[2::10], 12), (np.s_[:], 250)])
def test_it_beats_least_squares_on_shaded_spectra_that_it_never_saw(bands, count):
    cube, truth = scene()
    cube, spectra = cube[..., bands], library(count).on_bands(bands)
    found = core.run_on_array(core.Regression(), cube, spectra, uncertainty=True)
    linear = core.run_on_array(core.Abundances(), cube, library(2).on_bands(bands))["abundances"]
    assert rmse(found["abundances"], truth) < 0.6 * rmse(linear, truth)
    assert found["abundances"].min() >= 0
    np.testing.assert_allclose(found["abundances"].sum(axis=2), 1)
    assert 0.88 < np.mean(np.abs(found["abundances"] - truth) <= 2 * found["uncertainty"]) < 0.999


def test_adapting_removes_an_absent_class_but_not_a_rare_one():
    cube, _ = scene()
    cube[:2, :2] = 0.3 * MATERIALS.values[3, ::4]
    adapted, plain = (
        core.run_on_array(core.Regression(adapt=adapt), cube, library(4, (0, 1, 2, 3)))[
            "abundances"
        ]
        for adapt in (True, False)
    )
    assert adapted[2:, :, 3].mean() < 0.4 * plain[2:, :, 3].mean()
    assert adapted[:2, :2, 3].min() > 0.9


def test_band_gains_of_a_foreign_library_are_found():
    gains, log, rng = 1 + 0.1 * np.sin(np.arange(56)), Log(), np.random.default_rng(0)
    spectra, pixels = library(), scene()[0].reshape(-1, 56)
    members, foreign = spectra.membership()[1], spectra.values / gains
    found = (
        adaptation.measure_mismatch(pixels, foreign, members, rng, Progress(log)).spectra / foreign
    )
    assert "calibrated unlike" in log
    assert np.corrcoef(np.diff(found[0]), np.diff(gains))[0, 1] > 0.95


@pytest.mark.parametrize(("count", "factor"), [(12, 0), (4, 0.1)], ids=["alike", "few"])
def test_a_library_that_fits_or_is_small_keeps_its_calibration(count, factor):
    spectra = library(count)
    given_spectra = spectra.values / (1 + factor * np.sin(np.arange(56)))
    pixels = scene()[0].reshape(-1, 56)
    rng = np.random.default_rng(0)
    members = spectra.membership()[1]
    mismatch = adaptation.measure_mismatch(pixels, given_spectra, members, rng, Progress(Log()))
    np.testing.assert_array_equal(mismatch.spectra, given_spectra)


def test_no_class_loses_half_of_its_points_as_mislabelled():
    vegetation, soil, clay = variants(12, 1)
    members = np.repeat([0, 1, 2], [12, 12, 8])
    one_wrong = np.vstack([vegetation, soil, clay[:7], vegetation[0]])
    assert purity.mislabelled(one_wrong, members).tolist() == [-1] * 31 + [0]
    others = MATERIALS.values[[5, 6, 7, 8], ::4]
    known = np.vstack([vegetation, soil, np.repeat(others, 6, axis=0), others, clay[:4]])
    members = np.repeat(np.arange(7), [12, 12, 6, 6, 6, 6, 8])
    assert np.all(purity.mislabelled(known, members) == -1)


def test_an_unknown_material_is_marked():
    cube, _ = scene()
    cube[:4, :4] = MATERIALS.values[7, ::4]
    novelty = core.run_on_array(core.Regression(), cube, library())["novelty"]
    assert novelty[:4, :4].min() > 1
    assert np.mean(novelty[4:] > 1) < 0.01


def test_the_held_out_error_predicts_the_true_one(files):
    regress, truth, _ = files
    found, result = regress(endmembers=library())
    assert 0.6 < result.values["HELD_OUT_RMSE"] / rmse(found, truth) < 1.7


def test_impure_and_mislabelled_points_are_named_and_do_no_harm(files, tmp_path):
    regress, truth, log = files
    cells, labels = pure_points(truth)
    mixed = np.argwhere((truth[..., 0] > 0.35) & (truth[..., 1] > 0.35))[:4].tolist()
    cells, labels = [*cells, *mixed, cells[0]], [*labels, *["soil"] * 4, "clay"]
    layer = write_layer(tmp_path / "p.gpkg", cells, epsg=4326, kind=labels)
    found, _ = regress(layer=layer, class_field="kind")
    assert band_names(tmp_path / "a.tif") == CLASSES
    assert "#41 (clay → vegetation)" in log
    assert all(f"#{fid} (" in log for fid in range(37, 41))
    trusting = core.Regression("trust")
    core.regress(
        tmp_path / "c.tif",
        core.Training(None, layer, "kind"),
        {"abundances": tmp_path / "t.tif"},
        method=trusting,
    )
    assert rmse(found, truth) < min(0.06, 0.85 * rmse(read_maps(tmp_path / "t.tif"), truth))


def test_polygons_give_their_pixels(files, tmp_path):
    regress, truth, _ = files
    inner = np.minimum(truth[:-3, :-3], truth[3:, 3:]) > 0.99
    boxes = [(*np.argwhere(inner[..., own])[0], 4, 4) for own in range(3)]
    found, _ = regress(layer=write_layer(tmp_path / "p.gpkg", boxes, **{"class": CLASSES}))
    assert rmse(found, truth) < 0.06


def test_dissolved_polygons_train_as_separate_ones(files, tmp_path):
    regress, truth, _ = files
    inner = np.minimum(truth[:-2, :-2], truth[2:, 2:]) > 0.99
    boxes = [(*np.argwhere(inner[..., own])[end], 3, 3) for own in range(3) for end in (0, -1)]
    classes = np.repeat(CLASSES, 2).tolist()
    separate = write_layer(tmp_path / "p.gpkg", boxes, kind=classes)
    source = gdal.OpenEx(str(separate))
    name = source.GetLayer(0).GetName()
    union = f'SELECT ST_Union(geom), kind FROM "{name}" GROUP BY kind ORDER BY MIN(fid)'
    dissolved = str(tmp_path / "d.gpkg")
    gdal.VectorTranslate(dissolved, str(separate), SQLStatement=union, geometryType="MULTIPOLYGON")
    merged = gdal.OpenEx(dissolved)
    assert merged.GetLayer(0).GetFeatureCount() == 3
    first, second = (regress(layer=layer, class_field="kind")[0] for layer in (separate, dissolved))
    np.testing.assert_array_equal(first, second)


def plots(path, truth, count=200, factor=1, **changes):
    cells = np.random.default_rng(0).integers([40, 48], size=(count, 2))
    columns = dict(zip(CLASSES, (factor * truth[cells[:, 0], cells[:, 1]]).T))
    return write_layer(path, cells.tolist(), **{**columns, **changes})


@pytest.mark.parametrize(
    ("fields", "factor"), [(CLASSES, 1), ("Vegetation, soil;clay", 100), (["soil"], 1)]
)
def test_plots_with_measured_fractions(files, tmp_path, fields, factor):
    regress, truth, _ = files
    found, _ = regress(
        layer=plots(tmp_path / "p.gpkg", truth, factor=factor), fraction_fields=fields
    )
    if fields == ["soil"]:
        truth = np.dstack([truth[..., 1], 1 - truth[..., 1]])
    assert band_names(tmp_path / "a.tif") == (["soil", "other"] if fields == ["soil"] else CLASSES)
    assert rmse(found, truth) < 0.06


def test_a_saved_model_maps_its_own_scene_alike_and_another_well(files, tmp_path):
    (regress, _, log), model = files, tmp_path / "m.json"
    first, _ = regress(endmembers=library(), outputs={"model": model})
    np.testing.assert_array_equal(regress(model=model)[0], first)
    cube, truth = scene(5)
    cube[..., 30] = np.nan
    other = write_cube(tmp_path / "o.tif", cube[..., ::-1], wavelengths=WAVELENGTHS[::-1] + 0.5)
    assert rmse(regress(other, model=model)[0], truth) < 0.06
    assert "which the image lacks: 31" in log
    with pytest.raises(core.HyperUnmixError, match="lacks 46 of the 56 bands"):
        regress(
            write_cube(tmp_path / "v.tif", cube[..., :10], wavelengths=WAVELENGTHS), model=model
        )

    saved = json.loads(model.read_text())
    for change, message in [
        ({"version": 3}, "later"),
        ({"materials": ["a"]}, "damaged"),
        ({"format": 1}, "damaged"),
    ]:
        model.write_text(json.dumps(saved | change))
        with pytest.raises(core.HyperUnmixError, match=message):
            regress(model=model)


BAD = {
    "only the class": lambda path, truth: {"endmembers": library(materials=[0])},
    "one of ENDMEMBERS": lambda path, truth: {},
    "no valid pixel: roof": lambda path, truth: {
        "layer": write_layer(path, [(1, 1), (9, 9), (-5, 0)], **{"class": ["a", "b", "roof"]})
    },
    "layer has: vegetation": lambda path, truth: {"layer": plots(path, truth)},
    "sum to about 0.50": lambda path, truth: {
        "layer": plots(path, truth, factor=0.5),
        "fraction_fields": CLASSES,
    },
    "Only 5 plots": lambda path, truth: {
        "layer": plots(path, truth, 5),
        "fraction_fields": CLASSES,
    },
    "no field": lambda path, truth: {"layer": plots(path, truth), "fraction_fields": "sand"},
    "holds no fractions": lambda path, truth: {
        "layer": plots(path, truth, soil=["x"] * 200),
        "fraction_fields": CLASSES,
    },
}


@pytest.mark.parametrize("message", BAD)
def test_bad_training_data_get_a_sentence(files, tmp_path, message):
    regress, truth, _ = files
    with pytest.raises(core.HyperUnmixError, match=message):
        regress(**BAD[message](tmp_path / "p.gpkg", truth))
    assert not (tmp_path / "a.tif").exists()


def test_in_qgis_with_a_list_of_fields_and_then_the_saved_model(qgis, files, tmp_path):
    truth, common = files[1], {"INPUT": str(tmp_path / "c.tif"), "OUTPUT": "TEMPORARY_OUTPUT"}
    learning = {"LAYER": plots(tmp_path / "p.gpkg", truth), "FRACTION_FIELDS": CLASSES}
    outputs = dict.fromkeys(["OUTPUT_MODEL", "OUTPUT_REPORT", "OUTPUT_NOVELTY"], "TEMPORARY_OUTPUT")
    first = qgis.run("hyperunmix:regression", common | learning | outputs)
    second = qgis.run("hyperunmix:regression", common | {"MODEL": first["OUTPUT_MODEL"]})
    assert second["HELD_OUT_RMSE"] == first["HELD_OUT_RMSE"]
    assert rmse(read_maps(second["OUTPUT"]), truth) < 0.06
