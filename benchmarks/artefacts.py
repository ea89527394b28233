"""Dirt for clean cubes. Each takes a cube and a generator, and gives the pixels that it touched."""

from __future__ import annotations

import numpy as np
from numpy.random import Generator
from scipy.ndimage import gaussian_filter

Cube = np.ndarray  # (rows, columns, bands), changed in place.


def _nowhere(cube: Cube) -> np.ndarray:
    return np.zeros(cube.shape[:2], bool)


def _some_pixels(cube: Cube, rng: Generator, count: int) -> np.ndarray:
    touched = _nowhere(cube)
    touched.flat[rng.choice(np.flatnonzero(np.isfinite(cube[..., 0])), count, replace=False)] = True
    return touched


def _run_of_bands(cube: Cube, rng: Generator, count: int) -> slice:
    first = rng.integers(cube.shape[2] - count)
    return slice(first, first + max(count, 1))


def gamma_band(cube: Cube, rng: Generator) -> np.ndarray:
    """One band with gamma noise of mean 0.5 over half the image."""
    half = cube[: len(cube) // 2, :, rng.integers(cube.shape[2])]
    half += rng.gamma(2, 0.25, half.shape)
    return _nowhere(cube)


def noisy_bands(cube: Cube, rng: Generator) -> np.ndarray:
    """Six bands, or a tenth of few, with noise of 0.15."""
    count = min(6, -(-cube.shape[2] // 10))
    bands = rng.choice(cube.shape[2], count, replace=False)
    cube[..., bands] += rng.normal(0, 0.15, (*cube.shape[:2], count))
    return _nowhere(cube)


def noisy_end(cube: Cube, rng: Generator) -> np.ndarray:
    """Noise of 0.05 in the last sixteenth of the bands, as where a detector fades."""
    end = cube[..., -max(cube.shape[2] // 16, 1) :]
    end += rng.normal(0, 0.05, end.shape)
    return _nowhere(cube)


def saturation(cube: Cube, rng: Generator) -> np.ndarray:
    """30 pixels at 3.2767 in a tenth of the bands."""
    touched = _some_pixels(cube, rng, 30)
    cube[touched, _run_of_bands(cube, rng, cube.shape[2] // 10)] = 3.2767
    return touched


def dead_columns(cube: Cube, rng: Generator) -> np.ndarray:
    """Twelve dead detector columns, one band each."""
    touched = _nowhere(cube)
    for column in rng.choice(cube.shape[1], 12, replace=False):
        cube[:, column, rng.integers(cube.shape[2])] *= 0
        touched[:, column] = True
    return touched


def cloud(cube: Cube, rng: Generator) -> np.ndarray:
    """A small bright cloud with soft edges."""
    rows, columns = np.indices(cube.shape[:2])
    inner = gaussian_filter(np.isfinite(cube[..., 0]) * 1.0, 5, mode="constant") > 0.97
    row, column = rng.choice(np.argwhere(inner))
    cover = np.minimum(1.2 * np.exp(-((rows - row) ** 2 + (columns - column) ** 2) / 32), 1)
    cube += cover[..., None] * (np.linspace(0.8, 0.6, cube.shape[2]) - cube)
    return cover > 0.01


def shared_artefact(cube: Cube, rng: Generator) -> np.ndarray:
    """One smooth pattern in four adjacent bands, as water vapour leaves."""
    pattern = gaussian_filter(rng.normal(size=cube.shape[:2]), 4)
    cube[..., _run_of_bands(cube, rng, 4)] += (pattern / pattern.std())[..., None] * [
        0.05,
        0.15,
        0.1,
        0.05,
    ]
    return _nowhere(cube)


def stripes(cube: Cube, rng: Generator) -> np.ndarray:
    """Three bands in which each column has its own offset."""
    cube[..., rng.choice(cube.shape[2], 3, replace=False)] += rng.normal(0, 0.1, (cube.shape[1], 3))
    return _nowhere(cube)


def spikes(cube: Cube, rng: Generator) -> np.ndarray:
    """One value in a thousand is off by 0.3 to 1, either way."""
    hit = rng.random(cube.shape) < 1e-3
    cube[hit] += rng.uniform(0.3, 1, hit.sum()) * rng.choice([-1, 1], hit.sum())
    return hit.any(axis=2)


def lost_lines(cube: Cube, rng: Generator) -> np.ndarray:
    """Three lines in which the second detector gave zeros."""
    touched = _nowhere(cube)
    touched[rng.choice(len(cube), 3, replace=False)] = True
    cube[touched, cube.shape[2] // 2 :] *= 0
    return touched


def stuck_bands(cube: Cube, rng: Generator) -> np.ndarray:
    """1 % of the pixels stuck at 0.95 in ten adjacent bands."""
    touched = _some_pixels(cube, rng, cube[..., 0].size // 100)
    cube[touched, _run_of_bands(cube, rng, 10)] = 0.95
    return touched


def garbage(cube: Cube, rng: Generator) -> np.ndarray:
    """40 pixels of random numbers."""
    touched = _some_pixels(cube, rng, 40)
    cube[touched] = rng.random((40, cube.shape[2]))
    return touched


ARTEFACTS = (gamma_band, noisy_bands, saturation, dead_columns, cloud)
ARTEFACTS += (noisy_end, shared_artefact, stripes, spikes, lost_lines, stuck_bands, garbage)
