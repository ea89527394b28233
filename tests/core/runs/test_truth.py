"""Scores against each kind of truth, beside scikit-learn's measures."""

import csv

import numpy as np
import pytest
from helpers import MATERIALS, TRANSFORM, Log, write_cube, write_layer
from osgeo import gdal
from sklearn.metrics import mean_absolute_error, r2_score

from hyperunmix import core

NAMES = ["Low vegetation", "roof", "water"]
LABELS = np.random.default_rng(0).integers(3, size=(20, 24)).repeat(2, 0).repeat(2, 1)[1:-3, 1:-3]
TRUTH = np.eye(3)[LABELS].reshape(9, 4, 11, 4, 3).mean(axis=(1, 3))
ESTIMATE = 0.8 * TRUTH + 0.2 * np.random.default_rng(1).dirichlet([1, 2, 3], (9, 11))
FINE = (TRANSFORM[0], 7.5, 0, TRANSFORM[3], 0, -7.5)


@pytest.fixture
def score(tmp_path):
    """Gives the overall scores, those of each class, and the log."""

    def run(names=("water", "low_vegetation", "roof"), **truth):
        maps, log = write_cube(tmp_path / "a.tif", ESTIMATE[..., [2, 0, 1]], names=names), Log()
        outputs = {"table": tmp_path / "s.csv"}
        values = core.score(core.Comparison(maps, **truth), outputs, listener=log).values
        rows = csv.DictReader(outputs["table"].read_text("utf-8-sig").splitlines())
        return (
            values,
            {(row["measure"], row["reference"]): float(row["value"]) for row in rows},
            log,
        )

    return run


def check(scored, known=np.s_[:], prefix="", names=NAMES):
    values, rows, _ = scored
    truth, estimate = TRUTH.reshape(-1, 3)[known], ESTIMATE.reshape(-1, 3)[known]
    assert values[prefix + "COUNT"] == len(truth)
    assert values[prefix + "RMSE"] == pytest.approx(np.sqrt(np.mean((truth - estimate) ** 2)))
    for name, true, own in zip(names, truth.T, estimate.T):
        expected = (
            mean_absolute_error(true, own),
            r2_score(true, own),
            np.mean(own - true),
            true.std(),
        )
        found = [rows[prefix + key, name] for key in ("MAE", "R2", "BIAS", "BASELINE_RMSE")]
        assert found == pytest.approx(expected, abs=1e-5)


@pytest.mark.parametrize("factor", [1, 100])
def test_a_raster_with_gaps(score, tmp_path, factor):
    truth = factor * TRUTH
    truth[0] = -1
    check(
        score(reference_abundances=write_cube(tmp_path / "t.tif", truth, nodata=-1, names=NAMES)),
        np.s_[11:],
    )


def test_a_part_of_the_same_grid(score, tmp_path):
    moved = (*TRANSFORM[:3], TRANSFORM[3] - 60, *TRANSFORM[4:])
    check(
        score(
            reference_abundances=write_cube(
                tmp_path / "t.tif", TRUTH[2:], transform=moved, names=NAMES
            )
        ),
        np.s_[22:],
    )


def test_finer_fractions_count_only_where_they_cover_the_pixel(score, tmp_path):
    fine = np.eye(3)[LABELS]
    fine[0] = -9
    path = write_cube(tmp_path / "t.tif", fine, transform=FINE, nodata=-9, names=NAMES)
    check(score(reference_abundances=path), np.s_[11:])


def test_a_finer_class_map_with_a_legend(score, tmp_path):
    path = write_cube(tmp_path / "t.tif", (LABELS + 1).astype("u1"), transform=FINE)
    dataset = gdal.Translate(str(tmp_path / "t.vrt"), path)
    dataset.GetRasterBand(1).SetCategoryNames(["Unclassified", *NAMES])
    del dataset
    check(score(reference_abundances=tmp_path / "t.vrt"))


def test_a_finer_raster_in_another_crs(score, tmp_path):
    path = write_cube(tmp_path / "t.tif", np.eye(3)[LABELS], transform=FINE, names=NAMES)
    gdal.Warp(str(tmp_path / "w.tif"), path, dstSRS="EPSG:25832", xRes=1, yRes=1, dstNodata=-1)
    values = score(reference_abundances=tmp_path / "w.tif")[0]
    assert values["RMSE"] == pytest.approx(np.sqrt(np.mean((TRUTH - ESTIMATE) ** 2)), abs=0.005)


def test_a_coarser_raster_is_refused(score, tmp_path):
    coarse = (TRANSFORM[0], 60, 0, TRANSFORM[3], 0, -60)
    with pytest.raises(core.HyperUnmixError, match="no finer"):
        score(reference_abundances=write_cube(tmp_path / "t.tif", TRUTH[:4, :5], transform=coarse))


