"""Where libraries meet cubes."""

import json

import numpy as np
import pytest
from helpers import (
    MATERIALS,
    TRANSFORM,
    WAVELENGTHS,
    Log,
    band_names,
    read_maps,
    small_scene,
    write_cube,
    write_table,
)
from osgeo import gdal

from hyperunmix import core
from hyperunmix.core.methods.library.resampling import resample

CUBE, TRUTH, ENDMEMBERS = small_scene(filter_size=3)


def unmixed(tmp_path, library, cube=CUBE, **options):
    log, path = Log(), write_cube(tmp_path / "c.tif", cube, wavelengths=WAVELENGTHS)
    core.run(
        core.Abundances(),
        path,
        {"abundances": tmp_path / "a.tif"},
        library,
        listener=log,
        **options,
    )
    return read_maps(tmp_path / "a.tif"), log


def test_a_gaussian_response_widens_a_line_by_its_own_width():
    fine = np.arange(400.0, 700)
    found = resample(
        np.exp(-0.5 * ((fine - 550) / 6) ** 2)[None], fine, np.array([550.0]), np.array([8 * 2.355])
    )
    assert found[0, 0] == pytest.approx(6 / 10, rel=1e-3)


def test_nothing_is_extrapolated_or_bridged():
    source = np.r_[400:1300:10, 1500:2000:10].astype(float)
    values = source[None] / 2000
    values[0, 20] = np.nan
    target = np.array([390, 405, 597, 1400, 1505, 2100.0])
    found = resample(values[:, ::-1], source[::-1], target, np.full(6, 10.0))[0]
    np.testing.assert_allclose(found, [np.nan, 405 / 2000, np.nan, np.nan, 1505 / 2000, np.nan])


@pytest.mark.parametrize("scale", [1, 100, 10000])
def test_other_bands_order_units_and_scale_give_the_same_fractions(tmp_path, scale):
    table = write_table(
        tmp_path / "e.csv", MATERIALS.values[:3, :9:-1] * scale, MATERIALS.wavelengths[:9:-1] / 1000
    )
    maps, log = unmixed(tmp_path, table)
    np.testing.assert_allclose(maps, TRUTH, atol=0.05)
    assert "Resampled" in log
    assert "lack: 1-3" in log
    assert not log.warnings


def test_a_wrongly_guessed_scale_is_corrected_aloud(tmp_path):
    maps, log = unmixed(tmp_path, write_table(tmp_path / "e.csv", ENDMEMBERS), CUBE * 1000)
    np.testing.assert_allclose(maps, TRUTH, atol=0.05)
    assert "multiplied by 0.1" in log.warnings[0]


@pytest.mark.parametrize(
    ("values", "warning"),
    [(ENDMEMBERS * [[100], [1], [100]], "one scale"), (ENDMEMBERS[[0, 1, 2, 2]], "same shape")],
)
def test_doubtful_libraries_are_warned_of(tmp_path, values, warning):
    assert warning in " ".join(
        unmixed(tmp_path, write_table(tmp_path / "e.csv", values))[1].warnings
    )


def test_radiance_against_reflectance_is_warned_of(tmp_path):
    radiance = CUBE * np.exp(-WAVELENGTHS / 400)
    assert (
        "not radiance"
        in unmixed(tmp_path, write_table(tmp_path / "e.csv", ENDMEMBERS), radiance)[1]
    )


@pytest.mark.parametrize(
    ("names", "attributes", "field"),
    [
        ("xyx", {}, ""),
        ("abc", {"Class": tuple("xyx")}, ""),
        ("abc", {"level": tuple("xyx")}, "LEVEL"),
    ],
)
def test_fractions_are_summed_by_class(tmp_path, names, attributes, field):
    maps, _ = unmixed(
        tmp_path, core.Spectra(tuple(names), ENDMEMBERS, attributes=attributes), class_field=field
    )
    assert band_names(tmp_path / "a.tif") == ["x", "y"]
    np.testing.assert_allclose(maps[..., 0], TRUTH[..., 0] + TRUTH[..., 2], atol=0.05)


@pytest.mark.parametrize("statistic", ["mean", "median", "each"])
def test_spectra_under_features_in_another_crs(tmp_path, statistic):
    def at(column, row):
        return list(gdal.ApplyGeoTransform(TRANSFORM, column, row))

    shapes = [
        ("a", "Point", at(3.5, 2.5)),
        ("a", "Polygon", [[at(10, 10), at(14, 10), at(14, 12), at(10, 12), at(10, 10)]]),
        ("b", "Polygon", [[at(5.1, 5.1), at(5.3, 5.1), at(5.3, 5.3), at(5.1, 5.1)]]),
        ("outside", "Point", at(-5, -5)),
    ]
    features = [
        {"type": "Feature", "properties": {"CLASS": c}, "geometry": {"type": t, "coordinates": xy}}
        for c, t, xy in shapes
    ]
    (tmp_path / "f.json").write_text(
        json.dumps({"type": "FeatureCollection", "features": features})
    )
    layer = str(tmp_path / "f.gpkg")
    gdal.VectorTranslate(layer, str(tmp_path / "f.json"), srcSRS="EPSG:32633", dstSRS="EPSG:4326")
    log, cube = Log(), write_cube(tmp_path / "c.tif", CUBE)
    found = core.collect_endmembers(cube, layer, {}, statistic=statistic, listener=log).endmembers

    under = np.vstack([CUBE[2, 3], *CUBE[10:12, 10:14]])
    first = (
        [under[0], under[1:].mean(axis=0)]
        if statistic == "each"
        else [getattr(np, statistic)(under, axis=0)]
    )
    np.testing.assert_allclose(found.values, [*first, CUBE[5, 5]], atol=1e-6)
    assert found.names == ("a",) * len(first) + ("b",)
    assert "outside" in log.warnings[-1]


def test_identify_names_found_endmembers(tmp_path):
    found = core.run(
        core.Unmix(3), write_cube(tmp_path / "c.tif", CUBE, wavelengths=WAVELENGTHS), {}
    ).endmembers
    named = core.identify(found, MATERIALS, {"table": tmp_path / "t.csv"})
    assert sorted(named.endmembers.names) == ["kaolinite", "soil", "vegetation"]
    assert (tmp_path / "t.csv").read_text().startswith("endmember,match,angle,runner_up,")
