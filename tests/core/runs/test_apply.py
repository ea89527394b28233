"""A model is fitted once, saved, and applied to other images."""

import json

import numpy as np
import pytest
from everymethod import METHODS, raster_outputs, source_for
from helpers import (
    MATERIALS,
    WAVELENGTHS,
    Log,
    band_names,
    read_maps,
    rmse,
    sad_and_rmse,
    small_scene,
    write_cube,
)
from hypothesis import given, settings
from hypothesis import strategies as st

from hyperunmix import core
from hyperunmix.core.methods.library.resampling import resample

CUBE, TRUTH, ENDMEMBERS = small_scene()
KNOWN = core.Spectra(("a", "b", "c"), ENDMEMBERS, WAVELENGTHS)
FINE = core.Spectra(KNOWN.names, MATERIALS.values[:3], MATERIALS.wavelengths)
TILE = np.s_[7:31, 11:40]
LANDSAT = np.array([482.0, 562, 655, 865, 1610, 2200])
LANDSAT_WIDTHS = np.array([60.0, 57, 37, 28, 85, 187])


@pytest.fixture
def image(tmp_path):
    def image(cube=CUBE, wavelengths=WAVELENGTHS, **options):
        path = tmp_path / f"image{len(list(tmp_path.iterdir()))}.tif"
        return write_cube(path, cube, wavelengths=wavelengths, **options)

    return image


@pytest.fixture
def applied(tmp_path):
    def applied(fitted, source, log=None):
        core.apply(fitted, source, {"abundances": tmp_path / "a.tif"}, listener=log)
        return read_maps(tmp_path / "a.tif")

    return applied


@pytest.mark.parametrize("method", METHODS.values(), ids=METHODS)
def test_a_saved_model_maps_a_tile_as_the_run_did(tmp_path, image, method):
    model = tmp_path / "m.json"
    outputs = raster_outputs(method, tmp_path / "whole")
    spectra = KNOWN if method.needs_endmembers else None
    first = core.run(method, source_for(method, image()), {**outputs, "model": model}, spectra)
    on_tile = raster_outputs(method, tmp_path / "tile")
    second = core.apply(model, source_for(method, image(CUBE[TILE])), on_tile)

    assert second.values.keys() >= first.values.keys() - {
        "SOURCE_PIXELS",
        "ITERATIONS",
        "CONVERGED",
    }
    assert list(map(band_names, on_tile.values())) == list(map(band_names, outputs.values()))
    whole = read_maps(next(iter(outputs.values())))[TILE]
    tile = read_maps(next(iter(on_tile.values())))
    if method.algorithm in ("sparsegnmf", "distributedlms", "rasu", "kerneladmm"):
        assert rmse(whole, tile) < 0.02
    else:
        np.testing.assert_allclose(tile, whole, atol=1e-4)


@pytest.mark.parametrize("method", METHODS.values(), ids=METHODS)
def test_saving_changes_no_map(tmp_path, image, method):
    path = source_for(method, image())
    fitted = core.fit(method, path, KNOWN if method.needs_endmembers else None)
    fitted.save(tmp_path / "m.json")
    maps = []
    for model in (fitted, core.Fitted.load(tmp_path / "m.json")):
        outputs = raster_outputs(method, tmp_path)
        core.apply(model, path, outputs)
        maps.append(np.dstack([read_maps(output) for output in outputs.values()]))
    np.testing.assert_allclose(*maps, atol=1e-5)
    assert str(tmp_path) not in (tmp_path / "m.json").read_text()


def test_classes_and_their_spectra_are_saved(tmp_path, image):
    classed = core.Spectra(KNOWN.names, ENDMEMBERS, WAVELENGTHS, None, {"class": ("x", "y", "x")})
    core.fit(core.Abundances(), image(), classed).save(tmp_path / "m.json")
    outputs = {"abundances": tmp_path / "a.tif", "endmembers": tmp_path / "e.csv"}
    core.apply(tmp_path / "m.json", image(), outputs)
    assert band_names(outputs["abundances"]) == ["x", "y"]
    assert rmse(read_maps(outputs["abundances"])[..., 1], TRUTH[..., 1]) < 0.02
    assert core.read_spectra(outputs["endmembers"]).classes == ("x", "y", "x")


def test_one_model_from_several_images_knows_the_materials_of_all(image, applied):
    parts = [TRUTH[..., :2], TRUTH[..., 1:]]
    shares = [(part + 1e-6) / (part + 1e-6).sum(axis=2, keepdims=True) for part in parts]
    noise = np.random.default_rng(0).normal(0, 0.003, CUBE.shape)
    paths = [image(shares[0] @ ENDMEMBERS[:2] + noise), image(shares[1] @ ENDMEMBERS[1:] - noise)]
    fitted = core.fit(core.Unmix(3), paths)
    result = {"endmembers": fitted.endmembers.values, "abundances": applied(fitted, image())}
    angle, error = sad_and_rmse(result, ENDMEMBERS, TRUTH)
    assert angle < 1 and error < 0.03
    with pytest.raises(core.HyperUnmixError, match="have different bands"):
        core.fit(core.Unmix(3), [paths[0], image(wavelengths=WAVELENGTHS + 9)])


