"""Cube in, materials and fractions out, with nothing to tune."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from scipy.sparse.csgraph import connected_components

from ...progress import Progress
from ...settings.methods import UnmixSettings
from ...text import tr
from ...values.arrays import Array
from ...values.names import numbered_names
from ...values.patch import Patch
from ...values.spectra import Spectra
from ..base import Findings, Method, Model
from ..linear.model import LinearModel, explain_brightness, noise_weights
from ..numerics.linalg import angles, scattered
from .automatic.chain import automatic_endmembers
from .screening.bands import muted

AREA_PIXELS = 16384
ALIKE = 5.0  # Degrees, by which spectra of one material commonly differ.


@dataclass(frozen=True)
class Unmix(UnmixSettings, Method):
    """The automatic chain: count, robust endmembers, fully constrained abundances."""

    outputs = (*Method.outputs, "uncertainty")
    takes_endmembers = False
    is_steady = True

    def fit(
        self, sample: Patch, given: Spectra | None, progress: Progress
    ) -> tuple[Model, Findings]:
        quiet, muting = muted(sample, self.screen)
        endmembers = automatic_endmembers(quiet, self.n_endmembers, progress)
        if muting is not None:
            endmembers /= muting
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
        model = replace(model, endmembers=endmembers[_by_area(model, sample)])
        names = numbered_names(len(endmembers))
        explain_brightness(model, names, progress)
        return model, Findings(table=_alike(model.endmembers, names, progress))


def _by_area(model: LinearModel, sample: Patch) -> Array:
    rows = scattered(np.arange(len(sample)), AREA_PIXELS)
    some = Patch.of(sample.pixels[None, rows])
    weights = None if sample.weights is None else sample.weights[rows]
    return np.argsort(-np.average(model.fractions(some)[0], 0, weights), kind="stable")


def _alike(
    endmembers: Array, names: Sequence[str], progress: Progress
) -> list[list[str | float | int | None]]:
    """Logs the groups that a user may want to merge, and gives each material's nearest."""
    if len(names) < 2:
        return []
    apart = angles(endmembers, endmembers)
    np.fill_diagonal(apart, np.inf)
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
