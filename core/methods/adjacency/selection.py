"""From the rows that survive the group lasso to a set of endmembers."""

from __future__ import annotations

import numpy as np

from ...progress import Progress
from ...values.arrays import Array
from ..endmembers.automatic.prototypes import Prototypes
from ..numerics.activeset import ActiveSetSolver
from ..numerics.linalg import TINY, principal_axes, project, row_dots, second_moment

MOST_CANDIDATES = 200
DIMENSIONS = 24
NEARBY = 24  # Candidates tried in place of each member.
EXCHANGES = 2  # For each member.
LEAST_GAIN = 0.25  # In mean log squared residual, for a further endmember to pay.
CLOSE_ANGLE = 3.0  # Degrees within which nonlinear mixing keeps a pixel to the linear cone.


def candidate_rows(pixels: Array, rng: np.random.Generator) -> Array:
    """Every pixel of a small image; otherwise extreme ones, and a typical one of each cluster."""
    if len(pixels) <= MOST_CANDIDATES:
        return np.arange(len(pixels))
    scores = project(pixels, principal_axes(second_moment(pixels))[1][:DIMENSIONS])[0]
    means = Prototypes(scores, 1).means
    typical = [row_dots(scores, scores - 2 * mean).argmin() for mean in means]
    spread = scores[:, :8] / np.sqrt(scores[:, :8].std(axis=0) + TINY)
    extreme = [(spread @ skewer).argmax() for skewer in rng.normal(size=(400, spread.shape[1]))]
    rows, votes = np.unique(extreme, return_counts=True)
    room = max(MOST_CANDIDATES - len(typical), 0)
    return np.union1d(typical, rows[np.argsort(-votes, kind="stable")[:room]])


class Refit:
    """Judges sets of candidates without the lasso's shrinkage.

    The loss is the mean log residual. Under squares, a nonlinearly brightened pixel beats the
    true endmember, because it stretches the simplex towards the other nonlinear pixels.
    """

    def __init__(self, pixels: Array, candidates: Array, noise: float, even: bool = True) -> None:
        """Unless the light is `even`, each pixel may be brighter or darker."""
        self.even = even
        self.dots, self.energy = project(pixels, candidates)
        self.gram = candidates @ candidates.T
        self.floor = noise * pixels.shape[1] + 1e-8 * self.energy.mean()

    def squares(self, chosen: list[int], sum_to_one: bool = True) -> Array:
        gram, dots = self.gram[np.ix_(chosen, chosen)], self.dots[:, chosen]
        shares = ActiveSetSolver(gram, sum_to_one, 0).solve(dots)
        return np.maximum(self.energy + row_dots(shares, shares @ gram - 2 * dots), 0)

    def loss(self, chosen: list[int]) -> float:
        return float(np.log(self.squares(chosen, self.even) + self.floor).mean())

    def choose(self, survivors: list[int], count: int, progress: Progress) -> list[int]:
        """Drop the survivors that matter least: down to `count`, or for 0 until all pay."""
        sets = [survivors]
        while len(sets[-1]) > (count or 1):
            progress.step(0)
            fewer = [[row for row in sets[-1] if row != gone] for gone in sets[-1]]
            sets.append(min(fewer, key=self.loss))
        chosen = self._swapped(sets.pop(), progress)
        while not count and sets and not self._is_complete(chosen):
            more = min(([*chosen, row] for row in survivors if row not in chosen), key=self.loss)
            more = self._swapped(min(more, sets.pop(), key=self.loss), progress)
            if len(chosen) > 1 and self.loss(chosen) - self.loss(more) < LEAST_GAIN:
                break
            chosen = more
        return chosen

    def grow(self, survivors: list[int], count: int, progress: Progress) -> list[int]:
        """Like `choose`, but any candidate may join, since the lasso misses small targets."""
        chosen, others = self.choose(survivors, count, progress), range(len(self.gram))
        for _ in range(EXCHANGES * count):
            progress.step(0)
            more = min(
                ([*chosen, row] for row in others if row not in chosen),
                key=self.loss,
                default=chosen,
            )
            if len(more) <= count:
                chosen = more
                continue
            best = self._swapped(
                min((more[:gone] + more[gone + 1 :] for gone in range(len(more))), key=self.loss),
                progress,
            )
            if self.loss(best) > self.loss(chosen) - 1e-6:
                break
            chosen = best
        return chosen

    def fits_exactly(self, chosen: list[int]) -> bool:
        """Whether many pixels fit to the noise."""
        return bool(np.percentile(self.squares(chosen), 25) < 2.5 * self.floor)

    def _is_complete(self, chosen: list[int]) -> bool:
        """Many pixels fit to the noise, and the others are near enough to be nonlinear mixtures."""
        off_cone = np.sqrt(
            np.maximum(self.squares(chosen, False) - 2 * self.floor, 0) / (self.energy + TINY)
        )
        return self.fits_exactly(chosen) and bool(off_cone.max() < np.radians(CLOSE_ANGLE))

    def _swapped(self, chosen: list[int], progress: Progress) -> list[int]:
        """Exchange members for other candidates while that lowers the loss."""
        loss, settled = self.loss(chosen), 0
        while settled < len(chosen):
            progress.step(0)
            rest = chosen[1:]
            trials = ([*rest, row] for row in self._nearest(chosen[0]) if row not in rest)
            chosen = min(trials, key=self.loss)
            loss, settled = (
                self.loss(chosen),
                (1 if self.loss(chosen) < loss - 1e-6 else settled + 1),
            )
        return chosen

    def _nearest(self, row: int) -> list[int]:
        distances = np.diag(self.gram) - 2 * self.gram[row]
        return [row, *map(int, np.argsort(distances, kind="stable")[:NEARBY])]
