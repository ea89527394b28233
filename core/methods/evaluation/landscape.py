"""A made-up landscape: a river and ponds, fields, woods on the hills, and sunlit slopes.

Everything is a function of a pixel's place, so any strip can be made without the rest.
"""

from __future__ import annotations

import numpy as np

from ...values.arrays import Array

FINE = 3  # Each pixel is the mean of this many by this many cells.
WAVES = 40
VERY_DARK = 0.25  # Of the mean brightness: such a material is the water.
VARIETY = 0.06  # Standard deviation of a material's brightness.
MODES = 8  # Ways in which its spectrum varies: cosines over the bands, each weaker than the last.


class _Relief:
    """A smooth random surface of unit variance: a sum of waves, the shorter ones the weaker."""

    def __init__(self, rng: np.random.Generator, longest: float, shortest: float) -> None:
        lengths = np.geomspace(longest, shortest, WAVES)
        self.waves = 2 * np.pi / lengths * np.exp(2j * np.pi * rng.random(WAVES))
        self.heights = lengths * np.exp(2j * np.pi * rng.random(WAVES))
        self.heights /= np.sqrt(np.sum(lengths**2) / 2)

    def __call__(self, rows: Array, columns: Array) -> Array:
        down = np.exp(1j * np.outer(rows, self.waves.real)) * self.heights
        return np.einsum("rw,cw->rc", down, np.exp(1j * np.outer(columns, self.waves.imag))).real


class Landscape:
    def __init__(self, endmembers: Array, shape: tuple[int, int], field: int, seed: int) -> None:
        """`field` is the side of a field in pixels. The first material grows on the hills."""
        rng, (self.rows, self.columns) = np.random.default_rng([seed, 7]), shape
        self.endmembers, self.field = endmembers, 1.6 * field
        self.hills, self.bends = (
            _Relief(rng, 14 * field, 1.5 * field),
            _Relief(rng, 16 * field, 5 * field),
        )
        self.patchiness = _Relief(rng, 3 * field, 0.4 * field)
        self.swings = [
            [_Relief(rng, 3 * field, 0.4 * field) for _ in endmembers] for _ in range(MODES)
        ]
        self.crops = rng.random((64, 64, 3))
        brightness = endmembers.mean(axis=1)
        is_wet = len(endmembers) > 2 and brightness.min() < VERY_DARK * brightness.mean()
        self.water = int(brightness.argmin()) if is_wet else None
        self.land = np.array([own for own in range(len(endmembers)) if own != self.water])

    def abundances(self, start: int, stop: int) -> Array:
        rows = (np.arange(start * FINE, stop * FINE) + 0.5) / FINE
        columns = (np.arange(self.columns * FINE) + 0.5) / FINE
        pure, patchy = np.eye(len(self.endmembers)), self.patchiness(rows, columns)
        bends = self.bends(rows, columns)
        ashore = np.abs(rows[:, None] - 0.35 * self.rows - 0.3 * columns + 0.9 * self.field * bends)
        height = self.hills(rows, columns) + np.minimum(ashore / self.field, 2) / 2 - 0.8

        along = (0.94 * columns + 0.34 * rows[:, None] + 1.5 * bends) / self.field
        across = (0.94 * rows[:, None] - 0.34 * columns) / self.field * 1.4 + 0.37 * np.floor(along)
        crop = self.crops[np.floor(along).astype(int) % 64, np.floor(across).astype(int) % 64]
        main, second = (
            pure[self.land[(crop[..., n] * len(self.land)).astype(int)]] for n in (0, 1)
        )
        share = np.clip(crop[..., 2] - 0.45 + 0.08 * patchy, 0, 0.5)[..., None]
        cells = (1 - share) * main + share * second

        woods = np.clip(6 * (height + 0.12 * patchy - 0.55), 0, 1)[..., None]
        cells = (1 - woods) * cells + woods * pure[self.land[0]]
        if self.water is not None:
            cells[(ashore < 0.25 * self.field) | (height < -2.1)] = pure[self.water]
        return cells.reshape(stop - start, FINE, self.columns, FINE, -1).mean(axis=(1, 3))

    def spectra(self, start: int, abundances: Array) -> Array:
        """With each material varying from place to place, and slopes lit from the north-west."""
        rows, columns = start + np.arange(len(abundances)) + 0.5, np.arange(self.columns) + 0.5
        cube, along = abundances @ self.endmembers, np.linspace(0, np.pi, self.endmembers.shape[1])
        for mode, reliefs in enumerate(self.swings):
            swings = VARIETY * 0.7**mode * np.dstack([own(rows, columns) for own in reliefs])
            cube += (abundances * swings) @ (self.endmembers * np.cos(mode * along))
        slope = self.hills(rows + 0.5, columns + 0.5) - self.hills(rows - 0.5, columns - 0.5)
        return cube * (1 + 0.35 * np.tanh(0.3 * self.field * slope))[..., None]
