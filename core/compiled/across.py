"""Moves eight rows of a table into vectors with a row in each lane, and back.

Where rows are short, as with few bands or materials, vectors along a row would be mostly empty.
"""

from __future__ import annotations

from typing import Any

import numpy as np

from .arguments import Array, Indices, Out, Vector
from .jit import inner
from .simd import WIDTH, aligned, padded
from .tagged import copy_turned, real_at

# The offsets of eight rows from the first, and a vector for each column.
Tile = tuple[Indices, Out[Vector]]


def tile_for(columns: int) -> Tile:
    return columns * np.arange(WIDTH), aligned(padded(columns) * WIDTH)


@inner
def fill_tile(table: Any, rows: int, first: int, tile: Tile) -> None:
    """From the row `first` of `Reals` with so many `rows`. Lanes past the last row are stale."""
    offsets, vectors = tile
    columns = offsets[1]
    if (first + WIDTH) * columns + WIDTH <= rows * columns:  # Whole vectors may be read.
        for column in range(0, columns, WIDTH):
            copy_turned(table, first * columns + column, offsets, vectors, (column * WIDTH, WIDTH))
    else:
        for lane in range(min(WIDTH, rows - first)):
            for column in range(columns):
                vectors[column * WIDTH + lane] = real_at(table, (first + lane) * columns + column)


@inner
def copy_back(vectors: Array, first: int, table: Array) -> None:
    """A vector for each column, into the rows from `first`."""
    if first + WIDTH <= len(table):  # A loop of fixed length is unrolled.
        for column in range(table.shape[1]):
            for lane in range(WIDTH):
                table[np.uintp(first + lane), column] = vectors[column * WIDTH + lane]
    else:
        for column in range(table.shape[1]):
            for lane in range(len(table) - first):
                table[first + lane, column] = vectors[column * WIDTH + lane]
