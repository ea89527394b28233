"""Tanager's surface reflectance, on a grid or as a swath."""

from __future__ import annotations

import re
from dataclasses import replace
from functools import partial

import numpy as np

from ...values.arrays import Array
from ..grid import Window
from ..metadata.facts import as_numbers
from .arrays import known_crs, main_cube, raw_product
from .container import Container
from .product import Product, any_of
from .swaths import geolocated

_FIELDS = r"HDFEOS/(GRIDS|SWATHS)/HYP/Data Fields/"
_GROUP, _STRUCTURE = "HDFEOS/GRIDS/HYP", "HDFEOS INFORMATION/StructMetadata.0"


def is_tanager(file: Container) -> bool:
    return bool(file.find(f"{_FIELDS}.*"))


def open_tanager(file: Container) -> Product:
    def is_set(name: str, window: Window) -> Array:
        return file.read(name, window) != 0

    masks = file.find(f"{_FIELDS}(beta_cloud_mask|beta_cirrus_mask|nodata_pixels)")
    raw = raw_product(file, main_cube(file), "Tanager", 0)
    raw = replace(raw, flagged=any_of([partial(is_set, name) for name in masks]))
    structure = file.text(_STRUCTURE) if file.has(_STRUCTURE) else ""
    pairs = re.findall(r"(?:UpperLeftPoint|LowerRight)Mtrs *= *\(([^,()]*),([^,()]*)\)", structure)
    corners = as_numbers(number for pair in pairs[:2] for number in pair)
    if len(corners) != 4 or np.isnan(corners).any():
        return geolocated(raw, file)
    (left, top, right, bottom), grid = map(float, corners), raw.grid
    transform = (left, (right - left) / grid.width, 0, top, 0, (bottom - top) / grid.height)
    crs = known_crs(file, f"EPSG:{file.number(f'{_GROUP}@epsg_code'):.0f}")
    return replace(raw, grid=replace(grid, transform=transform, crs=crs))
