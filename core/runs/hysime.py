"""How many materials a cube holds, and how noisy its bands are."""

from __future__ import annotations

from functools import partial

import numpy as np

from ..engine.execution import Execution
from ..engine.job import Outputs, PathLike, start_job
from ..engine.scenes import CubeScene
from ..engine.screening import UsedBands, screen_or_warn
from ..io.cubes.cube import Cube, Source
from ..io.grid import Window
from ..io.libraries.writing import band_table
from ..methods.endmembers.automatic.chain import binned_cloud, suggest_count
from ..methods.endmembers.hysime import hysime
from ..methods.endmembers.screening.bands import muted
from ..methods.endmembers.screening.screen import CLOUDY, UNUSABLE, Screen
from ..methods.endmembers.unmix import Unmix
from ..methods.numerics.linalg import second_moment
from ..methods.numerics.noise import BandRegression
from ..progress import Listener, Progress
from ..report.contents import Report
from ..settings.common import DEFAULT_SEED, SCREEN, SEED
from ..text import tr
from ..values.arrays import Array
from ..values.result import Result


def count_materials(
    source: Source | PathLike,
    outputs: Outputs | None = None,
    *,
    seed: int = DEFAULT_SEED,
    execution: Execution | None = None,
    listener: Listener | None = None,
    screen: bool = SCREEN.default,
) -> Result:
    """HySime over all pixels, and the count that `Unmix` takes. Outputs: "noise", "report"."""
    seed, screen = SEED.checked("SEED", seed), SCREEN.checked("SCREEN", screen)
    with start_job(outputs, ["noise", "report"], execution, listener) as job:
        job.record("hysime", source=source, seed=seed, screen=screen)
        progress, cube = job.progress, job.open_cube(source)
        sample = CubeScene(job, [cube]).sample(Unmix(), None, progress.stage(0.03, 0.3))
        pixels, moment = 0, second_moment(sample.pixels[:0])
        learnt, sample = screen_or_warn(screen, sample, UsedBands.of(cube), progress)
        suggested = suggest_count(
            binned_cloud(muted(sample, learnt is not None)[0]), progress.stage(0.3, 0.4)
        )

        blocks = job.blocks(cube.raster)
        for count, part in job.map(partial(_moment, cube, learnt), blocks, progress.stage(0.4, 1)):
            pixels, moment = pixels + count, moment + part
        kept = learnt.kept if learnt else np.arange(len(moment))
        subspace = hysime(moment[np.ix_(kept, kept)], pixels)
        if not subspace.reliable:
            progress.warn(
                tr(
                    "{pixels} pixels are too few to measure the noise of {bands} bands, so COUNT "
                    "and the noise are unreliable.",
                    pixels=pixels,
                    bands=len(cube.used),
                )
            )
        progress.info(
            tr(
                "HySime finds {count} signal dimensions; the suggested number of materials is "
                "{suggested}.",
                count=subspace.count,
                suggested=suggested,
            )
        )
        noise = cube.spectra(["noise"], BandRegression(moment, pixels).noise[None])
        result = Result({"COUNT": subspace.count, "SUGGESTED_COUNT": suggested})
        job.write_table("noise", band_table(noise))
        job.write_report(Report(result.values, noise=noise))
        return result


def _moment(
    cube: Cube, screen: Screen | None, window: Window, progress: Progress
) -> tuple[int, Array]:
    """On all bands, since the noise of those that are screened out is worth knowing."""
    patch = cube.read(window)
    if screen:
        clean, flags = screen(patch)
        if flags.any():
            usable = ~flags[:, UNUSABLE]
            patch = patch.without(~usable)
            patch.pixels[:, screen.kept] = clean.pixels
            patch = patch.without(flags[usable, CLOUDY])
    return len(patch), second_moment(patch.pixels)
