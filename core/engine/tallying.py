"""Turns a map's rows of pixels into planes, and tallies those."""

from __future__ import annotations

import math

import numpy as np

from ..compiled.arguments import Flags, Matrix, Out, Pixels, Reals
from ..compiled.jit import kernel
from ..compiled.simd import WIDTH, beyond_bits, fma, load, maximum, splat, store, total
from ..compiled.tagged import real_at
from ..values.arrays import Array
from ..values.tally import Tally


def as_planes(values: Array, valid: Array) -> Array:
    """One value or row for each valid pixel as float32 (bands, rows, columns), NaN elsewhere."""
    if values.dtype.kind != "f":
        values = values.astype(np.float32)
    planes = np.empty((values.size // len(values), valid.size), np.float32)
    _spread(values, valid.ravel(), planes)
    return planes.reshape(-1, *valid.shape)


@kernel
def _spread(values: Reals, valid: Flags, planes: Out[Pixels]) -> None:
    bands = len(planes)
    at = 0
    for place in range(len(valid)):
        if valid[place]:
            for band in range(bands):
                planes[band, place] = real_at(values, at + band)
            at += bands
        else:
            for band in range(bands):
                planes[band, place] = math.nan


def tally_of(planes: Array) -> Tally:
    """`Tally.of` for float32, in one pass."""
    totals = np.zeros((3, len(planes)))
    count = _add_up(planes.reshape(len(planes), -1), np.empty((1, WIDTH)), totals)
    return Tally(count, *totals)


@kernel
def _add_up(planes: Pixels, lanes: Out[Matrix], totals: Out[Matrix]) -> int:
    bands, size = planes.shape
    count = 0
    for band in range(bands):
        sums = squares = largest = splat(0.0)
        count = 0
        for first in range(0, size, WIDTH):
            if first + WIDTH <= size and not beyond_bits(load(planes, first), splat(math.inf)):
                values = load(planes, band * size + first)
                count += WIDTH
            else:
                store(lanes, 0, splat(0.0))
                for lane in range(min(WIDTH, size - first)):
                    if not math.isnan(planes[0, first + lane]):
                        lanes[0, lane] = planes[band, first + lane]
                        count += 1
                values = load(lanes, 0)
            sums = sums + values
            squares = fma(values, values, squares)
            largest = maximum(values, largest)
        totals[0, band] = total(sums)
        totals[1, band] = total(squares)
        store(lanes, 0, largest)
        for lane in range(WIDTH):
            totals[2, band] = max(totals[2, band], lanes[0, lane])
    return count
