"""Bilinear unmixing in which pixels with similar spectra get similar fractions (RASU's eq. 12)."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass

import numpy as np
from scipy.sparse import csr_matrix

from ...progress import Progress
from ...settings.methods import RasuSettings
from ...values import stored
from ...values.arrays import Array
from ..base import Convergence, Maps
from ..numerics.graph import SolvedGraph, SpectralNeighbours, degrees, no_graph
from ..numerics.linalg import misfit, project, summing_to_one
from .basis import BilinearBasis
from .prior import Prior
from .seminmf import SemiNmfState
from .state import BilinearState, learn_prior

STEP_LIMITS = (20, 1e-3)


@dataclass(eq=False)
class GraphBilinear(stored.Storable):
    """`fit` solves some pixels together; `extend` joins further ones to their graph."""

    STORED_AS = "bilinear graph"

    endmembers: Array = stored.array("materials", "bands")
    settings: RasuSettings = stored.settings(RasuSettings)
    smoothness: float = stored.number()
    prior: Prior = stored.numbers(Prior, Prior(0.0, np.inf))
    graph: SolvedGraph | None = stored.part(SolvedGraph, None)

    def __post_init__(self) -> None:
        self.basis = BilinearBasis(self.endmembers)

    def fit(self, pixels: Array, progress: Progress) -> tuple[Maps, Convergence]:
        settings, wanted = self.settings, ("interactions", "strength")
        if len(pixels) == 0:
            return self.extend(wanted, pixels), Convergence(0, True)
        if settings.solver == "converged":
            self.prior = learn_prior(self.basis, pixels, settings.shrinkage, progress.stage(0, 0.2))
        graph = no_graph(len(pixels))
        near = None
        if self.smoothness:
            near = SpectralNeighbours(
                pixels, self.basis.count, settings.neighbours, settings.kernel_width
            )
            graph = self.smoothness * near.weights

        projection = project(pixels, self.basis.spectra)
        state, history = self._state(projection[0]), []
        for iteration in range(settings.max_iterations):
            step = progress.stage(0.2, 1).stage(iteration / settings.max_iterations, 1).stage(0, 0)
            history.append(self._sweep(state, graph, projection, step))
            if (
                converged := iteration > 0
                and abs(history[-2] - history[-1]) <= settings.tolerance * history[-1]
            ):
                break
        abundances = summing_to_one(state.abundances)
        self.graph = near.solved(abundances) if near else None
        maps = self.basis.maps(projection, abundances, state.interactions, wanted)
        return maps, Convergence(len(history), converged, history)

    def extend(self, wanted: Collection[str], pixels: Array) -> Maps:
        projection, springs = project(pixels, self.basis.spectra), None
        if self.graph:
            links = self.smoothness * self.graph.links(pixels)
            springs = degrees(links), links @ self.graph.abundances
        state = self._state(projection[0])
        if isinstance(state, SemiNmfState):
            state.improve(self.settings.max_iterations, springs)
        else:
            state.improve(STEP_LIMITS, springs)
        return self.basis.maps(
            projection, summing_to_one(state.abundances), state.interactions, wanted
        )

    def _state(self, dots: Array) -> BilinearState | SemiNmfState:
        settings = self.settings
        if settings.solver == "published":
            return SemiNmfState(self.basis, dots, settings.start_share, settings.sum_weight, False)
        return BilinearState(self.basis, self.prior, dots)

    def _sweep(
        self,
        state: BilinearState | SemiNmfState,
        graph: csr_matrix,
        projection: tuple[Array, Array],
        progress: Progress,
    ) -> float:
        """Move all pixels once, and give the objective afterwards."""
        progress.step(0)
        degree, pull = degrees(graph), graph @ state.abundances
        if isinstance(state, SemiNmfState):
            state.improve(1, (degree, pull))  # Eqs. 8 and 7.
            shrunk = 0.0
        else:  # Both ends of an edge move at once, so each is drawn to the midpoint.
            state.improve(
                STEP_LIMITS, (2 * degree, pull + degree[:, None] * state.abundances), progress
            )
            shrunk = state.penalty
        a = state.abundances
        roughness = np.vdot(a, degree[:, None] * a - graph @ a) / 2
        weights = np.hstack([a, state.interactions])
        return float(misfit(self.basis.gram, *projection, weights) + roughness + shrunk)
