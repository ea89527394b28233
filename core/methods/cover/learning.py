"""Fits a regression of cover to one scene: on the built-in classes, and on its own pixels."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from numpy.random import Generator

from ...progress import Progress
from ...values.arrays import Array
from ...values.regressor import Regressor
from ..library.regression.learning import Examples, KernelFit, with_errors
from ..library.regression.predicting import on_simplex
from .bands import sees_cellulose, sees_shortwave
from .examples import SPECTRA_PER_CLASS, ExampleMaker, Landscape
from .statistics import PLOT_CLASSES

ROUNDS = 3
DRAFT_EXAMPLES = 4000
DRAFT_LANDMARKS = 200
EXAMPLES = 12000
LANDMARKS = 400
TEST_EXAMPLES = 3000
PENALTY = 3e-5  # For each example.
# The mean squared fraction from which a class is drawn in full. A mixture of green and built ground
# passes for a little dry or soil, so those need more.
PRESENT = {"green": 0.05, "dry": 0.3, "soil": 0.2, "built": 0.1, "water": 0.1, "snow": 0.1}
# These are drawn half as often, and count as present only where some pixels are nearly pure:
# a shadow or a white roof passes for a little of them.
RARE = ("water", "snow")
PURE = 0.55
PURE_WEIGHT = 10  # So a hundredth of pure pixels makes them fully present.
LEAST_PRESENCE = 0.02
# With a smaller share of such pixels, there is no snow at all. Without SWIR a white roof looks just
# like it, so it must cover more than white roofs do.
LEAST_SNOW = 0.0005
LEAST_SNOW_WITHOUT_SWIR = 0.08
SEEMS_ABSENT = 0.1  # Of all that is drawn.
TRACE = 0.08  # A fraction that is more likely noise than real, in a class that is absent.
# The image's purest pixels replace half of a class's spectra.
PUREST_SHARE = 0.03
OWN_PURITY = 0.8
LEAST_OWN = 5
FIRST_PLOT_SHARE = 0.5
PLOT_SHARES = 0.01, 0.95
# What a class is, and how its cover is measured, adds this error to that on synthetic pixels.
DEFINITION_DOUBT = 0.04


def learn_cover(
    classes: Sequence[str],
    pixels: Array,
    wavelengths: Array,
    adapts: bool,
    rng: Generator,
    progress: Progress,
) -> Regressor:
    """`pixels` are a sample of the image."""
    maker = ExampleMaker(classes, wavelengths, rng)
    library = maker.library()
    uses_plots = set(PLOT_CLASSES) <= set(classes) and not sees_cellulose(wavelengths)
    usual = np.where(np.isin(classes, RARE), 0.5, 1)
    least_snow = LEAST_SNOW if sees_shortwave(wavelengths) else LEAST_SNOW_WITHOUT_SWIR
    landscape = Landscape(library, usual, FIRST_PLOT_SHARE * uses_plots)
    for done in range(ROUNDS * adapts):
        progress.step(0.6 * done / ROUNDS)
        examples, are_plots = maker.draw(DRAFT_EXAMPLES, landscape)
        targets = np.column_stack([examples.fractions, are_plots])
        draft = KernelFit(Examples(examples.pixels, targets), DRAFT_LANDMARKS, PENALTY)
        scores, plot_scores = np.split(draft.outputs(pixels), [len(classes)], axis=1)
        landscape = Landscape(
            _with_own_pixels(library, pixels, scores, rng) if done == ROUNDS - 1 else library,
            usual * _presence(classes, on_simplex(scores), least_snow),
            float(np.clip(plot_scores.clip(0, 1).mean(), *PLOT_SHARES)) * uses_plots,
        )

    progress.step(0.6)
    fit = KernelFit(maker.draw(EXAMPLES, landscape)[0], LANDMARKS, PENALTY)
    shares = landscape.presence / landscape.presence.sum()
    fit.drop_traces(TRACE * np.maximum(1 - shares / SEEMS_ABSENT, 0) ** 2)

    progress.step(0.9)
    unseen = Landscape(maker.library(), landscape.presence, landscape.plot_share)
    tests = maker.draw(TEST_EXAMPLES, unseen)[0]
    doubts = DEFINITION_DOUBT * np.minimum(shares / SEEMS_ABSENT, 1)
    errors = np.hypot(fit(tests.pixels) - tests.fractions, doubts)
    typical = landscape.spectra.mean(axis=1, dtype=np.float64)
    return with_errors(classes, typical, fit, tests.pixels, errors, pixels)


def _presence(classes: Sequence[str], fractions: Array, least_snow: float) -> Array:
    """From about 0 for a class that the scene lacks, to about 1."""
    shown = np.mean(fractions**2, axis=0)  # Traces everywhere are no presence.
    is_rare = np.isin(classes, RARE)
    pure = np.mean(fractions > PURE, axis=0)
    shown = np.where(is_rare, np.minimum(shown, PURE_WEIGHT * pure), shown)
    presence = np.minimum(shown / [PRESENT[name] for name in classes], 1)
    presence += LEAST_PRESENCE * np.where(is_rare, 0.3, 1)
    return np.where(np.isin(classes, "snow") & (pure < least_snow), 0, presence)


def _with_own_pixels(library: Array, pixels: Array, scores: Array, rng: Generator) -> Array:
    spectra = library.copy()
    for own_spectra, own_scores in zip(spectra, scores.T):
        purest = np.argsort(-own_scores)[: max(int(PUREST_SHARE * len(pixels)), LEAST_OWN)]
        purest = purest[own_scores[purest] > OWN_PURITY]
        if len(purest) >= LEAST_OWN:
            own_spectra[::2] = pixels[rng.choice(purest, SPECTRA_PER_CLASS // 2)]
    return spectra
