"""Spectra in a MATLAB file: a matrix, perhaps beside its wavelengths and names."""

from __future__ import annotations

import math
import re

import numpy as np

from ...progress import Progress
from ...text import tr
from ...values.arrays import Array
from ...values.spectra import Spectra
from ..matlab import MatlabFile
from .sli import NOT_A_SPECTRUM
from .units import in_standard_units

MOST_BANDS = 3000  # A longer side counts the pixels of an image, unless wavelengths say otherwise.
_NAMES = re.compile(r"(.*[._])?(\w*names?|labels?|cood|materials?|classes)", re.I)
_CHANNELS = re.compile(r"data value = channel", re.I)  # A record of the USGS's 1995 library.


def read_matlab(location: str, progress: Progress) -> Spectra:
    file = MatlabFile.read(location)
    matrices = {name: own for name, own in file.numeric(2).items() if not _NAMES.fullmatch(name)}
    likely = [name for name, matrix in matrices.items() if _may_be_spectra(matrix, file)]
    variable = file.one_of(list(matrices), likely, tr("spectra"))
    progress.info(tr('Read the MATLAB variable "{name}".', name=variable))
    values = _in_rows(matrices[variable], file).astype(float)
    names = _names(file, len(values))
    wavelengths = file.wavelengths(values.shape[1])
    if wavelengths is None and names[0].lower().startswith("wavelength"):
        wavelengths = values[0]
    others = [
        n for n, name in enumerate(names) if NOT_A_SPECTRUM.match(name) or _CHANNELS.match(name)
    ]
    spectra = Spectra(names, values, wavelengths).without(others)
    return in_standard_units(spectra, file.path, progress)


def _may_be_spectra(matrix: Array, file: MatlabFile) -> bool:
    """Benchmarks keep their pixels and true fractions in the same file."""
    pixels = math.prod(file.image_size() or [0])
    if any(file.wavelengths(side) is not None for side in matrix.shape):
        return pixels not in matrix.shape
    are_fractions = any(np.allclose(matrix.sum(axis=axis), 1, atol=0.05) for axis in (0, 1))
    return not (are_fractions or pixels in matrix.shape or max(matrix.shape) > MOST_BANDS)


def _in_rows(matrix: Array, file: MatlabFile) -> Array:
    """By the wavelengths, else by the names, else with the longer side as the bands."""
    for rows in (matrix.T, matrix):
        if file.wavelengths(rows.shape[1]) is not None:
            return rows
    for rows in (matrix.T, matrix):
        if any(_names(file, len(rows))):
            return rows
    return matrix.T if len(matrix) >= matrix.shape[1] else matrix


def _names(file: MatlabFile, count: int) -> tuple[str, ...]:
    for variable, cells in file.variables.items():
        if _NAMES.fullmatch(variable) and cells.ndim and len(cells) == count:
            if cells.ndim == 2 and cells.dtype.kind == "u":  # Character codes, a name in each row.
                return tuple(
                    _plain("".join(map(chr, codes % 2**16))) for codes in cells.astype(int)
                )
            if all(isinstance(cell, str) for cell in cells):
                return tuple(map(_plain, cells))
    return ("",) * count


def _plain(name: str) -> str:
    return " ".join(name.replace("\0", " ").split())
