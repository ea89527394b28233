"""The pixels that a method sees."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from .arrays import Array


@dataclass(frozen=True, eq=False)
class Patch:
    """The valid pixels of a rectangle, in row-major order.

    A sample of a large image is a stack of tiles with invalid rows between them, so pixels are
    neighbours in a patch only if they are neighbours in the image.
    """

    pixels: Array  # (n, bands) reflectance.
    valid: Array  # (rows, columns) bool, with n true.
    positions: Array  # (n) row * image width + column.

    def __len__(self) -> int:
        return len(self.pixels)

    def index_grid(self) -> Array:
        """Each cell's row in `pixels`, or -1."""
        grid = np.full(self.valid.shape, -1, np.int64)
        grid[self.valid] = np.arange(len(self))
        return grid

    def take(self, rows: Array, valid: Array) -> Patch:
        """Some of the pixels, laid out anew on `valid`."""
        return Patch(self.pixels[rows], valid, self.positions[rows])

    def planes(self, values: Array) -> Array:
        """One value or row for each pixel as float32 (bands, rows, columns), NaN elsewhere."""
        bands = values.reshape(len(self), -1).T
        if len(self) == self.valid.size:
            return np.ascontiguousarray(bands, np.float32).reshape(-1, *self.valid.shape)
        planes = np.full((len(bands), *self.valid.shape), np.nan, np.float32)
        planes[:, self.valid] = bands
        return planes

    @classmethod
    def stack(cls, tiles: Sequence[Patch]) -> Patch:
        width = max(tile.valid.shape[1] for tile in tiles)
        masks = [np.pad(tile.valid, ((0, 1), (0, width - tile.valid.shape[1]))) for tile in tiles]
        return cls(
            np.concatenate([tile.pixels for tile in tiles]),
            np.concatenate(masks),
            np.concatenate([tile.positions for tile in tiles]),
        )

    @classmethod
    def of(cls, cube: Array) -> Patch:
        """From an array (rows, columns, bands), in which NaN marks invalid pixels."""
        valid = np.isfinite(cube).all(axis=2)
        return cls(cube[valid], valid, np.flatnonzero(valid))
