"""One HTML file with everything embedded. Every name from a user's file is escaped."""

from __future__ import annotations

import base64
import math
import threading
from collections.abc import Iterator, Mapping, Sequence
from html import escape

from ..progress import OnceListener
from ..text import tr
from ..values.maps import Kind
from ..values.preview import Preview
from ..values.scores import Curve, Scatter
from ..words import Words
from . import figures
from .contents import Report
from .wording import figure_rows, setting_rows, subject

MOST_ROWS = 60
SHOWN_BY_BAND = (Kind.FRACTIONS, Kind.RESIDUAL, Kind.NOVELTY, Kind.SCORE, Kind.COMPONENTS)
_drawing = threading.Lock()  # matplotlib shares its font caches between figures.
_STYLE = """
body { font: 16px/1.5 sans-serif; color: #1d2430; background: white;
  max-width: 62em; margin: 2em auto; padding: 0 1em; overflow-wrap: anywhere }
h2 { margin: 1.6em 0 .2em; font-size: 1.2em } p { color: #4a5464; margin: .2em 0 .6em }
img { max-width: 100% } table { border-collapse: collapse }
th, td { text-align: left; padding: .2em 1.6em .2em 0; border-bottom: 1px solid #dde1e7 }
.warnings { background: #fff4d6; border-left: 4px solid #e8b923; padding: .6em 2em }
"""


def render(report: Report, about: Mapping[str, str], log: OnceListener, words: Words) -> str:
    recorded = about["HYPERUNMIX_PARAMETERS"]
    heading = words.title or about["HYPERUNMIX_ALGORITHM"].capitalize()
    title = escape(": ".join(filter(None, [heading, words.subject or subject(recorded)])))
    attention = _list(list(map(words.named, log.warnings)), "warnings")
    with _drawing:
        parts = [f"<h1>{title}</h1>", *_overview(report)]
        if log.warnings:
            parts.append(_section(tr("What needs attention"), "", attention))
        else:
            parts.append(_section(tr("What needs attention"), tr("Nothing was noticed."), ""))
        parts += _findings(report, words)
    if rows := list(figure_rows(report.values)):
        header = tr("Result"), tr("Value"), tr("What it means")
        parts.append(_section(tr("Figures"), "", _table([header, *rows])))
    notes = _list(list(map(words.named, log.notes)), "notes")
    parts.append(_section(tr("What was inferred"), tr("Check the scale and the bands."), notes))
    settings = _table([(tr("Setting"), tr("Value")), *setting_rows(recorded, words)])
    parts.append(_section(tr("Settings"), f"HyperUnmix {about['HYPERUNMIX_VERSION']}", settings))
    return (
        f'<!DOCTYPE html>\n<html><head><meta charset="utf-8">'
        '<meta name="generator" content="HyperUnmix">'
        '<meta name="viewport" content="width=device-width">'
        f"<title>{title}</title><style>{_STYLE}</style></head>"
        f"<body>\n{''.join(parts)}</body></html>\n"
    )


def _image(title: str, png: bytes) -> str:
    return (
        f'<img alt="{escape(title)}" src="data:image/png;base64,{base64.b64encode(png).decode()}">'
    )


def _overview(report: Report) -> list[str]:
    """The image beside the materials' blend, or beside the main map if that has labels."""
    shown = [preview for preview in report.maps if preview.spec.kind is Kind.IMAGE]
    shown += [preview for preview in report.maps if preview.spec.kind is Kind.BLEND]
    shown += [preview for preview in report.maps[:1] if preview.spec.kind is Kind.LABELS]
    if not shown:
        return []
    caption = shown[-1].spec.caption
    legend = shown[-1].legend
    if len(shown) > 1 and legend.labels != list(legend.names):
        caption += " " + tr("The kinds in brackets are guesses from the spectra.")
    title = ", ".join(preview.spec.title for preview in shown)
    return [_image(title, figures.overview_figure(shown)), f"<p>{escape(caption)}</p>"]


def _map_sections(report: Report, words: Words) -> Iterator[str]:
    for preview in report.maps:
        spec = preview.spec
        is_main = preview is report.maps[0]
        png = None
        if spec.kind in SHOWN_BY_BAND:
            png = figures.bands_figure(preview)
        elif spec.kind is Kind.LABELS and not is_main:
            png = figures.overview_figure([preview])
        if png:
            yield _section(spec.title, words.named(spec.caption), _image(spec.title, png))
        if is_main and spec.kind in (Kind.FRACTIONS, Kind.LABELS):
            caption = words.named(_areas_caption(spec.kind, report.shares_of_signal))
            yield _section(tr("Area per material"), caption, _areas(preview, report.pixel_area))


def _areas_caption(kind: Kind, are_shares_of_signal: bool) -> str:
    if are_shares_of_signal:
        return tr(
            "These are shares of the signal, so dark materials come out too small; for areas, "
            "set BRIGHTNESS=area."
        )
    return tr("The sum of each material's fractions.") if kind is Kind.FRACTIONS else ""


def _findings(report: Report, words: Words) -> list[str]:
    parts = []

    def figure(title: str, caption: str, png: bytes) -> None:
        parts.append(_section(title, words.named(caption), _image(title, png)))

    legend = report.legend
    if report.matches and legend:
        caption = tr(
            "Each endmember in colour, its best match in black, and the best other one dotted. "
            "Trust a name where the dips lie at the same wavelengths."
        )
        figure(tr("Matches"), caption, figures.matches_figure(report.matches, legend))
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
        figure(
            tr("Spectra"),
            caption,
            figures.spectra_figure(report.spectra, tr("Reflectance"), legend),
        )
    if report.noise is not None:
        caption = tr("Bands far noisier than the rest are worth leaving out with EXCLUDE.")
        figure(
            tr("Noise per band"),
            caption,
            figures.spectra_figure(report.noise, tr("Standard deviation of the noise")),
        )
    parts += _map_sections(report, words)
    for curve in (*report.curves, *_convergence(report.history)):
        if isinstance(curve, Curve):
            figure(curve.title, curve.caption, figures.curve_figure(curve))
        elif curve.pairs:
            caption = tr(
                "The mean of each mineral's pixels in a sample of the image, and its model in "
                "black, scaled to the same depth. Trust it where the dips lie at the same "
                "wavelengths."
            )
            png = figures.absorptions_figure(curve, report.maps[0], report.pixel_area)
            figure(tr("Absorptions"), caption, png)
    if report.table:
        header, *rows = report.table
        titles = [
            str(cell).replace("_", " ").capitalize() if str(cell).islower() else cell
            for cell in header
        ]
        parts.append(_section(tr("Details"), "", _table([titles, *rows[:MOST_ROWS]])))
    return parts


def _convergence(history: Sequence[float]) -> Iterator[Curve]:
    if len(history) > 1:
        caption = tr("The curve should level off.")
        yield Curve(
            tr("Convergence"), caption, tr("Iteration"), tr("Objective or residual"), history
        )


class _Markup(str):
    """Text that is already HTML."""


def _areas(fractions: Preview, pixel_area: float | None) -> str:
    unit, size = tr("pixels"), 1.0
    if pixel_area:
        unit, size = (
            ("km²", pixel_area / 1e6) if pixel_area * fractions.pixels > 1e6 else ("m²", pixel_area)
        )
    rows: list[Sequence[object]] = [(tr("Material"), tr("Share"), tr("Area ({unit})", unit=unit))]
    legend = fractions.legend
    for name, colour, mean in zip(legend.labels, legend.colours, fractions.means):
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
