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

from ..arrays import Array
from ..errors import HyperUnmixError
from ..options import DEFAULT_SEED, SPARSE_METHODS, check_choice
from ..patch import Patch
from ..progress import Progress
from ..spectra import Spectra
from ..text import tr
from .activeset import ActiveSetSolver
from .base import Convergence, Findings, Maps, Method, Model, either, in_chunks, required
from .linalg import TINY, lengths, project, row_dots, squared_residuals, thinned, unit

MOST_SPECTRA = 4000  # Their Gram matrix takes 128 MB.
FIT_PIXELS = 4096
STRONG = 0.3  # A rare material matters if it reaches this fraction in a few pixels.
WORKING_SET, NEWCOMERS = 24, 8


@dataclass(frozen=True)
class Sparse(Method):
    method: str = "clsunsal"
    sparsity: float | None = None  # λ; by default from the noise.
    sum_to_one: bool = False
    min_share: float = 0.005  # Of the image, for a spectrum to get a band.
    max_materials: int = 30
    max_iterations: int = 300
    tolerance: float = 1e-5
    seed: int = DEFAULT_SEED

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
        check_choice("METHOD", self.method, SPARSE_METHODS)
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
            shares, convergence = self.collaborate(
                gram, dots, energy, start, weight, progress.stage(0.1, 1)
            )
            shares = self._refitted(gram, dots, energy, shares, noise, progress.stage(1, 1))
        else:
            shares, convergence = lasso(dots, weight, progress.stage(0.1, 1)), Convergence(1, True)

        findings = self._ranked(shares, given)
        findings.convergence = convergence
        # The collaborative penalty has done its work by choosing; it would only bias the maps.
        return SparseModel(
            library[findings.kept], 0 if collaborative else weight, self.sum_to_one
        ), findings

    def collaborate(
        self,
        gram: Array,
        dots: Array,
        energy: Array,
        norms: Array,
        weight: float,
        progress: Progress,
    ) -> tuple[Array, Convergence]:
        """A norm is bounded by a parabola, which makes each step a ridge problem for each pixel.

        Only a working set of spectra takes part. Any other joins when the optimality condition
        for leaving it out fails.
        """
        members = np.argsort(-norms, kind="stable")[:WORKING_SET]
        norms, history, converged = norms[members] + 1e-3, [], False
        for iteration in range(self.max_iterations):
            progress.step(iteration / self.max_iterations)
            own, own_dots = gram[np.ix_(members, members)], dots[:, members]
            ridges = weight / norms
            solver = ActiveSetSolver(own + np.diag(ridges), self.sum_to_one, len(dots))
            x, solved = solver.solve(own_dots), members
            norms = np.linalg.norm(x, axis=0)
            history.append(
                float(squared_residuals(own, own_dots, energy, x).sum() / 2 + weight * norms.sum())
            )
            settled = (
                iteration > 0 and abs(history[-2] - history[-1]) <= self.tolerance * history[-1]
            )
            alive = norms > 1e-3 * norms.max()
            members, norms = members[alive], norms[alive]
            if settled or iteration % 10 == 9:
                descent = dots - x @ gram[solved]
                if self.sum_to_one:
                    descent -= row_dots(x, descent[:, solved] - x * ridges)[
                        :, None
                    ]  # The multiplier.
                urge = np.linalg.norm(np.maximum(descent, 0), axis=0)
                urge[solved] = 0
                joining = [
                    j
                    for j in np.argsort(-urge, kind="stable")[:NEWCOMERS]
                    if urge[j] > 1.02 * weight + TINY
                ]
                if converged := settled and not joining:
                    break
                members = np.append(members, joining).astype(np.int64)
                norms = np.append(norms, np.full(len(joining), 0.02 * norms.max(initial=1e-3)))
            if not len(members):
                break
        shares = np.zeros(dots.shape)
        shares[:, solved] = x
        return shares, Convergence(len(history), converged, history)

    def _refitted(
        self,
        gram: Array,
        dots: Array,
        energy: Array,
        shares: Array,
        noise: float,
        progress: Progress,
    ) -> Array:
        """Without the penalty, and without spectra that then explain no more than noise would.

        The penalty prefers bright lookalikes, which need smaller fractions.
        """

        def solve(members: Array) -> tuple[Array, Array]:
            progress.step(0)
            own, own_dots = gram[np.ix_(members, members)], dots[:, members]
            x = ActiveSetSolver(own, self.sum_to_one, len(dots)).solve(own_dots)
            return x, squared_residuals(own, own_dots, energy, x)

        members = np.argsort(-shares.mean(axis=0), kind="stable")[: shares.any(axis=0).sum()]
        if not len(members):
            return shares
        x, squares = solve(members)
        for member in members[:0:-1]:
            trial = solve(members[members != member])
            loss = (trial[1] - squares) / (noise**2 + TINY)
            if loss.mean() < 1.5 and np.sum(loss > 30) < 4:  # Neither widespread nor strong.
                members, (x, squares) = members[members != member], trial
        shares = np.zeros(shares.shape)
        shares[:, members] = x
        return shares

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


class SparseModel(Model):
    def __init__(self, endmembers: Array, weight: float, sum_to_one: bool) -> None:
        self.endmembers, self.weight, self.gram = endmembers, weight, endmembers @ endmembers.T
        self.solver = ActiveSetSolver(self.gram, sum_to_one)

    def apply(self, patch: Patch, wanted: Collection[str], progress: Progress) -> Maps:
        return in_chunks(self._solve, patch.pixels, 4096, progress)

    def _solve(self, pixels: Array) -> Maps:
        dots, energy = project(pixels, self.endmembers)
        abundances = self.solver.solve(dots - self.weight)
        squares = squared_residuals(self.gram, dots, energy, abundances)
        return {"abundances": abundances, "rmse": np.sqrt(squares / pixels.shape[1])}
