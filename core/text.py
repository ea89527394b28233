"""Wording of messages: translation, and lists of bands."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from itertools import groupby

_translate: Callable[[str], str] = str


def set_translator(translate: Callable[[str], str]) -> None:
    """Route every later message through the host's translation."""
    global _translate
    _translate = translate


def is_translated() -> bool:
    return _translate is not str


def translated(message: str) -> str:
    """With its fields left open."""
    return _translate(message)


def tr(message: str, /, **values: object) -> str:
    """Translate a literal message, then fill in its {named} fields."""
    return _translate(message).format(**values)


def band_list(indices: Iterable[int]) -> str:
    """Zero-based indices as one-based runs: [0, 1, 2, 6] reads "1-3, 7"."""
    parts = []
    for _, group in groupby(enumerate(sorted(indices)), lambda item: item[1] - item[0]):
        run = [index + 1 for _, index in group]
        parts.append(f"{run[0]}-{run[-1]}" if len(run) > 1 else f"{run[0]}")
    return ", ".join(parts)


def listed(entries: Sequence[str], most: int = 30) -> str:
    return ", ".join([*entries[:most], *["…"] * (len(entries) > most)])
