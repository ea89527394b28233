"""Screening on simulated scenes, where the dirt and the truth are both known."""

from dataclasses import replace

import artefacts
import numpy as np
import pytest
from ground import distance
from helpers import MATERIALS, Log, read_maps, rmse, small_scene, write_cube, write_table
from hypothesis import given
from hypothesis import strategies as st
from scipy.ndimage import gaussian_filter

from hyperunmix import core
from hyperunmix.core.methods.endmembers.screening.bands import noisy_bands, unpredicted
from hyperunmix.core.methods.endmembers.screening.screen import learn_screen
from hyperunmix.core.methods.numerics.manybands import BandMoment
from hyperunmix.core.values.patch import Patch

WAVELENGTHS = MATERIALS.wavelengths[::2]
SUSPECTED_CLOUD = 3  # In the map of quality.


def varied_scene(seed=0):
    """Three ground materials that vary from place to place, on 112 bands."""
    rng = np.random.default_rng(seed)
    _, fractions, _ = small_scene(rows=64, columns=64, seed=seed)
    cube = fractions @ MATERIALS.values[[0, 1, 4], ::2]
    for wave in range(1, 30):
        shape = np.cos(np.linspace(0, wave * np.pi, len(WAVELENGTHS)))
        cube *= 1 + gaussian_filter(rng.normal(size=(64, 64)), 1)[..., None] * shape * 0.1 / wave
    return cube + rng.normal(0, 0.002, cube.shape)


@pytest.fixture(scope="module")
def clean():
    return core.run_on_array(core.Unmix(3), varied_scene())["abundances"]


@pytest.mark.parametrize("artefact", artefacts.ARTEFACTS, ids=lambda own: own.__name__)
def test_dirt_hardly_changes_the_maps(clean, artefact):
    cube, log = varied_scene(), Log()
    touched = artefact(cube, np.random.default_rng(0))
    maps = core.run_on_array(core.Unmix(3), cube, listener=log)["abundances"]
    assert np.isfinite(maps[~touched]).all()
    most = 0.04 if artefact is artefacts.noisy_end else 0.02  # Too weak to be left out.
    assert distance(maps[~touched], clean[~touched]) < most
    assert log.warnings or "from their other bands" in log or "count less" in log
    if artefact is not artefacts.cloud and np.isfinite(maps[touched]).any():
        assert distance(maps[touched], clean[touched]) < most


@pytest.mark.parametrize("artefact", [artefacts.gamma_band, artefacts.lost_lines])
def test_without_screening_dirt_does_harm_and_is_warned_of(clean, artefact):
    cube, log = varied_scene(), Log()
    touched = artefact(cube, np.random.default_rng(0))
    maps = core.run_on_array(core.Unmix(3, screen=False), cube, listener=log)["abundances"]
    assert distance(maps[~touched], clean[~touched]) > 0.05
    assert log.warnings


@given(st.integers(0, 50), st.integers(2, 11), st.sampled_from([25, 35, np.inf]))
def test_a_clean_scene_passes_whole(seed, count, snr):
    patch = Patch.of(small_scene(count, seed=seed, snr=snr)[0])
    screen, ground = learn_screen(replace(patch, wavelengths=MATERIALS.wavelengths[::4]))
    assert not screen.noisy.any()
    np.testing.assert_array_equal(ground.pixels, patch.pixels)


def test_band_noise_equals_a_regression_on_the_far_bands(monkeypatch):
    monkeypatch.setattr("hyperunmix.core.methods.endmembers.screening.bands.RIDGE", 1e-12)
    pixels = varied_scene().reshape(-1, len(WAVELENGTHS))
    count, bands = pixels.shape
    found = unpredicted(BandMoment(pixels), np.arange(bands), count)
    for band in (0, 40, bands - 1):
        far = pixels[:, np.abs(np.arange(bands) - band) > 2]
        squares = np.linalg.lstsq(far, pixels[:, band], rcond=None)[1][0]
        assert found[band] == pytest.approx(np.sqrt(squares / (count - bands)), rel=1e-3)


def test_a_rare_material_with_sharp_features_is_no_artefact():
    cube = varied_scene()
    cube[10:13, 20:23] = 0.6 - 0.35 * np.exp(-(((WAVELENGTHS - 2200) / 45) ** 2))
    _, ground = learn_screen(Patch.of(cube, WAVELENGTHS))
    np.testing.assert_array_equal(ground.pixels, cube.reshape(64 * 64, -1))


def bright_patch(spectrum, soft):
    cube, distances = varied_scene(), np.hypot(*(np.indices((64, 64)) - 30))
    cover = np.exp(-(distances**2) / 32) if soft else gaussian_filter((distances < 6) * 1.0, 0.5)
    return cube + cover[..., None] * (spectrum - cube), cover


@pytest.mark.parametrize("wavelengths", [WAVELENGTHS, None])
def test_a_cloud_is_flagged_and_keeps_its_fractions(tmp_path, wavelengths):
    cube, cover = bright_patch(np.linspace(0.8, 0.7, len(WAVELENGTHS)), soft=True)
    log = Log()
    outputs = {"abundances": tmp_path / "a.tif", "quality": tmp_path / "q.tif"}
    path = write_cube(tmp_path / "c.tif", cube, wavelengths=wavelengths)
    spectra = core.run(core.Unmix(), path, outputs, listener=log).endmembers
    quality = read_maps(outputs["quality"])[..., 0]
    assert np.all(quality[cover > 0.15] == SUSPECTED_CLOUD)
    assert not np.any(quality[cover < 0.05] == SUSPECTED_CLOUD)
    assert np.isfinite(read_maps(outputs["abundances"])).all()
    assert spectra.values[:, 0].max() < 0.4  # None is the cloud's.
    assert "pixels look like cloud" in log


