"""Spectra that run down a table's columns, and the columns and headings beside them."""

from __future__ import annotations

import re
from collections.abc import Sequence
from itertools import accumulate

import numpy as np

from ...errors import HyperUnmixError
from ...limits import check_library_size
from ...progress import Progress
from ...text import listed, tr
from ...values.arrays import Array
from ...values.names import CLASS
from ...values.spectra import Spectra, nanometres
from ..positions import UNIT, in_wavelengths, is_converted
from ..textfiles import looks_numeric, to_number
from ..writing.tables import unguarded
from . import axes
from .naming import named_by_headings
from .tidying import BAND, ROWS_ABOVE, WAVELENGTH, Table, not_spectra
from .units import without_bad_bands

ROW_NUMBER = re.compile(r"(|\w*id|index|no\.?|nr\.?|#|row|unnamed: ?0)$", re.I)
FWHM = re.compile(rf"(fwhm|(band[ _]?)?width)[\W_]*({UNIT})?\W*$", re.I)
GOOD = re.compile(r"(bbl|good([ _](bands?|wavelengths?))?)$", re.I)
_KEY = re.compile(r"((ogc_)?f|object_?)?id$|auto$", re.I)  # Has gaps once rows are filtered.
_CLASS_SUFFIX = re.compile(r"(.*) \[class: (.*)\]", re.S)


def from_columns(
    table: Table, axis: int | None, progress: Progress, has_named_bands: bool = False
) -> Spectra:
    """`axis` is the column of wavelengths, band numbers or band names, if there is one."""
    if axis is not None and looks_numeric(table.header[axis]):
        table = table.with_header([])
    key = axis or 0
    body = range(1, len(table)) if has_named_bands else _body(table, key, progress)
    check_library_size(table.origin, 1, len(body))
    positions: Array = np.arange(1.0, len(body) + 1)
    if axis is not None and not has_named_bands:
        positions = table.numbers(body, [axis])[:, 0]
    if 2 * len(set(positions)) <= len(positions):
        raise HyperUnmixError(
            tr(
                '"{path}" lists its spectra one below the other; give one column for each '
                "material.",
                path=table.origin,
            )
        )
    headings = [table.row(row) for row in range(body[0])]
    unit = next(filter(is_converted, (row[key] for row in headings)), table.header[key])
    roles = _roles(table, body, axis, in_wavelengths(positions, unit))
    _tell_roles(table.header, roles, progress)

    def side_column(role: str) -> Array | None:
        return table.numbers(body, [roles.index(role)])[:, 0] if role in roles else None

    columns = [column for column, role in enumerate(roles) if role == "spectrum"]
    check_library_size(table.origin, len(columns), len(body))
    values = without_bad_bands(table.numbers(body, columns).T, side_column("good"))
    names, classes = _names_and_classes([table.header[column] for column in columns])
    fields = _heading_fields(table, headings[1:], key, columns) | classes
    spectra = named_by_headings(Spectra(names, values, None, side_column("fwhm"), fields), progress)
    return axes.on_positions(spectra, positions, unit, table.origin)


def _body(table: Table, key: int, progress: Progress) -> range:
    """The rows of numbers, below any rows of labels such as "class"."""
    keys = table.column(key)
    numbered = [row for row in range(1, len(table)) if looks_numeric(keys[row])]
    if not numbered:
        raise not_spectra(table.origin)
    if trailing := len(table) - 1 - numbered[-1]:
        progress.info(tr("Ignored {count} lines below the table.", count=trailing))
    first = numbered[0]
    while (
        first > 1
        and any(map(looks_numeric, table.row(first - 1)))
        and not _is_label(keys[first - 1])
    ):
        first -= 1  # Values under a broken wavelength: to be refused, not skipped.
    return range(first, numbered[-1] + 1)


def _is_label(cell: str) -> bool:
    return (
        bool(re.fullmatch(r"[^\W\d][\w ]*", cell))
        and not cell[-1].isdigit()
        and to_number(cell) is None
    )


