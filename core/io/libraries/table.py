"""Spectra from a table of cells, in columns or in rows, under a title or not."""

from __future__ import annotations

import re
from collections.abc import Sequence

import numpy as np

from ...errors import HyperUnmixError
from ...progress import Progress
from ...text import tr
from ...values.arrays import Array
from ...values.spectra import CLASS, Spectra, nanometres
from ..textfiles import looks_numeric, to_number
from ..writing.tables import unguarded
from .tidying import BAND, UNIT, WAVELENGTH, Table, not_spectra, tidy
from .units import in_standard_units, without_bad_bands

_ROW_NUMBER = re.compile(r"(|\w*id|index|no\.?|nr\.?|#|row|unnamed: ?0)$", re.I)
_FWHM, _GOOD = (
    re.compile(r"fwhm", re.I),
    re.compile(r"(bbl|good([ _](bands?|wavelengths?))?)$", re.I),
)
_POSITION = re.compile(
    rf"(?:[a-zλ]{{1,11}}[ _.]?)?(\d[\d.,'\s]*?(?:e[+-]?\d+)?) ?_?(?:{UNIT})?", re.I
)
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
    header = table.rows[0]
    positions = _band_columns(header, table.mark)
    axis = _axis_column(table, bool(positions) and not _is_counting(list(positions.values())))
    if axis is not None:
        spectra = _from_columns(table, axis, progress)
    elif positions:
        spectra = _from_rows(table, positions)
    elif not table.is_numeric(0):  # Without a header: names down the side, and bands in order.
        if not all(map(looks_numeric, header[1:])):
            raise not_spectra(origin)
        table.rows.insert(0, [""] * len(header))
        table.lines.insert(0, 0)
        spectra = _from_rows(table, {column: column for column in range(1, len(header))})
    elif not any(map(looks_numeric, header)) and all(map(table.is_numeric, range(len(header)))):
        spectra = _from_columns(table, None, progress)
    else:
        raise not_spectra(origin)
    if spectra.values.shape[1] < 2 or not len(spectra):
        raise not_spectra(origin)
    return in_standard_units(spectra, origin, progress)


def _is_ordered(values: Sequence[float] | Array) -> bool:
    """Rising or falling, but for the few steps back where detectors overlap."""
    steps = np.sign(np.diff(np.nan_to_num(np.clip(values, -1e30, 1e30))))
    return len(values) >= 2 and bool(abs(steps.sum()) >= 0.8 * len(steps))


def _is_counting(values: Sequence[float] | Array) -> bool:
    return values[0] in (0, 1) and np.array_equal(values, values[0] + np.arange(len(values)))


def _band_columns(header: Sequence[str], mark: str) -> dict[int, float]:
    """The longest run of headings that read as wavelengths or band numbers."""
    runs: list[dict[int, float]] = [{}]
    style = None
    for column, cell in enumerate(header):
        found = _POSITION.fullmatch(cell)
        value = to_number(found[1], mark) if found else None
        own = re.sub(r"e[+-]?\d+|[\d.,'\s]", "", cell).lower()
        if value is None or own != style:
            runs.append({})
        if value is not None:
            runs[-1][column], style = value, own
    best = max(runs, key=len)
    values = list(best.values())
    if not _is_ordered(values):
        return {}
    # "soil1, soil2" are materials; only band-like words or real wavelengths make an axis.
    word = re.sub(r"[^a-zλ]", "", header[min(best)].lower())
    is_banded = re.fullmatch(r"|x|v|b|band|ch|channel|[uµ]m|wl", word)
    is_reflectance = not word and len(best) == len(header) and max(values) < 1 and min(values) < 0.3
    return best if (min(values) > 100 or is_banded) and not is_reflectance else {}


def _axis_column(table: Table, header_is_axis: bool) -> int | None:
    """The column of wavelengths or band numbers, if the spectra run down the columns."""
    header = table.rows[0]
    numeric = [column for column in range(min(len(header), 400)) if table.is_numeric(column)]

    def values(column: int) -> list[float]:
        parsed = (table.number(row[column]) for row in table.rows[1:])
        return [value for value in parsed if value is not None and not np.isnan(value)]

    for pattern in (WAVELENGTH, BAND):
        for column in numeric:
            if pattern.match(header[column]) and (column == 0 or not header_is_axis):
                own = values(column)
                if own and not (header_is_axis and _is_counting(own) and len(header) > len(own)):
                    return column
    own = values(0) if 0 in numeric else []
    if not _is_ordered(own):
        return None
    plausible = min(own) > 100 or (0.2 < min(own) < max(own) < 100 and len(set(own)) == len(own))
    if looks_numeric(header[0]):  # No header at all.
        return (
            0
            if (plausible or _is_counting([own[0] - 1, *own]))
            and not (header_is_axis and len(header) > len(own))
            else None
        )
    return (
        0
        if not header_is_axis
        and (min(own) > 100 or _is_counting(own) or (plausible and not header[0]))
        else None
    )


