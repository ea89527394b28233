"""Neighbour-dependent nonlinear unmixing (UNDU): pixel = abundances·endmembers + f(neighbours).

Ammanouil, Ferrari and Richard, "Unsupervised Neighbor Dependent Nonlinear Unmixing" (2016).
`ridge` is its λ, `abundance_weight` its μ, `rho` its ρ, and `kernel_width` σ in exp(-d²/2σ²).
"""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np

from ...errors import HyperUnmixError
from ...progress import Progress
from ...settings.methods import EXACT_PIXELS, KernelAdmmSettings
from ...text import tr
from ...values import stored
from ...values.arrays import Array
from ...values.maps import Kind, MapSpec
from ...values.names import numbered_names
from ...values.patch import Patch
from ...values.spectra import Spectra
from ..base import (
    Convergence,
    Findings,
    Maps,
    Method,
    Model,
    check_count,
    check_given_count,
    either,
    in_chunks,
)
from ..endmembers.automatic.chain import distinct_count, suggest_count
from ..endmembers.automatic.cloud import Cloud
from ..linear.leastsquares import fcls
from ..linear.lighting import lighting_for, relit
from ..numerics.activeset import ActiveSetSolver
from ..numerics.linalg import principal_axes, project, row_dots, squared_residuals
from .admm import Admm, GroupLasso, Tikhonov, explained_share, likely_ridge
from .kernels import Expansion, NonlinearTerm, PerBandExpansion, SeparableExpansion, Surroundings
from .selection import Refit, candidate_rows

FIT_PIXELS, LASSO_PIXELS, REFIT_PIXELS = 4096, 400, 1500
AUTO_EXACT_PIXELS = 150
RIDGE_ROUNDS = 5
OFF_PLANE_SHARE = 1e-3  # The least that f's strength off the plane can be, beside its whole.
LASSO_WEIGHT = 0.03  # Times the pixels' variance and the root of their number.
MOST_SURVIVORS = 24
VARIETY, QUIET = 0.03, 0.005  # Of a spectrum's length. Noise under the latter hides no variety.
LEAST_RIDGE = 1e-10  # For each pixel. It stands for 0.
LEAST_EXPLAINED = 0.7  # An f that explains less of the misfit copies variety, not light.


