"""The steps of docs/upgrading.md, against each release's maps from `scripts/pin_maps.py`."""

from pathlib import Path

import numpy as np
import pytest
from ground import distance
from helpers import read_maps

from hyperunmix import core

STORED = Path(__file__).parent / "maps"
SAME = 1e-3
CLOSE = 0.025


@pytest.fixture
def difference(tmp_path):
    """The RMSE between a method's maps and those that a release stored under a key."""

    def difference(version, key, method, spectra=None):
        if key.endswith("known"):
            spectra = STORED / "spectra.csv"
        core.run(method, STORED / "cube.tif", {"abundances": tmp_path / "a.tif"}, spectra)
        return distance(read_maps(tmp_path / "a.tif"), stored(version, f"{key} maps"))

    return difference


def stored(version, key):
    with np.load(STORED / f"{version}.npz") as arrays:
        return arrays[key]


@pytest.mark.parametrize(
    ("name", "most"),
    [("Vca", SAME), *((name, CLOSE) for name in ("Unmix", "SparseGnmf", "DistributedLms", "Rasu"))],
)
def test_from_0_2_the_earlier_count_is_given(difference, name, most):
    count = len(stored("0.2.0", f"{name} blind spectra"))
    assert difference("0.2.0", f"{name} blind", getattr(core, name)(count)) < most


@pytest.mark.parametrize(
    ("version", "name", "settings"),
    [
        ("0.2.0", "Abundances", {}),
        ("0.2.0", "SemiNmfGbm", {}),
        ("0.2.0", "KernelAdmm", {}),
        ("0.1.0", "Abundances", {}),
        ("0.1.0", "SemiNmfGbm", {"sum_weight": 15}),
    ],
)
def test_known_spectra_give_the_same_maps(difference, version, name, settings):
    assert difference(version, f"{name} known", getattr(core, name)(**settings)) < SAME


def test_from_0_1_vca_gets_the_count_and_no_screening(difference):
    count = len(stored("0.1.0", "Vca blind spectra"))
    assert difference("0.1.0", "Vca blind", core.Vca(count, screen=False)) < SAME


@pytest.mark.parametrize(
    ("version", "name", "brightness", "most"),
    [
        ("0.2.0", "Unmix", "area", CLOSE),
        ("0.1.0", "Unmix", "normalize", SAME),
        ("0.1.0", "SparseGnmf", "keep", CLOSE),
        ("0.1.0", "DistributedLms", "keep", CLOSE),
    ],
)
def test_stored_spectra_restore_blind_maps(difference, version, name, brightness, most):
    values = stored(version, f"{name} blind spectra")
    spectra = core.Spectra(tuple(map(str, range(len(values)))), values)
    method = core.Abundances(brightness=brightness)
    assert difference(version, f"{name} blind", method, spectra) < most
