"""The METADATA.XML of EnMAP and DESIS."""

from __future__ import annotations

from pathlib import Path

import numpy as np

from ..files import first_file
from ..textfiles import read_text
from .facts import Facts, as_numbers, tag_texts

IMAGE = "SPECTRAL_IMAGE"
_TAGS = {
    "wavelength": "wavelengthCenterOfBand",
    "fwhm": "FWHMOfBand|wavelengthWidthOfBand",
    "gain": "GainOfBand",
    "offset": "OffsetOfBand",
}


def is_level_1(text: str) -> bool:
    return any(
        own.strip().upper().startswith("L1") for own in tag_texts(text, "(?:processing)?level")
    )


def enmap_facts(image: Path, count: int) -> Facts | None:
    prefix, found, _ = image.name.partition(IMAGE)
    path = found and first_file(*(image.with_name(f"{prefix}METADATA.{e}") for e in ("XML", "xml")))
    if not path:
        return None
    text = read_text(path)
    lists = {fact: as_numbers(tag_texts(text, tag)) for fact, tag in _TAGS.items()}
    # A background of 0 is a valid value in single bands; a pixel of zeros is fill anyway.
    background = [*filter(None, np.nan_to_num(as_numbers(tag_texts(text, "backgroundValue"))))]
    lists["nodata"] = np.full(count, background[0] if background else -32768.0)
    return Facts(
        {fact: values for fact, values in lists.items() if len(values) == count},
        (str(path),),
        radiance=is_level_1(text),
        product="" if "DESIS" in prefix else "EnMAP",
    )