def test_land_cover_polygons(score, tmp_path):
    cells = np.argwhere(LABELS[:10] >= 0)  # Two and a half rows of the result.
    boxes = [(row / 4, column / 4, 0.25, 0.25) for row, column in cells]
    layer = write_layer(
        tmp_path / "p.gpkg", boxes, 4326, cover=np.array(NAMES)[LABELS[:10].ravel()]
    )
    check(score(reference_layer=layer, class_field="cover"), np.s_[:22], "LAYER_")


def test_plots_with_several_fields_in_qgis(qgis, score, tmp_path):
    columns = dict(zip(NAMES, 100 * TRUTH[:3].reshape(-1, 3).T))
    layer = write_layer(tmp_path / "p.gpkg", np.argwhere(TRUTH[:3, :, 0] >= 0), **columns)
    check(scored := score(reference_layer=layer, fraction_fields=NAMES), np.s_[:33], "LAYER_")
    parameters = {
        "ABUNDANCES": str(tmp_path / "a.tif"),
        "REFERENCE_LAYER": layer,
        "FRACTION_FIELDS": NAMES,
    }
    result = qgis.run(
        "hyperunmix:metrics", parameters | {"OUTPUT_REPORT": str(tmp_path / "r.html")}
    )
    assert result["LAYER_MAE"] == pytest.approx(scored[0]["LAYER_MAE"])
    assert "Estimates against the truth" in (tmp_path / "r.html").read_text()


def test_names_decide_even_where_another_pairing_fits_better(score, tmp_path):
    truth = write_cube(tmp_path / "t.tif", TRUTH, names=NAMES)
    swapped, _, log = score(["roof", "low vegetation", "water"], reference_abundances=truth)
    assert swapped["R2"] < 0
    assert "further from the truth" in log
    check(score(["material_1", "material_2", "material_3"], reference_abundances=truth))


def test_finding_two_of_four_is_no_perfect_score():
    log, truth = Log(), MATERIALS.take([0, 1, 2, 4])
    found = core.Spectra(("material_1", "material_2"), truth.values[:2], truth.wavelengths)
    values = core.score(core.Comparison(None, found, None, truth), listener=log).values
    assert values["UNMATCHED"] == 2
    assert values["SAD_ALL"] > 5 > values["SAD"]
    assert "kaolinite, hematite" in log.warnings[0]


@pytest.mark.parametrize("span", [1, 100, 255, 10000])
@pytest.mark.parametrize("fill", [None, 0, -1, 2.55])
def test_a_references_scale_and_fill_never_enter_a_score(tmp_path, score, span, fill):
    stored = TRUTH * span
    if fill is not None:
        stored[0] = fill * span
    scored = score(reference_abundances=write_cube(tmp_path / "t.tif", stored, names=NAMES))
    check(scored, np.s_[0 if fill is None else 11 :])
    assert ("impossible values" in scored[2]) == (fill is not None)
    assert (f"{span} is taken" in scored[2]) == (span > 100)


def plots(path, **changes):
    fields = {name: list(values) for name, values in zip(NAMES, TRUTH.reshape(-1, 3).T)}
    return write_layer(path, list(np.ndindex(9, 11)), **{**fields, **changes})


def test_fractions_as_text_with_a_decimal_comma(tmp_path, score):
    texts = [f"{value:.4f}".replace(".", ",") for value in TRUTH[..., 1].ravel()]
    texts = [text.removesuffix("0") for text in texts]  # Such as 1,000.
    layer = plots(tmp_path / "t.gpkg", roof=texts)
    check(score(reference_layer=layer, fraction_fields=NAMES), prefix="LAYER_")


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"roof": [""] * 99}, '"roof" is empty'),
        ({"roof": [None, 0.5] * 50, "water": [0.5, None] * 50}, "empty cells"),
    ],
)
def test_empty_fractions_are_named_as_the_cause(tmp_path, score, changes, message):
    with pytest.raises(core.HyperUnmixError, match=message):
        score(reference_layer=plots(tmp_path / "t.gpkg", **changes), fraction_fields=NAMES)


def test_features_without_a_place(tmp_path, score):
    layer = plots(tmp_path / "t.gpkg")
    gdal.OpenEx(layer, gdal.OF_UPDATE).ExecuteSQL(
        "UPDATE OGRGeoJSON SET geom = NULL WHERE fid <= 20"
    )
    scored = score(reference_layer=layer, fraction_fields=NAMES)
    check(scored, np.s_[20:], "LAYER_")
    assert "20 features without a geometry" in scored[2].warnings[0]
    (tmp_path / "t.csv").write_text("x,y,roof\n400015,5799985,0.5\n")
    with pytest.raises(core.HyperUnmixError, match="no geometry"):
        score(reference_layer=tmp_path / "t.csv", fraction_fields=["roof"])
