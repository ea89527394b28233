"""The words that dialogs show for each choice. Scripts and models keep using its string."""

from __future__ import annotations

from collections.abc import Sequence

from ...core.text import tr


def choice_words(options: Sequence[str]) -> dict[str, str]:
    words = {
        "auto": tr("Automatic"),
        "none": tr("None"),
        "area": tr("Areas, under uneven light"),
        "keep": tr("Even light"),
        "scale": tr("Any brightness"),
        "normalize": tr("Shares of the signal"),
        "fcls": tr("Never negative, summing to one"),
        "nnls": tr("Never negative"),
        "scls": tr("Summing to one"),
        "ucls": tr("No constraint"),
        "noise": tr("By the image's noise"),
        "formula": tr("By the paper's formula"),
        "converged": tr("Solved to the end"),
        "published": tr("As published"),
        "vca": tr("Extreme pixels"),
        "random": tr("At random"),
        "mean": tr("Mean of each class"),
        "median": tr("Median of each class"),
        "each": tr("One for each feature"),
        "blocks": tr("Squares"),
        "dirichlet": tr("Random pixels"),
        "landscape": tr("A landscape"),
        "linear": tr("Linear"),
        "bilinear": tr("Light bounces twice"),
        "hybrid": tr("It does in half of the pixels"),
        "postnonlinear": tr("With the spectrum's square"),
        "adjacency": tr("With light from neighbours"),
        "clsunsal": tr("Few spectra in the whole image"),
        "sunsal": tr("Few spectra in each pixel"),
        "absolute": tr("Keeps edges"),
        "squared": tr("Smooths edges"),
        "nmf": tr("Non-negative rule"),
        "seminmf": tr("Semi-non-negative rule"),
        "kmeans": tr("By clusters"),
        "perband": tr("Band by band"),
        "separable": tr("Across bands"),
        "4": tr("Those that share a side"),
        "8": tr("Also those at the corners"),
        "exact": tr("Exact, for small images"),
        "lowrank": tr("Approximate, for any size"),
        "unmix": tr("Find the materials"),
        "cover": tr("Named cover"),
        "mf": tr("Matched filter"),
        "ace": tr("Adaptive cosine"),
        "angle": tr("Spectral angle"),
        "absorptions": tr("By absorptions, for minerals"),
        "shape": tr("By shape and brightness"),
        "trust": tr("Take all as pure"),
        "estimate": tr("Look for impure ones"),
    }
    return {option: words[option] for option in options}


def worded_choice(option: str) -> str:
    return f"{choice_words([option])[option]} ({option})"
