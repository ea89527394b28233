"""Which field of a layer or a library most likely holds its classes."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence

from .names import CLASS
from .vocabulary import consists_of, mentions, words_in

MOST_CLASSES = 20
# Words that name a class wherever they stand, and those that do so only among their like:
# "cover_type" does, unlike "gps_type" and "cloud_cover".
_CLASS_WORDS = (
    r"(sub)?class(es|name)?|\w*klassen?|classe|categor(y|ies)|label|material|species|mineral"
    r"|lithology|habitat|landcover|landuse|lulc|\w*nutzung"
)
_KIND_WORDS = r"(cover|veg|crop)?type?|kind|cover|level"
_SUBJECT_WORDS = r"land|use|lc|surface|ground|veg(etation)?|plant|crop|forest|soil|rock|roof|name"
_NEVER = r"(f|object)?id|guess|colou?r|source|note|date|time|photo"


def proposed_field(columns: Mapping[str, Sequence[object]], are_places: bool = False) -> str:
    """Empty if none is likely. Of a few places, unlike spectra, each may be a class of its own."""
    ranked = []
    for position, (name, cells) in enumerate(columns.items()):
        if name.casefold() == CLASS:
            return name
        filled = [str(cell) for cell in cells if cell not in (None, "")]
        count = len(set(filled))
        is_telling = _names_a_class(name)
        is_text = any(re.search(r"[^\W\deE]", cell) for cell in filled)
        most = MOST_CLASSES if are_places and is_text else min(MOST_CLASSES, len(cells) / 2)
        is_likely = (is_text and are_places) or is_telling
        if is_likely and 2 <= count <= most and len(filled) > len(cells) / 2:
            ranked += (
                [] if _is_never_a_class(name) else [(is_telling, is_text, count > 2, -position)]
            )
    return list(columns)[-max(ranked)[-1]] if ranked else ""


def _names_a_class(field: str) -> bool:
    is_only_a_kind = consists_of(field, f"{_KIND_WORDS}|{_SUBJECT_WORDS}")
    return mentions(field, _CLASS_WORDS) or (is_only_a_kind and mentions(field, _KIND_WORDS))


def _is_never_a_class(field: str) -> bool:
    """By its last word, as in "class_id"."""
    return mentions("".join(words_in(field)[-1:]), _NEVER)
