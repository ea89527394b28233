"""Spectra from a table of cells, in columns or in rows, under a title or not."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...errors import HyperUnmixError
from ...progress import Progress
from ...text import listed, tr
from ...values.arrays import Array
from ...values.bandnames import label_of
from ...values.names import CLASS
from ...values.spectra import Spectra, nanometres
from ..cubes.scale import BRIGHTEST, bright_level
from ..textfiles import looks_numeric, to_number
from ..writing.tables import unguarded
from . import axes
from .tidying import BAND, UNIT, Table, not_spectra, tidy
from .units import in_standard_units, without_bad_bands

_ROW_NUMBER = re.compile(r"(|\w*id|index|no\.?|nr\.?|#|row|unnamed: ?0)$", re.I)
_KEY = re.compile(r"((ogc_)?f|object_?)?id$|auto$", re.I)  # Has gaps once rows are filtered.
_FWHM = re.compile(rf"(fwhm|(band[ _]?)?width)[\W_]*({UNIT})?\W*$", re.I)
_GOOD = re.compile(r"(bbl|good([ _](bands?|wavelengths?))?)$", re.I)
# "(%)" or "in percent", but not "Spectralon 99 %" or "percent cover".
_PERCENT = re.compile(r"(?<![\d\s])\s*(^|[\s_(\[])(%|percent|pct|prozent)[)\]]?$|[a-z]%$", re.I)
_CLASS_SUFFIX = re.compile(r"(.*) \[class: (.*)\]", re.S)
_NAME_KEYS = (
    "name",
    "names",
    "spectra names",
    "spectrum",
    "spectra",
    "material",
    "label",
    "sample",
    CLASS,
    "id",
)


def spectra_from_table(rows: Sequence[Sequence[str]], origin: str, progress: Progress) -> Spectra:
    table = tidy(rows, origin)
    spectra = _from_table(table, progress)
    if spectra.values.shape[1] < 2 or not len(spectra):
        raise not_spectra(origin)
    if len(spectra) > 2 and spectra.names[-1].lower() in ("total", "sum", "mean", "average"):
        progress.warn(
            tr('"{name}" is taken as a spectrum; delete it if it is none.', name=spectra.names[-1])
        )
    return _with_percent(spectra, table, progress)


def _from_table(table: Table, progress: Progress) -> Spectra:
    header, positions = table.rows[0], axes.numbered_columns(table)
    header_is_axis = bool(positions) and not axes.is_counting(list(positions.values()))
    if (axis := axes.axis_column(table, header_is_axis)) is not None and not (
        axis == 0 and _ROW_NUMBER.match(header[0]) and axes.named_columns(table)
    ):
        return _from_columns(table, axis, progress)
    if positions:
        spectra, headings = _from_rows(table, list(positions)), [header[n] for n in positions]
        _warn_of_stray_bands(table, list(positions), progress)
        if all(label_of(cell) and "band" not in cell.lower() for cell in headings) and (
            0 < min(positions.values()) < 100
        ):
            return axes.on_names(spectra, headings, table.origin, progress)
        numbers = np.array(list(positions.values()), float)
        return axes.on_positions(spectra, numbers, headings[0], table.origin)
    if (axis := axes.naming_column(table)) is not None:
        return _from_named_rows(table, axis, progress)
    if columns := axes.named_columns(table):
        _warn_of_stray_bands(table, columns, progress)
        headings = [header[column] for column in columns]
        return axes.on_names(_from_rows(table, columns), headings, table.origin, progress)
    if not table.is_numeric(0) and all(map(looks_numeric, header[1:])):
        table.rows.insert(0, [""] * len(header))  # No header: names down the side, bands in order.
        table.lines.insert(0, 0)
        return _from_rows(table, list(range(1, len(header))))
    if not any(map(looks_numeric, header)) and all(map(table.is_numeric, range(len(header)))):
        return _from_columns(table, None, progress)
    raise not_spectra(table.origin)


def _with_percent(spectra: Spectra, table: Table, progress: Progress) -> Spectra:
    """In standard units, heeding a "%" in a heading, a title or a row of units."""
    remarks = [*table.remarks, *(cell for cells in spectra.attributes.values() for cell in cells)]
    marked = np.array([bool(_PERCENT.search(name[-99:])) for name in spectra.names])
    marked |= any(re.search(r"^[(\[]?%[)\]]?$|refle.{0,20}(%|percent)", x, re.I) for x in remarks)
    if not marked.any() or any(cell.endswith("%") for cell in table.rows[-1][1:]):
        return in_standard_units(spectra, table.origin, progress)
    level, rest = bright_level(spectra.values[marked]), bright_level(spectra.values[~marked])
    if 0 < rest <= 1:  # The others are fractions.
        values = spectra.values / np.where(marked & (level > BRIGHTEST), 100, 1)[:, None]
        return in_standard_units(replace(spectra, values=values), table.origin, progress)
    standard = in_standard_units(spectra, table.origin, progress, 100)
    return replace(standard, guessed_scale=standard.guessed_scale or 100)


def _from_named_rows(table: Table, axis: int, progress: Progress) -> Spectra:
    """Spectra in columns, with the bands' names down the side."""
    names = [row[axis] for row in table.rows[1:]]
    rows = [[str(n or "band"), *row[:axis], *row[axis + 1 :]] for n, row in enumerate(table.rows)]
    spectra = _from_columns(replace(table, rows=rows), 0, progress)
    return axes.on_names(spectra, names, table.origin, progress)


