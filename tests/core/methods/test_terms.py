"""Each term of each objective, and each parameter, does what it says."""

import dataclasses
from functools import cache

import numpy as np
import pytest
from helpers import Log, read_maps, rmse, sad_and_rmse, small_scene, write_cube

from hyperunmix import core
from hyperunmix.core.methods.numerics.graph import SpectralNeighbours

FACTORISATIONS = [core.SparseGnmf, core.DistributedLms, core.Rasu]


@cache
def scene(**recipe):
    return small_scene(4, **recipe)


def errors(method, supervised=False, **recipe):
    cube, truth, endmembers = scene(**recipe)
    found = core.run_on_array(method, cube, endmembers if supervised else None)
    return sad_and_rmse(found, endmembers, truth)


@pytest.mark.parametrize("kind", FACTORISATIONS)
def test_the_endmember_update_gains_on_vca(kind):
    recipe = {"block_size": 16, "snr": 20} if kind is core.Rasu else {"max_purity": 0.8}
    assert errors(kind(4, start="vca"), **recipe)[0] < 0.6 * errors(core.Vca(4), **recipe)[0]


def test_the_volume_term_keeps_the_simplex_from_inflating():
    recipe = {"max_purity": 0.8, "snr": 25, "rows": 64, "columns": 64}
    held, free = (
        errors(core.DistributedLms(4, start="vca", volume=own), **recipe) for own in (None, 0)
    )
    assert held[0] < 0.5 * free[0]


@pytest.mark.parametrize("kind", FACTORISATIONS)
def test_sparsity_empties_absent_fractions(kind):
    cube, truth, endmembers = scene(block_size=16, filter_size=3, snr=25)
    default, none = (
        core.run_on_array(kind(anchor=np.inf, sparsity=own, smoothness=0), cube, endmembers)[
            "abundances"
        ][truth < 1e-9].mean()
        for own in (None, 0)
    )
    assert default < 0.93 * none


def test_annealing_takes_back_the_bias_of_a_strong_first_sparsity():
    cooled, constant = (
        errors(core.SparseGnmf(sparsity=0.3, annealing=own, anchor=np.inf), True) for own in (5, 0)
    )
    assert cooled[1] < 0.3 * constant[1]


@pytest.mark.parametrize(
    "method", [core.SparseGnmf(anchor=np.inf), core.Rasu(segmentation="none", shrinkage=1e9)]
)
def test_the_graph_brings_like_spectra_together(method):
    cube, _, endmembers = scene(snr=20)
    spreads = []
    for smoothness in (0.2, 0):
        found = core.run_on_array(
            dataclasses.replace(method, smoothness=smoothness), cube, endmembers
        )
        graph = SpectralNeighbours(cube.reshape(-1, 56), 4, 5, None).weights.tocoo()
        fractions = found["abundances"].reshape(-1, 4)
        spreads.append(rmse(fractions[graph.row], fractions[graph.col]))
    assert spreads[0] < 0.9 * spreads[1]


def test_neighbours_lower_the_error_of_noisy_fractions():
    smooth, alone = (
        errors(core.DistributedLms(fix_endmembers=True, smoothness=own), True, snr=15)
        for own in (None, 0)
    )
    assert smooth[1] < 0.8 * alone[1]


def test_rasus_interactions_lower_the_error_along_borders():
    recipe = {"mixing": "bilinear", "block_size": 16}
    assert (
        errors(core.Rasu(anchor=np.inf), True, **recipe)[1]
        < 0.6 * errors(core.Abundances(), True, **recipe)[1]
    )


def varied():
    """Shaded, with materials that vary."""
    (cube, truth, endmembers), rng = scene(block_size=12), np.random.default_rng(0)
    tints = rng.normal(0, 0.03, (40, 48, 4)) @ np.cos(
        np.outer(np.arange(1, 5), np.linspace(0, 3, 56))
    )
    return cube * (1 + tints) * rng.uniform(0.5, 1.2, (40, 48, 1)), truth, endmembers


@pytest.mark.parametrize("kind", [core.SparseGnmf, core.DistributedLms])
def test_the_anchor_keeps_given_spectra_and_drift_is_warned_of(kind):
    cube, truth, endmembers = varied()
    held, free = Log(), Log()
    found = core.run_on_array(kind(brightness="keep"), cube, endmembers, listener=held)
    core.run_on_array(kind(brightness="keep", anchor=0), cube, endmembers, listener=free)
    assert sad_and_rmse(found, endmembers, truth)[0] < 1
    assert "from the given spectrum" in free
    assert "from the given spectrum" not in held


@pytest.mark.parametrize("kind", [*FACTORISATIONS, core.SemiNmfGbm, core.KernelAdmm])
@pytest.mark.parametrize("mode", ["area", "scale", "normalize"])
def test_brightness_sees_through_shade(kind, mode):
    cube, truth, endmembers = varied()
    if mode == "normalize":
        truth = truth * np.linalg.norm(endmembers, axis=1)
        truth /= truth.sum(axis=2, keepdims=True)
    found, plain = (
        core.run_on_array(kind(brightness=own), cube, endmembers) for own in (mode, "keep")
    )
    assert rmse(found["abundances"], truth) < 0.5 * rmse(plain["abundances"], truth)
    assert rmse(found["endmembers"], endmembers) < 0.01
    assert found["rmse"].mean() == pytest.approx(
        core.run_on_array(core.Abundances(brightness="scale"), cube, endmembers)["rmse"].mean(),
        rel=0.25,
    )


