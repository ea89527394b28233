"""PRISMA L2C and L2D: two cubes of (row, band, column), joined and sorted by wavelength."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...values.arrays import Array
from ..gdalcalls import unexpected
from ..grid import Grid, Window
from ..metadata.levels import not_surface_reflectance
from .arrays import known_crs
from .container import Container, shape
from .product import VAPOUR, Product, outside
from .swaths import geolocated

DETECTORS = ("Vnir", "Swir")
PIXEL = 30.0
USABLE = (0, 2)  # Error codes: none, and a value below zero, as noise gives over water.
_CUBE = r"HDFEOS/SWATHS/PRS_L\w+_HCO/Data Fields/.*"


def is_prisma(file: Container) -> bool:
    return bool(file.find(_CUBE))


def open_prisma(file: Container) -> Product:
    fields = file.find(_CUBE)[0].rpartition("/")[0]
    level = fields.split("_")[1]
    if level not in ("L2C", "L2D"):
        raise not_surface_reflectance(file.path)
    cubes, errors = (
        [f"{fields}/{detector.upper()}_{part}" for detector in DETECTORS]
        for part in ("Cube", "PIXEL_L2_ERR_MATRIX")
    )
    sizes = [shape(file.array(name)) for name in cubes]
    if any(len(own) != 3 or own[::2] != sizes[0][::2] for own in sizes):
        raise unexpected(file.path)
    (height, width), counts = sizes[0][::2], [own[1] for own in sizes]
    wavelengths, fwhm = (
        np.concatenate([file.numbers(f"List_{kind}_{d}", n) for d, n in zip(DETECTORS, counts)])
        for kind in ("Cw", "Fwhm")
    )
    low, high = (
        np.repeat([file.number(f"L2Scale{d}{end}") for d in DETECTORS], counts)
        for end in ("Min", "Max")
    )
    order = np.argsort(wavelengths, kind="stable")[np.sum(wavelengths <= 0) :]  # 0 marks unused.

    def joined(names: list[str], window: Window) -> Array:
        return np.dstack([file.read(name, window, (0, 2, 1)) for name in names])[:, :, order]

    def read(window: Window) -> Array:
        stored = joined(cubes, window)
        values = (low[order] + stored * ((high - low)[order] / 65535)).astype(np.float32)
        values[~stored.any(axis=2)] = np.nan
        return values

    wavelengths, fwhm = wavelengths[order], fwhm[order]
    good = outside(wavelengths, VAPOUR)  # The product does not flag them.
    raw = Product(
        f"PRISMA {level}", [file.path], Grid(width, height), wavelengths, fwhm, good, read
    )
    if [shape(file.array(name)) for name in errors if file.has(name)] == sizes:
        raw = replace(raw, flagged=lambda window: ~np.isin(joined(errors, window), USABLE))
    if level == "L2C":
        return geolocated(raw, file)
    # The product's corner is the centre of its first pixel.
    x, y = (file.number(f"Product_ULcorner_{axis}") for axis in ("easting", "northing"))
    transform = (x - PIXEL / 2, PIXEL, 0, y + PIXEL / 2, 0, -PIXEL)
    crs = known_crs(file, f"EPSG:{file.number('Epsg_Code'):.0f}")
    return replace(raw, grid=Grid(width, height, transform, crs))
