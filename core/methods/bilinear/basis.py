"""The endmembers and their products, and the maps that a bilinear result is shown in."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from itertools import combinations

import numpy as np

from ...errors import HyperUnmixError
from ...text import tr
from ...values.arrays import Array
from ...values.maps import Kind, MapSpec, fractions_map, residual_map
from ..base import Maps
from ..numerics.activeset import ActiveSetSolver
from ..numerics.linalg import project, row_dots, squared_residuals

MOST_MATERIALS = 30  # 435 pairs.


class BilinearBasis:
    def __init__(self, endmembers: Array) -> None:
        self.count = len(endmembers)
        if not 2 <= self.count <= MOST_MATERIALS:
            raise HyperUnmixError(
                tr(
                    "The bilinear model takes 2 to {most} endmembers, not {count}; change their "
                    "number or use a linear method.",
                    most=MOST_MATERIALS,
                    count=self.count,
                )
            )
        self.endmembers = endmembers
        self.first, self.second = np.triu_indices(self.count, 1)
        self.spectra = np.vstack([endmembers, endmembers[self.first] * endmembers[self.second]])
        self.gram = self.spectra @ self.spectra.T
        self._linear = ActiveSetSolver(self.gram[: self.count, : self.count], True)

    @property
    def chunk(self) -> int:
        """How many pixels the solvers get through in a fraction of a second."""
        return max(2**21 // len(self.gram) ** 2, 64) if self.count > 4 else 8192

    def linear_abundances(self, dots: Array) -> Array:
        """FCLS, from the pixels' dot products with `spectra`."""
        return self._linear.solve(dots[:, : self.count])

    def ceilings(self, abundances: Array) -> Array:
        """a_i·a_j for each pair."""
        return abundances[:, self.first] * abundances[:, self.second]

    def maps(
        self,
        projection: tuple[Array, Array],
        abundances: Array,
        interactions: Array,
        wanted: Collection[str],
    ) -> Maps:
        """`projection` is what `project` gave for the pixels and `spectra`."""
        count, bands = self.count, self.spectra.shape[1]
        # Also after rounding to float32, no interaction exceeds the product of its fractions.
        interactions = np.minimum(interactions, (1 - 3e-7) * self.ceilings(abundances))
        squares = squared_residuals(self.gram, *projection, np.hstack([abundances, interactions]))
        maps = {"abundances": abundances, "rmse": np.sqrt(squares / bands)}
        if "interactions" in wanted:
            maps["interactions"] = interactions
        if "strength" in wanted:
            power = row_dots(interactions, project(interactions, self.gram[count:, count:])[0])
            maps["strength"] = np.sqrt(np.maximum(power, 0))
        return maps


def bilinear_maps(materials: Sequence[str]) -> list[MapSpec]:
    pairs = [f"{first} × {second}" for first, second in combinations(materials, 2)]
    return [
        fractions_map(materials),
        residual_map(),
        MapSpec("interactions", pairs, Kind.MAGNITUDE),
        MapSpec("strength", ["interaction strength"], Kind.MAGNITUDE, in_reflectance=True),
    ]
