"""Clouds: white, far brighter in the blue than the ground, and soft at their edges.

Roofs and panels are as white, but end sharply. Snow is dark in the shortwave infrared, and sand and
salt are redder. The thick parts give the cloud's spectrum, and a matched filter then finds it in
any pixel.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ....values.arrays import Array
from ....values.patch import Patch
from ...numerics.linalg import TINY, project, second_moment
from ..automatic.cloud import Cloud

BLUE, RED, NEAR, SHORTWAVE = (430, 520), (620, 690), (780, 900), (1550, 1750)  # nm.
CONTRAST = 0.2  # Reflectance in the blue, above the ground's.
BRIGHTEST_GROUND = 2.0  # Beyond this the values are no reflectance.
# Each as a multiple of the blue.
RED_RANGE, NEAR_RANGE, SHORTWAVE_RANGE = (0.7, 1.12), (0.5, 1.45), (0.3, 1.45)
LEAST_PIXELS = 12
# The step between neighbours at the edge, as a share of the contrast. Small roofs blur more.
SIZES, SOFT = (32, 64), (0.3, 0.4)
SOFT_SHARE = 1 / 3  # Among many white roofs, one may seem soft by chance.
# A cloud over more of the image needs wavelengths, ground that is no desert, and the absorption of
# its droplets in the shortwave infrared.
SMALL, DARK_GROUND, WET = 0.25, 0.1, 0.85
THIN, FAINT = 0.1, 0.005  # Cover from which a pixel is nodata, and stays out of the fit.
FADING, WIDEST_VEIL = 0.9, 12  # A veil reaches this far over the step at the edge, in pixels.
RIDGE, ROUNDS, MISTAKEN_WEIGHT = 1e-3, 3, 0.05


class Clouds(NamedTuple):
    """Two linear estimates of a pixel's cloud cover."""

    matched: Array
    blue: Array  # Rough, but no odd dark pixel fools it.
    ground: Array  # The mean spectrum of clear pixels.

    def cover(self, pixels: Array, least: float = THIN) -> Array:
        filters = np.array([self.matched, self.blue])
        matched, blue = (project(pixels, filters)[0] - filters @ self.ground).T
        return (matched > least) & (blue > least - THIN / 2)


def find_clouds(patch: Patch, wavelengths: Array | None) -> tuple[Clouds, Array] | None:
    """The test for clouds, and a mask of the pixels that they or their veils touch."""
    colours, vouched = _colour_filters(patch.pixels.shape[1], wavelengths)
    if len(patch) < 10 * LEAST_PIXELS or colours is None:
        return None
    levels = project(patch.pixels, colours)[0]
    ground = float(np.quantile(levels[:, 0], 0.1 if vouched else 0.5))
    bright = levels[:, 0] > ground + CONTRAST
    if ground > BRIGHTEST_GROUND or np.sum(bright & _is_white(levels)) < LEAST_PIXELS // 2:
        return None
    thick, step = _soft_patches(patch, levels, bright, ground)
    if not thick.any():
        return None
    top = levels[thick & (levels[:, 0] >= np.quantile(levels[thick, 0], 0.75))].mean(axis=0)
    sure = vouched and ground < DARK_GROUND and top[3] < WET * top[0]
    # Where a few spectra and noise explain everything, white is one of the materials.
    if not _is_white(top) or (bright.mean() > SMALL and not sure) or Cloud(patch).is_exact:
        return None

    thick &= _is_white(levels) | (levels[:, 0] >= np.quantile(levels[thick, 0], 0.9))
    veiled = _within(patch, thick, min(FADING / step, WIDEST_VEIL))
    far = ~veiled & ~(bright & (bright.mean() > SMALL))  # Among many clouds, white is cloud.
    clear = patch.pixels[far if far.mean() > 0.02 else ~bright]
    tops = levels[:, 0] >= np.quantile(levels[thick, 0], 0.75)
    clouds = _matched(patch.pixels[thick & tops].mean(axis=0), clear, colours[0])
    covered = clouds.cover(patch.pixels)
    veiled = (veiled & clouds.cover(patch.pixels, FAINT)) | _within(patch, covered, 1.5)
    return clouds, covered if veiled.mean() > 0.98 else veiled


