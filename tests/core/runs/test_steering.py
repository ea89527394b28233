"""What a user gives to steer a run: fixed spectra, edited points, colours and answers."""

import shutil
from dataclasses import replace

import numpy as np
import pytest
from helpers import (
    MATERIALS,
    WAVELENGTHS,
    Log,
    band_names,
    read_maps,
    rmse,
    small_scene,
    write_cube,
    write_layer,
)
from osgeo import gdal, ogr
from scipy.spatial.distance import cdist

from hyperunmix import core
from hyperunmix.core.io.layers.features import Features
from hyperunmix.core.methods.numerics.linalg import angles
from hyperunmix.core.runs.workbench.results import describe_result
from hyperunmix.core.runs.workbench.solving import solved_picture

CUBE, FRACTIONS, SPECTRA = small_scene(4, block_size=12, filter_size=3)


@pytest.fixture
def image(tmp_path):
    return write_cube(tmp_path / "cube.tif", CUBE.astype("f4"), wavelengths=WAVELENGTHS)


@pytest.fixture
def unmixed(image, tmp_path):
    outputs = {"abundances": tmp_path / "a.tif", "endmembers": tmp_path / "points.gpkg"}
    core.run(core.Unmix(), image, outputs)
    return outputs


def given(names, values, **attributes):
    return core.Spectra(tuple(names), np.array(values), WAVELENGTHS, attributes=attributes)


@pytest.mark.parametrize("count", [0, 4])
def test_unmix_keeps_given_spectra_and_finds_the_rest(image, tmp_path, count):
    outputs = {"abundances": tmp_path / "a.tif"}
    fixed = given(["mine", "material_1"], SPECTRA[[2, 0]])
    found = core.run(core.Unmix(count), image, outputs, fixed).endmembers
    assert found.names == ("mine", "material_1", "material_2", "material_3")
    np.testing.assert_allclose(found.values[:2], fixed.values, rtol=1e-6)
    assert angles(SPECTRA[[1, 3]], found.values[2:]).min(axis=1).max() < 1
    assert rmse(read_maps(outputs["abundances"])[..., :2], FRACTIONS[..., [2, 0]]) < 0.02


def test_a_given_spectrum_that_the_image_lacks_displaces_no_material(image):
    found = core.fit(core.Unmix(), image, given(["absent"], MATERIALS.values[[9], ::4])).endmembers
    assert len(found) == 5
    assert angles(SPECTRA, found.values[1:]).min(axis=1).max() < 1


def test_the_count_includes_the_given_spectra(image):
    with pytest.raises(core.HyperUnmixError, match="includes the 3 spectra"):
        core.fit(core.Unmix(2), image, given("abc", SPECTRA[:3]))


def edit_points(path, moved_to, added_at):
    dataset = ogr.Open(str(path), 1)
    layer = dataset.GetLayer("spectra")
    moved, added = layer.GetFeature(2), ogr.Feature(layer.GetLayerDefn())
    added["name"] = "mine"
    for feature, (row, column) in (moved, moved_to), (added, added_at):
        x, y = 400015 + 30 * column, 5799985 - 30 * row
        feature.SetGeometry(ogr.CreateGeometryFromWkt(f"POINT ({x} {y})"))
    layer.SetFeature(moved)
    layer.CreateFeature(added)


def test_moved_and_added_points_take_the_spectra_under_them(image, unmixed, tmp_path):
    before = core.read_spectra(unmixed["endmembers"])
    edit_points(unmixed["endmembers"], (3, 4), (30, 17))
    log = Log()
    after = core.fit(core.Abundances(), image, unmixed["endmembers"], listener=log).endmembers
    assert after.names == (*before.names, "mine")
    expected = np.vstack([before.values, CUBE[30, 17]])
    expected[1] = CUBE[3, 4]
    np.testing.assert_allclose(after.values, expected, atol=1e-6)
    assert "material_2, mine were moved or added, so each takes" in log

    core.import_library(unmixed["endmembers"], {"endmembers": tmp_path / "e.csv"}, listener=log)
    assert "material_2, mine were moved or added, which this algorithm ignores" in log


def test_a_point_moved_off_the_image_is_refused(image, unmixed):
    edit_points(unmixed["endmembers"], (-9, 4), (30, 17))
    with pytest.raises(core.HyperUnmixError, match=r"material_2.* lies on no valid pixel"):
        core.fit(core.Abundances(), image, unmixed["endmembers"])


def test_reprojecting_the_points_is_no_edit(unmixed, tmp_path):
    options = {"dstSRS": "EPSG:3857", "layers": ["spectra"]}
    gdal.VectorTranslate(str(tmp_path / "web.gpkg"), str(unmixed["endmembers"]), **options)
    assert core.read_spectra(tmp_path / "web.gpkg").edited == ()


def test_abundances_says_which_settings_reproduce_unmix(image, unmixed, tmp_path):
    log, outputs = Log(), {"abundances": tmp_path / "b.tif"}
    core.run(core.Abundances(), image, outputs, unmixed["endmembers"], listener=log)
    assert "set BRIGHTNESS=area SCREEN=true" in " ".join(log.warnings)
    log = Log()
    method = core.Abundances(brightness="area", screen=True)
    core.run(method, image, outputs, unmixed["endmembers"], listener=log)
    assert "reproduce" not in log
    assert rmse(read_maps(outputs["abundances"]), read_maps(unmixed["abundances"])) < 1e-3


