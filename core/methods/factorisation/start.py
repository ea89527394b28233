"""Where a factorisation starts, and the scale of its penalties."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...errors import HyperUnmixError
from ...progress import Progress
from ...text import tr
from ...values.arrays import Array
from ...values.patch import Patch
from ...values.spectra import Spectra
from ..base import Maps, check_count
from ..endmembers.automatic.chain import automatic_endmembers, settle_count
from ..endmembers.vca import vca
from ..linear.leastsquares import fcls
from ..numerics.linalg import (
    TINY,
    principal_axes,
    project,
    second_moment,
    squared_residuals,
    thinned,
)

SAMPLE_SIZE = 16384
LEAST_ANCHOR = 0.01


@dataclass(frozen=True, eq=False)
class Start:
    endmembers: Array
    noise: float  # Variance per band outside the signal subspace. Default penalties scale with it.
    anchor: float  # The default tie to `endmembers`, as a share of the pixels.


def choose_start(
    sample: Patch, given: Spectra | None, count: int, kind: str, seed: int, progress: Progress
) -> Start:
    """The user's spectra, else the automatic chain's ("auto"), VCA's, or random ones."""
    pixels, anchor = sample.pixels, 0.0
    if given is not None:
        if count and count != len(given):
            raise HyperUnmixError(
                tr(
                    "N_ENDMEMBERS is {count} but ENDMEMBERS has {given} spectra; leave it unset.",
                    count=count,
                    given=len(given),
                )
            )
        check_count(len(given), pixels.shape[1])
        endmembers = given.values
    elif kind == "auto":
        endmembers = automatic_endmembers(sample, count, progress)
        anchor = LEAST_ANCHOR + _coherent_share(thinned(pixels, 4096), endmembers)
    else:
        count = settle_count(sample, count, progress)
        if kind == "vca":
            endmembers = vca(pixels, count, seed)[0]
        else:
            draws = np.random.default_rng(seed).random((count, pixels.shape[1]))
            endmembers = 2 * np.abs(pixels.mean(dtype=np.float64)) * draws
    powers = principal_axes(second_moment(pixels) / len(pixels))[0]
    noise = powers[min(len(endmembers), len(powers) - 1) :].mean()
    return Start(endmembers, float(noise), anchor)


def _coherent_share(pixels: Array, endmembers: Array) -> float:
    """0 if the linear model leaves white noise, near 1 if it leaves shade or variability.

    A factorisation would explain those by inflating its endmembers, so it must stay near the start.
    """
    powers = principal_axes(second_moment(pixels - fcls(pixels, endmembers) @ endmembers))[0]
    white = np.median(powers) * (1.1 + np.sqrt(pixels.shape[1] / len(pixels))) ** 2
    return float(max(1 - white / (powers[0] + TINY), 0))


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


def log_weights(sparsity: float, smoothness: float, anchor: float, progress: Progress) -> None:
    progress.info(
        tr(
            "Sparsity {sparsity:.3g}, smoothness {smoothness:.3g}, anchor {anchor:.3g}.",
            sparsity=sparsity,
            smoothness=smoothness,
            anchor=anchor,
        )
    )


def linear_maps(pixels: Array, endmembers: Array, abundances: Array) -> Maps:
    squares = squared_residuals(endmembers @ endmembers.T, *project(pixels, endmembers), abundances)
    return {"abundances": abundances, "rmse": np.sqrt(squares / pixels.shape[1])}
