"""Which pixels are most worth labelling for a regression.

Each is the pixel that brings the image's pixels nearest to one that was asked about (greedy
facility location). Pixels that are like their neighbours are preferred, as they are more often
pure. Once two classes are known, the pixels that lie between classes count more.
"""

from __future__ import annotations

import numpy as np
from scipy.spatial.distance import cdist

from ...progress import Progress
from ...values.arrays import Array
from ...values.patch import Patch
from ..numerics.linalg import TINY, lengths, principal_axes, project, scattered, second_moment

CANDIDATES = 2500  # Bounds the table of distances. They also stand for the image.
DIMENSIONS = 10
SOFTENING = 0.3  # Of the usual length, added to a spectrum's: brightness counts, but only a little.
ROUGHNESS = 0.5  # Of its distance to its neighbours, by which a pixel serves all others worse.
FOCUS = 4  # The power of the doubt. A pixel twice as near to one class then counts a sixteenth.


def worth_labelling(
    sample: Patch, asked: Array, classes: Array, count: int, progress: Progress
) -> Array:
    """At most `count` rows of the sample, the best first.

    `asked` (n, bands) were shown before. `classes` (n) number their answers; -1 is none.
    """
    points, known = _in_shape_space(sample.pixels, asked)
    rows = scattered(np.arange(len(sample)), CANDIDATES)
    roughness = _roughness(sample, points)[rows]
    points = points[rows]
    costs = (cdist(points, points) + ROUGHNESS * roughness[:, None]).astype(np.float32)
    to_known = cdist(points, known)
    nearest = to_known.min(axis=1, initial=costs.max()).astype(np.float32)
    doubt = (_doubt(to_known, classes) ** FOCUS).astype(np.float32)
    is_open = to_known.min(axis=1, initial=np.inf) > 0
    chosen: list[int] = []
    while len(chosen) < count and is_open.any():
        progress.step(len(chosen) / count)
        gains = np.einsum("ij,j->i", np.maximum(nearest - costs, 0), doubt)
        best = int(np.argmax(np.where(is_open, gains, -1)))
        chosen.append(best)
        is_open &= np.any(points != points[best], axis=1)
        nearest = np.minimum(nearest, costs[best])
    return rows[chosen]


def _in_shape_space(pixels: Array, others: Array) -> tuple[Array, Array]:
    """On the principal axes of the shapes, half whitened: faint differences part classes too."""
    softening = SOFTENING * np.median(lengths(pixels))
    shapes, other_shapes = (own / (lengths(own) + softening) for own in (pixels, others))
    mean = shapes.mean(axis=0)
    variances, axes = principal_axes(second_moment(shapes - mean))
    axes = (axes / (variances[:, None] + 1e-9 * variances[0] + TINY) ** 0.25)[:DIMENSIONS]
    return project(shapes, axes)[0], project(other_shapes, axes)[0]


def _roughness(sample: Patch, points: Array) -> Array:
    """The mean distance to the neighbours. A pixel without any counts as the roughest."""
    around = sample.neighbours(8)
    steps = sum((side >= 0) * lengths(points - points[side])[:, 0] for side in around.T)
    counts = np.sum(around >= 0, axis=1)
    means = steps / np.maximum(counts, 1)
    return np.where(counts > 0, means, means.max())


def _doubt(to_known: Array, classes: Array) -> Array:
    """From 0 on an answered pixel to 1 where two classes are equally near.

    It falls again towards a place that was skipped, whose like would be skipped too.
    """
    answered = np.unique(classes[classes >= 0])
    if len(answered) < 2:
        return np.ones(len(to_known))
    to_classes = np.sort([to_known[:, classes == own].min(axis=1) for own in answered], axis=0)
    to_skipped = to_known[:, classes < 0].min(axis=1, initial=np.inf)
    return np.asarray(np.minimum(to_classes[0], to_skipped / 2) / (to_classes[1] + TINY))
