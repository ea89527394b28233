"""Many pixels as a few hundred cells of like ones, found without chance.

K-means ends elsewhere for every seed, and for every rounding error. Halving the widest cell across
its widest direction does not, and it soon gives a small, remote group a cell of its own.
"""

from __future__ import annotations

import heapq

import numpy as np

from ....values.arrays import Array
from ...numerics.linalg import matmul, row_dots

POWER_STEPS = 6


def cell_labels(points: Array, weights: Array, most: int, least: int = 2) -> Array:
    """The cell of each point. A cell of fewer than `least` points is not halved."""

    def entry(rows: Array) -> tuple[float, int, Array, Array]:
        own, mass = points[rows], weights[rows]
        own -= mass @ own / mass.sum()
        scatter = matmul(own.T * mass, own)
        axis = scatter[np.argmax(np.diag(scatter))]
        for _ in range(POWER_STEPS):
            axis = scatter @ (axis / (np.abs(axis).max() or 1))
        side: Array = matmul(own, axis[:, None])[:, 0] > 0
        spread = float(axis @ scatter @ axis / (axis @ axis or 1))
        divisible = len(rows) >= least and 0 < side.sum() < len(rows) and spread > rounding
        return -spread * bool(divisible), rows[0], rows, side

    rounding = 1e-14 * weights @ row_dots(points, points)
    cells = [entry(np.arange(len(points)))]
    while len(cells) < most and cells[0][0] < 0:
        _, _, rows, side = heapq.heappop(cells)
        heapq.heappush(cells, entry(rows[side]))
        heapq.heappush(cells, entry(rows[~side]))
    labels = np.empty(len(points), np.int64)
    for label, (_, _, rows, _) in enumerate(cells):
        labels[rows] = label
    return labels
