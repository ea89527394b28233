"""NEON's airborne reflectance, in tiles or flight lines."""

from __future__ import annotations

import re
from dataclasses import replace

import numpy as np

from ..metadata.facts import as_numbers, incomplete
from .arrays import known_crs, raw_product
from .container import Container
from .product import VAPOUR, Product, outside

_CUBE = r"[^/]+/Reflectance/Reflectance_Data"


def is_neon(file: Container) -> bool:
    return bool(file.find(_CUBE))


def open_neon(file: Container) -> Product:
    cube = file.find(_CUBE)[0]
    raw, group = raw_product(file, cube, "NEON", 2), cube.rpartition("/")[0]
    windows = [f"{group}@Band_Window_{number}_Nanometers" for number in (1, 2)]
    if raw.wavelengths is not None:
        vapour = [list(file.numbers(name, 2)) for name in windows if file.has(name)]
        raw = replace(raw, good=outside(raw.wavelengths, vapour or VAPOUR))
    system = f"{group}/Metadata/Coordinate_System"
    crs = known_crs(file, f"EPSG:{file.number(f'{system}/EPSG Code'):.0f}")
    transform = _transform(file, file.text(f"{system}/Map_Info"))
    return replace(raw, grid=replace(raw.grid, transform=transform, crs=crs))


def _transform(file: Container, map_info: str) -> tuple[float, ...]:
    """From ENVI's form: projection, a tie pixel from 1, its place, and the pixel's size."""
    numbers = as_numbers(map_info.split(",")[1:7])
    if len(numbers) != 6 or np.isnan(numbers).any():
        raise incomplete(file.path, "Map_Info")
    column, row, x, y, width, height = numbers
    angle = np.radians(np.nansum(as_numbers(re.findall(r"rotation *= *([^,}]+)", map_info))))
    steps = np.array([[np.cos(angle), np.sin(angle)], [np.sin(angle), -np.cos(angle)]])
    steps *= [width, height]
    corner = [x, y] - steps @ [column - 1, row - 1]
    return tuple(np.column_stack([corner, steps]).ravel().tolist())
