"""Minimum noise fraction: the bands, turned into components in order of signal-to-noise ratio.

Green, Berman, Switzer and Craig, "A Transformation for Ordering Multispectral Data in Terms of
Image Quality with Implications for Noise Removal" (1988). The noise covariance is half that of the
differences between each pixel and its lower right neighbour.
"""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import dataclass

import numpy as np

from ...errors import HyperUnmixError
from ...progress import Progress
from ...settings.methods import MnfSettings
from ...text import tr
from ...values import stored
from ...values.arrays import Array
from ...values.maps import Kind, MapSpec
from ...values.names import numbered_names
from ...values.patch import Patch
from ...values.scores import Curve
from ...values.spectra import Spectra
from ..base import Findings, Maps, Model, SummingMethod
from ..numerics.linalg import matmul, principal_axes, project
from ..numerics.moments import Moments

LOWER_RIGHT = 7  # Among a pixel's eight neighbours.
USEFUL_SNR = 1.0  # As much signal as noise.
LEAST_COMPONENTS = 3  # By default, so that the result can be shown in colour.
ROUNDING = 1e-12  # Of the largest noise variance. Bands that copy others leave no more than this.
PAIRS_PER_BAND = 5  # With fewer, the noise is so uncertain that chance components look like signal.


@dataclass(frozen=True, eq=False)
class Statistics:
    pixels: Moments
    differences: Moments

    def __add__(self, other: Statistics) -> Statistics:
        return Statistics(self.pixels + other.pixels, self.differences + other.differences)


@dataclass(frozen=True)
class Mnf(MnfSettings, SummingMethod):
    """Components in units of the noise's standard deviation, the clearest first."""

    outputs = ("components", "table", "report", "model", "quality")
    takes_endmembers = False
    summing_halo = 1

    def summarise(self, patch: Patch, counted: Array) -> Statistics:
        partners = patch.neighbours(8)[:, LOWER_RIGHT]
        paired = np.flatnonzero(counted & (partners >= 0))
        differences = patch.pixels[paired] - patch.pixels[partners[paired]]
        return Statistics(Moments.of(patch.pixels[counted]), Moments.of(differences))

    def fit_summary(
        self, summary: Statistics, given: Spectra | None, progress: Progress
    ) -> tuple[Model, Findings]:
        ratios, weights = components_of(summary, progress)
        count = self._count(ratios, progress)
        return MnfModel(summary.pixels.mean, weights[:count]), _findings(ratios, count)

    def _count(self, ratios: Array, progress: Progress) -> int:
        if self.n_components > len(ratios):
            raise HyperUnmixError(
                tr(
                    "The image has only {count} independent bands; lower N_COMPONENTS.",
                    count=len(ratios),
                )
            )
        useful = int(np.sum(ratios >= USEFUL_SNR))
        progress.info(tr("{count} components hold more signal than noise.", count=useful))
        return self.n_components or min(max(useful, LEAST_COMPONENTS), len(ratios))


@dataclass(eq=False)
class MnfModel(Model):
    STORED_AS = "mnf"

    mean: Array = stored.array("bands")
    weights: Array = stored.array("components", "bands")

    def __post_init__(self) -> None:
        self.endmembers = np.empty((0, len(self.mean)))
        self.origin = project(self.mean[None], self.weights)[0]

    def maps(self, materials: Sequence[str]) -> list[MapSpec]:
        names = numbered_names(len(self.weights), "mnf")
        caption = tr("The first components show the materials; later ones fade into noise.")
        return [MapSpec("components", names, Kind.COMPONENTS, tr("Components"), caption)]

    def apply(self, patch: Patch, wanted: Collection[str], progress: Progress) -> Maps:
        return {"components": project(patch.pixels, self.weights)[0] - self.origin}


def components_of(summary: Statistics, progress: Progress) -> tuple[Array, Array]:
    """The signal-to-noise ratios of all components, and their weights (components, bands)."""
    whitening = _noise_whitening(summary.differences, progress)
    whitened = matmul(matmul(whitening, summary.pixels.covariance), whitening.T)
    variances, axes = principal_axes(whitened)
    weights = matmul(axes, whitening)
    # Rounding decides the signs of the whitening, so they are settled on the bands.
    weights *= np.sign(weights[np.arange(len(weights)), np.abs(weights).argmax(axis=1), None])
    return np.maximum(variances - 1, 0), weights


def _noise_whitening(differences: Moments, progress: Progress) -> Array:
    """Rows (directions, bands) along which the noise has variance 1."""
    if differences.count < 2 or not np.trace(differences.covariance) > 0:
        raise HyperUnmixError(
            tr(
                "MNF measures the noise between diagonal neighbours, and the image has none that "
                "differ; give an image with more rows and columns of valid pixels."
            )
        )
    if differences.count < PAIRS_PER_BAND * len(differences.sums):
        progress.warn(
            tr(
                "The image has few pixels for its {bands} bands, so the signal-to-noise ratios "
                "are too high; use a larger image or fewer BANDS.",
                bands=len(differences.sums),
            )
        )
    variances, axes = principal_axes(differences.covariance / 2)
    measured = variances > ROUNDING * variances[0]
    return axes[measured] / np.sqrt(variances[measured, None])


def _findings(ratios: Array, count: int) -> Findings:
    plain = list(map(float, ratios))
    curve = Curve(
        tr("Signal-to-noise ratio"),
        tr("Components below the line hold more noise than signal."),
        tr("Component"),
        tr("Signal-to-noise ratio"),
        plain,
        USEFUL_SNR,
    )
    rows: list[list[str | float | int | None]] = [
        [number, ratio] for number, ratio in enumerate(plain, 1)
    ]
    listed_ratios = ";".join(f"{ratio:.6g}" for ratio in ratios[:count])
    return Findings(
        {"N_COMPONENTS": count, "SNR": listed_ratios},
        table=[["component", "snr"], *rows],
        curves=[curve],
    )