@dataclass(frozen=True)
class KernelAdmm(KernelAdmmSettings, Method):
    """Unset numbers come from the data."""

    outputs = (*Method.outputs, "strength", "nonlinear")

    def screens(self, given: Spectra | None) -> bool:
        return self.screen and given is None

    def idle(self, given: Spectra | None) -> Collection[str]:
        return ["refit"] * bool(given) + ["landmarks"] * (self.path == "exact")

    def sample_size(self, given: Spectra | None) -> int:
        if self.path == "exact":
            return EXACT_PIXELS + 1
        return 2 * FIT_PIXELS if given else 16384

    def finds_endmembers(self, given: Spectra | None) -> bool:
        return given is None and self.path != "exact"

    def fit(
        self, sample: Patch, given: Spectra | None, progress: Progress
    ) -> tuple[Model, Findings]:
        if self.path == "exact" and len(sample) > EXACT_PIXELS:
            raise HyperUnmixError(
                tr(
                    "The exact path takes at most {most} valid pixels; use PATH=lowrank, which "
                    "takes any image.",
                    most=EXACT_PIXELS,
                )
            )
        rng, findings = np.random.default_rng(self.seed), Findings()
        brightness = self.brightness.replace("auto", "keep" if given else "area")
        if given is None:
            rows = self._pick_endmembers(sample, brightness == "keep", rng, progress.stage(0, 0.5))
            endmembers, findings.sources = (
                sample.pixels[rows].astype(np.float64),
                sample.positions[rows],
            )
            progress = progress.stage(0.5, 1)
        else:
            check_given_count(self.n_endmembers, given)
            endmembers = given.values

        weight = self.abundance_weight if given else None
        model, findings.convergence = self._fit_model(sample, endmembers, weight, rng, progress)
        lighting = None
        if model.term is None or brightness != "area":  # An adjacency effect passes for light.
            lighting = lighting_for(brightness, endmembers, sample, progress)
        if lighting:
            even = lighting(sample)[0]
            model, findings.convergence = self._fit_model(
                even, lighting.endmembers, weight, rng, progress.stage(1, 1)
            )
        if model.term is None:
            progress.info(tr("The scene shows no adjacency effect, so the fractions are linear."))
        findings.settled = {
            "brightness": brightness if lighting else "keep",
            "linear": model.term is None,
        }
        return relit(model, lighting), findings

    def _fit_model(
        self,
        sample: Patch,
        endmembers: Array,
        weight: float | None,
        rng: np.random.Generator,
        progress: Progress,
    ) -> tuple[KernelModel, Convergence]:
        usable, noise = self._fitted_pixels(sample, rng), float(np.mean(Cloud(sample).noise ** 2))
        term, convergence = self._fit_term(
            usable, endmembers, either(weight, noise), noise, progress
        )
        return KernelModel(
            endmembers, self.neighbourhood, either(weight, noise * bool(term)), term
        ), convergence

    def _fitted_pixels(self, sample: Patch, rng: np.random.Generator) -> Surroundings:
        everywhere = surroundings_of(sample, self.neighbourhood)
        # At the edge of a sampled tile, the missing neighbours do exist.
        inner = np.flatnonzero((everywhere.around >= 0).all(axis=1))
        usable = everywhere.take(inner) if sample.is_sample and len(inner) > 500 else everywhere
        return _drawn(usable, FIT_PIXELS, rng)

    def term_for(self, sample: Patch, residuals: Array, progress: Progress) -> NonlinearTerm:
        """The f that best explains what given fractions leave of the sample's pixels."""
        usable = self._fitted_pixels(sample, np.random.default_rng(self.seed))
        expansion, left = (
            self._expansion(usable, progress),
            residuals[usable.centres].T.astype(np.float64),
        )
        ridge = self._given_ridge(left.shape[1]) or likely_ridge(expansion, left, np.inf)
        return expansion.term(
            expansion.powers / (expansion.powers + ridge) * expansion.coordinates(left)
        )

    def _given_ridge(self, pixels: int) -> float | None:
        return None if self.ridge is None else max(self.ridge, LEAST_RIDGE * pixels)

    def _expansion(self, surroundings: Surroundings, progress: Progress) -> Expansion:
        kind = PerBandExpansion if self.kernel == "perband" else SeparableExpansion
        size = len(surroundings.centres)
        exact = self.path == "exact" or (self.path == "auto" and size <= AUTO_EXACT_PIXELS)
        return kind(
            surroundings,
            size if exact else self.landmarks or kind.LANDMARKS,
            self.kernel_width,
            progress,
        )

    def _fit_term(
        self,
        surroundings: Surroundings,
        endmembers: Array,
        weight: float,
        noise: float,
        progress: Progress,
    ) -> tuple[NonlinearTerm | None, Convergence]:
        pixels = surroundings.pixels[surroundings.centres].astype(np.float64)
        expansion = self._expansion(surroundings, progress.stage(0, 0.2))
        start = fcls(pixels, endmembers).T
        admm = Admm(
            pixels.T.copy(), endmembers, expansion, Tikhonov(endmembers, weight), start, self.rho
        )
        # Clipping at zero leaves a pattern too, so f needs evidence off the simplex's plane.
        off_plane = admm.residual - np.linalg.pinv(admm.directions) @ (
            admm.directions @ admm.residual
        )
        given = self._given_ridge(len(pixels))
        if given is None and explained_share(expansion, off_plane, noise) < LEAST_EXPLAINED:
            return None, Convergence(0, True)
        least = OFF_PLANE_SHARE * likely_ridge(expansion, off_plane, noise)
        ridge = given or max(likely_ridge(expansion, admm.residual, noise), least)
        for _ in range(0 if given else RIDGE_ROUNDS):  # λ and the abundances, in turn.
            admm.solve(
                ridge, (min(15, self.max_iterations), 10 * self.tolerance), progress.stage(0.2, 0.4)
            )
            previous, ridge = ridge, max(likely_ridge(expansion, admm.residual, noise), least)
            if 0.6 < ridge / previous < 1.7:
                break
        convergence = admm.solve(
            ridge, (self.max_iterations, self.tolerance), progress.stage(0.4, 1)
        )
        progress.info(
            tr(
                "Kernel width {width:.3g}, λ {ridge:.3g}, ρ {rho:.3g}, rank {rank}.",
                width=expansion.width,
                ridge=ridge,
                rho=admm.rho,
                rank=expansion.powers.shape[1],
            )
        )
        gains = expansion.powers / (expansion.powers + ridge)
        return expansion.term(gains * expansion.coordinates(admm.residual)), convergence

    def _pick_endmembers(
        self, sample: Patch, even: bool, rng: np.random.Generator, progress: Progress
    ) -> Array:
        everywhere, cloud = surroundings_of(sample, self.neighbourhood), Cloud(sample)
        pixels, count = everywhere.pixels, self.n_endmembers or 0
        check_count(count or 1, pixels.shape[1], len(pixels))
        rows = cloud.rows[candidate_rows(cloud.pixels, rng)]
        check_count(count or 1, pixels.shape[1], len(rows))
        candidates = pixels[rows].astype(np.float64)
        # The candidates are unmixed too, so that a rare material has a pixel that needs it.
        others = _drawn(
            everywhere.take(np.setdiff1d(cloud.rows, rows)), LASSO_PIXELS - len(rows), rng
        )
        norms = self.row_norms(
            everywhere.take(np.append(rows, others.centres)), candidates, cloud, progress
        )

        ranked = list(map(int, np.argsort(-norms, kind="stable")))
        alive = int(np.sum(norms > 1e-2 * norms.max()))
        progress.info(
            tr("The group lasso keeps {alive} of {count} candidates.", alive=alive, count=len(rows))
        )
        if not self.refit:
            return rows[ranked[: count or alive]]
        judged = np.union1d(rows, _drawn(everywhere.take(cloud.rows), REFIT_PIXELS, rng).centres)
        refit = Refit(pixels[judged], candidates, float(np.mean(cloud.noise**2)))
        survivors = ranked[: max(min(alive, MOST_SURVIVORS, pixels.shape[1]), count)]
        chosen = refit.choose(survivors, count, progress.stage(1, 1))
        noise, power = float(np.mean(cloud.noise**2)), np.mean(np.square(candidates))
        if even or cloud.is_exact or (noise < QUIET**2 * power and refit.fits_exactly(chosen)):
            return rows[chosen]
        # Materials vary, and so does the light. A misfit within that variety is no loss.
        refit = Refit(pixels[judged], candidates, noise + VARIETY**2 * power, False)
        count = count or suggest_count(cloud)
        return rows[refit.grow(survivors, count, progress.stage(1, 1))]

    def row_norms(
        self, surroundings: Surroundings, candidates: Array, cloud: Cloud, progress: Progress
    ) -> Array:
        """Solve (6) with the group lasso, and give the norm of each candidate's abundances."""
        spectra = np.ascontiguousarray(surroundings.pixels[surroundings.centres].T, np.float64)
        size, count = spectra.shape[1], len(candidates)
        expansion, ridge = (
            self._expansion(surroundings, progress.stage(0, 0.1)),
            self._given_ridge(size),
        )
        if not ridge:  # From what lies outside the subspace that linear mixtures would fill.
            axes = principal_axes(cloud.moment)[1][: distinct_count(cloud)]
            ridge = likely_ridge(
                expansion, spectra - axes.T @ (axes @ spectra), float(np.mean(cloud.noise**2))
            )
        weight = either(
            self.abundance_weight, LASSO_WEIGHT * spectra.var(axis=1).sum() * np.sqrt(size)
        )
        start = np.full((count, size), 1 / count)
        admm = Admm(spectra, candidates, expansion, GroupLasso(count, weight), start, self.rho)
        admm.solve(ridge, (self.max_iterations, 10 * self.tolerance), progress.stage(0.1, 1))
        return np.sqrt(row_dots(admm.abundances, admm.abundances))


