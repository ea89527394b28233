"""Products built to the producers' layouts."""

import h5py
import numpy as np
import pytest
from helpers import TRANSFORM, WAVELENGTHS, read_maps, small_scene, write_cube
from osgeo import gdal

from hyperunmix import core
from hyperunmix.core.io.cubes.raster import Raster
from hyperunmix.core.io.grid import reference

CUBE = small_scene(rows=20, columns=30)[0]


def imported(path, tmp_path, name="out.tif"):
    core.import_scene(path, {"cube": tmp_path / name})
    return read_maps(tmp_path / name), Raster(str(tmp_path / name))


def write_emit(path, with_grid=True):
    dataset = gdal.GetDriverByName("netCDF").CreateMultiDimensional(str(path))
    root, real = dataset.GetRootGroup(), gdal.ExtendedDataType.Create(gdal.GDT_Float64)
    sizes = {"downtrack": 20, "crosstrack": 30, "bands": 56, "ortho_y": 31, "ortho_x": 20}
    down, cross, bands, *ortho = (
        root.CreateDimension(name, "", "", n) for name, n in sizes.items()
    )

    def add(group, name, dimensions, values):
        group.CreateMDArray(name, dimensions, real).WriteArray(np.ascontiguousarray(values, float))

    add(root, "reflectance", [down, cross, bands], CUBE)
    group = root.CreateGroup("sensor_band_parameters")
    for name, values in [
        ("wavelengths", WAVELENGTHS),
        ("fwhm", [8.5] * 56),
        ("good_wavelengths", np.arange(56) != 7),
    ]:
        add(group, name, [bands], values)
    if with_grid:  # A quarter turn, below one row that the swath does not reach.
        group = root.CreateGroup("location")
        for name, table in zip(("glt_y", "glt_x"), np.indices((20, 30)) + 1):
            add(group, name, ortho, np.pad(np.rot90(table), ((1, 0), (0, 0))))
        root.CreateAttribute("geotransform", [6], real).WriteDoubleArray(
            [10, 0.001, 0, 50, 0, -0.001]
        )
        root.CreateAttribute("spatial_ref", [], gdal.ExtendedDataType.CreateString()).Write(
            reference("EPSG:4326").ExportToWkt()
        )


@pytest.mark.parametrize("name", ["out.tif", "out.bsq"])
def test_emit_is_placed_on_its_grid(tmp_path, name):
    write_emit(tmp_path / "EMIT_L2A_RFL_001.nc")
    values, raster = imported(tmp_path, tmp_path, name)
    assert np.isnan(values[0]).all()
    np.testing.assert_array_equal(values[1:], np.rot90(CUBE))
    np.testing.assert_allclose(raster.grid.transform, (10, 0.001, 0, 50, 0, -0.001))
    np.testing.assert_allclose(raster.bands.wavelengths, WAVELENGTHS)
    assert (raster.bands.fwhm[0], list(np.flatnonzero(~raster.bands.good))) == (8.5, [7])


def test_a_sideways_file_is_refused_as_input_and_imported_upright(tmp_path):
    write_emit(tmp_path / "crop.nc", with_grid=False)
    with h5py.File(tmp_path / "cube.h5", "w") as file:
        file["data"], file["wavelength"] = CUBE, WAVELENGTHS
    for name in ("crop.nc", "cube.h5"):
        with pytest.raises(core.HyperUnmixError, match="importscene"):
            core.run(core.Unmix(), tmp_path / name, {})
        np.testing.assert_array_equal(imported(tmp_path / name, tmp_path)[0], CUBE)


def test_prisma_is_joined_sorted_and_scaled(tmp_path):
    with h5py.File(tmp_path / "PRS_L2D_STD.he5", "w") as file:
        file.attrs.update(
            Epsg_Code=32632, Product_ULcorner_easting=500015.0, Product_ULcorner_northing=4999985.0
        )
        for detector, part, low, high in [
            ("Vnir", slice(0, 16), -0.1, 1.0),
            ("Swir", slice(16, 56), -0.2, 1.1),
        ]:
            stored = np.round((CUBE[..., part] - low) / (high - low) * 65535).astype("u2")
            stored[0, 0] = 0
            stored = np.pad(stored[..., ::-1], ((0, 0), (0, 0), (1, 0))).transpose(0, 2, 1)
            file[f"HDFEOS/SWATHS/PRS_L2D_HCO/Data Fields/{detector.upper()}_Cube"] = stored
            centres = np.append(0, WAVELENGTHS[part][::-1]).astype("f4")
            facts = {
                "List_Cw_{}": centres,
                "List_Fwhm_{}": 10.0 * (centres > 0),
                "L2Scale{}Min": low,
                "L2Scale{}Max": high,
            }
            file.attrs.update({key.format(detector): value for key, value in facts.items()})
    values, raster = imported(tmp_path / "PRS_L2D_STD.he5", tmp_path)
    assert np.isnan(values[0, 0]).all()
    np.testing.assert_allclose(values[1:], CUBE[1:], atol=2e-5)
    np.testing.assert_allclose(raster.bands.wavelengths, WAVELENGTHS, atol=1e-3)
    assert raster.grid.transform == (500000, 30, 0, 5000000, 0, -30)


@pytest.mark.parametrize("sensor", ["ENMAP01", "DESIS-HSI"])
def test_enmap_and_desis_get_their_metadata(tmp_path, sensor):
    stored = np.round(CUBE * 10000).astype("i2")
    stored[0, 0] = -32768
    image = write_cube(tmp_path / f"{sensor}-L2A-SPECTRAL_IMAGE.TIF", stored)
    with pytest.raises(core.HyperUnmixError, match="No wavelengths"):
        imported(image, tmp_path)
    if sensor == "ENMAP01":
        bands = "".join(
            f'<bandID number="{n}"><wavelengthCenterOfBand>{w}</wavelengthCenterOfBand>'
            "<FWHMOfBand>7</FWHMOfBand>"
            "<GainOfBand>0.0001</GainOfBand><OffsetOfBand>0</OffsetOfBand></bandID>"
            for n, w in enumerate(WAVELENGTHS, 1)
        )
        side = tmp_path / f"{sensor}-L2A-METADATA.XML"
        side.write_text(
            f"<level_X><specific><bandCharacterisation>{bands}</bandCharacterisation></specific></level_X>"
        )
    else:
        side = tmp_path / f"{sensor}-L2A-SPECTRAL_IMAGE.hdr"
        side.write_text(
            "ENVI\nsamples = 30\nlines = 20\nbands = 56\ndata ignore value = -32768\n"
            f"wavelength = {{{', '.join(map(str, WAVELENGTHS))}}}\n"
            f"data gain values = {{{'1e-4, ' * 55}1e-4}}\n"
        )
    values, raster = imported(side, tmp_path)
    assert np.isnan(values[0, 0]).all()
    np.testing.assert_allclose(values[1:], CUBE[1:], atol=1e-4)
    np.testing.assert_allclose(raster.bands.wavelengths, WAVELENGTHS)
    assert raster.grid.transform == TRANSFORM
