"""Spectra meet a multispectral image: which band is which, and on what scale."""

import numpy as np
import pytest
from helpers import MATERIALS, Log, read_maps, rmse, small_scene, write_cube

from hyperunmix import core
from hyperunmix.core.values.sensors import OLI, SENTINEL_2

S2 = ["B2", "B3", "B4", "B5", "B6", "B7", "B8", "B8A", "B11", "B12"]
LANDSAT = ["B2", "B3", "B4", "B5", "B6", "B7"]
COLOURS = ["blue", "green", "red", "nir", "swir1", "swir2"]
LIBRARY = MATERIALS.take([0, 2, 3])  # With water.
TRUTH = small_scene()[1]


def seen_by(sensor, labels):
    """Endmembers as plain means over each band, and a noisy cube of them."""
    fine = np.arange(400, 2500, 0.1)
    values = np.array([np.interp(fine, LIBRARY.wavelengths, own) for own in LIBRARY.values])
    bands = [np.abs(fine - centre) <= width / 2 for centre, width in sensor.at(labels).T]
    members = np.array([values[:, band].mean(axis=1) for band in bands]).T
    noise = np.random.default_rng(0).normal(0, 0.001, (*TRUTH.shape[:2], len(labels)))
    return members, (TRUTH @ members + noise).astype("f4")


@pytest.fixture
def unmixed(tmp_path):
    def unmixed(cube, spectra, **described):
        log, path = Log(), write_cube(tmp_path / "c.tif", cube, **described)
        if isinstance(spectra, list):
            (tmp_path / "e.csv").write_text("\n".join(",".join(map(str, row)) for row in spectra))
            spectra = tmp_path / "e.csv"
        core.run(core.Abundances(), path, {"abundances": tmp_path / "a.tif"}, spectra, listener=log)
        return rmse(read_maps(tmp_path / "a.tif"), TRUTH), log

    return unmixed


def rows(headings, members):
    return [["name", *headings], *([name, *own] for name, own in zip("abc", members))]


def test_a_library_is_averaged_over_the_true_widths(tmp_path):
    members, cube = seen_by(SENTINEL_2, S2)
    for described in ({"names": S2}, {"wavelengths": SENTINEL_2.at(S2)[0].round()}):
        path = write_cube(tmp_path / "c.tif", cube, **described)
        found = core.import_library(LIBRARY, {}, path).endmembers.values
        np.testing.assert_allclose(found, members, atol=0.003)


@pytest.mark.parametrize("turned", [False, True])
@pytest.mark.parametrize(
    ("headings", "described"),
    [
        (COLOURS, {"names": COLOURS}),
        (COLOURS, {"names": [f"SR_{label}" for label in LANDSAT]}),
        (COLOURS, {"wavelengths": OLI.at(LANDSAT)[0]}),
        (LANDSAT, {"names": [f"B0{label[1]}" for label in LANDSAT]}),
        (LANDSAT, {"wavelengths": OLI.at(LANDSAT)[0]}),
        ([490, 560, 665, 842, 1610, 2190], {"names": COLOURS}),
        ([490, 560, 665, 865, 1610, 2190], {"wavelengths": OLI.at(LANDSAT)[0]}),
    ],
)
def test_bands_are_matched_in_any_order(unmixed, headings, described, turned):
    members, cube = seen_by(OLI, LANDSAT)
    order, other = [2, 1, 0, 5, 3, 4], [1, 0, 2, 3, 5, 4]
    table = rows(np.array(headings)[order], members[:, order])
    table[0][0] = ("band" if isinstance(headings[0], str) else "nm") if turned else "name"
    described = {key: [own[index] for index in other] for key, own in described.items()}
    error, log = unmixed(cube[..., other], list(zip(*table)) if turned else table, **described)
    assert error < 0.01 and log.warnings == []


