"""Intimate mixtures, made with a plain transcription of Hapke's equation."""

import numpy as np
import pytest
from helpers import MATERIALS, Log, rmse, write_cube, write_table
from hypothesis import given
from hypothesis import strategies as st

from hyperunmix import core
from hyperunmix.core.methods.linear.hapke import Geometry

ALBEDOS = 0.3 + 0.75 * MATERIALS.values[[2, 4, 9], ::4]
TRUTH = np.random.default_rng(0).dirichlet([1, 1, 1], 60)


def reflectance(albedo, incidence=30, emergence=0):
    mu0, mu = np.cos(np.radians([incidence, emergence]))
    h0, h = ((1 + 2 * x) / (1 + 2 * x * np.sqrt(1 - albedo)) for x in (mu0, mu))
    return albedo / 4 / (mu0 + mu) * h0 * h


@given(st.floats(0, 1), st.floats(0, 85), st.floats(0, 85))
def test_albedo_inverts_the_equation(albedo, incidence, emergence):
    seen, geometry = reflectance(albedo, incidence, emergence), Geometry.of(incidence, emergence)
    assert geometry.albedo(seen) == pytest.approx(albedo, abs=1e-9)
    assert geometry.reflectance(albedo) == pytest.approx(seen)


def test_cross_sections_come_back_only_at_the_right_geometry():
    pixels, spectra = reflectance(TRUTH @ ALBEDOS, 70, 40), reflectance(ALBEDOS, 70, 40)
    right, wrong, linear = (
        core.run_on_array(method, pixels, spectra)
        for method in (core.Hapke(70, 40), core.Hapke(), core.Abundances())
    )
    assert rmse(right["abundances"], TRUTH) < 1e-7
    assert right["rmse"].max() < 1e-7
    assert 0.005 < rmse(wrong["abundances"], TRUTH) < rmse(linear["abundances"], TRUTH)


@pytest.mark.parametrize("weights", [[2.6, 52, 9], "2.6, 52,9", "2,6; 52; 9"])
def test_weights_give_shares_of_mass(weights):
    sections = TRUTH / [2.6, 52, 9]
    pixels = reflectance(sections / sections.sum(axis=1, keepdims=True) @ ALBEDOS)
    found = core.run_on_array(core.Hapke(weights=weights), pixels, reflectance(ALBEDOS))
    assert rmse(found["abundances"], TRUTH) < 1e-6


@pytest.mark.parametrize(
    ("message", "gain", "peaks", "weights"),
    [
        ("true reflectance from", 40, False, ()),
        ("normalised", 1, True, ()),
        ("one positive", 1, False, "1,2"),
        ("one positive", 1, False, "1,x,0"),
    ],
)
def test_what_it_cannot_use_is_refused(message, gain, peaks, weights):
    spectra = reflectance(ALBEDOS)
    spectra /= spectra.max(axis=1, keepdims=True) if peaks else 1
    with pytest.raises(core.HyperUnmixError, match=message):
        core.run_on_array(core.Hapke(weights=weights), gain * reflectance(TRUTH @ ALBEDOS), spectra)


@pytest.mark.parametrize("scale", [None, 1e-4])
def test_a_guessed_scale_is_warned_of(tmp_path, scale):
    stored, log = (1e4 * reflectance(TRUTH @ ALBEDOS)).astype("i2").reshape(6, 10, -1), Log()
    cube = write_cube(tmp_path / "c.tif", stored, scale=scale)
    core.run(
        core.Hapke(), cube, {}, write_table(tmp_path / "e.csv", reflectance(ALBEDOS)), listener=log
    )
    assert ("only guessed" in log) == (scale is None)
