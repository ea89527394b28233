"""The factor between stored values and reflectance."""

from __future__ import annotations

import numpy as np

from ...errors import HyperUnmixError
from ...progress import Progress
from ...text import tr
from ...values.arrays import Array
from .raster import Raster

BRIGHTEST = 2.0  # The most that a bright level can be on a scale of 0 to 1.


def bright_level(values: Array) -> float:
    """A high value that no few pixels or bands can move."""
    values = values[:: values.size // 100_000 + 1]
    positive = values[np.isfinite(values) & (values > 0) & (values < 1e30)]
    return float(np.percentile(positive, 90)) if positive.size else 0.0


def likely_scale(level: float) -> float:
    """The customary scale, of 1, 100 and 10000, on which a bright level is a reflectance."""
    for scale, most in ((1, BRIGHTEST), (100, 110), (10000, 20000)):
        if level <= most:
            return scale
    return 10.0 ** np.ceil(np.log10(level))


def settle_scale(
    raster: Raster, given: float | None, values: Array, used: Array, progress: Progress
) -> tuple[Array, Array, bool]:
    """Gain and offset for each band, and whether they are a guess.

    They come from the user, else from the metadata, else from the stored `values`.
    """
    bands = raster.bands
    if given is not None:
        if given == 0:
            raise HyperUnmixError(tr("SCALE must be above zero; leave it unset to have it found."))
        progress.info(tr("Scale: {scale:g} means reflectance 1, as given.", scale=given))
        return np.full(len(bands), 1 / given), np.zeros(len(bands)), False

    level = bright_level((values * bands.gain + bands.offset)[:, used])
    has_gain = bool(np.any(bands.gain[used] != 1) or np.any(bands.offset[used] != 0))
    factor = bands.scale_factor or 1.0
    if level <= BRIGHTEST:  # A factor left over in the header of scaled data is void.
        factor = 1.0 if has_gain or raster.dtype.kind == "f" else factor
    declared = (has_gain or factor != 1) and level <= BRIGHTEST * factor
    if declared:
        scale = factor / np.median(bands.gain[used])
        progress.info(tr("Scale: {scale:g} means reflectance 1, from the metadata.", scale=scale))
    else:
        factor = likely_scale(level)
        if not has_gain and raster.dtype == np.uint8:
            factor = 255
        elif not has_gain and raster.dtype == np.uint16 and factor > 10000:
            factor = 65535
        progress.info(
            tr(
                "Scale: {scale:g} means reflectance 1, inferred from bright values near "
                "{level:.4g}; set SCALE if that is wrong.",
                scale=factor,
                level=level,
            )
        )
    return bands.gain / factor, bands.offset / factor, not declared and factor != 1
