"""Tables as instruments and tools write them give the right fractions."""

import shutil
from pathlib import Path

import numpy as np
import pytest
from helpers import write_cube
from mixtures import (
    BANDS,
    CUBE,
    FRACTIONS,
    NAMES,
    SPECTRA,
    assert_right,
    unmixed,
    write_columns,
    write_rows,
)

from hyperunmix import core
from hyperunmix.core import limits
from hyperunmix.core.io.cubes.raster import Raster

NUMBERED = ["spectrum_1", "spectrum_2", "spectrum_3"]
WHITE = 20000 + 10 * BANDS
DARK = np.full(len(BANDS), 900.0)


def counts(values):
    return DARK + values * (WHITE - DARK)


@pytest.mark.parametrize(
    ("headings", "columns"),
    [
        (
            [
                ["Wave", "Sample", "Dark", "Reference", "Reflectance"],
                ["[nm]", *["[counts]"] * 3, "[%]"],
            ],
            lambda x: [counts(x), DARK, WHITE, 100 * x],
        ),
        ([["W", "D", "R", "S", "P"]], lambda x: [DARK, WHITE, counts(x), 100 * x]),
        ([], lambda x: [WHITE, x * WHITE, x]),
        ([["nm", "Raw DN", "Reflectance"]], lambda x: [counts(x), x]),
        ([["nm", "Reflectance", "White reference"]], lambda x: [x, np.ones(len(x))]),
        ([["nm", "Reflectance", "Std. dev."]], lambda x: [x, x / 20]),
        ([["nm", "Min", "Mean", "Mean+StdDev", "Max"]], lambda x: [0.8 * x, x, 1.1 * x, 1.2 * x]),
    ],
)
def test_only_the_reflectance_of_each_file_is_a_material(tmp_path, headings, columns):
    for name, values in zip(NAMES, SPECTRA):
        path = tmp_path / "lib" / f"{name}.txt"
        write_columns(path, headings, BANDS, *columns(values), separator=";")
    maps, log = unmixed(tmp_path, tmp_path / "lib")
    assert_right(maps)
    assert "no materials" in log.warnings[0]


