"""Multiple endmember spectral mixture analysis: the best small model for each pixel.

Roberts and others, "Mapping Chaparral in the Santa Monica Mountains Using Multiple Endmember
Spectral Mixture Models" (1998). A model is one spectrum from each of a few classes. Shade is a
spectrum of zeros that takes whatever the fractions leave of one.
"""

from __future__ import annotations

from array import array
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import chain, combinations, product

import numpy as np

from ...errors import HyperUnmixError
from ...progress import Progress
from ...settings.methods import MesmaSettings
from ...text import tr
from ...values import stored
from ...values.arrays import Array
from ...values.maps import Kind, MapSpec
from ...values.patch import Patch
from ...values.result import Values
from ...values.spectra import Spectra
from ...values.tally import Tally
from ..base import Findings, Maps, Method, Model, in_chunks, required
from ..numerics.linalg import project, row_dots, thinned, unit
from .modelsearch import LARGEST, Best, Limits, search

MOST_MODELS = 2_000_000
MOST_SPECTRA = 4000  # Their Gram matrix takes 128 MB.
MANY_UNMODELLED = 0.25  # The share of the pixels from which the library is in doubt.


@dataclass(frozen=True)
class Mesma(MesmaSettings, Method):
    outputs = (*Method.outputs, "shade", "models")
    needs_endmembers = needs_classes = True

    def sample_size(self, given: Spectra | None) -> int:
        return 0

    def fit(
        self, sample: Patch, given: Spectra | None, progress: Progress
    ) -> tuple[Model, Findings]:
        given = required(given)
        classes, members = given.membership()
        groups = [np.flatnonzero(members == index) for index in range(len(classes))]
        if self.max_per_class:
            groups = [
                own[representatives(given.values[own], self.max_per_class, progress)]
                for own in groups
            ]
        kept = np.sort(np.concatenate(groups))
        levels = _levels(self, len(classes), given.values.shape[1])
        count = count_models(list(map(len, groups)), levels)
        if len(kept) > MOST_SPECTRA:
            raise HyperUnmixError(
                tr(
                    "The library has {count:,} spectra, and at most {most:,} can be tried; prune "
                    "it with MAX_PER_CLASS, or import a part of it.",
                    count=len(kept),
                    most=MOST_SPECTRA,
                )
            )
        if count > MOST_MODELS:
            raise HyperUnmixError(
                tr(
                    "{spectra} spectra in {classes} classes make {count:,} models, too many; "
                    "group them with CLASS_FIELD, prune them with MAX_PER_CLASS, or lower "
                    "MAX_CLASSES.",
                    spectra=len(kept),
                    classes=len(classes),
                    count=count,
                )
            )
        progress.info(
            tr(
                "Trying {count:,} models of {spectra} spectra in {classes} classes.",
                count=count,
                spectra=len(kept),
                classes=len(classes),
            )
        )
        model = MesmaModel(self, given.values[kept], classes, members[kept])
        return model, Findings({"N_MODELS": count}, kept=kept)


