"""Where bands lie in the spectrum, from their names or headings and from their unit."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..values.arrays import Array
from ..values.bandnames import names_no_reflectance, wavelength_of
from .textfiles import to_number

UNIT = r"[nuµμ]m|(nano|micro)met(er|re)s?|microns?"
PER_CENTIMETRE = r"cm\^?\(?[-−⁻_.][1¹]|1/cm"
NANOMETRES = (200, 15_000)  # What a number without a unit must lie in to be a wavelength.
LEAST_MICROMETRES = 0.3
YEARS = (1970, 2050)
LEAST_SCAN = 100  # Fewer numbers in steps of 1 count files or samples, not nanometres.
LONGEST_NAME = 100

_WAVENUMBER = re.compile(rf"wave[ _-]?n|wellenzahl|nombre d.onde|{PER_CENTIMETRE}", re.I)
_ANGSTROM = re.compile(r"[aå]ngstr|(?<!\w)å(?!\w)", re.I)
# Field names may hold no point, so tools write 400.5 as 400_5 or 400p5.
_SPLIT_NUMBER = re.compile(rf"(?<![\d.])(\d+)[_p](\d+)(?=[ _]?(?:{UNIT})|$)", re.I)
_NUMBERED = re.compile(
    r"(?P<before>|[^\W\d].*?(?<![\d.,'])|[^\W\d]+\.|[(\[])"
    rf"(?P<number>\d[\d.,'\s]*?(?:e[+-]?\d+)?) ?_?[(\[]?(?:{UNIT})?[)\]]?",
    re.I,
)


class Numbered(NamedTuple):
    """Names of one style, such as Band_410 and Band_425."""

    word: str  # What stands before the numbers, in lower case.
    numbers: dict[int, float]  # By the name's index.


def in_wavelengths(positions: Array, unit: str) -> Array:
    """Wavenumbers and ångströms as nanometres. Other units are told by their values."""
    if _WAVENUMBER.search(unit):
        with np.errstate(divide="ignore"):
            return 1e7 / positions
    return positions / 10 if _ANGSTROM.search(unit) else positions


def is_converted(unit: str) -> bool:
    return bool(_WAVENUMBER.search(unit) or _ANGSTROM.search(unit))


def numbered(names: Sequence[str], mark: str = ".") -> Numbered:
    """The largest group of names that end in a number, and begin alike."""
    styles = defaultdict[str, dict[int, float]](dict)
    for index, name in enumerate(_with_plain_numbers(names)):
        found = _NUMBERED.fullmatch(name) if len(name) < LONGEST_NAME else None
        number = to_number(found["number"], mark) if found else None
        if found and number is not None and np.isfinite(number):
            styles[re.sub(r"[\W\d_]", "", found["before"].lower())][index] = number
    return Numbered(*max(styles.items(), key=lambda style: len(style[1]), default=("", {})))


def are_nanometres(style: Numbered) -> bool:
    """Whether numbers behind a word are wavelengths, and no years, counts or band numbers."""
    numbers = np.array(list(style.numbers.values()))
    if len(numbers) < 2 or not NANOMETRES[0] <= numbers.min() <= numbers.max() <= NANOMETRES[1]:
        return False
    if np.any(numbers % 1):
        return True
    are_years = YEARS[0] <= numbers.min() and numbers.max() <= YEARS[1]
    may_count = len(numbers) < LEAST_SCAN or style.word in ("band", "b")
    return not (are_years or (may_count and np.median(np.abs(np.diff(numbers))) == 1))


def named_wavelengths(names: Sequence[str]) -> tuple[Array, Array]:
    """Centres and widths in the names' own unit, with NaN where a name gives none."""
    centres, widths = np.array([wavelength_of(name) for name in _with_plain_numbers(names)]).T
    if np.isfinite(centres).any():
        return centres, widths
    style = numbered(names)
    numbers = np.array(list(style.numbers.values()))
    rest = [name for index, name in enumerate(names) if index not in style.numbers]
    are_micrometres = np.any(numbers % 1) and (
        not style.word or LEAST_MICROMETRES < numbers.min() < 1
    )
    if all(map(names_no_reflectance, rest)) and (are_nanometres(style) or are_micrometres):
        centres[list(style.numbers)] = numbers
    return centres, widths


def _with_plain_numbers(names: Sequence[str]) -> Sequence[str]:
    """With 425_37 as 425.37 and 450_520 as 450-520, if all such names agree. Unlike B1_450."""
    pairs = [found for name in names if (found := _SPLIT_NUMBER.search(name[-LONGEST_NAME:]))]
    if not pairs:
        return names
    firsts, seconds = np.array([pair.groups()[:2] for pair in pairs], float).T
    has_unit = all(pair.end() < len(pair.string) for pair in pairs)
    is_micrometres = firsts.min() == 0 and firsts.max() < NANOMETRES[1] / 1000
    if has_unit and np.all((firsts < seconds) & (seconds < 2 * firsts)):
        return [_SPLIT_NUMBER.sub(r"\1-\2", name) for name in names]
    is_nanometres = firsts.min() >= NANOMETRES[0] and len(set(firsts)) > 1
    if is_nanometres or is_micrometres:
        return [_SPLIT_NUMBER.sub(r"\1.\2", name) for name in names]
    return names