def _from_columns(table: Table, axis: int | None, progress: Progress) -> Spectra:
    headless = axis is not None and looks_numeric(table.rows[0][axis])
    header = [""] * len(table.rows[0]) if headless else table.rows[0]
    key = axis or 0
    body, labels = _body(table, key, 0 if headless else 1, progress)
    positions = np.arange(1.0, len(body) + 1) if axis is None else table.numbers(body, [axis])[:, 0]
    if 2 * len(set(positions)) <= len(positions):
        raise HyperUnmixError(
            tr(
                '"{path}" lists its spectra one below the other; give one column for each '
                "material.",
                path=table.origin,
            )
        )
    roles = [
        "axis" if column == axis else _role(table, body, column, cell, positions)
        for column, cell in enumerate(header)
    ]
    for wanted, say, message in (
        (("fwhm", "good", "index"), progress.info, tr("These columns describe the bands")),
        (("text",), progress.warn, tr("Left out these columns, which hold no numbers")),
    ):
        if found := [cell or "?" for cell, role in zip(header, roles) if role in wanted]:
            say(f"{message}: {listed(found)}.")

    def side_column(role: str) -> Array | None:
        return table.numbers(body, [roles.index(role)])[:, 0] if role in roles else None

    columns = [column for column, role in enumerate(roles) if role == "spectrum"]
    values = without_bad_bands(table.numbers(body, columns).T, side_column("good"))
    named = [_CLASS_SUFFIX.fullmatch(unguarded(header[column])) for column in columns]
    names = tuple(m[1] if m else unguarded(header[column]) for m, column in zip(named, columns))
    attributes = {label: tuple(row[column] for column in columns) for label, row in labels.items()}
    if any(named):
        attributes[CLASS] = tuple(match[2] if match else "" for match in named)
    spectra = Spectra(names, values, None, side_column("fwhm"), attributes)
    return axes.on_positions(spectra, positions, header[key], table.origin)


def _body(
    table: Table, key: int, start: int, progress: Progress
) -> tuple[list[int], dict[str, list[str]]]:
    """The rows of numbers, and the rows above them by their label, such as "class"."""
    body = [row for row in range(start, len(table.rows)) if looks_numeric(table.rows[row][key])]
    if not body:
        raise not_spectra(table.origin)
    labels = {row[key]: row for row in table.rows[1 : body[0]] if row[key]}
    if trailing := len(table.rows) - 1 - body[-1]:
        progress.info(tr("Ignored {count} lines below the table.", count=trailing))
    first = body[0]
    while (
        first > 1
        and any(map(looks_numeric, table.rows[first - 1]))
        and not _is_label(table.rows[first - 1][key])
    ):
        first -= 1  # Values under a broken wavelength: to be refused, not skipped.
    return list(range(first, body[-1] + 1)), labels


