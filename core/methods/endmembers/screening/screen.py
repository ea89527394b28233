"""What screening learns from a sample, and how it cleans any patch."""

from __future__ import annotations

from collections.abc import Collection, Iterable
from dataclasses import dataclass, replace

import numpy as np

from ....progress import Progress
from ....values import stored
from ....values.arrays import Array
from ....values.patch import Patch
from ...base import Maps, Wrapper
from ...numerics.linalg import scattered
from .bands import noisy_bands
from .clouds import Clouds, find_clouds
from .faults import MOST_BAD, Limits, Repair, learn_limits, suspects, trusted

SCREENED = "screened"  # The tally of what was found.
REPAIRED, UNUSABLE, CLOUDY = range(3)  # Its columns.
NOISIER = 3.0  # Times a band's usual noise. Parts of one image differ by less.
GLANCE_PIXELS = 4096
WIDESPREAD = 0.1  # With bad values in this share of the pixels, the band itself is on trial.


@dataclass(frozen=True, eq=False)
class Screen:
    noisy: Array  # A mask of the bands.
    noise: Array  # Of the kept bands.
    repair: Repair
    clouds: Clouds | None = None

    @property
    def kept(self) -> Array:
        return np.flatnonzero(~self.noisy)

    def __call__(self, patch: Patch) -> tuple[Patch, Array]:
        """The usable pixels on the kept bands, and for every pixel what was found (n, 3)."""
        flags = np.zeros((len(patch), 3), bool)
        pixels, flags[:, REPAIRED], flags[:, UNUSABLE] = self.repair(
            _without(self.noisy, patch.pixels)
        )
        if self.clouds:
            flags[:, CLOUDY] = self.clouds.cover(pixels) & ~flags[:, UNUSABLE]
        lost = is_lost(flags)
        flags[lost, REPAIRED] = False
        wavelengths = None if patch.wavelengths is None else patch.wavelengths[~self.noisy]
        return replace(patch, pixels=pixels, wavelengths=wavelengths).without(lost), flags


def is_lost(flags: Array) -> Array:
    return flags[:, UNUSABLE] | flags[:, CLOUDY]


def learn_screen(sample: Patch, usual_noise: Array | None = None) -> tuple[Screen, Patch]:
    """The screen, and the sample without artefacts, clouds and their thin edges.

    `usual_noise` is that of the image that a model was fitted on. Bands that served there are left
    out only where they have become far noisier.
    """
    limits = learn_limits(sample.pixels)
    noisy, noise = _bad_bands(sample.pixels, limits)
    if usual_noise is not None:
        noisy &= noise > NOISIER * usual_noise
    pixels = _without(noisy, sample.pixels)
    repair = Repair(pixels, learn_limits(pixels) if noisy.any() else limits)
    screen = Screen(noisy, noise[~noisy], repair)
    ground, _ = screen(sample)
    found = find_clouds(ground, ground.wavelengths)
    if found is None:
        return screen, ground
    clouds, hazy = found
    return replace(screen, clouds=clouds), ground.without(hazy)


def find_artefacts(pixels: Array) -> tuple[Array, float]:
    """The noisy bands, and the share of pixels with bad values in the others."""
    pixels = scattered(pixels, GLANCE_PIXELS)
    limits = learn_limits(pixels)
    noisy, _ = _bad_bands(pixels, limits)
    return noisy, float(suspects(pixels, limits)[1][:, ~noisy].any(axis=1).sum() / len(pixels))


def _without(noisy: Array, pixels: Array) -> Array:
    return np.compress(~noisy, pixels, axis=1) if noisy.any() else pixels


def _bad_bands(pixels: Array, limits: Limits) -> tuple[Array, Array]:
    """`noisy_bands`, judged without the few pixels whose bad values would condemn good ones."""
    rows, bad = suspects(pixels, limits)
    usable = bad.mean(axis=1) <= MOST_BAD
    widespread = bad[usable].sum(axis=0) > WIDESPREAD * len(pixels)
    bad[usable] &= ~widespread
    return noisy_bands(trusted(pixels, rows, bad))


@dataclass(eq=False)
class Screened(Wrapper):
    """A model that was fitted behind a screen, for pixels as they come."""

    screen: Screen = stored.unsaved()

    @property
    def takes_strips(self) -> bool:
        return self.model.takes_strips

    def apply(self, patch: Patch, wanted: Collection[str], progress: Progress) -> Maps:
        clean, flags = self.screen(patch)
        return _with_gaps(self.model.apply(clean, wanted, progress), flags)

    def apply_strips(
        self, strips: Iterable[Patch], wanted: Collection[str], progress: Progress
    ) -> Maps:
        flags = []

        def cleaned(strip: Patch) -> Patch:
            clean, own = self.screen(strip)
            flags.append(own)
            return clean

        maps = self.model.apply_strips(map(cleaned, strips), wanted, progress)
        return _with_gaps(maps, np.vstack(flags))


def _with_gaps(maps: Maps, flags: Array) -> Maps:
    """The maps of the usable pixels among NaN for the others, and the flags."""
    kept = ~is_lost(flags)
    if not kept.all():
        for name, values in maps.items():
            maps[name] = np.full((len(flags), *values.shape[1:]), np.nan)
            maps[name][kept] = values
    return {**maps, SCREENED: flags}
