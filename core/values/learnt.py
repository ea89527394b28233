"""What a model must know of the image that it was fitted on, to recognise another like it."""

from __future__ import annotations

from dataclasses import dataclass

from ..limits import MAX_CUBE_BANDS
from ..settings.rules import Flag, Integer
from . import stored
from .arrays import Array


@dataclass(frozen=True, eq=False)
class LearntBands(stored.Storable):
    """The bands that a model takes."""

    STORED_AS = "bands"

    indices: Array = stored.array("bands", dtype=int)  # In the file, from 0.
    total: int = stored.setting(Integer(None, 1, MAX_CUBE_BANDS))  # In the whole file.
    wavelengths: Array | None = stored.array("bands", default=None)  # nm.
    fwhm: Array | None = stored.array("bands", default=None)
    noise: Array | None = stored.array("bands", default=None)  # If the image was screened.

    def __post_init__(self) -> None:
        stored.require(0 <= self.indices.min() <= self.indices.max() < self.total)


@dataclass(frozen=True, eq=False)
class LearntScale(stored.Storable):
    """Reflectance was (stored value - zero) / span."""

    STORED_AS = "scale"

    data_type: str = stored.text()
    span: float = stored.number()
    zero: float = stored.number()
    bright_level: float = stored.number()  # In reflectance.
    was_given: bool = stored.setting(Flag(False))  # By SCALE or OFFSET.

    def __post_init__(self) -> None:
        stored.require(self.span != 0)
