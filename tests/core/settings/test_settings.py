"""The Python API refuses what the dialogs refuse, and takes what they take."""

import dataclasses

import numpy as np
import pytest
from qgis.core import QgsApplication

from hyperunmix import core

METHODS = [name for name in core.__all__ if hasattr(getattr(core, name), "outputs")]
DIALOGS = [(name, name.lower()) for name in METHODS]
DIALOGS += [("Recipe", "simulate"), ("Execution", "unmix"), ("Comparison", "metrics")]


def trials(parameter):
    if parameter.type() == "enum":
        return [*parameter.options(), "other"]
    if parameter.type() != "number":
        return []
    ends = [end for end in (parameter.minimum(), parameter.maximum()) if end < 2**31 - 1]
    return [end + step for end in ends for step in (-1, 0, 1)]


def accepts(kind, name, value):
    try:
        kind(**{name: value})
    except core.HyperUnmixError as error:
        assert name.upper() in str(error)
        return "exceeds" in str(error)  # Allowed in itself, but not beside another default.
    return True


@pytest.mark.parametrize(("export", "algorithm"), DIALOGS)
def test_the_dialog_and_the_api_agree(qgis, export, algorithm):
    kind = getattr(core, export)
    dialog = QgsApplication.processingRegistry().algorithmById(f"hyperunmix:{algorithm}")
    verdicts = set()
    for field in dataclasses.fields(kind):
        parameter = dialog.parameterDefinition(field.name.upper())
        for value in trials(parameter) if parameter else []:
            verdict = accepts(kind, field.name, value)
            assert verdict == parameter.checkValueIsAcceptable(value), (field.name, value)
            verdicts.add(verdict)
    assert verdicts == {True, False}


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: core.Rasu(max_iterations=0), "MAX_ITERATIONS .* whole number from 1 to 1000000"),
        (lambda: core.DistributedLms(smoothness=-1), "SMOOTHNESS .* at least 0"),
        (lambda: core.SparseGnmf(sparsity=np.nan), "SPARSITY"),
        (lambda: core.SparseGnmf(sparsity=np.inf), "SPARSITY"),
        (lambda: core.Recipe(snr=np.nan), "SNR"),
        (lambda: core.Unmix(2.5), "N_ENDMEMBERS"),
        (lambda: core.Unmix("three"), "N_ENDMEMBERS"),
        (lambda: core.KernelAdmm(neighbourhood=6), "one of 4, 8"),
        (lambda: core.Mesma(shade="false"), "True or False"),
        (lambda: core.Mesma(min_shade=0.9), "MIN_SHADE exceeds MAX_SHADE"),
        (lambda: core.Execution(block_pixels=0), "BLOCK_PIXELS"),
        (lambda: core.Source("cube.tif", scale=-1), "SCALE"),
        (lambda: core.count_materials("cube.tif", seed=-1), "SEED"),
        (lambda: core.simulate(core.Recipe(), {}, n_endmembers=-1), "N_ENDMEMBERS"),
        (lambda: core.collect_endmembers("cube.tif", "p.gpkg", {}, statistic="max"), "STATISTIC"),
    ],
)
def test_a_refusal_names_the_setting_and_the_remedy(make, message):
    with pytest.raises(core.HyperUnmixError, match=message):
        make()


def test_other_spellings_of_a_valid_value_are_taken():
    assert core.KernelAdmm(neighbourhood=8, refit=np.False_) == core.KernelAdmm(
        0, "perband", "8", refit=False
    )
    assert type(core.Unmix(np.float64(3)).n_endmembers) is int
    assert core.Unmix(None, seed=2**40) == core.Unmix(0, seed=2**40)
