"""From spectra or plots to a `Regressor` that knows its own error."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.random import Generator

from ....progress import Progress
from ....values.arrays import Array
from ....values.patch import Patch
from ....values.regressor import Regressor
from ...numerics.linalg import TINY, group_sums, matmul
from .adaptation import measure_mismatch
from .mixtures import Mixer, dark_classes
from .predicting import on_simplex, predict
from .ridge import Basis, feature_space, features

MIXTURES, LANDMARKS = 16000, 400
DRAFT_MIXTURES, DRAFT_LANDMARKS = 4000, 200
PENALTY, SPREAD_PENALTY = 5e-6, 1e-3  # For each example.
# The mean squared fraction, times the classes, from which one is drawn in full. A foreign library
# misjudges the classes' shares, so it may only tell which are absent. Shade passes for dark ones.
PRESENT = 1.5
PRESENT_IF_FOREIGN = 0.3
TRACE = 0.08  # A fraction that is more likely noise than real, in a class that seems absent.
PRESENCE_ROUNDS, LEAST_PRESENCE = 2, 0.005
FOLDS, PLOT_FOLDS, TESTS_PER_FOLD = 4, 8, 750
LABEL_DOUBT = 0.5
COVERED = 0.955  # By two standard deviations.
FAMILIAR, MARGIN = 0.99, 1.5  # Novelty is 1 at this multiple of that quantile of the examples.
LEAST_FAMILIAR, MOST_FAMILIAR = 0.02, 0.08  # About radians from the feature space.


class Examples(NamedTuple):
    pixels: Array
    fractions: Array

    def take(self, rows: Array) -> Examples:
        return Examples(self.pixels[rows], self.fractions[rows])


class KernelFit:
    """Without a `penalty`, the best one is searched for."""

    def __init__(self, examples: Examples, landmarks: int, penalty: float | None = None) -> None:
        self.space = feature_space(examples.pixels)
        points, _ = features(self.space, examples.pixels)
        self.basis = Basis.among(points, landmarks)
        self.penalty = penalty or self.basis.best_penalty(points, examples.fractions) / len(points)
        self.weights = self.basis.fit(points, examples.fractions, self.penalty * len(points))

    def __call__(self, pixels: Array) -> Array:
        return on_simplex(self.outputs(pixels))

    def outputs(self, pixels: Array) -> Array:
        points, _ = features(self.space, pixels)
        return predict(points, self.basis.landmarks, self.weights)[0]

    def drop_traces(self, traces: Array) -> None:
        """Take these amounts off each class, and leave a pure pixel pure."""
        self.weights[-1] -= traces
        self.weights /= 1 - traces


def learn_from_spectra(
    classes: Sequence[str],
    spectra: Array,
    members: Array,
    labels: Array,
    patch: Patch,
    adapts: bool,
    rng: Generator,
    progress: Progress,
) -> Regressor:
    """`labels` are the fractions in each spectrum. `patch` holds some pixels to be mapped."""
    image = patch.pixels
    mismatch = measure_mismatch(image, spectra, members, rng, progress.stage(0, 0.3))
    mixer, count = Mixer(mismatch, labels, members, patch, adapts), len(classes)
    presence, everything = np.ones(count), np.ones(len(spectra), bool)
    doubt = mismatch.foreign * ~dark_classes(spectra, members)
    present = np.interp(doubt, (0, 1), (PRESENT, PRESENT_IF_FOREIGN))
    for _ in range(PRESENCE_ROUNDS * adapts):  # A class that the image lacks is drawn less often.
        progress.step(0.3)
        draft = KernelFit(
            Examples(*mixer.draw(DRAFT_MIXTURES, presence, everything, rng)),
            DRAFT_LANDMARKS,
            PENALTY,
        )
        shown = np.mean(draft(image) ** 2, axis=0)  # Traces everywhere are no presence.
        presence = np.minimum(count * shown / present, 1) + LEAST_PRESENCE

    folds, tested, errors = np.empty(len(spectra), int), [], []
    folds[np.lexsort([rng.random(len(spectra)), members])] = np.arange(len(spectra)) % FOLDS
    for fold in range(FOLDS):
        progress.step(0.4 + 0.3 * fold / FOLDS)
        held = folds == fold  # A class with too few spectra is on both sides.
        known, unseen = (own | (np.bincount(members, own) == 0)[members] for own in (~held, held))
        draft = KernelFit(
            Examples(*mixer.draw(DRAFT_MIXTURES, presence, known, rng)), DRAFT_LANDMARKS, PENALTY
        )
        pixels, fractions = mixer.draw(TESTS_PER_FOLD, presence, unseen, rng)
        tested.append(pixels)
        errors.append(draft(pixels) - fractions)
    progress.step(0.7)
    fit = KernelFit(Examples(*mixer.draw(MIXTURES, presence, everything, rng)), LANDMARKS, PENALTY)
    fit.drop_traces(TRACE * np.maximum(1 - presence, 0) ** 8)
    means = group_sums(spectra, members, count) / np.bincount(members)[:, None]
    # A label that was corrected is itself in doubt, by part of the correction.
    doubts = LABEL_DOUBT * np.sqrt(np.mean((labels - np.eye(count)[members]) ** 2, axis=0))
    sizes = np.hypot(np.vstack(errors), doubts)
    return with_errors(classes, means, fit, np.vstack(tested), sizes, image)


def learn_from_plots(
    classes: Sequence[str], plots: Examples, image: Array, rng: Generator, progress: Progress
) -> Regressor:
    fit, errors = KernelFit(plots, LANDMARKS), np.empty(plots.fractions.shape)
    folds = rng.permutation(len(errors)) % PLOT_FOLDS
    for fold in range(PLOT_FOLDS):
        progress.step(fold / PLOT_FOLDS)
        held = plots.take(folds == fold)
        draft = KernelFit(plots.take(folds != fold), DRAFT_LANDMARKS, fit.penalty)
        errors[folds == fold] = draft(held.pixels) - held.fractions
    purity = plots.fractions**4 + TINY
    means = matmul(purity.T / purity.sum(axis=0)[:, None], plots.pixels.astype(np.float64))
    return with_errors(classes, means, fit, plots.pixels, errors, image)


def with_errors(
    classes: Sequence[str], means: Array, fit: KernelFit, tested: Array, errors: Array, image: Array
) -> Regressor:
    """A second regression predicts the size of the `errors` that held-out pixels had."""
    (points, outside), sizes, landmarks = (
        features(fit.space, tested),
        np.abs(errors),
        fit.basis.landmarks,
    )
    weights = fit.basis.fit(points, sizes, max(SPREAD_PENALTY * len(points), 2))
    expected, nearest = predict(points, landmarks, weights)
    least = 0.3 * sizes.mean(axis=0) + 1e-4
    factor = np.quantile(sizes / np.maximum(expected, least), COVERED) / 2
    if np.mean(nearest < 1e-3) > 0.5:  # Plots that are landmarks are measured against the others.
        apart = np.linalg.norm(landmarks[:, None] - landmarks, axis=2)
        nearest = np.sort(apart, axis=1)[:, 1]
    # The image's own noise is no novelty, unless all of the image is strange.
    usual = min(3 * float(np.median(features(fit.space, image)[1])), MOST_FAMILIAR)
    familiar = MARGIN * np.quantile([outside, np.resize(nearest, len(outside))], FAMILIAR, axis=1)
    return Regressor(
        tuple(classes),
        means,
        fit.space,
        landmarks,
        fit.weights,
        factor * weights,
        factor * least,
        np.maximum(familiar, [max(usual, LEAST_FAMILIAR), 1e-3]),
        np.sqrt(np.mean(errors**2, axis=0)),
    )
