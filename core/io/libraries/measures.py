"""What a table's numbers measure: reflectance, in percent or not, or else counts or deviations."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from itertools import chain, permutations

import numpy as np

from ...errors import HyperUnmixError
from ...progress import Progress
from ...text import listed, tr
from ...values.arrays import Array
from ...values.spectra import Spectra
from ...values.vocabulary import consists_of, mentions, words_in
from ..cubes.foreign import FAR_BRIGHTER
from ..cubes.scale import BRIGHTEST, bright_level
from .units import in_standard_units

REFLECTANCE = r"r[eé]fl\w*|r|rrs|rho|percent|pct|factor|relative|absolute|transmittance|albedo"
CENTRE = r"mean|average|avg|median|mittelwert|moyenne"
_SPREAD = (
    r"sd|std(dev|ev|v|err)?|deviation|sigma|sem?|err(or)?|unc(ertainty)?|variance|ci|stabw|écart"
)
_BOUND = r"min(imum)?|max(imum)?|lower|upper|percentile|quantile|[npq]|count"
_FILLER = r"standard|dev|of|type"
_COUNTS = r"count|raw|dn|(ir)?radiance|(ir)?rad"
_PANEL = r"ref|reference|referenz|wr|panel"
_INSTRUMENT = rf"{_COUNTS}|{_PANEL}|sample|target|dark|white|current|scope|signal|intensity"
# "(%)" or "in percent", but not "Spectralon 99 %" or "percent cover".
_PERCENT = re.compile(
    r"(?<![\d\s])\s*(^|[\s_(\[])(%|percent|pct|prozent)[)\]]?$|[a-z]%$|^% ?r(efl\w*)?$", re.I
)
_PERCENT_REMARK = re.compile(r"^[(\[]?% ?\w*[)\]]?$|refle.{0,20}(%|percent)", re.I)

MOST_OF_ONE_TARGET = 6  # Columns that an instrument writes for one measurement.
LEAST_BANDS = 8  # In which a ratio must hold, not to be chance.
RATIO_TOLERANCE = 1e-3  # What rounding to four digits leaves.
PERCENT_LEVEL = 100
PANEL_SPREAD = 0.02  # A white reference is this flat, and brighter than all else.


def only_reflectance(spectra: Spectra, origin: str, progress: Progress) -> Spectra:
    """Without the counts, white references and statistics that instruments write beside it."""
    descriptions = _descriptions(spectra)
    counts = _counts(spectra, descriptions)
    if len(counts) == len(spectra):
        raise no_reflectance(origin)
    if counts:
        progress.warn(
            tr(
                "Left out raw counts and white references, which are no materials: {names}.",
                names=listed([spectra.names[row] or f"#{row + 1}" for row in counts]),
            )
        )
    statistics = [row for row in _statistics(spectra, descriptions) if row not in counts]
    if statistics:
        progress.warn(
            tr(
                "Left out deviations and ranges, which are no materials: {names}.",
                names=listed([spectra.names[row] for row in statistics]),
            )
        )
    return spectra.without(counts + statistics)


def no_reflectance(path: object) -> HyperUnmixError:
    return HyperUnmixError(
        tr(
            '"{path}" holds raw counts, and no reflectance; export it with its white reference '
            "applied.",
            path=path,
        )
    )


def _descriptions(spectra: Spectra) -> list[str]:
    """Each name, with what a field of units or statistics says of it."""
    telling = "|".join([REFLECTANCE, CENTRE, _SPREAD, _BOUND, _FILLER, _COUNTS])
    fields = [
        cells
        for cells in spectra.attributes.values()
        if all(consists_of(cell, telling) for cell in set(cells)) and any(map(words_in, set(cells)))
    ]
    return [" ".join(parts) for parts in zip(spectra.names, *fields)]


def _counts(spectra: Spectra, descriptions: Sequence[str]) -> list[int]:
    if (ratio := _ratio_of_the_others(spectra.values)) is not None:
        return [row for row in range(len(spectra)) if row != ratio]
    stated = [mentions(text, r"r[eé]fl\w*") or "%" in text for text in descriptions]
    found = []
    for row, text in enumerate(descriptions):
        is_reading = bool(words_in(text)) and consists_of(text, _INSTRUMENT)
        if stated[row] or not (is_reading or mentions(text, _COUNTS)):
            continue
        # "Dark" or "raw umber" may be a material, so the other columns or the values must agree.
        if (is_reading and any(stated)) or _is_instrument_level(spectra.values, row, text):
            found.append(row)
    return found


def _is_instrument_level(values: Array, row: int, description: str) -> bool:
    level = bright_level(values[row])
    if mentions(description, "count") and level > PERCENT_LEVEL:
        return True
    sample = range(0, len(values), len(values) // 100 + 1)
    others = float(np.median([bright_level(values[n]) for n in sample if n != row] or [0]))
    is_flat = bright_level(np.abs(values[row] - level)) < PANEL_SPREAD * level
    is_panel = mentions(description, _PANEL) and is_flat and level > others
    return others > 0 and (is_panel or level > FAR_BRIGHTER * others)


def _ratio_of_the_others(values: Array) -> int | None:
    """The row that is (target - dark) / (white - dark), or target / white, in any scale."""
    known = (
        values[:, np.isfinite(values).all(axis=0)] if len(values) <= MOST_OF_ONE_TARGET else None
    )
    if known is None or known.shape[1] < LEAST_BANDS:
        return None
    known = known[:, :: known.shape[1] // 200 + 1]
    rows = [*known, np.zeros(known.shape[1])]  # The last stands for no dark current.
    for ratio, target, white, dark in permutations(range(len(rows)), 4):
        if len(known) in (ratio, target, white) or np.median(rows[white]) <= BRIGHTEST:
            continue
        with np.errstate(all="ignore"):
            factors = rows[ratio] * (rows[white] - rows[dark]) / (rows[target] - rows[dark])
        is_smaller = np.median(rows[ratio]) < np.median(rows[white])
        if is_smaller and any(
            np.mean(np.abs(factors / scale - 1) < RATIO_TOLERANCE) > 0.5 for scale in (1, 100)
        ):
            return ratio
    return None


def _statistics(spectra: Spectra, descriptions: Sequence[str]) -> list[int]:
    """Those that describe another spectrum of the table, such as "soil_sd" or a plain "SD"."""
    sides = [row for row, text in enumerate(descriptions) if mentions(text, f"{_SPREAD}|{_BOUND}")]
    if not sides:
        return []
    mains = defaultdict(list)
    for row in sorted(set(range(len(spectra))) - set(sides)):
        mains[_subject(descriptions[row])].append(row)
    levels = np.array([bright_level(spectrum) for spectrum in spectra.values])
    found = []
    for row in sides:
        subject = _subject(descriptions[row])
        partners = mains.get(subject, []) if subject else list(chain(*mains.values()))
        is_summary = any(mentions(descriptions[own], CENTRE) for own in partners)
        is_spread = mentions(descriptions[row], _SPREAD) and not np.any(spectra.values[row] < 0)
        if is_summary or (is_spread and levels[row] < levels[partners].max(initial=0) / 2):
            found.append(row)
    return found


def _subject(description: str) -> tuple[str, ...]:
    """The words that say what was measured."""
    neutral = "|".join([REFLECTANCE, CENTRE, _SPREAD, _BOUND, _FILLER])
    return tuple(word for word in words_in(description) if not consists_of(word, neutral))


def with_percent(
    spectra: Spectra, remarks: Sequence[str] | None, origin: str, progress: Progress
) -> Spectra:
    """In standard units, heeding a "%" in a heading, a title or a row of units.

    `remarks` is None where each value had its own percent sign, and so is a fraction already.
    """
    cells = {*(remarks or ()), *(cell for own in spectra.attributes.values() for cell in own)}
    marked = np.array([bool(_PERCENT.search(name[-99:])) for name in spectra.names])
    marked |= any(map(_PERCENT_REMARK.search, cells))
    if remarks is None or not marked.any():
        return in_standard_units(spectra, origin, progress)
    if 0 < bright_level(spectra.values[~marked]) <= 1:  # The others are fractions.
        is_percent = marked & (bright_level(spectra.values[marked]) > BRIGHTEST)
        values = spectra.values / np.where(is_percent, 100, 1)[:, None]
        return in_standard_units(replace(spectra, values=values), origin, progress)
    standard = in_standard_units(spectra, origin, progress, 100)
    return replace(standard, guessed_scale=standard.guessed_scale or 100)
