"""EMIT L2A reflectance, placed on its map grid by the product's own lookup table."""

from __future__ import annotations

import re
from dataclasses import replace
from pathlib import Path

import numpy as np

from ...errors import HyperUnmixError
from ...text import tr
from ...values.arrays import Array
from ..files import names_in
from ..gdalcalls import unexpected
from ..grid import Grid, Window
from .arrays import known_crs, main_cube, raw_product
from .container import Container, shape
from .product import Product
from .swaths import looked_up

TABLES = ("location/glt_y", "location/glt_x")
# Not water, and not the aggregate flag, which takes in water.
_UNUSABLE = re.compile(r"(.*cloud|cirrus|spacecraft).flag", re.I)


def is_emit(file: Container) -> bool:
    return file.has(TABLES[1])


def open_emit(file: Container) -> Product:
    raw = _with_mask(raw_product(file, main_cube(file), "EMIT L2A", 2), Path(file.path))
    sizes = {shape(file.array(name)) for name in TABLES}
    if len(sizes) > 1 or len(size := sizes.pop()) != 2:
        raise unexpected(file.path)

    def lookup(window: Window) -> tuple[Array, Array]:
        """The table counts from 1, and has 0 where the swath does not reach."""
        rows, columns = (np.nan_to_num(file.read(name, window)).astype(np.int64) for name in TABLES)
        return rows - 1, columns - 1

    transform = tuple(map(float, file.numbers("geotransform", 6)))
    grid = Grid(size[1], size[0], transform, known_crs(file, file.text("spatial_ref")))
    return looked_up(raw, grid, lookup)


def _with_mask(raw: Product, path: Path) -> Product:
    """The mask is a file of its own. Other versions of it keep only the time stamp of the name."""
    stamp = re.search(r"_\d{8}T\d{6}", path.name)
    scene = stamp[0] if stamp else re.sub(r".*_RFL(_\d{3}(?!\d))?", "", path.stem)
    pattern = rf".*_MASK(_\d{{3}})?{re.escape(scene)}{'(_.*)?' if stamp else ''}\.nc"
    names = sorted(name for name in names_in(path.parent) if re.fullmatch(pattern, name))
    if not names:
        return raw
    mask = Container(str(path.with_name(names[-1])))
    layers = mask.texts("sensor_band_parameters/mask_bands")
    if shape(mask.array("mask")) != (raw.grid.height, raw.grid.width, len(layers)):
        raise HyperUnmixError(
            tr(
                '"{mask}" differs in size from "{path}"; put that scene\'s own mask beside it.',
                mask=mask.path,
                path=path.name,
            )
        )
    chosen = [bool(_UNUSABLE.match(layer)) for layer in layers]

    def flagged(window: Window) -> Array:
        return (mask.read("mask", window, (0, 1, 2))[:, :, chosen] == 1).any(axis=2, keepdims=True)

    return replace(raw, files=[*raw.files, mask.path], flagged=flagged)
