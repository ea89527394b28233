"""Recognises a product from any of its files, or from its folder."""

from __future__ import annotations

import re
from itertools import islice
from pathlib import Path

from ...limits import MAX_CUBE_BANDS, MAX_CUBE_PIXELS, MAX_SPECTRA, check_limit
from ...progress import Progress
from ...text import tr
from ..files import files_below, is_file, is_folder, names_in, read_bytes
from ..gdalcalls import gdal_errors, unexpected, unreadable
from ..metadata import enmap, sentinel2
from ..metadata.levels import names_radiance, not_surface_reflectance, refuse_companion
from ..textfiles import read_text
from .arrays import open_array
from .choosing import main_among
from .container import Container
from .emit import is_emit, open_emit
from .landsat import open_landsat
from .neon import is_neon, open_neon
from .pace import is_pace, open_pace
from .prisma import is_prisma, open_prisma
from .product import Product
from .rasters import open_cube_file
from .sentinel2 import open_sentinel2
from .tanager import is_tanager, open_tanager

CONTAINERS = (
    (is_emit, open_emit),
    (is_prisma, open_prisma),
    (is_neon, open_neon),
    (is_tanager, open_tanager),
    (is_pace, open_pace),
)
_LANDSAT = re.compile(r"L[COTE]0[45789]_L2S[PR]_\d{6}_\d{8}_\d{8}_\d\d_[A-Z\d]{2}", re.I)


def open_product(location: Path, wavelengths: str, progress: Progress) -> Product:
    path = _main_file(location)
    head = read_bytes(path, 2**62, 4)
    refuse_companion(path, path.name)
    if names_radiance(path.name):
        raise not_surface_reflectance(path)
    if head.startswith((b"\x89HDF", b"CDF")):
        product = _from_container(Container(str(path)))
    elif (scene := _LANDSAT.match(path.name)) and _is_landsat_part(path.name[scene.end() :]):
        product = open_landsat(path.parent, scene[0], progress)
    elif path.name.upper().endswith("_MTL.TXT"):
        raise not_surface_reflectance(path)
    elif path.name == sentinel2.METADATA:
        product = open_sentinel2(path.parent, progress)
    else:
        product = open_cube_file(path, wavelengths, progress)
    check_limit(path, tr("pixels"), product.grid.whole.area, MAX_CUBE_PIXELS)
    check_limit(path, tr("bands"), len(product.good), MAX_CUBE_BANDS)
    if not product.grid.whole.area * len(product.good):
        raise unexpected(str(path))
    return product


def _is_landsat_part(ending: str) -> bool:
    """Unlike a stack that a user named after the scene."""
    return bool(re.match(r"_(MTL|ANG|S[RT]_B\d+\.|QA_|S[RT]_QA)", ending, re.I))


def _from_container(file: Container) -> Product:
    opener = next((own for matches, own in CONTAINERS if matches(file)), open_array)
    with gdal_errors(unreadable(file.path)):
        return opener(file)


def _main_file(location: Path) -> Path:
    name = location.name
    if is_folder(location):
        files = list(islice(files_below(location), MAX_SPECTRA))
    elif not is_file(location):
        return location
    elif sentinel2.BAND_FILE.fullmatch(name) or name in ("manifest.safe", "MTD_TL.xml"):
        return sentinel2.metadata_above(location) or location
    elif side := re.fullmatch(r"(.*?)(METADATA\.xml|QL_\w+\.tif|\.hdr)", name, re.I):
        if name.lower().endswith(".xml") and enmap.is_level_1(read_text(location)):
            raise not_surface_reflectance(location)
        if side[1] and is_file(location.with_name(side[1])):
            return location.with_name(side[1])
        beside = (own for own in names_in(location.parent) if own.startswith(side[1]))
        files = [location.with_name(own) for own in beside]
    else:
        return location
    return main_among(files, location)
