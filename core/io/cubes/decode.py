"""Stored values to reflectance, keeping only valid pixels, in one pass."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from numpy.lib.stride_tricks import as_strided

from ...compiled.arguments import (
    STORED_TYPES,
    FlagTable,
    Indices,
    Matrix,
    Out,
    Singles,
    Stored,
    Vector,
)
from ...compiled.jit import inner, kernel
from ...compiled.simd import (
    WIDTH,
    aligned,
    beyond_bits,
    equal_bits,
    fma,
    less_bits,
    load,
    padded,
    splat,
    store,
)
from ...compiled.tagged import copy_run, copy_turned, stored_at
from ...values.arrays import Array

_GAIN, _OFFSET, _NODATA = range(3)
_ALL = 2**WIDTH - 1
_GROUP = 32  # Pixels gathered at once: a cache line of each band, if values have two bytes.


@dataclass(frozen=True, eq=False)
class Decoder:
    """`gain`, `offset` and `nodata` have one entry for each band of the file."""

    used: Array
    gain: Array
    offset: Array
    nodata: Array
    limit: float  # A stored value of this magnitude is a marker, not a measurement.
    flat_fill: float  # A flat pixel at or above this stored value, or at or below 0, is fill.
    floor: float = -np.inf  # A pixel with no reflectance above this is fill,
    ceiling: float = np.inf  # and so is one with none below this.

    def __call__(self, stored: Array, valid: Array) -> Array:
        """Reflectance (n, used bands) of `stored` (rows, columns, bands). Updates `valid`."""
        count, (lanes, terms) = len(self.used), self._lanes
        flat, strides = _flat(stored)
        pixels = np.empty(valid.size * count + WIDTH, np.float32)
        limits = self.limit, self.flat_fill, self.floor, self.ceiling
        offsets = lanes * strides[2]
        group = aligned(_GROUP * len(lanes) + WIDTH)
        runs = self._runs if strides[2] == 1 else np.arange(count + 1)
        layout = strides[0], strides[1], strides[2], len(flat)
        kept = _decode(flat, layout, offsets, runs, count, terms, limits, group, valid, pixels)
        return pixels[: kept * count].reshape(kept, count)

    @cached_property
    def _runs(self) -> Array:
        """The bounds of the runs of consecutive bands among the used ones."""
        return np.flatnonzero(np.diff(self.used, prepend=np.nan, append=np.nan) != 1)

    @cached_property
    def _lanes(self) -> tuple[Array, Array]:
        """Each lane's band and terms. Spare lanes repeat the last band, so they change no test."""
        count = len(self.used)
        lanes = np.pad(self.used, (0, padded(count) - count), "edge").astype(np.int64)
        terms = aligned(3, len(lanes))
        terms[:] = self.gain[lanes], self.offset[lanes], self.nodata[lanes]
        return lanes, terms


def _flat(stored: Array) -> tuple[Array, Any]:
    """The memory that a view spans, and its strides in elements. Nothing is copied."""
    if stored.dtype not in STORED_TYPES or min(stored.strides) < 0:
        stored = stored.astype(np.float64, "C")
    strides = tuple(stride // stored.itemsize for stride in stored.strides)
    span = 1 + sum((size - 1) * stride for size, stride in zip(stored.shape, strides))
    return as_strided(stored, (span,), (stored.itemsize,)), strides


@kernel
def _decode(
    stored: Stored,
    strides: tuple[int, int, int, int],
    offsets: Indices,
    runs: Indices,
    count: int,
    terms: Matrix,
    limits: tuple[float, float, float, float],
    group: Out[Vector],
    valid: Out[FlagTable],
    pixels: Out[Singles],
) -> int:
    """`offsets` are those of the lanes' bands, and `runs` the bounds of consecutive ones.

    The last of the `strides` is the number of stored values.
    """
    (rows, columns), width, kept = valid.shape, len(offsets), 0
    limit = splat(limits[0])
    for row in range(rows):
        for first in range(0, columns, _GROUP):
            members = min(_GROUP, columns - first)
            at = row * strides[0] + first * strides[1]
            _gather(stored, at, strides, members, offsets, runs, group)
            for member in range(members):
                if not valid[row, first + member]:
                    continue
                start, bad, flat, above, below = member * width, 0, _ALL, 0, 0
                level, floor, ceiling = splat(group[start]), splat(limits[2]), splat(limits[3])
                for lane in range(0, width, WIDTH):
                    values = load(group, start + lane)
                    bad |= equal_bits(values, load(terms, _NODATA * width + lane))
                    bad |= beyond_bits(values, limit)
                    gain = load(terms, _GAIN * width + lane)
                    reflectance = fma(values, gain, load(terms, _OFFSET * width + lane))
                    store(pixels, kept * count + lane, reflectance)
                    if flat == _ALL or above == 0 or below == 0:  # Soon settled, unless it is fill.
                        flat &= equal_bits(values, level)
                        above |= less_bits(floor, reflectance)
                        below |= less_bits(reflectance, ceiling)
                is_fill = flat == _ALL and not 0 < group[start] < limits[1]
                if bad or is_fill or above == 0 or below == 0:
                    valid[row, first + member] = False
                else:
                    kept += 1
    return kept


@inner
def _gather(
    stored: Array,
    start: int,
    strides: tuple[int, int, int, int],
    members: int,
    offsets: Array,
    runs: Array,
    group: Array,
) -> None:
    """Copy the used bands of some neighbours in a row, as float64 in pixel order."""
    width, done = len(offsets), 0
    if strides[1] == 1:  # Band by band.
        done = members - members % WIDTH
        for lane in range(0, width, WIDTH):
            for member in range(0, done, WIDTH):
                places = member * width + lane, width
                copy_turned(stored, start + member, offsets[lane:], group, places)
    count = runs[len(runs) - 1]
    for member in range(done, members):
        at = start + member * strides[1]
        for run in range(1, len(runs)):
            first, end = runs[run - 1], runs[run]
            # A short run is copied as a whole vector too. What follows overwrites the excess.
            size = max(end - first, WIDTH)
            if end - first > 1 and at + offsets[first] + size <= strides[3]:
                copy_run(stored, at + offsets[first], size, group, member * width + first)
            else:
                for lane in range(first, end):
                    group[member * width + lane] = stored_at(stored, at + offsets[lane])
        if count < width:
            last = stored_at(stored, at + offsets[count - 1])
            store(group, member * width + count, splat(last))
