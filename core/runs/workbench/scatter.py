"""The pixels of an image on two axes, and those that a lasso holds."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...engine.job import Job
from ...engine.pairing import on_used_bands
from ...errors import HyperUnmixError
from ...io.cubes.cube import Cube, Source
from ...methods.endmembers.mnf import Mnf, MnfModel, components_of
from ...methods.numerics.linalg import lengths, project
from ...progress import SILENT, Listener
from ...text import tr
from ...values.arrays import Array
from ...values.patch import Patch
from ...values.spectra import Spectra
from ...values.workbench import Bounds, Picture, ScatterAxes, ScatterPoints
from .opened import Opened, opened
from .pictures import painted_pixels

COMPONENTS = 10
HIGHLIGHT = (255, 0, 200, 255)


@dataclass(frozen=True, eq=False)
class _Plane:
    cube: Cube  # On the bands that screening kept.
    sample: Patch
    weights: Array  # (2, bands)
    origin: Array  # (bands)

    def __call__(self, pixels: Array) -> Array:
        return project(pixels, self.weights)[0] - self.weights @ self.origin


def scatter_points(
    source: Source, axes: ScatterAxes, spectra: Sequence[Spectra], listener: Listener
) -> ScatterPoints:
    with opened(source, listener) as (job, image):
        plane = _plane(job, image, axes)
        values: Array = np.empty((0, len(plane.origin)))
        if spectra:
            values = _without_gaps(on_used_bands(spectra, plane.cube, SILENT).values)
        places = plane.cube.grid.centres(plane.sample.positions)
        return ScatterPoints(plane(plane.sample.pixels), places, plane(values))


def lasso_picture(
    source: Source, axes: ScatterAxes, lasso: Array, bounds: Bounds, listener: Listener
) -> Picture:
    with opened(source, listener) as (job, image):
        plane = _plane(job, image, axes)

        def colours_of(patch: Patch) -> Array:
            return np.outer(_inside(lasso, plane(patch.pixels)), HIGHLIGHT)

        return painted_pixels(job, plane.cube, bounds, colours_of)


def lasso_spectrum(source: Source, axes: ScatterAxes, lasso: Array, listener: Listener) -> Spectra:
    """The mean of the sample's pixels in it, placed at the pixel that is most like it."""
    with opened(source, listener) as (job, image):
        plane = _plane(job, image, axes)
        rows = np.flatnonzero(_inside(lasso, plane(plane.sample.pixels)))
        if not len(rows):
            raise HyperUnmixError(tr("The lasso holds no pixel; draw it around some dots."))
        pixels = plane.sample.pixels[rows]
        mean = pixels.mean(axis=0, dtype=np.float64)
        typical = rows[[lengths(pixels - mean).argmin()]]
        grid = plane.cube.grid
        place = grid.centres(plane.sample.positions[typical])
        return replace(plane.cube.spectra(["lasso"], mean[None]), locations=place, crs=grid.crs)


def _plane(job: Job, image: Opened, axes: ScatterAxes) -> _Plane:
    screen, sample = image.screened_sample(job)
    cube = image.cube.with_bands(image.cube.used[screen.kept]) if screen else image.cube
    chosen = np.array([axes.across, axes.up])
    if axes.are_bands:
        if not np.isin(chosen, cube.used).all():
            raise HyperUnmixError(tr("One of these bands is excluded; choose another."))
        weights = np.equal.outer(chosen, cube.used).astype(float)
        return _Plane(cube, sample, weights, np.zeros(len(cube.used)))
    model = image.remembered("mnf", None, lambda: _components(sample))
    return _Plane(cube, sample, model.weights[chosen.clip(0, len(model.weights) - 1)], model.mean)


def _components(sample: Patch) -> MnfModel:
    summary = Mnf().summarise(sample, np.ones(len(sample), bool))
    return MnfModel(summary.pixels.mean, components_of(summary, SILENT)[1][:COMPONENTS])


def _without_gaps(values: Array) -> Array:
    bands = np.arange(values.shape[1])
    for spectrum in values:
        known = np.isfinite(spectrum)
        if known.any():
            spectrum[:] = np.interp(bands, bands[known], spectrum[known])
    return values


def _inside(lasso: Array, points: Array) -> Array:
    from matplotlib.path import Path

    return np.asarray(Path(lasso).contains_points(points))
