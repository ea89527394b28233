"""The gain and offset between stored values and reflectance."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...errors import HyperUnmixError
from ...progress import Progress
from ...text import tr
from ...values.arrays import Array
from ...values.sensors import MOST_BANDS, OLI, SENTINEL_2, are_collection_2, sensor_of_centres
from ..metadata import landsat
from .bands import Bands
from .raster import Raster

BRIGHTEST = 2.0  # The most that a bright level can be on a scale of 0 to 1.
DIMMEST = 0.001
NEGATIVE_SHARE = 0.02  # Of the pixels. Noise alone takes none below half of an offset.


@dataclass(frozen=True)
class Coding:
    """Reflectance is (stored value - zero) / span."""

    span: float
    zero: float = 0.0
    name: str = ""

    @property
    def settings(self) -> str:
        """Parameters to paste."""
        return f"SCALE={self.span:.5g}" + f" OFFSET={self.zero:.5g}" * bool(self.zero)


COLLECTION_2 = Coding(1 / landsat.GAIN, -landsat.OFFSET / landsat.GAIN, "Landsat Collection 2")
BASELINE_4 = Coding(10000, 1000, "Sentinel-2")


@dataclass(frozen=True, eq=False)
class Scale:
    """Reflectance is the stored value times `gain`, plus `offset`; one entry for each band."""

    gain: Array
    offset: Array
    gain_is_known: bool  # From the user or the metadata.
    offset_is_known: bool
    is_given: bool = False  # In part, by the user, who may have misread the metadata.
    suspect: Coding | None = None  # What the darkest values hint at instead.

    def recoded(self, coding: Coding) -> Scale:
        gain = np.full(len(self.gain), 1 / coding.span)
        return Scale(gain, -coding.zero * gain, True, True)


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


def with_credible_scale(bands: Bands, values: Array, used: Array, progress: Progress) -> Bands:
    """Without a declared gain and offset that leave almost nothing above zero.

    Tools that convert the values often copy the metadata.
    """
    stored, scaled = (
        np.nanpercentile(np.fmax.reduce(own[:, used], axis=1), 95)
        for own in (values, values * bands.gain + bands.offset)
    )
    if not scaled < DIMMEST < stored:
        return bands
    progress.warn(
        tr("The declared gain and offset would make the image black, so they are ignored.")
    )
    return replace(bands, gain=np.ones(len(bands)), offset=np.zeros(len(bands)))


def is_offset_doubtful(bands: Bands, values: Array, used: Array, progress: Progress) -> bool:
    """Whether a declared offset seems to have been taken off already, which is warned of."""
    offset = bands.offset[used]
    if not np.all(offset < 0):
        return False
    scaled = values[:, used] * bands.gain[used] + offset
    share = np.mean(np.any((scaled < offset / 2) & (values[:, used] != 0), axis=1))
    if share > NEGATIVE_SHARE:
        progress.warn(
            tr(
                "The declared offset makes {share:.0%} of the pixels clearly negative, as if it "
                "had been taken off already; if so, set OFFSET=0.",
                share=share,
            )
        )
    return bool(share > NEGATIVE_SHARE)


def warn_of_offset(scale: Scale, progress: Progress) -> None:
    if suspect := scale.suspect:
        progress.warn(
            tr(
                "Nothing in the image is dark, as if it still held the offset of {product}; if it "
                "does, set {settings}, and otherwise OFFSET=0.",
                product=suspect.name,
                settings=suspect.settings,
            )
        )


def settle_scale(
    raster: Raster,
    given: tuple[float | None, float | None],
    values: Array,
    used: Array,
    progress: Progress,
) -> Scale:
    """From the user's SCALE and OFFSET, else from the metadata, else from the stored `values`."""
    span, zero = given
    if span == 0:
        raise HyperUnmixError(tr("SCALE must be above zero; leave it unset to have it found."))
    scale, told = _own_scale(raster, values - (zero or 0), used)
    if zero is None and not scale.offset_is_known:
        scale = replace(scale, suspect=_suspect(raster, values[:, used], used))
    names = [raster.bands.names[band] for band in used]
    if scale.suspect == COLLECTION_2 and span is None and are_collection_2(names):
        scale = scale.recoded(COLLECTION_2)
        told = tr(
            "Scale: by their names and values, the bands are Landsat Collection 2, so its gain "
            "and offset were applied."
        )
    if span is not None:
        scale = _with_span(scale, span, used, progress)
        told = tr("Scale: {scale:g} means reflectance 1, as given.", scale=span)
    if zero is not None:
        scale = replace(scale, offset=-zero * scale.gain, offset_is_known=True)
        if zero < 0 or (0 < zero < 1 and raster.dtype.kind in "iu"):
            progress.warn(
                tr(
                    "OFFSET is the stored value that means reflectance 0, such as 1000 for "
                    "Sentinel-2 or 7273 for Landsat; check the {zero:g} given.",
                    zero=zero,
                )
            )
    scale = replace(scale, is_given=given != (None, None))
    progress.info(told)
    if scale.offset[used].any():
        zero = float(np.median(-scale.offset[used] / scale.gain[used]))
        progress.info(tr("Offset: the stored value {zero:.5g} means reflectance 0.", zero=zero))
    return scale


