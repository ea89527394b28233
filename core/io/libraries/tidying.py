"""Finds the table in a grid of cells, and reads its numbers."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import chain

import numpy as np

from ...errors import HyperUnmixError
from ...limits import MAX_LIBRARY_VALUES, check_limit
from ...text import tr
from ...values.arrays import Array
from ..textfiles import decimal_mark, looks_numeric, to_number

UNIT = r"[nuµμ]m|(nano|micro)met(er|re)s?|microns?"
WAVELENGTH = re.compile(
    rf"#? ?(wave[ _-]?l|wellenl|longueur|(wave|cent(er|re)|wvl|wl|lambda|λ|x|{UNIT})(\b|_))", re.I
)
BAND = re.compile(
    r"#? ?(\w+_)?(band|bande|channel|kanal)s?([ _.]?(no|nr|number|index|id|#)\.?)?$", re.I
)


@dataclass
class Table:
    rows: list[list[str]]  # All of one length.
    lines: list[int]
    mark: str
    origin: str
    remarks: list[str]  # The cells above the header.

    def number(self, cell: str) -> float | None:
        return to_number(cell, self.mark)

    def numbers(self, rows: Sequence[int], columns: Sequence[int]) -> Array:
        values = np.empty((len(rows), len(columns)))
        for target, row in zip(values, rows):
            parsed = [self.number(self.rows[row][column]) for column in columns]
            if None in parsed:
                raise HyperUnmixError(
                    tr(
                        '"{path}", line {line}: "{value}" is not a number; correct or empty it.',
                        path=self.origin,
                        line=self.lines[row],
                        value=self.rows[row][columns[parsed.index(None)]][:40],
                    )
                )
            target[:] = parsed
        return values

    def known_numbers(self, column: int) -> Array:
        values = np.array([self.number(row[column]) for row in self.rows[1:]], np.float64)
        return values[~np.isnan(values)]

    def is_numeric(self, column: int, first: int = 1) -> bool:
        cells = [row[column] for row in self.rows[first:]]
        return sum(map(looks_numeric, cells)) > len(cells) / 2


def not_spectra(origin: str) -> HyperUnmixError:
    return HyperUnmixError(
        tr(
            '"{path}" is not a table of spectra; give a column wavelength_nm or band, then one '
            "column for each material.",
            path=origin,
        )
    )


def tidy(rows: Sequence[Sequence[str]], origin: str) -> Table:
    """Without titles, comments, repeated headers, and empty rows or columns."""
    kept = [(line, list(row)) for line, row in enumerate(rows, 1) if any(row)]
    extents = [sum(map(bool, row)) for _, row in kept]
    dense = [
        n
        for n, (_, row) in enumerate(kept)
        if sum(map(looks_numeric, row[:400])) >= 2 and not row[0].startswith("#")
    ]
    if not dense:
        raise not_spectra(origin)
    usual = float(np.median([extents[n] for n in dense]))
    dense = [n for n in dense if extents[n] >= usual / 2]
    # The header is among the wide lines that stand directly above the numbers.
    first = dense[0]
    while first and extents[first - 1] >= max(2, usual / 2) and dense[0] - first < 8:
        first -= 1
    wide = [n for n in range(first, dense[0]) if extents[n] >= usual - 1] or [dense[0]]
    labelled = [
        n for n in range(dense[0]) if any(map(_is_axis_label, kept[n][1][:3])) and extents[n] > 1
    ]
    # A row of units has an axis label too, but repeats itself where the header has names.
    first = max(labelled[::-1], key=lambda n: len(set(kept[n][1]))) if labelled else wide[0]
    header, remarks = kept[first][1], [cell for _, row in kept[:first] for cell in row]
    if header[0] == "#" and len(header) == len(kept[dense[0]][1]) + 1:
        del header[0]  # NumPy's comment sign, split off by the space after it.
    kept = [kept[first]] + [
        (line, row) for line, row in kept[first + 1 :] if row != header and not _is_note(row)
    ]

    width = max(len(row) for _, row in kept)
    check_limit(origin, tr("values"), width * len(kept), MAX_LIBRARY_VALUES)
    for line, row in kept[1:]:
        if (
            len(row) == len(header) + 1 == width
            and not any(map(looks_numeric, header))
            and line == kept[1][0]
            and row[-1]
        ):
            header.insert(0, "")  # R writes no heading over its row names.
        elif any(row[len(header) :]):
            raise HyperUnmixError(
                tr(
                    '"{path}", line {line} has more cells than the header; check its separators '
                    "and decimal commas.",
                    path=origin,
                    line=line,
                )
            )
    padded = [row + [""] * (width - len(row)) for _, row in kept]
    columns = [column for column in range(width) if any(row[column] for row in padded)]
    cells = [[row[column] for column in columns] for row in padded]
    mark = decimal_mark(chain(*cells[1:], cells[0]), origin)
    return Table(cells, [line for line, _ in kept], mark, origin, remarks)


def _is_note(row: Sequence[str]) -> bool:
    """A comment, or a line of prose such as a footer."""
    filled = [cell for cell in row if cell]
    alone = len(filled) == 1 and not looks_numeric(filled[0])
    return alone or (filled[0].startswith("#") and not any(map(looks_numeric, filled[-1:])))


def _is_axis_label(cell: str) -> bool:
    return len(cell) < 40 and bool(WAVELENGTH.match(cell) or BAND.match(cell))
