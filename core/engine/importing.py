"""Writes a sensor product as an ordinary cube."""

from __future__ import annotations

from pathlib import Path

import numpy as np

from ..io.cubes.opening import no_valid_pixels
from ..io.products.opening import open_product
from ..io.writing.results import Layout, spectral_names
from ..progress import Listener
from ..text import tr
from ..values.result import Result
from .job import Outputs, PathLike, start_job

TILE = 128


def import_scene(
    product_path: PathLike, outputs: Outputs, *, listener: Listener | None = None
) -> Result:
    """Output: "cube". The path is a file or folder of an EMIT, PRISMA, EnMAP or DESIS product."""
    with start_job(outputs, ["cube"], None, listener) as job:
        job.record("importscene", product=product_path)
        product = open_product(Path(product_path))
        job.staging.protect(product.files)
        grid, count = product.grid, len(product.good)
        job.progress.info(
            tr(
                "Read as {kind}: {width} × {height} pixels, {bands} bands.",
                kind=product.kind,
                width=grid.width,
                height=grid.height,
                bands=count,
            )
        )
        if grid.transform is None and not grid.control_points:
            job.progress.warn(tr("The product has no map grid, so the cube is not georeferenced."))
        names = spectral_names(count, product.wavelengths)
        layout = Layout(
            grid,
            names,
            wavelengths=product.wavelengths,
            fwhm=product.fwhm,
            good=product.good,
            tiled=True,
        )
        writer = job.writer("cube", layout)
        windows, pixels = list(grid.whole.split(TILE, TILE)), 0
        for done, window in enumerate(windows):
            job.progress.step(done / len(windows))
            values = product.read(window)
            pixels += int(np.isfinite(values).any(axis=2).sum())
            writer.write(window, np.ascontiguousarray(values.transpose(2, 0, 1), np.float32))
        if not pixels:
            raise no_valid_pixels()
        return Result({"N_BANDS": count, "PIXELS": pixels})
