"""The pixels that a method sees."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from .arrays import Array

CHUNK_PIXELS = 4096, 16384  # The least and the most.
CHUNK_VALUES = 2**18


def chunk_pixels(bands: int) -> int:
    """How many to work on at once: enough to outweigh Python, and few enough for the cache."""
    return min(max(CHUNK_VALUES // bands, CHUNK_PIXELS[0]), CHUNK_PIXELS[1])


@dataclass(frozen=True, eq=False)
class Patch:
    """The valid pixels of a rectangle, in row-major order.

    A sample of a large image is a stack of tiles with invalid rows between them, so pixels are
    neighbours in a patch only if they are neighbours in the image.
    """

    pixels: Array  # (n, bands) reflectance.
    valid: Array  # (rows, columns) bool, with n true.
    positions: Array  # (n) row * image width + column.
    labels: Array | None = None  # (n) from the user's label raster; NaN where it has none.
    is_sample: bool = False  # Whether valid pixels of the image were left out.
    weights: Array | None = None  # (n) Below 1 where a sample sought a pixel out as unusual.
    light: Array | None = None  # (n) What relit pixels were divided by, and their noise with them.
    wavelengths: Array | None = None  # (bands) nm.

    def __len__(self) -> int:
        return len(self.pixels)

    def neighbours(self, count: int) -> Array:
        """The rows in `pixels` of each pixel's 4 or 8 neighbours in reading order, or -1."""
        grid = np.full((self.valid.shape[0] + 2, self.valid.shape[1] + 2), -1, np.int64)
        grid[1:-1, 1:-1][self.valid] = np.arange(len(self))
        rows, columns = np.nonzero(self.valid)
        cells = (1, 3, 5, 7) if count == 4 else (0, 1, 2, 3, 5, 6, 7, 8)
        return np.column_stack([grid[rows + cell // 3, columns + cell % 3] for cell in cells])

    def take(self, rows: Array, valid: Array) -> Patch:
        """Some of the pixels, laid out anew on `valid`."""
        labels = None if self.labels is None else self.labels[rows]
        weights = None if self.weights is None else self.weights[rows]
        return Patch(
            self.pixels[rows],
            valid,
            self.positions[rows],
            labels,
            weights=weights,
            wavelengths=self.wavelengths,
        )

    def without(self, lost: Array) -> Patch:
        """With the pixels of a mask (n) made invalid."""
        if not lost.any():
            return self
        valid = self.valid.copy()
        valid[self.valid] = ~lost
        return replace(self.take(np.flatnonzero(~lost), valid), is_sample=self.is_sample)

    @classmethod
    def stack(cls, tiles: Sequence[Patch]) -> Patch:
        width = max(tile.valid.shape[1] for tile in tiles)
        masks = [np.pad(tile.valid, ((0, 1), (0, width - tile.valid.shape[1]))) for tile in tiles]
        labels = [tile.labels for tile in tiles if tile.labels is not None]
        weights = [np.ones(len(tile)) if tile.weights is None else tile.weights for tile in tiles]
        is_weighted = any(tile.weights is not None for tile in tiles)
        return cls(
            np.concatenate([tile.pixels for tile in tiles]),
            np.concatenate(masks),
            np.concatenate([tile.positions for tile in tiles]),
            np.concatenate(labels) if len(labels) == len(tiles) else None,
            is_sample=True,
            weights=np.concatenate(weights) if is_weighted else None,
            wavelengths=tiles[0].wavelengths,
        )

    @classmethod
    def of(cls, cube: Array, wavelengths: Array | None = None) -> Patch:
        """From an array (rows, columns, bands), in which NaN marks invalid pixels."""
        valid = np.asarray(np.isfinite(cube).all(axis=2))
        return cls(cube[valid], valid, np.flatnonzero(valid), wavelengths=wavelengths)
