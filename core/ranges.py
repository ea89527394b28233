"""Lists of bands and of wavelengths, as users type them."""

from __future__ import annotations

import re

from .errors import HyperUnmixError
from .text import tr


def parse_ranges(text: str) -> list[tuple[float, float]]:
    """Wavelength ranges from "1340-1460,1790-1960"."""
    ranges = []
    for part in filter(str.strip, re.split("[,;]", text)):
        found = re.fullmatch(r"\s*(\d+\.?\d*)\s*[-–]\s*(\d+\.?\d*)\s*(?:nm)?\s*", part)
        if not found:
            raise HyperUnmixError(
                tr(
                    'EXCLUDE has "{part}", which is not a range; write nanometres as '
                    "1340-1460,1790-1960.",
                    part=part.strip(),
                )
            )
        low, high = sorted(map(float, found.groups()))
        ranges.append((low, high))
    return ranges


def parse_bands(text: str, name: str) -> list[int]:
    """Band numbers from "1;2;3" or "5-20". `name` is the parameter's."""
    bands: list[int] = []
    for part in re.findall(r"[^;,\s\[\]]+", text):
        found = re.fullmatch(r"(\d{1,5})(?:\.0|-(\d{1,5}))?", part)
        if not found:
            raise HyperUnmixError(
                tr('"{part}" is not a band; write {name} as 1;2;3 or 5-20.', name=name, part=part)
            )
        first, last = sorted((int(found[1]), int(found[2] or found[1])))
        bands += range(first, last + 1)
    return bands
