"""Stacks as GIS tools leave them: with other bands among them, and with less metadata."""

import numpy as np
import pytest
from helpers import WAVELENGTHS, read_cube, small_scene, write_cube
from osgeo import gdal

from hyperunmix.core import HyperUnmixError
from hyperunmix.core.io.cubes.raster import Raster
from hyperunmix.core.values.bandnames import wavelength_of

CUBE = small_scene()[0]
PIXELS = CUBE.reshape(-1, 56)
PICKED = [2, 4, 7, 12, 32, 48]
SIX, STORED = CUBE[..., PICKED], np.round(CUBE * 10000).astype("i2")
RANDOM = np.random.default_rng(0).random((40, 48))


def edit(path, change):
    dataset = gdal.Open(str(path), gdal.GA_Update)
    for index in range(dataset.RasterCount):
        change(index, dataset.GetRasterBand(index + 1))
    return path


def offset_cube(path):
    write_cube(path, STORED + 1000, scale=1e-4, wavelengths=WAVELENGTHS)
    return str(edit(path, lambda _, band: band.SetOffset(-0.1)))


@pytest.mark.parametrize("kind", ["subset", "mosaic", "warp", "unscaled", "chain", "stack"])
@pytest.mark.parametrize("declared", ["by band", "in a header"])
def test_a_vrt_keeps_scale_offset_and_wavelengths(tmp_path, kind, declared):
    source, path, bands = offset_cube(tmp_path / "c.tif"), str(tmp_path / "a.vrt"), [9, 3, 30]
    if declared == "in a header":
        write_cube(source, CUBE * 3000)
        (tmp_path / "c.hdr").write_text(
            "ENVI\nsamples = 48\nlines = 40\nbands = 56\nreflectance scale factor = 3000\n"
            f"wavelength = {{{', '.join(map(str, WAVELENGTHS))}}}\n"
        )
    if kind == "stack":
        parts = [str(tmp_path / f"{band}.vrt") for band in bands]
        for part, band in zip(parts, bands):
            gdal.Translate(part, source, bandList=[band])
        gdal.BuildVRT(path, parts, separate=True)
    elif kind == "mosaic":
        gdal.BuildVRT(path, [source], bandList=bands)
    elif kind == "subset":
        gdal.Translate(path, source, bandList=bands)
    elif kind == "unscaled" and declared == "by band":
        gdal.Translate(path, source, bandList=bands, unscale=True, outputType=gdal.GDT_Float32)
    elif kind == "unscaled":
        gdal.Translate(path, source, bandList=bands, scaleParams=[[0, 3000, 0, 1]])
    elif kind == "chain":
        gdal.BuildVRT(str(tmp_path / "b.vrt"), [source])
        gdal.Translate(path, str(tmp_path / "b.vrt"), bandList=bands)
    else:
        gdal.Warp(path, source, dstAlpha=True)
        bands = range(1, 57)
    cube, patch, _ = read_cube(path)
    indices = np.array(bands) - 1
    np.testing.assert_allclose(patch.pixels, PIXELS[:, indices], atol=1e-4)
    np.testing.assert_allclose(cube.raster.bands.wavelengths[cube.used], WAVELENGTHS[indices])


def test_a_mosaic_of_different_offsets_is_refused(tmp_path):
    files = [write_cube(tmp_path / f"{name}.tif", STORED) for name in ("new", "old")]
    (tmp_path / "new.hdr").write_text(
        f"ENVI\nsamples = 48\nlines = 40\nbands = 56\ndata offset values = {{{'-1000 ' * 56}}}"
    )
    gdal.BuildVRT(str(tmp_path / "a.vrt"), files)
    with pytest.raises(HyperUnmixError, match="differ in scale or offset"):
        read_cube(tmp_path / "a.vrt")


@pytest.mark.parametrize("options", [{"scale": 10000}, {"offset": 1000}, {"bands": range(1, 57)}])
def test_what_the_user_sets_leaves_the_rest_as_declared(tmp_path, options):
    _, patch, log = read_cube(offset_cube(tmp_path / "c.tif"), **options)
    np.testing.assert_allclose(patch.pixels, PIXELS, atol=1e-4)
    assert log.warnings == []


