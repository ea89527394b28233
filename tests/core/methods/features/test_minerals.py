"""Minerals that are made of textbook bands, and not of the built-in figures."""

import numpy as np
import pytest
from helpers import MATERIALS, Log, read_maps, write_cube
from hypothesis import given, settings
from hypothesis import strategies as st
from osgeo import gdal
from scipy.spatial import ConvexHull

from hyperunmix import core
from hyperunmix.core.methods.features.continuum import continuum_removed
from hyperunmix.core.methods.features.groups import COLOURS

BANDS = np.arange(1900.0, 2500, 9)
LABELS = np.array(["none", *COLOURS])
GREEN = np.interp(BANDS, MATERIALS.wavelengths, MATERIALS.values[0])


def mineral(*dips):
    bands = [depth * np.exp(-0.5 * ((BANDS - at) / width) ** 2) for at, width, depth in dips]
    return 0.6 * np.exp(-np.sum(bands, axis=0))


KAOLINITE = mineral((2206, 11, 0.35), (2165, 15, 0.25), (2190, 50, 0.1))
CALCITE = mineral((2340, 17, 0.3), (2302, 26, 0.15))


def scene(rows_of_kaolinite=2):
    """Kaolinite at the top, one row of calcite at the bottom, and plants on all."""
    rng = np.random.default_rng(0)
    cube = np.ones((20, 12, 1)) * np.linspace(0.33, 0.3, len(BANDS))
    cube[:rows_of_kaolinite] = (cube[0] + KAOLINITE) / 2
    cube[-1] = (cube[-1] + CALCITE) / 2
    green = rng.uniform(0, 0.3, (20, 12, 1))
    return (1 - green) * cube + green * GREEN + rng.normal(0, 0.002, cube.shape)


@pytest.mark.parametrize("rows", [1, 19])
@pytest.mark.parametrize("order", [1, -1])
def test_a_mineral_is_found_where_it_is_rare_and_where_it_is_everywhere(rows, order):
    cube = scene(rows)[..., ::order]
    maps = core.run_on_array(core.Minerals(), cube, wavelengths=BANDS[::order])
    expected = ["kaolin"] * rows + ["none"] * (19 - rows) + ["carbonate"]
    assert (expected == LABELS[maps["labels"].astype(int) - 1].T).all()
    np.testing.assert_allclose(maps["wavelength"][[0, -1]].T, [[2203, 2335]] * 12, atol=6)
    assert 0.15 < maps["depth"][0].mean() < 0.3


@pytest.mark.parametrize("step", [1, 2])
def test_noise_is_no_mineral_however_few_the_bands(step):
    pixels = np.random.default_rng(0).normal(0.3, 0.01, (4000, len(BANDS[::step])))
    labels = core.run_on_array(core.Minerals(), pixels, wavelengths=BANDS[::step])["labels"]
    assert np.mean(labels > 1) < 0.005


def test_own_classes_are_mapped_named_and_reported(tmp_path):
    path = write_cube(tmp_path / "a.tif", scene(), wavelengths=BANDS)
    spectra = np.array([KAOLINITE, 0.5 * KAOLINITE, CALCITE, np.full(len(BANDS), 0.4)])
    library = core.Spectra(("clay", "clay", "lime", "sand"), spectra, BANDS)
    outputs = {"labels": tmp_path / "b.tif", "report": tmp_path / "b.html"}
    log = Log()
    result = core.run(core.Minerals(), path, outputs, library, listener=log)
    dataset = gdal.Open(str(outputs["labels"]))
    dataset.GetGeoTransform()
    assert dataset.GetRasterBand(1).GetCategoryNames()[1:] == ["none", "clay", "lime", "sand"]
    assert read_maps(outputs["labels"])[[0, 5, -1], 0, 0].tolist() == [2, 1, 3]
    assert result.values["MINERAL_SHARE"] == pytest.approx(0.15)
    assert "use detect for them: sand" in log and "very poorly" not in log
    assert "<h2>Absorptions</h2>" in outputs["report"].read_text()


@pytest.mark.parametrize("bands", [None, BANDS[::4], BANDS[BANDS < 2300], BANDS - 1000])
def test_bands_that_show_no_minerals_get_one_sentence(bands):
    pixels = np.ones((9, len(BANDS if bands is None else bands)))
    with pytest.raises(core.HyperUnmixError, match=r"narrow bands|set WAVELENGTHS"):
        core.run_on_array(core.Minerals(), pixels, wavelengths=bands)


@settings(max_examples=25)
@given(st.integers(0, 10**6), st.integers(3, 40))
def test_the_continuum_is_scipys_convex_hull(seed, count):
    rng = np.random.default_rng(seed)
    wavelengths = np.cumsum(rng.uniform(1, 20, count))
    values = rng.uniform(0.05, 1, count)
    floor = [[wavelengths[0], 0], [wavelengths[-1], 0]]
    corners = ConvexHull(np.vstack([np.column_stack([wavelengths, values]), floor])).vertices
    corners = np.sort(corners[corners < count])
    hull = np.interp(wavelengths, wavelengths[corners], values[corners])
    np.testing.assert_allclose(continuum_removed(values[None], wavelengths)[0], values / hull)


def names_of(spectra, library, **options):
    unknown = core.Spectra(tuple(f"m{n}" for n in range(len(spectra))), np.array(spectra), BANDS)
    return core.identify(unknown, library, **options).endmembers.names


def test_identify_gives_the_species_or_the_group_or_nothing(tmp_path):
    dickite = mineral((2206, 11, 0.35), (2178, 12, 0.28), (2190, 50, 0.1))
    names = "Kaolinite A", "Kaolinite B", "Dickite C", "Calcite D"
    library = core.Spectra(names, np.array([KAOLINITE, KAOLINITE**1.2, dickite, CALCITE]), BANDS)
    between = KAOLINITE**0.6 * dickite**0.4 * mineral((2400, 12, 0.04), (2000, 15, 0.04))
    unknown = [0.5 * CALCITE**0.7, between, mineral((2100, 20, 0.1))]
    outputs = {"table": tmp_path / "a.csv", "report": tmp_path / "a.html"}
    assert names_of(unknown, library, outputs=outputs) == ("Calcite D", "m1 (kaolin?)", "m2")
    assert "carbonate,Kaolinite" in outputs["table"].read_text().replace("Dickite", "Kaolinite")
    assert names_of(unknown, library, matching="shape")[1].split()[0] in ("Kaolinite", "Dickite")


def test_a_lone_mineral_does_not_name_everything():
    library = core.Spectra(("Calcite",), CALCITE[None], BANDS)
    assert names_of([KAOLINITE, CALCITE], library) == ("m0", "Calcite")
