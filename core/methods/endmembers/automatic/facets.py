"""Endmembers as the corners of the most likely simplex: the right answer without pure pixels.

A pixel that lacks one material lies on a facet of the simplex, so facets can be fitted even where
no pixel reaches a corner. Each abundance a is either exactly zero or spread evenly, and is seen
through noise s. Its density is then proportional to

    g(a) = ω·φ(a/s)/s + Φ(a/s),

and a pixel's to |det Q|·Πg(a_j)/Z, where Q maps pixels to abundances and Z normalises. With ω = 0
this is minimum-volume unmixing with soft walls, as in Bioucas-Dias, "A Variable Splitting
Augmented Lagrangian Approach to Linear Spectral Unmixing" (2009). Learning ω puts each facet
through the middle of the noisy pixels on it, instead of outside them.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from scipy.linalg import expm, expm_frechet
from scipy.optimize import linear_sum_assignment, minimize
from scipy.special import comb, factorial

from ....compiled.arguments import Matrix, Out, Vector
from ....compiled.jit import kernel
from ....progress import Progress
from ....values.arrays import Array
from ...numerics.linalg import lengths, matmul, project, scattered, unit
from .cloud import Cloud

MAX_PIXELS = 6000
# Amplitude of the first unexplained direction beside the weakest explained one. Where materials
# vary, the edges of the cloud are their variety, not facets.
MAX_MISFIT, MAX_MISFIT_IF_VARIED = 0.3, 0.1
TAIL = 3.5  # Beyond this many s outside a facet, a pixel pulls with constant force.
NO_FACETS = -9.0  # log ω at which the point mass is switched off.
# Extra blur in abundance units, and whether ω is learnt. Enclosing the cloud comes first, or a
# dense clump in its middle would pass for a corner.
SCHEDULE = ((0.05, False), (0.02, False), (0.02, True), (0.005, True), (0.0, True))
# In abundance units. Sharper walls than this throw the optimiser's first step far off the cloud.
LEAST_SPREAD = 0.001


@dataclass(frozen=True)
class _Frame:
    """Pixels as points (n, k) on a hyperplane, where mixtures are convex combinations."""

    points: Array
    noise: Array  # Standard deviation along each coordinate, for a pixel of gain 1.
    gains: Array  # Each pixel's noise multiplier.
    corners: Array  # The starting endmembers as points.
    basis: Array  # points @ basis are spectra.
    keeps_brightness: bool


def fit_facets(cloud: Cloud, start: Array, progress: Progress) -> tuple[Array, Array] | None:
    """The corners (k, bands), and the abundances of `start` in them (k, k).

    None if k spectra do not explain the cloud sharply enough for it to have facets.
    """
    frame = _frame(cloud, start) if len(start) > 1 else None
    if frame is None:
        return None
    drawn = scattered(np.arange(len(frame.points)), MAX_PIXELS)
    starts = [x for x in (frame.corners, _widest_corners(frame)) if np.linalg.cond(x) < 1e12]
    if not starts:
        return None
    fits = [
        _climb(frame, drawn, corners, progress.stage(turn / 2, (turn + 1) / 2))
        for turn, corners in enumerate(starts)
    ]
    _, to_abundances = max(fits, key=lambda fit: fit[0])
    _, order = linear_sum_assignment(frame.corners @ to_abundances, maximize=True)
    to_abundances = to_abundances[:, order]

    corners = np.linalg.inv(to_abundances) @ frame.basis
    if not frame.keeps_brightness:  # Choose lengths with which abundances best sum to one.
        shares = frame.points @ to_abundances / frame.gains[:, None]
        scales = np.linalg.lstsq(shares, np.ones(len(shares)), rcond=None)[0]
        corners /= np.where(scales > 0.05, scales, 1)[:, None]
    return corners, frame.corners @ to_abundances


def _climb(frame: _Frame, drawn: Array, corners: Array, progress: Progress) -> tuple[float, Array]:
    """The log-likelihood of the nearest best simplex, and its map from points to abundances."""
    to_abundances, log_mass = np.linalg.inv(corners), NO_FACETS
    for stage, (blur, learn) in enumerate(SCHEDULE):
        progress.step(stage / len(SCHEDULE))
        noisy = to_abundances * frame.noise[:, None]
        abundances = frame.points[drawn] @ to_abundances
        covariance = noisy.T @ noisy
        lacking_variance = max(LEAST_SPREAD**2 - covariance.diagonal().min(), 0)
        blur = max(blur, math.sqrt(lacking_variance))
        likelihood = _Likelihood(abundances, frame.gains[drawn], covariance, blur)
        value, change, log_mass = likelihood.maximise(log_mass, learn)
        value += np.linalg.slogdet(to_abundances)[1]
        to_abundances = to_abundances @ change
    return value, to_abundances


def _widest_corners(frame: _Frame) -> Array:
    """Points that span a large simplex: each is the furthest from the span of those before."""
    left = frame.points / np.maximum(frame.gains, 1)[:, None]
    left = left @ np.linalg.pinv(np.linalg.qr(left, mode="r"))
    chosen = []
    for _ in range(left.shape[1]):
        chosen.append(lengths(left).argmax())
        axis = unit(left[chosen[-1:]])
        left = left - (left @ axis.T) * axis
    return frame.points[chosen]


def _frame(cloud: Cloud, start: Array) -> _Frame | None:
    count, edge = len(start), cloud.noise_edge
    if count + (1 if cloud.is_exact else 3) > len(cloud.noise):  # Bands must be left for the noise.
        return None
    variances, axes = cloud.centred
    if variances[count - 2] > edge >= variances[count - 1]:  # Fractions sum to one exactly.
        axes = axes[: count - 1]
        rows = [project(x, axes / cloud.noise)[0] for x in (cloud.pixels, start)]
        origin = axes @ (cloud.mean / cloud.noise)
        points, corners = (np.column_stack([x - origin, np.ones(len(x))]) for x in rows)
        noise = np.append(np.full(count - 1, np.sqrt(variances[count - 1] / edge)), 0)
        basis = np.vstack([axes * cloud.noise, cloud.mean])
        return _Frame(
            points,
            np.maximum(noise, 1e-3 * (noise > 0)),
            np.ones(len(points)),
            corners,
            basis,
            True,
        )

    powers, axes = cloud.whitened
    misfit = MAX_MISFIT if cloud.is_exact else MAX_MISFIT_IF_VARIED
    if powers[count - 1] <= edge or powers[count] - edge > misfit**2 * powers[count - 1]:
        return None
    # Brightness varies: slide each pixel along its ray onto the hyperplane through the mean.
    axes = axes[:count]
    points, corners, mean = (
        project(x, axes / cloud.noise)[0] for x in (cloud.pixels, start, cloud.mean[None])
    )
    upward = unit(mean)[0] / np.linalg.norm(mean)
    height, corner_height = points @ upward, corners @ upward
    if corner_height.min() <= 0:
        return None
    points, height = points[height > 0.05], height[height > 0.05]
    noise = np.full(count, max(np.sqrt(powers[count] / edge), 1e-3))
    return _Frame(
        points / height[:, None],
        noise,
        1 / height,
        corners / corner_height[:, None],
        axes * cloud.noise,
        False,
    )


class _Likelihood:
    """The mean log-likelihood after a change of the simplex, abundances → abundances @ exp(P).

    Rows of P sum to zero, so abundances keep their sum, and exp(P) is never singular.
    """

    def __init__(self, abundances: Array, gains: Array, covariance: Array, blur: float) -> None:
        self.abundances, self.gains = abundances, gains
        self.covariance, self.blur = covariance, blur
        self.count = abundances.shape[1]

    def maximise(self, log_mass: float, learn: bool) -> tuple[float, Array, float]:
        entries = self.count**2
        if learn and log_mass == NO_FACETS:
            log_mass = -3.0
        result = minimize(
            self._negative,
            np.append(np.zeros(entries), log_mass),
            jac=True,
            method="L-BFGS-B",
            bounds=[(-0.5, 0.5)] * entries + [(NO_FACETS, 3.0 if learn else NO_FACETS)],
            options={"maxiter": 60, "ftol": 1e-6},
        )
        return -result.fun, expm(self._generator(result.x)), float(result.x[-1])

    def _generator(self, parameters: Array) -> Array:
        matrix = parameters[:-1].reshape(self.count, self.count)
        return matrix - matrix.mean(axis=1, keepdims=True)

    def _negative(self, parameters: Array) -> tuple[float, Array]:
        generator, mass = self._generator(parameters), math.exp(parameters[-1])
        change = expm(generator)
        leaning = self.covariance @ change
        spread = np.sqrt((change * leaning).sum(axis=0) + self.blur**2)

        slopes = np.ascontiguousarray(matmul(self.abundances, change))
        by_spread = np.zeros(self.count)
        value, by_mass = _log_densities(slopes, self.gains, spread, mass, by_spread)
        total_spread = float(np.linalg.norm(spread))
        log_z, z_by_spread, z_by_mass = _normaliser(self.count, total_spread, mass)

        by_spread -= z_by_spread * spread / total_spread
        by_change = matmul(self.abundances.T, slopes) + leaning * (by_spread / spread)
        gradient = expm_frechet(generator.T, by_change, compute_expm=False) + np.eye(self.count)
        gradient -= gradient.mean(axis=1, keepdims=True)
        return -(value + np.trace(generator) - log_z), -np.append(gradient, by_mass - z_by_mass)


@kernel
def _log_densities(
    abundances: Out[Matrix], gains: Vector, spread: Vector, mass: float, by_spread: Out[Vector]
) -> tuple[float, float]:
    """Mean of Σ log g and its derivative by log ω. Those by a replace `abundances`."""
    pixels, count = abundances.shape
    value = by_mass = 0.0
    for n in range(pixels):
        for j in range(count):
            s = spread[j] * gains[n]
            t = abundances[n, j] / s
            abundances[n, j] = 0
            if t > 6.5:  # Deep inside, g = 1.
                continue
            near = max(t, -TAIL)
            bell = math.exp(-0.5 * near * near) * 0.3989422804014327
            on_facet = mass * bell / s
            density = on_facet + 0.5 * math.erfc(-near * 0.7071067811865476)
            slope = (bell - near * on_facet) / density if t > -TAIL else TAIL
            value += math.log(density) + TAIL * (t - near)
            abundances[n, j] = slope / (s * pixels)
            by_spread[j] -= (slope * t + on_facet / density) / (spread[j] * pixels)
            by_mass += on_facet / density
    return value / pixels, by_mass / pixels


def _normaliser(count: int, spread: float, mass: float) -> tuple[float, float, float]:
    """log Z and its derivatives by the noise of Σa and by log ω.

    Z sums, over faces with m members, ω^(k-m) times the volume of that face grown by the noise.
    Without it, a simplex flattened into the noise would be infinitely likely.
    """
    members = np.arange(1, count + 1)
    nodes = np.linspace(-7, 7, 141)[:, None]
    size = np.maximum(1 + spread * nodes, 1e-9)
    faces = comb(count, members) / factorial(members - 1) * mass ** (count - members)
    terms = np.exp(-(nodes**2) / 2) * faces * size ** (members - 1)
    z = terms.sum()
    by_spread = (terms * (members - 1) * nodes / size * (size > 1e-9)).sum() / z
    return math.log(z), by_spread, terms.sum(axis=0) @ (count - members) / z
