"""Through the real `qgis_process`."""

import csv
import json
import shutil

import layouts
import numpy as np
import pytest
from helpers import (
    TRANSFORM,
    band_names,
    read_maps,
    small_scene,
    write_cube,
    write_layer,
    write_table,
)
from osgeo import gdal


def test_simulate_count_unmix_and_score(qgis_process, tmp_path):
    truth = qgis_process.run(
        "simulate",
        OUTPUT=tmp_path / "cube.tif",
        OUTPUT_ABUNDANCES=tmp_path / "truth.tif",
        OUTPUT_ENDMEMBERS=tmp_path / "truth.csv",
    )
    counts = qgis_process.run("hysime", INPUT=truth["OUTPUT"])
    assert (counts["COUNT"], counts["SUGGESTED_COUNT"]) == (4, 4)
    result = qgis_process.run(
        "unmix", INPUT=truth["OUTPUT"], OUTPUT=tmp_path / "f.tif", BRIGHTNESS="keep"
    )
    assert band_names(result["OUTPUT"]) == [f"material_{n}" for n in range(1, 5)]
    scores = qgis_process.run(
        "metrics",
        ABUNDANCES=result["OUTPUT"],
        ENDMEMBERS=result["OUTPUT_ENDMEMBERS"],
        REFERENCE_ABUNDANCES=truth["OUTPUT_ABUNDANCES"],
        REFERENCE_ENDMEMBERS=truth["OUTPUT_ENDMEMBERS"],
    )
    assert scores["SAD"] < 1
    assert scores["RMSE"] < 0.02


def test_from_a_product_and_districts_to_the_table(qgis_process, tmp_path):
    (tmp_path / "product").mkdir()
    layouts.sentinel2(tmp_path / "product")
    product = shutil.make_archive(tmp_path / "product", "zip", tmp_path / "product")
    zones = write_layer(tmp_path / "z.gpkg", [(0, 0, 4, 4)], epsg=4326, name=["Mitte"])
    outputs = {"cover:OUTPUT": tmp_path / "a.tif", "zones:OUTPUT": tmp_path / "a.csv"}
    qgis_process.run("coverbydistrict", INPUT=product, ZONES=zones, **outputs)
    (row,) = csv.DictReader((tmp_path / "a.csv").read_text().splitlines())
    assert row["name"] == "Mitte" and float(row["valid"]) == pytest.approx(35 / 36, abs=1e-4)
    green = np.nansum(read_maps(tmp_path / "a.tif")[:6, :6, 0])
    assert float(row["green_ha"]) == pytest.approx(0.04 * green, abs=1e-3)


def test_the_ready_made_models(qgis_process, tmp_path):
    cube, truth, _ = small_scene(filter_size=3)
    image = write_cube(tmp_path / "c.tif", cube)

    def run(model, outputs, **inputs):
        paths = {
            key: tmp_path / f"{model}{number}{end}"
            for number, (key, end) in enumerate(outputs.items())
        }
        qgis_process.run(model, **inputs, **paths)
        return list(paths.values())

    fractions = {"fractions:OUTPUT": ".tif"}
    *_, scores = run(
        "classicchain",
        {**fractions, "vca:OUTPUT_ENDMEMBERS": ".csv", "scores:OUTPUT": ".csv"},
        INPUT=image,
    )
    assert "SAM" in scores.read_text()
    maps, _ = run("clusterstorasu", {**fractions, "clusters:OUTPUT": ".tif"}, INPUT=image)
    assert len(band_names(maps)) == 3

    tables = {
        f"{name}_scores:OUTPUT": ".csv" for name in ("vca", "unmix", "sparsegnmf", "distributedlms")
    }
    *tables, _ = run("comparemethods", {**tables, "scene:OUTPUT": ".tif"})
    vca, *others = (float(table.read_text().split("\n")[1].split(",")[3]) for table in tables)
    assert max(others) < vca

    points = []
    for index, name in enumerate("abc"):
        row, column = np.argwhere(truth[..., index] == 1)[0].tolist()
        place = {
            "type": "Point",
            "coordinates": gdal.ApplyGeoTransform(TRANSFORM, column + 0.5, row + 0.5),
        }
        points.append({"type": "Feature", "properties": {"kind": name}, "geometry": place})
    crs = {"type": "name", "properties": {"name": "EPSG:32633"}}
    (tmp_path / "p.geojson").write_text(
        json.dumps({"type": "FeatureCollection", "crs": crs, "features": points})
    )
    outputs = {**fractions, "spectra:OUTPUT_ENDMEMBERS": ".csv"}
    maps, _ = run(
        "classfractions", outputs, INPUT=image, LAYER=tmp_path / "p.geojson", CLASS_FIELD="kind"
    )
    np.testing.assert_allclose(read_maps(maps), truth, atol=0.06)


BAD_INPUT = {
    "no valid pixel": ("unmix", {"INPUT": "empty.tif"}),
    "at least 2 usable bands": ("unmix", {"INPUT": "one.tif"}),
    "3 usable bands": ("unmix", {"BANDS": "1,2;3", "N_ENDMEMBERS": 4}),
    "among 2 valid pixels": ("unmix", {"INPUT": "tiny.tif", "N_ENDMEMBERS": 3}),
    "have 20 bands": ("abundances", {"ENDMEMBERS": "short.csv"}),
    "cannot be written": ("unmix", {"OUTPUT_RMSE": "nowhere/r.tif"}),
    "also an input": ("unmix", {"OUTPUT": "cube.tif"}),
    "cannot be opened": ("unmix", {"INPUT": "absent.tif"}),
}


@pytest.mark.parametrize("message", BAD_INPUT)
def test_bad_input_gets_one_sentence_and_loses_nothing(qgis_process, tmp_path, message):
    cube, _, endmembers = small_scene()
    for name, values in [
        ("cube", cube),
        ("empty", cube * np.nan),
        ("one", cube[..., :1]),
        ("tiny", cube[:1, :2]),
    ]:
        write_cube(tmp_path / f"{name}.tif", values)
    write_table(tmp_path / "short.csv", endmembers[:, :20])
    (tmp_path / "out.tif").write_text("earlier")
    before = {path: path.read_bytes() for path in tmp_path.iterdir()}

    algorithm, changes = BAD_INPUT[message]
    parameters = {"INPUT": "cube.tif", "OUTPUT": "out.tif", **changes}
    located = {k: tmp_path / v if "." in str(v) else v for k, v in parameters.items()}
    done = qgis_process.call(*qgis_process.command(algorithm, **located))

    assert done.returncode == 1
    assert message in done.stderr
    assert "Traceback" not in done.stderr + done.stdout
    assert {path: path.read_bytes() for path in tmp_path.iterdir()} == before
