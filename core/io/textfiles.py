"""Text files in whatever encoding and number format they were saved."""

from __future__ import annotations

import codecs
import math
import re
from collections import deque
from collections.abc import Iterable, Iterator
from io import TextIOWrapper
from pathlib import Path
from typing import BinaryIO

from ..errors import HyperUnmixError
from ..limits import MAX_TEXT_BYTES
from ..progress import LOGGED, Progress
from ..text import tr
from .files import open_bytes, read_bytes

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_GAPS = {
    "",
    "na",
    "n/a",
    "#n/a",
    "nan",
    "null",
    "none",
    "-",
    "--",
    "?",
    ".",
    "#nv",
    "\\n",
    "nodata",
}
_GROUPED = {mark: re.compile(rf"[+-]?[1-9]\d{{0,2}}(\{mark}\d{{3}})+") for mark in ".,"}
_NUMERIC = re.compile(r"[+-]?[\d.,]*\d[\d.,]*([eE][+-]?\d+)?", re.ASCII)
_NOT_WESTERN = re.compile(r"[^\0-\x7f]{3}|Ã[^\0-\x7f]")
_TIDY = str.maketrans("\u2212\u2013", "--", " \u00a0\u202f\u2009'\u2019")


class TextFile:
    """Read line by line, so that a large one is never held whole."""

    def __init__(self, path: Path, progress: Progress = LOGGED, encoding: str = "") -> None:
        """The encoding is detected unless given."""
        self.path = path
        start = read_bytes(path, MAX_TEXT_BYTES, 400)
        detected = encoding_of(start)
        is_marked = detected != "utf-8" or start.startswith(codecs.BOM_UTF8)
        self._encoding = detected if is_marked else encoding or detected
        self._errors = "strict"
        try:
            deque(self._decoded_lines(), maxlen=0)
        except UnicodeError:
            self._read_as_western(progress)

    def lines(self) -> Iterator[str]:
        """With Unix line ends, and without byte-order marks or padding."""
        for line in self._decoded_lines():
            yield line.replace("\ufeff", "").replace("\0", "").rstrip("\x1a")

    def _decoded_lines(self) -> Iterator[str]:
        with open_bytes(self.path, MAX_TEXT_BYTES) as file, self._decoder(file) as text:
            yield from text

    def _decoder(self, file: BinaryIO) -> TextIOWrapper:
        return TextIOWrapper(file, self._encoding, self._errors)

    def _read_as_western(self, progress: Progress) -> None:
        self._encoding = "cp1252"
        self._errors = "replace"
        name = self.path.name
        progress.info(tr('"{name}" is not Unicode; read it as Western European text.', name=name))
        if any(_NOT_WESTERN.search(line) for line in self.lines() if not line.isascii()):
            progress.warn(
                tr(
                    'The names in "{name}" look garbled; save it as UTF-8, or give it as a layer '
                    "with the right encoding.",
                    name=name,
                )
            )


def read_text(path: Path, progress: Progress = LOGGED, encoding: str = "") -> str:
    return "".join(TextFile(path, progress, encoding).lines())


def encoding_of(content: bytes) -> str:
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return encoding
    even, odd = content[:400:2], content[1:400:2]
    if even.count(0) < len(even) / 4 and odd.count(0) > len(odd) / 2:
        return "utf-16-le"
    if odd.count(0) < len(odd) / 4 and even.count(0) > len(even) / 2:
        return "utf-16-be"
    return "utf-8"


def is_binary(head: bytes) -> bool:
    """From a file's first bytes. Text holds no control codes, but for runs of padding."""
    text = head.decode(encoding_of(head), errors="replace").rstrip("\x1a\x00")
    unpadded = re.sub(r"\0+(?=\s*[\r\n])", "", text)
    return len(re.findall("[\x00-\x08]", unpadded)) > 1


def looks_numeric(cell: str) -> bool:
    return bool(_NUMERIC.fullmatch(cell.translate(_TIDY).removesuffix("%")))


def decimal_mark(cells: Iterable[str], origin: object) -> str:
    """ "." or ",", from the first number that can be read in only one way."""
    doubtful = ""
    for raw in cells:
        cell = raw.translate(_TIDY).removesuffix("%")
        if not _NUMERIC.fullmatch(cell) or not (marks := re.findall("[.,]", cell)):
            continue
        if len(set(marks)) == 2 or (len(marks) == 1 and not _GROUPED[marks[0]].fullmatch(cell)):
            return str(marks[-1])
        doubtful = doubtful or (raw if marks[0] == "," else "")
    if doubtful:
        raise HyperUnmixError(
            tr(
                'In "{path}", the comma in "{value}" may mark decimals or thousands; save the '
                "table without thousands separators and with a decimal point.",
                path=origin,
                value=doubtful,
            )
        )
    return "."


def to_number(cell: str, mark: str = ".") -> float | None:
    """NaN for an empty or missing value, and None for text."""
    if mark == "." and "_" not in cell:
        try:
            return float(cell)
        except ValueError:
            pass
    if cell.strip().casefold() in _GAPS:
        return math.nan
    cell, other = cell.translate(_TIDY), "," if mark == "." else "."
    divisor = 100 if cell.endswith("%") else 1
    whole, point, decimals = cell.removesuffix("%").partition(mark)
    if _GROUPED[other].fullmatch(whole):
        whole = whole.replace(other, "")
    elif not point:  # The other mark, where it cannot be a thousands separator.
        whole = whole.replace(other, ".")
    plain = f"{whole}.{decimals}" if point else whole
    try:
        return float(plain) / divisor if _NUMERIC.fullmatch(plain) else None
    except ValueError:
        return None


def from_gdal(text: str | bytes) -> str:
    """GDAL hands back as bytes, or half decoded, whatever is not UTF-8."""
    content = text if isinstance(text, bytes) else text.encode(errors="surrogateescape")
    try:
        return content.decode()
    except UnicodeError:
        return content.decode("cp1252", errors="replace")