def test_without_adjacency_kernel_admm_is_fcls():
    (cube, _, endmembers), log = varied(), Log()
    found = core.run_on_array(core.KernelAdmm(), cube, endmembers, listener=log)
    assert "no adjacency effect" in log
    np.testing.assert_allclose(
        found["abundances"],
        core.run_on_array(core.Abundances(), cube, endmembers)["abundances"],
        atol=1e-9,
    )


def test_a_count_that_contradicts_the_spectra_is_refused():
    with pytest.raises(core.HyperUnmixError, match="leave it unset"):
        core.run_on_array(core.KernelAdmm(3), scene()[0], scene()[2])


# For each setting, another value.
OTHER = {
    "n_endmembers": 3, "start": "random", "sparsity": 0.3, "final_sparsity": 0.02, "annealing": 2,
    "smoothness": 2, "neighbours": 2, "kernel_width": 0.1, "sum_weight": 3, "anchor": 5,
    "volume": 0.1, "max_iterations": 2, "tolerance": 0.3, "seed": 1, "brightness": "normalize",
    "fix_endmembers": True, "penalty": "squared", "sparsity_rule": "formula", "step_size": 1e-4,
    "shrinkage": 0, "variant": "seminmf", "start_share": 0.8, "segmentation": "none",
    "n_clusters": 2, "kernel": "separable", "neighbourhood": "8", "path": "exact", "landmarks": 2,
    "ridge": 0, "abundance_weight": 3, "rho": 9, "refit": False,
}  # fmt: skip
BASES = [
    *(kind(4, "converged", "vca", max_iterations=60) for kind in FACTORISATIONS),
    *(kind(4, "published", "vca", max_iterations=60) for kind in FACTORISATIONS),
    core.SemiNmfGbm(), core.SemiNmfGbm("published"), core.KernelAdmm(4, landmarks=8),
]  # fmt: skip


@pytest.mark.parametrize(
    "base", BASES, ids=lambda own: f"{type(own).__name__}-{getattr(own, 'solver', '')}"
)
def test_every_parameter_changes_the_result_or_is_said_not_to(base):
    mixing = "adjacency" if isinstance(base, core.KernelAdmm) else "bilinear"
    cube, _, endmembers = scene(rows=18, columns=18, block_size=6, filter_size=3, mixing=mixing)
    given = endmembers if base.needs_endmembers else None
    plain, wrong = core.run_on_array(base, cube, given)["abundances"], []
    # Screening has its own tests; a seed only draws the sample of a supervised method.
    names = {own.name for own in dataclasses.fields(base)} - {
        "solver",
        "screen",
        base.needs_endmembers * "seed",
    }
    for name in sorted(names):
        method, log = dataclasses.replace(base, **{name: OTHER[name]}), Log()
        found = core.run_on_array(method, cube, given, listener=log)["abundances"]
        idle = any("have no effect" in line and name.upper() in line for line in log.warnings)
        if np.array_equal(found, plain) != idle:
            wrong.append(name)
    assert wrong == []


@pytest.mark.parametrize(
    "method", [core.SemiNmfGbm("published"), core.Rasu(solver="published", tolerance=0)]
)
def test_only_a_limit_that_the_user_set_draws_a_warning(method):
    cube, _, endmembers = scene(rows=18, columns=18, mixing="bilinear")
    planned, cut_short = Log(), Log()
    assert not core.run_on_array(method, cube, endmembers, listener=planned)["converged"]
    core.run_on_array(
        dataclasses.replace(method, max_iterations=3), cube, endmembers, listener=cut_short
    )
    assert "without converging" in cut_short
    assert "without converging" not in planned


def test_lms_is_as_good_and_as_obedient_above_its_sample_size(tmp_path):
    cube, truth, endmembers = small_scene(4, rows=140, columns=128, snr=15)
    spectra, found = core.Spectra(tuple("abcd"), endmembers), []
    for rows, most in [(128, None), (140, None), (140, 2)]:
        method = core.DistributedLms(fix_endmembers=True, max_iterations=most)
        core.run(
            method,
            write_cube(tmp_path / "c.tif", cube[:rows]),
            {"abundances": tmp_path / "a.tif"},
            spectra,
        )
        found.append(read_maps(tmp_path / "a.tif")[:128])
    small, large, hasty = (rmse(maps, truth[:128]) for maps in found)
    assert large < 1.02 * small < hasty
    assert rmse(found[0][:116], found[1][:116]) < 0.002


@pytest.mark.parametrize(
    ("method", "mixing"),
    [
        (core.SemiNmfGbm(), "bilinear"),
        (core.Rasu(segmentation="none"), "bilinear"),
        (core.KernelAdmm(), "adjacency"),
        (core.Hapke(), "linear"),
    ],
)
def test_a_result_is_scored_by_its_own_model(tmp_path, method, mixing):
    cube, _, endmembers = scene(mixing=mixing, snr=45)
    path, maps = write_cube(tmp_path / "c.tif", cube), tmp_path / "a.tif"
    result = core.run(method, path, {"abundances": maps}, core.Spectra(tuple("abcd"), endmembers))
    scored = core.score(core.Comparison(maps, result.endmembers, source=path))
    assert scored.values["RE"] == pytest.approx(result.values["RE"], rel=0.05)
