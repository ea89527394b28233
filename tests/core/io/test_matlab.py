"""MATLAB files as cubes and as libraries, in the forms of the public benchmarks."""

import h5py
import numpy as np
import pytest
from mixtures import BANDS, CUBE, FRACTIONS, NAMES, SPECTRA, assert_right, unmixed
from scipy.io import savemat

from hyperunmix import core

NUMBERED = ["spectrum_1", "spectrum_2", "spectrum_3"]


def version_7_3(path, variables):
    with h5py.File(path, "w", userblock_size=512) as file:
        for name, values in variables.items():
            file[name] = np.atleast_2d(values).T
        file.create_dataset("cell", (1, 1), h5py.ref_dtype)[0, 0] = file[name].ref
    with path.open("r+b") as file:
        file.write(b"MATLAB 7.3 MAT-file".ljust(124) + b"\0\2IM")


@pytest.fixture(params=[savemat, version_7_3])
def save(request, tmp_path):
    def save(**variables):
        request.param(tmp_path / "a.mat", variables)
        return str(tmp_path / "a.mat")

    return save


@pytest.mark.parametrize(
    "variables",
    [
        {"indian_pines": (CUBE * 10000).astype("i2")},
        {"cube": CUBE.transpose(2, 0, 1), "wavelength": BANDS},
        {"data": CUBE, "map": np.eye(20, 24, dtype="u1"), "truth": FRACTIONS},
        {"Y": CUBE.T.reshape(56, -1), "nRow": 20, "nCol": 24},
        {"Y": CUBE.reshape(-1, 56).T, "A": FRACTIONS.reshape(-1, 3).T, "H": 20, "W": 24},
    ],
)
def test_cubes(tmp_path, save, variables):
    assert_right(unmixed(tmp_path, image=save(**variables))[0])


@pytest.mark.parametrize(
    "variables",
    [
        {"M": SPECTRA.T, "A": FRACTIONS.reshape(-1, 3).T},
        {"spectra": SPECTRA, "wl": BANDS / 1000},
        {"E": SPECTRA.T, "Y": CUBE.reshape(-1, 56).T, "H": 20, "W": 24},
    ],
)
def test_libraries(tmp_path, save, variables):
    assert_right(unmixed(tmp_path, save(**variables))[0], NUMBERED)


@pytest.mark.parametrize("names", [np.array(NAMES, object), np.array(NAMES)])
def test_names_in_a_struct(tmp_path, names):
    savemat(tmp_path / "a.mat", {"lib": {"M": SPECTRA.T, "waveLength": BANDS, "names": names}})
    assert_right(unmixed(tmp_path, tmp_path / "a.mat")[0])


def test_wavelengths_as_the_first_record(tmp_path):
    codes = [list(name.ljust(29).encode()) for name in ["Wavelengths in microns", *NAMES]]
    variables = {"datalib": np.vstack([BANDS / 1000, SPECTRA]).T, "names": np.array(codes, "u1")}
    savemat(tmp_path / "a.mat", variables)
    np.testing.assert_allclose(core.read_spectra(tmp_path / "a.mat").wavelengths, BANDS)
    assert_right(unmixed(tmp_path, tmp_path / "a.mat")[0])


def test_several_variables_are_named_and_one_can_be_chosen(tmp_path, save):
    path = save(noisy=CUBE[::-1], clean=CUBE, first=SPECTRA.T, second=SPECTRA.T / 2)
    with pytest.raises(core.HyperUnmixError, match=r"(?=.*clean \(20×24×56\)).*noisy.*variable="):
        unmixed(tmp_path, image=path)
    with pytest.raises(core.HyperUnmixError, match=r"first \(56×3\), second"):
        unmixed(tmp_path, path)
    assert_right(unmixed(tmp_path, f"{path}|variable=first", f"{path}|variable=clean")[0], NUMBERED)


def test_a_file_without_an_image_or_cut_short(tmp_path, save):
    with pytest.raises(core.HyperUnmixError, match=r"No variable.*x \(56\)"):
        unmixed(tmp_path, image=save(x=BANDS))
    path = save(cube=CUBE)
    (tmp_path / "a.mat").write_bytes((tmp_path / "a.mat").read_bytes()[:9000])
    with pytest.raises(core.HyperUnmixError, match="damaged"):
        unmixed(tmp_path, image=path)
