"""Products built to the producers' layouts."""

import shutil
import zipfile

import h5py
import layouts
import numpy as np
import pytest
from helpers import TRANSFORM, WAVELENGTHS, Log, read_maps, write_cube
from layouts import CLOUD, CUBE
from osgeo import gdal, osr

from hyperunmix import core
from hyperunmix.core.io.cubes.opening import open_cube
from hyperunmix.core.io.cubes.raster import Raster
from hyperunmix.core.io.grid import reference
from hyperunmix.core.io.products.archives import unpack
from hyperunmix.core.io.products.swaths import EXACT_GEOLOCATION
from hyperunmix.core.progress import LOGGED


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "delivery").mkdir()
    return tmp_path / "delivery"


@pytest.fixture
def imported(tmp_path):
    def imported(path, name="out.tif", **options):
        core.import_scene(path, {"cube": tmp_path / name}, **options)
        return read_maps(tmp_path / name), Raster(str(tmp_path / name))

    return imported


def without(*pixels, bands=56):
    expected = CUBE[..., :bands].copy()
    for pixel in pixels:
        expected[pixel] = np.nan
    return expected


@pytest.mark.parametrize("given", ["file", "folder", "zip", "gztar"])
@pytest.mark.parametrize(
    ("write", "expected", "bad"),
    [
        (layouts.aviris, without(), 0),
        (layouts.neon, without(), 8),
        (layouts.tanager, without(CLOUD), 1),
        (layouts.prisma, without((0, 0), CLOUD), 9),
        (layouts.enmap, without((0, 0), CLOUD), 0),
        (layouts.landsat, without(CLOUD, bands=7), 0),
        (layouts.sentinel2, without(CLOUD, bands=10), 0),
    ],
    ids=lambda value: getattr(value, "__name__", ""),
)
def test_products_on_a_grid(folder, imported, write, expected, bad, given):
    path = {"file": write(folder), "folder": folder}.get(given)
    values, raster = imported(path or shutil.make_archive(folder, given, folder))
    np.testing.assert_allclose(values, expected, atol=1e-4)
    size = 20 if write is layouts.sentinel2 else 30
    assert raster.grid.transform == (4e5, size, 0, 58e5, 0, -size)
    assert reference(raster.grid.crs).GetAuthorityCode(None) == "32633"
    assert np.sum(~raster.bands.good) == bad
    assert np.all(raster.bands.fwhm > 5)
    centres = {7: [443, 482, 562, 655], 10: [492.7, 559.8, 664.6]}.get(values.shape[2], WAVELENGTHS)
    np.testing.assert_allclose(raster.bands.wavelengths[: len(centres)], centres, atol=1e-3)
    assert not list(folder.parent.glob(".hyperunmix*"))


@pytest.mark.parametrize("name", ["out.tif", "out.bsq"])
def test_emit_is_placed_on_its_grid_and_masked(folder, imported, name):
    path, log = layouts.emit(folder), Log()
    values, raster = imported(path, name, listener=log)
    assert np.isnan(values[0]).all() and "nothing is masked" in log.warnings[0]
    np.testing.assert_array_equal(values[1:], np.rot90(CUBE))
    np.testing.assert_allclose(raster.grid.transform, (10, 0.001, 0, 50, 0, -0.001))
    np.testing.assert_allclose(raster.bands.wavelengths, WAVELENGTHS)
    assert (raster.bands.fwhm[0], list(np.flatnonzero(~raster.bands.good))) == (8.5, [7])
    layouts.emit_mask(folder)
    np.testing.assert_array_equal(imported(folder, name)[0][1:], np.rot90(without(CLOUD)))
    np.testing.assert_array_equal(imported(path, name, use_flags=False)[0], values)


