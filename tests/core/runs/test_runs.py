import csv

import numpy as np
import pytest
from everymethod import METHODS, raster_outputs, source_for
from helpers import (
    MATERIALS,
    TRANSFORM,
    WAVELENGTHS,
    Log,
    band_names,
    read_maps,
    small_scene,
    write_cube,
    write_table,
)
from osgeo import gdal

from hyperunmix import core
from hyperunmix.core.engine import fitting
from hyperunmix.core.methods.base import SummingMethod
from hyperunmix.core.methods.numerics.linalg import angles


def test_every_exported_method_is_tried():
    exports = (getattr(core, name) for name in core.__all__)
    methods = {kind for kind in exports if hasattr(kind, "outputs")}
    assert methods == set(map(type, METHODS.values()))


# The separable kernel takes the same way through the blocks as the other, and as long.
BLOCKWISE = {name: own for name, own in METHODS.items() if name != "kerneladmm-separable"}


@pytest.mark.parametrize("method", BLOCKWISE.values(), ids=BLOCKWISE)
def test_blocks_threads_and_file_layout_do_not_change_the_result(large, tmp_path, method):
    cube, table = large
    tiled = str(tmp_path / "tiled.tif")
    gdal.Translate(tiled, cube, options="-co TILED=YES -co BLOCKXSIZE=64 -co INTERLEAVE=BAND")
    maps = []
    for path, threads, pixels in [(cube, 1, 10**6), (tiled, 3, 5000)]:
        outputs = raster_outputs(method, tmp_path)
        given = table if method.needs_endmembers else None
        execution = core.Execution(threads, pixels)
        core.run(method, source_for(method, path), outputs, given, execution=execution)
        maps.append(np.dstack([read_maps(output) for output in outputs.values()]))
    nodata = np.isnan(maps[0]).any(axis=2)
    assert nodata[100:140, 50:300].all()
    assert nodata.sum() < 1.05 * 40 * 250  # MESMA leaves a few pixels unmodelled.
    rounding = 1e-4 if isinstance(method, SummingMethod) else 0  # Its sums follow the blocks.
    np.testing.assert_allclose(maps[0], maps[1], rtol=0, atol=rounding)


@pytest.mark.parametrize("method", METHODS.values(), ids=METHODS)
def test_pixels_that_are_missing_from_the_sample_get_their_own_maps(tmp_path, monkeypatch, method):
    """As those at a cloud's fringe are. The saved model knows no positions, so it is the judge."""
    cube, _, endmembers = small_scene()
    path = source_for(method, write_cube(tmp_path / "c.tif", cube, wavelengths=WAVELENGTHS))
    given = core.Spectra(("a", "b", "c"), endmembers) if method.needs_endmembers else None
    missing = np.zeros(cube.shape[:2], bool)
    missing[-5:, -9:] = missing[10:15, 3:12] = True
    screen_or_warn = fitting.screen_or_warn

    def with_a_fringe(*arguments):
        screen, sample = screen_or_warn(*arguments)
        return screen, sample.without(missing.ravel()[sample.positions] & (len(sample.valid) > 1))

    monkeypatch.setattr(fitting, "screen_or_warn", with_a_fringe)
    main, output = next(iter(raster_outputs(method, tmp_path).items()))
    core.run(method, path, {main: output, "model": tmp_path / "m.json"}, given)
    core.apply(tmp_path / "m.json", path, {main: tmp_path / "applied.tif"})
    found = read_maps(output)
    applied = read_maps(tmp_path / "applied.tif")
    np.testing.assert_allclose(found[missing], applied[missing], atol=1e-5)
    np.testing.assert_allclose(found, applied, atol=0.06)


@pytest.mark.parametrize("solver", ["converged", "published"])
@pytest.mark.parametrize("kind", [core.SparseGnmf, core.DistributedLms, core.Rasu])
def test_a_fit_on_a_sample_carries_over_to_the_whole_image(large, tmp_path, kind, solver):
    core.run(
        kind(solver=solver, max_iterations=20),
        large[0],
        {"abundances": tmp_path / "a.tif"},
        large[1],
    )
    errors = read_maps(tmp_path / "a.tif") - small_scene(rows=300, columns=420)[1]
    assert np.sqrt(np.nanmean(errors**2)) < 0.03


@pytest.mark.parametrize("layout", ["BSQ", "BIL", "BIP", "TILED=YES", "COMPRESS=DEFLATE"])
def test_every_file_layout_gives_the_same_maps(large, tmp_path, layout):
    options = f"-of GTiff -co {layout}" if "=" in layout else f"-of ENVI -co INTERLEAVE={layout}"
    gdal.Translate(str(tmp_path / "c.dat"), large[0], options=options)
    for name, cube in [("a.tif", large[0]), ("b.tif", tmp_path / "c.dat")]:
        core.run(core.SemiNmfGbm(), cube, {"abundances": tmp_path / name}, large[1])
    np.testing.assert_array_equal(read_maps(tmp_path / "a.tif"), read_maps(tmp_path / "b.tif"))


