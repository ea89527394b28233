"""What ENVI exports as text: plots, and the pixels of regions of interest."""

from __future__ import annotations

import re
from pathlib import Path

import numpy as np

from ...errors import HyperUnmixError
from ...progress import Progress
from ...text import tr
from ...values.names import CLASS, numbered_names
from ...values.spectra import Spectra
from ..gdalcalls import unexpected
from ..positions import in_wavelengths
from .cells import number_block
from .measures import only_reflectance
from .units import in_standard_units


def read_plot(path: Path, text: str, progress: Progress) -> Spectra:
    headings = re.findall(r"(?mi)^\s*Column \d+: *(.*?)(?:~~.*)?$", text)
    table = number_block(text, path)
    if len(headings) != table.shape[1]:
        raise unexpected(str(path))
    positions = table[:, 0]
    is_index = positions[0] <= 1 and np.all(np.diff(positions) == 1)
    wavelengths = None if is_index else in_wavelengths(positions, headings[0])
    spectra = Spectra(tuple(map(str.strip, headings[1:])), table[:, 1:].T, wavelengths)
    return in_standard_units(only_reflectance(spectra, str(path), progress), str(path), progress)


def read_regions(path: Path, text: str, progress: Progress) -> Spectra:
    """Each region is a class. A row is a pixel: its place in some columns, and then its bands."""
    regions = [name.strip(' ,"') for name in re.findall(r"(?mi)^;\s*ROI name:(.*)$", text)]
    sizes = [int(size) for size in re.findall(r"(?mi)^;\s*ROI npts:\s*(\d+)", text)]
    comments = re.findall(r"(?m)^;.*$", text)
    bands = len(re.findall(r"\bB\d+\b", comments[-1]))
    rows = re.sub(r"(?m)^;.*$", "", text)
    table = number_block(rows.replace(",", " ") if "," in comments[-1] else rows, path)
    if len(regions) != len(sizes) or sum(sizes) != len(table) or not 1 < bands <= table.shape[1]:
        raise HyperUnmixError(
            tr(
                '"{path}" is an export of ENVI\'s ROIs whose heading does not match its rows; '
                "export them again, with their band values.",
                path=path,
            )
        )
    classes = tuple(region for region, size in zip(regions, sizes) for _ in range(size))
    names = [name for region, size in zip(regions, sizes) for name in numbered_names(size, region)]
    spectra = Spectra(tuple(names), table[:, -bands:], attributes={CLASS: classes})
    return in_standard_units(spectra, str(path), progress)
