"""ENVI headers, which sit beside cubes, libraries, and some TIFFs."""

from __future__ import annotations

import re
from collections.abc import Mapping
from pathlib import Path

import numpy as np

from ..errors import HyperUnmixError
from ..text import tr
from ..values.arrays import Array
from .textfiles import read_text, to_number

DATA_TYPES = {1: "u1", 2: "i2", 3: "i4", 4: "f4", 5: "f8", 12: "u2", 13: "u4", 14: "i8", 15: "u8"}


class Header:
    """Keys are matched whatever their case, and with spaces or underscores."""

    def __init__(self, items: Mapping[str, str], path: Path | None = None) -> None:
        self.path = path
        self.items = {
            re.sub(r"[\s_]+", " ", key.strip().lower()): text for key, text in items.items()
        }

    @classmethod
    def read(cls, path: Path) -> Header:
        lines = (line for line in read_text(path).split("\n") if not line.lstrip().startswith(";"))
        items = {}
        for line in lines:
            key, equals, first = line.partition("=")
            parts = [first.strip()]
            while parts[0].startswith("{") and "}" not in parts[-1]:
                parts.append(next(lines, "}"))
            if equals:
                items[key] = " ".join(parts)
        return cls(items, path)

    @classmethod
    def beside(cls, path: Path) -> Header | None:
        stems = (path.name, path.stem)
        candidates = (
            path.with_name(stem + suffix) for stem in stems for suffix in (".hdr", ".HDR")
        )
        return next((cls.read(candidate) for candidate in candidates if candidate.is_file()), None)

    def text(self, key: str) -> str:
        return self.items.get(key, "").strip().removeprefix("{").split("}")[0].strip()

    def words(self, key: str) -> list[str]:
        return [word.strip() for word in self.text(key).split(",")] if self.text(key) else []

    def numbers(self, key: str, count: int) -> Array | None:
        """None unless there are exactly that many."""
        values = [to_number(word) for word in re.findall(r"[^,\s]+", self.text(key))]
        return np.array(values) if len(values) == count and None not in values else None

    def number(self, key: str) -> float | None:
        values = self.numbers(key, 1)
        return None if values is None else float(values[0])

    def integer(self, key: str, default: int | None = None) -> int:
        value = self.number(key) if self.text(key) else default
        if value is None or not 0 <= value < 2**63:
            raise HyperUnmixError(
                tr('The header "{path}" has no valid "{key}"; repair it.', path=self.path, key=key)
            )
        return int(value)


def header_text(name: str) -> str:
    """A name that cannot end a list or start a new key."""
    return re.sub(r"\s+", " ", name.translate(str.maketrans("{},=", "();-"))).strip()


def header_list(values: Array) -> str:
    return "{" + ", ".join(repr(float(value)).removesuffix(".0") for value in values) + "}"
