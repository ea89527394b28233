"""Naming from a library, and renaming a result."""

import csv

import numpy as np
import pytest
from helpers import MATERIALS, WAVELENGTHS, Log, band_names, read_maps, small_scene, write_cube
from matplotlib.colors import to_rgb

from hyperunmix import core
from hyperunmix.core.methods.library.kinds import guess_kinds
from hyperunmix.core.runs.workbench.inspector import inspect_pixel


def spectra(names, values, **attributes):
    return core.Spectra(
        tuple(names), np.array(values), MATERIALS.wavelengths, attributes=attributes
    )


def names_for(unknown, library):
    log = Log()
    return core.identify(spectra(["material_1"], [unknown]), library, listener=log).values[
        "NAMES"
    ], log


def test_brightness_decides_between_equal_shapes():
    soil = MATERIALS.values[1]
    library = spectra(["pale", "dark"], [1.5 * soil, 0.6 * soil])
    assert [names_for(gain * soil, library)[0] for gain in (0.7, 1.3)] == ["dark", "pale"]


def test_an_absorption_outweighs_a_smaller_angle():
    flat, ramp = (
        np.full(len(MATERIALS.wavelengths), 0.5),
        np.linspace(-1, 1, len(MATERIALS.wavelengths)),
    )
    dip = 1 - 0.4 * np.exp(-(((MATERIALS.wavelengths - 2200) / 25) ** 2))
    library = spectra(["plain", "clay"], [flat, flat * dip * (1 + 0.12 * ramp)])
    cosines = library.values @ dip / np.linalg.norm(library.values, axis=1)
    assert cosines[0] > cosines[1]
    assert names_for(flat * dip, library)[0] == "clay"


def test_a_match_is_named_by_its_class():
    classes = {"class": ("plants", "ground")}
    library = spectra(["oak 17", "loam 3"], MATERIALS.values[:2], **classes)
    assert names_for(0.9 * MATERIALS.values[0], library)[0] == "plants"


@pytest.mark.parametrize(
    ("unknown", "reason"), [(0, "nothing in the library is close"), (3, "looks like water")]
)
def test_a_doubtful_material_stays_unnamed(unknown, reason):
    name, log = names_for(MATERIALS.values[unknown], spectra("ab", MATERIALS.values[1:3]))
    assert name == "material_1"
    assert reason in log.warnings[0]


def test_kinds_need_wavelengths_and_know_snow():
    snow = np.interp(
        MATERIALS.wavelengths, [400, 900, 1400, 1500, 2500], [0.95, 0.85, 0.4, 0.08, 0.05]
    )
    values = np.array([*MATERIALS.values[[0, 1, 3]], snow])
    assert guess_kinds(spectra("abcd", values)) == ("green", "soil", "water", "snow")
    assert guess_kinds(core.Spectra(tuple("abcd"), values)) == ("",) * 4


@pytest.fixture
def solved(tmp_path):
    """A cube with a hole, and the files of its result."""
    cube, _, endmembers = small_scene()
    cube[:3, :5] = np.nan
    files = {"abundances": "f.tif", "colour": "c.tif", "endmembers": "e.csv", "areas": "a.csv"}
    outputs = {name: tmp_path / own for name, own in files.items()}
    path = write_cube(tmp_path / "cube.tif", cube, wavelengths=WAVELENGTHS)
    core.run(core.Abundances(), path, outputs, core.Spectra(tuple("abc"), endmembers, WAVELENGTHS))
    return cube, outputs


def test_the_material_map_and_the_areas_follow_from_the_fractions(solved):
    _, outputs = solved
    fractions, picture = read_maps(outputs["abundances"]), read_maps(outputs["colour"])
    rows = list(csv.DictReader(outputs["areas"].read_text().splitlines()))
    areas = [float(row["area_m2"]) for row in rows]
    np.testing.assert_allclose(areas, 900 * np.nansum(fractions, axis=(0, 1)), rtol=1e-4)
    valid = np.isfinite(fractions[..., 0])
    blended = fractions[valid] @ [to_rgb(row["colour"]) for row in rows]
    np.testing.assert_allclose(picture[valid][:, :3], 255 * blended, atol=1)
    assert np.array_equal(picture[..., 3] == 255, valid)


@pytest.mark.parametrize("given", ["abundances", "colour"])
def test_relabelling_only_renames_and_adds(solved, tmp_path, given):
    _, outputs = solved
    new = {"abundances": tmp_path / "new.tif", "endmembers": tmp_path / "new.csv"}
    core.relabel(outputs[given], new, "land, , land")
    before, after = read_maps(outputs["abundances"]), read_maps(new["abundances"])
    assert band_names(new["abundances"]) == ["land", "b"]
    np.testing.assert_array_equal(after[..., 1], before[..., 1])
    np.testing.assert_allclose(after[..., 0], before[..., 0] + before[..., 2], atol=1e-7)
    assert tuple(core.read_spectra(new["endmembers"]).classes) == ("land", "b", "land")


def test_relabelling_says_how_many_names_it_needs(solved, tmp_path):
    with pytest.raises(core.HyperUnmixError, match=r"needs 3 names.*a, b, c"):
        core.relabel(solved[1]["abundances"], {"abundances": tmp_path / "new.tif"}, "x, y")
    assert not (tmp_path / "new.tif").exists()


def test_a_clicked_pixel_is_shown_beside_its_model(solved):
    outputs = solved[1]
    source = core.Source(str(outputs["abundances"].with_name("cube.tif")))
    found = inspect_pixel(source, str(outputs["colour"]), (400000 + 30 * 7.5, 5800000 - 30 * 20.5))
    materials = core.read_spectra(outputs["endmembers"]).values
    np.testing.assert_array_equal(found.fractions, read_maps(outputs["abundances"])[20, 7])
    np.testing.assert_allclose(
        found.model.spectrum.values[0], found.fractions @ materials, atol=1e-5
    )
    for x in (400010, 0):
        assert inspect_pixel(source, str(outputs["colour"]), (x, 5799990)) is None


def test_our_own_picture_is_refused_as_the_image(solved, tmp_path):
    with pytest.raises(core.HyperUnmixError, match="picture of materials"):
        core.run(core.Unmix(), solved[1]["colour"], {"abundances": tmp_path / "again.tif"})


def test_a_result_given_as_the_image_is_warned_of(solved, tmp_path):
    log = Log()
    outputs = {"labels": tmp_path / "k.tif"}
    core.run(core.KMeans(n_clusters=2), solved[1]["abundances"], outputs, listener=log)
    assert any("INPUT is a result of abundances" in line for line in log.warnings)


def test_water_is_sought_by_whole_words():
    water = MATERIALS.values[3]
    library = spectra(["black slate flakes", "canal"], [np.full(len(water), 0.03), 1.4 * water])
    assert names_for(water, library)[0] == "canal"
    assert names_for(water, library.take([0]))[0] == "material_1"
