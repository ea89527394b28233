"""The materials of a real scene, in which each varies and no small set explains everything.

A set of shapes is first settled on its pure pixels, and only then judged by what its non-negative
span leaves. Different starts settle on the same few sets, so luck drops out. The judges are means
of 3×3 pixels: those are mixtures too, but lone oddities and fringes along edges fade in them.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ....progress import Progress
from ....values.arrays import Array
from ...numerics.activeset import ActiveSetSolver
from ...numerics.linalg import group_sums, lengths, matmul, row_dots, unit
from .cells import cell_labels
from .cloud import Cloud
from .purepixels import PurePixels, Purity

DIMENSIONS, CELLS = 24, 500
CELL_ROUNDS, PIXEL_ROUNDS = 60, 20
LOOSE = Purity(0.6, 1.0)  # Lets a shape slide off one odd object, onto its whole class.
TRIALS = 8  # Starts for each further material.
THOROUGH_UP_TO = 10  # Larger sets grow from one start, and are not revised.
BETTER = 0.998

# Black water has no shape, so darkness is made an axis: below this share of the usual brightness.
DARK = 0.25
DARK_WEIGHT, FINAL_DARK_WEIGHT = 0.7, 0.3

MOST_SUGGESTED = 15
LEAST_GAIN = 0.032  # Of the variation in shape, for a further material to count.
STANDS_OUT = 12.0  # Times the typical residual, for a small patch to count.
VARIABILITY = np.sin(np.radians(4.0))  # By which spectra of one material commonly differ.
LEAST_PATCH, ODD_PIXELS = 3, 512
SAME_DIRECTION = 0.8  # Cosine.
CLIPPED = 0.01  # Of the mean reflectance. A zero only means "too dark to measure".


@dataclass(frozen=True, eq=False)
class _Set:
    shapes: Array
    loss: float


class VariedScene:
    def __init__(self, cloud: Cloud, progress: Progress, count: int = 0) -> None:
        self.cloud, self.progress = cloud, progress
        self.scores = cloud.scores(max(DIMENSIONS, 2 * count))
        self.level = float(
            np.sqrt(np.average(row_dots(self.scores, self.scores), 0, cloud.weights))
        )
        self.points = self._with_darkness(self.scores, DARK_WEIGHT)
        self.smooth_points, self.cells = self.points, self._cells(self.points, count)
        self.judges = self.cells
        if (smoothed := cloud.smoothed(self.scores)) is not None:
            self.smooth_points = self._with_darkness(smoothed, DARK_WEIGHT)
            self.judges = self._cells(self.smooth_points, count)
        self.energy = self.judges.sizes * np.maximum(self.judges.brightness, DARK * self.level) ** 2
        self.best: dict[int, _Set] = {}  # For each size.
        self.counted = 0  # Sets up to this size are final.
        self._offer(self.cells.sizes[None] @ self.cells.shapes)

    @cached_property
    def count(self) -> int:
        """Materials that explain a good part of the scene, and small patches that stand far out."""
        # Leaves a residual to judge the fit by, and some pixels for each material.
        most = max(min(len(self.cloud.noise) // 2 + 1, len(self.scores) // 8, MOST_SUGGESTED), 2)
        most, count = min(most, len(self.cells.shapes)), 1
        while len(self.best) < min(count + 2, most):  # A pair may pay where neither does alone.
            self._grow(len(self.best) + 1)
            losses = np.array([self.best[size + 1].loss for size in range(len(self.best))])
            count = 1 + max(
                np.flatnonzero(-np.diff(losses) > LEAST_GAIN * losses[0]) + 1, default=0
            )
        whole, typical = (np.sqrt(self.best[size].loss / self.energy.sum()) for size in (1, count))
        while count > 2 and _own_gaps(self.best[count].shapes).min() < min(
            VARIABILITY, 0.75 * whole
        ):
            count -= 1
        while count < most:
            gap, patch = next(self._odd_patches(self.smooth_points, self.best[count].shapes))
            if gap < max(STANDS_OUT * typical, VARIABILITY):
                break
            self.best[count + 1] = self._settled(self.best[count].shapes, patch)
            count += 1
        self.counted = count
        return count

    def endmembers(self, count: int) -> Array:
        """Spectra (count, bands). There must be as many cells."""
        if count > self.count:
            self._grow(count)
        shapes = self._with_rare_patches(self.best[count].shapes)
        spectra = self.cloud.spectra(shapes[:, :-1])
        shapes = shapes * np.append(np.ones(self.scores.shape[1]), FINAL_DARK_WEIGHT / DARK_WEIGHT)
        points = self._with_darkness(self.scores, FINAL_DARK_WEIGHT)
        pixels = PurePixels(points, lengths(self.scores)[:, 0], self.cloud.weights)
        self.progress.step(0.8)
        shapes = pixels.settle(shapes, PIXEL_ROUNDS)
        spectra = pixels.average(shapes, self.cloud.pixels, self.level * spectra)
        return np.where(
            np.abs(spectra) < (floor := CLIPPED * self.cloud.mean.mean()), floor, spectra
        )

    def _with_darkness(self, scores: Array, weight: float) -> Array:
        return np.column_stack(
            [scores, weight * np.maximum(DARK * self.level - lengths(scores), 0)]
        )

    def _cells(self, points: Array, count: int) -> PurePixels:
        weights = self.cloud.weights
        energy = weights * row_dots(points, points)
        labels = cell_labels(unit(points), energy, max(CELLS, 6 * count))
        sizes = np.bincount(labels, weights)
        means = group_sums(points * weights[:, None], labels, len(sizes)) / sizes[:, None]
        self.progress.step(0.1)
        return PurePixels(means, lengths(means[:, :-1])[:, 0], sizes)

    def _settled(self, *starts: Array) -> _Set:
        self.progress.step(0.2 + 0.6 * len(self.best) / (len(self.best) + 4))
        shapes = self.cells.settle(np.vstack(starts), CELL_ROUNDS)
        left = _residuals(self.judges.shapes, shapes)
        return _Set(shapes, float(self.energy @ row_dots(left, left)))

    def _offer(self, *starts: Array) -> bool:
        """Keep the set that these settle on, if it is the best of its size."""
        found = self._settled(*starts)
        rival = self.best.get(len(found.shapes))
        if rival is None or found.loss < BETTER * rival.loss:
            self.best[len(found.shapes)] = found
        return self.best[len(found.shapes)] is found

    def _grow(self, wanted: int) -> None:
        """Add members one by one, and step back whenever dropping one betters a smaller set."""
        size = len(self.best)
        while size < wanted:
            shapes, thorough = self.best[size].shapes, size < THOROUGH_UP_TO
            for start in self._promising(shapes, TRIALS if thorough else 1):
                self._offer(shapes, start)
            size += 1
            if thorough:
                self._offer(self.cells.settle(self.best[size].shapes, CELL_ROUNDS, LOOSE))
            while thorough and size > max(2, self.counted + 1):
                shapes = self.best[size].shapes
                if not sum(self._offer(np.delete(shapes, own, 0)) for own in range(size)):
                    break
                size -= 1

    def _promising(self, shapes: Array, most: int) -> list[Array]:
        """Judges whose residuals many others share, each in another direction."""
        left = _residuals(self.judges.shapes, shapes)
        directions, starts = unit(left), []
        promise = self.energy @ np.maximum(matmul(left, directions.T), 0) ** 2 * lengths(left)[:, 0]
        for _ in range(most):
            starts.append(self.judges.shapes[best := promise.argmax()])
            promise *= np.clip(1 - np.maximum(directions @ directions[best], 0) ** 2, 0, 1)
        return starts

    def _with_rare_patches(self, shapes: Array) -> Array:
        """Let small, distinct patches replace members that only repeat the others.

        By area, a second shade of a wide meadow explains more than a small roof does.
        """
        for _ in shapes[1:]:
            own = _own_gaps(shapes)
            if own.min() > VARIABILITY:
                break
            rest = np.delete(shapes, own.argmin(), 0)
            starts = [np.vstack([rest, x]) for _, x in self._odd_patches(self.points, rest)]
            trials = [self._settled(start).shapes for start in [*starts, *self.cells.splits(rest)]]
            repeats = np.sum(own < VARIABILITY)
            trials = [x for x in trials if np.sum(_own_gaps(x) < VARIABILITY) < repeats]
            if not trials:
                break
            # What is spread thinly over a meadow corrects its variety, and is no material.
            shapes = max(trials, key=lambda x: _own_gaps(x)[-1] * self.cells.concentration(x)[-1])
        return shapes

    def _odd_patches(self, points: Array, shapes: Array) -> Iterator[tuple[float, Array]]:
        """Shapes that a few points share, each with its gap to the span, the widest first."""
        left = _residuals(points / np.maximum(lengths(points), DARK * self.level), shapes)
        odd = np.argsort(-row_dots(left, left), kind="stable")[:ODD_PIXELS]
        directions = unit(left[odd])
        reach = matmul(directions, left[odd].T)
        furthest = np.argsort(-reach, axis=1, kind="stable")[:, :LEAST_PATCH]
        shared = reach[np.arange(len(odd)), furthest[:, -1]]
        for _ in range(TRIALS):
            best = shared.argmax()
            yield float(shared[best]), unit(points[odd[furthest[best]]]).mean(axis=0)
            shared[directions @ directions[best] > SAME_DIRECTION] = 0


def _residuals(points: Array, shapes: Array) -> Array:
    shares = ActiveSetSolver(shapes @ shapes.T, False, len(points) / 8).solve(
        matmul(points, shapes.T)
    )
    return points - matmul(shares, shapes)


def _own_gaps(shapes: Array) -> Array:
    """The sine of each member's angle to the span of the others."""
    rests = (np.delete(shapes, member, 0) for member in range(len(shapes)))
    return np.array([lengths(_residuals(x[None], rest))[0, 0] for x, rest in zip(shapes, rests)])
