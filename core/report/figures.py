"""Figures as PNG bytes. pyplot is never used: its global state does not suit QGIS's threads."""

from __future__ import annotations

import io
import warnings
from collections.abc import Sequence

import numpy as np
from matplotlib import colors, ticker
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from ..text import tr
from ..values.arrays import Array
from ..values.colours import material_colours
from ..values.preview import Preview
from ..values.scores import Scatter
from ..values.spectra import Spectra

WIDTH = 9.0  # Inches.
MOST_IN_LEGEND, MOST_LINES, ACROSS = 16, 300, 4
NODATA = "#c9ccd1"


def spectra_figure(spectra: Spectra, quantity: str) -> bytes:
    figure, axes = _plot(
        tr("Band") if spectra.wavelengths is None else tr("Wavelength (nm)"), quantity
    )
    positions = (
        np.arange(1.0, spectra.values.shape[1] + 1)
        if spectra.wavelengths is None
        else spectra.wavelengths
    )
    # Lines break at unused bands, at wide gaps, and where a second detector starts.
    steps = np.diff(positions) * np.sign(positions[-1] - positions[0])
    jumps = (steps < 0) | (steps > 4 * np.median(np.abs(steps)))
    breaks = np.flatnonzero(jumps & (len(steps) > 20)) + 1
    x, lines = np.insert(positions, breaks, np.nan), {}
    classes = spectra.classes
    for name, colour, values in list(zip(classes, material_colours(classes), spectra.values))[
        :MOST_LINES
    ]:
        style = {"color": colour, "linewidth": 1.4, "marker": "." if len(positions) <= 20 else ""}
        (lines[name],) = axes.plot(x, np.insert(values, breaks, np.nan), **style)
    if 1 < len(lines) <= MOST_IN_LEGEND:
        axes.legend(
            lines.values(),
            map(_label, lines),
            loc="upper left",
            bbox_to_anchor=(1, 1),
            frameon=False,
        )
    return _png(figure)


def fractions_figure(preview: Preview) -> bytes:
    count = len(preview.planes)
    rows, aspect = (
        -(-count // ACROSS),
        np.clip(preview.planes.shape[1] / preview.planes.shape[2], 0.4, 1.6),
    )
    figure = Figure((WIDTH, rows * (WIDTH / ACROSS * aspect + 0.65)), constrained_layout=True)
    for index, (name, colour, plane) in enumerate(
        zip(preview.names, material_colours(preview.names), preview.planes)
    ):
        axes = figure.add_subplot(rows, ACROSS, index + 1)
        axes.set_title(_label(name), fontsize=10)
        _draw(axes, plane, ["white", colour], 1, "bottom")
    return _png(figure)


def residual_figure(preview: Preview, top: float | None = None) -> bytes:
    figure = Figure((WIDTH / 1.6, 4), constrained_layout=True)
    _draw(
        figure.add_subplot(),
        preview.planes[0],
        ["#0b0724", "#b5367a", "#fcfdbf"],
        top or preview.top,
        "right",
    )
    return _png(figure)


def scatter_figure(scatters: Sequence[Scatter]) -> bytes:
    scatters = scatters[:MOST_IN_LEGEND]
    rows = -(-len(scatters) // ACROSS)
    figure = Figure((WIDTH, rows * (WIDTH / ACROSS + 0.25)), constrained_layout=True)
    for index, (own, colour) in enumerate(
        zip(scatters, material_colours([x.name for x in scatters]))
    ):
        axes = figure.add_subplot(rows, ACROSS, index + 1, aspect=1, xlabel=tr("Truth"))
        axes.plot([0, 1], [0, 1], color="grey", linewidth=0.8)
        axes.scatter(own.truth, own.estimate, 7, colour, alpha=0.5, linewidths=0)
        axes.set(
            xticks=[0, 0.5, 1], yticks=[0, 0.5, 1], ylabel="" if index % ACROSS else tr("Estimate")
        )
        axes.set_title(_label(own.name), fontsize=10)
    return _png(figure)


def convergence_figure(history: Sequence[float]) -> bytes:
    figure, axes = _plot(tr("Iteration"), tr("Objective or residual"))
    axes.plot(np.arange(1, len(history) + 1), history)
    axes.xaxis.set_major_locator(ticker.MaxNLocator(integer=True))
    if 0 < 20 * min(history) < max(history):
        axes.set_yscale("log")
    return _png(figure)


def _plot(across: str, up: str) -> tuple[Figure, Axes]:
    figure = Figure((WIDTH, 3.4), constrained_layout=True)
    axes = figure.add_subplot(xlabel=across, ylabel=up)
    axes.grid(alpha=0.25)
    return figure, axes


def _draw(axes: Axes, plane: Array, ramp: list[str], top: float, side: str) -> None:
    shades = colors.LinearSegmentedColormap.from_list("", ramp)
    shades.set_bad(NODATA)
    image = axes.imshow(plane, cmap=shades, vmin=0, vmax=top, interpolation="nearest")
    axes.set(xticks=[], yticks=[])
    axes.figure.colorbar(image, ax=axes, location=side, shrink=0.8, pad=0.03)


def _label(name: str) -> str:
    """Plain text: matplotlib would typeset $...$ and hide a leading underscore."""
    short = name if len(name) <= 26 else name[:25] + "…"
    return " " * name.startswith("_") + short.replace("$", r"\$")


def _png(figure: Figure) -> bytes:
    content = io.BytesIO()
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph")
        figure.savefig(content, format="png", dpi=110)
    return content.getvalue()