@pytest.mark.parametrize(
    ("spectrum", "soft"),
    [
        pytest.param(0.8, False, id="roof"),
        pytest.param(np.interp(WAVELENGTHS, [900, 1500], [0.9, 0.05]), True, id="snow"),
        pytest.param(np.interp(WAVELENGTHS, [400, 800], [0.35, 0.7]), True, id="sand"),
    ],
)
def test_bright_ground_is_no_cloud(spectrum, soft):
    assert learn_screen(Patch.of(bright_patch(spectrum, soft)[0], WAVELENGTHS))[0].clouds is None


def test_white_that_covers_much_of_the_image_is_a_material():
    distances = np.hypot(*(np.indices((64, 64)) - 32))
    cover = np.exp(-(distances**2) / 200)
    cube = varied_scene()
    cube += cover[..., None] * (0.8 - cube)
    assert learn_screen(Patch.of(cube, WAVELENGTHS))[0].clouds is None


def test_a_white_field_with_a_narrow_blurred_edge_is_no_cloud():
    distances = np.hypot(*(np.indices((64, 64)) - 32))
    cover = gaussian_filter((distances < 15) * 1.0, 2)
    cube = varied_scene()
    cube += cover[..., None] * (0.8 - cube)
    assert learn_screen(Patch.of(cube, WAVELENGTHS))[0].clouds is None


def test_a_soft_white_patch_among_exact_mixtures_is_a_material():
    cube = small_scene(rows=64, columns=64)[1] @ MATERIALS.values[[0, 1, 4], ::2]
    cover = np.exp(-(np.hypot(*(np.indices((64, 64)) - 30)) ** 2) / 32)
    cube += cover[..., None] * (0.8 - cube)
    cube += np.random.default_rng(0).normal(0, 0.002, cube.shape)
    assert learn_screen(Patch.of(cube, WAVELENGTHS))[0].clouds is None


def test_most_bands_are_never_left_out():
    """Each round raises the bar for the next, but must stop before half of the bands."""
    cube = varied_scene()
    noise = np.r_[np.zeros(40), np.full(24, 0.15), np.full(48, 1.5)]
    cube += np.random.default_rng(0).normal(size=cube.shape) * noise
    pixels = cube.reshape(64 * 64, -1)
    assert 0 < noisy_bands(pixels, Patch.of(cube))[0].sum() <= len(WAVELENGTHS) / 2


@pytest.fixture
def noisy(tmp_path):
    """Writes a cube with bands 21 and 22 ruined; gives it, its table and its true fractions."""

    def write(wavelengths):
        cube, truth, endmembers = small_scene()
        cube[:20, :, 20:22] += np.random.default_rng(0).gamma(2, 0.25, (20, 48, 2))
        path = write_cube(tmp_path / "c.tif", cube, wavelengths=wavelengths)
        return path, write_table(tmp_path / "e.csv", endmembers, wavelengths), truth

    return write


@pytest.mark.parametrize("wavelengths", [MATERIALS.wavelengths[::4], None])
def test_given_spectra_keep_their_result_and_get_a_text_to_paste(
    qgis, noisy, tmp_path, wavelengths
):
    (cube, table, truth), log, output = noisy(wavelengths), Log(), tmp_path / "a.tif"
    core.run(core.Abundances(), cube, {"abundances": output}, table, listener=log)
    assert rmse(read_maps(output), truth) > 0.03
    name, value = log.warnings[0].split("leave them out with ")[1].split("=")
    assert name == ("BANDS" if wavelengths is None else "EXCLUDE")
    parameters = {"INPUT": cube, "ENDMEMBERS": table, "OUTPUT": "TEMPORARY_OUTPUT", name: value}
    assert rmse(read_maps(qgis.run("hyperunmix:abundances", parameters)["OUTPUT"]), truth) < 0.01


@pytest.mark.parametrize(
    "kind", [core.Unmix, core.Vca, core.KMeans, core.Rasu, core.SparseGnmf, core.DistributedLms]
)
def test_every_method_that_learns_leaves_bad_bands_out(noisy, kind):
    result = core.run(kind(3), noisy(None)[0], {})
    assert np.flatnonzero(np.isnan(result.endmembers.values[0])).tolist() == [20, 21]


def test_the_report_says_what_was_left_out(noisy, tmp_path):
    core.run(core.Unmix(), noisy(None)[0], {"report": tmp_path / "r.html"})
    assert "rival the materials: 21-22" in (tmp_path / "r.html").read_text()


def test_a_block_of_only_bad_pixels_is_nodata(tmp_path):
    cube = small_scene(rows=96)[0]
    cube[:32] = np.random.default_rng(0).uniform(1.6, 3, (32, 48, 56)) * [[[1, -1] * 28]]
    path, output = write_cube(tmp_path / "c.tif", cube, scale=1), tmp_path / "a.tif"
    outputs = {"abundances": output, "dominant": tmp_path / "d.tif"}
    source, execution = core.Source(path, scale=1), core.Execution(1, 48 * 8)
    assert core.run(core.Unmix(3), source, outputs, execution=execution).values["PIXELS"] == 64 * 48
    assert np.isnan(read_maps(output)).all(axis=(1, 2)).tolist() == [True] * 32 + [False] * 64
