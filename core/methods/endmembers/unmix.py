"""Cube in, materials and fractions out, with nothing to tune."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from scipy.sparse.csgraph import connected_components

from ...errors import HyperUnmixError
from ...progress import Progress
from ...settings.methods import UnmixSettings
from ...text import tr
from ...values.arrays import Array
from ...values.names import numbered_names
from ...values.patch import Patch
from ...values.spectra import Spectra
from ..base import Findings, Method, Model, check_count
from ..linear.model import LinearModel, explain_brightness, noise_weights
from ..numerics.linalg import angles, scattered
from .automatic.chain import automatic_endmembers
from .automatic.fixed import needed_beside
from .screening.bands import muted

AREA_PIXELS = 16384
ALIKE = 5.0  # Degrees, by which spectra of one material commonly differ.


@dataclass(frozen=True)
class Unmix(UnmixSettings, Method):
    """The automatic chain: count, robust endmembers, fully constrained abundances.

    Given spectra stay as they are, and count towards `n_endmembers`.
    """

    outputs = (*Method.outputs, "uncertainty")
    explains_image = False
    is_steady = True

    def finds_endmembers(self, given: Spectra | None) -> bool:
        return given is None or self.n_endmembers != len(given)

    def fit(
        self, sample: Patch, given: Spectra | None, progress: Progress
    ) -> tuple[Model, Findings]:
        quiet, muting = muted(sample, self.screen)
        fixed = np.empty((0, sample.pixels.shape[1])) if given is None else given.values
        found = fixed[:0]
        if self.finds_endmembers(given):
            scales = np.ones(fixed.shape[1]) if muting is None else muting
            found = self._found(quiet, fixed * scales, progress) / scales
        endmembers = np.vstack([fixed, found])
        check_count(*endmembers.shape)
        if muting is not None:
            progress.info(
                tr(
                    "Bands that are much noisier than the rest, and count less: {count}.",
                    count=np.sum(muting < 1),
                )
            )
        if self.brightness == "normalize":
            progress.info(
                tr(
                    "Fractions are shares of each pixel's signal; for area fractions, set "
                    "BRIGHTNESS=area."
                )
            )
        weights = noise_weights(self.weighting, sample.pixels, progress)
        weights = muting if weights is None else weights
        model = LinearModel.fit(
            endmembers, sample.pixels, "fcls", self.brightness, weights, seed=self.seed
        )
        if len(found):
            order = np.argsort(-_areas(model, sample)[len(fixed) :], kind="stable")
            model = replace(model, endmembers=np.vstack([fixed, found[order]]))
        materials = _completed(given, model.endmembers)
        model = replace(model, classes=materials.membership()[1]) if given else model
        explain_brightness(model, materials.classes, progress)
        table = _alike(model.endmembers, materials.classes, progress)
        return model, Findings(table=table, completed=materials if given else None)

    def _found(self, sample: Patch, fixed: Array, progress: Progress) -> Array:
        if 0 < self.n_endmembers < len(fixed):
            raise HyperUnmixError(
                tr(
                    "N_ENDMEMBERS is {count}, but it includes the {given} spectra of ENDMEMBERS; "
                    "raise it, or leave it unset.",
                    count=self.n_endmembers,
                    given=len(fixed),
                )
            )
        if not len(fixed):
            return automatic_endmembers(sample, self.n_endmembers, progress)
        check_count(*fixed.shape)
        found = automatic_endmembers(sample, self.n_endmembers, progress)
        count = self.n_endmembers - len(fixed) if self.n_endmembers else None
        needed = needed_beside(fixed, found, sample.pixels, count)
        room = fixed.shape[1] - len(fixed)  # No more can be told apart.
        if len(needed) > room:
            needed = needed_beside(fixed, found, sample.pixels, room)
        progress.info(
            tr(
                "Kept the {given} given spectra as they are, and found {count} more.",
                given=len(fixed),
                count=len(needed),
            )
        )
        return needed


def _areas(model: LinearModel, sample: Patch) -> Array:
    rows = scattered(np.arange(len(sample)), AREA_PIXELS)
    some = Patch.of(sample.pixels[None, rows])
    weights = None if sample.weights is None else sample.weights[rows]
    return np.asarray(np.average(model.fractions(some)[0], 0, weights))


def _completed(given: Spectra | None, endmembers: Array) -> Spectra:
    """Those that were found get the numbers that the given ones leave free."""
    if given is None:
        return Spectra(numbered_names(len(endmembers)), endmembers)
    taken = {*given.names, *given.classes}
    count = len(endmembers) - len(given)
    free = [name for name in numbered_names(len(taken) + count) if name not in taken]
    attributes = {key: (*cells, *[""] * count) for key, cells in given.attributes.items()}
    return Spectra((*given.names, *free[:count]), endmembers, attributes=attributes)


def _alike(
    endmembers: Array, names: Sequence[str], progress: Progress
) -> list[list[str | float | int | None]]:
    """Logs the groups that a user may want to merge, and gives each material's nearest."""
    if len(set(names)) < 2:
        return []
    apart = angles(endmembers, endmembers)
    apart[np.array(names)[:, None] == np.array(names)] = np.inf
    count, groups = connected_components(apart < ALIKE)
    members = (np.compress(groups == group, names) for group in range(count))
    if listed_groups := [" + ".join(group) for group in members if len(group) > 1]:
        progress.info(
            tr(
                "These materials are alike, and may be one: {groups}. Rename or merge materials "
                "(relabel) joins them.",
                groups="; ".join(listed_groups),
            )
        )
    rows = [[name, names[row.argmin()], round(row.min(), 1)] for name, row in zip(names, apart)]
    return [[tr("Material"), tr("Most alike"), tr("Spectral angle (°)")], *rows]
