"""Sparse unmixing against a large library.

Both problems are those of Iordache, Bioucas-Dias and Plaza, with x ≥ 0:

- "Sparse Unmixing of Hyperspectral Data" (2011), SUnSAL: ½|y - xA|² + λ·Σx for each pixel.
- "Collaborative Sparse Regression for Hyperspectral Unmixing" (2014), CLSUnSAL: ½|Y - XA|² plus
  λ times the sum of each spectrum's norm over all pixels.

The papers use ADMM. Active sets reach the same optimum exactly, and sooner.
"""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass

import numpy as np

from ...errors import HyperUnmixError
from ...progress import Progress
from ...settings.methods import SparseSettings
from ...settings.rules import Flag
from ...text import tr
from ...values import stored
from ...values.arrays import Array
from ...values.patch import Patch
from ...values.spectra import Spectra
from ..base import Convergence, Findings, Maps, Method, Model, either, in_chunks, required
from ..numerics.activeset import ActiveSetSolver
from ..numerics.linalg import lengths, project, squared_residuals, thinned, unit
from .collaborative import Collaboration

MOST_SPECTRA = 4000  # Their Gram matrix takes 128 MB.
FIT_PIXELS = 4096
STRONG = 0.3  # A rare material matters if it reaches this fraction in a few pixels.


@dataclass(frozen=True)
class Sparse(SparseSettings, Method):
    outputs = (*Method.outputs, "table")
    needs_endmembers = True

    def sample_size(self, given: Spectra | None) -> int:
        return FIT_PIXELS

    def finds_endmembers(self, given: Spectra | None) -> bool:
        return True

    def fit(
        self, sample: Patch, given: Spectra | None, progress: Progress
    ) -> tuple[Model, Findings]:
        given = required(given)
        library, pixels = given.values, thinned(sample.pixels, 2 * FIT_PIXELS)
        if len(library) > MOST_SPECTRA:
            raise HyperUnmixError(
                tr(
                    "The library has more than {most} spectra; filter it with importlibrary.",
                    most=MOST_SPECTRA,
                )
            )
        gram, (dots, energy) = library @ library.T, project(pixels, library)
        solver = ActiveSetSolver(gram, self.sum_to_one, 0)

        def lasso(rows: Array, weight: float, stage: Progress) -> Array:
            return in_chunks(lambda some: {"x": solver.solve(some - weight)}, rows, 64, stage)["x"]

        # Noise gains this much on a spectrum, once what all spectra have in common is fitted.
        free = lasso(thinned(dots, 256), 0, progress.stage(0, 0.1))
        left = squared_residuals(gram, thinned(dots, 256), thinned(energy, 256), free)
        noise = np.sqrt(
            np.median(left / np.maximum(pixels.shape[1] - np.count_nonzero(free, axis=1), 1))
        )
        common = unit(library.mean(axis=0, keepdims=True))
        chance = float(noise * np.median(lengths(library - library @ common.T * common)))

        collaborative = self.method == "clsunsal"
        weight = either(
            self.sparsity, chance * np.sqrt(len(pixels)) / 2 if collaborative else chance / 8
        )
        progress.info(
            tr("Noise {noise:.3g}, sparsity {sparsity:.3g}.", noise=noise, sparsity=weight)
        )
        if collaborative:
            start = np.sqrt((free**2).mean(axis=0) * len(pixels))
            problem = Collaboration(gram, dots, energy, self.sum_to_one)
            limits = self.max_iterations, self.tolerance
            shares, convergence = problem.solve(start, weight, limits, progress.stage(0.1, 0.8))
            shares = problem.refit(shares, noise, progress.stage(0.8, 1))
        else:
            shares, convergence = lasso(dots, weight, progress.stage(0.1, 1)), Convergence(1, True)

        findings = self._ranked(shares, given)
        findings.convergence = convergence
        # The collaborative penalty has done its work by choosing; it would only bias the maps.
        weight = 0 if collaborative else weight
        return SparseModel(library[findings.kept], weight, self.sum_to_one), findings

    def _ranked(self, shares: Array, given: Spectra) -> Findings:
        means = shares.mean(axis=0)
        if not means.max() > 1e-6:
            raise HyperUnmixError(tr("No spectrum of the library is used; lower SPARSITY."))
        peaks = np.sort(shares, axis=0)[-min(4, len(shares))]
        order = np.argsort(-means, kind="stable")
        matters = (means >= min(self.min_share * means.sum(), means.max())) | (peaks >= STRONG)
        kept = order[matters[order]][: self.max_materials]
        findings = Findings(
            kept=kept,
            table=[["rank", "name", "class", "mean_fraction", "share_of_pixels", "mapped"]],
        )
        present, classes = (shares > 0.05).mean(axis=0), given.classes
        for rank, row in enumerate(order[means[order] > 0], 1):
            findings.table.append(
                [rank, given.names[row], classes[row], means[row], present[row], int(row in kept)]
            )
        return findings


@dataclass(eq=False)
class SparseModel(Model):
    STORED_AS = "sparse"

    endmembers: Array = stored.array("materials", "bands")
    weight: float = stored.number()
    sum_to_one: bool = stored.setting(Flag(False))

    def __post_init__(self) -> None:
        self.gram = self.endmembers @ self.endmembers.T
        self.solver = ActiveSetSolver(self.gram, self.sum_to_one)

    def apply(self, patch: Patch, wanted: Collection[str], progress: Progress) -> Maps:
        return in_chunks(self._solve, patch.pixels, 4096, progress)

    def _solve(self, pixels: Array) -> Maps:
        dots, energy = project(pixels, self.endmembers)
        abundances = self.solver.solve(dots - self.weight)
        squares = squared_residuals(self.gram, dots, energy, abundances)
        return {"abundances": abundances, "rmse": np.sqrt(squares / pixels.shape[1])}
