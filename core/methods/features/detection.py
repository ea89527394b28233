"""Scores each pixel by how much it is like a known spectrum, or unlike the whole image.

Manolakis, Marden and Shaw, "Hyperspectral Image Processing for Automatic Target Detection
Applications" (2003), describe the matched filter, ACE and RX.
"""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import dataclass

import numpy as np
from scipy.linalg import blas

from ...errors import HyperUnmixError
from ...progress import Progress
from ...settings.methods import DetectSettings
from ...text import listed, tr
from ...values import stored
from ...values.arrays import Array
from ...values.maps import Kind, MapSpec
from ...values.names import unique_names
from ...values.patch import Patch
from ...values.spectra import Spectra
from ..base import Findings, Maps, Model, SummingMethod, in_chunks
from ..numerics.linalg import TINY, matmul, project, row_dots, unit, whitening_of
from ..numerics.moments import Moments

ANOMALY = "anomaly"
# Each band's variance is raised by this share of its own and of the mean one. Without it the filter
# leans on the quietest directions, in which a target's spectrum is mostly error.
LOADING = 0.0008
ROUNDING = 1e-12  # Of the mean squared reflectance: a variance that is no more than rounding.
LEAST_CONTRAST = 0.05  # Standard deviations between a target and the image's mean.
CHUNK = 1024  # Pixels.


@dataclass(frozen=True)
class Detect(DetectSettings, SummingMethod):
    """One score for each given spectrum, or else one for anomalies. High scores stand out."""

    outputs = ("scores", "objects", "report", "model", "quality")
    explains_image = False

    def idle(self, given: Spectra | None) -> Collection[str]:
        unused = ["method"] if given is None else []
        return unused if self.threshold is None else [*unused, "false_alarm_rate"]

    def finds_endmembers(self, given: Spectra | None) -> bool:
        return False

    def summarise(self, patch: Patch, counted: Array) -> Moments:
        return Moments.of(patch.pixels if counted.all() else patch.pixels[counted])

    def fit_summary(
        self, summary: Moments, given: Spectra | None, progress: Progress
    ) -> tuple[Model, Findings]:
        whitening = _whitening(summary, progress)
        targets = np.empty((0, len(whitening))) if given is None else given.values
        detector = Detector(targets, summary.mean, whitening, self.method)
        are_faint = detector.contrasts < LEAST_CONTRAST
        if given and self.method != "angle" and are_faint.any():
            raise HyperUnmixError(
                tr(
                    "These spectra equal the image's mean, so nothing can stand out by them; use "
                    "METHOD=angle: {names}.",
                    names=listed(np.array(given.names)[are_faint].tolist(), 8),
                )
            )
        return detector, Findings()


@dataclass(eq=False)
class Detector(Model):
    STORED_AS = "detector"

    endmembers: Array = stored.array("materials", "bands")
    mean: Array = stored.array("bands")
    whitening: Array = stored.array("bands", "bands")
    method: str = stored.setting(DetectSettings.rules()["METHOD"])

    def __post_init__(self) -> None:
        whitened = matmul(self.endmembers - self.mean, self.whitening.T)
        self.contrasts = np.sqrt(row_dots(whitened, whitened)) + TINY
        self.filters = matmul(unit(whitened), self.whitening)
        # It gives the same lengths as the whitening, in a quarter of the time.
        self.triangle = np.asfortranarray(np.linalg.qr(self.whitening, "r"), np.float32)

    def maps(self, materials: Sequence[str]) -> list[MapSpec]:
        captions = {
            "mf": tr("Matched filter: 0 is the image's mean, and 1 the target."),
            "ace": tr("ACE: 1 means that a pixel differs from the mean just as the target does."),
            "angle": tr("The cosine of the spectral angle: 1 is the same shape."),
        }
        anomalies = tr("RX: about 1 for a usual pixel, and far higher for a strange one.")
        caption = captions[self.method] if materials else anomalies
        names = unique_names(materials, 255) or [ANOMALY]
        return [MapSpec("scores", names, Kind.SCORE, tr("Detection scores"), caption)]

    def apply(self, patch: Patch, wanted: Collection[str], progress: Progress) -> Maps:
        if not len(self.endmembers):
            return {"scores": self._squared_distances(patch, progress) / len(self.mean)}
        if self.method == "angle":
            dots, energy = project(patch.pixels, unit(self.endmembers))
            return {"scores": dots / (np.sqrt(energy[:, None]) + TINY)}
        deviations: Array = project(patch.pixels, self.filters)[0] - self.filters @ self.mean
        if self.method == "mf":
            return {"scores": deviations / self.contrasts}
        distances = np.sqrt(self._squared_distances(patch, progress))
        return {"scores": np.clip(deviations / (distances + TINY), -1, 1)}

    def _squared_distances(self, patch: Patch, progress: Progress) -> Array:
        """Mahalanobis's, as a column."""

        def solve(pixels: Array) -> Maps:
            centred = np.subtract(pixels, self.mean, dtype=np.float32, order="C")
            whitened = blas.strmm(1, self.triangle, centred.T, overwrite_b=True).T
            return {"distances": row_dots(whitened, whitened)[:, None]}

        return in_chunks(solve, patch.pixels, CHUNK, progress)["distances"]


def _whitening(background: Moments, progress: Progress) -> Array:
    """Rows along which the background has variance 1."""
    bands = len(background.sums)
    covariance = background.covariance if background.count > 1 else np.zeros((bands, bands))
    variances = np.diag(covariance)
    if not variances.mean() > ROUNDING * np.mean(background.mean**2):
        raise HyperUnmixError(
            tr("All valid pixels are alike, so none can stand out; check the image and MASK.")
        )
    if background.count <= bands:
        progress.warn(
            tr(
                "The image has fewer pixels than its {bands} bands, so its background is poorly "
                "known; use a larger image, or METHOD=angle.",
                bands=bands,
            )
        )
    return whitening_of(covariance + LOADING * np.diag(variances + variances.mean()))
