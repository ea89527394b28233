"""Fits the figures behind the built-in classes of cover."""

from __future__ import annotations

import json
from collections.abc import Mapping
from typing import Any

import numpy as np
from cover_sources import WAVELENGTHS, Source
from sklearn.cluster import KMeans
from sklearn.mixture import GaussianMixture

from hyperunmix.core.methods.cover.statistics import FLOOR
from hyperunmix.core.values.sensors import TM

DIMENSIONS = 32
RANK = 7  # Of each component's covariance.
SPECTRA_FOR_EACH = 60  # Component, and at most these many components for each source:
MOST_COMPONENTS = {"built": 6}
USUAL_MOST = 3
LEAST_MEMBERS = 15  # So that no component gives a measured spectrum back.
PLOT_COMPONENTS = 12
CREDIT = (
    "Fitted by scripts/fit-cover from earthlib (Anderson; with ICRAF-ISRIC soils and PROSAIL), the "
    "Santa Barbara urban library (Roberts and others 2017), the USGS and ECOSTRESS libraries, and "
    "the field plots of the Joint Remote Sensing Research Program."
)


def fit(sources: Mapping[str, Source], plots: tuple[np.ndarray, np.ndarray]) -> dict[str, Any]:
    rng = np.random.default_rng(0)
    logs = {name: _logs(spectra) for name, (_, _, spectra) in sources.items()}
    evenly = np.vstack([rng.choice(own, 300) for own in logs.values()])
    basis = np.linalg.svd(evenly, full_matrices=False)[2][:DIMENSIONS]
    classes: dict[str, dict[str, list[Any]]] = {}
    for name, (kind, share, _) in sources.items():
        figures = classes.setdefault(kind, {"weights": [], "means": [], "factors": []})
        groups = _groups(logs[name], MOST_COMPONENTS.get(kind, USUAL_MOST))
        sizes = np.sqrt(list(map(len, groups)))  # What was measured often is not as common.
        for group, size in zip(groups, sizes):
            coordinates = group @ basis.T
            mean = coordinates.mean(axis=0)
            _, spreads, axes = np.linalg.svd(coordinates - mean, full_matrices=False)
            figures["weights"].append(share * size / sizes.sum())
            figures["means"].append(mean)
            figures["factors"].append((spreads[:, None] * axes)[:RANK] / np.sqrt(len(group)))
    centres, widths = TM.at(list(TM.bands))
    return {
        "credit": CREDIT,
        "wavelengths": WAVELENGTHS,
        "basis": basis,
        "classes": classes,
        "plots": _plot_figures(*plots),
        "plot_centres": centres,
        "plot_widths": widths,
    }


def _logs(spectra: np.ndarray) -> np.ndarray:
    return np.log(np.maximum(spectra, 0) + FLOOR)


def _groups(logs: np.ndarray, most: int) -> list[np.ndarray]:
    """By shape more than by brightness."""
    count = int(np.clip(len(logs) // SPECTRA_FOR_EACH, 1, most))
    shapes = logs - 0.7 * logs.mean(axis=1, keepdims=True)
    labels = KMeans(count, n_init=5, random_state=0).fit_predict(shapes)
    groups = [logs[labels == label] for label in range(count)]
    return [group for group in groups if len(group) >= LEAST_MEMBERS]


def _plot_figures(pixels: np.ndarray, fractions: np.ndarray) -> dict[str, np.ndarray]:
    mixture = GaussianMixture(PLOT_COMPONENTS, n_init=3, random_state=0)
    mixture.fit(np.column_stack([_logs(pixels), fractions[:, :2]]))
    factors = np.linalg.cholesky(mixture.covariances_).transpose(0, 2, 1)
    return {"weights": mixture.weights_, "means": mixture.means_, "factors": factors}


def figures_text(figures: Mapping[str, Any]) -> str:
    """A line for each entry, with four decimals."""
    plain = json.loads(
        json.dumps(figures, default=np.ndarray.tolist), parse_float=lambda x: round(float(x), 4)
    )
    lines = (f'"{key}":{json.dumps(own, separators=(",", ":"))}' for key, own in plain.items())
    return "{\n" + ",\n".join(lines) + "\n}\n"
