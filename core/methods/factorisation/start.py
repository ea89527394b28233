"""Where a factorisation starts, in what light, and the scale of its penalties."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Union

import numpy as np

from ...progress import Progress
from ...settings.methods import DistributedLmsSettings, RasuSettings, SparseGnmfSettings
from ...text import tr
from ...values.arrays import Array
from ...values.patch import Patch
from ...values.spectra import Spectra
from ..base import Convergence, Findings, Maps, Model, check_given_count, either
from ..endmembers.automatic.chain import automatic_endmembers, settle_count
from ..endmembers.vca import vca
from ..linear.leastsquares import fcls, is_shade
from ..linear.lighting import Lighting, lighting_for, relit
from ..numerics.linalg import (
    TINY,
    angles,
    lengths,
    principal_axes,
    project,
    scattered,
    second_moment,
    squared_residuals,
)
from ..numerics.noise import coherent_share
from .restraint import Restraint

SAMPLE_SIZE = 16384
VOLUME, SOFTENING = 2, 200  # Times the noise variance; the former for each pixel.
USUAL_MISFIT = 0.05  # Of a pixel's length, on a real scene.
LEAST_ANCHOR = 0.01
FAR_DRIFT = 3.0  # Degrees.

Settings = Union[SparseGnmfSettings, DistributedLmsSettings, RasuSettings]


@dataclass(frozen=True, eq=False)
class Start:
    sample: Patch  # Evenly lit, like the endmembers.
    endmembers: Array
    lighting: Lighting | None
    brightness: str
    noise: float  # Variance per band outside the signal subspace. Default penalties scale with it.
    anchor: float  # The tie to `endmembers`, as a share of the pixels.
    volume: float  # For each pixel.
    planned: bool  # See `Findings`.

    def restraint(self, pixels: int) -> Restraint:
        size = lengths(self.endmembers)[:, 0]  # A small move turns a dark spectrum far.
        hold = self.anchor * pixels * np.clip(size.mean() / size, 1, 100) ** 2
        return Restraint(self.endmembers, hold, self.volume * pixels, SOFTENING * self.noise + TINY)

    def finish(
        self, model: Model, convergence: Convergence, given: Spectra | None, progress: Progress
    ) -> tuple[Model, Findings]:
        """The model for pixels in their own light. Given spectra that moved far are warned of."""
        drift = np.diag(angles(model.endmembers, self.endmembers)) * ~is_shade(self.endmembers)
        if given and drift.max() > FAR_DRIFT:
            progress.warn(
                tr(
                    '"{name}" moved {angle:.1f}° from the given spectrum, and may be another '
                    "material now; check it, or raise ANCHOR with SOLVER=converged.",
                    name=given.names[drift.argmax()],
                    angle=drift.max(),
                )
            )
        settled: dict[str, object] = {"brightness": self.brightness if self.lighting else "keep"}
        findings = Findings(
            {"DRIFT": float(drift.max())},
            convergence=convergence,
            planned=self.planned,
            settled=settled,
        )
        return relit(model, self.lighting), findings


def choose_start(
    settings: Settings,
    sample: Patch,
    given: Spectra | None,
    progress: Progress,
    summed: bool = True,
) -> Start:
    """The user's spectra, else the automatic chain's ("auto"), VCA's, or random ones."""
    free = settings.solver == "published" or not summed
    brightness = settings.brightness.replace("auto", "keep" if free else "area")
    if given is not None:
        check_given_count(settings.n_endmembers, given)
        endmembers = given.values
    elif settings.start == "auto":
        endmembers = automatic_endmembers(sample, settings.n_endmembers, progress)
    else:
        count = settle_count(sample, settings.n_endmembers, progress)
        endmembers = vca(sample.pixels, count, settings.seed)[0]
    powers = principal_axes(second_moment(sample.pixels) / len(sample))[0]
    if lighting := lighting_for(brightness, endmembers, sample, progress):
        sample, endmembers = lighting(sample)[0], lighting.endmembers
    pixels, count = sample.pixels, len(endmembers)
    # A factorisation would explain shade and variety by distorting its endmembers.
    anchor = 1.0 if lighting else coherent_share(scattered(pixels, 4096), count + (not summed))
    if given:  # The worse they fit, the more they would have to be distorted.
        some = scattered(pixels, 4096)
        misfit = lengths(some - fcls(some, endmembers) @ endmembers).mean() / lengths(some).mean()
        anchor *= max(misfit / USUAL_MISFIT, 1) ** 2
    elif settings.start == "random":
        draws = np.random.default_rng(settings.seed).random(endmembers.shape)
        endmembers, anchor = 2 * np.abs(pixels.mean(dtype=np.float64)) * draws, 0
    noise = float(powers[min(count, len(powers) - 1) :].mean())
    if isinstance(settings, RasuSettings):  # Its homogeneous pixels show only part of the simplex.
        anchor, volume = (
            either(settings.anchor, max(anchor, LEAST_ANCHOR * (settings.start != "random"))),
            0.0,
        )
    else:
        anchor, volume = (
            either(settings.anchor, anchor),
            either(settings.volume, VOLUME * noise * summed),
        )
    if settings.solver == "published":
        anchor = volume = 0
    planned = (
        settings.solver == "published" and settings.max_iterations == type(settings).max_iterations
    )
    return Start(sample, endmembers, lighting, brightness, noise, anchor, volume, planned)


def idle_settings(settings: Settings, given: Spectra | None) -> list[str]:
    """Those that all factorisations share."""
    return ["anchor", "volume"] * (settings.solver == "published") + ["start"] * bool(given)


def formula_sparsity(pixels: Array) -> float:
    """λ from the sparseness of the bands (Qian and others, 2011). It is usually far too strong."""
    root = np.sqrt(len(pixels))
    pixels = pixels.astype(np.float64)
    ratios = np.abs(pixels).sum(axis=0) / (np.linalg.norm(pixels, axis=0) + TINY)
    return float(np.sum(root - ratios) / max(root - 1, TINY) / np.sqrt(pixels.shape[1]))


def settle_sparsity(given: float | None, rule: str, by_noise: float, pixels: Array) -> float:
    if given is not None:
        return given
    return formula_sparsity(pixels) if rule == "formula" else by_noise


def log_weights(sparsity: float, smoothness: float, start: Start, progress: Progress) -> None:
    progress.info(
        tr(
            "Sparsity {sparsity:.3g}, smoothness {smoothness:.3g}, anchor {anchor:.3g}, volume "
            "{volume:.3g}.",
            sparsity=sparsity,
            smoothness=smoothness,
            anchor=start.anchor,
            volume=start.volume,
        )
    )


def linear_maps(pixels: Array, endmembers: Array, abundances: Array) -> Maps:
    squares = squared_residuals(endmembers @ endmembers.T, *project(pixels, endmembers), abundances)
    return {"abundances": abundances, "rmse": np.sqrt(squares / pixels.shape[1])}
