"""A header, a side file or a band order that disagrees with the data is mended or named."""

import json

import layouts
import numpy as np
import pytest
from helpers import TRANSFORM, read_cube, read_maps, write_cube
from mixtures import BANDS, CUBE, FRACTIONS, LIBRARY, NAMES, assert_right, unmixed, write_rows
from osgeo import gdal

from hyperunmix import core
from hyperunmix.core.io.cubes.raster import Raster
from hyperunmix.core.methods.library.resampling import resample
from hyperunmix.core.values.sensors import OLI, SENTINEL_2, sensor_named

AXES = {"bsq": (2, 0, 1), "bil": (0, 2, 1), "bip": (0, 1, 2)}


def listed(values):
    return "{" + ", ".join(map(str, values)) + "}"


def write_envi(folder, cube=CUBE, stored_as="bil", **changes):
    """A key set to None is left out."""
    cube.transpose(AXES[stored_as]).tofile(folder / "cube.img")
    keys = dict(zip(("lines", "samples", "bands"), cube.shape))
    keys |= {"data_type": {"f": 4, "u": 12}[cube.dtype.kind], "byte_order": 0}
    keys |= {"interleave": stored_as, "wavelength": listed(BANDS), **changes}
    lines = [f"{key.replace('_', ' ')} = {own}" for key, own in keys.items() if own is not None]
    (folder / "cube.hdr").write_text("\n".join(["ENVI", *lines, ""]))
    return folder / "cube.img"


@pytest.mark.parametrize("stored_as", AXES)
def test_a_true_header_raises_no_doubt(tmp_path, stored_as):
    maps, log = unmixed(tmp_path, image=write_envi(tmp_path, stored_as=stored_as))
    assert_right(maps)
    assert not log.warnings


@pytest.mark.parametrize(
    ("changes", "doubt"),
    [
        ({"bands": 55, "wavelength": None}, "describes only"),
        ({"samples": 23}, "describes only"),
        ({"data_type": 2}, "describes only"),
        ({"interleave": None}, "gives no interleave"),
        ({"interleave": "bip"}, "interleave = bil"),
        ({"stored_as": "bip", "interleave": "bsq"}, "interleave = bip"),
        ({"byte_order": 1}, "byte order = 0"),
        ({"wavelength": listed([300, *BANDS])}, '57 values of "wavelength" for 56'),
        ({"wavelength": listed(BANDS[1:])}, '55 values of "wavelength" for 56'),
        ({"bbl": listed([1, 0])}, '2 values of "bbl" for 56'),
    ],
)
def test_a_header_that_disagrees_with_its_data(tmp_path, changes, doubt):
    path = write_envi(tmp_path, **changes)
    gdal.Translate(str(tmp_path / "a.vrt"), str(path))
    for name in (path, tmp_path / "a.vrt"):
        assert doubt in " ".join(Raster(str(name)).bands.doubts)
    assert (Raster(str(path)).bands.wavelengths is None) == ("wavelength" in changes)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("ENVI", "\nENVI", "first line"),
        ("ENVI\n", "", "first line"),
        ("\nsamples", "\n  samples", "spaces before"),
        ("\ninterleave", "\n\tinterleave", "spaces before"),
        ("\nlines", "\nrows", 'no valid "lines"'),
    ],
)
def test_a_header_typed_by_hand_is_read_or_explained(tmp_path, old, new, message):
    path = write_envi(tmp_path)
    header = tmp_path / "cube.hdr"
    header.write_text(header.read_text().replace(old, new))
    try:
        assert_right(unmixed(tmp_path, image=path)[0])  # Later versions of GDAL forgive more.
    except core.HyperUnmixError as error:
        assert message in str(error) and "cube.hdr" in str(error)


def test_a_header_saved_as_text(tmp_path):
    path = write_envi(tmp_path)
    (tmp_path / "cube.hdr").rename(tmp_path / "cube.hdr.txt")
    with pytest.raises(core.HyperUnmixError, match=r"cube\.hdr\.txt.*rename"):
        read_cube(path)


def test_reflectance_gains_come_before_those_to_radiance(tmp_path):
    path = write_envi(
        tmp_path,
        np.round((CUBE + 0.1) / 2e-5).astype("u2"),
        data_gain_values=listed([0.012] * 56),
        data_offset_values=listed([-60] * 56),
        data_reflectance_gain_values=listed([2e-5] * 56),
        data_reflectance_offset_values=listed([-0.1] * 56),
    )
    assert_right(unmixed(tmp_path, image=path)[0])


