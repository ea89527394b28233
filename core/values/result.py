"""What a run gives back besides its files."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Union

if TYPE_CHECKING:
    from .legend import Legend
    from .preview import Preview
    from .spectra import Spectra

Values = dict[str, Union[float, int, bool, str]]  # Figures, under their Processing result keys.


@dataclass(frozen=True)
class Result:
    values: Values
    endmembers: Spectra | None = None
    previews: dict[str, Preview] = field(default_factory=dict, repr=False)
    legend: Legend | None = None
    skipped: tuple[str, ...] = ()  # Outputs that a dialog asked for, and that were not made.
    styles: dict[str, str] = field(default_factory=dict, repr=False)  # Of those without a preview.