def test_deviations_beside_named_spectra(tmp_path):
    names = [f"{name}{end}" for name in NAMES for end in ("", "_sd")]
    values = [own for spectrum in SPECTRA for own in (spectrum, spectrum / 10)]
    in_columns = write_columns(tmp_path / "a.csv", [["nm", *names]], BANDS, *values)
    rows = [[NAMES[n // 2], ["mean", "sd"][n % 2], *own] for n, own in enumerate(values)]
    in_rows = write_rows(tmp_path / "b.csv", ["name", "statistic", *BANDS], *rows)
    for path in (in_columns, in_rows):
        assert_right(unmixed(tmp_path, path)[0])


@pytest.mark.parametrize("name", ["dark", "white", "raw umber", "SD bay", "reference", "max", "N"])
def test_a_material_may_have_such_a_name(tmp_path, name):
    names = [*NAMES[:2], name]
    path = write_columns(tmp_path / "a.csv", [["nm", *names]], BANDS, *SPECTRA)
    assert_right(unmixed(tmp_path, path)[0], names)


def test_counts_alone_are_refused(tmp_path):
    headings = [["nm", "Sample", "Dark"], ["unit", "counts", "counts"]]
    with pytest.raises(core.HyperUnmixError, match="raw counts"):
        core.read_spectra(write_columns(tmp_path / "a.csv", headings, BANDS, WHITE, DARK))


def test_zeros_are_a_gap_only_where_a_spectrum_leaps_to_them(tmp_path):
    values = SPECTRA.copy()
    values[1, 24:28] = values[0, -3:] = 0
    values[2, values[2] < 0.005] = 0
    maps, log = unmixed(tmp_path, core.Spectra(tuple(NAMES), values, BANDS))
    assert_right(maps)
    assert log.warnings[0].endswith("in: veg, soil.")


@pytest.mark.parametrize("separator", ["\t", ";", "|", ","])
def test_spaces_in_names_do_not_split_them(tmp_path, separator):
    rows = [
        [f"{name} site 1", name, "2023-06-10", *own[::9].round(3)]
        for name, own in zip(NAMES, SPECTRA)
    ]
    header = ["name", "class", "date", *(f"{band}nm" for band in BANDS[::9])]
    path = write_rows(tmp_path / "a.txt", header, *rows, separator=separator)
    image = write_cube(tmp_path / "cube.tif", CUBE[..., ::9], wavelengths=BANDS[::9])
    assert_right(unmixed(tmp_path, path, image)[0])


@pytest.mark.parametrize("x", [[500015, 500045, 500075], [13.1, 13.2, 13.4]])
@pytest.mark.parametrize("bands", [BANDS, [f"SAMPLE_{n + 1}" for n in range(len(BANDS))]])
def test_coordinates_are_no_wavelengths(tmp_path, x, bands):
    rows = [[east, 52, name, *own] for east, name, own in zip(x, NAMES, SPECTRA)]
    path = write_rows(tmp_path / "a.csv", ["X", "Y", "class", *bands], *rows)
    assert_right(unmixed(tmp_path, path)[0])


@pytest.mark.parametrize("rows", [SPECTRA, SPECTRA.T, SPECTRA.T * 100])
@pytest.mark.parametrize("separator", [" ", ","])
def test_a_bare_matrix(tmp_path, rows, separator):
    path = write_rows(tmp_path / "a.txt", *rows, separator=separator)
    assert_right(unmixed(tmp_path, path)[0], NUMBERED)


def test_a_bare_matrix_is_turned_to_the_images_bands(tmp_path):
    image = write_cube(tmp_path / "cube.tif", CUBE[..., ::14])
    path = write_rows(tmp_path / "a.txt", *np.tile(SPECTRA[:, ::14], (2, 1)))
    spectra = core.import_library(path, {}, image).endmembers
    np.testing.assert_allclose(spectra.values[:3], SPECTRA[:, ::14])


@pytest.mark.parametrize("separator", ["  ", ", "])
def test_envis_regions_are_classes(tmp_path, separator):
    comments = [["; ENVI Output of ROIs (5.6)"], ["; Number of ROIs: 3"]]
    comments += [[line] for name in NAMES for line in (f"; ROI name: {name}", "; ROI npts: 2")]
    comments += [["; File X", "File Y", "Map X", *(f"B{n + 1}" for n in range(len(BANDS)))]]
    pixels = [[n, 4, 5e5, *own] for n, own in enumerate(np.repeat(SPECTRA, 2, axis=0))]
    path = write_rows(tmp_path / "a.txt", *comments, *pixels, separator=separator)
    assert_right(unmixed(tmp_path, path)[0])
    with pytest.raises(core.HyperUnmixError, match="ROIs"):
        core.read_spectra(write_rows(path, *comments, *pixels[1:], separator=separator))


@pytest.mark.parametrize("sign", ["#", ";", "%", "//"])
def test_a_heading_behind_a_comment_sign_and_a_padded_title(tmp_path, sign):
    headings = [["Spectrometer: A1" + "\0" * 200], [sign, "nm", *NAMES]]
    path = write_columns(tmp_path / "a.ttt", headings, BANDS, *SPECTRA, separator=" ")
    assert_right(unmixed(tmp_path, path)[0])


@pytest.mark.parametrize(
    ("headings", "positions"),
    [
        ([["Wavenumber (cm-1)", *NAMES]], 1e7 / BANDS),
        ([["cm^-1", *NAMES]], 1e7 / BANDS),
        ([["x", *NAMES], ["1/cm", "-", "-", "-"]], 1e7 / BANDS),
        ([["Wavelength (Å)", *NAMES]], 10 * BANDS),
    ],
)
def test_other_units_of_position(tmp_path, headings, positions):
    path = write_columns(tmp_path / "a.csv", headings, positions, *SPECTRA)
    assert_right(unmixed(tmp_path, path)[0])


def test_wavenumbers_without_a_unit_are_named_as_a_cause(tmp_path):
    with pytest.raises(core.HyperUnmixError, match="wavenumbers"):
        unmixed(tmp_path, write_columns(tmp_path / "a.csv", [], 1e7 / BANDS, *SPECTRA))


STYLES = ["Band_{}", "rhos_{}", "X{}", "x{}", "{}_nm", "surface_reflectance_{}", "L8_Rrs_{}"]


@pytest.mark.parametrize("point", [".", "_", "p"])
@pytest.mark.parametrize("style", STYLES)
def test_one_parser_reads_band_names_and_headings(tmp_path, style, point):
    names = [style.format(f"{band:.2f}".replace(".", point)) for band in BANDS]
    image = write_cube(tmp_path / "cube.tif", CUBE, names=names)
    path = write_rows(tmp_path / "a.csv", ["name", *names], *zip(NAMES, *SPECTRA.T))
    np.testing.assert_allclose(core.read_spectra(path).wavelengths, BANDS)
    np.testing.assert_allclose(core.import_library(path, {}, image).endmembers.wavelengths, BANDS)
    np.testing.assert_allclose(Raster(image).bands.wavelengths, BANDS)


@pytest.mark.parametrize(
    ("names", "wavelengths"),
    [
        (["B1_450", "B2_550", "B3_650"], [450, 550, 650]),
        (["450_520_nm", "520_600_nm", "630_690_nm"], [485, 560, 660]),
        (["0_45_um", "0_55_um", "1_65_um"], [450, 550, 1650]),
        (["Band 301", "Band 302", "Band 303"], None),
        (["IMG_0412", "IMG_0413", "IMG_0414"], None),
        (["scene_2015", "scene_2018", "scene_2021"], None),
        (["img_0_1", "img_0_2", "img_0_3"], None),
    ],
)
def test_which_numbers_in_names_are_wavelengths(tmp_path, names, wavelengths):
    found = Raster(write_cube(tmp_path / "cube.tif", FRACTIONS, names=names)).bands.wavelengths
    assert (found if found is None else list(found)) == wavelengths


def test_percent_far_above_100(tmp_path):
    path = write_columns(tmp_path / "a.txt", [], BANDS, SPECTRA[0] * 500)
    np.testing.assert_allclose(core.read_spectra(path).values[0], SPECTRA[0] * 5)
    path = write_columns(tmp_path / "a.txt", [], BANDS, np.round(SPECTRA[0] * 500))
    assert core.read_spectra(path).values.max() < 0.05


def test_a_limit_is_checked_before_any_cell_is_read(tmp_path):
    path = tmp_path / "a.csv"
    path.write_text("name,450,550\n" + "a,0.1,oops\n" * (limits.MAX_SPECTRA + 1))
    with pytest.raises(core.HyperUnmixError, match="100,001 rows"):
        core.read_spectra(path)


def test_a_truncated_zip_is_called_incomplete(tmp_path):
    write_columns(tmp_path / "lib" / "a.csv", [["nm", *NAMES]], BANDS, *SPECTRA)
    archive = Path(shutil.make_archive(tmp_path / "lib", "zip", tmp_path / "lib"))
    archive.write_bytes(archive.read_bytes()[:500])
    with pytest.raises(core.HyperUnmixError, match="incomplete"):
        core.read_spectra(archive)
