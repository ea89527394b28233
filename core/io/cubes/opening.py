"""Settles once which bands and pixels of a cube are valid, and its reflectance scale."""

from __future__ import annotations

import os
from dataclasses import replace

import numpy as np

from ...errors import HyperUnmixError
from ...progress import Progress
from ...text import band_list, tr
from ...values.arrays import Array
from ...values.maps import BLEND, DOMINANT
from ..layers.overlay import RasterOverlay, open_mask
from ..metadata.levels import names_radiance, names_uncertainty
from .atmosphere import find_atmosphere
from .bands import Bands
from .choosing import check_enough, choose_bands, named_bands, warn_of_chosen
from .cube import Cube, Source, Stored
from .decode import Decoder
from .fill import (
    FAR_ABOVE,
    FLAT_FILL,
    find_fill,
    impossible_markers,
    is_mostly_positive,
    tell_flat_pixels,
    with_undeclared_marker,
)
from .foreign import seemingly_foreign
from .probe import Probe, probe_values
from .raster import Raster
from .scale import bright_level, is_offset_doubtful, settle_scale, with_credible_scale
from .wavelengths import with_wavelengths

ABSURD = 1000  # Times the image's bright level.
LEAST_FOR_CONSTANT = 16  # Pixels needed to call a band constant.


def open_cube(source: Source, progress: Progress) -> Cube:
    raster = Raster(source.path)
    grid = replace(raster.grid, crs=source.crs) if source.crs else raster.grid
    mask = None if source.mask is None else open_mask(source.mask, grid)
    stored = Stored(raster, mask, source.nodata)
    tell_how_read(raster, progress)
    _check_pages(raster)
    _check_product(source, raster.bands, progress)
    _check_not_a_result(raster, progress)
    raster.bands = with_wavelengths(raster.bands, source.wavelengths, progress)
    raster.bands, used = choose_bands(source, raster.bands, progress)
    nodata = raster.stored_form(raster.bands.nodata)
    used, found = _probe_without_foreign(stored, used, nodata, bool(source.bands), progress)
    values = found.values

    nodata, least_marker = _settle_markers(nodata, values, used, progress)
    raster.bands = with_credible_scale(raster.bands, values, used, progress)
    doubts_offset = source.offset is None and is_offset_doubtful(
        raster.bands, values, used, progress
    )
    # Dark ground is no fill only because a wrong or overridden offset takes it below zero.
    keeps_negative = doubts_offset or (source.offset is not None and raster.bands.offset.any())
    own_offset = 0 if keeps_negative else raster.bands.offset
    dark, bright = find_fill((values * raster.bands.gain + own_offset)[:, used])
    fill = values[dark], values[bright]
    if np.any(dark | bright):
        progress.info(tr("Took pixels that are far darker or brighter than any ground as fill."))
    values = values[~(dark | bright)]
    if not len(values):
        raise no_valid_pixels()
    limit = min(ABSURD * bright_level(values[:, used]) or np.inf, least_marker)
    values[np.abs(values) > limit] = np.nan
    used = _without_empty_bands(used, values, progress)
    check_enough(used)
    values = _complete_pixels(values, used, progress)

    scale = settle_scale(raster, (source.scale, source.offset), values, used, progress)
    gain, offset = scale.gain, scale.offset
    flat_fill = float(np.median((FLAT_FILL - offset[used]) / gain[used]))
    if raster.dtype.kind in "iu":
        flat_fill = min(flat_fill, np.iinfo(raster.dtype).max)
    tell_flat_pixels(found.flat_shares, flat_fill, len(used), progress)
    progress.info(
        tr(
            "Image: {width} × {height} pixels, {bands} bands.",
            width=grid.width,
            height=grid.height,
            bands=len(raster.bands),
        )
    )
    if raster.bands.wavelengths is not None:
        low, high = raster.bands.wavelengths[used].min(), raster.bands.wavelengths[used].max()
        progress.info(tr("Wavelengths: {low:g} to {high:g} nm.", low=low, high=high))
    probe = (values * gain + offset).astype(np.float32)
    below, above = ((own * gain + offset)[:, used] for own in fill)
    floor, ceiling = _fill_bounds(below, above, probe[:, used])
    floor = -np.inf if doubts_offset else floor
    decoder = Decoder(used, gain, offset, nodata, limit, flat_fill, floor, ceiling)
    labels = RasterOverlay.open(source.labels, grid) if source.labels else None
    cube = Cube(stored, decoder, grid, probe, labels, scale, source.exclude)
    return replace(cube, atmosphere=find_atmosphere(probe[:, used], cube.wavelengths, progress))


def tell_how_read(raster: Raster, progress: Progress) -> None:
    if raster.matlab:
        progress.info(tr('Read the MATLAB variable "{name}".', name=raster.matlab.variable))
    for doubt in raster.bands.doubts:
        progress.warn(doubt)


