"""Landsat Collection 2 surface reflectance: one file for each band, and an MTL."""

from __future__ import annotations

import re
from pathlib import Path

import numpy as np

from ...values.sensors import landsat_of
from ..files import first_file
from ..textfiles import read_text
from .facts import Facts, as_numbers, incomplete

BAND_FILE = re.compile(r"(L[COTE]0[45789]_L2S[PR]_.*)_SR_(B\d)\.tiff?", re.I)
GAIN, OFFSET = 2.75e-5, -0.2  # The same in the whole collection.
_GROUP = "LEVEL2_SURFACE_REFLECTANCE_PARAMETERS"  # The same keys recur for level 1.


def landsat_facts(path: Path, count: int) -> Facts | None:
    found = BAND_FILE.fullmatch(path.name)
    sensor = landsat_of(path.name.upper())
    if count != 1 or not found or not sensor:
        return None
    label, terms = found[2].upper(), np.array([GAIN, OFFSET])
    metadata = first_file(path.with_name(f"{found[1]}_MTL.txt"))
    if metadata:
        group = read_text(metadata).partition(_GROUP)[2].partition(_GROUP)[0]
        keys = [f"REFLECTANCE_{term}_BAND_{label[1:]}" for term in ("MULT", "ADD")]
        terms = as_numbers("".join(re.findall(rf"{key} *= *(\S+)\n", group)[:1]) for key in keys)
        if not (terms[0] > 0 and np.isfinite(terms[1])):
            raise incomplete(metadata, keys[0])
    centre, width = sensor.at([label])
    lists = {"wavelength": centre, "fwhm": width, "gain": terms[:1], "offset": terms[1:]}
    files = (str(metadata),) if metadata else ()
    return Facts({**lists, "nodata": np.zeros(1)}, files, (f"SR_{label}",), product="Landsat")
