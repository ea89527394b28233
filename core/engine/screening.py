"""Screens a sample, and tells the user what that left out or would leave out."""

from __future__ import annotations

import math
from dataclasses import dataclass
from itertools import groupby

import numpy as np

from ..errors import HyperUnmixError
from ..io.cubes.cube import Cube
from ..methods.endmembers.screening.screen import Screen, find_artefacts, learn_screen
from ..progress import Progress
from ..text import band_list, tr
from ..values.arrays import Array
from ..values.patch import Patch

LEAST_SAMPLE = 8192  # For a method that needs none itself.
MANY_SUSPECTS = 1e-3  # Share of the pixels from which bad values are warned of.


@dataclass(frozen=True, eq=False)
class UsedBands:
    """The bands that a method sees, in the user's terms."""

    indices: Array  # In the file, from 0.
    wavelengths: Array | None = None
    exclude: str = ""  # What the user has left out already.
    total: int = 0  # In the file.

    @classmethod
    def of(cls, cube: Cube) -> UsedBands:
        return cls(cube.used, cube.wavelengths, cube.exclude, len(cube.raster.bands))

    def tell_count(self, screened: int, progress: Progress) -> None:
        used = len(self.indices) - screened
        bands = self.total or len(self.indices)
        progress.info(tr("{used} of {bands} bands used.", used=used, bands=bands))

    def named(self, mask: Array) -> str:
        numbers = band_list(self.indices[mask])
        return numbers if self.wavelengths is None else f"{numbers} ({self._ranges(mask, 0)} nm)"

    def setting_without(self, mask: Array) -> str:
        """A parameter to paste."""
        if self.wavelengths is None:
            return f"BANDS={band_list(self.indices[~mask]).replace(', ', ';')}"
        return f"EXCLUDE={','.join(filter(None, [self.exclude.strip(), self._ranges(mask, 1)]))}"

    def _ranges(self, mask: Array, margin: int) -> str:
        order = np.argsort(np.asarray(self.wavelengths), kind="stable")
        pairs = zip(mask[order], np.asarray(self.wavelengths)[order])
        runs = (
            [nm for _, nm in run] for chosen, run in groupby(pairs, lambda pair: pair[0]) if chosen
        )
        if margin:
            return ",".join(
                f"{math.floor(run[0] - 0.01)}-{math.ceil(run[-1] + 0.01)}" for run in runs
            )
        return ", ".join(
            "-".join(dict.fromkeys(f"{nm:.0f}" for nm in (run[0], run[-1]))) for run in runs
        )


def screen_or_warn(
    screens: bool,
    sample: Patch,
    bands: UsedBands,
    progress: Progress,
    usual_noise: Array | None = None,
) -> tuple[Screen | None, Patch]:
    """The screen if one is wanted, and the part of the sample that is fit to learn from."""
    if not screens:
        bands.tell_count(0, progress)
        _warn_of_artefacts(sample, bands, progress)
        return None, sample
    screen, ground = learn_screen(sample, usual_noise)
    if not len(ground):
        raise HyperUnmixError(
            tr(
                "Every pixel holds too many impossible or broken values; check SCALE and the "
                "bands, or set SCREEN=false."
            )
        )
    bands.tell_count(int(screen.noisy.sum()), progress)
    if screen.noisy.any():
        progress.warn(
            tr(
                "Left out bands whose noise or artefacts rival the materials: {bands}.",
                bands=bands.named(screen.noisy),
            )
        )
    if screen.shadow:
        progress.warn(
            tr(
                "About {share:.0%} of the image looks like cast shadow. Nothing was learnt from "
                "it, and it may be mapped as water or another dark material; leave it out with "
                "MASK.",
                share=screen.shadow,
            )
        )
    return screen, ground


def _warn_of_artefacts(sample: Patch, bands: UsedBands, progress: Progress) -> None:
    noisy, suspect = find_artefacts(sample)
    if noisy.any():
        progress.warn(
            tr(
                "Noise or artefacts rival the materials in bands {bands}, and distort the result; "
                "leave them out with {setting}",
                bands=bands.named(noisy),
                setting=bands.setting_without(noisy),
            )
        )
    if suspect > MANY_SUSPECTS:
        progress.warn(
            tr(
                "About {share:.1%} of the pixels hold saturated, dead or spiked values, and their "
                "results may be wrong; mask them, or set SCREEN=true.",
                share=suspect,
            )
        )


def log_screened(counts: Array, progress: Progress) -> int:
    """From the sums of the flags. Gives the number of pixels that became nodata."""
    repaired, cloudy, unusable = map(round, counts)
    if repaired:
        progress.info(
            tr(
                "{count} pixels hold saturated, dead or spiked values, and were unmixed from "
                "their other bands.",
                count=repaired,
            )
        )
    if unusable:
        progress.warn(
            tr("{count} pixels hold too many bad values, and are nodata.", count=unusable)
        )
    if cloudy:
        progress.warn(
            tr(
                "{count} pixels look like cloud. Nothing was learnt from them, and their "
                "fractions are not those of the ground; OUTPUT_QUALITY shows them.",
                count=cloudy,
            )
        )
    return unusable
