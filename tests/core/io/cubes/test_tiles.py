"""Large tiles give the values that GDAL gives, and each is decompressed once."""

import pickle
from collections import Counter

import numpy as np
import pytest
from helpers import read_maps, small_scene, write_cube, write_layer
from osgeo import gdal

from hyperunmix import core
from hyperunmix.core.io.cubes import raster, tiles
from hyperunmix.core.io.cubes.raster import Raster
from hyperunmix.core.io.cubes.tiffstream import TiffStream
from hyperunmix.core.io.grid import Window
from hyperunmix.core.io.layers import overlay

TILES = "TILED=YES", "BLOCKXSIZE=48", "BLOCKYSIZE=144"
CUBE = small_scene(rows=150, columns=100)[0][..., ::8]


@pytest.fixture(autouse=True)
def small_tiles_are_large(monkeypatch):
    monkeypatch.setattr(raster, "MOST_TILE_PIXELS", 4000)


@pytest.fixture
def decompressed(monkeypatch):
    counts, parts = Counter(), tiles.TileReader.parts

    def counted(self, dataset, tile):
        counts[tile] += 1
        return parts(self, dataset, tile)

    monkeypatch.setattr(tiles.TileReader, "parts", counted)
    return counts


def check_windows(path):
    image, expected = pickle.loads(pickle.dumps(Raster(path))), read_maps(path)
    assert image.has_large_tiles
    for window in (Window(40, 130, 60, 20), Window(99, 0, 1, 1), image.grid.whole):
        np.testing.assert_array_equal(image.read(window), expected[window.slices(image.grid.whole)])
    return image


@pytest.mark.parametrize(
    ("dtype", "options", "is_streamed"),
    [
        ("i2", (*TILES, "COMPRESS=LZW"), True),
        ("i2", (*TILES, "COMPRESS=DEFLATE", "PREDICTOR=2"), True),
        ("u1", (*TILES, "COMPRESS=LZW", "PREDICTOR=2"), True),
        ("f4", (*TILES, "COMPRESS=LZW", "PREDICTOR=3"), True),
        ("f4", (*TILES, "COMPRESS=ZSTD", "PREDICTOR=3"), False),
        ("f4", (*TILES, "COMPRESS=DEFLATE", "PREDICTOR=2"), True),
        ("f8", (*TILES, "COMPRESS=DEFLATE", "PREDICTOR=3", "BIGTIFF=YES"), True),
        ("u2", ("BLOCKYSIZE=150", "COMPRESS=DEFLATE"), True),
        ("u2", ("BLOCKYSIZE=64", "COMPRESS=LZW", "PREDICTOR=2"), True),
        ("u2", (*TILES, "COMPRESS=DEFLATE", "SPARSE_OK=YES"), True),
        ("u2", (*TILES, "COMPRESS=DEFLATE", "NBITS=12"), False),
        ("i2", (*TILES, "COMPRESS=DEFLATE", "ENDIANNESS=BIG"), False),
        ("i2", (*TILES, "COMPRESS=PACKBITS"), False),
        ("i2", (*TILES, "COMPRESS=DEFLATE", "INTERLEAVE=BAND"), False),
    ],
)
def test_every_layout_gives_gdals_values(tmp_path, dtype, options, is_streamed):
    values = np.abs(CUBE * (200 if dtype == "u1" else 3000)).astype(dtype)
    values[:144, 48:96] = 0
    image = check_windows(write_cube(tmp_path / "a & b.tif", values, options=options))
    can_stream = int(gdal.VersionInfo()) >= 3060000
    assert (image.tile_reader.depth > 1) == (is_streamed and can_stream)


def test_a_vrt_has_the_tiles_of_its_sources(tmp_path, monkeypatch):
    monkeypatch.setattr(raster, "MOST_TILE_PIXELS", 128 * 128)
    cube = np.tile(CUBE, (2, 3, 1)).astype("f4")
    options = "TILED=YES", "COMPRESS=DEFLATE"
    bands = [write_cube(tmp_path / f"{n}.tif", cube[..., n], options=options) for n in range(3)]
    write_cube(bands[0], cube[..., 0])  # In strips.
    gdal.BuildVRT(str(tmp_path / "stack.vrt"), bands, separate=True)
    assert check_windows(str(tmp_path / "stack.vrt")).tile_width == 256


@pytest.mark.parametrize("method", [core.Unmix(3), core.KMeans(3)], ids=["unmix", "halo"])
def test_a_run_decompresses_each_tile_once(tmp_path, decompressed, method):
    cube = CUBE.astype("f4")
    results = []
    for name, options in ("strips", ()), ("tiles", (*TILES, "COMPRESS=LZW")):
        outputs = {method.outputs[0]: tmp_path / f"{name}_map.tif"}
        path = write_cube(tmp_path / f"{name}.tif", cube, options=options)
        core.run(method, path, outputs, execution=core.Execution(block_pixels=200))
        results.append(read_maps(*outputs.values()))
    np.testing.assert_array_equal(*results)
    assert list(decompressed.values()) == [1] * 6


