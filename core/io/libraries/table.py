"""Spectra from a table of cells, in columns or in rows, under a title or not."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np

from ...errors import HyperUnmixError
from ...limits import MAX_LIBRARY_VALUES, MAX_SPECTRA, check_library_size, check_limit
from ...progress import Progress
from ...text import listed, tr
from ...values.bandnames import label_of
from ...values.names import CLASS
from ...values.spectra import Spectra
from ..positions import is_converted
from ..textfiles import TextFile, looks_numeric
from ..writing.tables import unguarded
from . import axes
from .cells import first_lines, likely_separators, packed_rows
from .columns import FWHM, GOOD, ROW_NUMBER, from_columns
from .measures import only_reflectance, with_percent
from .tidying import Table, not_spectra, tidy
from .units import without_bad_bands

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


def read_table(file: TextFile, progress: Progress) -> Spectra:
    """By the first likely separator that gives spectra. If none does, the error is the first's."""
    origin = str(file.path)
    separators = likely_separators(first_lines(file.lines()))
    _check_extent(file, separators[0])
    errors = []
    for separator in separators:
        try:
            return spectra_from_rows(packed_rows(file.lines(), separator, origin), origin, progress)
        except HyperUnmixError as error:
            errors.append(error.with_traceback(None))  # Which would keep the rows in memory.
    raise errors[0]


def _check_extent(file: TextFile, separator: str) -> None:
    """From the separators alone, before any cell is read."""
    counts = np.fromiter((line.count(separator) for line in file.lines()), int)
    filled = counts[counts > 0]
    rows = int(np.sum(filled >= np.median(filled) / 2)) - 1 if filled.size else 0
    check_limit(file.path, tr("rows"), rows, MAX_SPECTRA)
    if separator != " ":  # Spaces also line columns up.
        check_limit(file.path, tr("columns"), counts.max(initial=0), MAX_SPECTRA)
        check_limit(file.path, tr("values"), counts.sum(), MAX_LIBRARY_VALUES)


def spectra_from_rows(rows: Iterable[str], origin: str, progress: Progress) -> Spectra:
    """From packed rows."""
    table = tidy(rows, origin)
    spectra = _from_table(table, progress)
    remarks = [cell for row in table.above for cell in row]
    has_percent_signs = any(cell.endswith("%") for cell in table.row(-1)[1:])
    del table  # Its text is as large as the values.
    if spectra.values.shape[1] < 2 or not len(spectra):
        raise not_spectra(origin)
    spectra = only_reflectance(spectra, origin, progress)
    if len(spectra) > 2 and spectra.names[-1].lower() in ("total", "sum", "mean", "average"):
        progress.warn(
            tr('"{name}" is taken as a spectrum; delete it if it is none.', name=spectra.names[-1])
        )
    return with_percent(spectra, None if has_percent_signs else remarks, origin, progress)


def _from_table(table: Table, progress: Progress) -> Spectra:
    header = table.header
    positions = axes.numbered_columns(table)
    header_is_axis = bool(positions) and not axes.is_counting(list(positions.values()))
    if (axis := axes.axis_column(table, header_is_axis)) is not None and not (
        axis == 0 and ROW_NUMBER.match(header[0]) and axes.named_columns(table)
    ):
        return from_columns(table, axis, progress)
    if positions:
        return _from_numbered_rows(table, positions, progress)
    if (axis := axes.naming_column(table)) is not None:
        spectra = from_columns(table, axis, progress, has_named_bands=True)
        return axes.on_names(spectra, table.column(axis)[1:], table.origin, progress)
    if columns := axes.named_columns(table):
        _warn_of_stray_bands(table, columns, progress)
        headings = [header[column] for column in columns]
        return axes.on_names(_from_rows(table, columns), headings, table.origin, progress)
    if not table.is_numeric(0) and all(map(looks_numeric, header[1:])):
        # No header: names down the side, bands in order.
        return _from_rows(table.with_header([]), list(range(1, len(header))))
    if not all(map(table.is_numeric, range(len(header)))):
        raise not_spectra(table.origin)
    if all(map(looks_numeric, header)):
        return _from_bare_matrix(table, progress)
    if any(map(looks_numeric, header)):
        raise not_spectra(table.origin)
    return from_columns(table, None, progress)


def _from_bare_matrix(table: Table, progress: Progress) -> Spectra:
    """Its longer side is taken for the bands. An image's number of bands may turn it later."""
    shape = len(table), len(table.header)
    if shape[0] == shape[1]:
        raise HyperUnmixError(
            tr(
                '"{path}" is a square of bare numbers, whose spectra may be its rows or its '
                "columns; put a row of names above them, with a column for each material.",
                path=table.origin,
            )
        )
    check_library_size(table.origin, min(shape), max(shape))
    values = table.numbers(range(shape[0]), range(shape[1]))
    progress.info(tr("The table has no names and no wavelengths, only numbers."))
    return Spectra(("",) * min(shape), values if shape[0] < shape[1] else values.T)


def _from_numbered_rows(table: Table, positions: dict[int, float], progress: Progress) -> Spectra:
    spectra = _from_rows(table, list(positions))
    headings = [table.header[column] for column in positions]
    _warn_of_stray_bands(table, list(positions), progress)
    are_labels = all(label_of(cell) and "band" not in cell.lower() for cell in headings)
    if are_labels and 0 < min(positions.values()) < 100:
        return axes.on_names(spectra, headings, table.origin, progress)
    numbers = np.array(list(positions.values()), float)
    corner = table.header[0]
    label = corner if is_converted(corner) else headings[0]
    return axes.on_positions(spectra, numbers, label, table.origin)


def _from_rows(table: Table, columns: list[int]) -> Spectra:
    """On the given columns in their order; the others become fields."""
    check_library_size(table.origin, len(table) - 1, len(columns))
    rows = range(1, len(table))
    body = [
        row
        for row, cells in zip(rows, table.cells(rows, columns))
        if any(map(looks_numeric, cells))
    ]
    if not body:
        raise not_spectra(table.origin)
    values = table.numbers(body, columns)
    others = sorted(set(range(len(table.header))) - set(columns))
    texts = {
        table.header[column] or f"column_{column + 1}": tuple(map(unguarded, cells))
        for column, cells in zip(others, zip(*table.cells(body, others)))
    }
    names = take_names(texts, len(body))
    widths = [n for n, name in enumerate(names) if FWHM.match(name)]
    flags = [n for n, name in enumerate(names) if GOOD.match(name) and set(values[n]) <= {0, 1}]
    spectra = Spectra(
        names,
        without_bad_bands(values, values[flags[0]] if flags else None),
        fwhm=values[widths[0]] if widths else None,
        attributes=texts,
    )
    return spectra.without(widths + flags)


def _warn_of_stray_bands(table: Table, columns: list[int], progress: Progress) -> None:
    """Columns of numbers among the bands, or headed like bands, that were not taken as such."""
    taken = set(columns)
    stray = [
        cell
        for column, cell in enumerate(table.header)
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
