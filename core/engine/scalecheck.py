"""Tests whether spectra would fit an image far better with another gain or offset."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..io.cubes.cube import Cube
from ..io.cubes.scale import Coding, warn_of_offset
from ..methods.linear.leastsquares import LeastSquares
from ..methods.numerics.linalg import TINY, lengths, thinned
from ..progress import Progress
from ..text import tr
from ..values.spectra import Spectra

POOR_SHAPE, POOR_LEVEL, DOUBTFUL_LEVEL = 0.22, 0.5, 0.2  # Median residual over the pixel's length.
CLOSE, EXACT = 0.05, 0.003
CLEARLY, FAR = 1.5, 2.5  # How many times smaller a residual is, to count as clearly or far better.
USUAL_SPANS = np.array([1, 100, 255, 1000, 1023, 4095, 10000, 16383, 20000, 32767, 65535])
SPARE_BANDS = 3  # Beyond the spectra's number; with fewer, a free gain and offset fit anything.
BEYOND_PIXELS = 5.0  # How much brighter or darker than all pixels a pure target may be.


class Fit:
    """How well the spectra, times a gain and plus an offset, explain some pixels."""

    def __init__(self, spectra: Spectra, cube: Cube) -> None:
        self.pixels = thinned(cube.probe, 128)[:, cube.used]
        self.members = thinned(spectra.values, 200)
        self.gain, self.offset = (
            float(np.median(own[cube.used])) for own in (cube.scale.gain, cube.scale.offset)
        )

    def misfit(
        self,
        gain: float = 1,
        offset: float = 0,
        method: str = "fcls",
        order: list[int] | None = None,
    ) -> float:
        """`order` has, for each band of the image, the spectra's band that it is paired with."""
        members = self.members if order is None else self.members[:, order]
        solver = LeastSquares(members * gain + offset, method, expected_pixels=0)
        norms = solver.unmix(self.pixels)[1] * np.sqrt(self.pixels.shape[1])
        return float(np.median(norms / (lengths(self.pixels)[:, 0] + TINY)))

    def misfit_as(self, coding: Coding) -> float:
        return self.misfit(coding.span * self.gain, coding.zero * self.gain + self.offset)

    def free_codings(self, with_offset: bool) -> list[Coding]:
        """The best gain, and the best gain and offset, where fractions need only sum to one.

        Outside the span of the spectra's differences, that is a linear regression.
        """
        count, bands = self.members.shape
        if bands - count < SPARE_BANDS:
            return []
        centre = self.members.mean(axis=0)
        inside = np.linalg.svd(self.members - centre, full_matrices=False)[2][: count - 1]
        terms = np.array([centre, np.ones(bands), self.pixels.mean(axis=0)])
        terms -= terms @ inside.T @ inside
        found = []
        for size in range(1, 2 + with_offset):
            gain, offset = [*np.linalg.lstsq(terms[:size].T, terms[2], rcond=None)[0], 0][:2]
            if gain > 0:
                found.append(Coding(gain / self.gain, (offset - self.offset) / self.gain))
        return found


def on_one_scale(spectra: Spectra, cube: Cube, progress: Progress) -> tuple[Spectra, Cube]:
    """Correct a guess where the fit leaves no doubt, and warn where it hints at a fault."""
    fit, suspect = Fit(spectra, cube), cube.scale.suspect
    level = fit.misfit()
    if suspect and (own := fit.misfit_as(suspect)) < (CLEARLY * level if level < CLOSE else np.inf):
        if own < min(level / CLEARLY, DOUBTFUL_LEVEL):
            progress.warn(
                tr(
                    "The image declares no offset, but its values and the fit of the spectra show "
                    "that of {product}, so {settings} was applied; set OFFSET=0 if that is wrong.",
                    product=suspect.name,
                    settings=suspect.settings,
                )
            )
            return spectra, cube.recoded(suspect)
        warn_of_offset(cube.scale, progress)
        return spectra, cube
    better = _better_coding(fit, cube, level)
    if level > DOUBTFUL_LEVEL:
        best, factor = min((fit.misfit(own), own) for own in _likely_factors(spectra, cube, fit))
        is_sure = better is None or best < FAR * max(fit.misfit_as(better), EXACT)
        if best < min(level / 2, DOUBTFUL_LEVEL) and is_sure:
            _warn_of_factor(factor, progress)
            return replace(spectra, values=spectra.values * factor), cube
    if better:
        progress.warn(
            tr(
                "The spectra fit the image far better at another brightness, with a gain of "
                "{gain:.3g} and an offset of {offset:.2g}; if the image's scale is the wrong one, "
                "set {settings}, and otherwise BRIGHTNESS.",
                gain=better.span * fit.gain,
                offset=round(better.zero * fit.gain + fit.offset, 3) + 0.0,
                settings=better.settings,
            )
        )
    _warn_of_poor_fit(fit, level, better is not None, progress)
    return spectra, cube