def test_a_finer_image_is_averaged_to_the_models_wide_bands(image, applied):
    wide = resample(FINE.values, FINE.wavelengths, LANDSAT, LANDSAT_WIDTHS)
    spectra = core.Spectra(KNOWN.names, wide, LANDSAT)
    fitted = core.fit(core.Abundances(), image(TRUTH @ wide, LANDSAT), spectra)
    log = Log()
    maps = applied(fitted, image(TRUTH @ FINE.values, FINE.wavelengths), log)
    assert rmse(maps, TRUTH) < 0.002
    assert "Resampled the image to the 6 bands" in log


def test_shifted_and_reordered_bands_are_resampled(image, applied):
    fitted = core.fit(core.Abundances(), image(TRUTH @ FINE.values, FINE.wavelengths), FINE)
    shifted = (FINE.wavelengths + 3)[-2::-1]
    spectra = [np.interp(shifted, FINE.wavelengths, values) for values in FINE.values]
    assert rmse(applied(fitted, image(TRUTH @ spectra, shifted)), TRUTH) < 0.005


@pytest.mark.parametrize(
    ("bands", "has_wavelengths", "cause"),
    [
        (np.s_[:20], True, r"lacks 3\d of the 56 bands .* nm"),
        (np.s_[2::9], True, r"lacks \d+ of the 56 bands"),
        (np.s_[:50], False, "56 bands and the image has 50; set WAVELENGTHS"),
    ],
)
def test_other_bands_are_refused_with_the_cause(image, applied, bands, has_wavelengths, cause):
    fitted = core.fit(core.Abundances(), image(), KNOWN)
    with pytest.raises(core.HyperUnmixError, match=cause):
        applied(fitted, image(CUBE[..., bands], WAVELENGTHS[bands] if has_wavelengths else None))


def test_a_missing_wide_band_is_never_made_up(image, applied):
    bands = np.s_[1::5]
    fitted = core.fit(core.Abundances(), image(CUBE[..., bands], WAVELENGTHS[bands]), KNOWN)
    with pytest.raises(core.HyperUnmixError, match="lacks 1 of the 11 bands"):
        applied(fitted, image(CUBE[..., bands][..., :-1], WAVELENGTHS[bands][:-1]))


def test_each_image_is_screened_anew(image, applied):
    fitted = core.fit(core.Abundances(screen=True), image(), KNOWN)
    dirty = CUBE.copy()
    dirty[..., 20] += np.random.default_rng(0).normal(0, 0.3, CUBE.shape[:2])
    dirty[5, 5, 30:34] = 9
    log = Log()
    np.testing.assert_allclose(applied(fitted, image(dirty), log), TRUTH, atol=0.05)
    assert "which the image lacks: 21" in log


def test_a_dark_tile_keeps_the_scale_of_its_image(image, applied):
    fitted = core.fit(
        core.Abundances("nnls"), core.Source(image((CUBE * 1000).astype("i2")), scale=1000), KNOWN
    )
    tile = image((CUBE[TILE] * 100).astype("i2"))  # Alone, it would pass for percent.
    log = Log()
    assert applied(fitted, tile, log).sum(axis=2).mean() == pytest.approx(0.1, abs=0.01)
    assert "that of the model's image is used" in log


def test_a_scale_that_the_fit_was_given_is_recalled(image, applied):
    path = image((CUBE * 5000).astype("i2"), scale=1e-4)
    log = Log()
    applied(core.fit(core.Abundances(), core.Source(path, scale=5000), KNOWN), path, log)
    assert "The model was fitted with SCALE=5000" in log


def test_an_output_that_the_model_lacks_is_refused(image, tmp_path):
    with pytest.raises(core.HyperUnmixError, match='no output "abundances"; choose among labels'):
        core.apply(core.fit(core.KMeans(3), image()), image(), {"abundances": tmp_path / "a.tif"})


DAMAGED = ("abundances", "mesma", "rasu", "kerneladmm", "seminmfgbm-relit")


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("models")
    path = write_cube(folder / "c.tif", CUBE[:12, :12, ::4])
    spectra = core.Spectra(KNOWN.names, ENDMEMBERS[:, ::4], attributes={"class": ("x", "y", "x")})
    for name in DAMAGED:
        core.fit(METHODS[name], path, spectra).save(folder / f"{name}.json")
    return folder


def places(content, path=()):
    yield path
    if isinstance(content, dict):
        for key, item in content.items():
            yield from places(item, (*path, key))


@settings(max_examples=30)
@given(st.data())
def test_a_damaged_model_is_refused_or_still_maps(folder, data):
    content = json.loads((folder / f"{data.draw(st.sampled_from(DAMAGED))}.json").read_text())
    *parents, key = data.draw(st.sampled_from(list(places(content))[1:]))
    holder = content
    for parent in parents:
        holder = holder[parent]
    shortened = holder[key][1:] if isinstance(holder[key], list) else {}
    holder[key] = data.draw(st.sampled_from([None, "text", [], [[1]], shortened, "linear"]))
    (folder / "damaged.json").write_text(json.dumps(content))
    try:
        core.apply(folder / "damaged.json", folder / "c.tif", {"abundances": folder / "a.tif"})
    except core.HyperUnmixError as error:
        assert "is damaged" in str(error)
    else:
        assert np.isfinite(read_maps(folder / "a.tif")).any()


def test_a_later_version_asks_for_an_upgrade(folder):
    content = json.loads((folder / "mesma.json").read_text())
    (folder / "later.json").write_text(json.dumps(content | {"version": 3}))
    with pytest.raises(core.HyperUnmixError, match="upgrade the plugin"):
        core.Fitted.load(folder / "later.json")