def _colour_filters(bands: int, wavelengths: Array | None) -> tuple[Array | None, bool]:
    """Weights for the means over four ranges, and whether wavelengths placed all of them."""
    if wavelengths is None:  # Take the bands to be in order, and to start near the blue.
        place = (np.arange(bands) + 0.5) / bands
        masks = np.array(
            [(place >= a) & (place < b) for a, b in ((0, 0.1), (0.1, 0.2), (0.2, 0.6), (0.5, 1))]
        )
        masks[0, 0] = True
    else:
        masks = np.array(
            [(wavelengths >= a) & (wavelengths <= b) for a, b in (BLUE, RED, NEAR, SHORTWAVE)]
        )
    present = np.asarray(masks.any(axis=1))
    if not present[0] and wavelengths is not None:
        return _colour_filters(bands, None)
    if present.sum() < 3:
        return None, False
    masks[~present] = masks[0]
    return masks / masks.sum(axis=1, keepdims=True), wavelengths is not None and bool(present.all())


def _is_white(levels: Array) -> Array:
    low, high = np.transpose([RED_RANGE, NEAR_RANGE, SHORTWAVE_RANGE])
    blue, others = levels[..., :1], levels[..., 1:]
    return np.all((others > low * blue) & (others < high * blue), axis=-1)


def _soft_patches(patch: Patch, levels: Array, bright: Array, ground: float) -> tuple[Array, float]:
    """The upper halves of the white patches with soft edges, and the usual step at those."""
    from scipy import ndimage

    labels = ndimage.label(_on_grid(patch, bright))[0][patch.valid]
    blue, around = levels[:, 0] - ground, patch.neighbours(4)
    thick, steps, sharp = np.zeros(len(patch), bool), [], 0
    for label in np.flatnonzero(np.bincount(labels)[1:] >= LEAST_PIXELS) + 1:
        rows = np.flatnonzero(labels == label)
        top = rows[np.argsort(-blue[rows], kind="stable")[: LEAST_PIXELS // 2]]
        peak = blue[top].mean()
        edge = max(peak / 2, CONTRAST)
        rows = rows[blue[rows] > edge]
        beside = around[rows]
        at_edge = (beside >= 0) & (blue[beside] <= edge)
        if at_edge.sum() < LEAST_PIXELS // 2 or not _is_white(levels[top].mean(axis=0)):
            continue
        step = np.median((blue[rows, None] - blue[beside])[at_edge]) / peak
        if step < np.interp(len(rows), SIZES, SOFT):
            thick[rows] = True
            steps.append(step)
        else:
            sharp += len(rows)
    return thick & (thick.sum() > SOFT_SHARE * (thick.sum() + sharp)), float(np.median(steps or 1))


def _on_grid(patch: Patch, mask: Array) -> Array:
    grid = np.zeros_like(patch.valid)
    grid[patch.valid] = mask
    return grid


def _within(patch: Patch, mask: Array, reach: float) -> Array:
    from scipy import ndimage

    return ndimage.distance_transform_edt(~_on_grid(patch, mask))[patch.valid] <= reach


def _matched(cloud: Array, clear: Array, blue: Array) -> Clouds:
    mean = clear.mean(axis=0, dtype=np.float64)
    covariance = second_moment(clear) / len(clear) - np.outer(mean, mean)
    covariance += (RIDGE * np.trace(covariance) / len(mean) + TINY) * np.eye(len(mean))
    for _ in range(ROUNDS):
        filters = np.linalg.solve(covariance, cloud - mean), blue
        matched, by_blue = (own / (own @ (cloud - mean)) for own in filters)
        clouds = Clouds(matched, by_blue, mean)
        # Bright roofs are too rare to shape the filter unless they are given weight.
        mistaken = clear[clouds.cover(clear, THIN / 2)] - mean
        covariance += MISTAKEN_WEIGHT * mistaken.T @ mistaken / max(len(mistaken), 1)
    return clouds
