"""Small inputs that once gave a wrong map or a needless refusal, run through QGIS."""

import json
import re
import shutil

import numpy as np
import pytest
from helpers import band_names, read_maps, rmse

from hyperunmix.core.io.cubes.raster import Raster

MATERIALS = ["veg", "soil", "water"]


def recording_feedback():
    from qgis.core import QgsProcessingFeedback

    class Feedback(QgsProcessingFeedback):
        warnings = ""

        def pushWarning(self, text):
            self.warnings += text

    return Feedback()


@pytest.fixture
def run(qgis, data, tmp_path):
    """Runs an algorithm on a copy of a case. `{}` in a parameter stands for its folder."""

    def run(case, algorithm="abundances", **parameters):
        shutil.copytree(
            data / "cases" / case, tmp_path, dirs_exist_ok=True, copy_function=shutil.copyfile
        )
        tmp_path.chmod(0o755)
        cube = next(path for path in tmp_path.glob("cube.*") if path.suffix != ".hdr")
        given = {"ENDMEMBERS": "{}/em.csv"} if algorithm == "abundances" else {}
        given |= {"INPUT": str(cube), "OUTPUT": "{}/out.tif", **parameters}
        given = {k: v.format(tmp_path) if isinstance(v, str) else v for k, v in given.items()}
        feedback = recording_feedback()
        qgis.run(f"hyperunmix:{algorithm}", given, feedback=feedback)
        return read_maps(tmp_path / "out.tif"), feedback.warnings

    return run


@pytest.mark.parametrize(
    ("case", "parameters", "warning"),
    [
        ("band-name-ranges", {}, ""),
        ("clip-loses-bad-bands", {"BANDS": "1-20;23-29;32-40"}, ""),
        (
            "delimited-text-uri",
            {"ENDMEMBERS": "delimitedtext://file://{}/em.csv?type=csv&geomType=none"},
            "",
        ),
        ("material-named-channel", {}, ""),
        ("material-named-channel", {"ENDMEMBERS": "{}/em_good.csv"}, ""),
        ("netcdf-wavelengths", {}, ""),
        ("offset-landsat-c2", {}, ""),
        ("offset-sentinel2", {}, "SCALE=10000 OFFSET=1000 ("),
        ("offset-sentinel2", {"OFFSET": 1000}, ""),
        ("percent-dark-spectrum", {"ENDMEMBERS": "{}/lib"}, ""),
        ("s2-band-order", {}, ""),
        ("scale-12-bit", {"SCALE": 4095}, ""),
        ("scale-drops-offset", {"SCALE": 10000}, ""),
        ("scale-drops-offset", {"SCALE": 11000}, ""),
        ("sheet-layer-header", {"ENDMEMBERS": "{}/rows.xlsx|layername=Sheet1"}, ""),
        ("sheet-layer-header", {"ENDMEMBERS": "{}/rows.ods"}, ""),
        ("sheet-layer-header", {"ENDMEMBERS": "{}/corner.xlsx|layername=Sheet1"}, ""),
        *(
            ("table-band-names", {"ENDMEMBERS": f"{{}}/em{form}.csv"}, "")
            for form in ("", "_colours", "_columns", "_sampled", "_sr")
        ),
        ("which-side-lacks-wavelengths", {"WAVELENGTHS": "450 550 650 750 850 1250 1650 2200"}, ""),
        ("zipped-table", {"ENDMEMBERS": "/vsizip/{}/em.zip/em.csv"}, ""),
        ("zipped-table", {"ENDMEMBERS": "{}/em.zip"}, ""),
    ],
)
def test_fractions_match_the_truth(run, tmp_path, case, parameters, warning):
    maps, warnings = run(case, **parameters)
    assert rmse(maps, read_maps(tmp_path / "truth.tif")) < 0.012
    assert warning in warnings and bool(warning) == bool(warnings)
    assert Raster(str(tmp_path / "out.tif")).grid.transform


@pytest.mark.parametrize("case", ["alpha-ignored", "fill-per-band"])
def test_what_is_no_ground_is_nodata(run, tmp_path, case):
    maps, _ = run(case)
    valid = np.isfinite(maps).all(axis=2)
    assert valid.sum() == 24
    assert rmse(maps[valid], read_maps(tmp_path / "truth.tif")[valid]) < 0.012


@pytest.mark.parametrize(
    ("case", "warning"), [("clip-loses-bad-bands", "21-22, 30-31"), ("scale-12-bit", "SCALE=4095")]
)
def test_a_doubt_is_warned_of(run, case, warning):
    assert warning in run(case)[1]


