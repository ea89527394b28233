"""Spectra are summed only where a class is meant, and named by whatever tells them apart."""

import numpy as np
import pytest
from helpers import Log, write_cube, write_layer
from mixtures import BANDS, CUBE, NAMES, SPECTRA, assert_right, unmixed, write_columns, write_rows

from hyperunmix import core

TWICE = np.repeat(SPECTRA, 2, axis=0) * np.tile([0.99, 1.01], 3)[:, None]
CLASSES = list(np.repeat(NAMES, 2))


@pytest.mark.parametrize("heading", ["Reflectance", "%R", "Messung", "Spectrum 1", "y"])
@pytest.mark.parametrize("place", ["{}.csv", "{}/spectrum.csv", "{}/raw/scan.csv"])
def test_files_with_one_heading_are_named_by_their_place(tmp_path, heading, place):
    for name, values in zip(NAMES, SPECTRA * (100 if "%" in heading else 1)):
        write_columns(tmp_path / "lib" / place.format(name), [["nm", heading]], BANDS, values)
    assert_right(unmixed(tmp_path, tmp_path / "lib")[0])


@pytest.mark.parametrize("place", ["{name}/scan{number}.txt", "site{number}/{name}.txt"])
def test_files_and_folders_are_grouped_as_their_spectra_are_alike(tmp_path, place):
    for row, name in enumerate(CLASSES):
        path = tmp_path / "lib" / place.format(name=name, number=row % 2)
        write_columns(path, [], BANDS, TWICE[row])
    maps, log = unmixed(tmp_path, tmp_path / "lib")
    assert_right(maps)
    assert "same name" in log.warnings[0] and "soil (2), veg (2), water (2)" in log


@pytest.mark.parametrize("headings", [["rep1", "rep2"], ["Reflectance", "Reflectance"]])
def test_repeats_in_a_file_are_its_class(tmp_path, headings):
    for name, pair in zip(NAMES, np.split(TWICE, 3)):
        write_columns(tmp_path / "lib" / f"{name}.csv", [["nm", *headings]], BANDS, *pair)
    assert_right(unmixed(tmp_path, tmp_path / "lib")[0])


def test_files_of_sites_keep_their_columns_as_classes(tmp_path):
    for site in (0, 1):
        write_columns(tmp_path / "lib" / f"{site}.csv", [["nm", *NAMES]], BANDS, *TWICE[site::2])
    assert_right(unmixed(tmp_path, tmp_path / "lib")[0])


def test_unnamed_columns_of_several_files_are_not_summed_by_position(tmp_path):
    for name, values in zip(NAMES, SPECTRA):
        write_columns(tmp_path / "lib" / f"{name}.txt", [], BANDS, values, values / 50)
    maps, log = unmixed(tmp_path, tmp_path / "lib")
    assert {"veg_1", "soil_1", "water_1"} < set(maps) and "deviations" in log.warnings[0]


def test_usgs_spectra_keep_their_own_names(tmp_path):
    write_rows(tmp_path / "Wavelengths.txt", ["s07 Record=1: Wavelengths"], *BANDS[:, None] / 1000)
    for name, values in zip(NAMES, SPECTRA):
        write_rows(tmp_path / "lib" / f"x{name}.txt", [f"s07 Record=2: {name}"], *values[:, None])
    assert_right(unmixed(tmp_path, tmp_path / "lib")[0])


@pytest.mark.parametrize(
    "headings",
    [
        [["class", *CLASSES], ["nm", *"abcdef"]],
        [["Class", "veg", "", "soil", "", "water", ""], ["nm", *"abcdef"]],
        [["A title"], ["", *CLASSES], ["nm", *["rep1", "rep2"] * 3]],
        [["", "veg", "", "soil", "", "water", ""], ["Wavelength", *["Reflectance"] * 6]],
        [["Wavelength", *["Reflectance"] * 6], ["", *CLASSES]],
        [["date", *["May", "June"] * 3], ["nm", *CLASSES]],
    ],
)
def test_classes_in_any_heading_row(tmp_path, headings):
    assert_right(unmixed(tmp_path, write_columns(tmp_path / "a.csv", headings, BANDS, *TWICE))[0])


def test_names_above_each_pair_of_columns(tmp_path):
    headings = [["veg", "", "soil", "", "water", ""], ["Wavelength (nm)", "%R"] * 3]
    columns = [column for values in SPECTRA for column in (BANDS, 100 * values)]
    assert_right(unmixed(tmp_path, write_columns(tmp_path / "a.csv", headings, *columns))[0])


def test_equal_headings_without_names_are_never_summed(tmp_path):
    table = write_columns(tmp_path / "a.csv", [["nm", *["Reflectance"] * 3]], BANDS, *SPECTRA)
    assert_right(unmixed(tmp_path, table)[0], ["spectrum_1", "spectrum_2", "spectrum_3"])
    table = write_columns(tmp_path / "a.csv", [["nm", *["leaf"] * 3]], BANDS, *SPECTRA)
    assert 'one class "leaf"' in unmixed(tmp_path, table)[1].warnings[0]


def table_with(path, classes):
    rows = [[f"s{row}", label, *TWICE[row]] for row, label in enumerate(classes)]
    return write_rows(path, ["name", "class", *BANDS], *rows)


def test_classes_that_differ_in_case_or_spacing_are_one(tmp_path):
    classes = ["veg", "VEG", "bare soil", "Bare_Soil", "open water", "OpenWater"]
    maps, log = unmixed(tmp_path, table_with(tmp_path / "a.csv", classes))
    assert_right(maps, classes[::2])
    assert "veg = VEG" in log.warnings[0]
    maps, _ = unmixed(tmp_path, table_with(tmp_path / "a.csv", ["1 2", "12"] * 3))
    assert list(maps) == ["1 2", "12"]


def test_so_are_those_of_a_layer(tmp_path):
    image = write_cube(tmp_path / "cube.tif", CUBE, wavelengths=BANDS)
    places = [(1, 1), (2, 2), (9, 9)]
    layer = write_layer(tmp_path / "a.gpkg", places, cover=["dry grass", "Dry  grass", "soil"])
    log = Log()
    found = core.collect_endmembers(image, layer, {}, class_field="cover", listener=log)
    assert found.endmembers.names == ("dry grass", "soil") and "dry grass (2), soil (1)" in log


def test_empty_classes_are_counted(tmp_path):
    table = table_with(tmp_path / "a.csv", ["veg", "", "soil", "", "water", ""])
    assert "3 spectra have no class" in unmixed(tmp_path, table)[1].warnings[0]
    with pytest.raises(core.HyperUnmixError, match='"class" is empty'):
        unmixed(tmp_path, table_with(tmp_path / "a.csv", [""] * 6), class_field="class")


@pytest.mark.parametrize(
    ("old", "new", "warning"),
    [
        ("spectra names = {veg", "spectra names = {veg, green", "4 names for 3 spectra"),
        ("wavelength = {", "wavelength = {1, ", '57 values of "wavelength" for 56'),
        ("lines = 3", "lines = 2", "describes only"),
    ],
)
def test_an_envi_library_whose_counts_disagree(tmp_path, old, new, warning):
    core.import_library(
        core.Spectra(tuple(NAMES), SPECTRA, BANDS), {"endmembers": tmp_path / "a.sli"}
    )
    header = tmp_path / "a.sli.hdr"
    header.write_text(header.read_text().replace(old, new))
    maps, log = unmixed(tmp_path, tmp_path / "a.sli")
    assert warning in log.warnings[0] and "green" not in maps
