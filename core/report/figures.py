"""Figures as PNG bytes. pyplot is never used: its global state does not suit QGIS's threads."""

from __future__ import annotations

import io
import warnings
from collections.abc import Sequence

import numpy as np
from matplotlib import colors, ticker
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Patch

from ..text import tr
from ..values.arrays import Array
from ..values.colours import material_colours
from ..values.legend import Legend
from ..values.preview import Preview
from ..values.scores import Match, Scatter
from ..values.spectra import Spectra

WIDTH = 9.0  # Inches.
MOST_IN_LEGEND, MOST_LINES, ACROSS = 16, 300, 4
NODATA = "#c9ccd1"


def spectra_figure(spectra: Spectra, quantity: str, legend: Legend | None = None) -> bytes:
    figure, axes = _plot(_axis_label(spectra), quantity)
    classes, lines = spectra.classes, {}
    if legend is None or not set(classes) <= set(legend.names):
        legend = Legend(classes, ("",) * len(classes))
    looks = dict(zip(legend.names, zip(legend.labels, legend.colours)))
    for name, values in list(zip(classes, spectra.values))[:MOST_LINES]:
        label, colour = looks[name]
        lines[_label(label, 40)] = _line(axes, spectra, values, color=colour)
    if 1 < len(lines) <= MOST_IN_LEGEND:
        axes.legend(lines.values(), lines, loc="upper left", bbox_to_anchor=(1, 1), frameon=False)
    return _png(figure)


def matches_figure(matches: Sequence[Match], legend: Legend) -> bytes:
    matches = matches[:MOST_IN_LEGEND]
    rows = -(-len(matches) // 2)
    figure = Figure((WIDTH, 2.9 * rows), constrained_layout=True)
    for index, (match, colour) in enumerate(zip(matches, legend.colours)):
        axes = figure.add_subplot(rows, 2, index + 1, xlabel=_axis_label(match.nearest))
        lines = [_line(axes, match.nearest, match.values, color=colour, linewidth=2.2)]
        for values, look in zip(match.nearest.values, (("#1d2430", "-"), ("#8a93a1", ":"))):
            lines.append(_line(axes, match.nearest, values, color=look[0], linestyle=look[1]))
        labels = [_label(name, 36) for name in (match.old_name, *match.nearest.names)]
        axes.legend(lines, labels, frameon=False, fontsize=8)
        axes.set_title(tr("unnamed") if match.doubt else _label(match.name, 40), fontsize=10)
        axes.set_ylim(0, 1.35 * axes.get_ylim()[1])
    return _png(figure)


def _axis_label(spectra: Spectra) -> str:
    return tr("Band") if spectra.wavelengths is None else tr("Wavelength (nm)")


def _line(axes: Axes, bands: Spectra, values: Array, **style: object) -> Line2D:
    positions, breaks = bands.axis()
    style = {"linewidth": 1.4, "marker": "." if len(positions) <= 20 else "", **style}
    return axes.plot(*(np.insert(own, breaks, np.nan) for own in (positions, values)), **style)[0]


def overview_figure(picture: Preview, blend: Preview, titles: Sequence[str]) -> bytes:
    """The image beside its map."""
    aspect = np.clip(blend.planes.shape[1] / blend.planes.shape[2], 0.3, 1.3)
    figure = Figure((WIDTH, WIDTH / 2.6 * aspect + 0.4), constrained_layout=True)
    known = picture.planes[:, np.isfinite(picture.planes[0])]
    top = np.percentile(known, 99) if known.size else 1
    stretched = np.clip(picture.planes / max(top, 1e-6), 0, 1) ** 0.7
    for index, planes in enumerate([stretched, blend.planes[:3] / 255]):
        axes = figure.add_subplot(1, 2, index + 1, title=titles[index], xticks=[], yticks=[])
        image = np.where(
            np.isnan(planes[0, :, :, None]), colors.to_rgb(NODATA), planes.transpose(1, 2, 0)
        )
        axes.imshow(np.clip(image, 0, 1), interpolation="nearest")
    legend = _legend(blend)
    keys = [Patch(color=colour) for colour in legend.colours[:MOST_IN_LEGEND]]
    labels = [_label(label, 36) for label in legend.labels[:MOST_IN_LEGEND]]
    axes.legend(keys, labels, loc="upper left", bbox_to_anchor=(1, 1), frameon=False, fontsize=9)
    return _png(figure)


def _legend(preview: Preview) -> Legend:
    return preview.legend or Legend(tuple(preview.names), ("",) * len(preview.names))


def fractions_figure(preview: Preview) -> bytes:
    count = len(preview.planes)
    rows, aspect = (
        -(-count // ACROSS),
        np.clip(preview.planes.shape[1] / preview.planes.shape[2], 0.4, 1.6),
    )
    figure = Figure((WIDTH, rows * (WIDTH / ACROSS * aspect + 0.95)), constrained_layout=True)
    for index, (name, colour, plane) in enumerate(
        zip(_legend(preview).labels, _legend(preview).colours, preview.planes)
    ):
        axes = figure.add_subplot(rows, ACROSS, index + 1)
        axes.set_title("\n(".join(map(_label, name.split(" (", 1))), fontsize=10)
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


def _label(name: str, most: int = 26) -> str:
    """Plain text: matplotlib would typeset $...$ and hide a leading underscore."""
    short = name if len(name) <= most else name[: most - 1] + "…"
    return " " * name.startswith("_") + short.replace("$", r"\$")


def _png(figure: Figure) -> bytes:
    content = io.BytesIO()
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph")
        figure.savefig(content, format="png", dpi=110)
    return content.getvalue()
