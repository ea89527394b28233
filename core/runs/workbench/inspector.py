"""One pixel of a result: its fractions, and the spectrum that they stand for."""

from __future__ import annotations

import numpy as np

from ...engine.job import Job
from ...engine.origins import Origin, open_fractions
from ...engine.pairing import pair_with_cube
from ...io.cubes.cube import Cube, Source
from ...io.cubes.raster import Raster
from ...io.grid import Window
from ...methods.evaluation.rebuilding import needs_sample, rebuilder
from ...methods.library.classes import class_means
from ...progress import SILENT, Listener
from ...text import tr
from ...values.workbench import Inspection, Line, Place
from .opened import opened
from .results import spectra_of
from .spectra import line_of

AROUND = 24  # Pixels on each side, from which an adjacency effect is learnt again.
WITHOUT_MODEL = ("regression", "cover")  # They predict fractions, and fit no spectrum.


def inspect_pixel(
    source: Source, path: str, place: Place, listener: Listener | None = None
) -> Inspection | None:
    """`path` is a map of a run on this image. None where it has no value."""
    with opened(source, listener) as (job, image):
        maps = open_fractions(job, path)
        if not image.cube.grid.coincides(maps.grid):
            return None
        column, row = maps.grid.cells(np.array([place]))[0].tolist()
        cell = Window(column, row, 1, 1).overlap(maps.grid.whole)
        fractions = maps.read_floats(cell)[0] if cell.area else np.array([np.nan])
        if np.isnan(fractions).any():
            return None
        return Inspection(maps.legend, fractions, _model(job, image.cube, maps, cell))


def _model(job: Job, cube: Cube, maps: Raster, cell: Window) -> Line | None:
    origin = Origin.of(maps)
    spectra = None if origin.solver in WITHOUT_MODEL else spectra_of(job, maps, origin)
    if spectra is None:
        return None
    spectra, cube = pair_with_cube([spectra], cube, SILENT)
    spectra = class_means(spectra)
    spectra = spectra.take([spectra.names.index(name) for name in maps.legend.names])
    around = cell.grown(AROUND).overlap(maps.grid.whole)
    patch = cube.read(around)
    abundances = maps.read_floats(around)[patch.valid.ravel()]
    lost = np.asarray(np.isnan(abundances).any(axis=1))
    patch = patch.without(lost)
    abundances = abundances[~lost]
    own = np.flatnonzero(patch.positions == cell.row * maps.grid.width + cell.column)
    if not len(own):
        return None
    has_shade = origin.solver == "mesma"
    brightness = "scale" if has_shade else origin.settings.get("brightness", "keep")
    settings = {**origin.settings, "brightness": brightness}
    sample = (patch, abundances) if needs_sample(origin.algorithm, settings) else None
    model = rebuilder(origin.algorithm, settings, spectra, sample, job.progress)
    return line_of(cube.spectra([tr("Model")], model(patch, own, abundances[own])))
