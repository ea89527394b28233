"""The built-in classes of cover, on modelled materials that their figures were not fitted on."""

import numpy as np
import pytest
from helpers import MATERIALS, WAVELENGTHS, Log, write_cube
from mixtures import BANDS, CUBE, FRACTIONS

from hyperunmix import core
from hyperunmix.core.methods.cover.statistics import FARTHEST, Gaussians, built_in
from hyperunmix.core.methods.library.resampling import resample
from hyperunmix.core.settings.methods import COVER_CLASSES
from hyperunmix.core.values.sensors import OLI, SENTINEL_2

GREEN, SOIL, _, WATER = MATERIALS.values[:4, ::4]
SNOW = np.interp(
    BANDS, [400, 900, 1030, 1100, 1400, 1500, 2500], [0.95, 0.85, 0.6, 0.7, 0.4, 0.08, 0.05]
)
SHIFTED = BANDS + 942 - BANDS[np.abs(BANDS - 942).argmin()]  # With a band in the water vapour.
SENSORS = {
    "spectrometer": BANDS,
    "Landsat": OLI.at(list(OLI.bands))[0],
    "four bands": SENTINEL_2.at(SENTINEL_2.stack_of(4))[0],
}


def covered(pixels, sensor="spectrometer", **settings):
    """Each class's fractions, the other maps, and the log."""
    pixels = resample(pixels.reshape(-1, len(BANDS)), BANDS, SENSORS[sensor])
    method = core.Cover(**settings)
    log = Log()
    maps = core.run_on_array(
        method, pixels, wavelengths=SENSORS[sensor], listener=log, uncertainty=True
    )
    return dict(zip(method.class_names, maps["abundances"].T)), maps, log


def land(count=1500):
    rng = np.random.default_rng(0)
    green = rng.beta(0.5, 0.5, (count, 1))
    return green * GREEN + (1 - green) * SOIL + rng.normal(0, 0.002, (count, len(BANDS)))


@pytest.mark.parametrize("sensor", SENSORS)
def test_green_and_water_are_measured_on_any_sensor(sensor):
    cover, maps, log = covered(CUBE, sensor)
    assert list(cover) == list(COVER_CLASSES) and maps["abundances"].min() >= 0
    np.testing.assert_allclose(maps["abundances"].sum(axis=1), 1, atol=1e-6)
    for name, truth in (("green", FRACTIONS[..., 0]), ("water", FRACTIONS[..., 2])):
        assert np.sqrt(np.mean((cover[name] - truth.ravel()) ** 2)) < 0.5 * truth.std()
    assert cover["snow"].mean() < 0.01
    assert ("dry plants cannot be told" in log) == (sensor == "four bands")
    assert ("field plots" in log) == (sensor != "four bands")  # 56 bands are 37 nm apart.


@pytest.mark.parametrize("sensor", SENSORS)
def test_shadow_is_not_water_and_a_white_roof_is_not_snow(sensor):
    pixels = land()
    pixels[:200] *= 0.08 + 0.2 * (BANDS / 400) ** -4.0
    pixels[200:260] = np.interp(BANDS, [400, 450, 1300, 2500], [0.5, 0.7, 0.62, 0.35])
    cover = covered(pixels, sensor)[0]
    assert cover["water"][:200].mean() < 0.05
    assert cover["built"][200:260].mean() > 0.6 and cover["snow"].max() < 0.01


def test_snow_and_a_small_lake_are_found():
    pixels = land()
    pixels[:150] = SNOW
    pixels[150:165] = WATER
    cover = covered(pixels, "Landsat")[0]
    assert cover["snow"][:150].mean() > 0.9 and cover["water"][150:165].mean() > 0.8
    assert (cover["snow"] + cover["water"])[165:].mean() < 0.03


def test_what_it_does_not_know_is_marked_and_uncertain():
    pixels = land()
    pixels[:20] = 0.3 + 0.25 * np.sin(BANDS / 90)
    maps = covered(pixels)[1]
    assert maps["novelty"][:20].min() > 1 > np.quantile(maps["novelty"][20:], 0.99)
    assert maps["uncertainty"][:20].mean() > 1.5 * maps["uncertainty"][20:].mean()


def test_classes_are_narrowed_and_checked():
    assert list(covered(land(300), classes="Soil; green")[0]) == ["green", "soil"]
    for classes in ("green", "green,tree"):
        with pytest.raises(core.HyperUnmixError, match="CLASSES cannot be"):
            core.Cover(classes)


@pytest.mark.parametrize(
    ("bands", "light", "wavelengths", "message"),
    [
        (np.s_[:], 1, None, "set WAVELENGTHS"),
        (np.s_[2:8:2], 1, WAVELENGTHS[2:8:2], "needs 4 bands"),
        (np.s_[:], np.where(np.abs(SHIFTED - 942) < 13, 0.4, 1), SHIFTED, "radiance"),
    ],
)
def test_an_image_that_it_cannot_map_gets_the_remedy(tmp_path, bands, light, wavelengths, message):
    cube = (land(400) * light).reshape(20, 20, -1)[..., bands]
    path = write_cube(tmp_path / "a.tif", cube, wavelengths=wavelengths)
    with pytest.raises(core.HyperUnmixError, match=message):
        core.run(core.Cover(), path, {"abundances": tmp_path / "b.tif"})


def test_draws_have_the_moments_of_their_mixture():
    factors = np.array([[[1.0, 0.5], [0, 0.2]]] * 2)
    drawn = Gaussians(np.array([1.0, 3]), np.array([[0.0, 0], [4, 0]]), factors).draw(
        100_000, np.random.default_rng(0)
    )
    clipped = np.var(np.random.default_rng(1).normal(size=10**6).clip(-FARTHEST, FARTHEST))
    np.testing.assert_allclose(drawn.mean(axis=0), [3, 0], atol=0.02)
    expected = clipped * factors[0].T @ factors[0] + [[3, 0], [0, 0]]
    np.testing.assert_allclose(np.cov(drawn.T), expected, atol=0.04)


def test_drawn_plots_are_greener_where_their_infrared_rises_more():
    spectra, fractions = built_in().field_plots(2000, np.random.default_rng(0))
    red, near = spectra[:, np.searchsorted(built_in().wavelengths, [660, 830])].T
    assert np.corrcoef((near - red) / (near + red), fractions[:, 0])[0, 1] > 0.75
