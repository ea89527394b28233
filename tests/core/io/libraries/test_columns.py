"""No column, sheet or scale is lost or mistaken, and other tools' files are read."""

import json
import struct

import numpy as np
import pytest
from helpers import Log
from osgeo import ogr

from hyperunmix import core

VALUES = np.array([[0.04, 0.45, 0.25, 0.12], [0.31, 0.33, 0.4, 0.45]])
WAVELENGTHS = [450, 850, 1650, 2200]


def write(path, header, *columns):
    path.write_text("\n".join(",".join(map(str, row)) for row in [header, *zip(*columns)]))
    return path


def read(path):
    log = Log()
    return core.import_library(path, {}, listener=log).endmembers, log


@pytest.mark.parametrize("axis", ["wavelength_nm", "band", None])
@pytest.mark.parametrize(
    "name",
    ["river_channel", "channel", "band", "good", "center pivot", "centre", "wave_zone", "id"],
)
def test_a_heading_alone_never_costs_a_material(tmp_path, axis, name):
    positions = {"wavelength_nm": [WAVELENGTHS], "band": [range(1, 5)], None: []}[axis]
    header = [*filter(None, [axis]), "grass", name]
    spectra, _ = read(write(tmp_path / "a.csv", header, *positions, *VALUES))
    assert spectra.names == ("grass", name)
    np.testing.assert_array_equal(spectra.values, VALUES)


def test_columns_that_are_no_spectra_are_named(tmp_path):
    header = ["channel", "nm", "good", "note", "a", "b"]
    columns = range(5, 9), WAVELENGTHS, [1, 0, 1, 1], "wxyz", *VALUES
    spectra, log = read(write(tmp_path / "a.csv", header, *columns))
    assert spectra.names == ("a", "b") and np.isnan(spectra.values[:, 1]).all()
    assert "channel, good" in log and "note" in log.warnings[0]


@pytest.mark.parametrize(
    "headings",
    [
        ["4.5E+02", "850", "1.65e3", "2200"],
        ["850", "450", "2200", "1650"],
        ["0.85", "0.45", "2.2", "1.65"],
        ["450", "850 nm", "1650", "2200nm"],
        ["400-500 nm", "800-900 nm", "1600-1700 nm", "2100-2300 nm"],
    ],
)
def test_headings_in_any_style_and_order(tmp_path, headings):
    spectra, _ = read(write(tmp_path / "a.csv", ["name", *headings], "ab", *VALUES.T))
    assert sorted(spectra.wavelengths) == WAVELENGTHS
    np.testing.assert_array_equal(spectra.values, VALUES)


def test_equal_wavelengths_are_refused(tmp_path):
    with pytest.raises(core.HyperUnmixError, match="same wavelength"):
        read(write(tmp_path / "a.csv", ["nm", "a", "b"], [450, 450, 650, 850], *VALUES))


@pytest.mark.parametrize(
    ("header", "factors", "expected"),
    [
        (["a (%)", "b [%]"], [3, 3], [0.03, 0.03]),
        (["a_pct", "b"], [100, 1], [1, 1]),
        (["a (%)", "b (%)"], [1, 1], [1, 1]),  # As this plugin writes such names.
        (["Spectralon 50 %", "b 5%"], [3, 3], [3, 3]),
    ],
)
def test_percent_in_a_heading(tmp_path, header, factors, expected):
    columns = VALUES * np.array(factors)[:, None]
    spectra, _ = read(write(tmp_path / "a.csv", ["nm", *header], WAVELENGTHS, *columns))
    np.testing.assert_allclose(spectra.values, VALUES * np.array(expected)[:, None])


@pytest.mark.parametrize(("factor", "expected"), [(3, 0.03), (1, 1)])
def test_the_files_of_a_folder_share_a_scale_if_they_can(tmp_path, factor, expected):
    write(tmp_path / "a.csv", ["nm", "a"], WAVELENGTHS, VALUES[0] * 100)
    write(tmp_path / "b.csv", ["nm", "b"], WAVELENGTHS, VALUES[1] * factor)
    spectra, log = read(tmp_path)
    np.testing.assert_allclose(spectra.values, VALUES * [[1], [expected]])
    assert len(log.warnings) == 1


def test_a_specchio_export(tmp_path):
    keys = ["Gain_SWIR1", "File Name", "Latitude", *WAVELENGTHS]
    columns = [[500, name, -39.3, *own] for name, own in zip(["a.000", "b.000"], VALUES)]
    spectra, _ = read(write(tmp_path / "a.csv", ["FOV", 25, 25], keys, *columns))
    assert spectra.names == ("a.000", "b.000") and spectra.attributes["Latitude"][0] == "-39.3"
    np.testing.assert_array_equal(spectra.values, VALUES)


