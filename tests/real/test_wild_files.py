"""Files as users bring them."""

import re
import shutil

import layouts
import numpy as np
import pytest
from helpers import Log, band_names, read_cube, read_maps, write_cube
from osgeo import gdal

from hyperunmix import core
from hyperunmix.core.methods.library.resampling import resample
from hyperunmix.core.values.sensors import SENTINEL_2

# Spectra, bands, and the first wavelength.
LIBRARIES = {
    "avantes": (3, 617, 300),
    "matlab": (12, 224, 399.92),
    "oceanoptics": (1, 2048, 190.8535),
    "resonon": (1, 240, 394.6),
    "dlr_hysu/DLR_HySU_HS_library_ASCII.txt": (7, 135, 417.4),
    "dlr_hysu/DLR_HySU_SVC_ASCII.txt": (6, 135, 417.4),
    "earthlib/optimized.sli": (313, 180, 400),
    "ecosis/excel_csv_example.csv": (6, 2151, 350),
    "ecostress": (5, 2929, 300),
    "emit/basic_endmember_library.csv": (5, 224, 365.93),
    "enmap_berlin_library/libraryWithBadBands.geojson": (2, 4, 490),
    "enmap_berlin_library/library_berlin.gpkg": (75, 177, 460),
    "enmap_berlin_library/library_berlin.hdr": (75, 177, 460),
    "field_spectrometers": (8, 2166, 338.5),
    "field_spectrometers/1566060_15025_not_working.sed": (1, 2151, 350),
    "specchio/Spectral_Space_3.csv": (1, 2151, 350),
    "qps_libraries/roberts2017_urban.sli": (3725, 224, 365.9),
    "qps_libraries/speclib.geojson": (5, 224, 418.24),
    "usgs_sli/s06av95a_envi.sli": (1365, 224, 383.15),
    "usgs_sli/s07_AV95_envi.sli": (2457, 224, 383.15),
    "usgs_splib07_ascii": (2, 2151, 350),
}
# Bands, and the pixels that their flags mask.
LANDSATS = [("LC08", 7, 2216), ("LE07", 6, 776), ("LT05", 6, 474)]
# Valid pixels, and used bands.
CUBES = {
    "aviris_classic/f080702t01p00r08rdn_c_sc01_ort_img_123_456.img": (1, 224),
    "aviris_ng/ang20160910t185702_2rdn_img": (750, 425),
    "aviris_ng/caltech_425_7_7_nm": (49, 372),
    "dlr_hysu/All.tif": (1008, 135),
    "emit/emit20250324t221005_jpl_unmix_ex": (100, 244),
    "enmap_potsdam/enmap_potsdam_tile_96_96.tif": (1024, 218),
    "landsat7_stack/L7_ETMs.tif": (122847, 6),
}


@pytest.mark.parametrize("name", LIBRARIES)
def test_libraries(data, name):
    spectra = core.read_spectra(data / "wild" / name)
    assert (*spectra.values.shape, spectra.wavelengths[0]) == pytest.approx(
        LIBRARIES[name], abs=0.01
    )
    assert -0.25 <= np.nanmin(spectra.values) < 0.005 + np.nanmedian(spectra.values) < 0.65
    assert np.nanmax(spectra.values) <= 1.5


def test_a_glossy_spectrum_in_percent(data):
    assert core.read_spectra(data / "wild" / "craic").values[0, 0] == pytest.approx(0.133999)


@pytest.mark.parametrize(
    ("folder", "first", "second"),
    [
        ("field_spectrometers", "ribb00003.asd", "ribb00003.asd.txt"),
        ("field_spectrometers", "250527_0942_R001_T002-de.sig", "250527_0942_R001_T002-en.sig"),
        ("enmap_berlin_library", "library_berlin.gpkg", "library_berlin.sli"),
    ],
)
def test_two_forms_of_one_library_agree(data, folder, first, second):
    one, other = (core.read_spectra(data / "wild" / folder / name) for name in (first, second))
    np.testing.assert_allclose(one.values, other.values, atol=1e-6)
    assert one.attributes == other.attributes


@pytest.mark.parametrize("name", ["earthlib/optimized.csv", "qps_libraries/roberts2017_urban.csv"])
def test_a_table_of_metadata_is_not_taken_for_spectra(data, name):
    with pytest.raises(core.HyperUnmixError, match="not a table of spectra"):
        core.read_spectra(data / "wild" / name)


@pytest.mark.parametrize("name", CUBES)
def test_cubes(data, tmp_path, name):
    def used(method):
        result = core.run(method, data / "wild" / name, {"abundances": tmp_path / "a.tif"})
        assert result.values["N_ENDMEMBERS"] <= 10
        return result.values["PIXELS"], np.isfinite(result.endmembers.values[0]).sum()

    assert used(core.Unmix(screen=False)) == CUBES[name]
    assert used(core.Unmix()) == pytest.approx(CUBES[name], rel=0.01)


