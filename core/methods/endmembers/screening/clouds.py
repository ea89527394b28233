"""Clouds: white, far brighter in the blue than the ground, and soft at their edges.

Roofs and panels are as white, but end sharply. Snow is dark in the shortwave infrared, and sand and
salt are redder. The thick parts give the cloud's spectrum, and a matched filter then finds it in
any pixel. None of this is proof, so such pixels only stay out of the fit.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ....values.arrays import Array
from ....values.patch import Patch
from ...numerics.linalg import TINY, project
from ...numerics.manybands import MANY_BANDS, bin_sizes, binned
from ...numerics.moments import Moments
from ..automatic.cloud import Cloud

# Blue, red, near and shortwave infrared: in nm, and else as shares of bands that start in the blue.
COLOURS = (430, 520), (620, 690), (780, 900), (1550, 1750)
COLOUR_SHARES = (0, 0.1), (0.1, 0.2), (0.2, 0.6), (0.5, 1)
WHITE = (0.7, 1.12), (0.5, 1.45), (0.3, 1.45)  # The last three, as multiples of the blue.
CONTRAST = 0.2  # Reflectance in the blue, above the ground's.
LEAST_PIXELS = 12  # A smaller spot shows no edge.
# The step between neighbours at half the contrast, as a share of it. A sensor's blur of 1.5 pixels
# leaves 0.26 of a sharp edge.
SOFT = 0.22
MOST_COVER = 1 / 3  # Of the image. More white than this is a material, even if that is cloud.
THIN = 0.1  # The cover from which a pixel is flagged.
FAINT = 0.01  # The cover from which a veil stays out of the fit.
THICK = 0.5  # The cover of a cloud's core.
ROUNDS = 3
RIDGE = 1e-3  # Of the mean band variance, which keeps the filter off the noise.


class Clouds(NamedTuple):
    """Two linear estimates of a pixel's cloud cover: matched, and by the blue alone."""

    filters: Array  # (2, bands)
    origins: Array  # (2) What they give on usual ground.

    def estimates(self, pixels: Array) -> Array:
        return (project(pixels, self.filters)[0] - self.origins).T

    def cover(self, pixels: Array) -> Array:
        """The blue is a rough guide, but no odd dark pixel fools it."""
        matched, blue = self.estimates(pixels)
        return np.minimum(matched, blue + THIN / 2)


def find_clouds(patch: Patch) -> tuple[Clouds, Array] | None:
    """The test for clouds, and a mask of the pixels that they or their veils touch."""
    if patch.pixels.shape[1] > MANY_BANDS:
        return _found_on_bins(patch)
    colours = _colour_filters(patch.pixels.shape[1], patch.wavelengths)
    if colours is None:
        return None
    levels = project(patch.pixels, colours)[0]
    brightness = levels[:, 0] - np.median(levels[:, 0])
    tops = [top for top in _soft_tops(patch, brightness) if _is_white(levels[top].mean(axis=0))]
    # Where a few spectra and noise explain everything, white is one of the materials.
    if not tops or Cloud(patch).is_exact:
        return None

    thick = np.concatenate(tops)
    thick = thick[brightness[thick] >= np.median(brightness[thick])]
    spectrum = patch.pixels[thick].mean(axis=0)
    veiled: Array = np.zeros(len(patch), bool)
    veiled[thick] = True
    for _ in range(ROUNDS):  # Each veil shows better which pixels are clear.
        clouds = _matched(spectrum, patch.pixels[~veiled], colours[0])
        cover = clouds.estimates(patch.pixels)[0]
        veiled = _veils(patch, cover)
        if not veiled.any() or _share(patch, veiled & (cover > THIN)) > MOST_COVER:
            return None
    # A cloud thins out over more ground than its core covers, and a white field does not.
    is_fringed = _share(patch, veiled & (cover < THICK)) > _share(patch, veiled & (cover >= THICK))
    return (clouds, veiled) if is_fringed else None


