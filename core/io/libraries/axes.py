"""Finds where a table lists its bands: along the header or down a column, by number or by name."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...errors import HyperUnmixError
from ...limits import MAX_CUBE_BANDS, check_library_size
from ...progress import Progress
from ...text import tr
from ...values.arrays import Array
from ...values.bandnames import colour_of, label_of, label_rank, wavelength_of
from ...values.sensors import sensor_of_names
from ...values.spectra import Spectra, repeats_itself
from ..positions import (
    PER_CENTIMETRE,
    UNIT,
    are_nanometres,
    in_wavelengths,
    is_converted,
    named_wavelengths,
    numbered,
)
from ..textfiles import looks_numeric
from .tidying import BAND, WAVELENGTH, Table

_BAND_WORD = re.compile(r"|x|v|band|ch|channel|[uµ]m|wl")
_SAMPLED = re.compile(r"(sample|rvalue|layer|band)_?\d+", re.I)  # By QGIS's sampling tools.
_SURELY_WAVELENGTH = re.compile(
    rf"#? ?(wave[ _-]?[ln]|wellen[lz]|longueur d|(wvl|wl|lambda|λ|{UNIT}|{PER_CENTIMETRE})(\b|_)"
    rf"|.*[\W_]({UNIT})\W*$)",
    re.I,
)

# Micrometres start in the ultraviolet or later, reach the red, and end in the thermal infrared.
# A bare column of numbers that does not is a rising spectrum.
FIRST_MICROMETRES = (0.2, 8)
LAST_MICROMETRES = (0.69, 30)


def is_ordered(values: Sequence[float] | Array) -> bool:
    """Rising or falling, but for the few steps back where detectors overlap."""
    steps = np.sign(np.diff(np.nan_to_num(np.clip(values, -1e30, 1e30))))
    return len(values) >= 2 and bool(abs(steps.sum()) >= 0.8 * len(steps))


def is_counting(values: Sequence[float] | Array) -> bool:
    return values[0] in (0, 1) and np.array_equal(values, values[0] + np.arange(len(values)))


def holds_wavelengths(heading: str, values: Array) -> bool:
    """Unlike a material called "center pivot" or "x"."""
    if not (WAVELENGTH.match(heading) and len(values)):
        return False
    rises_far = values.min() > 100 or (values.min() > 0.3 and values.max() > 0.8)
    return bool(_SURELY_WAVELENGTH.match(heading) or (rises_far and _rises(values)))


def _rises(values: Array) -> bool:
    return is_ordered(values) and not repeats_itself(values)


def holds_band_numbers(heading: str, values: Array) -> bool:
    """Unlike a material called "river_channel"."""
    is_whole = len(values) and np.all(np.abs(values) < 1e9) and not np.any(values % 1)
    if not (BAND.match(heading) and is_whole):
        return False
    return bool(np.median(np.abs(np.diff(values, prepend=values[0] - 1))) == 1)


def numbered_columns(table: Table) -> dict[int, float]:
    """The headings of one style that read as wavelengths or band numbers."""
    header = table.header
    style = numbered(header, table.mark)
    word, best = style
    if word == "b" and any(label_of(cell) == "B8A" for cell in header):
        return {}
    if not is_ordered(list(best.values())):  # Such as "2021" beside the bands.
        runs = np.split(list(best), np.flatnonzero(np.diff(list(best)) > 1) + 1)
        best = {int(column): best[column] for column in max(runs, key=len)}
    values = np.array(list(best.values()))
    if len(values) < 2:
        return {}
    is_distinct = not repeats_itself(values) and len(best) < len(header)
    is_micrometres = not word and values.min() > 0.3 and not table.is_numeric(0)
    if not (is_ordered(values) or (is_distinct and (values.min() > 100 or is_micrometres))):
        return {}
    # "soil1, soil2" are materials; only band-like words or real wavelengths make an axis.
    is_reflectance = not word and len(best) == len(header) and 0.3 > values.min() < values.max() < 1
    is_banded = word == "b" or _BAND_WORD.fullmatch(word)
    is_spectral = are_nanometres(style._replace(numbers=best)) if word else values.min() > 100
    return best if (is_spectral or is_banded) and not is_reflectance else {}


def is_band_name(cell: str) -> bool:
    is_label = bool(label_of(cell)) and not re.search(r"\D{12}", cell)
    named = is_label or colour_of(cell) or _SAMPLED.fullmatch(cell)
    return bool(named or np.isfinite(wavelength_of(cell)[0]))


def named_columns(table: Table) -> list[int]:
    """Headings such as B8A, nir or SAMPLE_1, beside a column that names the spectra."""
    header = table.header
    columns = [n for n, cell in enumerate(header) if is_band_name(cell) and table.is_numeric(n)]
    columns = columns or list(filter(table.is_numeric, _counted_columns(header)))
    has_names = any(not table.is_numeric(column) for column in range(min(len(header), 400)))
    is_sampled = len(columns) < len(header) and all(_SAMPLED.fullmatch(header[n]) for n in columns)
    has_infrared = any(colour_of(header[n]).startswith(("nir", "swir")) for n in columns)
    return columns if len(columns) > 1 and (has_names or is_sampled or has_infrared) else []


def _counted_columns(header: Sequence[str]) -> list[int]:
    """Such as s2_1 to s2_10: Sample raster values with the user's own prefix."""
    for first in (n for n, cell in enumerate(header[:400]) if cell.endswith("_1")):
        fits = [cell == f"{header[first][:-1]}{n}" for n, cell in enumerate(header[first:], 1)]
        count = [*fits, False].index(False)
        if count > 3:
            return list(range(first, first + count))
    return []


