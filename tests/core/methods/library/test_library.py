from itertools import combinations

import numpy as np
import pytest
from helpers import MATERIALS, rmse, small_scene
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.optimize import minimize

from hyperunmix import core
from hyperunmix.core.methods.library.collaborative import Collaboration
from hyperunmix.core.methods.library.mesma import representatives
from hyperunmix.core.methods.numerics.linalg import project
from hyperunmix.core.progress import LOGGED

LIBRARY = MATERIALS.values[:, ::4]


def plain_mesma(pixel, library, labels, levels, shade):
    """Every model by `lstsq`. Gives the chosen spectra and their fractions."""
    best = []
    for size in range(1, levels + 1):
        fits = [(np.inf, (), None)]
        for model in combinations(range(len(library)), size):
            if len({labels[row] for row in model}) == size:
                system = np.vstack([library[list(model)].T, np.full(size, 0 if shade else 1e6)])
                x = np.linalg.lstsq(system, np.append(pixel, 0 if shade else 1e6), rcond=None)[0]
                error = rmse(x @ library[list(model)], pixel)
                if (
                    -0.05 <= x.min() <= x.max() <= 1.05
                    and error <= 0.025
                    and (not shade or 0.2 <= x.sum() <= 1)
                ):
                    fits.append((error, model, x))
        best.append(min(fits, key=lambda fit: fit[0]))
    paying = [own for own, below in zip(best, [(np.inf,), *best]) if own[0] <= below[0] - 0.007]
    return min(paying, key=lambda fit: fit[0])[1:]


@settings(max_examples=12)
@given(seed=st.integers(0, 999), levels=st.integers(1, 4), shade=st.booleans())
def test_mesma_equals_an_exhaustive_search(seed, levels, shade):
    rng, labels, library = np.random.default_rng(seed), "badcabca", LIBRARY[4:]
    pixels = (
        rng.dirichlet([0.15] * 8, 13) @ library * rng.uniform(0.7 if shade else 0.98, 1.02, (13, 1))
    )
    pixels += rng.normal(0, 0.003, pixels.shape)
    found = core.run_on_array(
        core.Mesma(levels, shade), pixels, core.Spectra(tuple(labels), library)
    )
    for pixel, fractions, chosen, dark in zip(
        pixels, found["abundances"], found["models"], found["shade"]
    ):
        model, x = plain_mesma(pixel, library, labels, levels, shade)
        assert sorted(chosen[chosen > 0] - 1) == list(model)
        if model:
            np.testing.assert_allclose(
                fractions[["badc".index(labels[row]) for row in model]], x / x.sum(), atol=1e-5
            )
            assert dark == pytest.approx(1 - x.sum(), abs=1e-5)
        else:
            assert np.isnan(fractions).all()


def test_a_hopeless_library_is_refused_and_pruning_rescues_it():
    rng = np.random.default_rng(0)
    library = core.Spectra(
        tuple("abc" * 200), np.tile(LIBRARY[:3], (200, 1)) + rng.normal(0, 0.002, (600, 56))
    )
    with pytest.raises(core.HyperUnmixError, match=r"8,120,600 models.*MAX_PER_CLASS"):
        core.run_on_array(core.Mesma(), LIBRARY[:3] * 0.9, library)
    found = core.run_on_array(core.Mesma(max_per_class=4), LIBRARY[:3] * 0.9, library)
    np.testing.assert_allclose(found["abundances"], np.eye(3))


def test_pruning_keeps_the_brightest_of_each_kind():
    spectra = np.vstack([LIBRARY[kind] * np.linspace(0.5, 1, 5)[:, None] for kind in (0, 4, 10)])
    assert list(representatives(spectra, 3, LOGGED)) == [4, 9, 14]


@pytest.mark.parametrize("name", ["sunsal", "clsunsal"])
def test_sparse_maps_the_materials_that_are_there(name):
    cube, truth, endmembers = small_scene(4)
    found = core.run_on_array(core.Sparse(name), cube, LIBRARY)
    true = (found["endmembers"][:, None] == endmembers).all(axis=2)
    assert true[:4].sum() == 4
    assert rmse(found["abundances"] @ true, truth) < 0.015


@pytest.mark.parametrize("sum_to_one", [False, True])
def test_the_collaborative_problem_is_solved(sum_to_one):
    pixels = small_scene(layout="dirichlet", snr=25)[0][0, :3].astype(float)
    library = np.vstack(
        [LIBRARY * 0.9, LIBRARY[::-1] ** 1.2, LIBRARY]
    )  # More than the working set.

    def objective(flat):
        x = flat.reshape(3, 36)
        norms, left = np.sqrt((x**2).sum(axis=0) + 1e-12), x @ library - pixels
        return np.sum(left**2) / 2 + 0.1 * norms.sum(), (left @ library.T + 0.1 * x / norms).ravel()

    sums = [{"type": "eq", "fun": lambda flat: flat.reshape(3, 36).sum(axis=1) - 1}] * sum_to_one
    best = minimize(
        objective,
        np.full(108, 1 / 36),
        jac=True,
        bounds=[(0, 9)] * 108,
        constraints=sums,
        method="SLSQP",
        tol=1e-10,
        options={"maxiter": 120},
    )
    problem = Collaboration(library @ library.T, *project(pixels, library), sum_to_one)
    shares, convergence = problem.solve(np.ones(36), 0.1, (2000, 1e-7), LOGGED)
    assert convergence.converged
    assert objective(shares)[0] <= best.fun * 1.002