def old_asd(kind):
    header = bytearray(b"ASD".ljust(484, b"\0"))
    header[186] = kind
    struct.pack_into("<ffB", header, 191, 350, 10, 0)
    struct.pack_into("<H", header, 204, 4)
    return bytes(header) + VALUES[0].astype("<f4").tobytes()


def test_an_old_asd_file_is_read_if_it_holds_reflectance(tmp_path):
    (tmp_path / "a.000").write_bytes(old_asd(1))
    spectra, _ = read(tmp_path / "a.000")
    np.testing.assert_allclose(
        [spectra.values[0], spectra.wavelengths], [VALUES[0], range(350, 390, 10)]
    )
    (tmp_path / "a.000").write_bytes(old_asd(0))
    with pytest.raises(core.HyperUnmixError, match="no reflectance"):
        read(tmp_path / "a.000")


def test_profiles_in_qts_binary_json(qgis, tmp_path):
    from qgis.core import QgsVectorLayer
    from qgis.PyQt.QtCore import QJsonDocument

    profile = {"x": WAVELENGTHS, "y": [0.04, None, 0, 0.125], "xUnit": "µm Ω", "bbl": [1, 1, 1, 0]}
    blob = bytes(QJsonDocument.fromJson(json.dumps(profile).encode()).toBinaryData())
    dataset = ogr.GetDriverByName("GPKG").CreateDataSource(str(tmp_path / "a.gpkg"))
    layer = dataset.CreateLayer("spectra")
    layer.CreateField(ogr.FieldDefn("profiles", ogr.OFTBinary))
    feature = ogr.Feature(layer.GetLayerDefn())
    feature.SetFieldBinaryFromHexString("profiles", blob.hex())
    layer.CreateFeature(feature)
    del feature, layer, dataset
    filtered = QgsVectorLayer(f"{tmp_path / 'a.gpkg'}|subset=fid > 0")
    parameters = {"LIBRARY": filtered, "OUTPUT_ENDMEMBERS": str(tmp_path / "b.csv")}
    qgis.run("hyperunmix:importlibrary", parameters)
    for name in ("a.gpkg", "b.csv"):
        spectra = core.read_spectra(tmp_path / name)
        np.testing.assert_array_equal(spectra.values, [[0.04, np.nan, 0, np.nan]])
        assert list(spectra.wavelengths) == WAVELENGTHS


@pytest.mark.parametrize("driver", ["XLSX", "ODS"])
def test_a_layer_gives_its_own_sheet(qgis, tmp_path, driver):
    path = tmp_path / f"a.{driver.lower()}"
    dataset = ogr.GetDriverByName(driver).CreateDataSource(str(path))
    for name, values in zip(["first", "second"], VALUES):
        layer = dataset.CreateLayer(name)
        for heading in ("nm", name):
            layer.CreateField(ogr.FieldDefn(heading, ogr.OFTReal))
        for row in zip(WAVELENGTHS, values):
            feature = ogr.Feature(layer.GetLayerDefn())
            for index, value in enumerate(row):
                feature.SetField(index, float(value))
            layer.CreateFeature(feature)
    del feature, layer, dataset
    spectra, log = read(path)
    assert spectra.names == ("first",) and "not second" in log.warnings[0]
    for part in ("layername=second", "layerid=1", "layername=second|subset=nm > 0"):
        parameters = {"LIBRARY": f"{path}|{part}", "OUTPUT_ENDMEMBERS": str(tmp_path / "b.csv")}
        qgis.run("hyperunmix:importlibrary", parameters)
        np.testing.assert_array_equal(core.read_spectra(tmp_path / "b.csv").values, VALUES[1:])


def test_keys_with_gaps_and_widths_are_no_materials(tmp_path):
    header = ["fid", "nm", "bandwidth", "a", "fwhm_tarp"]
    spectra, _ = read(
        write(tmp_path / "a.csv", header, [1, 2, 7, 9], WAVELENGTHS, [9] * 4, *VALUES)
    )
    assert (spectra.names, list(spectra.fwhm)) == (("a", "fwhm_tarp"), [9] * 4)


def test_sampled_values_with_any_prefix(tmp_path):
    header = ["id", "class", *(f"s2_{number}" for number in range(1, 5))]
    spectra, _ = read(write(tmp_path / "a.csv", header, [1, 2], "ab", *VALUES.T))
    np.testing.assert_array_equal(spectra.values, VALUES)


def test_a_layer_with_its_own_quotes_and_delimiter(qgis, tmp_path):
    (tmp_path / "a.csv").write_text("nm:'veg, dry':soil\n450:0.1:0.2\n550:0.2:0.4\n")
    layer = f"delimitedtext://file://{tmp_path}/a.csv?geomType=none&delimiter=:&quote='"
    parameters = {"LIBRARY": layer, "OUTPUT_ENDMEMBERS": str(tmp_path / "b.csv")}
    qgis.run("hyperunmix:importlibrary", parameters)
    assert core.read_spectra(tmp_path / "b.csv").names == ("veg, dry", "soil")