@pytest.mark.parametrize(
    ("write", "east"),
    [
        (layouts.pace, 13),
        (lambda folder: layouts.pace(folder, 179.8), 179.8),
        (lambda folder: layouts.prisma(folder, "L2C"), 13),
    ],
)
def test_each_map_pixel_of_a_swath_is_the_nearest_one(folder, imported, write, east):
    if int(gdal.VersionInfo()) < EXACT_GEOLOCATION:
        with pytest.raises(core.HyperUnmixError, match=r"GDAL before 3\.5"):
            imported(write(folder))
        return
    values, raster = imported(write(folder))
    transform = osr.CoordinateTransformation(reference("EPSG:4326"), reference(raster.grid.crs))
    places = np.column_stack([own.ravel() for own in layouts.swath_places(east)])
    places = np.array(transform.TransformPoints(places.tolist()))[:, :2]
    found = np.flatnonzero(np.isfinite(values).all(axis=2))
    spectra = values.reshape(-1, 56)[found]
    sources = np.abs(spectra[:, None] - CUBE.reshape(-1, 56)).sum(axis=2).argmin(axis=1)
    gaps = (raster.grid.centres(found) - places[sources]) / raster.grid.transform[1::4]
    assert np.hypot(*gaps.T).max() < 0.8
    assert len(found) == pytest.approx(600, rel=0.05)
    assert CLOUD[0] * 30 + CLOUD[1] not in sources


@pytest.mark.parametrize(
    ("write", "message"),
    [
        (lambda folder: layouts.enmap(folder, "", "L1C"), "radiance"),
        (lambda folder: layouts.prisma(folder, "L2B"), "radiance"),
        (lambda folder: layouts.emit(folder, "a.nc", "radiance"), "radiance"),
        (lambda folder: layouts.emit(folder, "a.nc", "reflectance_uncertainty"), "uncertainty"),
        (lambda folder: layouts.emit(folder, "EMIT_L2A_RFLUNCERT_001.nc"), "uncertainty"),
        (lambda folder: layouts.aviris(folder, "AV320240101t01_L2A_OE_UNC_ORT.nc"), "uncertainty"),
        (lambda folder: layouts.aviris(folder, "a.nc", "radiance"), "radiance"),
        (lambda folder: layouts.tanager(folder, "toa_radiance"), "radiance"),
    ],
)
def test_what_is_no_reflectance_is_refused(folder, imported, write, message):
    for path in (write(folder), folder):
        with pytest.raises(core.HyperUnmixError, match=f'" holds (the )?{message}'):
            imported(path)


def test_aviris_given_straight_is_read_right(folder):
    cube = open_cube(core.Source(str(layouts.aviris(folder))), LOGGED)
    np.testing.assert_array_equal(cube.read(cube.grid.whole).pixels, CUBE.reshape(600, -1))
    np.testing.assert_allclose(cube.raster.bands.wavelengths, WAVELENGTHS)
    assert cube.grid.transform == TRANSFORM


@pytest.mark.parametrize(
    "kind", ["emit", "neon", "tanager", "pace", "prisma", "enmap", "landsat", "sentinel2"]
)
def test_a_product_given_straight_is_sent_to_the_importer(folder, kind):
    for path in (
        getattr(layouts, kind)(folder),
        folder,
        shutil.make_archive(folder, "zip", folder),
    ):
        with pytest.raises(core.HyperUnmixError, match="importscene"):
            core.run(core.Unmix(), path, {})


@pytest.mark.parametrize(
    ("write", "pattern"),
    [
        (layouts.landsat, "*_SR_B*.TIF"),
        (lambda folder: layouts.landsat(folder, "LT05", "123457"), "*_SR_B*.TIF"),
        (layouts.sentinel2, "*_B0[2-7]_20m.jp2"),
        (lambda folder: layouts.sentinel2(folder, 0), "*_B0[2-7]_20m.jp2"),
    ],
)
def test_a_stack_of_a_products_files_is_read_right(folder, write, pattern):
    write(folder)
    gdal.BuildVRT(str(folder / "a.vrt"), sorted(map(str, folder.rglob(pattern))), separate=True)
    cube = open_cube(core.Source(str(folder / "a.vrt")), LOGGED)
    pixels = cube.read(cube.grid.whole).pixels
    np.testing.assert_allclose(pixels, CUBE.reshape(600, -1)[:, : pixels.shape[1]], atol=1e-4)
    assert np.all(np.diff(cube.raster.bands.wavelengths) > 0)