@pytest.mark.parametrize("word", ["b", "SAMPLE_", "band_"])
def test_positions_are_not_taken_for_a_sensors_labels(unmixed, word):
    members, cube = seen_by(OLI, LANDSAT)
    assert (
        unmixed(cube, rows([f"{word}{n}" for n in range(1, 7)], members), names=LANDSAT)[0] < 0.01
    )
    assert unmixed(cube, rows(LANDSAT, members), names=[f"Band {n}" for n in range(1, 7)])[0] < 0.01


def test_another_sensors_extra_bands_are_left_out(unmixed):
    members, cube = seen_by(SENTINEL_2, S2)
    table = rows(OLI.at(LANDSAT)[0], members[:, [0, 1, 2, 7, 8, 9]])
    error, log = unmixed(cube, table, names=S2)
    assert error < 0.01 and "the spectra lack: 4-7" in log


def test_a_doubtful_order_is_warned_of(unmixed):
    members, cube = seen_by(OLI, LANDSAT[:3])
    log = unmixed(cube[..., ::-1], rows([482, 562, 655], members), names=["B4", "B3", "B2"])[1]
    assert "not in the order of their wavelengths" in log.warnings[0]


def test_the_message_says_which_side_lacks_wavelengths(unmixed):
    cube = seen_by(OLI, LANDSAT)[1]
    with pytest.raises(core.HyperUnmixError, match="no wavelengths in the image"):
        unmixed(cube, LIBRARY)
    with pytest.raises(core.HyperUnmixError, match="spectra have no wavelengths"):
        unmixed(cube, core.Spectra(LIBRARY.names, LIBRARY.values), wavelengths=OLI.at(LANDSAT)[0])


@pytest.mark.parametrize(("span", "zero"), [(10000, 1000), (1 / 2.75e-5, 0.2 / 2.75e-5)])
def test_a_products_offset_is_applied_where_the_fit_shows_it(unmixed, tmp_path, span, zero):
    members, cube = seen_by(OLI, LANDSAT)
    error, log = unmixed((cube * span + zero).astype("u2"), core.Spectra(tuple("abc"), members))
    assert error < 0.01 and "was applied" in log.warnings[0] and len(log.warnings) == 1
    core.run(core.Vca(3), tmp_path / "c.tif", {}, listener=(log := Log()))
    assert f"OFFSET={zero:.5g}" in log.warnings[0]


@pytest.mark.parametrize(
    ("span", "zero", "advice"),
    [(4095, 0, "=4095,"), (20000, 0, "=20000,"), (255, 0, "=255,"), (10000, 500, "=10000 OFFSET=")],
)
def test_another_gain_or_offset_is_named(unmixed, span, zero, advice):
    members, cube = seen_by(SENTINEL_2, S2)
    log = unmixed(cube * span + zero, core.Spectra(tuple("abc"), members))[1]
    assert f"SCALE{advice}" in log.warnings[0] and "multiplied" not in log


def test_bright_ground_keeps_its_values(unmixed):
    members, cube = seen_by(OLI, LANDSAT)
    error, log = unmixed((cube + 0.1) * 10000, core.Spectra(tuple("abc"), members + 0.1))
    assert error < 0.01 and log.warnings == []


def test_labels_of_another_sensor_are_warned_of(unmixed):
    members, cube = seen_by(OLI, LANDSAT)
    table = rows(["B1", "B2", "B3", "B4", "B5", "B7"], members)
    error, log = unmixed(cube, table, names=[f"SR_{label}" for label in LANDSAT])
    assert error < 0.01 and "name their bands differently" in log.warnings[0]
    log = unmixed(seen_by(SENTINEL_2, S2)[1], rows(LANDSAT, members), names=S2)[1]
    assert "same sensor" in log.warnings[0]


def test_colours_at_the_end_of_names_and_a_falling_table(unmixed):
    members, cube = seen_by(OLI, LANDSAT)
    table = rows(OLI.at(LANDSAT)[0][::-1], members[:, ::-1])
    assert unmixed(cube, table, names=[f"field_reflectance_{own}" for own in COLOURS])[0] < 0.01
    assert "not in the order" in unmixed(cube, table)[1].warnings[0]