def _check_pages(raster: Raster) -> None:
    """Pages may also be dates, or an image's rows, so only wavelengths make them bands."""
    if raster.pages:
        raise HyperUnmixError(
            tr(
                '"{path}" has {count} pages of one band each. If they are its bands, stack them '
                "with Import a sensor product (importscene), and set WAVELENGTHS there.",
                path=raster.path,
                count=len(raster.pages),
            )
        )


def _check_product(source: Source, bands: Bands, progress: Progress) -> None:
    if bands.radiance and source.scale is None:
        raise HyperUnmixError(
            tr(
                '"{path}" is a level 1 product, which holds radiance; get the L2A product, or set '
                "SCALE to unmix radiance all the same.",
                path=source.path,
            )
        )
    name = os.path.basename(source.path)
    if not bands.radiance and (names_radiance(name) or names_uncertainty(name)):
        progress.warn(
            tr('By its name, "{name}" holds radiance or uncertainty, not reflectance.', name=name)
        )
    if bands.product and not bands.radiance:
        progress.info(
            tr(
                "The cloud flags of this {kind} product are not applied; Import a sensor product "
                "(importscene) applies them.",
                kind=bands.product,
            )
        )


def _check_not_a_result(raster: Raster, progress: Progress) -> None:
    algorithm = raster.metadata.get("HYPERUNMIX_ALGORITHM")
    output = raster.metadata.get("HYPERUNMIX_OUTPUT")  # Version 1 has none.
    if algorithm and output in (BLEND, DOMINANT):
        raise HyperUnmixError(
            tr(
                "INPUT is a picture of materials that {algorithm} made; choose the image that it "
                "was made from.",
                algorithm=algorithm,
            )
        )
    if algorithm and (output != "cube" if output else algorithm not in ("simulate", "importscene")):
        progress.warn(
            tr(
                "INPUT is a result of {algorithm}, not an image of reflectance; choose the image "
                "that it was made from.",
                algorithm=algorithm,
            )
        )


def _probe_without_foreign(
    stored: Stored, used: Array, nodata: Array, are_chosen: bool, progress: Progress
) -> tuple[Array, Probe]:
    """The bands whose values can be reflectance, and a sample of stored values."""
    bands = stored.raster.bands
    probe = probe_values(stored, used, nodata, progress)
    values = probe.values
    if not len(values):
        raise no_valid_pixels()
    scaled = (values * bands.gain + bands.offset)[:, used]
    odd = seemingly_foreign(np.where(scaled > -900, scaled, np.nan), bands.wavelengths is not None)
    if not odd.any():
        return used, probe
    if are_chosen:
        warn_of_chosen(bands, used[odd], progress)
        return used, probe
    progress.warn(
        tr(
            "Left out bands whose values are unlike reflectance: {bands}; set BANDS to use them.",
            bands=named_bands(bands, used[odd]),
        )
    )
    check_enough(used[~odd])
    return used[~odd], probe_values(stored, used[~odd], nodata, progress)


def _settle_markers(
    declared: Array, values: Array, used: Array, progress: Progress
) -> tuple[Array, float]:
    """Each band's nodata, and the magnitude from which all is a marker. Both leave `values`."""
    nodata = with_undeclared_marker(declared, values, progress)
    is_seen = np.any(values == nodata, axis=0)
    values[values == nodata] = np.nan
    least_marker = np.inf
    for marker in impossible_markers(values[:, used], progress):
        values[values == marker] = np.nan
        if abs(marker) > FAR_ABOVE * bright_level(values[:, used]):
            least_marker = min(least_marker, 0.999 * abs(marker))
        else:  # Bright ground may have this magnitude.
            nodata = np.where(is_seen | np.isfinite(declared), nodata, marker)
    return nodata, least_marker


def _fill_bounds(dark: Array, bright: Array, ground: Array) -> tuple[float, float]:
    """The decoder's floor and ceiling, from the reflectance of fill and of valid pixels."""
    floor = np.fmax.reduce(dark, None, initial=0) * 1.001 if is_mostly_positive(ground) else -np.inf
    return float(floor), float(np.fmin.reduce(bright, None, initial=np.inf) * 0.999)


def no_valid_pixels() -> HyperUnmixError:
    return HyperUnmixError(
        tr(
            "The image has no valid pixel, as all are nodata, fill or outside the mask; "
            "check the file, its nodata value and MASK."
        )
    )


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
    worst = band_list(used[gaps.sum(axis=0) >= gaps.sum(axis=0).max() / 4])
    if lost.all():
        raise HyperUnmixError(
            tr(
                "No pixel has all bands, since bands {bands} have gaps in different places; leave "
                "some of them out with BANDS.",
                bands=worst,
            )
        )
    if lost.mean() > 0.01:
        progress.warn(
            tr(
                "About {share:.0%} of the pixels lack some bands and become nodata; "
                "leave out bands {bands} to keep more of them.",
                share=lost.mean(),
                bands=worst,
            )
        )
    return values[~lost]
