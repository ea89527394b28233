"""A first look at a cube: a few thousand pixels from across the image."""

from __future__ import annotations

from collections import Counter
from typing import NamedTuple

import numpy as np

from ...progress import Progress
from ...values.arrays import Array
from .cube import Stored

WINDOW_PIXELS = 2048
KEPT_PER_WINDOW = 256
WINDOWS = 16
LARGE_TILES = 4  # Each takes about a second.
MOST_VALUES = 2_500_000  # Thousands of bands make do with fewer pixels.
MOST_PIXELS_READ = 131072  # Unless nothing valid has turned up yet.


class Probe(NamedTuple):
    values: Array  # Stored (n, all bands), of pixels whose bands differ; NaN for nodata.
    flat_shares: dict[float, float]  # The share of the pixels that have one value in every band.


def probe_values(stored: Stored, used: Array, nodata: Array, progress: Progress) -> Probe:
    raster = stored.raster
    pixels = max(WINDOW_PIXELS, raster.tile_width * raster.tile_height // 4)
    pixels = MOST_PIXELS_READ // LARGE_TILES if raster.has_large_tiles else pixels
    windows = list(raster.grid.whole.split(*raster.block_shape(min(pixels, 65536))))
    # Steps of the golden ratio spread any number of visits evenly.
    order = np.argsort((np.arange(len(windows)) * 0.6180339887 + 0.5) % 1, kind="stable")
    visits = min(LARGE_TILES if raster.has_large_tiles else WINDOWS, len(windows))
    kept_per_window = min(KEPT_PER_WINDOW * WINDOWS, MOST_VALUES // len(nodata)) // visits
    raster.read_ahead([windows[index] for index in order[:visits]])
    found: list[Array] = []
    flat_counts = Counter[float]()
    read = 0
    for visit, index in enumerate(order):
        progress.step(visit / len(windows))
        allowed = stored.allowed(windows[index])
        if not allowed.any():
            continue
        values = stored.read(windows[index])
        low, high = _ranges(values, used, nodata)
        flat_counts.update(dict(zip(*np.unique(low[allowed & (low == high)], return_counts=True))))
        rows, columns = np.nonzero(allowed & (high > low))
        if len(rows):
            drawn = np.random.default_rng(0).permutation(len(rows))[:kept_per_window]
            found.append(values[rows[drawn], columns[drawn]].astype(np.float64))
            read += len(rows)
        if len(found) >= visits or read >= MOST_PIXELS_READ:
            break
    values = np.concatenate(found) if found else np.empty((0, len(nodata)))
    values[(values == nodata) | np.isinf(values)] = np.nan
    seen = read + sum(flat_counts.values())
    return Probe(values, {value: count / seen for value, count in flat_counts.most_common(4)})


def _ranges(values: Array, used: Array, nodata: Array) -> tuple[Array, Array]:
    """Each pixel's lowest and highest value that is not nodata, in some of the bands."""
    low = np.full(values.shape[:2], np.nan)
    high = low.copy()
    for band in np.random.default_rng(0).permutation(used)[:24]:
        plane = np.where(values[:, :, band] == nodata[band], np.nan, values[:, :, band])
        low, high = np.fmin(low, plane), np.fmax(high, plane)
    return low, high
