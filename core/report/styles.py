"""Layer styles, as .qml files beside the results so that they survive reopening."""

from __future__ import annotations

import json
from collections.abc import Sequence
from html import escape
from itertools import permutations
from typing import TYPE_CHECKING, NamedTuple

from ..values.legend import Legend
from ..values.maps import Kind

if TYPE_CHECKING:
    from ..values.preview import Preview

LEGEND, BAND = "hyperunmix/legend", "hyperunmix/band"  # Custom properties of layers.
HEAT = ("#0b0724", "#b5367a", "#fcfdbf")
RAINBOW = ("#4b3fbf", "#1fa8d9", "#59c94f", "#f2c230", "#d7263d")
CHANNELS = ("red", "green", "blue")


class Shading(NamedTuple):
    colours: Sequence[str]  # Evenly spaced from the low to the high value.
    low: float
    high: float


def style_for(preview: Preview) -> str | None:
    kind = preview.spec.kind
    legend = preview.legend
    if kind is Kind.FRACTIONS:
        return _style(_fractions(preview, legend.colours), legend)
    if kind is Kind.BLEND:
        channels = 'redBand="1" greenBand="2" blueBand="3" alphaBand="4"'
        return _style(f'<rasterrenderer type="multibandcolor" opacity="1" {channels}/>', legend)
    if kind is Kind.LABELS:
        return _style(_palette(legend.labels, legend.colours), legend)
    if kind is Kind.COMPONENTS and len(preview.planes) >= len(CHANNELS):
        bands = range(len(CHANNELS))
        return channels_style(bands, [preview.stretch(band) for band in bands])
    if shading := shading_of(preview):
        return _style(_ramp(*shading))
    return None


def change_style() -> str:
    """For the first band of a map of change: brown for a loss, and green for a gain."""
    return _style(_ramp(("#8c510a", "#f5f5f5", "#01665e"), -0.5, 0.5))


def shading_of(preview: Preview, band: int = 0) -> Shading | None:
    """How one band of a map of amounts is shown, in QGIS and in the report."""
    kind = preview.spec.kind
    if kind in (Kind.RESIDUAL, Kind.UNCERTAINTY, Kind.MAGNITUDE):
        return Shading(HEAT, 0, preview.top)
    if kind is Kind.SCORE:
        return Shading(HEAT, *preview.stretch(band))
    if kind is Kind.POSITION:
        return Shading(RAINBOW, *preview.stretch(band))
    if kind is Kind.COMPONENTS:
        return Shading(("#000000", "#ffffff"), *preview.stretch(band))
    if kind is Kind.FRACTIONS:
        return Shading(("#ffffff", preview.legend.colours[band]), 0, 1)
    fixed = {
        Kind.NOVELTY: Shading(("#ffffff", "#ffffff", "#d62f2f"), 0, 1.5),
        Kind.SHADE: Shading(("#ffffff", "#000000"), 0, 1),
    }
    return fixed.get(kind)


def channels_style(bands: Sequence[int], ranges: Sequence[tuple[float, float]]) -> str:
    """Three bands, from 0, as red, green and blue."""
    return _style(_channels(bands, ranges))


def band_style(band: int, colour: str) -> str:
    return _style(_ramp(("#ffffff", colour), 0, 1, band))


def _style(renderer: str, legend: Legend | None = None) -> str:
    entries = json.dumps(list(zip(legend.labels, legend.colours)) if legend else [])
    return (
        '<qgis version="3.22.0" styleCategories="Symbology|CustomProperties"><customproperties>'
        f'<Option type="Map"><Option type="QString" name="{LEGEND}" value="{escape(entries)}"/>'
        f"</Option></customproperties><pipe>{renderer}</pipe></qgis>\n"
    )


def _fractions(preview: Preview, colours: Sequence[str]) -> str:
    """The three most abundant materials, each in the channel nearest its own colour."""
    if len(colours) < 3:
        return _ramp(("#ffffff", colours[0]), 0, 1)
    largest = sorted(range(len(colours)), key=lambda band: -preview.means[band])[:3]
    bands = max(
        permutations(largest),
        key=lambda order: sum(
            bytes.fromhex(colours[band][1:])[channel] for channel, band in enumerate(order)
        ),
    )
    return _channels(bands, [(0, 1)] * len(bands))


def _channels(bands: Sequence[int], ranges: Sequence[tuple[float, float]]) -> str:
    numbers = " ".join(f'{channel}Band="{band + 1}"' for channel, band in zip(CHANNELS, bands))
    stretches = "".join(
        f"<{channel}ContrastEnhancement><minValue>{low}</minValue><maxValue>{high}</maxValue>"
        f"<algorithm>StretchToMinimumMaximum</algorithm></{channel}ContrastEnhancement>"
        for channel, (low, high) in zip(CHANNELS, ranges)
    )
    return (
        f'<rasterrenderer type="multibandcolor" {numbers} opacity="1" alphaBand="-1">'
        f"{stretches}</rasterrenderer>"
    )


def _ramp(colours: Sequence[str], low: float, top: float, band: int = 1) -> str:
    values = [low + (top - low) * step / (len(colours) - 1) for step in range(len(colours))]
    items = "".join(
        f'<item value="{v}" color="{colour}" alpha="255" label="{v:.3g}"/>'
        for v, colour in zip(values, colours)
    )
    return (
        f'<rasterrenderer type="singlebandpseudocolor" band="{band}" opacity="1" alphaBand="-1" '
        f'classificationMin="{low}" classificationMax="{top}"><rastershader>'
        f'<colorrampshader colorRampType="INTERPOLATED" minimumValue="{low}" '
        f'maximumValue="{top}" labelPrecision="3">{items}</colorrampshader>'
        f"</rastershader></rasterrenderer>"
    )


def _palette(names: Sequence[str], colours: Sequence[str]) -> str:
    entries = "".join(
        f'<paletteEntry value="{value}" color="{colour}" alpha="255" label="{_attribute(name)}"/>'
        for value, (name, colour) in enumerate(zip(names, colours), 1)
    )
    return (
        '<rasterrenderer type="paletted" band="1" opacity="1" alphaBand="-1">'
        f"<colorPalette>{entries}</colorPalette></rasterrenderer>"
    )


def _attribute(name: str) -> str:
    return escape("".join(letter if letter.isprintable() else " " for letter in name))
