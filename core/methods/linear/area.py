"""Area fractions under uneven light: pixel = light × Σ fraction × endmember.

Light is free, but stays at 1 where that explains the pixel as well. A dark endmember can mimic
shade, so each pixel is solved with and without the dark ones, and `darkness` decides between them.
Every test is relative to what the endmembers leave unexplained in the pixel itself.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ...compiled.arguments import Matrix, Out, Vector
from ...compiled.jit import kernel
from ...settings.rules import Flag
from ...values import stored
from ...values.arrays import Array
from ..numerics.activeset import ActiveSetSolver
from ..numerics.linalg import (
    TINY,
    lengths,
    matmul,
    project,
    scattered,
    second_moment,
    squared_residuals,
    summing_to_one,
)
from ..numerics.manybands import MANY_BANDS
from . import darkness
from .leastsquares import LeastSquares, UnboundedSolver

MISFIT_PIXELS = 4096
LIGHT_SPREAD = 0.3  # How much the light commonly varies. It sets a weak pull towards 1.
EVEN_LIGHT = 4.0  # What keeping the light at 1 may cost, in variances of the misfit.
LEAST_MISFIT = 0.1  # Of the usual one: a pixel may fit well by luck.
# A fraction within its own error is dropped, up to this. Errors cannot be negative, so they would
# add up to a false area around small targets.
LARGEST_DROPPED = 0.05
DIMMEST_SHARE = 0.02  # Of the pixels without a dark material lie below the scene's dimmest light.
# Free light gains a pixel one variance of the misfit by chance. Below twice that, light is even.
CHANCE_GAIN = 2.0
LEAST_BANDS_FOR_NOISE = 20  # With fewer, white noise cannot be told from variety.


@dataclass(frozen=True, eq=False)
class Misfit(stored.Storable):
    """What the endmembers leave of a scene's pixels, and how its light varies."""

    STORED_AS = "misfit"

    usual: float = stored.number()  # A pixel's sum of squares.
    # The directions that share it: about the bands for noise, a few for variety.
    freedom: float = stored.number()
    energy: float = stored.number()  # A usual pixel's squared length.
    # 0 for noise, and up to 1 where a few directions of variety rise above it.
    tails: float = stored.number()
    dimmest: float = stored.number(0.0)  # The light.
    is_even: bool = stored.setting(Flag(False), False)


