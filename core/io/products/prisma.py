"""PRISMA L2D reflectance: two cubes of (row, band, column), joined and sorted by wavelength."""

from __future__ import annotations

import numpy as np

from ...errors import HyperUnmixError
from ...values.arrays import Array
from ..gdalcalls import read_errors
from ..grid import Grid, Window, reference
from .container import Container, shape
from .product import Product

FIELDS = "HDFEOS/SWATHS/PRS_L2D_HCO/Data Fields/"
DETECTORS = ("Vnir", "Swir")
PIXEL = 30.0


def is_prisma(file: Container) -> bool:
    return any(name.startswith(FIELDS) for name in file.arrays)


def open_prisma(file: Container) -> Product:
    cubes = [file.array(f"{FIELDS}{detector.upper()}_Cube") for detector in DETECTORS]
    centres, widths = (
        [file.attribute(f"List_{kind}_{d}") for d in DETECTORS] for kind in ("Cw", "Fwhm")
    )
    height, width = shape(cubes[0])[0], shape(cubes[0])[-1]
    if any(
        shape(cube) != (height, len(own), width) for cube, own in zip(cubes * 2, centres + widths)
    ):
        raise HyperUnmixError(read_errors(file.path))
    low, high = (
        np.repeat(
            [file.attribute(f"L2Scale{d}{end}")[0] for d in DETECTORS], list(map(len, centres))
        )
        for end in ("Min", "Max")
    )
    wavelengths = np.concatenate(centres)
    order = np.argsort(wavelengths, kind="stable")[np.sum(wavelengths <= 0) :]  # 0 marks unused.

    def read(window: Window) -> Array:
        stored = np.dstack([file.read(cube, window, (0, 2, 1)) for cube in cubes])[:, :, order]
        values = (low[order] + stored * ((high - low)[order] / 65535)).astype(np.float32)
        values[~stored.any(axis=2)] = np.nan
        return values

    # The product's corner is the centre of its first pixel.
    x, y = (
        float(file.attribute(f"Product_ULcorner_{axis}")[0]) for axis in ("easting", "northing")
    )
    crs = reference(f"EPSG:{file.attribute('Epsg_Code')[0]:.0f}").ExportToWkt()
    grid = Grid(width, height, (x - PIXEL / 2, PIXEL, 0, y + PIXEL / 2, 0, -PIXEL), crs)
    fwhm, good = np.concatenate(widths)[order], np.ones(len(order), bool)
    return Product("PRISMA L2D", [file.path], grid, wavelengths[order], fwhm, good, read)
