"""What the map tool shows of one pixel."""

from __future__ import annotations

from dataclasses import dataclass

from .arrays import Array
from .legend import Legend
from .spectra import Spectra


@dataclass(frozen=True, eq=False)
class Inspection:
    row: int
    column: int
    legend: Legend
    fractions: Array
    lines: Spectra | None = None  # The pixel, the model, then each material; None if they are lost.
