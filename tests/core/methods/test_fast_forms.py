"""Each kernel for few bands, many bands or many vertices, beside a plain form of it."""

import numpy as np
import pytest
from helpers import MATERIALS, TRANSFORM
from hypothesis import given
from hypothesis import strategies as st
from osgeo import ogr
from scipy.optimize import nnls
from scipy.spatial.distance import cdist

from hyperunmix import core
from hyperunmix.core.engine.tallying import as_planes, tally_of
from hyperunmix.core.io.cubes.decode import Decoder
from hyperunmix.core.io.grid import Grid, Window
from hyperunmix.core.io.layers import features
from hyperunmix.core.io.layers.truth import PolygonTruth
from hyperunmix.core.methods.endmembers.novelty import Novelty
from hyperunmix.core.methods.library.regression.predicting import on_simplex, predict
from hyperunmix.core.methods.library.regression.ridge import feature_space
from hyperunmix.core.methods.library.regression.ridge import features as features_of
from hyperunmix.core.methods.linear.leastsquares import LeastSquares
from hyperunmix.core.methods.numerics.activeset import ActiveSetSolver
from hyperunmix.core.methods.numerics.linalg import angles, project, squared_residuals
from hyperunmix.core.methods.numerics.manybands import BandMoment
from hyperunmix.core.values.tally import Tally

SIZES = st.integers(1, 30)
RANDOM = st.integers(0, 99).map(np.random.default_rng)


@given(RANDOM, SIZES, SIZES, st.integers(1, 5), st.sampled_from(["f4", "f8"]))
def test_projections(rng, count, bands, materials, dtype):
    pixels, spectra = rng.random((count, bands)).astype(dtype), rng.random((materials, bands))
    dots, energy = project(pixels, spectra)
    np.testing.assert_allclose(dots, pixels.astype(float) @ spectra.T, rtol=1e-13)
    np.testing.assert_allclose(energy, np.sum(pixels.astype(float) ** 2, axis=1), rtol=1e-13)
    np.testing.assert_array_equal(project(pixels[-1:], spectra)[0], dots[-1:])


@given(RANDOM, SIZES, st.integers(3, 20), st.booleans())
def test_decoding_any_bands_in_either_order(rng, columns, bands, is_by_band):
    stored = rng.integers(1, 9000, (3, columns, bands)).astype("i2")
    stored[1, 0] = -1
    stored = np.moveaxis(np.moveaxis(stored, 2, 0).copy(), 0, 2) if is_by_band else stored
    used = np.sort(rng.permutation(bands)[: rng.integers(2, bands + 1)])
    gain, offset, valid = rng.random(bands), rng.random(bands), np.ones((3, columns), bool)
    pixels = Decoder(used, gain, offset, np.full(bands, -1.0), 1e9, 1e9)(stored, valid)
    np.testing.assert_array_equal(valid, stored[..., 0] > 0)
    np.testing.assert_allclose(pixels, (stored * gain + offset)[valid][:, used], rtol=1e-6)


@given(RANDOM, SIZES, st.integers(1, 4))
def test_planes_and_their_tallies(rng, columns, bands):
    valid = rng.random((3, columns)) < 0.9
    valid[0, 0] = True
    values = rng.normal(size=(valid.sum(), bands))
    expected = np.full((bands, *valid.shape), np.nan, "f4")
    expected[:, valid] = values.T
    np.testing.assert_array_equal(as_planes(values, valid), expected)
    for fast, plain in zip(vars(tally_of(expected)).values(), vars(Tally.of(expected)).values()):
        np.testing.assert_allclose(fast, plain, atol=1e-12)


@given(RANDOM, SIZES, SIZES, st.integers(1, 14))
def test_predictions(rng, count, marks, outputs):
    points, landmarks = rng.normal(size=(count, 5)), rng.normal(size=(marks, 5))
    weights, apart = rng.normal(size=(marks + 1, outputs)), cdist(points, landmarks)
    found, nearest = predict(points, landmarks, weights)
    np.testing.assert_allclose(
        found, 1 / np.hypot(1, apart) @ weights[:-1] + weights[-1], atol=1e-6
    )
    np.testing.assert_allclose(nearest, apart.min(axis=1), rtol=1e-6)
    shifts = (np.cumsum(-np.sort(-found, axis=1), axis=1) - 1) / np.arange(1, outputs + 1)
    expected = np.maximum(found - shifts.max(axis=1, keepdims=True), 0)
    np.testing.assert_allclose(on_simplex(found), expected, atol=1e-12)


