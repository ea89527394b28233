"""Stored values to reflectance, keeping only valid pixels, in one pass."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...compiled.jit import kernel
from ...compiled.simd import (
    WIDTH,
    fma,
    less_bits,
    load,
    maximum,
    minimum,
    padded,
    splat,
    store,
    total,
    zip_high,
    zip_low,
)
from ...values.arrays import Array

_GAIN, _OFFSET, _NODATA = range(3)
_GROUP = 16  # Pixels gathered at once; their float64 copies stay in the fastest caches.


@dataclass(frozen=True, eq=False)
class Decoder:
    """`gain`, `offset` and `nodata` have one entry for each band of the file."""

    used: Array
    gain: Array
    offset: Array
    nodata: Array
    limit: float  # A stored value of larger magnitude is a marker, not a measurement.
    flat_fill: float  # A flat pixel at or above this stored value, or at or below 0, is fill.
    floor: float = -np.inf  # A pixel with no reflectance above this is fill,
    ceiling: float = np.inf  # and so is one with none below this.

    def __call__(self, stored: Array, valid: Array) -> Array:
        """Reflectance (n, used bands) of `stored` (rows, columns, bands). Updates `valid`."""
        count = len(self.used)
        # Spare lanes repeat the last band, so they change no test.
        lanes = np.pad(self.used, (0, padded(count) - count), "edge").astype(np.int64)
        terms = np.array([self.gain[lanes], self.offset[lanes], self.nodata[lanes]])
        by_pixel = stored.strides[2] == stored.itemsize
        flat = (stored if by_pixel else stored.transpose(2, 0, 1)).ravel()
        pixels = np.empty(valid.size * count + WIDTH, np.float32)
        limits = float(self.limit), float(self.flat_fill), float(self.floor), float(self.ceiling)
        kept = _decode(flat, by_pixel, lanes, count, terms, limits, valid.reshape(-1), pixels)
        return pixels[: kept * count].reshape(kept, count)


@kernel
def _decode(
    stored: Array,
    by_pixel: bool,
    lanes: Array,
    count: int,
    terms: Array,
    limits: tuple[float, float, float, float],
    valid: Array,
    pixels: Array,
) -> int:
    size, width = valid.shape[0], lanes.shape[0]
    group, kept = np.empty(_GROUP * width), 0
    zero, limit, floor, ceiling = splat(0.0), splat(limits[0]), splat(limits[2]), splat(limits[3])
    for first in range(0, size, _GROUP):
        members = min(_GROUP, size - first)
        _gather(stored, by_pixel, size, first, members, lanes, group)
        for member in range(members):
            if not valid[first + member]:
                continue
            level = group[member * width]
            nearest, largest, uneven, poison = splat(1.0), zero, zero, zero
            highest, lowest = floor, ceiling
            for lane in range(0, width, WIDTH):
                values = load(group, member * width + lane)
                gap = values - load(terms, _NODATA * width + lane)
                nearest = minimum(gap * gap, nearest)  # Ignores the NaN of an undeclared nodata.
                largest = maximum(values * values, largest)
                step = values - splat(level)
                uneven, poison = fma(step, step, uneven), fma(values, zero, poison)
                gain = load(terms, _GAIN * width + lane)
                reflectance = fma(values, gain, load(terms, _OFFSET * width + lane))
                store(pixels, kept * count + lane, reflectance)
                highest, lowest = maximum(reflectance, highest), minimum(reflectance, lowest)
            missing = less_bits(zero, nearest) != 2**WIDTH - 1 or total(poison) != 0
            absurd = less_bits(limit * limit, largest) != 0
            fill = total(uneven) == 0 and (level <= 0 or level >= limits[1])
            outside = less_bits(floor, highest) == 0 or less_bits(lowest, ceiling) == 0
            if missing or absurd or fill or outside:
                valid[first + member] = False
            else:
                kept += 1
    return kept


@kernel
def _gather(
    stored: Array, by_pixel: bool, size: int, first: int, members: int, lanes: Array, group: Array
) -> None:
    """Copy the used bands of some consecutive pixels, as float64 in pixel order."""
    width = lanes.shape[0]
    if not by_pixel and members == _GROUP:
        for lane in range(0, width, WIDTH):
            for member in range(0, _GROUP, WIDTH):
                at = first + member
                a, b = (
                    load(stored, lanes[lane] * size + at),
                    load(stored, lanes[lane + 1] * size + at),
                )
                c, d = (
                    load(stored, lanes[lane + 2] * size + at),
                    load(stored, lanes[lane + 3] * size + at),
                )
                e, f = (
                    load(stored, lanes[lane + 4] * size + at),
                    load(stored, lanes[lane + 5] * size + at),
                )
                g, h = (
                    load(stored, lanes[lane + 6] * size + at),
                    load(stored, lanes[lane + 7] * size + at),
                )
                for _ in range(3):
                    early = zip_low(a, e), zip_high(a, e), zip_low(b, f), zip_high(b, f)
                    e, f, g, h = zip_low(c, g), zip_high(c, g), zip_low(d, h), zip_high(d, h)
                    a, b, c, d = early
                for row, values in enumerate((a, b, c, d, e, f, g, h)):
                    store(group, (member + row) * width + lane, values)
        return
    if not by_pixel:
        for lane in range(width):
            for member in range(members):
                group[member * width + lane] = stored[lanes[lane] * size + first + member]
        return
    bands = stored.shape[0] // size
    for member in range(members):
        start = (first + member) * bands
        for lane in range(0, width, WIDTH):
            consecutive = lanes[lane + WIDTH - 1] - lanes[lane] == WIDTH - 1
            if consecutive and lanes[lane + WIDTH - 1] != lanes[lane + WIDTH - 2]:
                store(group, member * width + lane, load(stored, start + lanes[lane]))
            else:
                for single in range(lane, lane + WIDTH):
                    group[member * width + single] = stored[start + lanes[single]]
