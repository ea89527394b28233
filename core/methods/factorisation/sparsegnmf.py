"""Sparse graph-regularised NMF.

Rajabi and Ghassemian, "Sparsity Constrained Graph Regularized NMF for Spectral Unmixing of
Hyperspectral Data" (2015). `sparsity` is its λ₀, `annealing` τ, `smoothness` μ, `kernel_width` σ,
`sum_weight` δ and `max_iterations` Tmax; the objective is eq. 9.
"""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass

import numpy as np

from ...progress import Progress
from ...settings.methods import SparseGnmfSettings
from ...settings.rules import Flag
from ...values import stored
from ...values.arrays import Array
from ...values.patch import Patch
from ...values.spectra import Spectra
from ..base import Findings, Maps, Method, Model, Remembered, either, in_chunks
from ..linear.leastsquares import fcls
from ..numerics.graph import SolvedGraph, SpectralNeighbours, no_graph
from ..numerics.linalg import summing_to_one
from .alternating import Penalties, factorise, settle_abundances
from .multiplicative import Rule, factorise_multiplicatively
from .start import SAMPLE_SIZE, choose_start, idle_settings, linear_maps, log_weights

# Times the noise variance. A strong first sparsity draws a random start towards the corners.
FIRST_SPARSITY, ROUGH_START_SPARSITY, FINAL_SPARSITY, SMOOTHNESS = 8, 40, 5, 10
EXTENSION_STEPS = 3


@dataclass(frozen=True)
class SparseGnmf(SparseGnmfSettings, Method):
    """Unset weights are the paper's for the published solver, and follow the noise otherwise."""

    def idle(self, given: Spectra | None) -> Collection[str]:
        graph = ["neighbours", "kernel_width"] * (self.smoothness == 0)
        weight = ["sum_weight"] * (self.solver == "converged" and self.sum_weight > 0)
        return [
            *idle_settings(self, given),
            *graph,
            *weight,
            *["final_sparsity"] * (not self.annealing),
        ]

    def sample_size(self, given: Spectra | None) -> int:
        return SAMPLE_SIZE

    def fit(
        self, sample: Patch, given: Spectra | None, progress: Progress
    ) -> tuple[Model, Findings]:
        published, summed = self.solver == "published", self.sum_weight > 0
        start = choose_start(self, sample, given, progress.stage(0, 0.3), summed)
        pixels = start.sample.pixels
        usual = ROUGH_START_SPARSITY if self.start == "random" and not given else FIRST_SPARSITY
        first = either(self.sparsity, 0.05 if published else usual * start.noise)
        final = either(
            self.final_sparsity, 0 if published else min(first, FINAL_SPARSITY * start.noise)
        )
        smoothness = either(self.smoothness, 0.1 if published else SMOOTHNESS * start.noise)
        log_weights(first, smoothness, start, progress)

        def sparsity(iteration: int) -> float:  # Eq. 10, with a floor.
            return final + (first - final) * np.exp(-iteration / (self.annealing or np.inf))

        near, graph = None, no_graph(len(pixels))
        if smoothness:
            near = SpectralNeighbours(
                pixels, len(start.endmembers), self.neighbours, self.kernel_width
            )
            graph = smoothness * near.weights
        progress = progress.stage(0.3, 1)
        if published:
            limits = either(self.max_iterations, 3000), either(self.tolerance, 1e-9)
            factors = start.endmembers, fcls(pixels, start.endmembers)
            rule = Rule(sparsity, graph, self.sum_weight)
            found = factorise_multiplicatively(pixels, factors, rule, limits, progress)
        else:
            found = factorise(
                pixels,
                start.restraint(len(pixels)),
                lambda iteration: Penalties(sparsity(iteration), graph, sum_to_one=summed),
                (either(self.max_iterations, 1000), either(self.tolerance, 1e-5)),
                progress,
            )

        abundances = summing_to_one(found.abundances) if summed else found.abundances
        reached = sparsity(found.convergence.iterations)
        solved = near.solved(abundances) if near else None
        model: Model = GraphModel(found.endmembers, reached, smoothness, summed, solved)
        if not sample.is_sample:
            maps = linear_maps(pixels, found.endmembers, abundances)
            model = Remembered(model, sample.positions, maps)
        return start.finish(model, found.convergence, given, progress)


@dataclass(eq=False)
class GraphModel(Model):
    """Joins each further pixel to the fitted graph, and minimises its part of the objective."""

    STORED_AS = "sparse graph"

    endmembers: Array = stored.array("materials", "bands")
    sparsity: float = stored.number()
    smoothness: float = stored.number()
    sum_to_one: bool = stored.setting(Flag(True))
    graph: SolvedGraph | None = stored.part(SolvedGraph, None)

    def apply(self, patch: Patch, wanted: Collection[str], progress: Progress) -> Maps:
        graph = self.graph
        fitted = graph.abundances if graph else np.zeros((1, len(self.endmembers)))

        def solve(pixels: Array) -> Maps:
            links = self.smoothness * graph.links(pixels) if graph else no_graph(len(pixels))
            penalties = Penalties(self.sparsity, links, sum_to_one=self.sum_to_one)
            quiet = progress.stage(0, 0)
            return settle_abundances(
                pixels, self.endmembers, penalties, EXTENSION_STEPS, quiet, fitted
            )

        return in_chunks(solve, patch.pixels, 16384, progress)
