"""Count the materials and find their spectra, with nothing to tune."""

from __future__ import annotations

import numpy as np

from ....errors import HyperUnmixError
from ....progress import LOGGED, Progress
from ....settings.common import DEFAULT_SEED
from ....text import tr
from ....values.arrays import Array
from ...base import check_count
from ...linear.leastsquares import fcls
from ...numerics.linalg import thinned
from .cloud import Cloud
from .facets import fit_facets
from .prototypes import Prototypes
from .purepixels import PurePixels

DIMENSIONS = 24
RESTARTS = 6
MAX_SUGGESTED = 15
UNEXPLAINED = 0.2  # Of what one spectrum leaves, in amplitude: 4 % of the variation in shape.
STANDS_OUT = 4.0  # A patch with this many times the typical residual is a missing material.
NEAR_CORNER = 0.9
OUTSIDE = -0.1


def automatic_endmembers(pixels: Array, requested: int, seed: int, progress: Progress) -> Array:
    """The whole chain. A `requested` count of 0 takes the suggestion."""
    cloud = Cloud(pixels)
    if cloud.outliers:
        progress.info(tr("Ignored {count} lone outlier pixels in the fit.", count=cloud.outliers))
    progress.step(0.1)
    count = settle_count(pixels, requested, seed, progress, cloud)
    return find_endmembers(cloud, count, seed, progress.stage(0.2, 1))


def settle_count(
    pixels: Array, requested: int, seed: int, progress: Progress, cloud: Cloud | None = None
) -> int:
    """The requested number of endmembers if the data allow it, or the suggestion for 0."""
    count = requested or suggest_count(cloud or Cloud(pixels), seed)
    if not requested:
        progress.info(tr("Suggested number of materials: {count}.", count=count))
    check_count(count, pixels.shape[1], len(pixels))
    return count


def suggest_count(cloud: Cloud, seed: int = DEFAULT_SEED) -> int:
    """A practical number of materials, where HySime counts every dimension above the noise."""
    if cloud.is_exact:
        return max(cloud.rank, 1)
    scores, rng = cloud.scores(DIMENSIONS), np.random.default_rng(seed)
    # Leaves a residual to judge the fit by, and some pixels for each material.
    most = min(MAX_SUGGESTED, max(min(len(cloud.noise) - 1, len(scores) // 8), 2))
    return int(np.median([_paying_count(Prototypes(scores, 1, rng), most) for _ in range(3)]))


def _paying_count(prototypes: Prototypes, most: int) -> int:
    """Enough spectra to explain most of the variation in shape, and every patch that stands out."""
    chosen = prototypes.grow([])
    limit = UNEXPLAINED**2 * prototypes.loss(chosen)
    most = min(most, len(prototypes))
    while len(chosen) < most and prototypes.loss(chosen) > limit:
        chosen = prototypes.grow(chosen)
    notable = STANDS_OUT * np.sqrt(prototypes.loss(chosen) / prototypes.sizes.sum())
    while len(chosen) < most and (rare := prototypes.misfit(chosen, notable)) is not None:
        chosen = [*chosen, rare]
    return len(chosen)


def find_endmembers(
    cloud: Cloud, count: int, seed: int = DEFAULT_SEED, progress: Progress = LOGGED
) -> Array:
    """Spectra (count, bands) of the materials, the most abundant first."""
    rng = np.random.default_rng(seed)
    exact = cloud.is_exact and count >= cloud.rank
    if exact and count > cloud.rank + 1:
        progress.warn(
            tr(
                "Only {rank} materials rise above the noise, so some of the {count} endmembers "
                "repeat others; lower N_ENDMEMBERS.",
                rank=cloud.rank,
                count=count,
            )
        )
    scores = cloud.scores(count if exact else max(DIMENSIONS, 2 * count))
    restarts = 1 if exact else RESTARTS
    trials = [
        _choose(scores, count, rng, progress.stage(0, 0.6).stage(n / restarts, (n + 1) / restarts))
        for n in range(restarts)
    ]
    if len(trials) > 1:  # Wrong basins show in the residual after averaging.
        trials.sort(key=lambda trial: PurePixels(scores, trial[0].means[trial[1]]).loss)
    prototypes, chosen = trials[0]
    chosen = prototypes.admit_rare(chosen)
    start = prototypes.average(cloud.pixels, chosen)

    fitted = fit_facets(cloud, start, rng, progress.stage(0.6, 1))
    use_corner, endmembers = np.zeros(count, bool), start.copy()
    if fitted is not None:
        corners, shares = fitted
        # A start outside the simplex is a material too rare to have shaped it. In an inexact
        # scene, pure pixels know their material better than the bent facets do.
        use_corner = shares.min(axis=1) > OUTSIDE
        if not exact:
            use_corner &= shares.max(axis=1) < NEAR_CORNER
        floor = np.minimum(cloud.pixels.min(axis=0), 0)
        endmembers[use_corner] = np.maximum(corners, floor)[use_corner]
    if not use_corner.all():
        averages = PurePixels(scores, prototypes.means[chosen]).average(cloud.pixels, start)
        endmembers[~use_corner] = averages[~use_corner]
    progress.info(
        tr(
            "Endmembers: {averaged} averaged from their purest pixels, {fitted} fitted to the "
            "edges of the mixtures.",
            averaged=count - use_corner.sum(),
            fitted=use_corner.sum(),
        )
    )
    cover = fcls(thinned(cloud.pixels, 8192), endmembers).sum(axis=0)
    return endmembers[np.argsort(-cover, kind="stable")]


def _choose(
    scores: Array, count: int, rng: np.random.Generator, progress: Progress
) -> tuple[Prototypes, list[int]]:
    """One clustering, and its best set."""
    prototypes = Prototypes(scores, count, rng)
    if len(prototypes) < count:
        raise HyperUnmixError(
            tr(
                "The image has only {found} different spectra, too few for {count} endmembers; "
                "lower N_ENDMEMBERS.",
                found=len(prototypes),
                count=count,
            )
        )
    chosen: list[int] = []
    while len(chosen) < count:
        progress.step(len(chosen) / count)
        chosen = prototypes.grow(chosen)
    return prototypes, chosen
