"""Settles once which bands and pixels of a cube are valid, and its reflectance scale."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...errors import HyperUnmixError
from ...progress import Progress
from ...ranges import parse_ranges
from ...text import band_list, tr
from ...values.arrays import Array
from ..layers.overlay import RasterOverlay, open_mask
from .bands import Bands
from .cube import Cube, Source, Stored
from .decode import Decoder
from .probe import probe_values
from .raster import Raster
from .scale import bright_level, settle_scale

FILL_MARKERS = (-9999.0, -32768.0, -32767.0, -99999.0, -999.0)
ABSURD = 1000  # Times the image's bright level.
FLAT_FILL = 1.2  # Reflectance at which a perfectly flat pixel cannot be a surface.
LEAST_FOR_CONSTANT = 16  # Pixels needed to call a band constant.


def open_cube(source: Source, progress: Progress) -> Cube:
    raster = Raster(source.path)
    grid = replace(raster.grid, crs=source.crs) if source.crs else raster.grid
    mask = None if source.mask is None else open_mask(source.mask, grid)
    stored = Stored(raster, mask, source.nodata)
    used = _chosen_bands(source, raster.bands, progress)
    _check_enough(used)

    nodata = raster.stored_form(raster.bands.nodata)
    values = probe_values(stored, used, nodata, progress)
    if not len(values):
        raise no_valid_pixels()
    nodata = _with_undeclared_marker(nodata, values[:, used], progress)
    values[values == nodata] = np.nan
    limit = ABSURD * bright_level(values[:, used]) or np.inf
    values[np.abs(values) > limit] = np.nan
    used = _without_empty_bands(used, values, progress)
    _check_enough(used)
    values = _complete_pixels(values, used, progress)

    gain, offset, guessed = settle_scale(raster, source.scale, values, used, progress)
    flat_fill = float(np.median((FLAT_FILL - offset[used]) / gain[used]))
    if raster.dtype.kind in "iu":
        flat_fill = min(flat_fill, np.iinfo(raster.dtype).max)
    progress.info(
        tr(
            "Image: {width} × {height} pixels, {used} of {bands} bands used.",
            width=grid.width,
            height=grid.height,
            used=len(used),
            bands=len(raster.bands),
        )
    )
    if raster.bands.wavelengths is not None:
        low, high = raster.bands.wavelengths[used].min(), raster.bands.wavelengths[used].max()
        progress.info(tr("Wavelengths: {low:g} to {high:g} nm.", low=low, high=high))
    decoder = Decoder(used, gain, offset, nodata, limit, flat_fill)
    probe = (values * gain + offset).astype(np.float32)
    labels = RasterOverlay.open(source.labels, grid) if source.labels else None
    return Cube(stored, decoder, grid, probe, labels, guessed, source.exclude)


def no_valid_pixels() -> HyperUnmixError:
    return HyperUnmixError(
        tr(
            "The image has no valid pixel, as all are nodata, fill or outside the mask; "
            "check the file, its nodata value and MASK."
        )
    )


def _chosen_bands(source: Source, bands: Bands, progress: Progress) -> Array:
    keep = bands.good.copy()
    if source.bands:
        if not all(1 <= band <= len(bands) for band in source.bands):
            raise HyperUnmixError(
                tr("BANDS must be numbers from 1 to {count}, written as 1;2;3.", count=len(bands))
            )
        keep = np.isin(np.arange(1, len(bands) + 1), source.bands)
    elif not keep.all():
        progress.info(
            tr("Left out bands marked as bad: {bands}.", bands=band_list(np.flatnonzero(~keep)))
        )
    for low, high in parse_ranges(source.exclude):
        if bands.wavelengths is None:
            raise HyperUnmixError(
                tr("EXCLUDE needs wavelengths, which the image lacks; use BANDS instead.")
            )
        inside = (bands.wavelengths >= low) & (bands.wavelengths <= high)
        keep &= ~inside
        if inside.any():
            excluded = band_list(np.flatnonzero(inside))
            progress.info(tr("Left out excluded bands: {bands}.", bands=excluded))
        else:
            progress.warn(
                tr("No band lies in the excluded range {low:g}-{high:g} nm.", low=low, high=high)
            )
    return np.flatnonzero(keep)


def _check_enough(used: Array) -> None:
    if len(used) < 2:
        raise HyperUnmixError(
            tr(
                "Unmixing needs at least 2 usable bands but the image has {count}; "
                "give a multiband cube, and check BANDS and EXCLUDE.",
                count=len(used),
            )
        )


def _with_undeclared_marker(nodata: Array, values: Array, progress: Progress) -> Array:
    if not np.isnan(nodata).any():
        return nodata
    values = values[values < -900]
    counts = [np.sum(values == marker) for marker in FILL_MARKERS]
    marker = FILL_MARKERS[int(np.argmax(counts))]
    if max(counts) <= np.sum(np.abs(values - marker - 2) <= 1):  # An ordinary value here.
        marker = FILL_MARKERS[0]
    else:
        progress.info(tr("Took the undeclared value {value:g} as nodata.", value=marker))
    return np.where(np.isnan(nodata), marker, nodata)


def _without_empty_bands(used: Array, values: Array, progress: Progress) -> Array:
    values = values[:, used]
    low, high = np.fmin.reduce(values), np.fmax.reduce(values)
    constant = low == high
    if len(values) < LEAST_FOR_CONSTANT or constant.mean() > 0.9:
        constant &= high <= 0
    empty = constant | (np.isnan(values).mean(axis=0) > 0.5)
    if empty.any():
        progress.info(
            tr("Left out empty or constant bands: {bands}.", bands=band_list(used[empty]))
        )
    return used[~empty]


def _complete_pixels(values: Array, used: Array, progress: Progress) -> Array:
    gaps = np.isnan(values[:, used])
    lost = gaps.any(axis=1)
    if lost.all():
        raise no_valid_pixels()
    if lost.mean() > 0.01:
        progress.warn(
            tr(
                "About {share:.0%} of the pixels lack some bands and become nodata; "
                "leave out bands {bands} to keep more of them.",
                share=lost.mean(),
                bands=band_list(used[gaps.sum(axis=0) >= gaps.sum(axis=0).max() / 4]),
            )
        )
    return values[~lost]
