"""EMIT L2A reflectance, placed on its map grid by the product's own lookup table."""

from __future__ import annotations

import numpy as np

from ...errors import HyperUnmixError
from ...values.arrays import Array
from ..gdalcalls import read_errors
from ..grid import Grid, Window
from .container import Container, shape
from .product import Product

LARGEST_READ = 65536  # Raw pixels. A rotated or scattered window is read in parts.


def is_emit(file: Container) -> bool:
    return "reflectance" in file.arrays and "location/glt_x" in file.arrays


def open_emit(file: Container) -> Product:
    cube, tables = file.array("reflectance"), [file.array(f"location/glt_{axis}") for axis in "yx"]
    transform = tuple(map(float, file.attribute("geotransform")))
    if [len(shape(cube)), len(shape(tables[0])), len(transform)] != [3, 2, 6]:
        raise HyperUnmixError(read_errors(file.path))
    (raw_rows, raw_columns, count), (height, width) = shape(cube), shape(tables[0])
    wavelengths, fwhm, good = (
        file.per_band(f"sensor_band_parameters/{name}", count)
        for name in ("wavelengths", "fwhm", "good_wavelengths")
    )

    def gather(rows: Array, columns: Array) -> Array:
        top, left = int(rows.min()), int(columns.min())
        raw = Window(left, top, int(columns.max()) - left + 1, int(rows.max()) - top + 1)
        if raw.area <= LARGEST_READ:
            return file.read_scaled(cube, raw, (0, 1, 2))[rows - top, columns - left]
        half = len(rows) // 2
        return np.vstack([gather(rows[:half], columns[:half]), gather(rows[half:], columns[half:])])

    def read(window: Window) -> Array:
        # The table counts from 1, and has 0 where the swath does not reach.
        rows, columns = (
            np.nan_to_num(file.read(t, window, (0, 1))).astype(np.int64) - 1 for t in tables
        )
        seen = (rows >= 0) & (rows < raw_rows) & (columns >= 0) & (columns < raw_columns)
        values = np.full((*seen.shape, count), np.nan, np.float32)
        if seen.any():
            values[seen] = gather(rows[seen], columns[seen])
        return values

    grid = Grid(width, height, transform, file.text("spatial_ref"))
    usable = np.ones(count, bool) if good is None else good > 0
    return Product("EMIT L2A", [file.path], grid, wavelengths, fwhm, usable, read)
