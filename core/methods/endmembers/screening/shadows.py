"""Cast shadow: the scene's own ground, lit only by the blue sky.

It is as dark as water, but keeps the ground's features. So a group of dark pixels is shadow if a
mixture of far brighter groups, in skylight, explains it closely and far better than in sunlight.
"""

from __future__ import annotations

import numpy as np

from ....values.arrays import Array
from ....values.patch import Patch
from ...numerics.activeset import ActiveSetSolver
from ...numerics.linalg import group_sums, lengths, scattered, unit
from ..automatic.cells import cell_labels

DARKER = 4.0  # Shadow is at least this many times darker than the ground in the sun.
LEAST_SHARE = 0.03  # Of the image. Less displaces no material.
GROUPS = 16  # Of the dark pixels, and of the others.
JUDGED_PIXELS = 2048
LEAST_BANDS = 10  # On fewer, some mixture in some skylight fits water too.
# Skylight is 1 + b·(λ / 400 nm)⁻⁴ by Rayleigh's law, with b from a hazy to a very clear day.
BLUENESS = 1, 2, 4, 8, 16
CLOSE = np.sin(np.radians(5))  # Water misses by 15° or more.
BETTER = 2.0  # Than in sunlight, in which dark ground such as asphalt fits as well.


def find_shadows(patch: Patch) -> Array:
    """A mask of the pixels, which is empty without wavelengths or with little shadow."""
    size = lengths(patch.pixels)[:, 0]
    is_dark = DARKER * size < np.quantile(size, 0.9)
    shadowed = np.zeros(len(patch), bool)
    if patch.wavelengths is None or np.average(is_dark, weights=patch.weights) < LEAST_SHARE:
        return shadowed
    labels, dark_means = _groups(patch.pixels[is_dark])
    means = np.vstack([dark_means, _groups(scattered(patch.pixels[~is_dark], JUDGED_PIXELS))[1]])
    skylights = 1 + np.outer(BLUENESS, (patch.wavelengths / 400) ** -4.0)
    verdicts = np.array([_is_shadow(mean, means, skylights) for mean in dark_means])
    shadowed[is_dark] = verdicts[labels]
    return shadowed & (np.average(shadowed, weights=patch.weights) >= LEAST_SHARE)


def _groups(pixels: Array) -> tuple[Array, Array]:
    """Each pixel's group, and the groups' means."""
    few_bands = pixels[:, :: -(-pixels.shape[1] // 32)].astype(np.float64)
    labels = cell_labels(few_bands / np.sqrt(lengths(few_bands)), np.ones(len(pixels)), GROUPS)
    sizes = np.bincount(labels)
    return labels, group_sums(pixels, labels, len(sizes)) / sizes[:, None]


def _is_shadow(spectrum: Array, others: Array, skylights: Array) -> bool:
    sunlit = others[lengths(others)[:, 0] > DARKER * np.linalg.norm(spectrum)]
    if not len(sunlit) or len(spectrum) < LEAST_BANDS:
        return False
    in_skylight = min(_gap(spectrum, sunlit * light) for light in skylights)
    return in_skylight < min(CLOSE, _gap(spectrum, sunlit) / BETTER)


def _gap(spectrum: Array, others: Array) -> float:
    """The sine of its angle to their non-negative mixtures."""
    shape = unit(spectrum[None])
    shapes = unit(others)
    gram = shapes @ shapes.T + 1e-9 * np.eye(len(shapes))
    shares = ActiveSetSolver(gram, False, 0).solve(shape @ shapes.T)
    return float(np.linalg.norm(shape - shares @ shapes))
