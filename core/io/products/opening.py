"""Recognises a product from any of its files, or from its folder."""

from __future__ import annotations

from functools import partial
from pathlib import Path

import numpy as np

from ...errors import HyperUnmixError
from ...limits import MAX_CUBE_BANDS, MAX_CUBE_PIXELS, check_limit
from ...text import tr
from ...values.arrays import Array
from ...values.spectra import nanometres
from ..cubes.integrity import SPECTRAL_AXIS
from ..cubes.raster import Raster
from ..gdalcalls import gdal_errors, read_errors
from ..grid import Grid, Window
from ..textfiles import read_bytes
from .container import Container, shape
from .emit import is_emit, open_emit
from .prisma import is_prisma, open_prisma
from .product import Product

IMAGE_SUFFIXES = (".tif", ".tiff", ".bsq", ".bil", ".bip", ".jp2")
CONTAINER_SUFFIXES = (".nc", ".he5", ".h5")


def open_product(location: Path) -> Product:
    path = _main_file(location)
    if not read_bytes(path, 2**62, 4).startswith((b"\x89HDF", b"CDF")):
        return _raster_product(Raster(str(path)))
    file = Container(
        str(path), "HDF5" if path.suffix.lower() in (".he5", ".h5", ".hdf5") else "netCDF"
    )
    opener = open_emit if is_emit(file) else open_prisma if is_prisma(file) else _array_product
    with gdal_errors(read_errors(str(path))):
        product = opener(file)
    check_limit(path, tr("pixels"), product.grid.whole.area, MAX_CUBE_PIXELS)
    return product


def _main_file(location: Path) -> Path:
    if location.is_dir():
        folder, stem = location, ""
    elif location.suffix.lower() in (".xml", ".hdr") and location.is_file():
        folder, stem = location.parent, location.stem.removesuffix("-METADATA")
    else:
        return location
    files = [path for path in sorted(folder.iterdir()) if path.name.startswith(stem)]
    images = [p for p in files if "SPECTRAL_IMAGE" in p.name and p.suffix.lower() in IMAGE_SUFFIXES]
    containers = [p for p in files if p.suffix.lower() in CONTAINER_SUFFIXES]
    found = images or [p for p in containers if "_RFL_" in p.name] or containers
    found = found or [p for p in files if stem and p.suffix.lower() in IMAGE_SUFFIXES]
    if len(found) != 1:
        raise HyperUnmixError(
            tr('"{path}" does not lead to exactly one image; give the image file.', path=location)
        )
    return found[0]


def _raster_product(raster: Raster) -> Product:
    """EnMAP and DESIS: a raster whose band metadata lie in files beside it."""
    bands = raster.bands
    if bands.wavelengths is None:
        raise HyperUnmixError(
            tr(
                'No wavelengths were found for "{path}"; keep its METADATA.XML or .hdr file '
                "beside it.",
                path=raster.path,
            )
        )
    factor = bands.scale_factor if bands.scale_factor and np.all(bands.gain == 1) else 1

    def read(window: Window) -> Array:
        return (raster.read_floats(window) / factor).reshape(window.height, window.width, -1)

    name = Path(raster.path).name.upper()
    kind = "EnMAP" if "ENMAP" in name else "DESIS" if "DESIS" in name else tr("raster")
    return Product(kind, raster.files, raster.grid, bands.wavelengths, bands.fwhm, bands.good, read)


def _array_product(file: Container) -> Product:
    """Any other three-dimensional array, if its spectral axis can be told."""
    cubes = {name: array for name, array in file.arrays.items() if len(shape(array)) == 3}
    names = [name for name in cubes if "refl" in name.lower()] or list(cubes)
    lists = [
        n for n, array in file.arrays.items() if "wave" in n.lower() and len(shape(array)) == 1
    ]
    lists = [name for name in lists if "good" not in name.lower()]
    axes = []
    if len(names) == 1:
        dimensions = list(enumerate(cubes[names[0]].GetDimensions()))
        sizes = {shape(file.arrays[name])[0] for name in lists}
        axes = [axis for axis, item in dimensions if SPECTRAL_AXIS.search(item.GetName())]
        axes = axes or [axis for axis, item in dimensions if item.GetSize() in sizes]
    if len(axes) != 1:
        raise HyperUnmixError(
            tr(
                '"{path}" is not an EMIT L2A or PRISMA L2D product, and has no single cube with a '
                "clear spectral axis; export it as GeoTIFF or ENVI with the producer's tools.",
                path=file.path,
            )
        )
    cube, order = cubes[names[0]], [axis for axis in range(3) if axis != axes[0]] + axes
    height, width, count = (shape(cube)[axis] for axis in order)
    check_limit(file.path, tr("bands"), count, MAX_CUBE_BANDS)
    centres = file.per_band(lists[0], count) if lists else None
    wavelengths = None if centres is None else nanometres(centres)
    read = partial(file.read_scaled, cube, axes=order)
    return Product(
        tr("array"), [file.path], Grid(width, height), wavelengths, None, np.ones(count, bool), read
    )
