"""K-means segments, and the split into homogeneous and detailed pixels that RASU builds on."""

from __future__ import annotations

import warnings
from collections.abc import Collection, Sequence
from dataclasses import dataclass

import numpy as np
from threadpoolctl import threadpool_limits

from ...errors import HyperUnmixError
from ...progress import Progress
from ...settings.methods import KMeansSettings
from ...text import tr
from ...values import stored
from ...values.arrays import Array
from ...values.legend import Legend
from ...values.maps import Kind, MapSpec, residual_map
from ...values.patch import Patch
from ...values.spectra import Spectra
from ..base import Convergence, Findings, Maps, Method, Model
from ..numerics.linalg import group_sums, principal_axes, project, row_dots, second_moment
from .automatic.chain import settle_count

HOMOGENEOUS, DETAILED = 1, 2
DIMENSIONS = 24  # Principal components that the clusters are fitted on.


@dataclass(frozen=True)
class KMeans(KMeansSettings, Method):
    outputs = ("labels", "regions", "rmse", "endmembers", "model", "report", "areas", "quality")
    takes_endmembers = False
    material_name = "cluster"

    def finds_endmembers(self, given: Spectra | None) -> bool:
        return not self.n_clusters

    def fit(
        self, sample: Patch, given: Spectra | None, progress: Progress
    ) -> tuple[Model, Findings]:
        count = self.n_clusters or settle_count(sample, 0, progress)
        if count > len(sample):
            raise HyperUnmixError(
                tr("There are more clusters than valid pixels; lower N_CLUSTERS.")
            )
        model, convergence = self.cluster(sample.pixels, count, progress)
        if len(model.endmembers) < count:
            progress.warn(
                tr("The image has only {found} different spectra.", found=len(model.endmembers))
            )
        return model, Findings({"N_CLUSTERS": len(model.endmembers)}, convergence=convergence)

    def cluster(
        self, pixels: Array, count: int, progress: Progress
    ) -> tuple[Clusters, Convergence]:
        """The best of several runs, with the largest cluster first."""
        from sklearn import cluster, exceptions

        scores = project(pixels, principal_axes(second_moment(pixels))[1][:DIMENSIONS])[0]
        runs: list[cluster.KMeans] = []
        for seed in np.random.default_rng(self.seed).integers(2**31, size=self.restarts):
            progress.step(len(runs) / self.restarts)
            search = cluster.KMeans(
                count, n_init=1, max_iter=self.max_iterations, random_state=seed
            )
            # One thread keeps the order of sums, and so the result, the same on any machine.
            with threadpool_limits(1, "openmp"), warnings.catch_warnings():
                warnings.simplefilter("ignore", exceptions.ConvergenceWarning)
                runs.append(search.fit(scores))
        best = min(runs, key=lambda run: run.inertia_)
        sizes = np.bincount(best.labels_, minlength=count)
        order = np.argsort(-sizes, kind="stable")[: np.count_nonzero(sizes)]
        centres = group_sums(pixels, best.labels_, count)[order] / sizes[order, None]
        return Clusters(centres), Convergence(best.n_iter_, best.n_iter_ < self.max_iterations)


@dataclass(eq=False)
class Clusters(Model):
    STORED_AS = "clusters"

    endmembers: Array = stored.array("clusters", "bands")  # The centres.

    halo = 1

    def maps(self, materials: Sequence[str]) -> list[MapSpec]:
        labels = MapSpec("labels", ["cluster"], Kind.LABELS, tr("Clusters"))
        return [labels, regions_map(), residual_map()]

    def apply(self, patch: Patch, wanted: Collection[str], progress: Progress) -> Maps:
        dots, energy = project(patch.pixels, self.endmembers)
        distances = row_dots(self.endmembers, self.endmembers) - 2 * dots
        labels = distances.argmin(axis=1) + 1
        rmse = np.sqrt(np.maximum(energy + distances.min(axis=1), 0) / patch.pixels.shape[1])
        return {"labels": labels, "regions": regions(labels, patch.valid), "rmse": rmse}


def regions_map() -> MapSpec:
    legend = Legend.plain([tr("homogeneous"), tr("detailed")], ["#e4e7eb", "#d62f2f"])
    return MapSpec("regions", ["region"], Kind.LABELS, tr("Regions"), legend=legend)


def regions(labels: Array, valid: Array) -> Array:
    """DETAILED where a 2×2 window that holds the pixel has two labels. NaN is not a label."""
    grid = np.full((valid.shape[0] + 2, valid.shape[1] + 2), np.nan)
    grid[1:-1, 1:-1][valid] = labels
    corners = _corners(grid)
    mixed = np.fmax.reduce(corners) > np.fmin.reduce(corners)
    return np.where(np.any(_corners(mixed), axis=0)[valid], DETAILED, HOMOGENEOUS)


def _corners(grid: Array) -> list[Array]:
    return [grid[:-1, :-1], grid[:-1, 1:], grid[1:, :-1], grid[1:, 1:]]
