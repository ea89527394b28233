"""The spectra that a result stands for, by the model that made it.

A map of fractions does not hold a nonlinear model's other unknowns, so they are fitted again, with
the fractions fixed.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, fields
from typing import Any

import numpy as np

from ...progress import Progress
from ...values.arrays import Array
from ...values.patch import Patch
from ...values.spectra import Spectra
from ..adjacency.kerneladmm import KernelAdmm, surroundings_of
from ..adjacency.kernels import NonlinearTerm
from ..bilinear.basis import BilinearBasis
from ..linear.hapke import Hapke, HapkeModel
from ..linear.leastsquares import LeastSquares
from ..numerics.linalg import TINY, matmul, project, row_dots

SWEEPS = 100


@dataclass(frozen=True, eq=False)
class Rebuilder:
    mixer: LeastSquares | HapkeModel
    basis: BilinearBasis | None = None
    term: NonlinearTerm | None = None
    neighbourhood: str = "4"

    @property
    def halo(self) -> int:
        return int(self.term is not None)

    def __call__(self, patch: Patch, rows: Array, abundances: Array) -> Array:
        """The modelled spectra of some rows of a patch, which have these abundances."""
        pixels = patch.pixels[rows]
        if self.term:
            term = self.term(surroundings_of(patch, self.neighbourhood).take(rows))
            return self.mixer.reconstruct(pixels - term, abundances) + term
        linear = self.mixer.reconstruct(pixels, abundances)
        return (
            linear if self.basis is None else self._bilinear(self.basis, pixels, linear, abundances)
        )

    def _bilinear(
        self, basis: BilinearBasis, pixels: Array, linear: Array, abundances: Array
    ) -> Array:
        """Coordinate descent on the interactions, within their bounds, and on a free light."""
        free = isinstance(self.mixer, LeastSquares) and self.mixer.brightness != "keep"
        products, gram = basis.spectra[basis.count :], basis.gram[basis.count :, basis.count :]
        left, overlap = project(pixels - linear, products)[0], project(linear, products)[0]
        ceilings, energy = (
            basis.ceilings(np.maximum(abundances, 0)),
            row_dots(linear, linear) + TINY,
        )
        interactions, dimmed = np.zeros(ceilings.shape), np.zeros((len(pixels), 1))
        for _ in range(SWEEPS):
            for pair, row in enumerate(gram):
                slope = left[:, pair] + dimmed[:, 0] * overlap[:, pair] - interactions @ row
                moved = interactions[:, pair] + slope / (row[pair] + TINY)
                interactions[:, pair] = np.clip(moved, 0, ceilings[:, pair])
            dimmed[:, 0] = free * row_dots(interactions, overlap) / energy
        return (1 - dimmed) * linear + matmul(interactions, products)


def needs_sample(algorithm: str, settings: Mapping[str, Any]) -> bool:
    return algorithm == "kerneladmm" and not settings.get("linear")


def rebuilder(
    algorithm: str,
    settings: Mapping[str, Any],
    spectra: Spectra,
    sample: tuple[Patch, Array] | None,
    progress: Progress,
) -> Rebuilder:
    """From a result's metadata. A `sample` comes with its abundances, where `needs_sample`."""

    def recorded(kind: Any) -> Any:
        return kind(
            **{own.name: settings[own.name] for own in fields(kind) if own.name in settings}
        )

    if algorithm == "hapke":
        return Rebuilder(recorded(Hapke).model(spectra))
    mixer = LeastSquares(spectra.values, "ucls", settings.get("brightness", "keep"))
    if algorithm in ("seminmfgbm", "rasu"):
        return Rebuilder(mixer, BilinearBasis(spectra.values))
    if sample:
        method, (patch, abundances) = recorded(KernelAdmm), sample
        term = method.term_for(
            patch, patch.pixels - mixer.reconstruct(patch.pixels, abundances), progress
        )
        return Rebuilder(mixer, None, term, method.neighbourhood)
    return Rebuilder(mixer)
