"""What passes between the workbench and its worker. Places are in the CRS of the image."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, NamedTuple

from .arrays import Array
from .legend import Legend
from .spectra import Spectra

Place = tuple[float, float]
Bounds = tuple[float, float, float, float]  # Left, bottom, right and top.


class Line(NamedTuple):
    """One spectrum, ready to plot."""

    spectrum: Spectra
    quotients: Array  # (bands) Its values over their continuum.


class CubeFacts(NamedTuple):
    bad_ranges: list[tuple[float, float]]  # Along the axis of its spectra.
    has_wavelengths: bool
    band_labels: dict[int, str]  # Of the good bands, by their index in the file.
    components: int  # Of the minimum noise fraction.
    true_colour: str  # Styles.
    false_colour: str


class Picture(NamedTuple):
    rgba: Array  # (rows, columns, 4) bytes.
    corners: Array  # (4, 2) Clockwise from that of the first pixel.
    shares: Array | None = None  # Of each material, in a sample of the whole image.


class ScatterAxes(NamedTuple):
    are_bands: bool  # Or else components.
    across: int  # From 0.
    up: int


class ScatterPoints(NamedTuple):
    pixels: Array  # (n, 2) A sample of the image.
    places: Array  # (n, 2)
    spectra: Array  # (k, 2) Of those that were asked for.


@dataclass(frozen=True, eq=False)
class ResultFacts:
    path: str  # Of the fractions.
    legend: Legend
    shares: Array
    pixels: int
    pixel_area: float | None  # m².
    spectra: Spectra | None  # Their classes are the legend's names.
    solver: str  # The algorithm that computed it.
    settings: dict[str, Any]
    source: dict[str, Any]  # The fields of its `Source`; empty if its image is lost.


@dataclass(frozen=True, eq=False)
class Inspection:
    legend: Legend
    fractions: Array
    model: Line | None = None  # None unless the result's method rebuilds the pixel.
