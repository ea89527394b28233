"""Writes spectra in the format that the extension names."""

from __future__ import annotations

from pathlib import Path

from ...spectra import Spectra
from ..staging import Staging
from ..tables import Cell, csv_bytes, table_files


def library_files(path: Path) -> list[Path]:
    return table_files(path)


def write_spectra(staging: Staging, path: Path, spectra: Spectra) -> None:
    staging.write_bytes(path, csv_bytes(band_table(spectra)))


def band_table(spectra: Spectra) -> list[list[Cell]]:
    """A header, then one row for each band."""
    bands = spectra.values.shape[1]
    label = "band" if spectra.wavelengths is None else "wavelength_nm"
    axis = range(1, bands + 1) if spectra.wavelengths is None else spectra.wavelengths
    rows = [[position, *column] for position, column in zip(axis, spectra.values.T)]
    return [[label, *spectra.names], *rows]
