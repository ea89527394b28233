"""Scores as result keys, as a table, and as points for scatter plots."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from .arrays import Array
from .result import Values
from .spectra import Spectra


class Scatter(NamedTuple):
    name: str
    truth: Array
    estimate: Array
    measures: dict[str, float]  # Over all points, of which these are some.


class Match(NamedTuple):
    """An endmember beside a library."""

    old_name: str
    name: str
    angle: float
    doubt: str  # Why it keeps its old name, if it does.
    values: Array
    nearest: Spectra  # The best match, and the best of another class.
    quotients: Array | None = None  # The endmember and those, without their continuum.


@dataclass(frozen=True, eq=False)
class Curve:
    """Values at 1, 2, 3, ..., for a plot in the report."""

    title: str
    caption: str
    across: str  # The labels of the axes.
    up: str
    values: Sequence[float]
    level: float | None = None  # Marked by a line.


@dataclass(frozen=True, eq=False)
class Absorptions:
    """What the pixels of each label absorb, for a plot in the report."""

    wavelengths: Array
    pairs: Mapping[str, Array]  # (2, bands) Their mean and their model, without the continuum.


@dataclass
class Scores:
    values: Values = field(default_factory=dict)
    rows: list[list[str | float | int | None]] = field(default_factory=list)
    scatters: list[Scatter] = field(default_factory=list)

    def add(
        self, measure: str, value: float, unit: str = "", pair: tuple[str, str] | None = None
    ) -> None:
        """Without a `pair` of reference and estimate, it is an overall score."""
        self.rows.append([measure, *(pair or ("", "")), value, unit])
        if pair is None:
            self.values[measure] = float(value)


class Suspect(NamedTuple):
    """A training spectrum that seems not to be purely of its class."""

    feature: str = ""
    label: str = ""  # The class that it was given.
    problem: str = ""  # "mislabelled" or "impure". They are data, and never translated.
    looks_like: str = ""
    own_share: float | None = 0.0  # Of its label, if it is impure.
    place: tuple[float, float] = (math.nan, math.nan)
