"""PACE OCI's level 2 surface reflectance, a swath."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...values.arrays import Array
from ..grid import Window
from .arrays import raw_product
from .container import Container
from .product import Product
from .swaths import geolocated

CUBE, FLAGS = "geophysical_data/rhos", "geophysical_data/l2_flags"
UNUSABLE = ("CLDICE", "NAVFAIL")  # The other flags concern ocean colour, and cover all land.
_USUAL_BITS = 1 << 9 | 1 << 25


def is_pace(file: Container) -> bool:
    return file.has(CUBE)


def open_pace(file: Container) -> Product:
    raw, bits = raw_product(file, CUBE, "PACE OCI", 2), _USUAL_BITS
    if file.has(f"{FLAGS}@flag_meanings") and file.has(f"{FLAGS}@flag_masks"):
        meanings = file.text(f"{FLAGS}@flag_meanings").split()
        masks = file.numbers(f"{FLAGS}@flag_masks", len(meanings))
        bits = sum(int(mask) % 2**32 for word, mask in zip(meanings, masks) if word in UNUSABLE)

    def flagged(window: Window) -> Array:
        return (file.read(FLAGS, window).astype(np.int64) & bits != 0)[:, :, None]

    return geolocated(replace(raw, flagged=flagged if file.has(FLAGS) else None), file)
