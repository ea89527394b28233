"""A map's type, style, report and sums follow from its kind, so the engine needs no change."""

import csv
from dataclasses import dataclass

import numpy as np
import pytest
from helpers import WAVELENGTHS, read_maps, small_scene, write_cube
from osgeo import gdal

from hyperunmix import core
from hyperunmix.core.methods.base import Findings, Method, Model
from hyperunmix.core.values.legend import Legend
from hyperunmix.core.values.maps import Kind, MapSpec

CUBE = small_scene()[0]
RED = CUBE[..., np.abs(WAVELENGTHS - 660).argmin()]


class Redness(Model):
    endmembers = np.empty((0, 56))

    def __init__(self, kind):
        self.kind = kind

    def maps(self, materials):
        legend = Legend.plain(["dull", "red, bright"], ["#111111", "#ff0000"])
        return [MapSpec("redness", ["redness"], self.kind, "How red it is", legend=legend)]

    def apply(self, patch, wanted, progress):
        red = patch.pixels[:, np.abs(patch.wavelengths - 660).argmin()]
        return {"redness": 1 + (red > 0.3) if self.kind is Kind.LABELS else red}


@dataclass(frozen=True)
class OneMap(Method):
    kind: Kind

    outputs = ("redness", "report", "areas")

    def fit(self, sample, given, progress):
        return Redness(self.kind), Findings()


@pytest.fixture
def cube(tmp_path):
    return write_cube(tmp_path / "c.tif", CUBE, wavelengths=WAVELENGTHS)


def test_a_method_may_make_only_a_score(cube, tmp_path):
    outputs = {"redness": tmp_path / "r.tif", "report": tmp_path / "r.html"}
    result = core.run(OneMap(Kind.SCORE), cube, outputs)
    assert result.values == {"PIXELS": RED.size}
    np.testing.assert_allclose(read_maps(outputs["redness"])[..., 0], RED, rtol=1e-6)
    assert '<img alt="How red it is"' in outputs["report"].read_text()


@pytest.mark.parametrize(("name", "second"), [("r.tif", "red, bright"), ("r.bsq", "red; bright")])
def test_labels_are_whole_numbers_with_names_and_areas(cube, tmp_path, name, second):
    outputs = {
        "redness": tmp_path / name,
        "report": tmp_path / "r.html",
        "areas": tmp_path / "a.csv",
    }
    core.run(OneMap(Kind.LABELS), cube, outputs)
    (band,) = gdal.Info(str(outputs["redness"]), format="json")["bands"]
    assert (band["type"], band["noDataValue"]) == ("UInt16", 0)
    assert band["categories"] == ["nodata", "dull", second]
    rows = list(csv.DictReader(outputs["areas"].read_text().splitlines()))
    assert float(rows[1]["pixels"]) == pytest.approx(np.sum(RED > 0.3))
    report = outputs["report"].read_text()
    assert "How red it is" in report and f"{np.mean(RED > 0.3):.1%}" in report


@pytest.mark.parametrize(
    ("method", "output", "names"),
    [
        (core.KMeans(2), "labels", ["cluster_1", "cluster_2"]),
        (core.KMeans(2), "regions", ["homogeneous", "detailed"]),
        (core.Vca(2), "dominant", ["material_1", "material_2"]),
    ],
)
def test_every_label_raster_names_its_categories(cube, tmp_path, method, output, names):
    core.run(method, cube, {output: tmp_path / "l.tif"})
    (band,) = gdal.Info(str(tmp_path / "l.tif"), format="json")["bands"]
    assert band["categories"][1:] == names
