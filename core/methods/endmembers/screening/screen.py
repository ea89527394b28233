"""What screening learns from a sample, and how it cleans any patch."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ....progress import Progress
from ....values.arrays import Array
from ....values.patch import Patch
from ...base import Maps, Model
from ...numerics.linalg import scattered
from .bands import noisy_bands
from .clouds import Clouds, find_clouds
from .faults import MOST_BAD, Limits, Repair, learn_limits, suspects, trusted

REPAIRED, UNUSABLE, CLOUDY = range(3)  # The columns of the map "screened".
GLANCE_PIXELS = 4096
WIDESPREAD = 0.1  # With bad values in this share of the pixels, the band itself is on trial.


@dataclass(frozen=True, eq=False)
class Screen:
    noisy: Array  # A mask of the bands.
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
        return replace(patch, pixels=pixels).without(lost), flags


def is_lost(flags: Array) -> Array:
    return flags[:, UNUSABLE] | flags[:, CLOUDY]


def learn_screen(sample: Patch, wavelengths: Array | None) -> tuple[Screen, Patch]:
    """The screen, and the sample without artefacts, clouds and their thin edges."""
    limits = learn_limits(sample.pixels)
    noisy = _bad_bands(sample.pixels, limits)
    pixels = _without(noisy, sample.pixels)
    screen = Screen(noisy, Repair(pixels, learn_limits(pixels) if noisy.any() else limits))
    ground, _ = screen(sample)
    found = find_clouds(ground, None if wavelengths is None else wavelengths[~noisy])
    if found is None:
        return screen, ground
    clouds, hazy = found
    return replace(screen, clouds=clouds), ground.without(hazy)


def find_artefacts(pixels: Array) -> tuple[Array, float]:
    """The noisy bands, and the share of pixels with bad values in the others."""
    pixels = scattered(pixels, GLANCE_PIXELS)
    limits = learn_limits(pixels)
    noisy = _bad_bands(pixels, limits)
    return noisy, float(suspects(pixels, limits)[1][:, ~noisy].any(axis=1).sum() / len(pixels))


def _without(noisy: Array, pixels: Array) -> Array:
    return np.compress(~noisy, pixels, axis=1) if noisy.any() else pixels


def _bad_bands(pixels: Array, limits: Limits) -> Array:
    """The noisy bands, judged without the few pixels whose bad values would condemn good ones."""
    rows, bad = suspects(pixels, limits)
    usable = bad.mean(axis=1) <= MOST_BAD
    widespread = bad[usable].sum(axis=0) > WIDESPREAD * len(pixels)
    bad[usable] &= ~widespread
    return noisy_bands(trusted(pixels, rows, bad))


class Screened(Model):
    """A model that was fitted behind a screen, for pixels as they come."""

    def __init__(self, model: Model, screen: Screen) -> None:
        self.model, self.screen = model, screen
        self.halo, self.tile, self.maps_classes = model.halo, model.tile, model.maps_classes
        self.endmembers = np.full((len(model.endmembers), len(screen.noisy)), np.nan)
        self.endmembers[:, screen.kept] = model.endmembers

    def band_names(self, materials: Sequence[str]) -> dict[str, Sequence[str]]:
        return self.model.band_names(materials)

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
    """The maps of the usable pixels among NaN for the others, and the map "screened"."""
    kept = ~is_lost(flags)
    if not kept.all():
        for name, values in maps.items():
            maps[name] = np.full((len(flags), *values.shape[1:]), np.nan)
            maps[name][kept] = values
    return {**maps, "screened": flags}
