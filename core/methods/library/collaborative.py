"""CLSUnSAL: the few spectra of a library that all pixels share, and their fractions."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...progress import Progress
from ...values.arrays import Array
from ..base import Convergence
from ..numerics.activeset import ActiveSetSolver
from ..numerics.linalg import TINY, matmul, row_dots, squared_residuals

WORKING_SET, NEWCOMERS = 24, 8
# In noise variances. A spectrum earns its place by gaining this much on average, or strongly in
# a few pixels.
WIDESPREAD_GAIN, STRONG_GAIN, FEW_PIXELS = 1.5, 30, 4
EXCHANGES, EXCHANGED = 5, 3


class _Fit(NamedTuple):
    members: Array
    shares: Array  # (n, members)
    squares: Array  # (n)


@dataclass(frozen=True, eq=False)
class Collaboration:
    """A library's Gram matrix, and what `project` gave for the pixels and the library."""

    gram: Array
    dots: Array
    energy: Array
    sum_to_one: bool

    def solve(
        self, norms: Array, weight: float, limits: tuple[int, float], progress: Progress
    ) -> tuple[Array, Convergence]:
        """Fractions (n, spectra), from a guess of each spectrum's norm over the pixels.

        A norm is bounded by a parabola, which makes each step a ridge problem for each pixel.
        Only a working set of spectra takes part. Any other joins when the optimality condition
        for leaving it out fails.
        """
        most, tolerance = limits
        members = np.argsort(-norms, kind="stable")[:WORKING_SET]
        norms, history, converged = norms[members] + 1e-3, [], False
        for iteration in range(most):
            progress.step(iteration / most)
            ridges = weight / norms
            fit = self._fit(members, ridges)
            norms = np.linalg.norm(fit.shares, axis=0)
            history.append(float(fit.squares.sum() / 2 + weight * norms.sum()))
            settled = iteration > 0 and abs(history[-2] - history[-1]) <= tolerance * history[-1]
            alive = norms > 1e-3 * norms.max()
            members, norms = members[alive], norms[alive]
            if settled or iteration % 10 == 9:
                urge = self._urges(fit, ridges)
                joining = np.argsort(-urge, kind="stable")[:NEWCOMERS]
                joining = joining[urge[joining] > 1.02 * weight + TINY]
                if converged := settled and not len(joining):
                    break
                members = np.append(members, joining)
                norms = np.append(norms, np.full(len(joining), 0.02 * norms.max(initial=1e-3)))
            if not len(members):
                break
        return self._spread(fit), Convergence(len(history), converged, history)

    def refit(self, shares: Array, noise: float, progress: Progress) -> Array:
        """Without the penalty, and with the fewest spectra that explain what noise does not.

        The penalty prefers bright lookalikes, which need smaller fractions. Several of those can
        stand in for one dark material, so spectra that were left out get another chance.
        """
        members = np.argsort(-shares.mean(axis=0), kind="stable")[: shares.any(axis=0).sum()]
        if not len(members):
            return shares
        variance = noise**2 + TINY
        best = self._pruned(self._fit(members), variance, progress)
        for _ in range(EXCHANGES):
            wider = self._fit(np.append(best.members, self._promising(best)))
            trial = self._pruned(wider, variance, progress)
            gain = np.mean(best.squares - trial.squares) / variance
            if gain <= WIDESPREAD_GAIN * (len(trial.members) - len(best.members)) + 1e-6:
                break
            best = trial
        return self._spread(best)

    def _fit(self, members: Array, ridges: Array | float = 0.0) -> _Fit:
        gram, dots = self.gram[np.ix_(members, members)], self.dots[:, members]
        solver = ActiveSetSolver(gram + ridges * np.eye(len(gram)), self.sum_to_one, len(dots) / 4)
        shares = solver.solve(dots)
        return _Fit(members, shares, squared_residuals(gram, dots, self.energy, shares))

    def _spread(self, fit: _Fit) -> Array:
        shares = np.zeros(self.dots.shape)
        shares[:, fit.members] = fit.shares
        return shares

    def _urges(self, fit: _Fit, ridges: Array | float = 0.0) -> Array:
        """How steeply the misfit falls along each spectrum that is left out, over all pixels."""
        descent = self.dots - matmul(fit.shares, self.gram[fit.members])
        if self.sum_to_one:
            multipliers = row_dots(fit.shares, descent[:, fit.members] - fit.shares * ridges)
            descent -= multipliers[:, None]
        descent[:, fit.members] = 0
        return np.linalg.norm(np.maximum(descent, 0), axis=0)

    def _promising(self, fit: _Fit) -> Array:
        """The spectra that would gain most, per unit of what they add to the members' span."""
        overlap = self.gram[fit.members]
        within = np.linalg.lstsq(overlap[:, fit.members], overlap, rcond=None)[0]
        new = np.diag(self.gram) - row_dots(overlap.T, within.T)
        promise = self._urges(fit) ** 2 / np.maximum(new, 1e-8 * np.diag(self.gram) + TINY)
        best = np.argsort(-promise, kind="stable")[:EXCHANGED]
        return best[promise[best] > 0]

    def _pruned(self, fit: _Fit, variance: float, progress: Progress) -> _Fit:
        """Drop, the least used first, every member whose loss noise would explain."""
        for member in fit.members[np.argsort(fit.shares.mean(axis=0), kind="stable")[:-1]]:
            progress.step(0)
            trial = self._fit(fit.members[fit.members != member])
            loss = (trial.squares - fit.squares) / variance
            if loss.mean() < WIDESPREAD_GAIN and np.sum(loss > STRONG_GAIN) < FEW_PIXELS:
                fit = trial
        return fit
