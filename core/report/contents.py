"""What a report shows. Describing one needs no matplotlib."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from ..values.legend import Legend
from ..values.preview import Preview
from ..values.scores import Match, Scatter
from ..values.spectra import Spectra


@dataclass
class Report:
    """What a run has to show. Empty parts are left out."""

    values: Mapping[str, object]
    spectra: Spectra | None = None
    noise: Spectra | None = None
    maps: Mapping[str, Preview] = field(default_factory=dict)
    pixel_area: float | None = None  # m².
    history: Sequence[float] = ()
    table: Sequence[Sequence[object]] = ()
    shares_of_signal: bool = False  # Whether the fractions are those, and not areas.
    scatters: Sequence[Scatter] = ()
    true_colour: bool = True  # Whether the map "picture" is.
    matches: Sequence[Match] = ()
    legend: Legend | None = None  # Where no map has one.
