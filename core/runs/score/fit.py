"""Scores how well a result rebuilds the cube that it came from."""

from __future__ import annotations

from functools import partial

import numpy as np

from ...engine.job import Job
from ...engine.origins import Origin
from ...engine.pairing import pair_with_cube
from ...engine.sampling import draw_sample
from ...errors import HyperUnmixError
from ...io.cubes.cube import Cube
from ...io.cubes.raster import Raster
from ...io.grid import Window
from ...methods.evaluation.metrics import reconstruction_sums
from ...methods.evaluation.rebuilding import Rebuilder, needs_sample, rebuilder
from ...progress import Progress
from ...settings.common import DEFAULT_SEED
from ...text import tr
from ...values.arrays import Array
from ...values.patch import Patch
from ...values.scores import Scores
from ...values.spectra import Spectra
from .fractions import no_common_pixel

SAMPLE_SIZE = 8192


def score_fit(
    job: Job, cube: Cube, maps: Raster, spectra: Spectra, brightness: str, scores: Scores
) -> None:
    if not maps.grid.coincides(cube.grid):
        raise HyperUnmixError(
            tr(
                '"{first}" and "{second}" are not on the same grid; align them first.',
                first=maps.path,
                second=cube.raster.path,
            )
        )
    origin, progress = Origin.of(maps), job.progress
    algorithm, settings = origin.algorithm, {"brightness": "keep", **origin.settings}
    settings |= {} if brightness == "auto" else {"brightness": brightness}
    spectra, cube = pair_with_cube([spectra], cube, progress)
    sample = _sample(job, cube, maps) if needs_sample(algorithm, settings) else None
    model = rebuilder(algorithm, settings, spectra, sample, progress.stage(0.45, 0.5))
    progress.info(
        tr(
            "Reconstructing by the model of {algorithm}, with BRIGHTNESS={mode}.",
            algorithm=algorithm or "abundances",
            mode=settings["brightness"],
        )
    )
    task = partial(_block_sums, cube, maps, model)
    parts = list(job.map(task, job.blocks(cube.raster, model.halo), progress.stage(0.5, 1)))
    if not (pixels := sum(count for count, _ in parts)):
        raise no_common_pixel()
    square, angle = np.sum([sums for _, sums in parts], axis=0) / pixels
    scores.add("RE", np.sqrt(square), "reflectance")
    scores.add("SAM", angle, "degrees")


def _sample(job: Job, cube: Cube, maps: Raster) -> tuple[Patch, Array]:
    patch = draw_sample(job, cube, SAMPLE_SIZE, DEFAULT_SEED, 0, job.progress.stage(0.4, 0.45))
    rows, columns = np.divmod(patch.positions, cube.grid.width)
    abundances = np.full((len(patch), len(maps.names)), np.nan)
    for block in job.blocks(maps):
        down, across = rows - block.row, columns - block.column
        inside = (down >= 0) & (down < block.height) & (across >= 0) & (across < block.width)
        if inside.any():
            abundances[inside] = maps.read_floats(block)[(down * block.width + across)[inside]]
    lost = np.isnan(abundances).any(axis=1)
    if lost.all():
        raise no_common_pixel()
    return patch.without(lost), abundances[~lost]


def _block_sums(
    cube: Cube, maps: Raster, model: Rebuilder, window: Window, _: Progress
) -> tuple[int, Array]:
    outer = window.grown(model.halo).overlap(cube.grid.whole)
    patch = cube.read(outer)
    abundances, inside = maps.read_floats(outer)[patch.valid.ravel()], np.zeros_like(patch.valid)
    inside[window.slices(outer)] = True
    known = np.flatnonzero(np.isfinite(abundances).all(axis=1) & inside[patch.valid])
    sums = np.zeros(2)
    for rows in np.array_split(known, len(known) // 2048 + 1) if len(known) else ():
        sums += reconstruction_sums(patch.pixels[rows], model(patch, rows, abundances[rows]))
    return len(known), sums
