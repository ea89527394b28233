"""Sentinel-2 L2A: one file for each band and resolution, deep in a SAFE folder."""

from __future__ import annotations

import re
from pathlib import Path

import numpy as np

from ...values.arrays import Array
from ...values.bandnames import label_of
from ...values.sensors import SENTINEL_2
from ..files import first_file
from ..textfiles import read_text
from .facts import Facts, as_numbers, incomplete, tag_texts

METADATA = "MTD_MSIL2A.xml"
BAND_FILE = re.compile(r"(?:.*_)?(B[01]\d|B8A|SCL)(?:_(\d0)m)?\.(?:jp2|tiff?)", re.I)
SATURATED = 65535


def metadata_above(path: Path) -> Path | None:
    return first_file(*(folder / METADATA for folder in list(path.absolute().parents)[:5]))


def sentinel2_facts(path: Path, count: int) -> Facts | None:
    found = BAND_FILE.fullmatch(path.name)
    label = label_of(found[1]) if found and count == 1 else ""
    metadata = metadata_above(path) if label in SENTINEL_2.bands else None
    if not metadata:
        return None
    text, number = read_text(metadata), list(SENTINEL_2.bands).index(label)
    full = as_numbers(tag_texts(text, "(?:L2A_)?BOA_QUANTIFICATION_VALUE")[:1])
    if not (len(full) and full[0] > 0):
        raise incomplete(metadata, "BOA_QUANTIFICATION_VALUE")
    offset: Array = np.zeros(1)  # Products from before 2022 have none.
    if "BOA_ADD_OFFSET" in text:
        offset = as_numbers(re.findall(rf'<BOA_ADD_OFFSET band_id="{number}">([^<]*)<', text)[:1])
        if not np.isfinite(offset).any():
            raise incomplete(metadata, "BOA_ADD_OFFSET")
    centre, width = SENTINEL_2.at([label])
    own = text.partition(f'<Spectral_Information bandId="{number}"')[2]
    stated = as_numbers(tag_texts(own, "CENTRAL")[:1])  # The satellites differ by a few nm.
    centre = stated if len(stated) and abs(stated[0] - centre[0]) < width[0] else centre
    lists = {"wavelength": centre, "fwhm": width, "gain": 1 / full, "offset": offset / full}
    return Facts({**lists, "nodata": np.zeros(1)}, (str(metadata),), (label,), product="Sentinel-2")
