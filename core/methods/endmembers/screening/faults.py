"""Single bad values: impossible, saturated, dead or spiked. The pixel's other bands replace them.

Suspicion rests on what no surface does, never on rarity, so that a rare material is left alone.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ....compiled.arguments import Flags, FlagTable, Indices, Out, Pixels, Vector
from ....compiled.jit import inner, kernel
from ....compiled.simd import WIDTH, less_bits, load, minimum, splat
from ....values.arrays import Array
from ...numerics.linalg import TINY, project, scattered, second_moment
from ...numerics.manybands import MANY_BANDS

LIMIT_PIXELS, REPAIR_PIXELS = 2048, 8192
HIGHEST, LOWEST = 1.5, -0.1  # Reflectance. Bright and noisy images get more room.
LEAST_JUMP, LEAST_DROPOUT = 0.05, 0.2  # Of the image's bright level.
# From this many bands, an edge must take this share of its higher side. With fewer, none counts.
EDGE_SHARES = ((100, 0.4), (30, 0.6))
LONG_FADE = 20  # A dark spectrum may end in this many clipped zeros.
NARROW = 2  # Bands in a spike. A wider run needs two sheer edges.
MOST_BAD = 1 / 3  # Of a pixel's bands; with more it is unusable.
FAR_OFF = 0.25  # A suspect is cleared if the other bands predict it to within this share.
RIDGE = 1e-5


class Limits(NamedTuple):
    """What the values of an image may do. Arrays have an entry for each band."""

    low: Array
    jump: Array  # The step to the next band.
    hole: Array  # What the neighbours of a zero may be.
    high: float
    dropout: float  # What a spectrum may be just before it ends in zeros.
    edge_share: float


def learn_limits(pixels: Array) -> Limits:
    some = scattered(pixels, LIMIT_PIXELS)
    level = max(float(np.percentile(scattered(some, 256), 90)), TINY)
    steps = np.abs(np.diff(some, axis=1, append=some[:, -2:-1]))
    usual, large = np.percentile(steps, [50, 90], axis=0)
    high = max(HIGHEST, 2.5 * level) if level <= 2 else 50 * level  # The latter is no reflectance.
    share = next((share for bands, share in EDGE_SHARES if pixels.shape[1] >= bands), np.inf)
    typical = min(float(np.median(usual)), level)
    return Limits(
        (LOWEST * max(level, 1) - 6 * np.minimum(usual, 2 * typical)).astype(np.float64),
        np.maximum(3 * large, LEAST_JUMP * level).astype(np.float64),
        (LEAST_JUMP * level + 3 * np.minimum(usual, 2 * typical)).astype(np.float64),
        _ceiling(pixels, high),
        LEAST_DROPOUT * level + 3 * typical,
        share,
    )


def _ceiling(pixels: Array, high: float) -> float:
    """Just under the value at which the sensor saturates, if that is below `high`."""
    tops = pixels.max(axis=1)
    brightest = pixels[np.argsort(-tops, kind="stable")[:256]]
    top = brightest[0].max()
    at_top, runner_up = brightest == top, brightest.max(initial=-np.inf, where=brightest < top)
    piled_up = at_top.sum() >= max(8, 3 * np.sum(brightest == runner_up))
    is_ceiling = piled_up and at_top.any(axis=0).sum() >= 3 and np.mean(tops == top) < 0.5
    return min(float(top) * (1 - 1e-4), high) if is_ceiling and top > 0 else high


def suspects(pixels: Array, limits: Limits) -> tuple[Array, Array]:
    """The rows that hold a suspect value, and for each of them a mask of such values."""
    pixels = np.ascontiguousarray(pixels, np.float32)
    rows: Array = np.arange(len(pixels))
    if pixels.shape[1] > WIDTH:
        alarming = np.empty(len(pixels), np.bool_)
        _alarming(pixels, limits.low, limits.jump, limits.high, alarming)
        rows = rows[alarming]
    bad = np.zeros((len(rows), pixels.shape[1]), np.bool_)
    if len(rows):
        _mark(pixels, rows, *limits, bad)
    marked = bad.any(axis=1)
    return rows[marked], bad[marked]


@kernel
def _alarming(pixels: Pixels, low: Vector, jump: Vector, high: float, alarming: Out[Flags]) -> None:
    """A quick look in vector lanes, which nearly all pixels pass."""
    count, bands = pixels.shape
    for n in range(count):
        room = splat(1.0)  # Negative once a value is beyond a limit, or zero.
        for start in range(0, bands, WIDTH):
            band, before = min(start, bands - WIDTH), min(start, bands - WIDTH - 1)
            y, most = load(pixels, n * bands + band), load(jump, before)
            step = load(pixels, n * bands + before + 1) - load(pixels, n * bands + before)
            within = minimum(y - load(low, band), splat(high) - y)
            calm = minimum(most * most - step * step, y * y - splat(1e-200))
            room = minimum(room, minimum(within, calm))
        alarming[n] = less_bits(room, splat(0.0)) != 0


@kernel
def _mark(
    pixels: Pixels,
    rows: Indices,
    low: Vector,
    jump: Vector,
    hole: Vector,
    high: float,
    dropout: float,
    edge_share: float,
    bad: Out[FlagTable],
) -> None:
    last = pixels.shape[1] - 1
    for n in range(len(rows)):
        y, first_zero = pixels[rows[n]], 0
        zeros = gaps = 0
        for b in range(last + 1):
            zeros += y[b] == 0
            gaps += y[b] == 0 and (b == 0 or y[b - 1] != 0)
        is_clipped = gaps > 1 and zeros > MOST_BAD * last  # As dark water is, here and there.
        for b in range(last + 1):
            bad[n, b] = y[b] > high or y[b] < low[b]
            if y[b] != 0:
                first_zero = b + 1
            elif not is_clipped and (b == last or y[b + 1] != 0):
                before = y[first_zero - 1] if first_zero else np.inf
                after = y[b + 1] if b < last else np.inf
                fades = (first_zero == 0 or b == last) and b - first_zero < LONG_FADE
                if min(before, after) > (dropout if fades else hole[b]):
                    for dead in range(first_zero, b + 1):
                        bad[n, dead] = True
        for b in range(last):
            if _is_edge(y, b, jump, edge_share) and not (bad[n, b] or bad[n, b + 1]):
                other = _other_edge(y, b, jump, edge_share)
                for spiked in range(min(b, other) + 1, max(b, other) + 1):
                    bad[n, spiked] = True


@inner
def _is_edge(y: Array, b: int, jump: Array, share: float) -> bool:
    step = abs(y[b + 1] - y[b])
    return step > jump[b] and step > share * max(abs(y[b]), abs(y[b + 1]))


@inner
def _other_edge(y: Array, b: int, jump: Array, share: float) -> int:
    """Where the spectrum steps back after the step from band b, or b if it never does."""
    last, step = len(y) - 1, y[b + 1] - y[b]
    for width in range(1, int(MOST_BAD * last)):
        for other in (b + width, b - width):
            if 0 <= other < last and (y[other] - y[other + 1]) / step > 0.5:
                low, high = min(b, other), max(b, other)
                sheer = _is_sheer(y, low) and _is_sheer(y, high)
                if width <= NARROW or (sheer and _is_edge(y, other, jump, share)):
                    return other
    if b < NARROW or b >= last - NARROW:  # The spectrum ends before it can.
        return -1 if b < NARROW else last
    return b


@inner
def _is_sheer(y: Array, b: int) -> bool:
    """Whether a step is far steeper than those beside it, unlike the red edge of a leaf."""
    beside = max(abs(y[b] - y[max(b - 1, 0)]), abs(y[min(b + 2, len(y) - 1)] - y[b + 1]))
    return 4 * beside < abs(y[b + 1] - y[b])


def trusted(pixels: Array, rows: Array, bad: Array) -> Array:
    """Some pixels without a bad value. Where those are few, such values are interpolated."""
    clean = np.delete(np.arange(len(pixels)), rows[bad.any(axis=1)])
    if 4 * len(clean) >= len(pixels):
        return pixels[scattered(clean, REPAIR_PIXELS)]
    chosen = scattered(np.arange(len(rows)), LIMIT_PIXELS)
    some, bad = pixels[rows[chosen]], bad[chosen]
    bands = np.arange(pixels.shape[1])
    for spectrum, own in zip(some, bad):
        if not own.all():
            spectrum[own] = np.interp(bands[own], bands[~own], spectrum[~own])
    return np.vstack([pixels[scattered(clean, LIMIT_PIXELS)], some])


def _precision_of(clean: Array) -> Array:
    moment = second_moment(clean) / len(clean)
    ridge = RIDGE * np.trace(moment) / len(moment) + TINY
    return np.linalg.inv(moment + ridge * np.eye(len(moment)))


class Repair:
    """Gives each bad value its expectation, given the pixel's good bands and the sample."""

    def __init__(self, pixels: Array, limits: Limits) -> None:
        self.limits = limits
        clean = trusted(pixels, *suspects(pixels, self.limits))
        # For many bands it is costly, and waits for the first bad value.
        self._precision = None if pixels.shape[1] > MANY_BANDS else _precision_of(clean)
        self._clean = clean if self._precision is None else clean[:0]

    @property
    def precision(self) -> Array:
        if self._precision is None:
            self._precision = _precision_of(self._clean)
        return self._precision

    def __call__(self, pixels: Array) -> tuple[Array, Array, Array]:
        """The pixels, copied if any changes, and which rows were repaired and are unusable."""
        repaired, unusable = np.zeros((2, len(pixels)), bool)
        rows, bad = suspects(pixels, self.limits)
        unusable[rows] = bad.mean(axis=1) > MOST_BAD
        rows, bad = rows[~unusable[rows]], bad[~unusable[rows]]
        if not len(rows):
            return pixels, repaired, unusable
        found = pixels[rows].astype(np.float64)
        expected = np.where(bad, 0, found)
        pull, counts = project(expected, self.precision)[0], bad.sum(axis=1)
        for count in np.unique(counts):  # Systems of one size are solved together.
            for own in np.array_split(
                np.flatnonzero(counts == count), len(rows) * count**2 // 10**6 + 1
            ):
                row, bands = own[:, None], np.nonzero(bad[own])[1].reshape(-1, count)
                systems = self.precision[bands[:, :, None], bands[:, None]]
                expected[row, bands] = -np.linalg.solve(systems, pull[row, bands, None])[..., 0]
        size = np.maximum(np.abs(found), np.abs(expected))
        wrong = np.abs(found - expected) > FAR_OFF * size + self.limits.hole / 2
        repaired[rows] = wrong.any(axis=1)
        if repaired.any():
            pixels = pixels.copy()
            pixels[repaired] = expected[repaired[rows]]
            rows, bad = suspects(pixels[repaired], self.limits)
            unusable[np.flatnonzero(repaired)[rows]] = bad.sum(axis=1) > 2 * NARROW
        return pixels, repaired, unusable