@given(RANDOM, st.integers(1, 150), st.integers(1, 10), st.booleans())
def test_tabulated_supports_and_their_residuals(rng, count, materials, sum_to_one):
    pixels, spectra = rng.normal(0.3, 0.5, (count, 12)), rng.random((materials, 12))
    dots, energy = project(pixels, spectra)
    solver = ActiveSetSolver(spectra @ spectra.T, sum_to_one)
    assert len(solver.table)
    found = solver.solve(dots)
    weight = 1e5 * sum_to_one
    system = np.vstack([spectra.T, np.full(materials, weight)])
    expected = [nnls(system, np.append(pixel, weight))[0] for pixel in pixels]
    np.testing.assert_allclose(found, expected, atol=1e-6)
    np.testing.assert_array_equal(solver.solve(dots[-1:]), found[-1:])
    squares = squared_residuals(spectra @ spectra.T, dots, energy, found)
    np.testing.assert_allclose(squares, np.sum((pixels - found @ spectra) ** 2, axis=1))


def test_features_novelty_and_residuals():
    rng = np.random.default_rng(0)
    pixels, spectra = rng.random((200, 22)), rng.random((3, 22))
    space = feature_space(pixels)
    size = np.linalg.norm(pixels, axis=1, keepdims=True) + space.softening
    shapes = pixels / size - space.centre
    along = shapes @ space.axes.T
    points, outside = features_of(space, pixels)
    np.testing.assert_allclose(points, np.hstack([along, np.log(size)]) * space.scales, atol=1e-12)
    np.testing.assert_allclose(outside, np.linalg.norm(shapes - along @ space.axes, axis=1))

    novelty = Novelty(pixels)
    squares = (pixels @ novelty.axes.T) ** 2
    distances = squares @ novelty.weights, np.sum(pixels**2, axis=1) - squares.sum(axis=1)
    np.testing.assert_allclose(novelty(pixels), np.max(distances / novelty.limits, axis=0))

    fractions, rmse = LeastSquares(spectra, "fcls", "scale").unmix(pixels)
    mixed = fractions @ spectra
    mixed *= (np.sum(mixed * pixels, axis=1) / np.sum(mixed**2, axis=1))[:, None]
    np.testing.assert_allclose(rmse, np.sqrt(np.mean((pixels - mixed) ** 2, axis=1)))


def test_laboratory_spectra_keep_their_fine_detail():
    rng, places = np.random.default_rng(0), np.linspace(0, 223, 1300)
    spectra = np.array([np.interp(places, range(224), own) for own in MATERIALS.values[:3]])
    spectra[0, 700] /= 2
    fractions = np.repeat(np.repeat(rng.dirichlet([0.2] * 3, (10, 10)), 3, 0), 3, 1)
    cube = fractions @ spectra + rng.normal(0, 0.002, (30, 30, 1300))
    found = core.run_on_array(core.Unmix(3, screen=False), cube)["endmembers"]
    assert angles(spectra, found).min(axis=1).max() < 0.5
    assert abs(found[angles(spectra, found)[0].argmin(), 700] - spectra[0, 700]) < 0.01

    pixels, some = cube.reshape(-1, 1300), np.arange(0, 1300, 9)
    plain, moment = pixels.T @ pixels / len(pixels), BandMoment(pixels)
    np.testing.assert_allclose(moment.rows(some), plain[some])
    largest = np.linalg.eigvalsh(plain[np.ix_(some, some)])[-1]
    assert moment.largest_eigenvalue(some) == pytest.approx(largest)


def test_thinned_polygons_cover_the_same_pixels(monkeypatch):
    turns = np.linspace(0, 2 * np.pi, 2000)
    rays = np.column_stack([np.cos(turns), np.sin(turns)]) * (3 + np.sin(7 * turns))[:, None]
    rings = (rays[[*range(1999), 0]] * size + [400900, 5799100] for size in (210, 70))
    text = ",".join("(" + ",".join(f"{x} {y}" for x, y in ring) + ")" for ring in rings)
    shape = bytes(ogr.CreateGeometryFromWkt(f"POLYGON ({text})").ExportToWkb())
    grid = Grid(60, 60, TRANSFORM)
    thinned = features.Features((shape,), values=("a",))
    parts = {window: thinned.cover(grid.part(window)) for window in grid.whole.split(11, 13)}
    monkeypatch.setattr(features, "DETAILED_BYTES", 10**9)
    whole = features.Features((shape,))
    for window, covered in parts.items():
        np.testing.assert_array_equal(covered, whole.cover(grid)[window.slices(grid.whole)])

    fine = whole.cover(Grid(960, 960, (400000, 30 / 16, 0, 5800000, 0, -30 / 16)))
    is_known = fine.reshape(60, 16, 60, 16).mean(axis=(1, 3)) >= 0.9
    truth = PolygonTruth(thinned, grid).read(Window(0, 0, 60, 60)).reshape(60, 60)
    np.testing.assert_array_equal(truth, np.where(is_known, 1, np.nan))
