"""Many images with one model."""

import csv
import json
import os
from datetime import datetime

import numpy as np
import pytest
from helpers import TRANSFORM, Log, band_names, read_maps, write_cube, write_layer
from mixtures import BANDS, FRACTIONS, LIBRARY, NAMES, SPECTRA
from osgeo import gdal

from hyperunmix import core
from hyperunmix.core.io.metadata.dates import date_in

LATER = FRACTIONS[..., [1, 0, 2]]
NOISE = np.random.default_rng(0).normal(0, 0.001, (20, 24, len(BANDS)))


def image(path, fractions=FRACTIONS, **options):
    path.parent.mkdir(exist_ok=True)
    return write_cube(
        path, (fractions @ SPECTRA + NOISE).astype("f4"), wavelengths=BANDS, **options
    )


def run(images, folder, model=None, library=LIBRARY, log=None, **options):
    log = log or Log()
    given = None if model else library
    result = core.series(model or core.Abundances(), images, folder, given, listener=log, **options)
    return result.values, log


def rows_of(values):
    with open(values["OUTPUT_TABLE"], encoding="utf-8") as file:
        return list(csv.DictReader(file))


def test_dates_are_compared_only_where_both_are_valid(tmp_path):
    clouded = LATER.copy()
    clouded[:8] = np.nan
    images = [image(tmp_path / "a_2024-07-01.tif", clouded), image(tmp_path / "b_20230601.tif")]
    zones = write_layer(tmp_path / "z.gpkg", [(0, 0, 10, 24), (0, 0, 4, 4)], name=["north", "lost"])
    values, _ = run(images, tmp_path / "out", zones=zones)
    rows = {(own["date"], own["zone"], own["material"]): own for own in rows_of(values)}
    assert len(rows) == 18 and next(iter(rows)) == ("2023-06-01", "", "veg")
    change = LATER - FRACTIONS
    for zone, part, valid in (("", np.s_[8:], 0.6), ("north", np.s_[8:10], 0.2)):
        row = rows["2024-07-01", zone, "veg"]
        expected = LATER[part, :, 0].mean(), change[part, :, 0].mean(), valid, valid
        found = [float(row[key]) for key in ("share", "change", "valid", "compared")]
        np.testing.assert_allclose(found, expected, atol=0.002)
        assert float(row["change_ha"]) == pytest.approx(0.09 * change[part, :, 0].sum(), abs=0.05)
    assert (
        not rows["2024-07-01", "lost", "veg"]["change"]
        and not rows["2023-06-01", "", "veg"]["change"]
    )
    np.testing.assert_allclose(read_maps(values["OUTPUT_CHANGE"]), clouded - FRACTIONS, atol=0.02)
    assert band_names(values["OUTPUT_CHANGE"]) == NAMES and os.path.getsize(values["OUTPUT_PLOT"])


@pytest.mark.parametrize(("east", "is_compared"), [(120, True), (100, False), (9000, False)])
def test_grids_agree_where_their_pixels_coincide(tmp_path, east, is_compared):
    moved = (TRANSFORM[0] + east, *TRANSFORM[1:])
    images = [image(tmp_path / "2020.tif"), image(tmp_path / "2021.tif", LATER, transform=moved)]
    values, _ = run(images, tmp_path / "out")
    assert ("OUTPUT_CHANGE" in values) == bool(rows_of(values)[-1]["change"]) == is_compared
    if is_compared:
        change = read_maps(values["OUTPUT_CHANGE"])
        np.testing.assert_allclose(change, LATER[:, :-4] - FRACTIONS[:, 4:], atol=0.02)
        assert gdal.Open(values["OUTPUT_CHANGE"]).GetGeoTransform() == moved


def test_one_model_knows_the_materials_of_all_images(tmp_path):
    pairs = [FRACTIONS * kept for kept in ([1, 1, 0], [0, 1, 1], [1, 1, 0])]
    truths = [own / own.sum(axis=2, keepdims=True) for own in pairs]
    images = [image(tmp_path / f"{2020 + n}.tif", own) for n, own in enumerate(truths)]
    run(images, tmp_path / "out", core.Unmix(3))
    maps = np.vstack([read_maps(tmp_path / "out" / f"{2020 + n}_fractions.tif") for n in range(3)])
    correlations = np.corrcoef(maps.reshape(-1, 3).T, np.vstack(truths).reshape(-1, 3).T)[:3, 3:]
    assert correlations.max(axis=0).min() > 0.97


