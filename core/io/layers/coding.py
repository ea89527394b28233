"""How a raster stores true fractions: on which scale, and with which undeclared fill."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...progress import Progress
from ...text import listed, tr
from ...values.arrays import Array
from ..cubes.raster import Raster

SPANS = np.array([1, 100, 250, 255, 1000, 10000])  # What customarily stands for a whole pixel.
POSSIBLE = (-0.5, 1.5)  # Wide, since a reference may itself be an unconstrained result.
SUM_SLACK = 0.05
SAMPLE_PIXELS = 4096  # Of each block.


@dataclass(frozen=True)
class FractionCoding:
    span: float
    sums_to_one: bool

    @classmethod
    def of(cls, raster: Raster, progress: Progress) -> FractionCoding:
        """Tells of the scale, and of the values that it rules out."""
        windows = raster.grid.whole.split(*raster.block_shape(2**18))
        blocks = (raster.read_floats(window) for window in windows)
        known = (block[np.isfinite(block).all(axis=1)] for block in blocks)
        sample = np.vstack([_extremes_and_sample(block) for block in known])
        coding = _coding(sample)
        if coding.span == 100:
            progress.info(tr("The reference fractions are taken as percent."))
        elif coding.span != 1:
            progress.warn(
                tr("In the reference, {span:g} is taken as a whole pixel.", span=coding.span)
            )
        if (lost := sample[np.isnan(coding.fractions(sample.T)[0])]).size:
            worst = np.take_along_axis(lost, np.abs(lost).argmax(axis=1)[:, None], axis=1)
            values, counts = np.unique(worst, return_counts=True)
            progress.warn(
                tr(
                    "Left out pixels of the reference with impossible values: {values}. Declare "
                    "its nodata value.",
                    values=listed([f"{value:g}" for value in values[np.argsort(-counts)][:4]], 3),
                )
            )
        return coding

    def fractions(self, planes: Array) -> Array:
        """From (classes, ...), with NaN for a pixel that cannot be true."""
        fractions = planes / self.span
        impossible = np.any((fractions < POSSIBLE[0]) | (fractions > POSSIBLE[1]), axis=0)
        if self.sums_to_one:
            is_flat = np.all(fractions == fractions[0], axis=0)
            impossible |= is_flat & (np.abs(fractions.sum(axis=0) - 1) > SUM_SLACK)
        return np.where(impossible, np.nan, fractions)


def _extremes_and_sample(pixels: Array) -> Array:
    if len(pixels) <= SAMPLE_PIXELS:
        return pixels
    extremes = [
        pixels.min(axis=1).argmin(),
        pixels.max(axis=1).argmax(),
        pixels.sum(axis=1).argmin(),
    ]
    return np.vstack([pixels[:: len(pixels) // SAMPLE_PIXELS], pixels[extremes]])


def _coding(pixels: Array) -> FractionCoding:
    """By the pixels' sums. If those are no whole, by the highest value that is no marker."""
    varied = pixels[np.ptp(pixels, axis=1) > 0]
    if len(varied):
        misses = np.median(np.abs(varied.sum(axis=1)[:, None] / SPANS - 1), axis=0)
        if misses.min() < SUM_SLACK:
            return FractionCoding(float(SPANS[misses.argmin()]), True)
    values = np.unique(varied if len(varied) else pixels)
    # A marker stands alone, far above all true values. 0 and 100 alone are a mask in percent.
    while len(values) > 2 and values[-1] > 1.5 * values[-2] and values[-1] not in (1, 100):
        values = values[:-1]
    highest = values.max(initial=0)
    spans = [span for span in (100, 255, 1000, 10000) if highest <= span * (1 + SUM_SLACK)]
    return FractionCoding(1 if highest <= POSSIBLE[1] else min(spans, default=10000), False)
