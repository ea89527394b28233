"""BRIGHTNESS=area on scenes with shade and near-black water."""

import numpy as np
import pytest
from helpers import MATERIALS, read_maps, rmse, write_cube, write_table
from hypothesis import given
from hypothesis import strategies as st
from scipy.ndimage import gaussian_filter

from hyperunmix import core

LAND = MATERIALS.values[:2, ::4]
WATER = 0.25 * MATERIALS.values[3, ::4]
ENDMEMBERS = np.vstack([LAND, WATER])
LAKE, SHORE, STREAM, POND = np.s_[:, :10], np.s_[:, 10], np.s_[:, 30], np.s_[12, 42]
SHADE = np.s_[30:50, 38:58]


def landscape(variety=0.03, shade=0.4):
    """A lake, a stream and a pond that fill no pixel, and a slope in deep shade."""
    rng = np.random.default_rng(0)
    green = np.clip(0.6 + 5 * gaussian_filter(rng.normal(size=(60, 64)), 4), 0, 1)
    water, light = np.zeros((60, 64)), 1 + gaussian_filter(rng.normal(size=(60, 64)), 3)
    water[LAKE], water[SHORE], water[STREAM], water[POND] = 1, 0.5, 0.6, 0.6
    light[SHADE] *= shade
    truth = np.dstack([green * (1 - water), (1 - green) * (1 - water), water])
    waves = np.cos(np.outer(np.arange(1, 7), np.linspace(0, np.pi, 56)))
    tint = 1 + variety * rng.normal(size=(60, 64, 6)) / np.arange(1, 7) @ waves
    cube = truth @ ENDMEMBERS * light[..., None] * tint
    return cube + rng.normal(0, 0.001, cube.shape), truth


def fractions(cube, brightness="area", **options):
    return core.run_on_array(core.Abundances(brightness=brightness), cube, ENDMEMBERS, **options)


def test_shade_is_not_water_and_water_stays_off_the_land():
    cube, truth = landscape()
    area, keep, scale, normalize = (
        fractions(cube, mode)["abundances"] for mode in ("area", "keep", "scale", "normalize")
    )
    land = truth[..., 2] == 0
    assert area[SHADE][..., 2].mean() < 0.03 < 0.5 < keep[SHADE][..., 2].mean()
    assert area[land, 2].mean() < 0.02 < scale[land, 2].mean()
    assert area[LAKE][..., 2].min() > 0.95
    assert rmse(area, truth) < min(rmse(other, truth) for other in (keep, scale, normalize))


@pytest.mark.parametrize("place", [SHORE, STREAM, POND], ids=["shore", "stream", "pond"])
def test_water_that_fills_no_pixel_keeps_its_area(place):
    """Where such pixels are common, or the scene has deep shade, they partly pass for shade."""
    cube, truth = landscape(shade=1)
    cube = np.hstack([cube, np.tile(cube[:, 14:29], (1, 10, 1))])  # More land.
    found = fractions(cube)["abundances"][place][..., 2].mean()
    assert found == pytest.approx(truth[place][..., 2].mean(), abs=0.12)


@given(st.integers(0, 1000), st.floats(0.2, 1.5))
def test_exact_mixtures_come_back_in_any_light(seed, light):
    truth = np.random.default_rng(seed).dirichlet([1, 1, 1], 50)
    found = fractions(light * truth @ ENDMEMBERS)["abundances"]
    np.testing.assert_allclose(found, truth, atol=2e-3)


@pytest.mark.parametrize("method", ["fcls", "nnls", "scls", "ucls"])
def test_fractions_sum_to_one(method):
    cube = landscape()[0]
    cube[5, 20] = 0
    found = core.run_on_array(core.Abundances(method, "area"), cube, ENDMEMBERS)["abundances"]
    np.testing.assert_allclose(found.sum(axis=2), 1, atol=1e-6)
    assert (found.min() >= 0) == (method in ("fcls", "nnls"))


def test_blocks_leave_no_seams(tmp_path):
    cube = np.tile(landscape()[0], (2, 2, 1))
    cube[40:44, 20:50] = np.nan
    options = ["TILED=YES", "BLOCKXSIZE=32", "BLOCKYSIZE=16"]
    path = write_cube(tmp_path / "c.tif", cube, options=options)
    table, maps = write_table(tmp_path / "e.csv", ENDMEMBERS), []
    for pixels in (10**6, 512):
        outputs = {name: tmp_path / f"{name}.tif" for name in ("abundances", "uncertainty")}
        method = core.Abundances(brightness="area", screen=True)
        core.run(method, path, outputs, table, execution=core.Execution(2, pixels))
        maps.append([read_maps(output) for output in outputs.values()])
    np.testing.assert_array_equal(*maps)


def test_uncertainty_matches_the_errors_from_noise():
    rng = np.random.default_rng(0)
    truth = rng.dirichlet([4, 4, 4], 2000)
    endmembers = MATERIALS.values[:3, ::4]
    cube = truth @ endmembers * rng.uniform(0.5, 1.2, (2000, 1)) + rng.normal(0, 0.005, (2000, 56))
    method = core.Abundances(brightness="area")
    found = core.run_on_array(method, cube, endmembers, uncertainty=True)
    assert 0.88 < np.mean(np.abs(found["abundances"] - truth) < 2 * found["uncertainty"]) < 0.99


def test_unmix_gives_areas_by_default():
    cube, truth = landscape(shade=1)
    found = core.run_on_array(core.Unmix(3), cube)
    water = found["abundances"][..., found["endmembers"].mean(axis=1).argmin()]
    assert water.sum() == pytest.approx(truth[..., 2].sum(), rel=0.1)
