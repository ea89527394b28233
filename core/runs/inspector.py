"""One pixel of a result, beside the spectrum that was measured there."""

from __future__ import annotations

import os
from dataclasses import fields

import numpy as np

from ..engine.job import start_job
from ..engine.origins import Origin, open_fractions
from ..engine.pairing import merged, pair_with_cube
from ..errors import HyperUnmixError
from ..io.cubes.cube import Source
from ..io.grid import Window
from ..methods.evaluation.rebuilding import needs_sample, rebuilder
from ..methods.library.classes import class_means
from ..progress import Listener
from ..text import tr
from ..values.inspection import Inspection
from ..values.legend import Legend

AROUND = 24  # Pixels on each side, from which an adjacency effect is learnt again.


def inspect_pixel(path: str, x: float, y: float, listener: Listener | None = None) -> Inspection:
    """`path` is a raster of fractions, and the point is in its CRS."""
    with start_job(None, [], None, listener) as job:
        maps, progress = open_fractions(job, path), job.progress
        origin = Origin.of(maps)
        column, row = maps.grid.cells(np.array([[x, y]]))[0].tolist()
        cell = Window(column, row, 1, 1).overlap(maps.grid.whole)
        fractions = maps.read_floats(cell)[0] if cell.area else np.array([np.nan])
        if np.isnan(fractions).any():
            raise HyperUnmixError(tr("The result has no value here."))
        legend, source = Legend(tuple(maps.names), tuple(maps.kinds)), origin.settings.get("source")
        given = origin.spectra or str(origin.settings.get("endmembers"))
        if not (source and os.path.exists(given)):
            return Inspection(row, column, legend, fractions)

        field = "" if origin.spectra else origin.settings.get("class_field", "")
        spectra = merged(job.open_spectra(given, field), progress)
        spectra, cube = pair_with_cube([spectra], job.open_cube(_source(source), True), progress)
        spectra = spectra if len(spectra) == len(fractions) else class_means(spectra)
        around = cell.grown(AROUND).overlap(maps.grid.whole)
        if len(spectra) != len(fractions) or not cube.grid.coincides(maps.grid):
            return Inspection(row, column, legend, fractions)
        patch = cube.read(around)
        abundances = maps.read_floats(around)[patch.valid.ravel()]
        lost = np.asarray(np.isnan(abundances).any(axis=1))
        patch, abundances = patch.without(lost), abundances[~lost]
        own = np.flatnonzero(patch.positions == row * maps.grid.width + column)
        if not len(own):
            return Inspection(row, column, legend, fractions)
        settings = {**origin.settings, "brightness": _brightness(origin)}
        sample = (patch, abundances) if needs_sample(origin.algorithm, settings) else None
        model = rebuilder(origin.algorithm, settings, spectra, sample, progress)
        lines = np.vstack([patch.pixels[own], model(patch, own, abundances[own]), spectra.values])
        return Inspection(row, column, legend, fractions, cube.spectra([""] * len(lines), lines))


def _brightness(origin: Origin) -> str:
    has_shade = origin.algorithm in ("mesma", "regression")
    return "scale" if has_shade else str(origin.settings.get("brightness", "keep"))


def _source(recorded: str | dict[str, object]) -> Source:
    if isinstance(recorded, str):
        return Source(recorded)
    kept = {own.name for own in fields(Source)} - {"mask", "labels"}
    return Source(**{key: value for key, value in recorded.items() if key in kept})  # type: ignore[arg-type]
