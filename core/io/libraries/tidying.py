"""Finds the table in a grid of cells, and reads its numbers."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cache, cached_property
from itertools import chain, islice

import numpy as np

from ...errors import HyperUnmixError
from ...limits import MAX_LIBRARY_VALUES, check_limit
from ...text import tr
from ...values.arrays import Array
from ..positions import PER_CENTIMETRE, UNIT
from ..textfiles import decimal_mark, looks_numeric, to_number
from .cells import JOINT, packed

WAVELENGTH = re.compile(
    r"#? ?(wave[ _-]?[ln]|wellen[lz]|longueur|nombre d.onde"
    rf"|(wave|cent(er|re)|wvl|wl|lambda|λ|x|{UNIT}|{PER_CENTIMETRE})(\b|_))",
    re.I,
)
BAND = re.compile(
    r"#? ?(\w+_)?(band|bande|channel|kanal)s?([ _.]?(no|nr|number|index|id|#)\.?)?$", re.I
)


ROWS_ABOVE = 8  # The most that a header and its companions take.
HEAD_ROWS = 1000  # Among which the numbers must start.
SAMPLE_CELLS = 200_000  # On which a table's form is judged,
SAMPLE_ROWS = (12, 200)  # within these bounds.
COMMENT_SIGNS = ("#", ";", "%", "//")


@dataclass
class Table:
    """Row 0 is the header, or else the first row of numbers."""

    packed_rows: list[str]
    lines: list[int]
    columns: list[int]  # Of the packed rows: those that hold anything.
    origin: str
    above: list[list[str]]  # The rows before the header, as they stand.

    def __len__(self) -> int:
        return len(self.packed_rows)

    @cached_property
    def header(self) -> list[str]:
        return self.row(0)

    @cached_property
    def mark(self) -> str:
        """The decimal mark."""
        rows = chain(self.packed_rows[1:], self.packed_rows[:1])
        cells = (cell for row in rows if "." in row or "," in row for cell in row.split(JOINT))
        return decimal_mark(cells, self.origin)

    def row(self, index: int) -> list[str]:
        return next(self.cells([index], range(len(self.columns))))

    def cells(self, rows: Iterable[int], columns: Iterable[int]) -> Iterator[list[str]]:
        places = [self.columns[column] for column in columns]
        width = max(places, default=0) + 1
        for row in rows:
            cells = self.packed_rows[row].split(JOINT, width)
            cells += [""] * (width - len(cells))
            yield [cells[place] for place in places]

    def column(self, index: int) -> list[str]:
        """With its heading."""
        return [cell for (cell,) in self.cells(range(len(self)), [index])]

    def numbers(self, rows: Sequence[int], columns: Sequence[int]) -> Array:
        values = np.empty((len(rows), len(columns)))
        for target, row, cells in zip(values, rows, self.cells(rows, columns)):
            target[:] = self._parsed(cells, self.lines[row])
        return values

    def _parsed(self, cells: list[str], line: int) -> Sequence[float | None]:
        if self.mark == "." and "_" not in "".join(cells):  # Python would read 1_0 as ten.
            with suppress(ValueError):
                return list(map(float, cells))
        parsed = [to_number(cell, self.mark) for cell in cells]
        if None in parsed:
            raise HyperUnmixError(
                tr(
                    '"{path}", line {line}: "{value}" is not a number; correct or empty it.',
                    path=self.origin,
                    line=line,
                    value=cells[parsed.index(None)][:40],
                )
            )
        return parsed

    def known_numbers(self, column: int) -> Array:
        values = np.array([to_number(cell, self.mark) for cell in self.column(column)[1:]], float)
        return values[~np.isnan(values)]

    def is_numeric(self, column: int) -> bool:
        cells = self.sampled(column)
        return sum(map(looks_numeric, cells)) > len(cells) / 2

    def sampled(self, column: int) -> list[str]:
        """Cells from all along a column, below its heading."""
        return [row[column] for row in self._sample]

    @cached_property
    def _sample(self) -> list[list[str]]:
        width = len(self.columns)
        return list(self.cells(_spread(range(1, len(self)), width), range(width)))

    def with_header(self, header: Sequence[str]) -> Table:
        """For a table that has none."""
        cells = dict(zip(self.columns, header))
        row = packed(cells.get(place, "") for place in range(self.columns[-1] + 1))
        return replace(self, packed_rows=[row, *self.packed_rows], lines=[0, *self.lines])


def _spread(rows: range, width: int) -> range:
    count = int(np.clip(SAMPLE_CELLS // max(width, 1), *SAMPLE_ROWS))
    return rows[:: len(rows) // count + 1]


def not_spectra(origin: str) -> HyperUnmixError:
    return HyperUnmixError(
        tr(
            '"{path}" is not a table of spectra; give a column wavelength_nm or band, then one '
            "column for each material.",
            path=origin,
        )
    )


def tidy(packed_rows: Iterable[str], origin: str) -> Table:
    """Without titles, comments, repeated headers, and empty rows or columns."""
    filled = [(line, row) for line, row in enumerate(packed_rows, 1) if row.strip(JOINT)]
    start, first_numbers = _header_place([row for _, row in filled], origin)
    header_line, header_row = filled[start]
    header = header_row.split(JOINT)
    if header[0] in COMMENT_SIGNS and len(header) == filled[first_numbers][1].count(JOINT) + 2:
        del header[0]  # The space after it split it off.
    body = [
        (line, row) for line, row in filled[start + 1 :] if row != header_row and not _is_note(row)
    ]
    rows = [row for _, row in body]
    width = max(map(_width, rows), default=0)
    check_limit(origin, tr("values"), width * len(rows), MAX_LIBRARY_VALUES)
    if len(header) < width:
        header = _completed(header, body, width, origin)
    rows.insert(0, packed(header))
    above = [row.split(JOINT) for _, row in filled[:start]]
    lines = [header_line, *(line for line, _ in body)]
    return Table(rows, lines, _filled_columns(rows, len(header)), origin, above)


def _header_place(rows: Sequence[str], origin: str) -> tuple[int, int]:
    """The index of the header, and that of the first row of numbers."""
    sample = _spread(range(len(rows)), max(map(len, rows), default=0))
    extents = cache(lambda index: sum(map(bool, rows[index].split(JOINT))))
    sizes = [extents(index) for index in sample if _holds_numbers(rows[index])]
    usual = float(np.median(sizes)) if sizes else 2
    head = enumerate(rows[:HEAD_ROWS])
    dense = next((n for n, row in head if _holds_numbers(row) and extents(n) >= usual / 2), None)
    if dense is None:
        raise not_spectra(origin)
    labelled = [
        index for index in range(dense) if _has_axis_label(rows[index]) and extents(index) > 1
    ]
    if labelled:  # A row of units has an axis label too, but repeats itself.
        return max(labelled[::-1], key=lambda index: len(set(rows[index].split(JOINT)))), dense
    # Else it is among the wide lines that stand directly above the numbers.
    first = dense
    while first and extents(first - 1) >= max(2, usual / 2) and dense - first < ROWS_ABOVE:
        first -= 1
    return next((n for n in range(first, dense) if extents(n) >= usual - 1), dense), dense


def _width(row: str) -> int:
    """Up to its last filled cell."""
    return row.rstrip(JOINT).count(JOINT) + 1


def _holds_numbers(row: str) -> bool:
    numbers = filter(looks_numeric, row.split(JOINT, 400)[:400])
    return len(list(islice(numbers, 2))) == 2 and not row.startswith("#")


def _completed(
    header: list[str], body: Sequence[tuple[int, str]], width: int, origin: str
) -> list[str]:
    """For a header that is shorter than some row."""
    is_worded = not any(map(looks_numeric, header))
    if is_worded and _width(body[0][1]) == len(header) + 1 == width:
        return ["", *header]  # R writes no heading over its row names.
    raise HyperUnmixError(
        tr(
            '"{path}", line {line} has more cells than the header; check its separators '
            "and decimal commas.",
            path=origin,
            line=next(line for line, row in body if _width(row) > len(header)),
        )
    )


def _filled_columns(rows: Sequence[str], width: int) -> list[int]:
    empty = set(range(width))
    for row in rows:
        cells = row.split(JOINT, max(empty) + 1)
        empty = {column for column in empty if column >= len(cells) or not cells[column]}
        if not empty:
            break
    return [column for column in range(width) if column not in empty]


def _is_note(row: str) -> bool:
    """A comment, or a line of prose such as a footer."""
    content = row.strip(JOINT)
    is_prose = JOINT not in content or content.startswith("#")
    return is_prose and not looks_numeric(content.rpartition(JOINT)[2])


def _has_axis_label(row: str) -> bool:
    """Among its first cells, or in its last."""
    cells = [*row.split(JOINT, 3)[:3], row.rpartition(JOINT)[2]]
    return any(len(cell) < 40 and (WAVELENGTH.match(cell) or BAND.match(cell)) for cell in cells)
