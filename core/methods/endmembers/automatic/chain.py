"""Count the materials and find their spectra, with nothing to tune."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ....errors import HyperUnmixError
from ....progress import LOGGED, Progress
from ....text import tr
from ....values.arrays import Array
from ....values.patch import Patch
from ...base import check_count
from ...linear.leastsquares import fcls
from ...numerics.linalg import thinned
from ...numerics.manybands import binned, found_on_bins
from .cloud import Cloud
from .facets import fit_facets
from .prototypes import Prototypes
from .varied import VariedScene

# A start's own fraction in the fitted simplex tells whether that simplex is to be trusted there.
NEAR_CORNER = 0.9
BEYOND_CORNERS = 1.05
OUTSIDE = -0.1


def automatic_endmembers(sample: Patch, requested: int, progress: Progress) -> Array:
    """Spectra (count, bands), the most abundant first. A `requested` 0 takes the suggestion."""

    def find(pixels: Array) -> Array:
        return _endmembers(replace(sample, pixels=pixels, wavelengths=None), requested, progress)

    return found_on_bins(sample.pixels, find)


def _endmembers(sample: Patch, requested: int, progress: Progress) -> Array:
    cloud = Cloud(sample)
    if cloud.outliers:
        progress.info(tr("Ignored {count} lone outlier pixels in the fit.", count=cloud.outliers))
    progress.step(0.1)
    if cloud.is_exact:
        count = _checked(requested or max(cloud.rank, 1), requested, sample, progress)
        start = _exact_start(cloud, count, progress.stage(0.1, 0.3))
    else:
        scene = VariedScene(cloud, progress.stage(0.1, 0.7), requested)
        count = _checked(requested or len(scene.suggested), requested, sample, progress)
        _check_variety(len(scene.cells.shapes), count)
        start = scene.endmembers(count)
    endmembers = _with_corners(cloud, start, progress.stage(0.7, 1))
    cover = fcls(thinned(cloud.pixels, 8192), endmembers).sum(axis=0)
    return endmembers[np.argsort(-cover, kind="stable")]


def settle_count(sample: Patch, requested: int, progress: Progress) -> int:
    """The requested number of endmembers if the data allow it, or the suggestion for 0."""
    count = requested or suggest_count(binned_cloud(sample), progress.stage(0, 0))
    return _checked(count, requested, sample, progress)


def binned_cloud(sample: Patch) -> Cloud:
    """As the chain itself sees the sample."""
    return Cloud(replace(sample, pixels=binned(sample.pixels), wavelengths=None))


def suggest_count(cloud: Cloud, progress: Progress = LOGGED) -> int:
    """A practical number of materials, where HySime counts every dimension above the noise."""
    return max(cloud.rank, 1) if cloud.is_exact else len(VariedScene(cloud, progress).suggested)


def distinct_count(cloud: Cloud) -> int:
    """The same without variants: the dimension that linear mixtures fill."""
    return max(cloud.rank, 1) if cloud.is_exact else len(VariedScene(cloud, LOGGED).distinct)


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


def _exact_start(cloud: Cloud, count: int, progress: Progress) -> Array:
    """The cluster means that span the scene best."""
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
    return prototypes.average(cloud.pixels, chosen)


def _with_corners(cloud: Cloud, start: Array, progress: Progress) -> Array:
    """The corners of the scene's simplex where it has one, and else the start."""
    fitted = fit_facets(cloud, start, progress)
    use_corner, endmembers = np.zeros(len(start), bool), start.copy()
    if fitted is not None:
        corners, shares = fitted
        # No mean of pixels lies outside the true simplex. Where one does, its material was too
        # rare to shape the fit; where most do, the facets sank into the cloud. In an inexact scene,
        # pure pixels know their material better than the bent facets do.
        own_shares = shares.max(axis=1)
        use_corner = (shares.min(axis=1) > OUTSIDE) & (own_shares.mean() < BEYOND_CORNERS)
        if not cloud.is_exact or len(start) < cloud.rank:
            use_corner &= own_shares < NEAR_CORNER
        floor = np.minimum(cloud.pixels.min(axis=0), 0)
        endmembers[use_corner] = np.maximum(corners, floor)[use_corner]
    progress.info(
        tr(
            "Endmembers: {averaged} averaged from their purest pixels, {fitted} fitted to the "
            "edges of the mixtures.",
            averaged=len(start) - use_corner.sum(),
            fitted=use_corner.sum(),
        )
    )
    return endmembers