def as_bright_as_pixels(spectra: Spectra, cube: Cube, progress: Progress) -> Spectra:
    """For a few targets, of which no fit can be asked. Only a guessed scale is corrected."""
    levels = np.abs(cube.probe[:, cube.used]).mean(axis=1)
    low, middle, high = np.quantile(levels, [0.01, 0.5, 1])
    own = float(np.median(np.abs(spectra.values).mean(axis=1)))
    fit = Fit(spectra, cube)
    possible = [
        factor
        for factor in _likely_factors(spectra, cube, fit)
        if low / BEYOND_PIXELS <= own * factor <= high * BEYOND_PIXELS
    ]
    if not possible:
        progress.warn(tr("The spectra are far brighter or darker than any pixel; check SCALE."))
        return spectra
    if 1 in possible:  # Then only the image's own stored values are a rival.
        guess = spectra.guessed_scale or 1
        stored = guess * fit.gain if cube.scale_is_guess and guess != 1 else 1
        possible = [factor for factor in possible if factor in (1, stored)]
    factor = min(possible, key=lambda x: abs(np.log((own * x + TINY) / (middle + TINY))))
    if not np.isclose(factor, 1):
        _warn_of_factor(factor, progress)
    return replace(spectra, values=spectra.values * factor)


def _warn_of_factor(factor: float, progress: Progress) -> None:
    progress.warn(
        tr(
            "The spectra fit the image only when multiplied by {factor:g}, so they were; "
            "set SCALE if the image's scale is the wrong one.",
            factor=factor,
        )
    )


def _likely_factors(spectra: Spectra, cube: Cube, fit: Fit) -> list[float]:
    factors = [1.0]
    if spectra.guessed_scale:  # The last means that the spectra hold the image's stored values.
        factors += [100, 0.01, spectra.guessed_scale * fit.gain]
    return factors + [10, 0.1, 100, 0.01] * cube.scale_is_guess


def _better_coding(fit: Fit, cube: Cube, level: float) -> Coding | None:
    """The simplest that fits far better, with a usual span if that does as well."""
    is_declared = cube.scale.offset_is_known and not cube.scale.is_given
    if level < EXACT or (cube.scale.gain_is_known and is_declared):
        return None
    codings = fit.free_codings(not is_declared)
    if not codings and not cube.scale.gain_is_known:
        codings = [Coding(span) for span in USUAL_SPANS if 0.2 < span * fit.gain < 7]
    best, least = None, level / FAR
    for coding in codings:
        if (own := fit.misfit_as(coding)) < least:
            usual = USUAL_SPANS[np.abs(np.log(USUAL_SPANS / coding.span)).argmin()]
            rounded = replace(coding, span=float(usual))
            best, least = rounded if fit.misfit_as(rounded) < 1.1 * own else coding, own / CLEARLY
    return best


def _warn_of_poor_fit(fit: Fit, level: float, is_explained: bool, progress: Progress) -> None:
    if level > POOR_SHAPE and fit.misfit(method="nnls") > POOR_SHAPE:
        progress.warn(
            tr(
                "The spectra fit the image very poorly, so the fractions mean little; check that "
                "both are reflectance, not radiance, and that no main material is missing."
            )
        )
    elif level > POOR_LEVEL and not is_explained:
        progress.warn(
            tr(
                "The spectra are much brighter or darker than the image; "
                "check SCALE, or set BRIGHTNESS."
            )
        )
