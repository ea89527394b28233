"""Region-adaptive unmixing: sparse and linear inside regions, bilinear along their borders.

Zhang and others, "Hybrid Unmixing Based on Adaptive Region Segmentation for Hyperspectral Imagery"
(2018), Algorithm 1. `sparsity` is its λ (eq. 9), `smoothness` μ (eq. 12), `kernel_width` σ²
(eq. 3) and `sum_weight` δ₁ and δ₂.
"""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np

from ...progress import Progress
from ...settings.methods import RasuSettings
from ...text import tr
from ...values import stored
from ...values.arrays import Array
from ...values.maps import MapSpec
from ...values.patch import Patch
from ...values.spectra import Spectra
from ..base import (
    Convergence,
    Factors,
    Findings,
    Maps,
    Method,
    Model,
    Remembered,
    either,
    in_chunks,
)
from ..endmembers.kmeans import DETAILED, Clusters, KMeans, regions, regions_map
from ..factorisation.alternating import Penalties, factorise, settle_abundances
from ..factorisation.multiplicative import Rule, factorise_multiplicatively
from ..factorisation.start import (
    SAMPLE_SIZE,
    Start,
    choose_start,
    idle_settings,
    linear_maps,
    log_weights,
    settle_sparsity,
)
from ..linear.leastsquares import fcls
from ..numerics.graph import no_graph
from ..numerics.linalg import summing_to_one
from .basis import bilinear_maps
from .regularised import GraphBilinear

SPARSITY, SMOOTHNESS = 10, 10  # Times the noise variance.
CLUSTERS_PER_MATERIAL = 4
LEAST_PER_MATERIAL = 20  # With fewer homogeneous pixels, the endmembers stay at their start.


@dataclass(frozen=True)
class Rasu(RasuSettings, Method):
    """Unset weights are fixed for the published solver, and follow the noise otherwise."""

    outputs = (*Method.outputs, "interactions", "strength", "regions")

    def idle(self, given: Spectra | None) -> Collection[str]:
        return [
            *idle_settings(self, given),
            *(["shrinkage"] if self.solver == "published" else ["start_share", "sum_weight"]),
            *["sparsity_rule"] * (self.sparsity is not None),
            *["neighbours", "kernel_width"] * (self.smoothness == 0),
            *["n_clusters", "sparsity", "anchor"] * (self.segmentation == "none"),
        ]

    def sample_size(self, given: Spectra | None) -> int:
        return SAMPLE_SIZE

    def fit(
        self, sample: Patch, given: Spectra | None, progress: Progress
    ) -> tuple[Model, Findings]:
        start, published = (
            choose_start(self, sample, given, progress.stage(0, 0.3)),
            self.solver == "published",
        )
        sample, pixels = start.sample, start.sample.pixels
        usual = 0.02 if published else SPARSITY * start.noise
        sparsity = settle_sparsity(self.sparsity, self.sparsity_rule, usual, pixels)
        smoothness = either(self.smoothness, 0.1 if published else SMOOTHNESS * start.noise)
        log_weights(sparsity, smoothness, start, progress)

        clusters = None
        if sample.labels is None and self.segmentation == "kmeans":
            count = self.n_clusters or len(start.endmembers) * (
                1 if published else CLUSTERS_PER_MATERIAL
            )
            search = KMeans(restarts=2, seed=self.seed)
            clusters, _ = search.cluster(pixels, min(count, len(pixels)), progress.stage(0.3, 0.4))
        kinds = _regions(sample, clusters, progress.stage(0.4, 0.4))
        detailed = kinds == DETAILED
        progress.info(tr("{share:.0%} of the pixels are detailed.", share=detailed.mean()))

        linear = self._fit_homogeneous(pixels[~detailed], start, sparsity, progress.stage(0.4, 0.7))
        bilinear = GraphBilinear(linear.endmembers, self, smoothness)
        detailed_maps, convergence = bilinear.fit(pixels[detailed], progress.stage(0.7, 1))

        model: Model = RasuModel(sparsity, bilinear, clusters)
        if not sample.is_sample:
            maps = linear_maps(
                pixels[~detailed], linear.endmembers, summing_to_one(linear.abundances)
            )
            model = Remembered(model, sample.positions, _merged(kinds, maps, detailed_maps))
        return start.finish(model, linear.convergence.then(convergence), given, progress)

    def _fit_homogeneous(
        self, pixels: Array, start: Start, sparsity: float, progress: Progress
    ) -> Factors:
        """L1/2-NMF."""
        endmembers, graph = start.endmembers, no_graph(len(pixels))
        if len(pixels) < LEAST_PER_MATERIAL * len(endmembers):
            maps = settle_abundances(pixels, endmembers, Penalties(sparsity, graph), 5, progress)
            return Factors(endmembers, maps["abundances"], Convergence(0, True))
        limits = self.max_iterations, self.tolerance
        if self.solver == "published":
            rule = Rule(lambda _: sparsity, graph, self.sum_weight)
            factors = endmembers, fcls(pixels, endmembers)
            return factorise_multiplicatively(pixels, factors, rule, limits, progress)
        restraint = start.restraint(len(pixels))
        return factorise(pixels, restraint, lambda _: Penalties(sparsity, graph), limits, progress)


@dataclass(eq=False)
class RasuModel(Model):
    STORED_AS = "regions"

    sparsity: float = stored.number()
    bilinear: GraphBilinear = stored.part(GraphBilinear)
    clusters: Clusters | None = stored.part(Clusters, None)

    halo = 1

    def __post_init__(self) -> None:
        self.endmembers = self.bilinear.endmembers

    def maps(self, materials: Sequence[str]) -> list[MapSpec]:
        return [*bilinear_maps(materials), regions_map()]

    def apply(self, patch: Patch, wanted: Collection[str], progress: Progress) -> Maps:
        kinds = _regions(patch, self.clusters, progress)
        plain, detailed = patch.pixels[kinds != DETAILED], patch.pixels[kinds == DETAILED]
        penalties = Penalties(self.sparsity, no_graph(len(plain)))
        extend = partial(self.bilinear.extend, wanted)
        return _merged(
            kinds,
            settle_abundances(plain, self.endmembers, penalties, 3, progress),
            in_chunks(extend, detailed, self.bilinear.basis.chunk, progress),
        )


def _regions(patch: Patch, clusters: Clusters | None, progress: Progress) -> Array:
    if patch.labels is not None:
        return regions(patch.labels, patch.valid)
    return (
        clusters.apply(patch, (), progress)["regions"]
        if clusters
        else np.full(len(patch), DETAILED)
    )


def _merged(kinds: Array, homogeneous: Maps, detailed: Maps) -> Maps:
    maps = {"regions": kinds}
    for name, values in detailed.items():
        maps[name] = np.zeros((len(kinds), *values.shape[1:]))
        maps[name][kinds == DETAILED] = values
        maps[name][kinds != DETAILED] = homogeneous.get(name, 0)
    return maps
