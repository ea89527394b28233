"""What screening learns from a sample, and how it cleans any patch."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass, replace

import numpy as np

from ....progress import Progress
from ....text import tr
from ....values import stored
from ....values.arrays import Array
from ....values.legend import Legend
from ....values.maps import Kind, MapSpec
from ....values.patch import Patch
from ...base import Maps, Wrapper
from ...numerics.linalg import scattered
from .bands import noisy_bands
from .clouds import THIN, Clouds, find_clouds
from .faults import MOST_BAD, Limits, Repair, learn_limits, suspects, trusted
from .shadows import find_shadows

QUALITY = "quality"
SCREENED = "screened"  # The tally of what was found.
REPAIRED, CLOUDY, UNUSABLE = range(3)  # Its columns.
NOISIER = 3.0  # Times a band's usual noise. Parts of one image differ by less.
GLANCE_PIXELS = 4096
WIDESPREAD = 0.1  # With bad values in this share of the pixels, the band itself is on trial.


@dataclass(frozen=True, eq=False)
class Screen:
    noisy: Array  # A mask of the bands.
    noise: Array  # Of the kept bands.
    repair: Repair
    clouds: Clouds | None = None
    shadow: float = 0.0  # The share of the sample that looks like cast shadow.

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
            flags[:, CLOUDY] = (self.clouds.cover(pixels) > THIN) & ~flags[:, UNUSABLE]
        lost = flags[:, UNUSABLE]
        flags[lost, REPAIRED] = False
        wavelengths = None if patch.wavelengths is None else patch.wavelengths[~self.noisy]
        return replace(patch, pixels=pixels, wavelengths=wavelengths).without(lost), flags


def learn_screen(sample: Patch, usual_noise: Array | None = None) -> tuple[Screen, Patch]:
    """The screen, and the sample without artefacts, clouds, their veils and shadows.

    `usual_noise` is that of the image that a model was fitted on. Bands that served there are left
    out only where they have become far noisier.
    """
    limits = learn_limits(sample.pixels)
    noisy, noise = _bad_bands(sample.pixels, limits, sample)
    if usual_noise is not None:
        noisy &= noise > NOISIER * usual_noise
    pixels = _without(noisy, sample.pixels)
    repair = Repair(pixels, learn_limits(pixels) if noisy.any() else limits)
    screen = Screen(noisy, noise[~noisy], repair)
    ground, _ = screen(sample)
    if not len(ground):
        return screen, ground
    if found := find_clouds(ground):
        screen = replace(screen, clouds=found[0])
        ground = ground.without(found[1])
    shadowed = find_shadows(ground)
    share = float(np.average(shadowed, weights=ground.weights))
    return replace(screen, shadow=share), ground.without(shadowed)


def find_artefacts(sample: Patch) -> tuple[Array, float]:
    """The noisy bands, and the share of pixels with bad values in the others."""
    pixels = scattered(sample.pixels, GLANCE_PIXELS)
    limits = learn_limits(pixels)
    noisy, _ = _bad_bands(pixels, limits, sample)
    return noisy, float(suspects(pixels, limits)[1][:, ~noisy].any(axis=1).sum() / len(pixels))


def _without(noisy: Array, pixels: Array) -> Array:
    return np.compress(~noisy, pixels, axis=1) if noisy.any() else pixels


def _bad_bands(pixels: Array, limits: Limits, sample: Patch) -> tuple[Array, Array]:
    """`noisy_bands`, judged without the few pixels whose bad values would condemn good ones."""
    rows, bad = suspects(pixels, limits)
    usable = bad.mean(axis=1) <= MOST_BAD
    widespread = bad[usable].sum(axis=0) > WIDESPREAD * len(pixels)
    bad[usable] &= ~widespread
    return noisy_bands(trusted(pixels, rows, bad), sample)


@dataclass(eq=False)
class Screened(Wrapper):
    """A model that was fitted behind a screen, for pixels as they come."""

    screen: Screen = stored.unsaved()

    def apply(self, patch: Patch, wanted: Collection[str], progress: Progress) -> Maps:
        clean, flags = self.screen(patch)
        maps = self.model.apply(clean, wanted, progress)
        kept = ~flags[:, UNUSABLE]
        if not kept.all():
            for name, values in maps.items():
                maps[name] = np.full((len(flags), *values.shape[1:]), np.nan)
                maps[name][kept] = values
        if QUALITY in wanted:
            maps[QUALITY] = np.max(flags * np.arange(2, 2 + flags.shape[1]), axis=1, initial=1)
        return {**maps, SCREENED: flags}


@dataclass(eq=False)
class Unscreened(Wrapper):
    """Gives the map of quality where nothing was screened, and so nothing is flagged."""

    def apply(self, patch: Patch, wanted: Collection[str], progress: Progress) -> Maps:
        return {**self.model.apply(patch, wanted, progress), QUALITY: np.ones(len(patch))}


def quality_map() -> MapSpec:
    """The labels are 1 for a pixel without flags, and else 2 plus the column of its last flag."""
    names = [tr("not flagged"), tr("repaired"), tr("suspected cloud"), tr("broken")]
    legend = Legend.plain(names, ["#e4e7eb", "#e8b923", "#9b4fc4", "#d62f2f"])
    return MapSpec(QUALITY, ["quality"], Kind.LABELS, tr("Quality"), legend=legend)