def test_bad_images_are_skipped_and_namesakes_kept_apart(tmp_path):
    images = [image(tmp_path / "2021" / "scene.tif"), image(tmp_path / "2020" / "scene.tif", LATER)]
    (tmp_path / "broken.tif").write_text("no image")
    images += [tmp_path / "broken.tif", write_cube(tmp_path / "few.tif", FRACTIONS)]
    values, log = run(images, tmp_path / "out")
    assert (values["MAPPED"], values["SKIPPED"]) == (2, 2)
    assert "Skipped broken" in log and "Skipped few" in log
    np.testing.assert_allclose(
        read_maps(tmp_path / "out" / "2020_scene_fractions.tif"), LATER, atol=0.02
    )
    with pytest.raises(core.HyperUnmixError, match="No image"):
        run(images[2:3], tmp_path / "other")


def test_a_second_run_resumes_and_redoes_only_what_changed(tmp_path):
    images = [image(tmp_path / f"{year}.tif") for year in (2020, 2021, 2022)]
    folder = tmp_path / "out"
    method = core.Vca(3)
    with pytest.raises(core.Cancelled):
        run(images, folder, method, log=Log(0.5))
    assert [path.name for path in sorted(folder.iterdir())] == [
        "2020_fractions.tif",
        "series_model.json",
    ]
    assert run(images, folder, method)[0]["RESUMED"] == 1
    values, log = run([*images, image(tmp_path / "2023.tif", LATER)], folder, method)
    assert (values["RESUMED"], values["MAPPED"]) == (3, 4) and "model of the earlier run" in log
    assert run(images, folder, folder / "series_model.json")[0]["RESUMED"] == 3
    image(tmp_path / "2021.tif", LATER)
    assert run(images, folder, folder / "series_model.json")[0]["RESUMED"] == 2
    assert run(images, folder, core.Vca(2))[0]["RESUMED"] == 0


@pytest.mark.parametrize("name", ["2020_fractions.tif", "series_areas.csv", "series_model.json"])
def test_a_users_file_in_the_folder_is_kept(tmp_path, name):
    (tmp_path / name).write_text("mine")
    with pytest.raises(core.HyperUnmixError):
        run([image(tmp_path / "2020.tif")], tmp_path)
    assert (tmp_path / name).read_text() == "mine"


def test_another_kind_of_map_takes_its_own_name(tmp_path):
    images = [image(tmp_path / "b.tif"), image(tmp_path / "a.tif", LATER)]
    values, log = run(images, tmp_path, core.KMeans(2))
    assert (tmp_path / "a_labels.tif").exists() and "No date was found for b, a" in log
    assert sum(float(row["share"]) for row in rows_of(values)) == pytest.approx(2)
    assert rows_of(values)[0]["image"] == "b"


def test_the_date_in_the_metadata_comes_first(tmp_path):
    path = image(tmp_path / "2020.tif")
    gdal.Open(path, gdal.GA_Update).SetMetadataItem("acquisition_time", "2019-05-04T10:00:01Z")
    assert rows_of(run([path], tmp_path / "out")[0])[0]["date"] == "2019-05-04T10:00:01"


@pytest.mark.parametrize(
    ("name", "date"),
    [
        ("LC08_L2SP_098084_20210503_20210508_02_T1", (2021, 5, 3)),
        ("S2A_MSIL2A_20240601T101031_N0510_R022_T33UUU_20240602T171949", (2024, 6, 1, 10, 10, 31)),
        ("ENMAP01-____L2A-DT0000012345_20240601T101001Z_001", (2024, 6, 1, 10, 10, 1)),
        ("ang20160910t185702_rfl", (2016, 9, 10, 18, 57, 2)),
        ("HLS.L30.T33UUU.2020123T100000", (2020, 5, 2)),
        ("plot 2000 on 04.05.2021", (2021, 5, 4)),
        ("mosaic_2021-07", (2021, 7, 1)),
        ("tile_198024_b2200nm", None),
    ],
)
def test_dates_in_names(name, date):
    assert date_in(name) == (date and datetime(*date))


def test_cover_on_the_command_line(qgis_process, tmp_path):
    images = [
        image(tmp_path / "2020.tif"),
        image(tmp_path / "2021.tif", LATER),
        tmp_path / "no.tif",
    ]
    zones = write_layer(tmp_path / "z.gpkg", [(0, 0, 10, 24)], name=["north"])
    command = qgis_process.command(
        "series", METHOD="cover", ZONES=zones, OUTPUT_FOLDER=tmp_path / "o"
    )
    done = qgis_process.call(*command, *(f"INPUTS={path}" for path in images))
    results = json.loads(done.stdout)["results"]
    assert (results["MAPPED"], results["SKIPPED"]) == (2, 1)
    row = next(own for own in rows_of(results) if own["change"] and own["zone"] == "north")
    assert row["material"] == "green"
    assert float(row["change"]) == pytest.approx((LATER - FRACTIONS)[:10, :, 0].mean(), abs=0.07)
    assert (tmp_path / "o" / "2020_fractions.qml").exists()
