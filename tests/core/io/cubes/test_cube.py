import json

import numpy as np
import pytest
from helpers import TRANSFORM, WAVELENGTHS, read_cube, small_scene, write_cube
from hypothesis import given
from hypothesis import strategies as st
from osgeo import gdal

from hyperunmix.core import HyperUnmixError
from hyperunmix.core.io.cubes.decode import Decoder

CUBE = small_scene()[0]
STORED = np.round(CUBE * 10000).astype(np.int16)


@given(
    used=st.sets(st.integers(0, 29), min_size=2),
    dtype=st.sampled_from(["i2", "f4", "f8", "u1", "u2", "i4", "u4", "i8"]),
    order=st.permutations([0, 1, 2]),
)
def test_decoding_equals_plain_numpy(used, dtype, order):
    rng, used = np.random.default_rng(0), np.array(sorted(used))
    stored = rng.integers(1, 200, (7, 43, 30)).astype(dtype)
    stored[0, 0] = 0
    if dtype == "f4":
        stored[1, 1, used[-1]], stored[2, 2, used[0]] = np.nan, np.inf
    gain, offset = rng.random(30), rng.random(30)
    part = stored[:, :, used]
    expected = np.isfinite(part).all(axis=2) & (part != 7).all(axis=2) & (part != 0).any(axis=2)
    stored = np.ascontiguousarray(stored.transpose(order)).transpose(np.argsort(order))
    valid = np.ones((7, 43), bool)
    pixels = Decoder(used, gain, offset, np.full(30, 7.0), 1e6, 1e6)(stored, valid)
    np.testing.assert_array_equal(valid, expected)
    np.testing.assert_allclose(pixels, (part * gain[used] + offset[used])[valid], rtol=1e-6)


@pytest.mark.parametrize(
    ("stored", "declared", "given", "origin"),
    [
        (CUBE, None, None, "inferred"),
        (CUBE * 100, None, None, "inferred"),
        (STORED, None, None, "inferred"),
        (CUBE * 5000, 1 / 5000, None, "metadata"),
        (CUBE * 3000, 1 / 5000, 3000, "as given"),
    ],
)
def test_scale(tmp_path, stored, declared, given, origin):
    stored = stored.copy()
    stored[0, 0] *= 3  # One bright pixel must not move a guess.
    _, patch, log = read_cube(write_cube(tmp_path / "c.tif", stored, scale=declared), scale=given)
    np.testing.assert_allclose(patch.pixels[1:], CUBE.reshape(-1, 56)[1:], atol=1e-4)
    assert origin in log


def test_offset(tmp_path):
    path = write_cube(tmp_path / "c.tif", STORED + 1000, scale=1e-4)
    dataset = gdal.Open(path, gdal.GA_Update)
    for number in range(56):
        dataset.GetRasterBand(number + 1).SetOffset(-0.1)
    del dataset
    np.testing.assert_allclose(read_cube(path)[1].pixels, CUBE.reshape(-1, 56), atol=1e-4)


def test_empty_bands_go_before_pixels_are_masked(tmp_path):
    stored = STORED.copy()
    stored[:, :, 3], stored[:, :, 4], stored[:, :, 9] = -32768, 0, -100
    stored[:5], stored[7, 7, 20], stored[8, 8] = -32768, -32768, 0
    cube, patch, log = read_cube(write_cube(tmp_path / "c.tif", stored, nodata=-32768))
    assert sorted(set(range(56)) - set(cube.used)) == [3, 4, 9]
    assert len(patch) == 35 * 48 - 2
    assert "4-5, 10" in log


def test_bands_and_exclude(tmp_path):
    path = write_cube(tmp_path / "c.tif", CUBE, wavelengths=WAVELENGTHS / 1000)
    cube, patch, _ = read_cube(path, bands=range(1, 41), exclude="1340-1460, 1790-1960")
    expected = [i for i, w in enumerate(WAVELENGTHS[:40]) if not (1340 < w < 1460 or w > 1790)]
    assert list(cube.used) == expected
    np.testing.assert_array_equal(patch.pixels, CUBE[:, :, expected].reshape(1920, -1))


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"bands": [1, 99]}, "from 1 to 56"),
        ({"bands": [4]}, "at least 2"),
        ({"exclude": "water"}, "not a range"),
        ({"exclude": "400-500"}, "needs wavelengths"),
        ({"scale": 0}, "above zero"),
    ],
)
def test_bad_options(tmp_path, options, message):
    with pytest.raises(HyperUnmixError, match=message):
        read_cube(write_cube(tmp_path / "c.tif", CUBE), **options)


def left_half(tmp_path, kind):
    x, _, _, y, _, _ = TRANSFORM
    if kind == "aligned":
        return write_cube(tmp_path / "m.tif", (np.indices((40, 48))[1] < 24).astype("u1"))
    if kind == "coarse":
        return write_cube(
            tmp_path / "m.tif", np.ones((1, 1), "u1"), transform=(x, 720, 0, y, 0, -1200)
        )
    ring = [[x, y], [x + 720, y], [x + 720, y - 1200], [x, y - 1200], [x, y]]
    (tmp_path / "m.json").write_text(json.dumps({"type": "Polygon", "coordinates": [ring]}))
    path = str(tmp_path / "m.gpkg")
    gdal.VectorTranslate(path, str(tmp_path / "m.json"), srcSRS="EPSG:32633", dstSRS="EPSG:4326")
    return path


@pytest.mark.parametrize("kind", ["aligned", "coarse", "polygons in degrees"])
def test_mask(tmp_path, kind):
    _, patch, _ = read_cube(write_cube(tmp_path / "c.tif", CUBE), mask=left_half(tmp_path, kind))
    np.testing.assert_array_equal(patch.valid, np.indices((40, 48))[1] < 24)


@pytest.mark.parametrize("options", [[], ["INTERLEAVE=BAND"], ["COMPRESS=DEFLATE"], ["TILED=YES"]])
def test_a_truncated_tiff_is_refused(tmp_path, options):
    path = tmp_path / "c.tif"
    write_cube(path, STORED, options=options)
    path.write_bytes(path.read_bytes()[:100000])
    with pytest.raises(HyperUnmixError, match=r"damaged|cannot be opened"):
        read_cube(path)
