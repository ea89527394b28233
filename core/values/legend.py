"""The materials of a result, as maps and plots show them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from ..text import tr
from .colours import material_colours
from .names import is_numbered

UNSURE = "unsure"


def kind_words() -> dict[str, str]:
    return {
        "green": tr("green vegetation"),
        "dry": tr("dry vegetation"),
        "soil": tr("soil or rock"),
        "water": tr("water or shadow"),
        "snow": tr("snow"),
        "cloud": tr("cloud"),
        "built": tr("built or other"),
        UNSURE: tr("unsure"),
    }


@dataclass(frozen=True)
class Legend:
    names: tuple[str, ...]
    kinds: tuple[str, ...]  # Keys of `kind_words`, or empty where the bands allow no guess.
    palette: tuple[str, ...] = ()  # Chosen colours. An empty one follows from the name.

    @classmethod
    def plain(cls, names: Sequence[str], palette: Sequence[str] = ()) -> Legend:
        """Without guesses."""
        return cls(tuple(names), ("",) * len(names), tuple(palette))

    @property
    def colours(self) -> list[str]:
        return material_colours(self.names, self.kinds, self.palette)

    @property
    def guesses(self) -> list[str]:
        words = kind_words()
        return [words.get(kind, "") for kind in self.kinds]

    @property
    def labels(self) -> list[str]:
        """A name, and the guess beside one that says nothing."""
        return [
            f"{name} ({guess})" if guess and is_numbered(name) else name
            for name, guess in zip(self.names, self.guesses)
        ]
