"""A first set of endmembers, chosen among the means of many small clusters.

Cluster means carry little noise and no lone outliers, which is where VCA goes wrong. A set is
judged by what its non-negative span leaves unexplained at the pixels' own brightness, so dark,
noisy surfaces do not take more than their share.
"""

from __future__ import annotations

import numpy as np

from ....values.arrays import Array
from ...numerics.activeset import ActiveSetSolver
from ...numerics.linalg import group_sums, lengths, row_dots, unit
from .cells import cell_labels

CLUSTERS = 120
LEAST_MEMBERS = 4  # Smaller clusters are not taken for a material.
SHORTLIST = 12  # Candidates that get an exact evaluation at each step.


class Prototypes:
    """Cluster means of `scores` (n, dimensions), and the search among them."""

    def __init__(self, scores: Array, least: int) -> None:
        wanted = min(max(CLUSTERS, 6 * least), len(scores))
        self.labels = cell_labels(unit(scores), lengths(scores)[:, 0] ** 2, wanted)
        sizes = np.bincount(self.labels)
        enough = LEAST_MEMBERS if len(scores) >= 8 * wanted else 1
        if np.sum(sizes >= enough) < least:
            enough = 1
        self.clusters = np.flatnonzero(sizes >= enough)
        self.sizes = sizes[self.clusters]
        self.means = self.average(scores, list(range(len(self.clusters))))

    def __len__(self) -> int:
        return len(self.clusters)

    def average(self, rows: Array, chosen: list[int]) -> Array:
        """The mean of `rows` (one per pixel) over each chosen cluster."""
        sums = group_sums(rows, self.labels, self.labels.max() + 1)
        return sums[self.clusters[chosen]] / self.sizes[chosen, None]

    def residuals(self, chosen: list[int]) -> Array:
        """What the non-negative span of the chosen means leaves of every mean."""
        if not chosen:
            return self.means
        basis = self.means[chosen]
        shares = ActiveSetSolver(basis @ basis.T, False, 0).solve(self.means @ basis.T)
        return self.means - shares @ basis

    def loss(self, chosen: list[int]) -> float:
        left = self.residuals(chosen)
        return float(self.sizes @ row_dots(left, left))

    def grow(self, chosen: list[int]) -> list[int]:
        """Add the best mean, then swap members one at a time until none improves."""
        chosen, loss = self._best_addition(chosen)
        settled = 1
        while settled < len(chosen):
            trial, trial_loss = self._best_addition(chosen[1:])
            if trial_loss < loss * (1 - 1e-6):
                chosen, loss, settled = trial, trial_loss, 1
            else:
                chosen, settled = chosen[1:] + chosen[:1], settled + 1
        return chosen

    def _best_addition(self, chosen: list[int]) -> tuple[list[int], float]:
        left = self.residuals(chosen)
        promise = self.sizes @ np.maximum(left @ unit(left).T, 0) ** 2
        # Extreme means serve best once others fill in behind them, so both kinds are tried.
        reach = lengths(left)[:, 0] / lengths(self.means)[:, 0]
        ranked = [np.argsort(-score, kind="stable") for score in (promise, reach * promise)]
        shortlist = {int(j) for order in ranked for j in order[:SHORTLIST]} - set(chosen)
        trials = [[*chosen, j] for j in sorted(shortlist or set(range(len(self))) - set(chosen))]
        losses = [self.loss(trial) for trial in trials]
        return trials[int(np.argmin(losses))], min(losses)