def _from_columns(table: Table, axis: int | None, progress: Progress) -> Spectra:
    headless = axis is not None and looks_numeric(table.rows[0][axis])
    header = [""] * len(table.rows[0]) if headless else table.rows[0]
    key = axis or 0
    body = [
        row
        for row in range(0 if headless else 1, len(table.rows))
        if looks_numeric(table.rows[row][key])
    ]
    if not body:
        raise not_spectra(table.origin)
    labels = {row[key]: row for row in table.rows[1 : body[0]] if row[key]}  # Such as "class".
    if trailing := len(table.rows) - 1 - body[-1]:
        progress.info(tr("Ignored {count} lines below the table.", count=trailing))
    first = body[0]
    while (
        first > 1
        and any(map(looks_numeric, table.rows[first - 1]))
        and not _is_label(table.rows[first - 1][key])
    ):
        first -= 1  # Values under a broken wavelength: to be refused, not skipped.
    body = list(range(first, body[-1] + 1))

    def side_column(pattern: re.Pattern[str]) -> Array | None:
        found = [column for column, cell in enumerate(header) if pattern.match(cell)]
        return table.numbers(body, found[:1])[:, 0] if found else None

    def is_spectrum(column: int) -> bool:
        cell = header[column]
        if column == axis or _FWHM.match(cell) or _GOOD.match(cell) or BAND.match(cell):
            return False
        if not any(looks_numeric(table.rows[row][column]) for row in body):
            return not any(table.rows[row][column] for row in body)
        own = np.nan_to_num(table.numbers(body, [column])[:, 0], posinf=0, neginf=0)
        if cell and WAVELENGTH.match(cell) and _is_ordered(own):  # Again, or in other units.
            if not np.allclose(nanometres(own), nanometres(positions), atol=0.5):
                raise HyperUnmixError(
                    tr(
                        '"{path}" has several different wavelength columns; save each spectrum '
                        "with its own as a file, and give their folder.",
                        path=table.origin,
                    )
                )
            return False
        return not (_ROW_NUMBER.match(cell) and _is_counting(own - own[0]))

    positions = np.arange(1.0, len(body) + 1) if axis is None else table.numbers(body, [axis])[:, 0]
    if 2 * len(set(positions)) <= len(positions):
        raise HyperUnmixError(
            tr(
                '"{path}" lists its spectra one below the other; give one column for each '
                "material.",
                path=table.origin,
            )
        )
    columns = [column for column in range(len(header)) if is_spectrum(column)]
    values = without_bad_bands(table.numbers(body, columns).T, side_column(_GOOD))
    named = [_CLASS_SUFFIX.fullmatch(unguarded(header[column])) for column in columns]
    names = tuple(m[1] if m else unguarded(header[column]) for m, column in zip(named, columns))
    attributes = {label: tuple(row[column] for column in columns) for label, row in labels.items()}
    if any(named):
        attributes[CLASS] = tuple(match[2] if match else "" for match in named)
    values, wavelengths = _placed(values, positions, header[key], table.origin)
    return Spectra(
        names, values, wavelengths, None if wavelengths is None else side_column(_FWHM), attributes
    )


def _is_label(cell: str) -> bool:
    return (
        bool(re.fullmatch(r"[^\W\d][\w ]*", cell))
        and not cell[-1].isdigit()
        and to_number(cell) is None
    )


def _from_rows(table: Table, positions: dict[int, float]) -> Spectra:
    header, columns = table.rows[0], list(positions)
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
        if column not in positions
    }
    names = take_names(texts, len(body))
    values, wavelengths = _placed(
        values, np.array(list(positions.values()), float), header[columns[0]], table.origin
    )
    spectra = Spectra(names, values, wavelengths, attributes=texts)
    return spectra.take(
        [
            n
            for n, name in enumerate(names)
            if not (_FWHM.match(name) or (_GOOD.fullmatch(name) and name.lower() == "bbl"))
        ]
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


def _placed(values: Array, positions: Array, label: str, origin: str) -> tuple[Array, Array | None]:
    """Values with their wavelengths, or else spread over the band numbers that they carry."""
    if not np.isfinite(positions).all():
        return values, positions  # To be refused with the other impossible wavelengths.
    if _is_counting(positions):
        return values, None
    whole = bool(np.all(positions % 1 == 0)) and positions.min() >= 0
    if not (
        whole and positions.min() < 100 and positions.max() <= 5000 and not WAVELENGTH.match(label)
    ):
        return values, positions
    if len(set(positions)) < len(positions):
        raise HyperUnmixError(tr('"{path}" lists a band twice; remove one.', path=origin))
    indices = (positions - min(positions.min(), 1)).astype(int)
    spread = np.full((len(values), indices.max() + 1), np.nan)
    spread[:, indices] = values
    return spread, None
