import csv

import numpy as np
import pytest
import spectral
from helpers import MATERIALS, WAVELENGTHS, Log, read_maps, small_scene, write_cube
from osgeo import ogr
from scipy.ndimage import label

from hyperunmix import core
from hyperunmix.core.methods.features.detection import LOADING

TARGET = MATERIALS.values[9, ::4]
CUBE = small_scene()[0].astype(float)
CUBE[5:7, 46:48] = TARGET
CUBE[7, 0] = 0.7 * TARGET + 0.3 * CUBE[7, 0]  # It follows the first in the file, but lies apart.
CUBE[30, 20] = 0.4 * TARGET + 0.6 * CUBE[30, 20]
FIELD = core.Spectra(("tarp",), MATERIALS.values[9:10], MATERIALS.wavelengths)


def test_scores_are_those_of_spectral_python_with_the_same_covariance():
    covariance = np.cov(CUBE.reshape(-1, len(TARGET)).T)
    covariance += LOADING * np.diag(np.diag(covariance) + np.diag(covariance).mean())
    background = spectral.GaussianStats(CUBE.mean(axis=(0, 1)), covariance)
    mf, ace, angle = (
        core.run_on_array(core.Detect(method), CUBE, TARGET[None])["scores"][..., 0]
        for method in ("mf", "ace", "angle")
    )
    np.testing.assert_allclose(mf, spectral.matched_filter(CUBE, TARGET, background), atol=1e-8)
    np.testing.assert_allclose(ace**2, spectral.ace(CUBE, TARGET, background), atol=1e-4)
    assert (np.sign(ace) == np.sign(mf)).all()
    np.testing.assert_allclose(angle, np.cos(spectral.spectral_angles(CUBE, TARGET[None])[..., 0]))
    anomalies = core.run_on_array(core.Detect(), CUBE)["scores"][..., 0]
    np.testing.assert_allclose(anomalies * len(TARGET), spectral.rx(CUBE, background), rtol=1e-4)


def detected(folder, method, targets=FIELD, name="o.gpkg", cube=CUBE, **options):
    path = write_cube(folder / "a.tif", cube, wavelengths=WAVELENGTHS)
    log = Log()
    outputs = {"scores": folder / "s.tif", "objects": folder / name, "model": folder / "m.json"}
    core.run(method, path, outputs, targets, listener=log, **options)
    dataset = ogr.Open(str(folder / name))
    return [feature.items() for feature in dataset.GetLayer()], log


@pytest.mark.parametrize("name", ["o.gpkg", "o.shp", "o.geojson"])
def test_objects_are_ranked_from_a_field_spectrum(tmp_path, name):
    objects, log = detected(tmp_path, core.Detect(threshold=0.3), name=name)
    assert [(own["rank"], own["pixels"]) for own in objects] == [(1, 4), (2, 1), (3, 1)]
    assert [(own["row"], own["col"]) for own in objects[1:]] == [(7, 0), (30, 20)]
    assert objects[0]["area_m2"] == 3600 and not log.warnings


def test_a_rate_takes_that_share_of_the_pixels_whatever_the_blocks(tmp_path):
    small = core.Execution(block_pixels=100)
    objects, _ = detected(tmp_path, core.Detect(false_alarm_rate=0.1), None, execution=small)
    scores = read_maps(tmp_path / "s.tif")[..., 0]
    groups = label(scores > np.quantile(scores, 0.9), np.ones((3, 3)))[0]
    assert sorted(own["pixels"] for own in objects) == sorted(np.bincount(groups.ravel())[1:])
    core.apply(tmp_path / "m.json", tmp_path / "a.tif", {"objects": tmp_path / "o.csv"})
    with (tmp_path / "o.csv").open() as file:
        assert [int(row["row"]) for row in csv.DictReader(file)] == [x["row"] for x in objects]


def test_nothing_above_the_threshold_is_an_empty_layer(tmp_path):
    assert detected(tmp_path, core.Detect(threshold=9))[0] == []


def test_more_bands_than_pixels_and_a_constant_band(tmp_path):
    cube = CUBE[28:33, 18:23].copy()
    cube[..., 9] = TARGET[9]
    objects, log = detected(tmp_path, core.Detect(), cube=cube)
    assert (objects[0]["row"], objects[0]["col"]) == (2, 2) and "fewer pixels" in log


def test_a_spectrum_in_the_images_stored_values_is_scaled_with_it(tmp_path):
    path = write_cube(tmp_path / "a.tif", np.round(10000 * CUBE * 0.08).astype("i2"))
    (tmp_path / "t.csv").write_text(
        "band,tarp\n" + "".join(f"{n},{800 * x:.2f}\n" for n, x in enumerate(TARGET, 1))
    )
    core.run(core.Detect(), path, {"scores": tmp_path / "s.tif"}, tmp_path / "t.csv")
    assert read_maps(tmp_path / "s.tif")[5, 46, 0] == pytest.approx(1, abs=0.02)


@pytest.mark.parametrize(
    ("cube", "message"), [(CUBE[:1, :1], "are alike"), (CUBE, "equal the image's mean")]
)
def test_what_cannot_stand_out_is_explained(cube, message):
    with pytest.raises(core.HyperUnmixError, match=message):
        core.run_on_array(core.Detect(), cube, CUBE.mean(axis=(0, 1))[None])