def test_chosen_colours_outlast_saving_and_renaming(image, tmp_path):
    outputs = {"abundances": tmp_path / "a.tif", "model": tmp_path / "m.json"}
    spectra = given("abcd", SPECTRA, colour=("#112233", "", "red", "#AABBCC"))
    colours = core.run(core.Abundances(), image, outputs, spectra).legend.colours
    assert (colours[0], colours[3], len(set(colours))) == ("#112233", "#aabbcc", 4)
    again = {"abundances": tmp_path / "b.tif"}
    assert core.apply(outputs["model"], image, again).legend.colours == colours
    renamed = core.relabel(outputs["abundances"], again, "water,x,x,y", colours=",,#000000,")
    assert renamed.legend.colours == ["#112233", "#000000", "#aabbcc"]
    with pytest.raises(core.HyperUnmixError, match="COLOURS needs 4"):
        core.relabel(outputs["abundances"], again, colours="red,green,blue,grey")


def test_doubtful_training_points_come_as_a_layer(image, tmp_path):
    cells = [np.argwhere(FRACTIONS[..., own] > 0.99)[::9][:10] for own in range(4)]
    labels = [name for name, own in zip("abcd", cells) for _ in own]
    labels[2] = "d"
    layer = write_layer(tmp_path / "l.gpkg", np.vstack(cells).tolist(), **{"class": labels})
    outputs = {"suspects": tmp_path / "s.gpkg"}
    assert core.regress(image, core.Training(layer=layer), outputs).values["N_SUSPECTS"] == 1
    found = Features.read(str(outputs["suspects"]), "problem")
    assert (found.values, found.columns["looks_like"]) == (("mislabelled",), ("a",))
    np.testing.assert_allclose(found.centres[0], Features.read(layer).centres[2])


def suggested_cells(path):
    x, y = Features.read(str(path)).centres.T
    return ((5800000 - y) // 30).astype(int), ((x - 400000) // 30).astype(int)


def test_suggestions_are_pure_varied_and_new(image, tmp_path):
    first, second = ({"places": tmp_path / f"{name}.gpkg"} for name in "ab")
    assert core.suggest(image, first, 8).values["COUNT"] == 8
    asked = Features.read(str(first["places"]), "class")
    shown = FRACTIONS[suggested_cells(first["places"])]
    assert asked.values == (None,) * 8
    assert shown.max(axis=0).min() > 0.95
    core.suggest(image, second, 5, first["places"])
    assert cdist(Features.read(str(second["places"])).centres, asked.centres).min() > 0

    def purity(layer):
        core.suggest(image, second, 10, layer)
        return FRACTIONS[suggested_cells(second["places"])].max(axis=1).mean()

    assert purity(replace(asked, values=tuple(shown.argmax(axis=1)))) < purity(asked)


def test_a_small_image_gives_as_many_suggestions_as_it_can(tmp_path):
    log = Log()
    image = write_cube(tmp_path / "small.tif", CUBE[:3, :4])
    assert core.suggest(image, {}, 40, listener=log).values["COUNT"] == 12
    assert "only 12 different pixels" in log


def test_a_result_finds_its_image_after_both_have_moved(image, tmp_path):
    (tmp_path / "old" / "maps").mkdir(parents=True)
    image = shutil.copy(image, tmp_path / "old")
    core.run(
        core.Abundances(),
        image,
        {"abundances": tmp_path / "old/maps/a.tif"},
        given("abcd", SPECTRA),
    )
    (tmp_path / "old").rename(tmp_path / "new")
    facts = describe_result(str(tmp_path / "new/maps/a.tif"), Log())
    assert facts.source["path"] == str(tmp_path / "new" / "cube.tif")
    np.testing.assert_allclose(facts.shares, FRACTIONS.mean(axis=(0, 1)), atol=0.01)


@pytest.mark.parametrize("step", [1, 2])
def test_the_preview_is_the_map_that_unmix_writes(tmp_path, step):
    cube = np.tile(CUBE[..., ::5], (15, 12, 1)).astype("f4")
    cube[200:230, 100:300] = np.nan
    image = write_cube(tmp_path / "wide.tif", cube, options=["TILED=YES"])
    spectra = core.Spectra(tuple("abca"), SPECTRA[:, ::5])
    outputs = {"colour": tmp_path / "c.tif", "abundances": tmp_path / "a.tif"}
    core.run(core.Unmix(4), image, outputs, spectra)
    assert band_names(outputs["abundances"]) == ["a", "b", "c"]
    bottom = 300 * step - 1
    view = 400000 + 30 * 7.5, 5800000 - 30 * (bottom + 0.5), 500000, 5800000 - 30 * 3.5
    picture = solved_picture(core.Source(image), core.Unmix(4), [spectra], view, Log())
    np.testing.assert_array_equal(
        picture.rgba, read_maps(outputs["colour"])[3 : bottom + 1 : step, 7::step]
    )
    assert picture.corners[0].tolist() == [400000 + 30 * 7, 5800000 - 30 * 3]
