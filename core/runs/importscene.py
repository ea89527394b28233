"""Writes a sensor product as an ordinary cube."""

from __future__ import annotations

import gc
import re
import traceback
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

import numpy as np

from ..engine.cubewriting import CubeWriter
from ..engine.job import Job, Outputs, PathLike, start_job
from ..errors import HyperUnmixError
from ..io.cubes.opening import no_valid_pixels
from ..io.cubes.wavelengths import given_bands
from ..io.products.archives import is_archive, unpack
from ..io.products.opening import open_product
from ..io.products.product import Product
from ..io.writing.results import Layout, spectral_names
from ..progress import Listener, Progress
from ..text import band_list, tr
from ..values.result import Result, Values

TILE = 128
WITH_FLAGS = ("EMIT", "EnMAP", "Landsat", "Sentinel", "Tanager", "PRISMA", "PACE")
BLOCK_VALUES = 2**24  # Few bands are read in larger blocks, which suits JPEG 2000.


def import_scene(
    product_path: PathLike,
    outputs: Outputs,
    *,
    listener: Listener | None = None,
    use_flags: bool = True,
    wavelengths: str = "",
) -> Result:
    """Output: "cube". The path is any file of a product, its folder, or its ZIP or tar file.

    `use_flags` turns what the product flags as cloud or as bad into nodata.
    """
    with start_job(outputs, ["cube"], None, listener) as job:
        job.record("importscene", product=product_path, use_flags=use_flags)
        job.protect(wavelengths)
        with _unpacked(job, Path(product_path)) as path:
            return _convert(job, path, wavelengths, use_flags)


def _convert(job: Job, path: Path, wavelengths: str, use_flags: bool) -> Result:
    product = open_product(path, wavelengths, job.progress)
    job.protect(*product.files)
    if wavelengths.strip() and product.wavelengths is None:
        centres, widths, good = given_bands(wavelengths, len(product.good), job.progress)
        product = replace(product, wavelengths=centres, fwhm=widths, good=good)
    _describe(product, use_flags, job.progress)
    product = product if use_flags else replace(product, flagged=None)
    return _write(job, product, job.progress.stage(0.2, 1))


@contextmanager
def _unpacked(job: Job, path: Path) -> Iterator[Path]:
    """Errors name the archive, not the hidden folder."""
    if not is_archive(path):
        yield path
        return
    folder = job.staging.path(job.outputs["cube"]).with_name("unpacked")
    try:
        unpack(path, folder, job.progress.stage(0, 0.2))
        yield folder
    except HyperUnmixError as error:
        _forget_frames(error)
        inside = re.sub(rf"{re.escape(str(folder))}(.~\d+)*", lambda _: str(path), str(error))
        raise type(error)(inside) from None
    finally:
        gc.collect()  # GDAL closes a file with its last reference. Windows removes no open one.


def _forget_frames(error: BaseException | None) -> None:
    """Their variables hold the product's files open."""
    while error:
        traceback.clear_frames(error.__traceback__)
        error = error.__context__


def _describe(product: Product, use_flags: bool, progress: Progress) -> None:
    grid = product.grid
    progress.info(
        tr(
            "Read as {kind}: {width} × {height} pixels, {bands} bands.",
            kind=product.kind,
            width=grid.width,
            height=grid.height,
            bands=len(product.good),
        )
    )
    if not product.good.all():
        bad = band_list(np.flatnonzero(~product.good))
        progress.info(tr("Marked as bad, to be left out of unmixing: bands {bands}.", bands=bad))
    if grid.transform is None and not grid.control_points:
        progress.warn(tr("The product has no map grid, so the cube is not georeferenced."))
    if product.wavelengths is None:
        progress.warn(tr("No wavelengths were found in the product; set WAVELENGTHS."))
    if use_flags and product.flagged is None:
        (progress.warn if product.kind.startswith(WITH_FLAGS) else progress.info)(
            tr("No cloud or quality flags were found with the product, so nothing is masked.")
        )


def _write(job: Job, product: Product, progress: Progress) -> Result:
    """A pixel counts as masked where a flag took a good band from it."""
    count = len(product.good)
    names = spectral_names(count, product.wavelengths)
    names = [f"{label} ({name})" for label, name in zip(product.labels, names)] or names
    layout = Layout(product.grid, names, {}, product.wavelengths, product.fwhm, product.good, True)
    writer = CubeWriter(job, layout)
    side = TILE * (8 if count * (8 * TILE) ** 2 <= BLOCK_VALUES else 1)
    windows, pixels, masked = list(product.grid.whole.split(side, side)), 0, 0
    for done, window in enumerate(windows):
        progress.step(done / len(windows))
        values = product.read(window)
        if product.flagged:
            flagged = product.flagged(window) & np.isfinite(values)
            masked += int(flagged[:, :, product.good].any(axis=2).sum())
            values[flagged] = np.nan
        pixels += int(np.isfinite(values).any(axis=2).sum())
        writer.write(window, np.ascontiguousarray(values.transpose(2, 0, 1), np.float32))
    _report_flags(pixels, masked, job.progress)
    counts: Values = {"N_BANDS": count, "PIXELS": pixels, "MASKED": masked}
    return Result(counts, styles={"cube": writer.finish()})


def _report_flags(pixels: int, masked: int, progress: Progress) -> None:
    if masked and not pixels:
        raise HyperUnmixError(
            tr("The product flags every pixel as cloud or bad; set USE_FLAGS=false to keep them.")
        )
    if not pixels:
        raise no_valid_pixels()
    if masked:
        (progress.warn if masked > pixels else progress.info)(
            tr(
                "Masked {count} pixels that the product flags as cloud, shadow or bad; "
                "USE_FLAGS=false keeps them.",
                count=masked,
            )
        )