@pytest.mark.parametrize(
    ("case", "message"),
    [
        ("header-with-bom", r"cube\.hdr.* byte-order mark"),
        ("long-header-line", r"cube\.hdr.* too long"),
        ("which-side-lacks-wavelengths", "no wavelengths in the image.*set .*WAVELENGTHS"),
    ],
)
def test_a_refusal_names_the_cause(run, case, message):
    from qgis.core import QgsProcessingException

    with pytest.raises(QgsProcessingException, match=message):
        run(case)


@pytest.mark.parametrize("case", ["qa-in-stack", "thermal-in-stack"])
def test_a_foreign_band_changes_nothing(run, case):
    maps, _ = run(case, "unmix", N_ENDMEMBERS=3)
    np.testing.assert_array_equal(maps, run(case, "unmix", N_ENDMEMBERS=3, BANDS="1-6")[0])


def test_a_heading_with_an_exponent_is_a_band(run, tmp_path):
    run("row-heading-exponent", OUTPUT_ENDMEMBERS="{}/e.csv")
    assert (tmp_path / "e.csv").read_text().splitlines()[1].startswith("450,0.040")


def test_layers_give_the_names_that_qgis_shows(run, tmp_path):
    run(
        "layer-encoding",
        ENDMEMBERS="delimitedtext://file://{}/em.csv?type=csv&geomType=none&encoding=windows-1251",
    )
    names = (tmp_path / "em.csv").read_text("cp1251").splitlines()[0].split(",")[1:]
    assert band_names(tmp_path / "out.tif") == names
    assert "garbled" in run("layer-encoding")[1]
    for sheet in ("corner", "repeated"):
        run("sheet-layer-header", ENDMEMBERS=f"{{}}/{sheet}.xlsx|layername=Sheet1")
        assert band_names(tmp_path / "out.tif") == MATERIALS


@pytest.mark.parametrize(
    ("case", "count"),
    [
        ("hdf5-wavelength-attribute", 426),
        ("netcdf-two-wavelength-arrays", 42),
        ("netcdf-wavelengths", 42),
    ],
)
def test_imported_arrays_keep_their_wavelengths(run, tmp_path, case, count):
    values, warnings = run(case, "importscene")
    raster = Raster(str(tmp_path / "out.tif"))
    assert len(set(raster.bands.wavelengths)) == values.shape[2] == count
    assert ("not georeferenced" in warnings) == (raster.grid.transform is None)
    if case == "netcdf-wavelengths":
        np.testing.assert_array_equal(values, read_maps(tmp_path / "cube.nc"))
        assert raster.grid.coincides(Raster(str(tmp_path / "truth.tif")).grid)


def test_each_case_with_a_check_passes_it(qgis, data, tmp_path):
    """A run matches the truth, or else gives a warning or an error that names the cause."""
    from qgis.core import QgsProcessingException

    checks = sorted((data / "cases_0.2").glob("*/check.json"))
    failed = []
    for path in checks:
        folder = shutil.copytree(
            path.parent, tmp_path / path.parent.name, copy_function=shutil.copyfile
        )
        folder.chmod(0o755)
        check = json.loads(path.read_text())
        parameters = {
            key: str(folder / value) if key == "OUTPUT" or (folder / str(value)).exists() else value
            for key, value in check["parameters"].items()
        }
        feedback = recording_feedback()
        try:
            qgis.run(f"hyperunmix:{check['algorithm']}", parameters, feedback=feedback)
        except QgsProcessingException as error:
            feedback.warnings += str(error)
        messages = feedback.warnings.replace(str(folder), "")
        if not any(
            meets(own, folder, messages) for own in check["expect"].get("either", [check["expect"]])
        ):
            failed.append(folder.name)
    assert len(checks) > 40 and not failed


def meets(expectation, folder, messages):
    if "message" in expectation:
        return re.search(expectation["message"], messages)
    paths = folder / "out.tif", folder / expectation["truth"]
    if not paths[0].exists():
        return False
    names, true_names = map(band_names, paths)
    maps, truth = map(read_maps, paths)
    if sorted(names) == sorted(true_names):
        maps = maps[..., list(map(names.index, true_names))]
    is_alike = maps.shape == truth.shape and np.array_equal(np.isnan(maps), np.isnan(truth))
    return is_alike and np.sqrt(np.nanmean((maps - truth) ** 2)) < expectation["max_rmse"]
