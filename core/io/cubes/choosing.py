"""Which bands of a cube are used, going by what the user and the file say."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...errors import HyperUnmixError
from ...progress import Progress
from ...ranges import parse_ranges
from ...text import band_list, listed, tr
from ...values.arrays import Array
from .bands import Bands
from .cube import Source
from .foreign import declared_foreign


def choose_bands(source: Source, bands: Bands, progress: Progress) -> tuple[Bands, Array]:
    """The used indices, and the bands without wavelengths if a used one has none."""
    foreign = declared_foreign(bands)
    keep = bands.good & ~foreign
    if source.bands:
        if not all(1 <= band <= len(bands) for band in source.bands):
            raise HyperUnmixError(
                tr("BANDS must be numbers from 1 to {count}, written as 1;2;3.", count=len(bands))
            )
        keep = np.isin(np.arange(1, len(bands) + 1), source.bands)
        if np.any(keep & foreign):
            warn_of_chosen(bands, np.flatnonzero(keep & foreign), progress)
        if bands.wavelengths is not None and np.isnan(bands.wavelengths[keep]).any():
            bands = replace(bands, wavelengths=None, fwhm=None)
    else:
        if foreign.any():
            named = named_bands(bands, np.flatnonzero(foreign))
            is_plain = all(bands.alpha[n] or bands.names[n] for n in np.flatnonzero(foreign))
            (progress.info if is_plain else progress.warn)(
                tr("Left out bands that hold no reflectance: {bands}.", bands=named)
            )
        if not bands.good.all():
            bad = band_list(np.flatnonzero(~bands.good))
            progress.info(tr("Left out bands marked as bad: {bands}.", bands=bad))
    for low, high in parse_ranges(source.exclude):
        if bands.wavelengths is None:
            raise HyperUnmixError(
                tr("EXCLUDE needs wavelengths, which the image lacks; set WAVELENGTHS or BANDS.")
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
    check_enough(np.flatnonzero(keep))
    return bands, np.flatnonzero(keep)


def check_enough(used: Array) -> None:
    if len(used) < 2:
        raise HyperUnmixError(
            tr(
                "Unmixing needs at least 2 usable bands but the image has {count}; "
                "give a multiband cube, and check BANDS and EXCLUDE.",
                count=len(used),
            )
        )


def named_bands(bands: Bands, indices: Array) -> str:
    names = ["alpha" if bands.alpha[index] else bands.names[index] for index in indices]
    return listed([f"{n + 1} ({name})".removesuffix(" ()") for n, name in zip(indices, names)])


def warn_of_chosen(bands: Bands, indices: Array, progress: Progress) -> None:
    progress.warn(
        tr(
            "BANDS includes bands that seem to hold no reflectance: {bands}.",
            bands=named_bands(bands, indices),
        )
    )
