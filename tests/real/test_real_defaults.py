"""The defaults on labelled scenes, and on clean data that they must not harm."""

import re
from dataclasses import replace

import numpy as np
import pytest
from ground import SCENES, distance
from helpers import Log, read_maps, write_cube
from truths import LABELLED, on_few_bands, tiled, truth_of

from hyperunmix import core

pytestmark = pytest.mark.usefixtures("data")


@pytest.fixture
def unmix(tmp_path):
    """Gives the maps, the result and the log, for a scene's name or for a cube and its bands."""

    def unmix(scene, **settings):
        if isinstance(scene, str):
            source = SCENES / scene / "cube.tif"
        else:
            path = write_cube(tmp_path / "c.tif", scene.cube, wavelengths=scene.wavelengths)
            source = core.Source(path, scale=1)
        log = Log()
        outputs = {"abundances": tmp_path / "a.tif"}
        result = core.run(core.Unmix(**settings), source, outputs, listener=log)
        return read_maps(outputs["abundances"]), result, log

    return unmix


def jasper():
    """With the wavelengths of its 198 AVIRIS bands."""
    bands = np.r_[4:108, 113:154, 167:220] - 1
    return replace(truth_of("jasper_ridge"), wavelengths=np.linspace(380, 2500, 224)[bands])


def test_labelled_scenes_get_enough_materials_the_largest_first(unmix):
    errors = []
    for name in LABELLED:
        truth = truth_of(name)
        maps, _, log = unmix(name)
        errors.append(truth.blind_error(maps))
        areas = np.nanmean(maps, axis=(0, 1))
        assert len(truth.classes) <= len(areas) <= 2.5 * len(truth.classes)
        assert np.diff(areas).max() < 0.005 or "cast shadow" in log  # That does not count.
        assert "materials are alike" in log
    assert np.mean(errors) <= 0.24


@pytest.mark.parametrize(
    ("name", "count", "most"), [("misicnet_sim1", 0, 0.02), ("iordache_dc2", 9, 0.035)]
)
def test_simulations_by_others(unmix, name, count, most):
    truth = truth_of(name)
    maps = unmix(name, n_endmembers=count)[0]
    assert maps.shape == truth.fractions.shape
    assert truth.blind_error(maps) <= most


@pytest.mark.parametrize("name", ["houston18", "slovenia", "berlin_enmap", "enmap_potsdam_mosaic"])
def test_a_four_band_image_keeps_its_near_infrared(unmix, name):
    result = unmix(on_few_bands(truth_of(name), 4))[1]
    assert np.isfinite(result.endmembers.values).all()


def test_a_cloudless_airport_keeps_its_pixels(unmix):
    maps, _, log = unmix("san_diego")
    assert np.isnan(maps).mean() <= 0.005
    assert "look like cloud" not in log


@pytest.mark.parametrize("name", ["indian_pines", "slovenia"])
def test_values_with_the_atmosphere_get_a_warning_and_no_kinds(unmix, name):
    _, result, log = unmix(name)
    assert any("radiance or top-of-atmosphere" in warning for warning in log.warnings)
    assert not any(result.legend.kinds)


def test_a_turbid_lake_is_water_and_reflectance_is_not_warned_of(unmix):
    _, result, log = unmix("aviris_90x90_noref")
    darkest = np.nanmean(result.endmembers.values, axis=1).argmin()
    assert result.legend.kinds[darkest] == "water"
    assert "radiance" not in log


def test_cast_shadow_is_warned_of_and_displaces_no_material(unmix):
    scene = jasper()
    sunny, _, log = unmix(scene)
    assert "cast shadow" not in log
    cube = scene.cube.copy()
    cube[-33:] *= 0.04 + 0.25 * (scene.wavelengths / 400) ** -4
    shaded, _, log = unmix(replace(scene, cube=cube))
    assert any("cast shadow" in warning for warning in log.warnings)
    in_sun = replace(scene, cube=cube[:-33], fractions=scene.fractions[:-33])
    assert in_sun.blind_error(shaded[:-33]) < in_sun.blind_error(sunny[:-33]) + 0.04


def test_a_black_lake_is_one_material(unmix):
    scene = jasper()
    water = scene.fractions[..., np.char.find(scene.classes, "water").argmax()]
    cube = scene.cube * np.clip((0.9 - water) / 0.4, 0, 1)[..., None]
    cube += np.random.default_rng(0).normal(0, 0.002, cube.shape)
    maps, result, _ = unmix(replace(scene, cube=cube))
    (dark,) = np.flatnonzero(np.nanmean(result.endmembers.values, axis=1) < 0.03)
    assert maps[water > 0.9, dark].mean() > 0.98


@pytest.fixture(scope="module")
def large():
    """Larger than the sample, on every fourth band."""
    scene = tiled(jasper())
    return replace(scene, cube=scene.cube[..., ::4], wavelengths=scene.wavelengths[::4])


def with_blue_patch(scene):
    cube = scene.cube.copy()
    cube[200:216, 100:116] = np.interp(
        scene.wavelengths, [450, 600, 1100, 1800], [0.3, 0.05, 0.1, 0.6]
    )
    return replace(scene, cube=cube)


def test_a_small_patch_is_found_in_a_large_image_whatever_the_seed(unmix, large):
    first, second = (unmix(with_blue_patch(large), seed=seed)[0] for seed in (0, 1))
    patch = first[200:216, 100:116].mean(axis=(0, 1))
    assert patch.max() > 0.9
    assert first[..., patch.argmax()].mean() < 0.02
    assert distance(first, second) <= 0.03


def test_a_patch_that_no_spectrum_explains_is_warned_of_with_its_place(tmp_path, large):
    spectra = core.read_spectra(str(SCENES / "jasper_ridge" / "endmembers.csv")).values[:, ::4]
    known = core.Spectra(tuple("abcd"), spectra, large.wavelengths)
    log = Log()
    path = write_cube(
        tmp_path / "c.tif", with_blue_patch(large).cube, wavelengths=large.wavelengths
    )
    core.run(
        core.Abundances(brightness="area"),
        path,
        {"abundances": tmp_path / "a.tif"},
        known,
        listener=log,
    )
    (warning,) = (own for own in log.warnings if "a material may be missing" in own)
    row, column = map(int, re.search(r"row (\d+), column (\d+)", warning).groups())
    assert 200 <= row <= 216
    assert 100 <= column <= 116


def test_a_cloud_on_a_large_image_costs_no_pixel_and_no_material(unmix, large):
    cube = large.cube.copy()
    distances = np.hypot(*(np.indices(cube.shape[:2]) - 250))
    cube += np.exp(-(distances**2) / 500)[..., None] * (0.8 - cube)
    maps, _, log = unmix(replace(large, cube=cube))
    assert "look like cloud" in log
    assert np.isfinite(maps).all()
    assert large.blind_error(maps) < large.blind_error(unmix(large)[0]) + 0.04
