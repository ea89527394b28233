"""ENVI headers, which sit beside cubes, libraries, and some TIFFs."""

from __future__ import annotations

import codecs
import re
from collections.abc import Mapping, Sequence
from pathlib import Path

import numpy as np

from ..errors import HyperUnmixError
from ..limits import MAX_TEXT_BYTES
from ..text import tr
from ..values.arrays import Array
from .files import first_file, is_file, read_bytes
from .positions import in_wavelengths
from .textfiles import from_gdal, read_text, to_number

DATA_TYPES = {1: "u1", 2: "i2", 3: "i4", 4: "f4", 5: "f8", 12: "u2", 13: "u4", 14: "i8", 15: "u8"}
LONGEST_LINE = 10000  # That GDAL reads.
LAYOUT_KEYS = (
    "samples",
    "lines",
    "bands",
    "data type",
    "interleave",
    "byte order",
    "header offset",
)
BAND_LISTS = (
    "wavelength",
    "fwhm",
    "bbl",
    "data gain values",
    "data offset values",
    "data reflectance gain values",
    "data reflectance offset values",
)


class Header:
    """Keys are matched whatever their case, and with spaces or underscores."""

    def __init__(self, items: Mapping[str, str], path: Path | None = None) -> None:
        self.path = path
        self.items = {
            re.sub(r"[\s_]+", " ", from_gdal(key).strip().lower()): from_gdal(text)
            for key, text in items.items()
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
        found = first_file(*_header_paths(path, (".hdr", ".HDR")))
        return cls.read(found) if found else None

    def text(self, key: str) -> str:
        return self.items.get(key, "").strip().removeprefix("{").split("}")[0].strip()

    def words(self, key: str) -> list[str]:
        return [word.strip() for word in self.text(key).split(",")] if self.text(key) else []

    def _entries(self, key: str) -> list[str]:
        return re.findall(r"[^,;\s()[\]]+", self.text(key))

    def wavelengths(self, count: int) -> Array | None:
        values = self.numbers("wavelength", count)
        return None if values is None else in_wavelengths(values, self.text("wavelength units"))

    def miscounted(self, *counts: int) -> dict[str, int]:
        """The lists that have none of these numbers of entries, with their own."""
        lengths = {key: len(self._entries(key)) for key in BAND_LISTS}
        return {key: length for key, length in lengths.items() if length not in (0, *counts)}

    def miscounted_lists(self, *counts: int) -> list[str]:
        """A warning for each."""
        return [
            tr(
                'The header "{path}" lists {length} values of "{key}" for {count} bands, so they '
                "are ignored; give one for each band.",
                path=self.path,
                length=length,
                key=key,
                count=counts[0],
            )
            for key, length in self.miscounted(*counts).items()
        ]

    def numbers(self, key: str, count: int) -> Array | None:
        """None unless there are exactly that many."""
        values = [to_number(word) for word in self._entries(key)]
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


def _header_paths(path: Path, suffixes: Sequence[str]) -> list[Path]:
    stems = (path.name, path.stem) if path.name else ()
    return [path.with_name(stem + suffix) for stem in stems for suffix in suffixes]


def check_keys_read(path: Path, seen: Header) -> None:
    """Refuse a header with a line of its layout that GDAL passes over. `seen` is GDAL's view."""
    header = Header.beside(path)
    if header is None or header.path is None:
        return
    text = read_text(header.path)
    for key in LAYOUT_KEYS:
        if re.search(rf"(?mi)^[ \t]+{key}\s*=", text) and not seen.text(key):
            raise _indented(header.path, key)


def _indented(path: Path, key: str) -> HyperUnmixError:
    return HyperUnmixError(
        tr(
            'GDAL misses the line "{key}" of the header "{path}"; remove the spaces before it.',
            key=key,
            path=path,
        )
    )


def explain_header(path: Path) -> None:
    """Raise the reason why GDAL refuses a raw file, if that lies in its header."""
    if path.suffix.lower() == ".hdr" and is_file(path):
        raise HyperUnmixError(
            tr('"{path}" is only a header; give the data file beside it.', path=path)
        )
    header = Header.beside(path) if is_file(path) else None
    if header is None or header.path is None:
        if misnamed := first_file(*_header_paths(path, (".hdr.txt", ".hdr.TXT"))):
            raise HyperUnmixError(
                tr('"{path}" must end in .hdr to be a header; rename it.', path=misnamed)
            ) from None
        return
    content = read_bytes(header.path, MAX_TEXT_BYTES)
    if content.startswith((codecs.BOM_UTF8, codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        raise HyperUnmixError(
            tr(
                'The header "{path}" starts with a byte-order mark (BOM), which GDAL cannot read; '
                "save it as UTF-8 without BOM.",
                path=header.path,
            )
        ) from None
    if header.items and not content.startswith(b"ENVI"):
        raise HyperUnmixError(
            tr(
                'The first line of the header "{path}" must be the word ENVI; remove what stands '
                "before it, or add it.",
                path=header.path,
            )
        ) from None
    check_keys_read(path, Header({}))
    for key in LAYOUT_KEYS[:3] if header.items else ():
        header.integer(key)
    for number, line in enumerate(content.splitlines(), 1):
        if len(line) >= LONGEST_LINE:
            raise HyperUnmixError(
                tr(
                    'Line {line} of the header "{path}" is too long for GDAL; break it after some '
                    "of its commas, into lines of under {limit} characters.",
                    line=number,
                    path=header.path,
                    limit=LONGEST_LINE,
                )
            ) from None


def header_text(name: str) -> str:
    """A name that cannot end a list or start a new key."""
    return re.sub(r"\s+", " ", name.translate(str.maketrans("{},=", "();-"))).strip()


def header_list(values: Array) -> str:
    return "{" + ", ".join(repr(float(value)).removesuffix(".0") for value in values) + "}"


def wrapped(header: bytes) -> bytes:
    """With its lists broken into lines that GDAL reads."""
    return re.sub(rb"([^\n]{1000}[^\n,]*,) ", rb"\1\n ", header)


def too_long(path: object, size: int, described: int) -> str:
    return tr(
        '"{path}" has {size:,} bytes, but its header describes only {described:,}, so its values '
        "may be scrambled; check samples, lines, bands, data type and header offset.",
        path=path,
        size=size,
        described=described,
    )