def naming_column(table: Table) -> int | None:
    """The only column of text, if it names a band in every row."""
    texts = [n for n in range(min(len(table.header), 400)) if not table.is_numeric(n)]
    if len(texts) != 1:
        return None
    heading, *cells = table.column(texts[0])
    is_headed = bool(WAVELENGTH.match(heading) or BAND.match(heading))
    # Red, green and blue may be paints.
    is_plain = not all(colour_of(cell) in ("red", "green", "blue", "yellow") for cell in cells)
    is_list = is_headed or (is_plain and not named_columns(table))
    return texts[0] if len(cells) > 1 and all(map(is_band_name, cells)) and is_list else None


def axis_column(table: Table, header_is_axis: bool) -> int | None:
    """The column of wavelengths or band numbers, if the spectra run down the columns."""
    header = table.header
    numeric = [column for column in range(min(len(header), 400)) if table.is_numeric(column)]
    for pattern, holds in ((WAVELENGTH, holds_wavelengths), (BAND, holds_band_numbers)):
        for column in numeric:
            if pattern.match(header[column]) and (column == 0 or not header_is_axis):
                own = table.known_numbers(column)
                is_first = column == 0 and len(own) and (is_ordered(own) or own.min() >= 1)
                is_row_count = header_is_axis and len(header) > len(own) > 0 and is_counting(own)
                is_other = is_row_count or _is_coordinate(table, column, header_is_axis)
                if (is_first or holds(header[column], own)) and not is_other:
                    return column
    own = table.known_numbers(0) if 0 in numeric else np.empty(0)
    if not is_ordered(own) or _is_coordinate(table, 0, header_is_axis):
        return None
    plausible = min(own) > 100 or _are_micrometres(own)
    if looks_numeric(header[0]):  # No header at all.
        is_axis = plausible or is_counting([own[0] - 1, *own])
        return 0 if is_axis and not (header_is_axis and len(header) > len(own)) else None
    is_axis = min(own) > 100 or is_counting(own) or (plausible and not header[0])
    return 0 if is_axis and not header_is_axis else None


def _is_coordinate(table: Table, column: int, header_is_axis: bool) -> bool:
    """Such as the X of sampled points: the header names the bands, and this heading does not."""
    heading = table.header[column]
    if looks_numeric(heading) or _SURELY_WAVELENGTH.match(heading) or BAND.match(heading):
        return False
    has_y = any(cell.lower() == "y" for cell in table.header[column : column + 2])
    return bool(named_columns(table)) or (has_y and header_is_axis)


def _are_micrometres(values: Array) -> bool:
    return bool(
        FIRST_MICROMETRES[0] < values.min() < FIRST_MICROMETRES[1]
        and LAST_MICROMETRES[0] < values.max() < LAST_MICROMETRES[1]
        and len(set(values)) == len(values)
    )


def on_positions(spectra: Spectra, positions: Array, label: str, origin: str) -> Spectra:
    """With their wavelengths, or else spread over the band numbers that they carry."""
    if is_converted(label):
        return replace(spectra, wavelengths=in_wavelengths(positions, label), fwhm=None)
    if np.isfinite(positions).all() and is_counting(positions):
        return replace(spectra, fwhm=None)
    whole = bool(np.all((positions >= 0) & (positions <= MAX_CUBE_BANDS))) and not any(
        positions % 1
    )
    if not (whole and positions.min() < 100 and not WAVELENGTH.match(label)):
        return replace(spectra, wavelengths=positions)  # Impossible ones are refused later.
    if len(set(positions)) < len(positions):
        raise HyperUnmixError(tr('"{path}" lists a band twice; remove one.', path=origin))
    check_library_size(origin, len(spectra), int(positions.max()))
    indices = (positions - min(positions.min(), 1)).astype(int)
    spread = np.full((len(spectra), indices.max() + 1), np.nan)
    spread[:, indices] = spectra.values
    return replace(spectra, values=spread, fwhm=None)


def on_names(spectra: Spectra, names: Sequence[str], origin: str, progress: Progress) -> Spectra:
    """With the wavelengths that the names give away, or else with the names."""
    centres, widths = named_wavelengths(names)
    if np.isfinite(centres).all():
        return replace(spectra, wavelengths=centres, fwhm=widths)
    labels = [label_of(name) for name in names]
    if sensor := sensor_of_names(names):
        progress.info(tr("By their names, the spectra's bands are {sensor}'s.", sensor=sensor.name))
        centres, widths = sensor.at(labels)
        return replace(spectra, wavelengths=centres, fwhm=widths)
    if not any(map(is_band_name, names)):
        return spectra
    if all(_SAMPLED.fullmatch(name) for name in names):
        numbers = np.array([re.sub(r"\D", "", name)[:9] for name in names], float)
        return on_positions(spectra, numbers, "", origin)
    numbers = np.array([label_rank(label) if label else np.nan for label in labels])
    if np.all(np.diff(numbers) > 0) and not any(numbers % 1) and 0 < numbers[0] < 100:
        by_number = dict(zip(numbers, names))  # B2 is the second band, unless names tell better.
        spectra = on_positions(spectra, numbers, "", origin)
        names = [by_number.get(number + 1, "") for number in range(spectra.values.shape[1])]
    return replace(spectra, band_names=tuple(names))
