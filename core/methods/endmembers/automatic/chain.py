"""Count the materials and find their spectra, with nothing to tune."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ....errors import HyperUnmixError
from ....progress import LOGGED, Progress
from ....text import tr
from ....values.arrays import Array
from ....values.patch import Patch
from ...base import check_count
from ...linear.leastsquares import fcls
from ...numerics.linalg import lengths, thinned
from .cloud import Cloud
from .facets import fit_facets
from .prototypes import Prototypes
from .purepixels import PurePixels
from .varied import VariedScene

NEAR_CORNER = 0.9
OUTSIDE = -0.1
ROUNDS = 20


def automatic_endmembers(sample: Patch, requested: int, progress: Progress) -> Array:
    """Spectra (count, bands), the most abundant first. A `requested` 0 takes the suggestion."""
    cloud = Cloud(sample)
    if cloud.outliers:
        progress.info(tr("Ignored {count} lone outlier pixels in the fit.", count=cloud.outliers))
    progress.step(0.1)
    if cloud.is_exact:
        count = _checked(requested or max(cloud.rank, 1), requested, sample, progress)
        start, averaged = _exact_start(cloud, count, progress.stage(0.1, 0.3))
    else:
        scene = VariedScene(cloud, progress.stage(0.1, 0.7), requested)
        count = _checked(requested or scene.count, requested, sample, progress)
        _check_variety(len(scene.cells.shapes), count)
        start = scene.endmembers(count)
        averaged = start.copy
    endmembers = _with_corners(cloud, start, averaged, progress.stage(0.7, 1))
    cover = fcls(thinned(cloud.pixels, 8192), endmembers).sum(axis=0)
    return endmembers[np.argsort(-cover, kind="stable")]


def settle_count(sample: Patch, requested: int, progress: Progress) -> int:
    """The requested number of endmembers if the data allow it, or the suggestion for 0."""
    count = requested or suggest_count(Cloud(sample), progress.stage(0, 0))
    return _checked(count, requested, sample, progress)


def suggest_count(cloud: Cloud, progress: Progress = LOGGED) -> int:
    """A practical number of materials, where HySime counts every dimension above the noise."""
    return max(cloud.rank, 1) if cloud.is_exact else VariedScene(cloud, progress).count


def _checked(count: int, requested: int, sample: Patch, progress: Progress) -> int:
    if not requested:
        progress.info(tr("Suggested number of materials: {count}.", count=count))
    check_count(count, sample.pixels.shape[1], len(sample))
    return count


def _check_variety(found: int, count: int) -> None:
    if found < count:
        raise HyperUnmixError(
            tr(
                "The image has only {found} different spectra, too few for {count} endmembers; "
                "lower N_ENDMEMBERS.",
                found=found,
                count=count,
            )
        )


def _exact_start(cloud: Cloud, count: int, progress: Progress) -> tuple[Array, Callable[[], Array]]:
    """The cluster means that span the scene best, and a way to their pure pixels' averages."""
    if count > cloud.rank + 1:
        progress.warn(
            tr(
                "Only {rank} materials rise above the noise, so some of the {count} endmembers "
                "repeat others; lower N_ENDMEMBERS.",
                rank=cloud.rank,
                count=count,
            )
        )
    scores = cloud.scores(max(count, cloud.rank))
    prototypes = Prototypes(scores, count)
    _check_variety(len(prototypes), count)
    chosen: list[int] = []
    while len(chosen) < count:
        progress.step(len(chosen) / count)
        chosen = prototypes.grow(chosen)
    start = prototypes.average(cloud.pixels, chosen)

    def averaged() -> Array:
        pixels = PurePixels(scores, lengths(scores)[:, 0], cloud.weights)
        return pixels.average(pixels.settle(prototypes.means[chosen], ROUNDS), cloud.pixels, start)

    return start, averaged


def _with_corners(
    cloud: Cloud, start: Array, averaged: Callable[[], Array], progress: Progress
) -> Array:
    """The corners of the scene's simplex where it has one, and else the averages."""
    fitted = fit_facets(cloud, start, progress)
    use_corner, endmembers = np.zeros(len(start), bool), start.copy()
    if fitted is not None:
        corners, shares = fitted
        # A start outside the simplex is a material too rare to have shaped it. In an inexact
        # scene, pure pixels know their material better than the bent facets do.
        use_corner = shares.min(axis=1) > OUTSIDE
        if not cloud.is_exact or len(start) < cloud.rank:
            use_corner &= shares.max(axis=1) < NEAR_CORNER
        floor = np.minimum(cloud.pixels.min(axis=0), 0)
        endmembers[use_corner] = np.maximum(corners, floor)[use_corner]
    if not use_corner.all():
        endmembers[~use_corner] = averaged()[~use_corner]
    progress.info(
        tr(
            "Endmembers: {averaged} averaged from their purest pixels, {fitted} fitted to the "
            "edges of the mixtures.",
            averaged=len(start) - use_corner.sum(),
            fitted=use_corner.sum(),
        )
    )
    return endmembers
