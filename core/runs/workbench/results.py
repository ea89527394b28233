"""What a result holds, and its map under other names and colours."""

from __future__ import annotations

import operator
import os
from collections.abc import Sequence
from dataclasses import replace
from functools import partial, reduce

import numpy as np

from ...engine.blocks import blended
from ...engine.job import Job, start_job
from ...engine.origins import Origin, open_fractions
from ...engine.pairing import merged
from ...io.cubes.raster import Raster
from ...io.grid import Window
from ...methods.library.classes import class_means
from ...progress import Listener, Progress
from ...values.arrays import Array
from ...values.spectra import Spectra
from ...values.tally import Tally
from ...values.workbench import Bounds, Picture, ResultFacts
from .pictures import painted

MOST_SPECTRA = 30  # A larger set is a library, whose classes are edited as their means.


def describe_result(path: str, listener: Listener) -> ResultFacts:
    """`path` is any map of a run."""
    with start_job(None, (), None, listener) as job:
        maps = open_fractions(job, path)
        origin = Origin.of(maps)
        tally = reduce(operator.add, job.map(partial(_tally, maps), job.blocks(maps), job.progress))
        spectra = spectra_of(job, maps, origin)
        if spectra and len(spectra) > MOST_SPECTRA:
            spectra = class_means(spectra)
        return ResultFacts(
            maps.path,
            maps.legend,
            tally.mean,
            tally.count,
            maps.grid.pixel_area,
            spectra,
            origin.solver,
            origin.settings,
            (origin.recorded_source or {}) if origin.image else {},
        )


def spectra_of(job: Job, maps: Raster, origin: Origin) -> Spectra | None:
    """Those beside it, or else those that it was given, if their classes are still its bands."""
    given = origin.spectra or str(origin.settings.get("endmembers"))
    if not os.path.exists(given):
        return None
    field = "" if origin.spectra else origin.settings.get("class_field", "")
    spectra = merged(job.open_spectra(given, field), job.progress)
    names = maps.legend.names
    if set(spectra.classes) == set(names):
        return replace(spectra, edited=())
    if len(spectra) == len(names):  # They were renamed since.
        return replace(spectra, names=names, attributes={}, edited=())
    return None


def recoloured_picture(
    path: str, colours: Sequence[str], bounds: Bounds, listener: Listener
) -> Picture:
    """With one colour for each band of fractions."""
    with start_job(None, (), None, listener) as job:
        maps = job.open_raster(path)
        return painted(job, maps, maps.grid, bounds, partial(_paint, maps, colours))


def _tally(maps: Raster, window: Window, _: Progress) -> Tally:
    return Tally.of(maps.read_floats(window).T)


def _paint(maps: Raster, colours: Sequence[str], window: Window, step: int) -> Array:
    fractions = maps.read_floats(window).reshape(window.height, window.width, -1)[::step, ::step]
    rgba = blended(np.nan_to_num(fractions.reshape(-1, len(colours))), colours)
    return rgba.reshape(*fractions.shape[:2], 4).astype(np.uint8)
