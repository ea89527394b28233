"""Writes spectra in the format that the extension names."""

from __future__ import annotations

from pathlib import Path

from ...errors import HyperUnmixError
from ...text import tr
from ...values.names import CLASS
from ...values.spectra import Spectra
from ..writing.layers import staged_dataset
from ..writing.ownership import SPECTRA_LAYER, Claim
from ..writing.staging import Staging
from ..writing.tables import Cell, csv_bytes
from .profiles import write_profiles
from .sli import sli_files


def library_claim(path: Path) -> Claim:
    suffix = path.suffix.lower()
    if suffix not in (".csv", ".gpkg", ".sli"):
        raise HyperUnmixError(
            tr('"{path}" has no known extension for spectra; use .csv, .gpkg or .sli.', path=path)
        )
    header = Path(f"{path}.hdr") if suffix == ".sli" else None
    return Claim(path, header, SPECTRA_LAYER if suffix == ".gpkg" else None)


def write_spectra(staging: Staging, path: Path, spectra: Spectra, metadata: dict[str, str]) -> None:
    suffix = path.suffix.lower()
    if suffix == ".gpkg":
        with staged_dataset(staging, library_claim(path)) as dataset:
            write_profiles(dataset, spectra, metadata)
    else:
        contents = (
            sli_files(spectra, metadata) if suffix == ".sli" else [csv_bytes(band_table(spectra))]
        )
        for file, content in zip(library_claim(path).files, contents):
            staging.write_bytes(file, content)


def band_table(spectra: Spectra) -> list[list[Cell]]:
    """A header, then one row for each band. A class that differs from the name follows it."""
    names, classes = spectra.names, spectra.attributes.get(CLASS, spectra.names)
    if classes != names:
        names = tuple(f"{name} [class: {own}]" for name, own in zip(names, classes))
    bands = spectra.values.shape[1]
    label = "band" if spectra.wavelengths is None else "wavelength_nm"
    axis = range(1, bands + 1) if spectra.wavelengths is None else spectra.wavelengths
    rows = [[position, *column] for position, column in zip(axis, spectra.values.T.tolist())]
    return [[label, *names], *rows]
