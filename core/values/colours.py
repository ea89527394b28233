"""One colour for each material, the same in layers and in reports."""

from __future__ import annotations

import colorsys
import re
import zlib
from collections.abc import Sequence
from itertools import chain, count

# The first three are the channels of a colour composite.
PALETTE = (
    "#d62f2f",
    "#2e9e44",
    "#2b6fd6",
    "#e8b923",
    "#9b4fc4",
    "#22b5c4",
    "#f07f1d",
    "#8a5a35",
    "#e87fb8",
    "#7c7c7c",
    "#a6cf4a",
    "#1d3f72",
)
_CUSTOMARY = {
    r"water|lake|sea\b": 2,
    r"\bnpv\b|dry": 3,
    r"tree|forest|^veg|\bgv\b": 1,
    r"grass|veg": 10,
    r"soil|dirt|sand|rock": 7,
    r"impervious|roof|built": 0,
    r"road|asphalt|pave": 9,
}


def material_colours(names: Sequence[str]) -> list[str]:
    """Each colour follows from the name alone, unless another of these names has claimed it."""
    slots: dict[str, int] = {}
    for name in sorted(set(names)):
        wanted = _preferred_slot(name)
        free = (slot % len(PALETTE) for slot in range(wanted, wanted + len(PALETTE)))
        order = chain([wanted], free, count(len(PALETTE)))
        slots[name] = next(slot for slot in order if slot not in slots.values())
    return [_colour(slots[name]) for name in names]


def _preferred_slot(name: str) -> int:
    if numbered := re.fullmatch(r"(?:material|cluster)_(\d{1,4})", name):
        return int(numbered[1]) - 1
    customary = (slot for words, slot in _CUSTOMARY.items() if re.search(words, name, re.I))
    return next(customary, zlib.crc32(name.encode(errors="replace")) % len(PALETTE))


def _colour(slot: int) -> str:
    if slot < len(PALETTE):
        return PALETTE[slot]
    channels = colorsys.hsv_to_rgb(slot * 0.618034 % 1, 0.55, 0.95 - 0.15 * (slot % 3))
    return "#" + "".join(f"{round(255 * channel):02x}" for channel in channels)
