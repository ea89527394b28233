"""Text files in whatever encoding and number format they were saved."""

from __future__ import annotations

import codecs
import math
import re
from collections.abc import Iterable
from pathlib import Path

from ..errors import HyperUnmixError
from ..limits import MAX_TEXT_BYTES
from ..progress import LOGGED, Progress
from ..text import tr
from .files import read_bytes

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
_TIDY = str.maketrans("\u2212\u2013", "--", " \u00a0\u202f\u2009'\u2019")


def read_text(path: Path, progress: Progress = LOGGED, encoding: str = "") -> str:
    """With Unix line ends and no byte-order mark. The encoding is detected unless given."""
    content = read_bytes(path, MAX_TEXT_BYTES)
    try:
        own = encoding_of(content)
        is_marked = own != "utf-8" or content.startswith(codecs.BOM_UTF8)
        text = content.decode(own if is_marked else encoding or own)
    except UnicodeError:
        text = content.decode("cp1252", errors="replace")
        progress.info(
            tr('"{name}" is not Unicode; read it as Western European text.', name=path.name)
        )
        if re.search(r"[^\0-\x7f]{3}|Ã[^\0-\x7f]", text):  # Western words do not look so.
            progress.warn(
                tr(
                    'The names in "{name}" look garbled; save it as UTF-8, or give it as a layer '
                    "with the right encoding.",
                    name=path.name,
                )
            )
    return re.sub(r"\r+\n?", "\n", text.replace("\ufeff", "").rstrip("\x1a\x00"))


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
    """From a file's first bytes. Text holds no control codes once it is decoded."""
    text = head.decode(encoding_of(head), errors="replace").rstrip("\x1a\x00")
    return len(re.findall("[\x00-\x08]", text)) > 1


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