def _own_scale(raster: Raster, values: Array, used: Array) -> tuple[Scale, str]:
    """With the line for the log."""
    bands = raster.bands
    level = bright_level((values * bands.gain + bands.offset)[:, used])
    has_offset = bool(bands.offset[used].any())
    has_gain = has_offset or bool(np.any(bands.gain[used] != 1))
    factor = bands.scale_factor or 1.0
    if level <= BRIGHTEST:  # A factor left over in the header of scaled data is void.
        factor = 1.0 if has_gain or raster.dtype.kind == "f" else factor
    declared = (has_gain or factor != 1) and level <= BRIGHTEST * factor
    if declared:
        span = factor / np.median(bands.gain[used])
        told = tr("Scale: {scale:g} means reflectance 1, from the metadata.", scale=span)
    else:
        factor = likely_scale(level)
        if not has_gain and raster.dtype == np.uint8:
            factor = 255
        elif not has_gain and raster.dtype == np.uint16 and factor > 10000:
            factor = 65535
        told = tr(
            "Scale: {scale:g} means reflectance 1, inferred from bright values near "
            "{level:.4g}; set SCALE if that is wrong.",
            scale=factor,
            level=level,
        )
    return Scale(bands.gain / factor, bands.offset / factor, declared, has_offset), told


def _with_span(scale: Scale, span: float, used: Array, progress: Progress) -> Scale:
    """The user's number replaces the common gain. Offsets, and gains that differ by band, stay."""
    gain, offset = np.median(scale.gain[used]), np.median(scale.offset[used])
    agrees = bool(offset) and np.isclose(span * gain + offset, 1, rtol=1e-3)
    ratio = 1.0 if agrees else 1 / (span * gain)
    if scale.gain_is_known and not np.isclose(ratio, 1, rtol=1e-3):
        progress.warn(
            tr("SCALE overrides the {scale:g} that the image declares.", scale=1 / float(gain))
        )
    gains = scale.gain * ratio if agrees else scale.gain / gain / span
    return replace(scale, gain=gains, offset=scale.offset * ratio, gain_is_known=True)


def _suspect(raster: Raster, values: Array, used: Array) -> Coding | None:
    """Real ground has something dark in some band; with an offset left in, nothing is."""
    if len(used) > MOST_BANDS:
        return None
    darkest, wavelengths = np.percentile(values, 2, axis=0).min(), raster.bands.wavelengths
    found = None if wavelengths is None else sensor_of_centres(wavelengths[used])
    sensor = found[0].name if found else ""
    may_be_landsat = len(used) <= len(OLI.bands) and (wavelengths is None or "Landsat" in sensor)
    if may_be_landsat and 6000 < darkest < 14000:
        return COLLECTION_2
    may_be_sentinel = sensor == SENTINEL_2.name or (wavelengths is None and 4 <= len(used) <= 13)
    return BASELINE_4 if may_be_sentinel and 900 < darkest < 2000 else None
