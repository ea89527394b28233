"""What a map is. Its data type, style, place in the report and sums follow from its kind."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from enum import Enum, auto

from ..text import tr
from .legend import Legend

# The maps that the engine adds to those of a model.
DOMINANT = "dominant"
BLEND = "colour"
IMAGE = "picture"


class Kind(Enum):
    FRACTIONS = auto()  # One band for each material. Those of one class are summed.
    UNCERTAINTY = auto()  # One band for each class.
    LABELS = auto()  # One band of categories, numbered from 1.
    RESIDUAL = auto()  # What the model leaves unexplained.
    MAGNITUDE = auto()  # From 0 up, for those who look into a model.
    SHADE = auto()  # From 0 to 1.
    NOVELTY = auto()  # Suspect above 1.
    SCORE = auto()  # On any scale; high values stand out.
    POSITION = auto()  # On a scale without a high end, such as wavelength.
    COMPONENTS = auto()  # Signed bands, the most telling first.
    NUMBERS = auto()  # Data that have no useful look.
    BLEND = auto()  # Red, green, blue and alpha bytes.
    IMAGE = auto()  # Three bands of the input, for the report.


@dataclass(frozen=True)
class MapSpec:
    name: str  # Of its output.
    bands: Sequence[str]
    kind: Kind
    title: str = ""  # Of its section in the report.
    caption: str = ""
    legend: Legend | None = None  # The categories of labels, unless they are the materials.
    in_reflectance: bool = False  # Whether its values grow with the light on a pixel.

    @property
    def dtype(self) -> str:
        """Floats have NaN for nodata, and labels 0. A blend is transparent there."""
        return {Kind.LABELS: "u2", Kind.BLEND: "u1"}.get(self.kind, "f4")


def first_of(kind: Kind, specs: Iterable[MapSpec]) -> MapSpec | None:
    return next((spec for spec in specs if spec.kind is kind), None)


def fractions_map(materials: Sequence[str]) -> MapSpec:
    caption = tr("Each material's share of each pixel, from 0 to 1. Nodata is hatched.")
    return MapSpec("abundances", materials, Kind.FRACTIONS, tr("Fractions"), caption)


def uncertainty_map(materials: Sequence[str]) -> MapSpec:
    return MapSpec("uncertainty", materials, Kind.UNCERTAINTY)


def residual_map() -> MapSpec:
    caption = tr("What the model leaves unexplained. Bright patches point to a missing material.")
    return MapSpec("rmse", ["rmse"], Kind.RESIDUAL, tr("Residual"), caption, in_reflectance=True)


def dominant_map() -> MapSpec:
    return MapSpec(DOMINANT, ["dominant material"], Kind.LABELS, tr("Material map"))


def blend_map() -> MapSpec:
    caption = tr("Each pixel blends its materials' colours by their fractions. Nodata is hatched.")
    channels = ["red", "green", "blue", "alpha"]
    return MapSpec(BLEND, channels, Kind.BLEND, tr("Materials"), caption)


def image_map(is_true_colour: bool) -> MapSpec:
    title = tr("True colour") if is_true_colour else tr("False colour")
    return MapSpec(IMAGE, ["red", "green", "blue"], Kind.IMAGE, title)