def test_features_in_one_tile_share_one_read(tmp_path, monkeypatch):
    options = "TILED=YES", "BLOCKXSIZE=48", "BLOCKYSIZE=48", "COMPRESS=LZW"
    path = write_cube(tmp_path / "cube.tif", CUBE.astype("f4"), options=options)
    cells = np.random.default_rng(0).integers(0, 100, (300, 2))
    layer = write_layer(tmp_path / "l.gpkg", cells.tolist(), name=[f"p{n}" for n in range(300)])
    reads, read = [], Raster.read
    monkeypatch.setattr(Raster, "read", lambda *given: reads.append(0) or read(*given))
    found = core.collect_endmembers(path, layer, {}, class_field="name").endmembers
    np.testing.assert_allclose(found.values, CUBE[tuple(cells.T)], atol=1e-6)
    assert len(reads) < 30


def test_few_slots_or_no_scratch_file_change_no_value(tmp_path, monkeypatch, decompressed):
    options = "TILED=YES", "BLOCKXSIZE=96", "BLOCKYSIZE=48", "COMPRESS=LZW"
    path = write_cube(tmp_path / "cube.tif", np.tile(CUBE, (2, 1, 1)), options=options)
    monkeypatch.setattr(tiles, "SCRATCH_BYTES", 0)
    check_windows(path)
    assert max(decompressed.values()) > 1
    monkeypatch.setattr("tempfile.tempdir", str(tmp_path / "absent"))
    check_windows(path)


@pytest.mark.skipif(int(gdal.VersionInfo()) < 3060000, reason="GDAL itself reads the tiles")
def test_a_wrong_checksum_is_noticed(tmp_path):
    path = write_cube(tmp_path / "cube.tif", CUBE, options=(*TILES, "COMPRESS=DEFLATE"))
    image = Raster(path)
    stream = TiffStream.of(image.open(), image.dtype)
    tile = Window(0, 0, image.tile_width, image.tile_height)
    span = stream.span(image.open(), tile)
    assert sum(map(len, stream.rows(span, tile))) == tile.height
    with open(path, "r+b") as file:
        file.seek(sum(span) - 4)
        file.write(bytes(4))
    with pytest.raises(core.HyperUnmixError, match="could not be read"):
        image.read(tile)


def test_a_tall_strip_of_bytes_is_one_tile(tmp_path, decompressed):
    values = np.tile(200 * CUBE[..., :3], (15, 1, 1)).astype("u1")
    options = f"BLOCKYSIZE={len(values)}", "COMPRESS=DEFLATE"
    check_windows(write_cube(tmp_path / "cube.tif", values, options=options))
    assert list(decompressed.values()) == [1]


def test_signed_bytes_keep_their_sign(tmp_path):
    values = (200 * CUBE - 100).astype("i1")
    dataset = gdal.GetDriverByName("GTiff").Create(
        str(tmp_path / "cube.tif"), 100, 150, 7, gdal.GDT_Byte, ["PIXELTYPE=SIGNEDBYTE"]
    )
    dataset.WriteRaster(0, 0, 100, 150, np.moveaxis(values, 2, 0).tobytes())
    del dataset
    image = Raster(str(tmp_path / "cube.tif"))
    np.testing.assert_array_equal(image.read(image.grid.whole), values)


def test_an_alpha_band_comes_from_the_kept_tiles(tmp_path, monkeypatch):
    values = np.dstack([200 * CUBE[..., :4], CUBE[..., 6] > CUBE[..., 6].mean()]).astype("u1")
    path = write_cube(tmp_path / "cube.tif", values, options=(*TILES, "COMPRESS=DEFLATE"))
    dataset = gdal.Open(path, gdal.GA_Update)
    dataset.GetRasterBand(5).SetColorInterpretation(gdal.GCI_AlphaBand)
    del dataset
    image = check_windows(path)
    monkeypatch.delattr(Raster, "open")
    np.testing.assert_array_equal(image.read_mask(image.grid.whole), values[..., 4])


def test_a_mask_with_large_tiles_is_opened_once(tmp_path, monkeypatch):
    values = np.random.default_rng(0).integers(0, 2, (600, 600)).astype("f4")
    path = write_cube(tmp_path / "m.tif", values, options=("BLOCKYSIZE=600", "COMPRESS=LZW"))
    mask = overlay.RasterOverlay.open(path, Raster(path).grid)
    np.testing.assert_array_equal(mask.inside(Window(0, 0, 600, 10)), values[:10])
    np.testing.assert_array_equal(pickle.loads(pickle.dumps(mask)).inside(mask.grid.whole), values)
    monkeypatch.delattr(overlay, "open_raster")
    np.testing.assert_array_equal(mask.inside(Window(0, 10, 600, 10)), values[10:20])


def test_a_damaged_tile_is_an_error(tmp_path):
    path = write_cube(tmp_path / "cube.tif", CUBE, options=(*TILES, "COMPRESS=DEFLATE"))
    with open(path, "r+b") as file:
        file.seek(100000)
        file.write(bytes(range(256)) * 20)
    image = Raster(path)
    for _ in range(2):
        with pytest.raises(core.HyperUnmixError, match="could not be read"):
            image.read(image.grid.whole)