def test_a_cube_of_fill_and_one_of_radiance(data):
    folder, log = data / "wild" / "aviris_ng", Log()
    with pytest.raises(core.HyperUnmixError, match="no valid pixel"):
        core.run(core.Unmix(), folder / "ang20140912t192359_corr_v1c_img_400-410_10-20.img", {})
    library = data / "wild" / "emit" / "basic_endmember_library.csv"
    core.run(core.Abundances(), folder / "ang20160910t185702_2rdn_img", {}, library, listener=log)
    assert "not radiance" in log


def test_target_areas_from_the_files_as_published(data, tmp_path):
    folder = data / "wild" / "dlr_hysu"
    outputs = {"abundances": tmp_path / "a.tif"}
    core.run(
        core.Abundances(), folder / "Large.tif", outputs, folder / "DLR_HySU_HS_library_ASCII.txt"
    )
    np.testing.assert_allclose(
        read_maps(tmp_path / "a.tif").sum(axis=(0, 1))[:5] * 0.49, 9, atol=1.1
    )


def test_land_cover_points_lead_to_class_fractions_in_two_steps(qgis_process, data, tmp_path):
    cube = data / "scenes" / "enmap_potsdam_mosaic" / "cube.tif"
    points, library = (
        data / "wild" / "enmap_potsdam" / "landcover_potsdam_point.gpkg",
        tmp_path / "e.gpkg",
    )
    qgis_process.run(
        "endmembersfromlayer",
        INPUT=cube,
        LAYER=points,
        CLASS_FIELD="level_2",
        OUTPUT_ENDMEMBERS=library,
    )
    result = qgis_process.run(
        "abundances", INPUT=cube, ENDMEMBERS=library, OUTPUT=tmp_path / "a.tif"
    )
    assert sorted(band_names(result["OUTPUT"])) == [
        "impervious",
        "low vegetation",
        "soil",
        "tree",
        "water",
    ]


def test_a_library_layer_with_a_filter_is_imported_and_used_to_identify(qgis, data):
    from qgis.core import QgsVectorLayer

    path = str(data / "wild" / "enmap_berlin_library" / "library_berlin.gpkg")
    layer = QgsVectorLayer(path)
    layer.setSubsetString("level_1 = 'impervious'")
    parameters = {
        "LIBRARY": layer,
        "FILTER": "CLAY, grass",
        "OUTPUT_ENDMEMBERS": "TEMPORARY_OUTPUT",
    }
    tiles = qgis.run("hyperunmix:importlibrary", parameters)["OUTPUT_ENDMEMBERS"]
    parameters = {"ENDMEMBERS": tiles, "LIBRARY": path}
    assert qgis.run("hyperunmix:identify", parameters)["NAMES"] == ";".join(["impervious"] * 4)
    names = qgis.run("hyperunmix:identify", {**parameters, "CLASS_FIELD": "name"})["NAMES"]
    assert names == ";".join(f"red clay tile {number}" for number in range(1, 5))


def test_cuprite_is_identified_once_its_bands_are_named(data):
    spectra, library = (
        data / "scenes" / "cuprite_50x90" / "endmembers.csv",
        data / "libraries" / "usgs_1995_aviris224.csv",
    )
    with pytest.raises(core.HyperUnmixError, match="cannot be resampled"):
        core.identify(spectra, library)
    bands = [*range(3, 104), *range(114, 148), *range(168, 221)]
    for matching, name in (("auto", "alunite (alunite?)"), ("shape", "Alunite")):
        named = core.identify(spectra, library, library_bands=bands, matching=matching)
        assert named.endmembers.names[2].startswith(name)


def test_vegetation_from_the_berlin_library_beats_class_means(qgis, data):
    wild, temporary = data / "wild", "TEMPORARY_OUTPUT"
    parameters = {
        "INPUT": str(data / "scenes" / "enmap_potsdam_mosaic" / "cube.tif"),
        "ENDMEMBERS": str(wild / "enmap_berlin_library" / "library_berlin.gpkg"),
        "CLASS_FIELD": "level_1",
    }
    maps = qgis.run("hyperunmix:abundances", {**parameters, "OUTPUT": temporary})["OUTPUT"]
    layer = str(wild / "enmap_potsdam" / "veg-cover-fraction_potsdam_point.gpkg")
    reference = {"REFERENCE_LAYER": layer, "REFERENCE_FIELD": "vegetation_fraction"}
    scores = qgis.run(
        "hyperunmix:metrics", {"ABUNDANCES": maps, "FRACTION_BANDS": "Vegetation", **reference}
    )
    assert scores["LAYER_COUNT"] == 200
    assert scores["LAYER_R"] > 0.75
    assert scores["LAYER_RMSE"] < 0.25


def test_orfeos_endmembers_unmix_the_scene_that_they_came_from(data):
    cube, library = data / "scenes/samson/cube.tif", data / "wild/orfeo/samson_vca.tif"
    result = core.run(core.Abundances(), cube, {}, library)
    assert result.endmembers.values.shape == (3, 156)