def test_level_1_given_straight_needs_a_scale(folder):
    layouts.enmap(folder, "", "L1C")
    image = str(folder / "SPECTRAL_IMAGE.TIF")
    with pytest.raises(core.HyperUnmixError, match="radiance"):
        open_cube(core.Source(image), LOGGED)
    assert len(open_cube(core.Source(image, scale=10000), LOGGED).used) == 56


def test_a_sideways_file_is_refused_as_input_and_imported_upright(folder, imported):
    layouts.emit(folder, "crop.nc", grid=False)
    with h5py.File(folder / "cube.h5", "w") as file:
        file["data"], file["wavelength"] = CUBE, WAVELENGTHS
    for name in ("crop.nc", "cube.h5"):
        with pytest.raises(core.HyperUnmixError, match="importscene"):
            core.run(core.Unmix(), folder / name, {})
        values, raster = imported(folder / name)
        np.testing.assert_array_equal(values, CUBE)
        assert raster.grid.transform is None


@pytest.mark.parametrize("axes", ["wl y x", "y x wl", "x y wl"])
def test_coordinate_variables_give_a_north_up_map(folder, imported, axes):
    order = [["y", "x", "wl"].index(axis) for axis in axes.split()]
    arrays = {
        "cube": (axes, CUBE[::-1].transpose(order)),
        "wl": ("wl", WAVELENGTHS / 1000),
        "x": ("x", 400015 + 30 * np.arange(30)),
        "y": ("y", 5799415 + 30 * np.arange(20)),
    }
    sizes = {"wl": 56, "y": 20, "x": 30}
    path = layouts.write_netcdf(folder / "a.nc", sizes, arrays, {"crs_wkt": layouts.UTM})
    values, raster = imported(path)
    np.testing.assert_array_equal(values, CUBE)
    assert raster.grid.transform == TRANSFORM


def test_desis_gets_the_header_beside_it(folder, imported):
    stored = np.round(CUBE * 10000).astype("i2")
    stored[0, 0] = -32768
    image = write_cube(folder / "DESIS-HSI-L2A-SPECTRAL_IMAGE.TIF", stored)
    with pytest.raises(core.HyperUnmixError, match="No wavelengths"):
        imported(image)
    side = folder / "DESIS-HSI-L2A-SPECTRAL_IMAGE.hdr"
    side.write_text(
        "ENVI\nsamples = 30\nlines = 20\nbands = 56\ndata ignore value = -32768\n"
        f"wavelength = {{{', '.join(map(str, WAVELENGTHS))}}}\n"
        f"data gain values = {{{'1e-4, ' * 55}1e-4}}\n"
    )
    values, raster = imported(side)
    np.testing.assert_allclose(values, without((0, 0)), atol=1e-4)
    np.testing.assert_allclose(raster.bands.wavelengths, WAVELENGTHS)


def test_a_broken_flag_file_or_a_missing_band_is_warned_of(folder, imported):
    path, log = layouts.landsat(folder), Log()
    next(folder.glob("*QA_PIXEL.TIF")).write_bytes(b"")
    next(folder.glob("*SR_B7.TIF")).unlink()
    np.testing.assert_allclose(imported(path, listener=log)[0], without(bands=6), atol=1e-4)
    assert "lacks the files of B7" in log and "flags are not applied" in log


def test_an_archive_is_unpacked_only_into_its_own_folder(folder, imported, tmp_path):
    with zipfile.ZipFile(tmp_path / "a.zip", "w") as archive:
        archive.write(layouts.neon(folder), "../../neon.h5")
    assert imported(tmp_path / "a.zip")[0].shape == CUBE.shape
    assert not list(tmp_path.rglob("neon.h5"))
    (tmp_path / "a.zip").write_bytes((tmp_path / "a.zip").read_bytes()[:5000])
    with pytest.raises(core.HyperUnmixError, match=r"a\.zip.*damaged"):
        imported(tmp_path / "a.zip")