@pytest.mark.parametrize(
    ("name", "values", "wavelength"),
    [
        ("QA_PIXEL", 21824 + 128 * (RANDOM > 0.5), None),
        ("SCL", 4 + (RANDOM * 3).astype(int), None),
        ("sun zenith", 30 + RANDOM, None),
        ("NDVI", RANDOM, None),
        ("ST_B10", 280 + 20 * RANDOM, None),
        ("B10", 280 + 20 * RANDOM, 10895),
        ("", 280 + 20 * RANDOM, None),
        ("", (RANDOM * 3).astype(int), None),
    ],
)
@pytest.mark.parametrize("with_wavelengths", [False, True])
def test_a_foreign_band_is_left_out(tmp_path, name, values, wavelength, with_wavelengths):
    centres = [*WAVELENGTHS[PICKED][:3], wavelength, *WAVELENGTHS[PICKED][3:]]
    path = write_cube(
        tmp_path / "c.tif",
        np.insert(SIX, 3, values, axis=2),
        wavelengths=centres if with_wavelengths else None,
        names=["", "", "", name, "", "", ""],
    )
    cube, patch, log = read_cube(path)
    np.testing.assert_array_equal(patch.pixels, PIXELS[:, PICKED])
    assert f"reflectance: 4 ({name})".removesuffix(" ()") in log
    spectra = cube.spectra(["a"], patch.pixels[:1])
    if with_wavelengths:
        assert list(spectra.wavelengths) == list(filter(None, centres))
    assert "no reflectance" in read_cube(path, bands=range(1, 8))[2].warnings[0]


def test_a_fourth_byte_band_with_a_colour_is_no_alpha(tmp_path):
    stored = (SIX[..., :4] * 255).astype("u1")
    names, options = ["blue", "green", "red", "NIR"], ["PHOTOMETRIC=RGB", "ALPHA=YES"]
    path = write_cube(tmp_path / "c.tif", stored, names=names, options=options)
    edit(path, lambda index, band: index == 3 and band.SetColorInterpretation(gdal.GCI_AlphaBand))
    assert len(read_cube(path)[0].used) == 4


@pytest.mark.parametrize(
    "fill", [-0.2 - RANDOM[0, :6] / 50, RANDOM[0, :6] / 1e4, 6 + RANDOM[0, :6]]
)
def test_fill_that_differs_by_band(tmp_path, fill):
    stored = SIX.copy()
    stored[:25] = fill
    _, patch, log = read_cube(write_cube(tmp_path / "c.tif", stored))
    np.testing.assert_array_equal(patch.pixels, SIX[25:].reshape(-1, 6))
    assert "as fill" in log


def test_principal_components_have_no_fill(tmp_path):
    stored = np.random.default_rng(0).normal(size=(40, 48, 3)).astype("f4")
    assert read_cube(write_cube(tmp_path / "c.tif", stored))[1].valid.all()


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("Blue (450-515 nm)", (482.5, 65)),
        ("0.45–0.52 µm", (0.485, 0.07)),
        ("630 nm to 690 nm", (660, 60)),
        ("Band 12 - 450,5 nm", (450.5, np.nan)),
        ("B4,665nm", (665, np.nan)),
        ("4.5e+02 Nanometers", (450, np.nan)),
        ("B04_10m", (np.nan, np.nan)),
    ],
)
def test_wavelengths_in_names(name, expected):
    np.testing.assert_allclose(wavelength_of(name), expected)


@pytest.mark.parametrize("form", ["{{{}}}", "[{}]", "{}"])
def test_a_list_on_every_band_is_read_unless_bands_were_cut(tmp_path, form):
    listed = form.format(", ".join(map(str, WAVELENGTHS)))
    path = write_cube(tmp_path / "c.tif", CUBE, wavelengths=[listed] * 56)
    np.testing.assert_allclose(Raster(path).bands.wavelengths, WAVELENGTHS)
    cube = read_cube(write_cube(tmp_path / "d.tif", SIX, wavelengths=[listed] * 6))[0]
    assert cube.raster.bands.wavelengths is None