def test_a_real_landsat_product_imported_or_stacked(data, tmp_path):
    files = sorted(map(str, (data / "wild" / "landsat_c2").glob("*.TIF")))
    stored = np.dstack([read_maps(file) for file in files])
    valid = np.all(stored > 0, axis=2)
    core.import_scene(files[3], {"cube": tmp_path / "a.tif"})
    gdal.BuildVRT(str(tmp_path / "a.vrt"), files, separate=True)
    for name in ("a.tif", "a.vrt"):
        cube, patch, _ = read_cube(tmp_path / name)
        assert patch.valid.sum() == pytest.approx(valid.sum(), abs=20)
        np.testing.assert_allclose(patch.pixels, stored[patch.valid] * 2.75e-5 - 0.2, atol=1e-6)
        assert cube.raster.bands.wavelengths[3] == 655
    write_cube(tmp_path / "bare.tif", stored, nodata=0)
    core.run(core.Vca(3), tmp_path / "bare.tif", {}, listener=(log := Log()))
    assert "Landsat Collection 2" in log.warnings[0]


def test_real_sentinel_2_metadata(data, tmp_path):
    metadata = layouts.sentinel2(tmp_path)
    metadata.write_bytes(next((data / "wild").rglob("MTD_MSIL2A.xml")).read_bytes())
    core.import_scene(metadata, {"cube": tmp_path / "a.tif"}, use_flags=False)
    np.testing.assert_allclose(read_maps(tmp_path / "a.tif"), layouts.CUBE[..., :10], atol=1e-4)


def test_real_enmap_deliveries(data, tmp_path):
    folder, outputs = data / "wild" / "enmap_delivery", {"cube": tmp_path / "a.tif"}
    with pytest.raises(core.HyperUnmixError, match=r"qualification\.zip.*radiance"):
        core.import_scene(folder / "enmap_L1C_gtif_qualification.zip", outputs)
    shutil.unpack_archive(folder / "enmap_L2A_gtif_qualification.zip", tmp_path / "L2A")
    write_cube(next(tmp_path.rglob("*SPECTRAL_IMAGE.TIF")), np.full((4, 4, 218), 1234, "i2"))
    core.import_scene(shutil.make_archive(tmp_path / "L2A", "zip", tmp_path / "L2A"), outputs)
    np.testing.assert_allclose(read_maps(tmp_path / "a.tif"), 0.1234)


def test_flat_topped_bands_come_close_to_sentinel_2s_measured_responses(data):
    text = next((data / "wild").rglob("MTD_MSIL2A.xml")).read_text()
    library = core.read_spectra(data / "wild" / "earthlib" / "optimized.sli")
    found = resample(library.values, library.wavelengths, *SENTINEL_2.at(list(SENTINEL_2.bands)))
    bands = re.findall(r"<MIN[^>]*>([\d.]+).*?<VALUES>([^<]*)", text, re.S)
    for band in (1, 2, 3, 7, 11, 12):
        response = np.array(bands[band][1].split(), float)
        fine = float(bands[band][0]) + np.arange(len(response))
        true = [np.interp(fine, library.wavelengths, own) @ response for own in library.values]
        np.testing.assert_allclose(found[:, band], true / response.sum(), atol=0.004)


@pytest.mark.parametrize(
    ("product", "bands", "masked"),
    [("neon", 368, 0), *((f"landsat_c2_flags/{name}*", *own) for name, *own in LANDSATS)],
)
def test_real_products_by_their_folder(data, tmp_path, product, bands, masked):
    result = core.import_scene(next((data / "wild").glob(product)), {"cube": tmp_path / "a.tif"})
    cube, patch, log = read_cube(tmp_path / "a.tif")
    assert (len(cube.used), result.values["MASKED"], log.warnings) == (bands, masked, [])
    assert 0.2 < np.percentile(patch.pixels, 95) < 0.5


def test_a_real_emit_mask_beside_a_generated_scene(data, tmp_path):
    mask = next((data / "wild" / "emit_mask").iterdir())
    shutil.copyfile(mask, tmp_path / mask.name)
    sizes = {"downtrack": 200, "crosstrack": 200, "bands": 2}
    arrays = {
        f"location/glt_{axis}": ("downtrack crosstrack", table)
        for axis, table in zip("yx", np.indices((200, 200)) + 1)
    }
    arrays["reflectance"] = "downtrack crosstrack bands", np.full((200, 200, 2), [0.1, 0.2])
    arrays["sensor_band_parameters/wavelengths"] = "bands", [500, 900]
    attributes = {"geotransform": [10, 1, 0, 50, 0, -1], "spatial_ref": layouts.UTM}
    path = layouts.write_netcdf(
        tmp_path / "EMIT_L2A_RFL_002_20220827T060753.nc", sizes, arrays, attributes
    )
    result = core.import_scene(path, {"cube": tmp_path / "a.tif"}, listener=(log := Log()))
    assert (result.values["PIXELS"], log.warnings) == (40000, [])