@dataclass(eq=False)
class MesmaModel(Model):
    STORED_AS = "mesma"

    settings: MesmaSettings = stored.settings(MesmaSettings)
    endmembers: Array = stored.array("materials", "bands")
    classes: Sequence[str] = stored.names("classes")
    members: Array = stored.array("materials", dtype=int)  # Each spectrum's class.

    maps_classes = True

    def __post_init__(self) -> None:
        groups = [np.flatnonzero(self.members == index) for index in range(len(self.classes))]
        sizes = list(map(len, groups))
        levels = _levels(self.settings, len(groups), self.endmembers.shape[1])
        stored.require(min(sizes) > 0 and sum(sizes) == len(self.members) <= MOST_SPECTRA)
        stored.require(count_models(sizes, levels) <= MOST_MODELS)
        self.models = [_models(groups, size) for size in range(1, levels + 1)]
        self.gram = self.endmembers @ self.endmembers.T

    def maps(self, materials: Sequence[str]) -> list[MapSpec]:
        return [
            *super().maps(self.classes),
            MapSpec("shade", ["shade"], Kind.SHADE),
            MapSpec("models", self.classes, Kind.NUMBERS),
        ]

    def figures(self, tallies: Mapping[str, Tally], progress: Progress) -> Values:
        share = float(tallies["unmodelled"].mean[0])
        progress.info(tr("No model fits {share:.1%} of the pixels; they are nodata.", share=share))
        if share > MANY_UNMODELLED:
            progress.warn(
                tr("Many pixels fit no model; add spectra to the library, or raise MAX_RMSE.")
            )
        return {"UNMODELLED": share}

    def apply(self, patch: Patch, wanted: Collection[str], progress: Progress) -> Maps:
        return in_chunks(partial(self._solve, progress.stage(0, 0)), patch.pixels, 512, progress)

    def _solve(self, progress: Progress, pixels: Array) -> Maps:
        own, (size, bands) = self.settings, pixels.shape
        dots, energy = project(pixels, self.endmembers)
        shade = (1 - own.max_shade, 1 - own.min_shade) if own.shade else (-np.inf, np.inf)
        limits = Limits(
            own.min_fraction, own.max_fraction, *shade, own.max_rmse**2 * bands, not own.shade
        )
        levels = [
            search(self.gram, dots, energy, models, limits, progress) for models in self.models
        ]

        # A level counts only if it gains enough on the best model of the level below.
        rmse = np.sqrt(np.array([level.squares for level in levels]) / bands)
        rmse[1:][rmse[1:] > rmse[:-1] - own.min_gain] = np.inf
        winner, rows = rmse.argmin(axis=0), np.arange(size)
        best = Best(*(np.array(parts)[winner, rows] for parts in zip(*levels)))
        modelled = np.isfinite(rmse.min(axis=0))

        fractions, chosen = np.zeros((2, size, len(self.classes)))
        pixel, slot = np.nonzero(best.spectra >= 0)
        spectra = best.spectra[pixel, slot]
        fractions[pixel, self.members[spectra]] = best.fractions[pixel, slot]
        chosen[pixel, self.members[spectra]] = spectra + 1
        lit = np.where(modelled, fractions.sum(axis=1), np.nan)
        maps = {
            "abundances": fractions / np.maximum(lit, 1e-9)[:, None],
            "models": chosen,
            "shade": 1 - lit,
            "rmse": rmse.min(axis=0),
        }
        for values in maps.values():
            values[~modelled] = np.nan
        return {**maps, "unmodelled": ~modelled}


def _levels(settings: MesmaSettings, classes: int, bands: int) -> int:
    """The most classes in a model."""
    return min(settings.max_classes, classes, bands - 1)


def count_models(sizes: Sequence[int], levels: int) -> int:
    """Without listing them: the elementary symmetric sums of the class sizes."""
    sums = [1] + [0] * levels
    for size in sizes:
        sums = [1] + [own + size * below for own, below in zip(sums[1:], sums)]
    return sum(sums[1:])


def _models(groups: list[Array], size: int) -> Array:
    """Every choice of one spectrum from each of `size` classes, filled up with -1."""
    lists, rows = [list(map(int, own)) for own in groups], array("i")
    for chosen in combinations(lists, size):
        rows.extend(chain.from_iterable(product(*chosen, *[[-1]] * (LARGEST - size))))
    return np.array(rows, np.int32).reshape(-1, LARGEST)


def representatives(spectra: Array, count: int, progress: Progress) -> Array:
    """Greedily, the spectra that best model their class when each may only be darkened."""
    if len(spectra) <= count:
        return np.arange(len(spectra))
    candidates, targets = thinned(np.arange(len(spectra)), 2000), thinned(spectra, 2000)
    shapes = unit(spectra[candidates])
    along = shapes @ targets.T
    reached = np.clip(along, 0, 1.05 * row_dots(shapes, spectra[candidates])[:, None])
    errors = np.sqrt(np.maximum(row_dots(targets, targets) - reached * (2 * along - reached), 0))
    chosen: list[int] = []
    best = np.full(len(targets), np.inf)
    for _ in range(min(count, len(candidates))):
        progress.step(0)
        totals = np.minimum(errors, best).sum(axis=1)
        totals[chosen] = np.inf
        chosen.append(int(totals.argmin()))
        best = np.minimum(best, errors[chosen[-1]])
    return np.sort(candidates[chosen])