def test_equal_wavelengths_are_ignored_with_a_warning(tmp_path):
    cube, _, log = read_cube(write_cube(tmp_path / "c.tif", SIX, wavelengths=[450, 550, 650] * 2))
    assert cube.raster.bands.wavelengths is None
    assert "same wavelength" in log.warnings[0]


@pytest.mark.parametrize(
    ("given", "names", "first"),
    [
        ("landsat 8", None, [482, 562]),
        ("L5", None, [485, 560]),
        ("Sentinel-2", ["B4", "B3", "B2", "B5", "B6", "B7"], [664.6, 559.8]),
        ("S2", ["red", "green", "blue", "nir", "swir1", "swir2"], [664.6, 559.8]),
        ("0.45;0.55;0.65;0.85;1.6;2.2", None, [450, 550]),
        ("{}/other.bsq", None, WAVELENGTHS[PICKED[:2]]),
        ("{}/other.hdr", None, WAVELENGTHS[PICKED[:2]]),
    ],
)
def test_a_cube_is_given_its_wavelengths(tmp_path, given, names, first):
    write_cube(tmp_path / "other.bsq", SIX, driver="ENVI")
    with (tmp_path / "other.hdr").open("a") as header:
        header.write(f"wavelength = {{{', '.join(map(str, WAVELENGTHS[PICKED]))}}}\n")
    path = write_cube(tmp_path / "c.tif", SIX, names=names)
    cube = read_cube(path, wavelengths=given.format(tmp_path))[0]
    np.testing.assert_allclose(cube.raster.bands.wavelengths[:2], first)


@pytest.mark.parametrize(
    ("given", "message"),
    [
        ("EnMAP", "header or a raster"),
        ("MicaSense", "5 wavelengths.* 6 bands"),
        ("5 5 5 6 6 6", "distinct"),
    ],
)
def test_wavelengths_that_do_not_fit_are_refused(tmp_path, given, message):
    with pytest.raises(HyperUnmixError, match=message):
        read_cube(write_cube(tmp_path / "c.tif", SIX), wavelengths=given)


@pytest.mark.parametrize(
    "names",
    [
        ["SR_B1", "SR_B2", "SR_B3", "SR_B4", "SR_B5", "SR_B7"],
        [f"Band {number}" for number in (2, 3, 4, 8, 11, 12)],
        [f"b{number}" for number in range(7, 13)],
    ],
)
def test_names_that_several_sensors_share_give_no_wavelengths(tmp_path, names):
    cube = read_cube(write_cube(tmp_path / "c.tif", SIX, names=names))[0]
    assert cube.raster.bands.wavelengths is None


@pytest.mark.parametrize(("gain", "offset"), [(1e-4, 0), (2.75e-5, -0.2)])
def test_a_scale_left_over_from_before_a_conversion_is_ignored(tmp_path, gain, offset):
    path = write_cube(tmp_path / "c.tif", SIX, scale=gain)
    _, patch, log = read_cube(edit(path, lambda _, band: band.SetOffset(offset)))
    np.testing.assert_array_equal(patch.pixels, PIXELS[:, PICKED])
    assert "ignored" in log.warnings[0]


def test_each_band_may_have_its_own_undeclared_marker(tmp_path):
    stored = STORED[..., PICKED].copy()
    stored[0, :, 1], stored[1, :, 4] = -9999, -32768
    valid = read_cube(write_cube(tmp_path / "c.tif", stored))[1].valid
    assert valid[2:].all() and not valid[:2].any()


@pytest.mark.parametrize(
    ("name", "options", "warning"),
    [
        ("ang20160910t185702_rdn_v2.tif", {}, "By its name"),
        ("EMIT_L2A_RFLUNCERT_001.tif", {}, "By its name"),
        ("UNC_campus_L1B.tif", {}, ""),
        ("c.tif", {"offset": -1000}, "check the -1000"),
        ("c.tif", {"offset": 0.1}, "check the 0.1"),
    ],
)
def test_doubtful_names_and_offsets(tmp_path, name, options, warning):
    warnings = read_cube(write_cube(tmp_path / name, STORED), **options)[2].warnings
    assert warning in "".join(warnings) and bool(warnings) == bool(warning)
