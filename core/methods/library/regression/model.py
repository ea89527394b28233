"""Applies what a regression has learnt."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ....progress import Progress
from ....text import tr
from ....values import stored
from ....values.arrays import Array
from ....values.maps import Kind, MapSpec, fractions_map, uncertainty_map
from ....values.patch import Patch
from ....values.regressor import Regressor
from ....values.result import Values
from ....values.tally import Tally
from ...base import Maps, Model, in_chunks
from .predicting import on_simplex, predict
from .ridge import features

MANY_NOVEL = 0.05  # The share of the pixels from which the training is in doubt.


@dataclass(eq=False)
class RegressionModel(Model):
    STORED_AS = "regression"

    regressor: Regressor = stored.part(Regressor)

    maps_classes = True

    def __post_init__(self) -> None:
        self.endmembers = self.regressor.spectra

    def maps(self, materials: Sequence[str]) -> list[MapSpec]:
        classes = self.regressor.classes
        caption = tr("Above 1, a pixel is unlike anything that was learnt from.")
        novelty = MapSpec("novelty", ["novelty"], Kind.NOVELTY, tr("Novelty"), caption)
        return [fractions_map(classes), uncertainty_map(classes), novelty]

    def figures(self, tallies: Mapping[str, Tally], progress: Progress) -> Values:
        share = float(tallies["novel"].mean[0])
        (progress.warn if share > MANY_NOVEL else progress.info)(
            tr(
                "{share:.1%} of the pixels are unlike anything that was learnt from, so their "
                "fractions are guesses; OUTPUT_NOVELTY shows them.",
                share=share,
            )
        )
        return {"NOVEL": share}

    def apply(self, patch: Patch, wanted: Collection[str], progress: Progress) -> Maps:
        own, count = self.regressor, len(self.endmembers)
        weights = np.hstack([own.weights, own.spread_weights][: 1 + ("uncertainty" in wanted)])

        def solve(pixels: Array) -> Maps:
            points, outside = features(own.space, pixels)
            outputs, nearest = predict(points, own.landmarks, weights)
            novelty = np.maximum(outside / own.familiar[0], nearest / own.familiar[1])
            maps = {
                "abundances": on_simplex(outputs[:, :count]),
                "novelty": novelty,
                "novel": novelty > 1,
            }
            if "uncertainty" in wanted:
                spread = np.maximum(outputs[:, count:], own.least_spread)
                maps["uncertainty"] = np.minimum(spread * np.maximum(novelty, 1)[:, None], 0.5)
            return maps

        return in_chunks(solve, patch.pixels, 16384, progress)
