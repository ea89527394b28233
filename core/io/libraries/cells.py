"""Splits delimited text into cells, whatever the separator."""

from __future__ import annotations

import csv
import io
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import islice

from ...errors import HyperUnmixError
from ...text import tr
from ..textfiles import looks_numeric

SEPARATORS = "\t;|, "  # In order of preference: a decimal comma must not pass for a separator.


def split_cells(text: str, origin: str) -> list[list[str]]:
    """One list of trimmed cells for each row."""
    declared = re.match(r'"?sep=(.)"?\n', text, re.I)
    text = text.replace("\0", "")[declared.end() if declared else 0 :]
    try:
        separator = declared[1] if declared else max(SEPARATORS, key=lambda s: _fitness(text, s))
        return list(_rows(text, separator))
    except csv.Error as error:
        raise HyperUnmixError(
            tr(
                '"{path}" is not a valid table ({reason}); check its quotes.',
                path=origin,
                reason=error,
            )
        ) from None


def _rows(text: str, separator: str) -> Iterator[list[str]]:
    if separator == " ":
        text = re.sub(r"(?m)^ +| (?= |$)", "", text.replace("\t", " "))
    for row in csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True):
        yield [cell.strip() for cell in row]


def _fitness(text: str, separator: str) -> float:
    """The share of all digits that end up in number cells, on rows of one width."""
    try:
        rows = list(islice(_rows(text[:2_000_000], separator), 200))
    except csv.Error:
        return -1
    digits: Counter[int] = Counter()
    for row in rows:
        if len(row) > 1:
            digits[len(row)] += _digits(filter(looks_numeric, row[:3000]))
    everything = sum(_digits(row[:3000]) for row in rows)
    share = sum(digits.values()) / max(everything, 1)
    return round(min(share + max(digits.values(), default=0) / max(everything, 1), 1.6), 1)


def _digits(cells: Iterable[str]) -> int:
    return len(re.sub(r"\D", "", "".join(cells)))


def split_words(text: str, origin: str) -> list[list[str]]:
    """The same for a table that holds few numbers, by the separator in its first line."""
    separator = max("\t;,", key=text.partition("\n")[0].count)
    return split_cells(text if text[:4].lower() == "sep=" else f"sep={separator}\n{text}", origin)