def test_an_edited_header_wins_over_an_old_side_file(tmp_path):
    path = write_envi(tmp_path, wavelength=listed(BANDS + 60))
    gdal.Info(str(path), stats=True)
    assert not read_cube(path)[2].warnings
    maps, log = unmixed(tmp_path, image=write_envi(tmp_path))
    assert_right(maps)
    assert "aux.xml" in log.warnings[0]


def test_a_header_in_wavenumbers(tmp_path):
    path = write_envi(tmp_path, wavelength=listed(1e7 / BANDS), wavelength_units="Wavenumber")
    assert_right(unmixed(tmp_path, image=path)[0])


def test_the_band_centres_of_an_isis_label(tmp_path):
    label = {"IsisCube": {"_type": "object", "BandBin": {"_type": "group", "Center": list(BANDS)}}}
    dataset = gdal.GetDriverByName("ISIS3").Create(
        str(tmp_path / "a.cub"), 24, 20, 56, gdal.GDT_Float32
    )
    dataset.SetMetadata([json.dumps(label)], "json:ISIS3")
    dataset.WriteArray(CUBE.transpose(2, 0, 1).copy())
    del dataset
    np.testing.assert_allclose(Raster(str(tmp_path / "a.cub")).bands.wavelengths, BANDS)


@pytest.mark.parametrize(
    ("rows", "separator"),
    [
        (BANDS[:, None], ","),
        ([BANDS], ","),
        ([["band", "wavelength"], *enumerate(BANDS, 1)], ","),
        (
            [["name", "µm", "fwhm"], *((f"B{n}", x / 1000, 0.001) for n, x in enumerate(BANDS))],
            "\t",
        ),
        ([[str(band).replace(".", ",")] for band in BANDS], ";"),
    ],
)
def test_wavelengths_from_a_text_file(tmp_path, rows, separator):
    path = write_rows(tmp_path / "bands.txt", *rows, separator=separator)
    cube = read_cube(write_cube(tmp_path / "a.tif", CUBE), wavelengths=str(path))[0]
    np.testing.assert_allclose(cube.wavelengths, BANDS)


def on_bands(sensor, labels):
    return resample(LIBRARY.values, BANDS, *sensor.at(labels))


@pytest.mark.parametrize(
    ("order", "advice"),
    [([0, 1, 2, 3, 4], ""), ([0, 1, 2, 4, 3], "1, 2, 3, 5, 4"), ([4, 3, 2, 1, 0], "5, 4, 3, 2, 1")],
)
def test_an_assumed_band_order_is_checked_against_the_fit(tmp_path, order, advice):
    camera = sensor_named("MicaSense")
    cube = (FRACTIONS @ on_bands(camera, list(camera.bands)))[..., order]
    log = unmixed(tmp_path, image=write_cube(tmp_path / "a.tif", cube), wavelengths="MicaSense")[1]
    assert advice in "".join(log.warnings) and bool(advice) == bool(log.warnings)


def test_labels_of_another_sensor(tmp_path):
    labels = list(OLI.bands)[1:]
    image = write_cube(tmp_path / "a.tif", FRACTIONS @ on_bands(OLI, labels), names=labels)
    theirs = SENTINEL_2.stack_of(10)
    table = write_rows(
        tmp_path / "a.csv", ["name", *theirs], *zip(NAMES, *on_bands(SENTINEL_2, theirs).T)
    )
    assert "same sensor" in unmixed(tmp_path, table, image)[1].warnings[0]


@pytest.mark.parametrize(
    ("span", "marker", "bands", "nodata"),
    [
        (1, 65535, np.s_[20:], None),
        (1, 9999, np.s_[:8], -1),
        (1, -1, np.s_[20:], None),
        (10000, 65535, np.s_[20:], None),
        (10000, 9999, np.s_[:], None),
        (1, 1, np.s_[:], None),
    ],
)
def test_undeclared_fill_is_named_and_left_out(tmp_path, span, marker, bands, nodata):
    cube = CUBE * span
    cube[:5, :, bands] = marker
    image = write_cube(tmp_path / "a.tif", cube, wavelengths=BANDS, nodata=nodata)
    maps, log = unmixed(tmp_path, image=image)
    fractions = np.dstack(list(maps.values()))
    assert np.isnan(fractions[:5]).all() and f" {marker} " in log
    np.testing.assert_allclose(fractions[5:], FRACTIONS[5:], atol=0.02)


