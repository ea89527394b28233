"""Reads spectra from a file."""

from __future__ import annotations

import csv
from collections.abc import Sequence

import numpy as np

from ...errors import HyperUnmixError
from ...spectra import Spectra, nanometres
from ...text import tr


def read_spectra(path: str) -> Spectra:
    try:
        with open(path, newline="", encoding="utf-8-sig") as file:
            return spectra_from_rows([row for row in csv.reader(file) if row], path)
    except (OSError, UnicodeError, csv.Error):
        raise HyperUnmixError(
            tr('"{path}" cannot be read; check its path and format.', path=path)
        ) from None


def spectra_from_rows(rows: Sequence[Sequence[str]], origin: str) -> Spectra:
    try:
        (axis, *names), *body = rows
        table = np.array([[float(cell or "nan") for cell in row] for row in body])
        wavelengths = None if axis == "band" else nanometres(table[:, 0])
        return Spectra(tuple(names), table[:, 1:].T, wavelengths)
    except (ValueError, IndexError):
        raise HyperUnmixError(
            tr(
                '"{path}" is not a table of spectra; give a column wavelength_nm or band, '
                "then one column for each material.",
                path=origin,
            )
        ) from None
