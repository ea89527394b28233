"""Splits delimited text into cells, whatever the separator.

A row's cells are packed into one string. A string for each would take ten times the memory.
"""

from __future__ import annotations

import csv
import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, islice
from pathlib import Path

import numpy as np

from ...errors import HyperUnmixError
from ...text import tr
from ...values.arrays import Array
from ..gdalcalls import read_errors
from ..textfiles import looks_numeric, to_number

SEPARATORS = "\t;|, "  # In order of preference: a decimal comma must not pass for a separator.
NEVER_IN_TEXT = "\t;|"  # Unlike commas and spaces, which names and numbers are full of.
JOINT = "\x1f"  # ASCII's own separator of cells.
HEAD_LINES = 200
HEAD_CHARACTERS = 1_000_000
CELLS_JUDGED = 200  # Of each row.
_DECLARED = re.compile(r'"?sep=(.)"?$', re.I)  # As Excel writes it.


def packed(cells: Iterable[str]) -> str:
    return JOINT.join(cell.replace(JOINT, " ") for cell in cells)


def first_lines(lines: Iterable[str]) -> list[str]:
    """As many as show a text's form."""
    head = []
    size = 0
    for line in islice(lines, HEAD_LINES):
        head.append(line)
        size += len(line)
        if size > HEAD_CHARACTERS and len(head) > 2:
            break
    return head


def likely_separators(head: Sequence[str]) -> list[str]:
    """The best, and then any other that makes a table of numbers too."""
    if head and (declared := _DECLARED.match(head[0])):
        return [declared[1]]
    fitness = {separator: _fitness(head, separator) for separator in SEPARATORS}
    makes_table = [separator for separator in SEPARATORS if fitness[separator] >= 1]
    sure = [separator for separator in makes_table if separator in NEVER_IN_TEXT]
    ranked = sorted(SEPARATORS, key=lambda own: (own not in sure, -fitness[own]))
    return [ranked[0], *(own for own in ranked[1:] if own in makes_table)]


def packed_rows(lines: Iterable[str], separator: str, origin: str) -> Iterator[str]:
    """The trimmed cells of each row."""
    lines = iter(lines)
    for line in lines:
        if _DECLARED.match(line):
            yield ""
        elif '"' in line:
            yield _quoted_row(chain([line], lines), separator, origin)
        elif separator == " ":
            yield JOINT.join(line.split())
        else:
            yield _trimmed(line.replace(separator, JOINT))


def _trimmed(row: str) -> str:
    if " " in row or "\t" in row or not row.isascii():
        row = JOINT.join(map(str.strip, row.split(JOINT)))
    return row.rstrip("\n")


def _quoted_row(lines: Iterable[str], separator: str, origin: str) -> str:
    """A quoted cell may run over several lines."""
    if separator == " ":
        lines = (re.sub(r"^ +| (?= |$)", "", line.replace("\t", " ")) for line in lines)
    try:
        cells = next(csv.reader(lines, delimiter=separator, skipinitialspace=True))
    except csv.Error as error:
        raise HyperUnmixError(
            tr(
                '"{path}" is not a valid table ({reason}); check its quotes.',
                path=origin,
                reason=error,
            )
        ) from None
    return packed(map(str.strip, cells))


def _fitness(head: Sequence[str], separator: str) -> float:
    """The share of all digits that end up in number cells, plus that on rows of one width."""
    try:
        rows = [row.split(JOINT) for row in packed_rows(head, separator, "")]
    except HyperUnmixError:
        return -1
    digits: Counter[int] = Counter()
    for row in rows:
        if len(row) > 1:
            digits[len(row)] += _digits(filter(looks_numeric, row[:CELLS_JUDGED]))
    everything = sum(_digits(row[:CELLS_JUDGED]) for row in rows)
    share = sum(digits.values()) / max(everything, 1)
    return round(min(share + max(digits.values(), default=0) / max(everything, 1), 1.6), 1)


def _digits(cells: Iterable[str]) -> int:
    return sum(map("".join(cells).count, "0123456789"))


def split_cells(text: str, origin: str, separator: str = "") -> list[list[str]]:
    """The cells of a small text, by the likeliest separator unless one is given."""
    lines = text.splitlines(keepends=True)
    separator = separator or likely_separators(first_lines(lines))[0]
    return [row.split(JOINT) for row in packed_rows(lines, separator, origin)]


def split_words(text: str, origin: str) -> list[list[str]]:
    """The same for a table that holds few numbers, by the separator in its first line."""
    first_line = text.partition("\n")[0]
    separator = "" if _DECLARED.match(first_line) else max("\t;,", key=first_line.count)
    return split_cells(text, origin, separator)


def number_block(text: str, path: Path) -> Array:
    """The block of numbers at the end of a file. These formats never group thousands."""
    rows: list[list[float | None]] = []
    for line in filter(str.strip, text.split("\n")):
        row = [to_number(word) for word in line.replace(",", ".").split()]
        if rows and (None in row or len(row) != len(rows[0])):
            raise HyperUnmixError(read_errors(str(path)))
        if None not in row and not np.isnan(row[0] or 0):
            rows.append(row)
    if len(rows) < 2:
        raise HyperUnmixError(tr('"{path}" holds no spectra; check the file.', path=path))
    return np.array(rows)
