"""Band metadata and georeferencing, wherever a file keeps them."""

import numpy as np
import pytest
from helpers import WAVELENGTHS, read_maps, small_scene, write_cube
from osgeo import gdal

from hyperunmix import core
from hyperunmix.core.io.cubes.raster import Raster
from hyperunmix.core.io.grid import Grid

CUBE, TRUTH, ENDMEMBERS = small_scene(rows=16, columns=24)
SPECTRA = core.Spectra(("a", "b", "c"), ENDMEMBERS, WAVELENGTHS)
LISTS = (
    f"; a comment\nWavelength = {{\n{', '.join(map(str, WAVELENGTHS / 1000))}}}\n"
    f"fwhm = {{{', '.join(['0.01'] * 56)}}}\nbbl = {{0{', 1' * 55}}}\n"
    "wavelength units = Unknown\nreflectance scale factor = 3000\n"
)


@pytest.mark.parametrize("driver", ["ENVI", "GTiff"])
def test_envi_header_of_a_cube_or_beside_a_tiff(tmp_path, driver):
    path = write_cube(tmp_path / "scène 1.dat", CUBE * 3000, driver=driver)
    header = tmp_path / "scène 1.hdr"
    start = (
        header.read_text() if driver == "ENVI" else "ENVI\nsamples = 24\nlines = 16\nbands = 56\n"
    )
    header.write_text(start + LISTS)
    bands = Raster(path).bands
    np.testing.assert_allclose(bands.wavelengths, WAVELENGTHS)
    assert (bands.fwhm[0], bands.good.sum(), bands.scale_factor) == (10, 55, 3000)
    core.run(core.Abundances(), path, {"abundances": tmp_path / "é a.img"}, SPECTRA)
    np.testing.assert_allclose(read_maps(tmp_path / "é a.img"), TRUTH, atol=0.05)
    with pytest.raises(core.HyperUnmixError, match="also an input"):
        core.run(core.Abundances(), path, {"abundances": tmp_path / "scène 1.bsq"}, SPECTRA)


@pytest.mark.parametrize("place", ["imagery", "name", "stack"])
def test_wavelengths_elsewhere(tmp_path, place):
    path = write_cube(tmp_path / "c.tif", CUBE)
    dataset = gdal.Open(path, gdal.GA_Update)
    for number, wavelength in enumerate(WAVELENGTHS, 1):
        band = dataset.GetRasterBand(number)
        if place == "imagery":
            band.SetMetadataItem("CENTRAL_WAVELENGTH_UM", str(wavelength / 1000), "IMAGERY")
        elif place == "name":
            band.SetDescription(f"Band {number} ({wavelength} Nanometers)")
    del dataset
    if place == "stack":
        files = [
            write_cube(tmp_path / f"{n}.tif", CUBE[..., n], wavelengths=[w])
            for n, w in enumerate(WAVELENGTHS)
        ]
        path = str(tmp_path / "stack.vrt")
        gdal.BuildVRT(path, files, separate=True)
    np.testing.assert_allclose(Raster(path).bands.wavelengths, WAVELENGTHS)


@pytest.mark.parametrize("name", ["a.tif", "a.bsq"])
@pytest.mark.parametrize("kind", ["rotated", "control points", "none"])
def test_any_georeferencing_is_kept(tmp_path, kind, name):
    transform = (4e5, 24.0, 18.0, 58e5, 18.0, -24.0) if kind == "rotated" else None
    path = write_cube(tmp_path / "c.tif", CUBE, transform=transform)
    if kind == "control points":
        points = [
            gdal.GCP(10 + x / 99, 50 - y / 99, 0, x, y) for x, y in [(0, 0), (24, 0), (0, 16)]
        ]
        gdal.Translate(
            path := str(tmp_path / "g.tif"),
            str(tmp_path / "c.tif"),
            GCPs=points,
            outputSRS="EPSG:4326",
        )
    core.run(core.Abundances(), path, {"abundances": tmp_path / name}, SPECTRA)
    before, after = (Grid.of(gdal.Open(str(file))) for file in (path, tmp_path / name))
    np.testing.assert_allclose(after.affine, before.affine, atol=1e-6)
    assert (len(after.control_points), bool(after.crs)) == (
        len(before.control_points),
        bool(before.crs),
    )


def test_a_truncated_envi_file_is_refused_also_behind_a_vrt(tmp_path):
    path = write_cube(tmp_path / "c.bsq", CUBE, driver="ENVI")
    gdal.Translate(str(tmp_path / "c.vrt"), path)
    with open(path, "r+b") as file:
        file.truncate(CUBE.nbytes - 100)
    for name in ("c.bsq", "c.vrt"):
        with pytest.raises(core.HyperUnmixError, match="incomplete"):
            Raster(str(tmp_path / name))


def test_an_orfeo_raster_is_a_library(tmp_path):
    spectra = core.read_spectra(write_cube(tmp_path / "e.tif", ENDMEMBERS[None] * 10000))
    np.testing.assert_allclose(spectra.values, ENDMEMBERS)