def _names_and_classes(
    headings: Sequence[str],
) -> tuple[tuple[str, ...], dict[str, tuple[str, ...]]]:
    """Our own tables write a class behind the name."""
    plain = list(map(unguarded, headings))
    found = [_CLASS_SUFFIX.fullmatch(heading) for heading in plain]
    names = tuple(match[1] if match else heading for match, heading in zip(found, plain))
    classes = tuple(match[2] if match else "" for match in found)
    return names, {CLASS: classes} if any(classes) else {}


def _heading_fields(
    table: Table, below: Sequence[list[str]], key: int, columns: Sequence[int]
) -> dict[str, tuple[str, ...]]:
    """What the rows above and below the header say of each spectrum, by the row's label."""
    fields = {}
    width = table.columns[-1] + 1
    for number, row in enumerate(table.above[-ROWS_ABOVE:], 1):
        cells = row + [""] * (width - len(row))
        # A merged cell is written once, and a name may stand over its wavelength column.
        filled = list(accumulate(cells, _own_or_left))
        labels = tuple(filled[table.columns[column]] for column in columns)
        has_key = any(cells[table.columns[column]] for column in columns[:1])
        label = cells[table.columns[key]] if has_key else ""
        if not any(cells[width:]) and (len(set(labels)) > 1 or label.lower() == CLASS):
            fields[label or f"row_{number}"] = labels
    for number, row in enumerate(below, len(table.above) + 2):
        fields[row[key] or f"row_{number}"] = tuple(row[column] for column in columns)
    return fields


def _own_or_left(left: str, cell: str) -> str:
    return cell or left


def _roles(table: Table, body: range, axis: int | None, positions: Array) -> list[str]:
    """A heading alone never keeps a column from being a spectrum; its values must agree."""
    roles = ["axis" if n == axis else _text_role(table, body, n) for n in range(len(table.header))]
    for column, role in enumerate(roles):  # The wavelengths again, under any heading.
        if role == "spectrum" and axis is not None and table.sampled(column) == table.sampled(axis):
            roles[column] = "index"
    doubtful = [
        column
        for column, heading in enumerate(table.header)
        if roles[column] == "spectrum"
        and any(own.match(heading) for own in (FWHM, GOOD, WAVELENGTH, BAND, ROW_NUMBER, _KEY))
    ]
    for column, values in zip(doubtful, table.numbers(body, doubtful).T):
        values = np.nan_to_num(values, posinf=0, neginf=0)
        roles[column] = _number_role(table.header[column], values, positions, table.origin)
    return roles


def _text_role(table: Table, body: range, column: int) -> str:
    if any(map(looks_numeric, table.sampled(column)[1:])):
        return "spectrum"
    cells = table.column(column)[body.start : body.stop]
    if not any(cells) or any(map(looks_numeric, cells)):
        return "spectrum"
    is_index = BAND.match(table.header[column]) or all(map(axes.is_band_name, cells))
    return "index" if is_index else "text"


def _number_role(heading: str, values: Array, positions: Array, origin: str) -> str:
    if FWHM.match(heading):
        return "fwhm"
    if GOOD.match(heading) and set(values) <= {0, 1}:
        return "good"
    if axes.holds_wavelengths(heading, values) and axes.is_ordered(values):
        again = nanometres(in_wavelengths(values, heading))  # Perhaps in another unit.
        if not np.allclose(again, nanometres(positions), rtol=1e-3, atol=0.5):
            raise HyperUnmixError(
                tr(
                    '"{path}" has several different wavelength columns; save each spectrum '
                    "with its own as a file, and give their folder.",
                    path=origin,
                )
            )
        return "index"
    is_row_number = ROW_NUMBER.match(heading) and axes.is_counting(values - values[0])
    is_key = _KEY.match(heading) and not np.any(values % 1) and len(set(values)) == len(values)
    is_index = is_row_number or is_key or axes.holds_band_numbers(heading, values)
    return "index" if is_index else "spectrum"


def _tell_roles(header: Sequence[str], roles: Sequence[str], progress: Progress) -> None:
    for wanted, say, message in (
        (("fwhm", "good", "index"), progress.info, tr("These columns describe the bands")),
        (("text",), progress.warn, tr("Left out these columns, which hold no numbers")),
    ):
        if found := [cell or "?" for cell, role in zip(header, roles) if role in wanted]:
            say(f"{message}: {listed(found)}.")
