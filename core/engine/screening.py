"""Fits a method behind a screen, and tells the user what that left out or would leave out."""

from __future__ import annotations

import math
from dataclasses import dataclass
from itertools import groupby

import numpy as np

from ..errors import HyperUnmixError
from ..io.cubes.cube import Cube
from ..methods.base import Findings, Method, Model
from ..methods.endmembers.screening.screen import Screen, Screened, find_artefacts, learn_screen
from ..methods.library.classes import by_class
from ..progress import Progress
from ..text import band_list, tr
from ..values.arrays import Array
from ..values.patch import Patch
from ..values.spectra import Spectra

LEAST_SAMPLE = 8192  # For a method that needs none itself.
MANY_SUSPECTS = 1e-3  # Share of the pixels from which bad values are warned of.


@dataclass(frozen=True, eq=False)
class UsedBands:
    """The bands that a method sees, in the user's terms."""

    indices: Array  # In the file, from 0.
    wavelengths: Array | None = None
    exclude: str = ""  # What the user has left out already.

    @classmethod
    def of(cls, cube: Cube) -> UsedBands:
        wavelengths = cube.raster.bands.wavelengths
        return cls(cube.used, None if wavelengths is None else wavelengths[cube.used], cube.exclude)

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


def fit_screened(
    method: Method, sample: Patch, given: Spectra | None, bands: UsedBands, progress: Progress
) -> tuple[Model, Findings]:
    """A model for unscreened pixels, with one band for each class of the given spectra."""
    if idle := [
        name.upper()
        for name in method.idle(given)
        if vars(method).get(name) != getattr(type(method), name, None)
    ]:
        progress.warn(
            tr(
                "With the other settings, these have no effect: {names}.",
                names=", ".join(dict.fromkeys(idle)),
            )
        )
    screen, sample = screen_or_warn(method.screens(given), sample, bands, progress)
    if given and screen:
        given = given.on_bands(screen.kept)
    model, findings = method.fit(sample, given, progress)
    if given is not None:
        model = by_class(model, findings.among(given), progress)
    return Screened(model, screen) if screen else model, findings


def screen_or_warn(
    screens: bool, sample: Patch, bands: UsedBands, progress: Progress
) -> tuple[Screen | None, Patch]:
    """The screen if one is wanted, and the part of the sample that is fit to learn from."""
    if not screens:
        _warn_of_artefacts(sample, bands, progress)
        return None, sample
    screen, ground = learn_screen(sample, bands.wavelengths)
    if not len(ground):
        raise HyperUnmixError(
            tr(
                "Every pixel holds too many impossible or broken values; check SCALE and the "
                "bands, or set SCREEN=false."
            )
        )
    if screen.noisy.any():
        progress.warn(
            tr(
                "Left out bands whose noise or artefacts rival the materials: {bands}.",
                bands=bands.named(screen.noisy),
            )
        )
    return screen, ground


def _warn_of_artefacts(sample: Patch, bands: UsedBands, progress: Progress) -> None:
    noisy, suspect = find_artefacts(sample.pixels)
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
    """From the sums of the map "screened". Gives the number of pixels that became nodata."""
    repaired, unusable, cloudy = map(round, counts)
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
                "{count} pixels look like cloud, and are nodata; if they are bright ground, set "
                "SCREEN=false.",
                count=cloudy,
            )
        )
    return unusable + cloudy
