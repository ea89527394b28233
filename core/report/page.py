"""One HTML file with everything embedded. Every name from a user's file is escaped."""

from __future__ import annotations

import base64
import math
import threading
from collections.abc import Mapping, Sequence
from html import escape

from ..text import tr
from ..values.colours import material_colours
from ..values.preview import Preview
from ..values.scores import Scatter
from . import figures
from .contents import Report

MOST_ROWS = 60
_drawing = threading.Lock()  # matplotlib shares its font caches between figures.
_STYLE = """
body { font: 16px/1.5 sans-serif; color: #1d2430; background: white;
  max-width: 62em; margin: 2em auto; padding: 0 1em; overflow-wrap: anywhere }
h2 { margin: 1.6em 0 .2em; font-size: 1.2em } p { color: #4a5464; margin: .2em 0 .6em }
img { max-width: 100% } table { border-collapse: collapse }
th, td { text-align: left; padding: .2em 1.6em .2em 0; border-bottom: 1px solid #dde1e7 }
.warnings { background: #fff4d6; border-left: 4px solid #e8b923; padding: .6em 2em }
"""


def render(
    report: Report, about: Mapping[str, str], notes: Sequence[str], warnings: Sequence[str]
) -> str:
    title = escape(tr("HyperUnmix report"))
    parts = [f"<h1>{title}</h1>"]
    if warnings:
        parts += [f"<h2>{escape(tr('Warnings'))}</h2>", _list(warnings, "warnings")]
    with _drawing:
        parts += _findings(report)
    parts.append(
        _section(tr("Figures"), "", _table([(tr("Result"), tr("Value")), *report.values.items()]))
    )
    parts.append(
        _section(
            tr("What was inferred"), tr("Check the scale and the bands."), _list(notes, "notes")
        )
    )
    parts.append(
        _section(
            tr("Settings"), "", _list([f"{key}: {text}" for key, text in about.items()], "notes")
        )
    )
    return (
        f'<!DOCTYPE html>\n<html><head><meta charset="utf-8"><title>{title}</title>'
        f'<meta name="viewport" content="width=device-width"><style>{_STYLE}</style></head>'
        f"<body>\n{''.join(parts)}</body></html>\n"
    )


def _findings(report: Report) -> list[str]:
    parts, fractions = [], report.maps.get("abundances")

    def figure(title: str, caption: str, png: bytes) -> None:
        content = base64.b64encode(png).decode()
        image = f'<img alt="{escape(title)}" src="data:image/png;base64,{content}">'
        parts.append(_section(title, caption, image))

    if report.scatters:
        caption = tr("Each dot is a pixel or plot. On the diagonal, the estimate is right.")
        figure(tr("Estimates against the truth"), caption, figures.scatter_figure(report.scatters))
        caption = tr(
            "MAE and RMSE are typical errors; a positive bias means too much. R² is 1 for a "
            "perfect map, and 0 for one no better than the mean of the truth everywhere."
        )
        parts.append(_section(tr("Errors of each class"), caption, _errors(report.scatters)))
    if report.spectra is not None:
        caption = tr("The pure materials (endmembers). Gaps are bands that were not used.")
        figure(tr("Spectra"), caption, figures.spectra_figure(report.spectra, tr("Reflectance")))
    if report.noise is not None:
        caption = tr("Bands far noisier than the rest are worth leaving out with EXCLUDE.")
        figure(
            tr("Noise per band"),
            caption,
            figures.spectra_figure(report.noise, tr("Standard deviation of the noise")),
        )
    if fractions is not None:
        caption = tr("Each material's share of each pixel, from 0 to 1. Grey is nodata.")
        figure(tr("Fractions"), caption, figures.fractions_figure(fractions))
        caption = tr("The sum of each material's fractions.")
        if report.shares_of_signal:
            caption = tr(
                "These are shares of the signal, so dark materials come out too small; for areas, "
                "set BRIGHTNESS=area."
            )
        parts.append(
            _section(tr("Area per material"), caption, _areas(fractions, report.pixel_area))
        )
    if "rmse" in report.maps:
        caption = tr(
            "What the model leaves unexplained. Bright patches point to a missing material."
        )
        figure(tr("Residual"), caption, figures.residual_figure(report.maps["rmse"]))
    if "novelty" in report.maps:
        caption = tr("Above 1, a pixel is unlike anything that was learnt from.")
        figure(tr("Novelty"), caption, figures.residual_figure(report.maps["novelty"], 2))
    if len(report.history) > 1:
        figure(
            tr("Convergence"),
            tr("The curve should level off."),
            figures.convergence_figure(report.history),
        )
    if report.table:
        parts.append(_section(tr("Details"), "", _table(report.table[: MOST_ROWS + 1])))
    return parts


class _Markup(str):
    """Text that is already HTML."""


def _areas(fractions: Preview, pixel_area: float | None) -> str:
    unit, size = tr("pixels"), 1.0
    if pixel_area:
        unit, size = (
            ("km²", pixel_area / 1e6) if pixel_area * fractions.pixels > 1e6 else ("m²", pixel_area)
        )
    rows: list[Sequence[object]] = [(tr("Material"), tr("Share"), tr("Area ({unit})", unit=unit))]
    for name, colour, mean in zip(
        fractions.names, material_colours(fractions.names), fractions.means
    ):
        label = _Markup(f'<span style="color: {colour}">■</span> {escape(name)}')
        rows.append((label, f"{mean:.1%}", f"{mean * fractions.pixels * size:.2f}"))
    return _table(rows)


def _errors(scatters: Sequence[Scatter]) -> str:
    titles = {
        "MAE": "MAE",
        "RMSE": "RMSE",
        "BASELINE_RMSE": tr("RMSE of the mean"),
        "BIAS": tr("Bias"),
        "R2": "R²",
    }
    rows = [
        [own.name, *(f"{own.measures[key]:.3f}" if key in own.measures else "" for key in titles)]
        for own in scatters
    ]
    return _table([[tr("Class"), *titles.values()], *rows])


def _section(title: str, caption: str, body: str) -> str:
    return f"<h2>{escape(title)}</h2>{f'<p>{escape(caption)}</p>' if caption else ''}{body}\n"


def _list(lines: Sequence[str], kind: str) -> str:
    return f'<ul class="{kind}">{"".join(f"<li>{escape(line)}</li>" for line in lines)}</ul>'


def _table(rows: Sequence[Sequence[object]]) -> str:
    lines = (
        "".join(f"<{tag}>{_cell(cell)}</{tag}>" for cell in row)
        for tag, row in zip(["th"] + ["td"] * len(rows), rows)
    )
    return f"<table>{''.join(f'<tr>{line}</tr>' for line in lines)}</table>"


def _cell(value: object) -> str:
    if isinstance(value, float):
        return "" if math.isnan(value) else f"{value:.4g}"
    return value if isinstance(value, _Markup) else escape(str(value))
