"""The materials of a real scene, in which each varies and no small set explains everything.

A set of shapes is first settled on its pure pixels, and only then judged by what its non-negative
span leaves. Different starts settle on the same few sets, so luck drops out. The judges are means
of 3×3 pixels: those are mixtures too, but lone oddities and fringes along edges fade in them.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ....progress import Progress
from ....values.arrays import Array
from ...numerics.activeset import ActiveSetSolver
from ...numerics.linalg import group_sums, lengths, matmul, row_dots, unit
from .cells import cell_labels
from .cloud import Cloud
from .purepixels import PurePixels
from .variants import Variants

# These bound the work; more of any gains nothing.
DIMENSIONS = 24
CELLS = 500
CELL_ROUNDS = 60
PIXEL_ROUNDS = 20
TRIALS = 4  # Starts for each further material.
ODD_PIXELS = 512  # Among which a patch is sought.

# Black water has no shape, so darkness is made an axis: below this share of the usual brightness.
DARK = 0.25
DARK_WEIGHT = 0.3

USUAL_COUNT = 10  # Enough for the four to six classes that people map, and still easy to merge.
MOST_DISTINCT = 15
PIXELS_PER_MATERIAL = 8
LEAST_GAIN = 0.02  # Of the variation in shape, for a further material to be a main one.
STANDS_OUT = 7.0  # Times the median residual, for a small patch to be a material.
DIM_PATCH = 0.5  # Of the usual brightness. A darker patch must stand out by as much reflectance.
LEAST_PATCH = 3  # Pixels.
VARIABILITY = np.sin(np.radians(4.0))  # By which spectra of one material commonly differ.
CLIPPED = 0.01  # Of the mean reflectance. A zero only means "too dark to measure".


@dataclass(frozen=True, eq=False)
class _Set:
    shapes: Array
    loss: float


class VariedScene:
    def __init__(self, cloud: Cloud, progress: Progress, count: int = 0) -> None:
        self.cloud = cloud
        self.progress = progress
        self.scores = cloud.scores(max(DIMENSIONS, 2 * count))
        energy = row_dots(self.scores, self.scores)
        self.level = float(np.sqrt(np.average(energy, weights=cloud.weights)))
        self.points = self._with_darkness(self.scores)
        self.cells = self._cells(self.points, count)
        smoothed = cloud.smoothed(self.scores)
        self.smoothed = self.scores if smoothed is None else smoothed
        self.smooth_points = self._with_darkness(self.smoothed)
        self.judges = self.cells if smoothed is None else self._cells(self.smooth_points, count)
        self.energy = self.judges.sizes * np.maximum(self.judges.brightness, DARK * self.level) ** 2
        self.most = min(
            max(min(len(cloud.noise), len(self.scores) // PIXELS_PER_MATERIAL, MOST_DISTINCT), 2),
            len(self.cells.shapes),
        )
        self.sets: list[_Set] = []  # The best of each size, from one member up.
        self.sets.append(self._settled(self.cells.sizes[None] @ self.cells.shapes))

    @cached_property
    def distinct(self) -> Array:
        """The shapes that each explain a good part of the scene, and patches that stand out."""
        count = 1
        while count < self.most:
            gain = self._best(count).loss - self._best(count + 1).loss
            if gain <= LEAST_GAIN * self.sets[0].loss:
                break
            count += 1
        shapes = self._best(count).shapes
        while len(shapes) < self.most and (patch := self._odd_patch(shapes)) is not None:
            shapes = self._settled(shapes, patch).shapes
        return shapes

    @cached_property
    def suggested(self) -> Array:
        """Spectra (count, bands): the distinct materials, and variants of those that vary most."""
        variants = Variants(self.cloud, self.scores, self.smoothed, self._spectra(self.distinct))
        return variants.up_to(min(USUAL_COUNT, self.most))

    def endmembers(self, count: int) -> Array:
        """Spectra (count, bands). There must be as many cells."""
        spectra = self.suggested
        if count != len(spectra):
            spectra = self._spectra(self._with_patches(self._best(count).shapes))
        floor = CLIPPED * self.cloud.mean.mean()
        return np.where(np.abs(spectra) < floor, floor, spectra)

    def _spectra(self, shapes: Array) -> Array:
        """The shapes, settled once more on single pixels, as averages of those."""
        self.progress.step(0.8)
        fallback = self.level * self.cloud.spectra(shapes[:, :-1])
        pixels = PurePixels(self.points, lengths(self.scores)[:, 0], self.cloud.weights)
        return pixels.average(pixels.settle(shapes, PIXEL_ROUNDS), self.cloud.pixels, fallback)

    def _with_darkness(self, scores: Array) -> Array:
        darkness = np.maximum(DARK * self.level - lengths(scores), 0)
        return np.column_stack([scores, DARK_WEIGHT * darkness])

    def _cells(self, points: Array, count: int) -> PurePixels:
        weights = self.cloud.weights
        energy = weights * row_dots(points, points)
        labels = cell_labels(unit(points), energy, max(CELLS, 6 * count))
        sizes = np.bincount(labels, weights)
        means = group_sums(points * weights[:, None], labels, len(sizes)) / sizes[:, None]
        self.progress.step(0.1)
        return PurePixels(means, lengths(means[:, :-1])[:, 0], sizes)

    def _settled(self, *starts: Array) -> _Set:
        self.progress.step(0.2 + 0.6 * len(self.sets) / (len(self.sets) + 4))
        shapes = self.cells.settle(np.vstack(starts), CELL_ROUNDS)
        left = _residuals(self.judges.shapes, shapes)
        return _Set(shapes, float(self.energy @ row_dots(left, left)))

    def _best(self, count: int) -> _Set:
        """Members are added one by one, and all may move each time."""
        while len(self.sets) < count:
            shapes = self.sets[-1].shapes
            trials = [self._settled(shapes, start) for start in self._promising(shapes)]
            self.sets.append(min(trials, key=lambda trial: trial.loss))
        return self.sets[count - 1]

    def _promising(self, shapes: Array) -> list[Array]:
        """Judges whose residuals many others share, each in another direction."""
        left = _residuals(self.judges.shapes, shapes)
        directions, starts = unit(left), []
        promise = self.energy @ np.maximum(matmul(left, directions.T), 0) ** 2 * lengths(left)[:, 0]
        for _ in range(TRIALS):
            best = promise.argmax()
            starts.append(self.judges.shapes[best])
            promise *= np.clip(1 - np.maximum(directions @ directions[best], 0) ** 2, 0, 1)
        return starts

    def _with_patches(self, shapes: Array) -> Array:
        """Let patches that stand out replace members that only repeat the others.

        By area, a second shade of a wide meadow explains more than a small roof does.
        """
        for _ in shapes[1:]:
            gaps = _own_gaps(shapes)
            patch = self._odd_patch(shapes) if gaps.min() < VARIABILITY else None
            if patch is None:
                break
            shapes = self._settled(np.delete(shapes, gaps.argmin(), 0), patch).shapes
        return shapes

    def _odd_patch(self, shapes: Array) -> Array | None:
        """The shape furthest from the span that a few points share, if it stands out."""
        points = self.smooth_points
        left = _residuals(points / np.maximum(lengths(points), DIM_PATCH * self.level), shapes)
        gaps = lengths(left)[:, 0]
        odd = np.argsort(-gaps, kind="stable")[:ODD_PIXELS]
        reach = matmul(unit(left[odd]), left[odd].T)
        furthest = np.argsort(-reach, axis=1, kind="stable")[:, :LEAST_PATCH]
        shared = reach[np.arange(len(odd)), furthest[:, -1]]
        if shared.max() < max(STANDS_OUT * np.median(gaps), VARIABILITY):
            return None
        return unit(points[odd[furthest[shared.argmax()]]]).mean(axis=0)


def _residuals(points: Array, shapes: Array) -> Array:
    shares = ActiveSetSolver(shapes @ shapes.T, False, len(points) / 8).solve(
        matmul(points, shapes.T)
    )
    return points - matmul(shares, shapes)


def _own_gaps(shapes: Array) -> Array:
    """The sine of each member's angle to the span of the others."""
    rests = (np.delete(shapes, member, 0) for member in range(len(shapes)))
    return np.array([lengths(_residuals(x[None], rest))[0, 0] for x, rest in zip(shapes, rests)])
