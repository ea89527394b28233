"""Checks what a regression is to learn from, and says what it made of it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ....errors import HyperUnmixError
from ....progress import Progress
from ....settings.methods import RegressionSettings
from ....text import tr
from ....values.arrays import Array
from ....values.patch import Patch
from ....values.regressor import Regressor
from ....values.scores import Suspect
from ....values.spectra import ImageSpectra, Spectra
from ...base import Findings, Method, Model, required
from ...numerics.linalg import scattered
from .learning import Examples, learn_from_plots, learn_from_spectra
from .model import RegressionModel
from .purity import estimated_labels, mislabelled

IMAGE_PIXELS = 2000
MOST_SPECTRA, MOST_CLASSES = 600, 50
LEAST_PLOTS, PLOTS_PER_CLASS = 12, 3
IMPURE = 0.7  # A point with less than this of its own class.
# A class's own variety makes up to three in ten of its points look impure. Correcting those harms
# the map, so `auto` corrects only where more do.
MOSTLY_IMPURE = 0.35
MOST_NAMED = 8


@dataclass(frozen=True)
class Regression(RegressionSettings, Method):
    """Class fractions, learnt from mixtures of a class library."""

    outputs = (*(name for name in Method.outputs if name != "rmse"), "uncertainty", "novelty")
    outputs += ("suspects",)
    needs_endmembers = True
    takes_layers = True

    def sample_size(self, given: Spectra | None) -> int:
        return 8192

    def finds_endmembers(self, given: Spectra | None) -> bool:
        return False

    def fit(
        self, sample: Patch, given: Spectra | None, progress: Progress
    ) -> tuple[Model, Findings]:
        given = required(given)
        suspects: list[Suspect] = []
        if isinstance(given, ImageSpectra) and given.fractions is not None:
            plots = Examples(given.values, given.fractions)
            regressor = self._from_plots(sample, plots, given.fraction_names, progress)
        else:
            regressor, suspects = self._from_spectra(sample, given, progress)
        findings = replace(_findings_of(regressor, progress), suspects=suspects)
        findings.results["N_SUSPECTS"] = len(suspects)
        return RegressionModel(regressor), findings

    def _from_spectra(
        self, sample: Patch, given: Spectra, progress: Progress
    ) -> tuple[Regressor, list[Suspect]]:
        are_pixels = isinstance(given, ImageSpectra)
        rng, (classes, members) = np.random.default_rng(self.seed), given.membership()
        _check_classes(classes)
        if len(given) > MOST_SPECTRA:
            given = given.take(_balanced(members, rng))
            progress.info(tr("Learning from {count} of the spectra.", count=len(given)))
        members = np.array([classes.index(name) for name in given.classes])
        labels = np.eye(len(classes))[members]
        suspects: list[Suspect] = []
        if self.purity == "estimate" or (self.purity == "auto" and are_pixels):
            kept, labels, suspects = _checked_labels(given, classes, members, self.purity, progress)
            given = given.take(kept)
            members = members[kept]
        if lone := [name for name, size in zip(classes, np.bincount(members)) if size == 1]:
            progress.info(
                tr(
                    "With one spectrum, the variety of these classes is unknown, and the error is "
                    "understated: {names}.",
                    names=", ".join(lone),
                )
            )
        image = Patch.of(scattered(sample.pixels, IMAGE_PIXELS)[None], sample.wavelengths)
        regressor = learn_from_spectra(
            classes, given.values, members, labels, image, self.adapt, rng, progress
        )
        return regressor, suspects

    def _from_plots(
        self, sample: Patch, plots: Examples, classes: Sequence[str], progress: Progress
    ) -> Regressor:
        _check_classes(classes)
        if len(plots.pixels) < (least := max(LEAST_PLOTS, PLOTS_PER_CLASS * len(classes))):
            raise HyperUnmixError(
                tr(
                    "Only {count} plots have fractions and lie on valid pixels, too few to learn "
                    "from; give at least {least}.",
                    count=len(plots.pixels),
                    least=least,
                )
            )
        if not np.ptp(plots.fractions, axis=0).any():
            raise HyperUnmixError(tr("All plots have the same fractions; check FRACTION_FIELDS."))
        image, rng = scattered(sample.pixels, IMAGE_PIXELS), np.random.default_rng(self.seed)
        return learn_from_plots(classes, plots, image, rng, progress)


def _findings_of(regressor: Regressor, progress: Progress) -> Findings:
    errors = regressor.held_out_rmse
    overall = float(np.sqrt(np.mean(errors**2)))
    each = ", ".join(f"{name} {error:.3f}" for name, error in zip(regressor.classes, errors))
    progress.info(
        tr(
            "RMSE on spectra or plots that were held out: {overall:.3f} ({each}).",
            overall=overall,
            each=each,
        )
    )
    table = [[tr("Class"), tr("Held-out RMSE")], *map(list, zip(regressor.classes, errors))]
    return Findings({"HELD_OUT_RMSE": overall}, table=table, classes=regressor.classes)


def _check_classes(classes: Sequence[str]) -> None:
    if len(classes) < 2:
        raise HyperUnmixError(
            tr(
                'There is only the class "{name}"; give at least two, or check CLASS_FIELD.',
                name=classes[0],
            )
        )
    if len(classes) > MOST_CLASSES:
        raise HyperUnmixError(
            tr(
                "{count} classes are too many; set CLASS_FIELD to a field that groups them.",
                count=len(classes),
            )
        )


def _balanced(members: Array, rng: np.random.Generator) -> Array:
    """Rows of at most MOST_SPECTRA spectra, taken from each class in turn."""
    turns = np.empty(len(members), int)
    for own in np.unique(members):
        turns[members == own] = rng.permutation(np.sum(members == own))
    return np.sort(np.argsort(turns, kind="stable")[:MOST_SPECTRA])


def _checked_labels(
    given: Spectra, classes: Sequence[str], members: Array, purity: str, progress: Progress
) -> tuple[Array, Array, list[Suspect]]:
    """The rows that are not mislabelled, their estimated fractions, and all that are in doubt."""
    names = _distinct(given.names)
    places = np.full((len(given), 2), np.nan) if given.locations is None else given.locations

    def suspect(row: int, problem: str, other: int, share: float | None) -> Suspect:
        x, y = places[row].tolist()
        return Suspect(names[row], classes[members[row]], problem, classes[other], share, (x, y))

    likely = mislabelled(given.values, members)
    wrong = [suspect(row, "mislabelled", likely[row], None) for row in np.flatnonzero(likely >= 0)]
    kept = np.flatnonzero(likely < 0)
    labels = estimated_labels(given.values[kept], members[kept])
    as_given = np.eye(len(classes))[members[kept]]
    own = np.sum(labels * as_given, axis=1)
    others = np.argmax(labels - as_given, axis=1)
    worst = np.argsort(own, kind="stable")[: np.sum(own < IMPURE)]
    impure = [suspect(kept[row], "impure", others[row], round(float(own[row]), 2)) for row in worst]
    corrects = purity == "estimate" or len(worst) > MOSTLY_IMPURE * len(kept)
    _tell_suspects(wrong, impure, corrects, progress)
    return kept, labels if corrects else as_given, wrong + impure


def _tell_suspects(
    wrong: Sequence[Suspect], impure: Sequence[Suspect], corrects: bool, progress: Progress
) -> None:
    def named(entries: list[str]) -> str:
        """A long list is of no use in a log."""
        if len(entries) <= MOST_NAMED:
            return ", ".join(entries)
        shown = ", ".join(entries[:MOST_NAMED])
        return tr("{names} and {count} more", names=shown, count=len(entries) - MOST_NAMED)

    if wrong:
        progress.warn(
            tr(
                "Left out training spectra that look like another class: {names}.",
                names=named([f"{own.feature} ({own.label} → {own.looks_like})" for own in wrong]),
            )
        )
    names = named([f"{own.feature} ({own.own_share:.0%} {own.label})" for own in impure])
    if impure and corrects:
        progress.warn(
            tr(
                "{count} training spectra look impure, and were used as mixtures: {names}.",
                count=len(impure),
                names=names,
            )
        )
    elif impure:
        progress.info(
            tr(
                "{count} training spectra may be impure, but were taken as pure: {names}. "
                "PURITY=estimate uses them as mixtures.",
                count=len(impure),
                names=names,
            )
        )
    if wrong or impure:
        progress.info(tr("OUTPUT_SUSPECTS has a point for each training spectrum in doubt."))


def _distinct(names: Sequence[str]) -> Sequence[str]:
    """Names that repeat a class tell no spectrum from another, so they get their numbers."""
    repeats = len(set(names)) < len(names) and not names[0].startswith("#")
    return [f"{name} {row + 1}" for row, name in enumerate(names)] if repeats else names