@dataclass(eq=False)
class KernelModel(Model):
    """With f known, each pixel's abundances are a least-squares problem of their own."""

    STORED_AS = "adjacency"

    endmembers: Array = stored.array("materials", "bands")
    neighbourhood: str = stored.setting(KernelAdmmSettings.rules()["NEIGHBOURHOOD"])
    weight: float = stored.number()
    term: NonlinearTerm | None = stored.part(NonlinearTerm, None)

    halo = 1

    def __post_init__(self) -> None:
        stored.require(self.term is None or self.term.sides == int(self.neighbourhood))
        self.gram = self.endmembers @ self.endmembers.T
        self.solver = ActiveSetSolver(self.gram + 2 * self.weight * np.eye(len(self.gram)), True)

    def maps(self, materials: Sequence[str]) -> list[MapSpec]:
        bands = numbered_names(self.endmembers.shape[1], "nonlinear")
        return [
            *super().maps(materials),
            MapSpec("strength", ["nonlinear strength"], Kind.MAGNITUDE, in_reflectance=True),
            MapSpec("nonlinear", bands, Kind.NUMBERS, in_reflectance=True),
        ]

    def apply(self, patch: Patch, wanted: Collection[str], progress: Progress) -> Maps:
        solve = partial(self._solve, surroundings_of(patch, self.neighbourhood), wanted)
        return in_chunks(solve, np.arange(len(patch)), 512, progress)

    def _solve(self, everywhere: Surroundings, wanted: Collection[str], rows: Array) -> Maps:
        term = (
            self.term(everywhere.take(rows))
            if self.term
            else np.zeros((len(rows), self.endmembers.shape[1]))
        )
        dots, energy = project(everywhere.pixels[rows] - term, self.endmembers)
        abundances = self.solver.solve(dots)
        squares = squared_residuals(self.gram, dots, energy, abundances)
        maps = {"abundances": abundances, "rmse": np.sqrt(squares / term.shape[1])}
        maps["strength"] = np.sqrt(row_dots(term, term))
        if "nonlinear" in wanted:
            maps["nonlinear"] = term.astype(np.float32)
        return maps


def surroundings_of(patch: Patch, neighbourhood: str) -> Surroundings:
    return Surroundings(patch.pixels, patch.neighbours(int(neighbourhood)), np.arange(len(patch)))


def _drawn(surroundings: Surroundings, most: int, rng: np.random.Generator) -> Surroundings:
    return surroundings.take(np.sort(rng.permutation(len(surroundings.centres))[:most]))
