"""Synthetic scenes with a known truth, as the unmixing literature builds them.

The block layout is that of Miao and Qi, "Endmember Extraction From Highly Mixed Data Using Minimum
Volume Constrained Nonnegative Matrix Factorization" (2007). Each image row has its own random
stream, so any strip of a scene can be made without the rest.
"""

from __future__ import annotations

import numpy as np
from scipy.ndimage import convolve, correlate1d

from ...errors import HyperUnmixError
from ...settings.runs import Recipe
from ...text import tr
from ...values.arrays import Array
from .landscape import Landscape

_LAYOUT, _MIXING, _NOISE = range(3)
_POWER_PIXELS = 65536  # The signal power behind the SNR is measured on about this many pixels.
_FOUR_NEIGHBOURS = np.array([[0, 1, 0], [1, 0, 1], [0, 1, 0]])[:, :, None] / 4


class SyntheticScene:
    def __init__(self, endmembers: Array, recipe: Recipe) -> None:
        count = len(endmembers)
        if recipe.max_purity < 1 / count:
            raise HyperUnmixError(
                tr(
                    "With {count} materials no pixel is less pure than {least:.2f}; "
                    "raise MAX_PURITY.",
                    count=count,
                    least=1 / count,
                )
            )
        self.endmembers, self.recipe = np.asarray(endmembers, np.float64), recipe
        grid = (-(-recipe.rows // recipe.block_size), -(-recipe.columns // recipe.block_size))
        if recipe.layout == "blocks":
            if grid[0] * grid[1] < count:
                raise HyperUnmixError(
                    tr("The scene has fewer blocks than materials; lower BLOCK_SIZE.")
                )
            rng = np.random.default_rng(recipe.seed)
            labels = rng.integers(count, size=grid[0] * grid[1], dtype=np.int16)
            labels[rng.choice(labels.size, count, replace=False)] = np.arange(count)
            self._labels = labels.reshape(grid)
        self._landscape = None
        if recipe.layout == "landscape":
            shape = recipe.rows, recipe.columns
            self._landscape = Landscape(self.endmembers, shape, recipe.block_size, recipe.seed)
        measured = range(0, recipe.rows, -(-recipe.rows * recipe.columns // _POWER_PIXELS))
        power = np.mean([np.mean(self._clean(row, row + 1)[0] ** 2) for row in measured])
        self.noise = float(np.sqrt(power * 10 ** (-recipe.snr / 10)))

    def strip(self, start: int, stop: int) -> tuple[Array, Array]:
        """Noisy spectra (rows, columns, bands) and abundances (rows, columns, k) of some rows."""
        cube, abundances = self._clean(start, stop)
        for row, line in enumerate(cube, start):
            line += self.noise * self._rng(_NOISE, row).standard_normal(line.shape, np.float32)
        return cube.astype(np.float32), abundances

    def whole(self) -> tuple[Array, Array]:
        return self.strip(0, self.recipe.rows)

    def _rng(self, purpose: int, row: int) -> np.random.Generator:
        return np.random.default_rng([self.recipe.seed, purpose + 1, row])

    def _clean(self, start: int, stop: int) -> tuple[Array, Array]:
        recipe = self.recipe
        above, below = max(start - 1, 0), min(stop + 1, recipe.rows)
        padded = self._abundances(above, below)
        abundances = padded[start - above : stop - above]
        land = self._landscape
        cube = land.spectra(start, abundances) if land else abundances @ self.endmembers
        if recipe.mixing == "adjacency":
            around = convolve(padded, _FOUR_NEIGHBOURS, mode="nearest")
            around = around[start - above : stop - above] @ self.endmembers
            cube += recipe.nonlinearity * cube * around
        elif recipe.mixing != "linear":
            for row, (line, fractions) in enumerate(zip(cube, abundances), start):
                line += self._nonlinear_term(line, fractions, self._rng(_MIXING, row))
        return cube, abundances

    def _nonlinear_term(self, linear: Array, abundances: Array, rng: np.random.Generator) -> Array:
        if self.recipe.mixing == "postnonlinear":
            term = self.recipe.nonlinearity * linear**2
        else:
            first, second = np.triu_indices(len(self.endmembers), 1)
            products = abundances[:, first] * abundances[:, second]
            interactions = products * rng.random(products.shape)
            term = interactions @ (self.endmembers[first] * self.endmembers[second])
        if self.recipe.mixing != "bilinear":  # As in the papers, half of the pixels stay linear.
            term[rng.permutation(len(term))[: len(term) // 2]] = 0
        return term

    def _abundances(self, start: int, stop: int) -> Array:
        recipe, count = self.recipe, len(self.endmembers)
        if self._landscape:
            abundances = self._landscape.abundances(start, stop)
        elif recipe.layout == "dirichlet":
            abundances = np.stack([self._dirichlet_row(row) for row in range(start, stop)])
        else:
            size = recipe.filter_size
            rows = np.arange(max(start - size, 0), min(stop + size, recipe.rows))
            columns = np.arange(recipe.columns)
            labels = self._labels[np.ix_(rows // recipe.block_size, columns // recipe.block_size)]
            votes = np.eye(count)[labels]
            for axis in (0, 1):  # Sums of whole numbers, so that absent materials are exactly 0.
                votes = correlate1d(votes, np.ones(size), axis, mode="nearest")
            abundances = votes[start - rows[0] : stop - rows[0]] / size**2
        abundances[abundances.max(axis=2) > recipe.max_purity] = 1 / count
        return abundances

    def _dirichlet_row(self, row: int) -> Array:
        rng = self._rng(_LAYOUT, row)
        shape = np.full(len(self.endmembers), self.recipe.concentration)
        line = rng.dirichlet(shape, self.recipe.columns)
        for _ in range(100):  # Redraw what is too pure.
            pure = line.max(axis=1) > self.recipe.max_purity
            if not pure.any():
                break
            line[pure] = rng.dirichlet(shape, pure.sum())
        return line