def test_converted_files_do_not_get_the_products_gain_again(folder, imported):
    layouts.enmap(folder), layouts.landsat(folder)
    copy = write_cube(folder / "ENMAP01-DT1-SPECTRAL_IMAGE_float.tif", CUBE)
    np.testing.assert_array_equal(imported(copy, use_flags=False)[0], CUBE)
    with pytest.raises(core.HyperUnmixError, match="not as delivered"):
        imported(write_cube(next(folder.glob("*SR_B4.TIF")), CUBE[..., 0]))


def test_an_undeclared_scale_is_inferred_on_import(folder, imported):
    path = write_cube(folder / "plot_L1B.tif", (CUBE * 10000).astype("i2"), wavelengths=WAVELENGTHS)
    np.testing.assert_allclose(imported(path)[0], CUBE, atol=2e-4)


def test_prismas_flag_of_a_negative_value_keeps_the_pixel(folder, imported):
    path = layouts.prisma(folder)
    with h5py.File(path, "r+") as file:
        file["HDFEOS/SWATHS/PRS_L2D_HCO/Data Fields/SWIR_PIXEL_L2_ERR_MATRIX"][10:] = 2
    np.testing.assert_allclose(imported(path)[0], without((0, 0), CLOUD), atol=1e-4)


@pytest.mark.parametrize(("stamp", "masked"), [("20240101T010101", 1), ("20240101T010113", 0)])
def test_emits_mask_is_paired_by_its_time_stamp(folder, tmp_path, stamp, masked):
    layouts.emit_mask(folder)
    next(folder.iterdir()).rename(folder / f"EMIT_L2A_MASK_003_{stamp}.nc")
    result = core.import_scene(layouts.emit(folder), {"cube": tmp_path / "a.tif"})
    assert result.values["MASKED"] == masked


def test_an_order_of_several_tiles_names_them(folder, imported, tmp_path):
    layouts.enmap(folder)
    order = tmp_path / "order"
    shutil.make_archive(order / "tile1", "zip", folder)
    np.testing.assert_allclose(
        imported(shutil.make_archive(order, "gztar", order))[0][1, 1], CUBE[1, 1], atol=1e-4
    )
    shutil.make_archive(order / "tile2", "zip", folder)
    for given in (order, shutil.make_archive(order, "gztar", order)):
        with pytest.raises(core.HyperUnmixError, match=r"2 products.*tile1\.zip, tile2\.zip"):
            imported(given)


@pytest.mark.parametrize(
    ("names", "size", "message"),
    [
        (["notes.txt"], 2**25, "does not lead to an image"),
        (["zeros.tif"], 2**25, "does not lead to an image"),
        ([f"{number}.tif" for number in range(10_001)], 0, "10,001 files"),
    ],
)
def test_an_archive_without_a_product_is_not_unpacked(tmp_path, names, size, message):
    with zipfile.ZipFile(tmp_path / "a.zip", "w", zipfile.ZIP_DEFLATED) as archive:
        for name in names:
            archive.writestr(name, bytes(size))
    with pytest.raises(core.HyperUnmixError, match=message):
        unpack(tmp_path / "a.zip", tmp_path / "unpacked", LOGGED)
    assert not (tmp_path / "unpacked").exists()


def test_a_folder_is_taken_by_the_dialogs_check_and_the_command_line(
    qgis, qgis_process, folder, tmp_path
):
    from qgis.core import QgsApplication, QgsProcessingContext

    layouts.landsat(folder)
    parameters = {"INPUT": str(folder), "OUTPUT": str(tmp_path / "a.tif")}
    algorithm = QgsApplication.processingRegistry().createAlgorithmById("hyperunmix:importscene")
    assert algorithm.checkParameterValues(parameters, QgsProcessingContext())[0]
    assert qgis_process.run("importscene", **parameters)["N_BANDS"] == 7
