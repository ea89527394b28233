"""Speed and memory, beside peers in the same run."""

from __future__ import annotations

from functools import partial

import numpy as np
from scipy.optimize import nnls
from workloads import Table, seconds, standard_scene

from hyperunmix.core.methods.leastsquares import fcls


def scipy_fcls(pixels: np.ndarray, endmembers: np.ndarray) -> np.ndarray:
    system = np.vstack([endmembers.T, np.full(len(endmembers), 1e4)])
    return np.array([nnls(system, np.append(pixel, 1e4))[0] for pixel in pixels])


def kernel() -> Table:
    """FCLS kernel on one thread, 224 bands"""
    yield "Endmembers", "Million pixels/s", "× SciPy `nnls` loop"
    for count in (4, 8, 12):
        scene = standard_scene(count, 0, rows=500, columns=500)
        ours = seconds(partial(fcls, scene.pixels, scene.endmembers)) / len(scene.pixels)
        some = scene.pixels[::50]
        theirs = seconds(partial(scipy_fcls, some, scene.endmembers)) / len(some)
        yield count, f"{1e-6 / ours:.1f}", f"{theirs / ours:.0f}"


TABLES = (kernel,)