def _found_on_bins(patch: Patch) -> tuple[Clouds, Array] | None:
    wavelengths = None if patch.wavelengths is None else binned(patch.wavelengths[None])[0]
    found = find_clouds(replace(patch, pixels=binned(patch.pixels), wavelengths=wavelengths))
    if found is None:
        return None
    clouds, veiled = found
    sizes = bin_sizes(patch.pixels.shape[1])
    return clouds._replace(filters=np.repeat(clouds.filters / sizes, sizes, axis=1)), veiled


def _colour_filters(bands: int, wavelengths: Array | None) -> Array | None:
    """Weights (4, bands) for the mean of each colour. Blue stands in for a missing one."""
    places = (np.arange(bands) + 0.5) / bands if wavelengths is None else wavelengths
    ranges = COLOUR_SHARES if wavelengths is None else COLOURS
    masks = np.array([(places >= low) & (places < high) for low, high in ranges])
    masks[0, places.argmin()] |= not masks[0].any()
    present = np.asarray(masks.any(axis=1))
    if present.sum() < 3:
        return None
    masks[~present] = masks[0]
    return masks / masks.sum(axis=1, keepdims=True)


def _is_white(levels: Array) -> bool:
    return all(low < level / levels[0] < high for level, (low, high) in zip(levels[1:], WHITE))


def _soft_tops(patch: Patch, brightness: Array) -> Iterator[Array]:
    """The brightest rows of each bright region that shows no sharp edge.

    In a tile of a sample, a large cloud shows no edge at all.
    """
    if np.sum(brightness > CONTRAST) < LEAST_PIXELS:
        return
    around = patch.neighbours(4)
    for rows in _regions(patch, brightness > CONTRAST):
        top = rows[np.argsort(-brightness[rows], kind="stable")[: LEAST_PIXELS // 2]]
        peak = brightness[top].mean()
        edge = max(peak / 2, CONTRAST)
        rows = rows[brightness[rows] > edge]
        beside = around[rows]
        at_edge = (beside >= 0) & (brightness[beside] <= edge)
        steps = (brightness[rows, None] - brightness[beside])[at_edge]
        if not steps.size or np.median(steps) < SOFT * peak:
            yield top


def _veils(patch: Patch, cover: Array) -> Array:
    """Regions of some cover that fade out. Ground that resembles cloud ends while it still does."""
    around = patch.neighbours(8)
    nearby = np.where(around >= 0, cover[around], cover[:, None])
    covered = np.minimum(cover, nearby.min(axis=1)) > FAINT
    covered |= np.any(covered[around] & (around >= 0), axis=1)
    veiled = np.zeros(len(patch), bool)
    for rows in _regions(patch, covered):
        border = rows[np.any(~covered[around[rows]] & (around[rows] >= 0), axis=1)]
        fades = not border.size or np.median(cover[border]) < THIN / 2
        # A tile of a sample may hold only the outer veil.
        is_cut = patch.is_sample and np.any(around[rows] < 0)
        veiled[rows] = fades and (is_cut or cover[rows].max() > THICK)
    return veiled


def _regions(patch: Patch, mask: Array) -> Iterator[Array]:
    """The rows of each connected part of a mask that is large enough."""
    from scipy import ndimage

    grid = np.zeros_like(patch.valid)
    grid[patch.valid] = mask
    labels = ndimage.label(grid)[0][patch.valid]
    for label in np.flatnonzero(np.bincount(labels)[1:] >= LEAST_PIXELS) + 1:
        yield np.flatnonzero(labels == label)


def _share(patch: Patch, mask: Array) -> float:
    return float(np.average(mask, weights=patch.weights))


def _matched(cloud: Array, clear: Array, blue: Array) -> Clouds:
    moments = Moments.of(clear)
    covariance = moments.covariance
    covariance += (RIDGE * np.trace(covariance) / len(cloud) + TINY) * np.eye(len(cloud))
    filters = np.array([np.linalg.solve(covariance, cloud - moments.mean), blue])
    origins = np.median(project(clear, filters)[0], axis=0)  # Veils would raise a mean.
    gains = filters @ cloud - origins
    return Clouds(filters / gains[:, None], origins / gains)