def test_the_exact_kernel_path_refuses_a_large_image(large):
    with pytest.raises(core.HyperUnmixError, match=r"at most 400 .* PATH=lowrank"):
        core.run(core.KernelAdmm(path="exact"), large[0], {}, large[1])


def test_rasu_takes_its_segments_from_a_label_raster(tmp_path):
    labels = (np.indices((40, 48))[1] >= 20).astype("u1")
    source = core.Source(
        write_cube(tmp_path / "c.tif", small_scene()[0]),
        labels=write_cube(tmp_path / "l.tif", labels),
    )
    outputs = {"regions": tmp_path / "r.tif", "interactions": tmp_path / "i.tif"}
    result = core.run(core.Rasu(3), source, outputs)
    assert list(np.flatnonzero((read_maps(outputs["regions"]) == 2).any(axis=0))) == [19, 20]
    assert band_names(outputs["interactions"])[0] == "material_1 × material_2"
    assert result.values["CONVERGED"]


def test_a_small_target_outside_the_random_sample_is_found(large):
    for seed in range(3):
        found = core.run(core.Unmix(seed=seed), large[0], {}).endmembers.values
        assert len(found) == 4
        assert angles(found, MATERIALS.values[7:8, ::4]).min() < 2


@pytest.mark.parametrize("cancel_at", [0, 0.1, 0.2, 0.4, 0.8])
def test_cancel_leaves_the_earlier_result(large, tmp_path, cancel_at):
    output = tmp_path / "a.tif"
    output.write_text("earlier")
    log = Log(cancel_at)
    with pytest.raises(core.Cancelled):
        outputs = {"abundances": output, "endmembers": tmp_path / "e.csv"}
        core.run(core.Unmix(), large[0], outputs, listener=log)
    assert log.fractions[-1] < cancel_at + 0.2
    assert list(tmp_path.iterdir()) == [output]
    assert output.read_text() == "earlier"


@pytest.mark.parametrize("name", ["a.tif", "a.bsq"])
def test_outputs_keep_the_grid_and_name_their_bands(tmp_path, name):
    cube, truth, endmembers = small_scene()
    cube[:, :, 5] = 0
    path = write_cube(tmp_path / "c.tif", cube, wavelengths=WAVELENGTHS)
    table = write_table(tmp_path / "in.csv", endmembers, WAVELENGTHS, ["grass", "soil", "clay"])
    outputs = {"abundances": tmp_path / name, "endmembers": tmp_path / "out.csv"}
    core.run(core.Abundances(), path, outputs, table)

    written = gdal.Open(str(tmp_path / name))
    assert written.GetGeoTransform() == TRANSFORM
    assert written.GetSpatialRef().IsSame(gdal.Open(path).GetSpatialRef())
    assert band_names(tmp_path / name) == ["grass", "soil", "clay"]
    np.testing.assert_allclose(read_maps(tmp_path / name), truth, atol=0.05)
    rows = list(csv.reader((tmp_path / "out.csv").read_text().splitlines()))
    assert rows[0] == ["wavelength_nm", "grass", "soil", "clay"]
    assert len(rows) == 57
    assert rows[6][1:] == ["", "", ""]


def test_an_output_that_fails_late_takes_the_others_with_it(tmp_path):
    cube = write_cube(tmp_path / "c.tif", small_scene(rows=400)[0])
    with open(cube, "r+b") as file:
        file.truncate(4_000_000)
    outputs = {"abundances": tmp_path / "a.tif", "endmembers": tmp_path / "e.csv"}
    with pytest.raises(core.HyperUnmixError):
        core.run(core.Abundances(), cube, outputs, core.Spectra(("a", "b", "c"), small_scene()[2]))
    assert [path.name for path in tmp_path.iterdir()] == ["c.tif"]


def test_each_spectrum_is_placed_where_its_material_is_purest_in_any_block(tmp_path):
    endmembers = small_scene()[2]
    fractions = np.full((60, 20, 3), 1 / 3)
    purest = [(5, 3), (31, 17), (58, 9)]
    for material, place in enumerate(purest):
        fractions[place] = np.eye(3)[material]
    cube = write_cube(tmp_path / "c.tif", fractions @ endmembers, options=["BLOCKYSIZE=1"])
    result = core.run(
        core.Abundances(),
        cube,
        {"endmembers": tmp_path / "e.gpkg"},
        core.Spectra(("a", "b", "c"), endmembers),
        execution=core.Execution(block_pixels=200),
    )
    columns, rows = ((result.endmembers.locations - TRANSFORM[::3]) // (30, -30)).T
    assert list(zip(rows, columns)) == purest
