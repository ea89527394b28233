"""Layer styles, as .qml files beside the results so that they survive reopening."""

from __future__ import annotations

import json
from collections.abc import Sequence
from html import escape
from itertools import permutations
from typing import TYPE_CHECKING

from ...core.text import tr
from ...core.values.legend import Legend

if TYPE_CHECKING:
    from ...core.values.preview import Preview

LEGEND, BAND = "hyperunmix/legend", "hyperunmix/band"  # Custom properties of layers.
HEAT = ("#0b0724", "#b5367a", "#fcfdbf")
CHANNELS = ("red", "green", "blue")


def style_for(output: str, preview: Preview) -> str | None:
    legend = preview.legend
    if output == "regions":
        renderer = _palette([tr("homogeneous"), tr("detailed")], ["#e4e7eb", "#d62f2f"])
    elif legend and preview.categories:
        renderer = _palette(legend.labels, legend.colours)
    elif legend and output == "abundances":
        return _style(_fractions(preview, legend.colours), legend)
    elif legend and output == "colour":
        channels = 'redBand="1" greenBand="2" blueBand="3" alphaBand="4"'
        return _style(f'<rasterrenderer type="multibandcolor" opacity="1" {channels}/>', legend)
    elif output == "novelty":
        renderer = _ramp(("#ffffff", "#ffffff", "#d62f2f"), 1.5)
    elif output == "shade":
        renderer = _ramp(("#ffffff", "#000000"), 1)
    elif output in ("rmse", "strength", "uncertainty", "interactions"):
        renderer = _ramp(HEAT, preview.top)
    else:
        return None
    return _style(renderer)


def band_style(band: int, colour: str) -> str:
    return _style(_ramp(("#ffffff", colour), 1, band))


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
        return _ramp(("#ffffff", colours[0]), 1)
    largest = sorted(range(len(colours)), key=lambda band: -preview.means[band])[:3]
    bands = max(
        permutations(largest),
        key=lambda order: sum(
            bytes.fromhex(colours[band][1:])[channel] for channel, band in enumerate(order)
        ),
    )
    numbers = " ".join(f'{channel}Band="{band + 1}"' for channel, band in zip(CHANNELS, bands))
    stretch = (
        "<minValue>0</minValue><maxValue>1</maxValue><algorithm>StretchToMinimumMaximum</algorithm>"
    )
    stretches = "".join(
        f"<{channel}ContrastEnhancement>{stretch}</{channel}ContrastEnhancement>"
        for channel in CHANNELS
    )
    return (
        f'<rasterrenderer type="multibandcolor" {numbers} opacity="1" alphaBand="-1">'
        f"{stretches}</rasterrenderer>"
    )


def _ramp(colours: Sequence[str], top: float, band: int = 1) -> str:
    values = [top * step / (len(colours) - 1) for step in range(len(colours))]
    items = "".join(
        f'<item value="{v}" color="{colour}" alpha="255" label="{v:.3g}"/>'
        for v, colour in zip(values, colours)
    )
    return (
        f'<rasterrenderer type="singlebandpseudocolor" band="{band}" opacity="1" alphaBand="-1" '
        f'classificationMin="0" classificationMax="{top}"><rastershader>'
        f'<colorrampshader colorRampType="INTERPOLATED" minimumValue="0" maximumValue="{top}" '
        f'labelPrecision="3">{items}</colorrampshader></rastershader></rasterrenderer>'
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
