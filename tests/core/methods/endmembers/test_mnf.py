import numpy as np
import pytest
import spectral
from helpers import Log, read_maps, small_scene, write_cube
from hypothesis import given
from hypothesis import strategies as st

from hyperunmix import core

CUBE = small_scene(4, rows=70, columns=60)[0]
CUBE = CUBE + np.random.default_rng(0).normal(size=CUBE.shape) * np.linspace(0, 0.02, 56)
CUBE = CUBE.astype("f4")


def ratios_of(result):
    return np.array(result.values["SNR"].split(";"), float)


def test_it_agrees_with_spectral_python(tmp_path):
    values = CUBE.astype(float)
    theirs = spectral.mnf(spectral.calc_stats(values), spectral.noise_from_diffs(values))
    path = write_cube(tmp_path / "c.tif", CUBE, options=["BLOCKYSIZE=1"])
    outputs = {"components": tmp_path / "m.tif"}
    result = core.run(core.Mnf(5), path, outputs, execution=core.Execution(block_pixels=500))
    np.testing.assert_allclose(ratios_of(result), theirs.napc.eigenvalues[:5].real - 1, rtol=1e-4)
    expected = theirs.reduce(values, num=5).real
    found = read_maps(outputs["components"])
    signs = np.sign(np.sum(found * expected, axis=(0, 1)))
    np.testing.assert_allclose(found * signs, expected, atol=1e-3)


def test_by_default_it_keeps_what_holds_more_signal_than_noise(tmp_path):
    cube = small_scene(6, rows=64, columns=64)[0]
    result = core.run(core.Mnf(), write_cube(tmp_path / "c.tif", cube), {})
    assert result.values["N_COMPONENTS"] == 5  # Six materials that sum to one.


@given(st.integers(0, 99))
def test_the_gain_of_each_band_does_not_matter(seed):
    cube = CUBE[:30, :30, ::6].astype(float)
    gains = np.random.default_rng(seed).uniform(0.2, 5, cube.shape[2])
    first, second = (core.run_on_array(core.Mnf(3), x)["components"] for x in (cube, cube * gains))
    np.testing.assert_allclose(np.abs(first), np.abs(second), atol=1e-6)


def test_copied_bands_add_no_component():
    cube = np.dstack([CUBE[..., :4], CUBE[..., :4]])
    with pytest.raises(core.HyperUnmixError, match="only 4 independent bands"):
        core.run_on_array(core.Mnf(5), cube)


def test_too_few_neighbours_are_named():
    with pytest.raises(core.HyperUnmixError, match="diagonal neighbours"):
        core.run_on_array(core.Mnf(), CUBE[0])
    log = Log()
    core.run_on_array(core.Mnf(), CUBE[:12, :12], listener=log)
    assert "ratios are too high" in log
