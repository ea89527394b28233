import numpy as np
import pytest
from helpers import rmse, small_scene, write_cube, write_table

from hyperunmix import core


def degrees(first, second):
    cosine = (
        (first * second).sum(-1) / np.linalg.norm(first, axis=-1) / np.linalg.norm(second, axis=-1)
    )
    return np.degrees(np.arccos(cosine))


def test_every_measure_equals_its_formula_after_matching(tmp_path):
    cube, truth, endmembers = small_scene()
    rng, shuffled = np.random.default_rng(0), [2, 0, 1]
    maps = truth + rng.normal(0, 0.03, truth.shape)
    spectra = endmembers + rng.normal(0, 0.02, endmembers.shape)
    maps[0] = np.nan
    parts = {
        "abundances": write_cube(tmp_path / "a.tif", maps[..., shuffled]),
        "reference_abundances": write_cube(tmp_path / "ra.tif", truth),
    }
    comparison = core.Comparison(
        **parts,
        endmembers=write_table(tmp_path / "e.csv", spectra[shuffled]),
        reference_endmembers=write_table(tmp_path / "re.csv", endmembers),
        source=write_cube(tmp_path / "c.tif", cube),
    )
    scores = core.score(comparison, {"table": tmp_path / "t.csv"}, execution=core.Execution(2, 300))

    cube, maps, truth, sad = cube[1:], maps[1:], truth[1:], degrees(spectra, endmembers)
    expected = {
        "SAD": sad.mean(),
        "RMS_SAD": rmse(sad, 0),
        "RMSE": rmse(maps, truth),
        "RMS_AAD": rmse(degrees(maps, truth), 0),
        "RE": rmse(cube, maps @ spectra),
        "SAM": degrees(cube, maps @ spectra).mean(),
    }
    assert {key: scores.values[key] for key in expected} == pytest.approx(expected, rel=1e-5)
    assert f"SAD,m0,m1,{sad[0]:.6f}"[:-1] in (tmp_path / "t.csv").read_text()
    assert core.score(core.Comparison(**parts)).values["RMSE"] == pytest.approx(expected["RMSE"])


def test_the_fit_is_scored_with_the_brightness_that_made_it(tmp_path):
    cube = write_cube(tmp_path / "c.tif", small_scene()[0])
    result = core.run(core.Unmix(), cube, {"abundances": tmp_path / "a.tif"})
    scores = core.score(core.Comparison(tmp_path / "a.tif", result.endmembers, source=cube))
    assert scores.values["RE"] == pytest.approx(result.values["RE"], rel=1e-4)


def test_nothing_to_score_and_other_grids_are_refused(tmp_path):
    maps = small_scene()[1]
    first, second = (
        write_cube(tmp_path / "a.tif", maps),
        write_cube(tmp_path / "b.tif", maps, epsg=32632),
    )
    with pytest.raises(core.HyperUnmixError, match="nothing to score"):
        core.score(core.Comparison(first))
    with pytest.raises(core.HyperUnmixError, match="same grid"):
        core.score(core.Comparison(first, reference_abundances=second))
