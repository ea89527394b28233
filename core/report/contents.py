"""What a report shows. Describing one needs no matplotlib."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime

from ..values.arrays import Array
from ..values.legend import Legend
from ..values.preview import Preview
from ..values.scores import Absorptions, Curve, Match, Scatter
from ..values.spectra import Spectra


@dataclass(frozen=True, eq=False)
class Course:
    """One image's place in the plot of a series."""

    name: str
    date: datetime | None
    shares: Array  # (materials) Of its own valid pixels.
    compared: Array | None  # (2, materials) The image before it, and it, where both are valid.


@dataclass
class Report:
    """What a run has to show. Empty parts are left out."""

    values: Mapping[str, object]
    spectra: Spectra | None = None
    noise: Spectra | None = None
    maps: Sequence[Preview] = ()  # The main map first.
    pixel_area: float | None = None  # m².
    history: Sequence[float] = ()
    table: Sequence[Sequence[object]] = ()
    shares_of_signal: bool = False  # Whether the fractions are those, and not areas.
    scatters: Sequence[Scatter] = ()
    curves: Sequence[Curve | Absorptions] = ()
    matches: Sequence[Match] = ()
    legend: Legend | None = None  # Of the spectra.