def test_a_flat_value_that_could_be_ground_is_kept_and_named(tmp_path):
    cube = CUBE * 10000
    cube[:2] = 255
    _, patch, log = read_cube(write_cube(tmp_path / "a.tif", cube))
    assert patch.valid.all() and "255 in every band" in log.warnings[0]


@pytest.mark.parametrize(("added", "is_doubted"), [(1000, False), (0, True)])
def test_an_offset_that_was_taken_off_already(tmp_path, added, is_doubted):
    path = write_cube(tmp_path / "a.tif", CUBE * 10000 + added, wavelengths=BANDS, scale=1e-4)
    dataset = gdal.Open(path, gdal.GA_Update)
    for number in range(56):
        dataset.GetRasterBand(number + 1).SetOffset(-0.1)
    del dataset
    _, patch, log = read_cube(path)
    assert patch.valid.all() and ("OFFSET=0" in log) == is_doubted
    assert_right(unmixed(tmp_path, image=path, offset=added)[0])


def test_gaps_that_cover_the_image_are_blamed_on_their_bands(tmp_path):
    cube = CUBE.copy()
    for band in range(4):
        cube[5 * band : 5 * band + 5, :, band] = np.nan
    with pytest.raises(core.HyperUnmixError, match="bands 1-4 have gaps"):
        read_cube(write_cube(tmp_path / "a.tif", cube))


def test_a_netcdf_with_x_before_y_is_placed_by_importscene(tmp_path):
    arrays = {
        "reflectance": ("wavelength x y", CUBE.T),
        "wavelength": ("wavelength", BANDS),
        "x": ("x", TRANSFORM[0] + 15 + 30 * np.arange(24)),
        "y": ("y", TRANSFORM[3] - 15 - 30 * np.arange(20)),
    }
    attributes = {f"{axis}@standard_name": f"projection_{axis}_coordinate" for axis in "xy"}
    sizes = {"wavelength": 56, "x": 24, "y": 20}
    path = layouts.write_netcdf(tmp_path / "a.nc", sizes, arrays, attributes)
    with pytest.raises(core.HyperUnmixError, match="importscene"):
        read_cube(path)
    core.import_scene(path, {"cube": tmp_path / "a.tif"})
    np.testing.assert_array_equal(read_maps(tmp_path / "a.tif"), CUBE)
    assert Raster(str(tmp_path / "a.tif")).grid.transform == TRANSFORM


def test_the_pages_of_a_tiff_are_stacked_by_importscene(tmp_path):
    for band in range(56):
        options = ["APPEND_SUBDATASET=YES"] * bool(band)
        path = write_cube(tmp_path / "a.tif", CUBE[..., band], options=options)
    with pytest.raises(core.HyperUnmixError, match="56 pages"):
        read_cube(path)
    core.import_scene(path, {"cube": tmp_path / "b.tif"}, wavelengths=" ".join(map(str, BANDS)))
    assert_right(unmixed(tmp_path, image=tmp_path / "b.tif")[0])
    assert Raster(str(tmp_path / "b.tif")).grid.transform == TRANSFORM


@pytest.mark.parametrize(
    "transform",
    [(4e5, 26, 15, 58e5, 15, -26), (4e5, 26, 10, 58e5, 15, -17.3), (4e5, 30, 5, 58e5, 0, -30)],
)
def test_an_envi_result_lies_where_its_image_lies_or_is_refused(tmp_path, transform):
    image = write_cube(tmp_path / "a.tif", CUBE, wavelengths=BANDS, transform=transform)
    try:
        core.run(core.Abundances(), image, {"abundances": tmp_path / "b.bsq"}, LIBRARY)
        assert Raster(str(tmp_path / "b.bsq")).grid.coincides(Raster(image).grid)
    except core.HyperUnmixError as error:
        assert "rotated grid" in str(error) and transform[2] != transform[4]


def test_an_envi_result_of_many_bands_opens(tmp_path):
    wavelengths = np.linspace(400, 2500, 900).astype("f4").astype(float)
    image = write_cube(tmp_path / "a.tif", np.tile(CUBE[:2, :2, :9], 100), wavelengths=wavelengths)
    core.import_scene(image, {"cube": tmp_path / "b.bsq"})
    (tmp_path / "b.bsq.aux.xml").unlink()
    np.testing.assert_allclose(Raster(str(tmp_path / "b.bsq")).bands.wavelengths, wavelengths)
