"""Each polygon's share and hectares of every material."""

from __future__ import annotations

import os

import numpy as np

from ..engine.execution import Execution
from ..engine.job import Job, Outputs, PathLike, start_job
from ..engine.origins import Origin, open_fractions
from ..engine.zoning import Shares, categories_of, sum_over_zones, zone_blocks
from ..errors import HyperUnmixError
from ..io.layers.zones import Outlines, ZoneLayer
from ..io.writing.zones import write_zones
from ..progress import Listener
from ..text import tr
from ..values.result import Result


def zonal(
    abundances: PathLike,
    zones: PathLike,
    outputs: Outputs,
    *,
    execution: Execution | None = None,
    listener: Listener | None = None,
) -> Result:
    """Output: "zones", the polygons of a vector file with their own fields and new ones.

    Those are each material's share of the valid area, its hectares, and the share that is "valid".
    `abundances` may also be a map of labels.
    """
    with start_job(outputs, ["zones"], execution, listener) as job:
        job.record("zonal", abundances=abundances, zones=zones)
        progress = job.progress
        shares = _open_shares(job, abundances)
        layer = ZoneLayer(os.fspath(zones), progress)
        grid = shares.raster.grid
        if not grid.has_areas:
            progress.warn(tr("The map has no CRS, so the hectares stay empty."))
        count = len(shares.names)
        blocks = zone_blocks(shares.raster, count)
        outlines = Outlines.of(layer, grid)
        stage = progress.stage(0.1, 0.9)
        sums = sum_over_zones(job, shares.read, count, grid, blocks, outlines, stage)
        empty = int(np.sum(sums.valid == 0))
        if empty == len(sums.valid):
            raise HyperUnmixError(
                tr("No zone lies on valid pixels of the map; check the layer and the CRS of both.")
            )
        if empty:
            progress.warn(tr("{count} zones have no valid pixel, and get no values.", count=empty))
        columns = []
        for name, share, hectares in zip(shares.names, sums.shares.T, sums.hectares.T):
            columns += [(name, share), (f"{name}_ha", hectares)]
        columns.append(("valid", sums.valid_shares))
        if "zones" in job.outputs:
            write_zones(job.staging, job.outputs["zones"], layer, columns, progress)
        return Result({"N_ZONES": len(sums.valid), "EMPTY_ZONES": empty})


def _open_shares(job: Job, path: PathLike) -> Shares:
    raster = job.open_raster(path)
    if not categories_of(raster):
        raster = open_fractions(job, path)
    if raster.bands.wavelengths is not None:
        raise HyperUnmixError(tr('"{path}" holds no fractions; give a Fractions layer.', path=path))
    shares = Shares.of(raster, job.progress)
    if Origin.of(shares.raster).settings.get("brightness") == "normalize":
        job.progress.warn(tr("With BRIGHTNESS=normalize, dark materials get too little area."))
    return shares
