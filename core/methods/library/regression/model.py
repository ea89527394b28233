"""Applies what was learnt, also to a scene with somewhat other bands."""

from __future__ import annotations

from collections.abc import Collection, Sequence

import numpy as np

from ....progress import Progress
from ....values.arrays import Array
from ....values.patch import Patch
from ....values.regressor import Regressor
from ...base import Maps, Model, in_chunks
from .ridge import features, on_simplex, predict


class RegressionModel(Model):
    maps_classes = True

    def __init__(
        self, regressor: Regressor, learnt: Array | None = None, given: Array | None = None
    ) -> None:
        """Pixels with bands at the places `given` are interpolated to those `learnt`."""
        self.regressor, self.endmembers = regressor, regressor.spectra
        self.blend: tuple[Array, Array, Array] | None = None
        if learnt is not None and given is not None and not np.array_equal(learnt, given):
            self.endmembers = _blended(regressor.spectra, *_blend(learnt, given))
            self.blend = _blend(given, learnt)

    def band_names(self, materials: Sequence[str]) -> dict[str, Sequence[str]]:
        classes = self.regressor.classes
        return {"abundances": classes, "uncertainty": classes, "novelty": ["novelty"]}

    def apply(self, patch: Patch, wanted: Collection[str], progress: Progress) -> Maps:
        own, count = self.regressor, len(self.endmembers)
        weights = np.hstack([own.weights, own.spread_weights][: 1 + ("uncertainty" in wanted)])

        def solve(pixels: Array) -> Maps:
            points, outside = features(
                own.space, _blended(pixels, *self.blend) if self.blend else pixels
            )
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

        return in_chunks(solve, patch.pixels, 8192, progress)


def _blend(source: Array, target: Array) -> tuple[Array, Array, Array]:
    """For each target, the sources on either side, and the share of the second."""
    order = np.argsort(source, kind="stable")
    ranks = np.interp(target, source[order], np.arange(len(source)))
    below = ranks.astype(int)
    return (
        order[below],
        order[np.minimum(below + 1, len(source) - 1)],
        (ranks - below).astype(np.float32),
    )


def _blended(rows: Array, below: Array, above: Array, share: Array) -> Array:
    return rows[:, below] * (1 - share) + rows[:, above] * share
