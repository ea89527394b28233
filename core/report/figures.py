"""Figures as PNG bytes. pyplot is never used: its global state does not suit QGIS's threads."""

from __future__ import annotations

import io
import warnings
from collections.abc import Sequence
from typing import Any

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
from ..values.maps import Kind
from ..values.preview import Preview
from ..values.scores import Absorptions, Curve, Match, Scatter
from ..values.spectra import Spectra
from .contents import Course
from .styles import HEAT, Shading, shading_of

WIDTH = 9.0  # Inches.
KEY_HEIGHT = 0.24  # Of a line in a legend.
MOST_IN_LEGEND, MOST_LINES, ACROSS = 16, 300, 4
INK = "#1d2430"


def spectra_figure(spectra: Spectra, quantity: str, legend: Legend | None = None) -> bytes:
    figure, axes = _plot(axis_label(spectra), quantity)
    classes, lines = spectra.classes, {}
    if legend is None or not set(classes) <= set(legend.names):
        legend = Legend(classes, ("",) * len(classes))
    looks = dict(zip(legend.names, zip(legend.labels, legend.colours)))
    for name, values in list(zip(classes, spectra.values))[:MOST_LINES]:
        label, colour = looks[name]
        lines[plain_label(label, 40)] = plot_spectrum(axes, spectra, values, color=colour)
    if 1 < len(lines) <= MOST_IN_LEGEND:
        axes.legend(lines.values(), lines, loc="upper left", bbox_to_anchor=(1, 1), frameon=False)
    return _png(figure)


def course_figure(courses: Sequence[Course], legend: Legend) -> bytes:
    """Dots for each image's own pixels, and lines for those that are valid at both ends."""
    is_dated = all(own.date for own in courses)
    figure, axes = _plot(tr("Date") if is_dated else "", tr("Share of the valid area (%)"))
    places: list[Any] = [own.date if is_dated else number for number, own in enumerate(courses)]
    dots = []
    for index, colour in enumerate(legend.colours[:MOST_IN_LEGEND]):
        dots += axes.plot(places, [100 * own.shares[index] for own in courses], "o", color=colour)
        for number, course in enumerate(courses):
            if course.compared is not None:
                ends = places[number - 1 : number + 1]
                axes.plot(ends, 100 * course.compared[:, index], color=colour)
    if not is_dated:
        axes.set_xticks(places, [plain_label(own.name, 24) for own in courses])
    axes.tick_params(axis="x", labelrotation=30)
    axes.set_ylim(bottom=0)
    axes.set_title(tr("Lines compare only pixels that are valid at both ends."), fontsize=10)
    labels = [plain_label(label, 40) for label in legend.labels[:MOST_IN_LEGEND]]
    axes.legend(dots, labels, loc="upper left", bbox_to_anchor=(1, 1), frameon=False)
    return _png(figure)