def measure_misfit(pixels: Array, endmembers: Array) -> Misfit:
    pixels = scattered(pixels, MISFIT_PIXELS)
    dots, energy = project(pixels, endmembers)
    shares = ActiveSetSolver(endmembers @ endmembers.T, False, len(dots)).solve(dots)
    left = pixels - matmul(shares, endmembers)
    size = lengths(left)
    usual = max(float(np.median(size)), 1e-5 * np.sqrt(energy.mean()), TINY)
    some_bands = left[:, :: -(-left.shape[1] // MANY_BANDS)]
    powers = np.linalg.eigvalsh(second_moment(some_bands * np.minimum(1, 2 * usual / size)))
    white = np.median(powers) * (1 + np.sqrt(len(powers) / len(left))) ** 2
    variety = np.maximum(powers - white * (len(powers) > LEAST_BANDS_FOR_NOISE), 0)
    tails = variety[-1] ** 2 / (variety.sum() * powers[-1] + TINY)
    freedom = max(powers.sum() / (powers[-1] + TINY), 1)
    misfit = Misfit(usual**2, freedom, float(np.median(energy)) + TINY, tails)

    draft = AreaFractions(endmembers, "fcls", misfit, len(dots)).propose(dots, energy)
    dimmest = 0.0
    if draft.admitted is not None and np.any(shaded := draft.admitted < 0.5):
        dimmest = float(np.quantile(draft.light[shaded], DIMMEST_SHARE))
    return replace(
        misfit,
        dimmest=dimmest,
        is_even=bool(draft.gain_of_light.mean() < CHANCE_GAIN * misfit.usual / freedom),
    )


class Proposal(NamedTuple):
    """Each pixel's fractions with and without the dark endmembers."""

    with_dark: Array
    without_dark: Array
    light: Array  # Without them.
    gain_of_light: Array  # By how much free light lowers the sum of squares.
    admitted: Array | None = None  # How far they count; None if there are none.

    def fractions(self, admitted: Array | None = None) -> Array:
        admitted = self.admitted if admitted is None else admitted
        if admitted is None or self.admitted is None:
            return self.with_dark
        return admitted[:, None] * self.with_dark + (1 - admitted[:, None]) * self.without_dark


class _Members:
    """Fractions of some of the endmembers."""

    def __init__(self, whole: AreaFractions, members: Array, expected_pixels: float) -> None:
        self.members, self.misfit, self.count = members, whole.misfit, len(whole.gram)
        self.gram = whole.gram[np.ix_(members, members)]
        self.pull = self.misfit.usual / self.misfit.freedom / LIGHT_SPREAD**2
        pulled = self.gram + self.pull
        self.free, self.even = (
            ActiveSetSolver(gram, summed, expected_pixels)
            if whole.non_negative
            else UnboundedSolver(gram, summed)
            for gram, summed in ((pulled, False), (self.gram, True))
        )
        ridge = 1e-12 * np.trace(pulled) * np.eye(len(members))
        self.errors = np.diag(np.linalg.inv(pulled + ridge)) * whole.non_negative

    def solve(self, dots: Array, energy: Array) -> tuple[Array, Array]:
        """Fractions of all endmembers, and (n, 3): the light, and the squares if free and even."""
        dots = np.ascontiguousarray(dots[:, self.members])
        shares = self.free.solve(dots + self.pull)
        floor, freedom = LEAST_MISFIT * self.misfit.usual, float(self.misfit.freedom)
        # The free solution mostly has the same members, which spares the solver its search.
        even = np.ascontiguousarray(self.even.solve(dots, summing_to_one(shares)))
        facts = np.empty((len(dots), 3))
        facts[:, 1] = squared_residuals(self.gram, dots, energy, shares)
        facts[:, 2] = squared_residuals(self.gram, dots, energy, even)
        _blend(self.errors, floor, freedom, even, shares, facts)
        if len(self.members) == self.count:
            return shares, facts
        fractions = np.zeros((len(dots), self.count))
        fractions[:, self.members] = shares
        return fractions, facts


@kernel
def _blend(
    errors: Vector,
    floor: float,
    freedom: float,
    even: Matrix,
    free: Out[Matrix],
    facts: Out[Matrix],
) -> None:
    """Turn the `free` solutions into fractions, leaning on the `even` ones where they fit.

    `facts` come with the squares if free and even, and get the light.
    """
    count = free.shape[1]
    for n in range(len(free)):
        light = 0.0
        for j in range(count):
            light += free[n, j]
        facts[n, 0] = light
        if_free = facts[n, 1]
        if_even = facts[n, 2]
        variance = (if_free + floor) / freedom
        lean = 1 / (1 + ((if_even - if_free) / (EVEN_LIGHT * variance)) ** 2)
        lean, gain = (lean, (1 - lean) / light) if light > 1e-12 else (1.0, 0.0)
        total = 0.0
        for j in range(count):
            share = gain * free[n, j] + lean * even[n, j]
            doubt = min(variance * errors[j], LARGEST_DROPPED**2)
            free[n, j] = max(share * share - doubt, 0.0) / (share if share else 1.0)
            total += free[n, j]
        for j in range(count):  # Among very many endmembers, all may be small.
            free[n, j] = free[n, j] / total if total > 0.5 else even[n, j]


class AreaFractions(LeastSquares):
    def __init__(
        self,
        endmembers: Array,
        method: str,
        misfit: Misfit,
        expected_pixels: float = np.inf,
        dark: Array | None = None,
    ) -> None:
        super().__init__(endmembers, method, "area", 0)
        self.misfit, self.dark = misfit, darkness.are_dark(endmembers) if dark is None else dark
        self.dark = self.dark & ~self.dark.all() & (not misfit.is_even)
        self.all = _Members(self, np.arange(len(endmembers)), expected_pixels)
        self.bright = _Members(
            self, np.flatnonzero(~self.dark), expected_pixels if self.dark.any() else 0
        )

    def among(self, kept: Array) -> AreaFractions:
        return AreaFractions(self.endmembers[kept], self.method, self.misfit, 0, self.dark[kept])

    def solve(self, dots: Array, energy: Array, admitted: Array | None = None) -> Array:
        """`admitted` (n) says how far the dark endmembers count; by default, by the spectrum."""
        return self.decide(dots, energy, admitted)[0]

    def decide(
        self, dots: Array, energy: Array, admitted: Array | None = None
    ) -> tuple[Array, Array | None]:
        """The fractions, and how far the spectra admit the dark endmembers, if there are any."""
        if self.misfit.is_even:
            return self.all.even.solve(dots), None
        proposal = self.propose(dots, energy)
        return proposal.fractions(admitted), proposal.admitted

    def propose(self, dots: Array, energy: Array) -> Proposal:
        fractions, facts = self.all.solve(dots, energy)
        light, if_free, if_even = facts.T
        if not self.dark.any():
            return Proposal(fractions, fractions, light, if_even - if_free)
        without = fractions.copy()
        facts_without = facts.copy()
        rows = np.flatnonzero(fractions[:, self.dark].any(axis=1))
        without[rows], facts_without[rows] = self.bright.solve(dots[rows], energy[rows])
        light_without, if_without, _ = facts_without.T

        misfit = self.misfit
        least = LEAST_MISFIT * misfit.usual * np.minimum(energy / misfit.energy, 1)
        variance = (if_free + least) / misfit.freedom
        signal = np.abs(fractions) * lengths(self.endmembers)[:, 0]
        evidence = darkness.admitted(
            gain=(if_without - if_free) / (variance + TINY),
            signal=signal[:, self.dark].sum(axis=1) / (signal.sum(axis=1) + TINY),
            dimming=misfit.dimmest - light_without,
            tails=misfit.tails,
        )
        return Proposal(fractions, without, light_without, if_even - if_free, evidence)
