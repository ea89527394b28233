"""Fits the classifiers behind the guess at a material's kind."""

from __future__ import annotations

import textwrap
from collections import Counter
from typing import Any

import numpy as np
from sklearn.linear_model import LogisticRegression

from hyperunmix.core.methods.library import kinds

HEAD = '''"""Written by `scripts/fit-kinds`: for each kind, its features' weights and a constant."""

# fmt: off
WEIGHTS = {
'''


def fit(libraries: dict[str, Any]) -> dict[str, list[list[float]]]:
    """A large class counts for more than a small one, but only by the root of its size."""
    means = np.vstack([kinds.window_means(spectra) for spectra, _ in libraries.values()])
    groups = [(name, label) for name, (_, labels) in libraries.items() for label in labels]
    sizes, labels = Counter(groups), np.array([label for _, label in groups])
    shares = np.array([sizes[group] ** -0.5 / (4 if "USGS" in group[0] else 1) for group in groups])
    rows = np.isin(labels, kinds.LEARNT) & np.isfinite(means).all(axis=1)
    weights = {}
    for sensor, (windows, _) in kinds.SENSORS.items():
        model = LogisticRegression(C=100, max_iter=10000)
        model.fit(
            kinds.features(means[rows][:, windows]), labels[rows], shares[rows] / shares.mean()
        )
        weights[sensor] = np.column_stack([model.coef_, model.intercept_]).round(2).tolist()
    return weights


def module_text(weights: dict[str, list[list[float]]]) -> str:
    lines = []
    for sensor, rows in weights.items():
        wrapped = (
            textwrap.fill(f"{row},", 100, initial_indent=" " * 8, subsequent_indent=" " * 9)
            for row in rows
        )
        lines += [f'    "{sensor}": [', *wrapped, "    ],"]
    return HEAD + "\n".join([*lines, "}", "# fmt: on", ""])