def matches_figure(matches: Sequence[Match], legend: Legend) -> bytes:
    """Each beside its plot without the continuum, if any has one."""
    matches = matches[:MOST_IN_LEGEND]
    panels = 1 + any(match.quotients is not None for match in matches)
    rows = -(-len(matches) * panels // 2)
    figure = Figure((WIDTH, 2.9 * rows), constrained_layout=True)
    for index, (match, colour) in enumerate(zip(matches, legend.colours)):
        across = axis_label(match.nearest)
        axes = figure.add_subplot(rows, 2, panels * index + 1, xlabel=across)
        lines = _match_lines(axes, match, np.vstack([match.values, match.nearest.values]), colour)
        labels = [plain_label(name, 36) for name in (match.old_name, *match.nearest.names)]
        axes.legend(lines, labels, frameon=False, fontsize=8)
        is_unnamed = match.doubt and match.name == match.old_name
        axes.set_title(tr("unnamed") if is_unnamed else plain_label(match.name, 40), fontsize=10)
        axes.set_ylim(0, 1.35 * axes.get_ylim()[1])
        if match.quotients is not None:
            axes = figure.add_subplot(rows, 2, panels * index + 2, xlabel=across)
            _match_lines(axes, match, match.quotients, colour)
            axes.set_title(tr("Without the continuum"), fontsize=10)
    return _png(figure)


def _match_lines(axes: Axes, match: Match, spectra: Array, colour: str) -> list[Line2D]:
    looks: list[dict[str, object]] = [
        {"color": colour, "linewidth": 2.2},
        {"color": INK},
        {"color": "#8a93a1", "linestyle": ":"},
    ]
    return [
        plot_spectrum(axes, match.nearest, values, **look) for values, look in zip(spectra, looks)
    ]


def absorptions_figure(found: Absorptions, labels: Preview, pixel_area: float | None) -> bytes:
    """The largest areas first."""
    legend = labels.legend
    shown = [index for index in np.argsort(-labels.means) if legend.names[index] in found.pairs]
    shown = shown[:MOST_IN_LEGEND]
    rows = -(-len(shown) // 3)
    figure = Figure((WIDTH, 2.5 * rows), constrained_layout=True)
    for place, index in enumerate(shown, 1):
        axes = figure.add_subplot(rows, 3, place, xlabel=tr("Wavelength (nm)"))
        mean, model = 1 - found.pairs[legend.names[index]]
        axes.plot(found.wavelengths, 1 - mean, color=legend.colours[index], linewidth=2.4)
        axes.plot(found.wavelengths, 1 - model * mean.max() / max(model.max(), 1e-6), color=INK)
        pixels = labels.means[index] * labels.pixels
        area = (
            f"{pixels * pixel_area / 1e4:.4g} ha" if pixel_area else f"{pixels:.0f} {tr('pixels')}"
        )
        axes.set_title(f"{plain_label(legend.names[index], 20)}: {area}", fontsize=10)
    return _png(figure)


def axis_label(spectra: Spectra) -> str:
    return tr("Band") if spectra.wavelengths is None else tr("Wavelength (nm)")


def plot_spectrum(axes: Axes, bands: Spectra, values: Array, **style: object) -> Line2D:
    positions, breaks = bands.axis()
    style = {"linewidth": 1.4, "marker": "." if len(positions) <= 20 else "", **style}
    return axes.plot(*(np.insert(own, breaks, np.nan) for own in (positions, values)), **style)[0]


def overview_figure(previews: Sequence[Preview]) -> bytes:
    """Pictures side by side: the image, a blend of materials, or labels."""
    _, height, width = previews[0].planes.shape
    aspect = np.clip(height / width, 0.3, 1.3)
    last = previews[-1]
    keyed = [] if last.spec.kind is Kind.IMAGE else list(range(len(last.legend.names)))
    if last.spec.kind is Kind.LABELS:  # A fixed legend has categories that the image lacks.
        keyed = [index for index in keyed if last.means[index]]
    keyed = keyed[:MOST_IN_LEGEND]
    inches = max(WIDTH / 2.6 * aspect, KEY_HEIGHT * len(keyed))
    figure = Figure((WIDTH, inches + 0.4), constrained_layout=True)
    for index, preview in enumerate(previews):
        axes = figure.add_subplot(1, len(previews), index + 1, xticks=[], yticks=[])
        axes.set_title(preview.spec.title)
        image = np.dstack([np.nan_to_num(_in_colour(preview)), np.isfinite(preview.planes[0])])
        axes.imshow(np.clip(image, 0, 1), interpolation="nearest")
        _hatch_behind(axes)
    if keyed:
        keys = [Patch(color=last.legend.colours[index]) for index in keyed]
        labels = [plain_label(last.legend.labels[index], 36) for index in keyed]
        axes.legend(
            keys, labels, loc="upper left", bbox_to_anchor=(1, 1), frameon=False, fontsize=9
        )
    return _png(figure)


def _hatch_behind(axes: Axes) -> None:
    """Nodata is transparent, and shows this. Any plain colour could be a material's."""
    axes.patch.set(hatch="/////", edgecolor="#8a93a1")


def _in_colour(preview: Preview) -> Array:
    """(rows, columns, 3) from 0 to 1."""
    planes = preview.planes
    if preview.spec.kind is Kind.LABELS:
        palette = colors.to_rgba_array(["white", *preview.legend.colours])[:, :3]
        return palette[np.nan_to_num(planes[0]).astype(int)]
    if preview.spec.kind is Kind.BLEND:
        return planes[:3].transpose(1, 2, 0) / 255
    known = planes[:, np.isfinite(planes[0])]
    top = np.percentile(known, 99) if known.size else 1
    return np.clip(planes.transpose(1, 2, 0) / max(top, 1e-6), 0, 1) ** 0.7


def bands_figure(preview: Preview) -> bytes:
    """A panel for each band of a map of amounts."""
    count, height, width = preview.planes.shape
    if len(preview.names) == 1 and preview.spec.kind is not Kind.FRACTIONS:
        figure = Figure((WIDTH / 1.6, 4), constrained_layout=True)
        _draw(figure.add_subplot(), preview, 0, "right")
        return _png(figure)
    rows = -(-count // ACROSS)
    aspect = np.clip(height / width, 0.4, 1.6)
    figure = Figure((WIDTH, rows * (WIDTH / ACROSS * aspect + 0.95)), constrained_layout=True)
    names = preview.legend.labels if preview.spec.kind is Kind.FRACTIONS else preview.names
    for band, name in enumerate(names[:count]):
        axes = figure.add_subplot(rows, ACROSS, band + 1)
        axes.set_title("\n(".join(map(plain_label, name.split(" (", 1))), fontsize=10)
        _draw(axes, preview, band, "bottom")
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
        axes.set_title(plain_label(own.name), fontsize=10)
    return _png(figure)


def curve_figure(curve: Curve) -> bytes:
    figure, axes = _plot(curve.across, curve.up)
    values = curve.values
    axes.plot(np.arange(1, len(values) + 1), values, marker="." if curve.level else "")
    axes.xaxis.set_major_locator(ticker.MaxNLocator(integer=True))
    if curve.level:
        axes.axhline(curve.level, color="grey", linewidth=0.8)
        axes.set_yscale("symlog", linthresh=curve.level)
        axes.set_ylim(bottom=0)
    elif 0 < 20 * min(values) < max(values):
        axes.set_yscale("log")
    return _png(figure)


def _plot(across: str, up: str) -> tuple[Figure, Axes]:
    figure = Figure((WIDTH, 3.4), constrained_layout=True)
    axes = figure.add_subplot(xlabel=across, ylabel=up)
    axes.grid(alpha=0.25)
    return figure, axes


def _draw(axes: Axes, preview: Preview, band: int, side: str) -> None:
    ramp, low, high = shading_of(preview, band) or Shading(HEAT, *preview.stretch(band))
    shades = colors.LinearSegmentedColormap.from_list("", list(ramp))
    plane = preview.planes[band]
    image = axes.imshow(plane, cmap=shades, vmin=low, vmax=high, interpolation="nearest")
    axes.set(xticks=[], yticks=[])
    _hatch_behind(axes)
    axes.figure.colorbar(image, ax=axes, location=side, shrink=0.8, pad=0.03)


def plain_label(name: str, most: int = 26) -> str:
    """Plain text: matplotlib would typeset $...$ and hide a leading underscore."""
    short = name if len(name) <= most else name[: most - 1] + "…"
    return " " * name.startswith("_") + short.replace("$", r"\$")


def _png(figure: Figure) -> bytes:
    content = io.BytesIO()
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph")
        figure.savefig(content, format="png", dpi=110)
    return content.getvalue()
