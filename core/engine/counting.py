"""How many materials a cube holds, and how noisy its bands are."""

from __future__ import annotations

from functools import partial

from ..io.cubes.cube import Cube, Source
from ..io.grid import Window
from ..io.libraries.writing import band_table
from ..methods.endmembers.automatic.chain import suggest_count
from ..methods.endmembers.automatic.cloud import Cloud
from ..methods.endmembers.hysime import hysime
from ..methods.endmembers.unmix import Unmix
from ..methods.numerics.linalg import second_moment
from ..progress import Listener, Progress
from ..report.contents import Report
from ..settings.common import DEFAULT_SEED, SEED
from ..text import tr
from ..values.arrays import Array
from ..values.result import Result
from .execution import Execution
from .job import Outputs, PathLike, start_job
from .sampling import draw_sample


def count_materials(
    source: Source | PathLike,
    outputs: Outputs | None = None,
    *,
    seed: int = DEFAULT_SEED,
    execution: Execution | None = None,
    listener: Listener | None = None,
) -> Result:
    """HySime over all pixels, and the count that `Unmix` takes. Outputs: "noise", "report"."""
    seed = SEED.checked("SEED", seed)
    with start_job(outputs, ["noise", "report"], execution, listener) as job:
        job.record("hysime", source=source, seed=seed)
        progress, cube = job.progress, job.open_cube(source)
        size = Unmix().sample_size(None)
        sample = draw_sample(job, cube, size, seed, True, progress.stage(0.03, 0.3))
        suggested = suggest_count(Cloud(sample.pixels), seed)

        pixels, moment = 0, second_moment(sample.pixels[:0])
        blocks = job.blocks(cube.raster)
        for count, part in job.map(partial(_moment, cube), blocks, progress.stage(0.4, 1)):
            pixels, moment = pixels + count, moment + part
        subspace = hysime(moment, pixels)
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
        noise = cube.spectra(["noise"], subspace.noise[None])
        result = Result({"COUNT": subspace.count, "SUGGESTED_COUNT": suggested})
        job.write_table("noise", band_table(noise))
        job.write_report(Report(result.values, noise=noise))
        return result


def _moment(cube: Cube, window: Window, progress: Progress) -> tuple[int, Array]:
    pixels = cube.read(window).pixels
    return len(pixels), second_moment(pixels)
