"""Figures and settings in plain words."""

from __future__ import annotations

import json
import os
from collections.abc import Iterator, Mapping

from ..text import listed, tr
from ..words import Words


def _meanings() -> dict[str, tuple[str, str, str]]:
    """For each result key: its name, its format, and how to read it."""
    fraction = tr("In fractions from 0 to 1; lower is better.")
    angle = tr("0° is the same shape; under 5° is close.")
    return {
        "N_ENDMEMBERS": (tr("Spectra"), "{}", tr("How many pure spectra the model mixes.")),
        "PIXELS": (tr("Pixels unmixed"), "{:,}", tr("The others are nodata or masked.")),
        "RE": (
            tr("Reconstruction error"),
            "{:.4f}",
            tr("What the model leaves unexplained, in reflectance. Under 0.02 is usual."),
        ),
        "SAM": (tr("Mean spectral angle of the reconstruction"), "{:.2f}°", angle),
        "ITERATIONS": (tr("Iterations"), "{}", tr("The steps that the solver took.")),
        "CONVERGED": (tr("Converged"), "{}", tr("Whether the solver had stopped improving.")),
        "DRIFT": (tr("Largest change of a spectrum"), "{:.2f}°", angle),
        "COUNT": (
            tr("Count"),
            "{:,.0f}",
            tr("Of the signal's dimensions, or of what was compared."),
        ),
        "SUGGESTED_COUNT": (
            tr("Suggested number of materials"),
            "{}",
            tr("What Unmix looks for, unless you set another number."),
        ),
        "N_COMPONENTS": (tr("Components"), "{}", tr("How many bands the result has.")),
        "N_MODELS": (tr("Models tried"), "{:,}", tr("Mixtures of the library's spectra.")),
        "UNMODELLED": (
            tr("Share of pixels without a model"),
            "{:.1%}",
            tr("No mixture fits them, so they are nodata."),
        ),
        "NOVEL": (
            tr("Share of pixels unlike the training"),
            "{:.1%}",
            tr("Their fractions are guesses."),
        ),
        "MINERAL_SHARE": (
            tr("Share of pixels with a mineral"),
            "{:.1%}",
            tr("The others show no clear absorption."),
        ),
        "N_OBJECTS": (tr("Detections"), "{:,}", tr("Groups of touching pixels with high scores.")),
        "HELD_OUT_RMSE": (tr("RMSE on what was held out"), "{:.3f}", fraction),
        "SAD": (tr("Mean spectral angle of the endmembers"), "{:.2f}°", angle),
        "SAD_ALL": (tr("The same, with unmatched references"), "{:.2f}°", angle),
        "UNMATCHED": (
            tr("Reference materials without a partner"),
            "{:.0f}",
            tr("The result misses them."),
        ),
        "RMSE": (tr("RMSE of the fractions"), "{:.3f}", fraction),
        "MAE": (tr("Mean absolute error"), "{:.3f}", fraction),
        "BASELINE_RMSE": (
            tr("RMSE of the mean"),
            "{:.3f}",
            tr("The error of guessing the average everywhere; a map must beat it."),
        ),
        "BIAS": (tr("Bias"), "{:.3f}", tr("Above 0, the map shows too much.")),
        "R2": ("R²", "{:.2f}", tr("1 is perfect, and 0 is no better than the average.")),
    }


def figure_rows(values: Mapping[str, object]) -> Iterator[tuple[str, str, str]]:
    """Figures that only a script would want are left out."""
    meanings = _meanings()
    for key, value in values.items():
        if (own := key.removeprefix("LAYER_")) in meanings:
            name, form, meaning = meanings[own]
            name = name if own == key else f"{name} ({tr('Reference points or polygons')})"
            yield name, _plain(value) if isinstance(value, bool) else form.format(value), meaning


def setting_rows(recorded: str, words: Words) -> Iterator[tuple[str, str]]:
    """From a result's metadata. What was left unset is left out."""
    settings = json.loads(recorded)
    source = settings.pop("source", None) or {}
    source = source if isinstance(source, dict) else {"path": source}
    settings = {"input": source.pop("path", None), **source, **settings}
    for key, value in settings.items():
        label, choices = words.labels.get(key.upper()), words.choices.get(key.upper(), {})
        is_set = value is False or bool(value)
        if is_set and (label or not words.labels) and value not in ("Spectra", "Features"):
            text = choices.get(str(value)) or _plain(value)
            yield label or key.replace("_", " ").capitalize(), text


def area_text(area: float, whole: float) -> str:
    """Both are in m². The whole decides the unit, so that its parts share one."""
    unit, size = ("km²", 1e6) if whole >= 1e7 else ("ha", 1e4) if whole >= 1e5 else ("m²", 1)
    decimals = 2 if whole / size < 100 else 1 if whole / size < 1000 else 0
    return f"{area / size:.{decimals}f} {unit}"


def subject(recorded: str) -> str:
    """The name of the file that a run was about."""
    settings = json.loads(recorded)
    found = (settings.get(key) for key in ("abundances", "source", "endmembers"))
    first = next(filter(None, found), "")
    path = first.get("path", "") if isinstance(first, dict) else first
    return os.path.basename(path) if isinstance(path, str) and "." in path else ""


def _plain(value: object) -> str:
    if isinstance(value, bool):
        return tr("yes") if value else tr("no")
    if isinstance(value, list):
        return listed([_plain(own) for own in value], 12)
    return f"{value:g}" if isinstance(value, float) else str(value)
