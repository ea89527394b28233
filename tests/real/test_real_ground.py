"""`unmix` with its defaults, against independent truth and against itself on altered cubes."""

from functools import cache

import artefacts
import ground
import numpy as np
import pytest
from helpers import Log

from hyperunmix import core

pytestmark = pytest.mark.usefixtures("data")


def from_file(scene, folder, log=None, **settings):
    cube, output = ground.SCENES / scene / "cube.tif", folder / "a.tif"
    result = core.run(core.Unmix(**settings), cube, {"abundances": output}, listener=log)
    return ground.read_maps(output), result.endmembers


def maps(cube):
    """Of the main materials. The scoreboard measures how far their variants move."""
    return core.run_on_array(core.Unmix(3), cube)["abundances"]


@cache
def clean(scene):
    return maps(ground.read_scene(scene).cube)


def test_potsdam(tmp_path):
    fractions, spectra = from_file("enmap_potsdam_mosaic", tmp_path, log := Log())
    assert "1939-1958 nm" in log
    assert np.nanmax(spectra.values) < 0.6  # No noisy band is left in them.
    vegetation, on_land, on_river = ground.potsdam_scores(fractions, spectra)
    assert vegetation < 0.225  # Guessing the mean gives 0.30.
    assert on_land <= 0.02
    assert on_river >= 0.95


def test_blind_target_areas(tmp_path):
    areas = ground.target_areas(*from_file("dlr_hysu_full", tmp_path, n_endmembers=6))
    assert np.abs(areas - 9).mean() <= 1


def test_shaded_forest_holds_no_water(tmp_path):
    assert ground.water_in_forest(*from_file("samson", tmp_path)) <= 0.02


@pytest.mark.parametrize("artefact", artefacts.ARTEFACTS[:5], ids=lambda own: own.__name__)
@pytest.mark.parametrize("scene", ["samson", "jasper_ridge"])
def test_artefacts(scene, artefact):
    cube = ground.read_scene(scene).cube.copy()
    touched = artefact(cube, np.random.default_rng(7))
    found = maps(cube)
    assert found.shape == clean(scene).shape
    assert ground.distance(found[~touched], clean(scene)[~touched]) <= 0.03


@pytest.mark.parametrize("scene", ["jasper_ridge", "urban_80x100", "enmap_potsdam_mosaic"])
def test_rounding_and_a_crop_change_little(scene):
    cube = ground.read_scene(scene).cube
    crop = np.s_[len(cube) // 20 :]
    found = maps((cube + np.random.default_rng(0).normal(0, 1e-6, cube.shape))[crop])
    assert found.shape == clean(scene)[crop].shape
    assert ground.distance(found, clean(scene)[crop]) <= 0.02


@pytest.mark.parametrize("kind", [core.Rasu, core.SparseGnmf, core.DistributedLms])
def test_the_factorisations_keep_given_spectra_and_measure_targets(tmp_path, kind):
    folder, outputs = ground.SCENES / "jasper_ridge", {"abundances": tmp_path / "a.tif"}
    assert (
        core.run(kind(), folder / "cube.tif", {}, folder / "endmembers.csv").values["DRIFT"] < 1.5
    )
    spectra = core.run(kind(6), ground.SCENES / "dlr_hysu_full" / "cube.tif", outputs).endmembers
    assert (
        np.abs(ground.target_areas(ground.read_maps(tmp_path / "a.tif"), spectra) - 9).mean() <= 1.2
    )


@pytest.mark.parametrize("kind", [core.Rasu, core.SparseGnmf, core.DistributedLms])
def test_a_cloud_in_the_last_corner_leaves_the_other_pixels_their_fractions(kind):
    clear = ground.read_scene("jasper_ridge").cube[..., ::3]
    cover = np.exp(-(np.hypot(*(np.indices(clear.shape[:2]) - 94)) ** 2) / 50)
    cloudy = clear + cover[..., None] * (np.linspace(0.8, 0.7, clear.shape[2]) - clear)
    log = Log()
    found = core.run_on_array(kind(4), cloudy, listener=log)["abundances"]
    assert "look like cloud" in log
    expected = core.run_on_array(kind(4), clear)["abundances"]
    assert ground.distance(found[cover < 0.001], expected[cover < 0.001]) <= 0.03


@pytest.mark.parametrize(("given", "most"), [(True, 0.55), (False, 1.5)])
def test_kernel_admm_measures_targets(tmp_path, given, most):
    folder, output = ground.SCENES / "dlr_hysu_large", tmp_path / "a.tif"
    table = folder / "endmembers.csv" if given else None
    spectra = core.run(
        core.KernelAdmm(6), folder / "cube.tif", {"abundances": output}, table
    ).endmembers
    assert (
        np.abs(ground.target_areas(ground.read_maps(output), spectra, folder.name) - 9).mean()
        <= most
    )