def _role(table: Table, body: list[int], column: int, heading: str, positions: Array) -> str:
    """A heading alone never keeps a column from being a spectrum; its values must agree."""
    cells = [table.rows[row][column] for row in body]
    if any(cells) and not any(map(looks_numeric, cells)):
        return "index" if BAND.match(heading) or all(map(axes.is_band_name, cells)) else "text"
    own = np.nan_to_num(table.numbers(body, [column])[:, 0], posinf=0, neginf=0)
    if _FWHM.match(heading):
        return "fwhm"
    if _GOOD.match(heading) and set(own) <= {0, 1}:
        return "good"
    if axes.holds_wavelengths(heading, own) and axes.is_ordered(own):  # Again, or in other units.
        if not np.allclose(nanometres(own), nanometres(positions), atol=0.5):
            raise HyperUnmixError(
                tr(
                    '"{path}" has several different wavelength columns; save each spectrum '
                    "with its own as a file, and give their folder.",
                    path=table.origin,
                )
            )
        return "index"
    is_row_number = _ROW_NUMBER.match(heading) and axes.is_counting(own - own[0])
    is_row_number = is_row_number or (_KEY.match(heading) and _are_keys(own))
    return "index" if is_row_number or axes.holds_band_numbers(heading, own) else "spectrum"


def _are_keys(values: Array) -> bool:
    return not np.any(values % 1) and len(set(values)) == len(values)


def _is_label(cell: str) -> bool:
    return (
        bool(re.fullmatch(r"[^\W\d][\w ]*", cell))
        and not cell[-1].isdigit()
        and to_number(cell) is None
    )


def _from_rows(table: Table, columns: list[int]) -> Spectra:
    """On the given columns in their order; the others become fields."""
    header, taken = table.rows[0], set(columns)
    body = [
        row
        for row in range(1, len(table.rows))
        if any(looks_numeric(table.rows[row][c]) for c in columns)
    ]
    if not body:
        raise not_spectra(table.origin)
    values = table.numbers(body, columns)
    texts = {
        header[column] or f"column_{column + 1}": tuple(
            unguarded(table.rows[row][column]) for row in body
        )
        for column in range(len(header))
        if column not in taken
    }
    names = take_names(texts, len(body))
    widths = [n for n, name in enumerate(names) if _FWHM.match(name)]
    flags = [n for n, name in enumerate(names) if _GOOD.match(name) and set(values[n]) <= {0, 1}]
    spectra = Spectra(
        names,
        without_bad_bands(values, values[flags[0]] if flags else None),
        fwhm=values[widths[0]] if widths else None,
        attributes=texts,
    )
    return spectra.take([n for n in range(len(names)) if n not in widths + flags])


def _warn_of_stray_bands(table: Table, columns: list[int], progress: Progress) -> None:
    """Columns of numbers among the bands, or headed like bands, that were not taken as such."""
    taken = set(columns)
    stray = [
        cell
        for column, cell in enumerate(table.rows[0])
        if column not in taken
        and (columns[0] < column < columns[-1] or looks_numeric(cell) or axes.is_band_name(cell))
        and table.is_numeric(column)
    ]
    if stray:
        progress.warn(
            tr("These columns are kept as fields, not as bands: {names}.", names=listed(stray))
        )


def take_names(texts: dict[str, tuple[str, ...]], count: int) -> tuple[str, ...]:
    """Remove from a record's fields, and give, the one that names it. A class field stays."""
    lowered = {key.lower().replace("_", " "): key for key in texts}
    wordy = [
        key for key, cells in texts.items() if not all(looks_numeric(c) or not c for c in cells)
    ]
    known = [lowered[key] for key in _NAME_KEYS if key in lowered]
    ranked = [key for key in known if key in wordy] + sorted(
        wordy, key=lambda key: -len(set(texts[key]))
    )
    if known and known[0].lower() == "name":
        ranked.insert(0, known[0])
    if not ranked and not known:
        return ("",) * count
    key = (ranked or known)[0]
    return texts[key] if key.lower() == CLASS else texts.pop(key)
