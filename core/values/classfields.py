"""Which field of a layer or a library most likely holds its classes."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence

from .names import CLASS

MOST_CLASSES = 20
_TELLING = re.compile(
    r"class|klasse|level|type|typ\b|cover|categ|label|kind|material|nutzung", re.I
)
_NEVER = re.compile(r"(\w*_)?(f|object)?id|guess|colou?r|source|notes?|date|time|photo", re.I)


def proposed_field(columns: Mapping[str, Sequence[object]], are_places: bool = False) -> str:
    """Empty if none is likely. Of a few places, unlike spectra, each may be a class of its own."""
    ranked = []
    for position, (name, cells) in enumerate(columns.items()):
        if name.casefold() == CLASS:
            return name
        filled = [str(cell) for cell in cells if cell not in (None, "")]
        count, is_telling = len(set(filled)), bool(_TELLING.search(name))
        is_text = any(re.search(r"[^\W\deE]", cell) for cell in filled)
        most = MOST_CLASSES if are_places and is_text else min(MOST_CLASSES, len(cells) / 2)
        is_likely = (is_text and are_places) or is_telling
        if is_likely and 2 <= count <= most and len(filled) > len(cells) / 2:
            ranked += (
                [] if _NEVER.fullmatch(name) else [(is_telling, is_text, count > 2, -position)]
            )
    return list(columns)[-max(ranked)[-1]] if ranked else ""
