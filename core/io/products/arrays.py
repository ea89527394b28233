"""Any NetCDF or HDF5 cube whose spectral axis can be told, as AVIRIS delivers them."""

from __future__ import annotations

import re
from dataclasses import replace

import numpy as np

from ...errors import HyperUnmixError
from ...limits import MAX_CUBE_BANDS
from ...text import tr
from ...values.arrays import Array
from ...values.spectra import repeats_itself
from ..cubes.bands import centres_and_widths
from ..cubes.integrity import EASTWARD, SPECTRAL_AXIS
from ..gdalcalls import gdal_errors, unexpected, unreadable
from ..grid import Grid, Window, reference
from ..metadata.facts import Facts
from ..metadata.levels import names_radiance, not_surface_reflectance, refuse_companion
from .container import Container, shape
from .product import Product
from .swaths import geolocated, looked_up

_LISTS = {
    "wavelength": r"(?!.*(good|unit|width|fwhm)).*(wave.*|wvl|wl)",
    "fwhm": r"fwhm|band_?widths?",
    "bbl": r"good_wavelengths|bbl",
}


def main_cube(file: Container) -> str:
    cubes = [name for name, array in file.arrays.items() if len(shape(array)) == 3]
    parts = {name: name.rpartition("/")[2].lower() for name in cubes}
    names = [
        n for n in cubes if "unc" not in parts[n] and ("refl" in parts[n] or parts[n] == "rhos")
    ]
    for name in [] if names else cubes:
        refuse_companion(file.path, parts[name] if len(cubes) == 1 else "")
        if names_radiance(parts[name]) or parts[name].startswith("rhot"):
            raise not_surface_reflectance(file.path)
    if len(names or cubes) != 1:
        raise _unclear(file)
    return (names or cubes)[0]


def _unclear(file: Container) -> HyperUnmixError:
    return HyperUnmixError(
        tr(
            '"{path}" is no known product, and has no single cube with a clear spectral axis; '
            "export it as GeoTIFF or ENVI with the producer's tools.",
            path=file.path,
        )
    )


def raw_product(file: Container, name: str, kind: str, spectral: int | None = None) -> Product:
    """Without a map. `spectral` is the axis of the bands, if that is known."""
    sizes = shape(file.array(name))
    if len(sizes) != 3:
        raise _unclear(file)
    if spectral is None:
        dimensions = enumerate(file.array(name).GetDimensions())
        axes = [axis for axis, own in dimensions if SPECTRAL_AXIS.search(own.GetName())]
        axes = axes or [n for n in range(3) if "wavelength" in _lists(file, name, sizes[n])]
        if len(axes) != 1:
            raise _unclear(file)
        spectral = axes[0]
    order = [axis for axis in range(3) if axis != spectral] + [spectral]
    height, width, count = (sizes[axis] for axis in order)
    lists = _lists(file, name, count)
    wavelengths, fwhm = centres_and_widths(Facts(lists))
    if wavelengths is not None and (np.isnan(wavelengths).any() or repeats_itself(wavelengths)):
        wavelengths = None
    if wavelengths is None or (fwhm is not None and np.isnan(fwhm).any()):
        fwhm = None
    good = lists.get("bbl", np.ones(count)) > 0
    read = file.reader(name, order)
    return Product(kind, [file.path], Grid(width, height), wavelengths, fwhm, good, read)


def _lists(file: Container, cube: str, count: int) -> dict[str, Array]:
    """Those of the right length, wherever they lie; the cube's own attributes first."""
    places = sorted([*file.arrays, *file.attributes], key=lambda name: not name.startswith(cube))
    found = {
        fact: file.per_band([name for name in places if _is_called(name, pattern)], count)
        for fact, pattern in _LISTS.items()
        if count <= MAX_CUBE_BANDS
    }
    return {fact: values for fact, values in found.items() if values is not None}


def _is_called(path: str, pattern: str) -> bool:
    return bool(re.fullmatch(pattern, re.split("[/@]", path)[-1], re.I))


def open_array(file: Container) -> Product:
    name = main_cube(file)
    is_aviris = name == "reflectance/reflectance"
    raw = raw_product(file, name, "AVIRIS" if is_aviris else tr("array"), 0 if is_aviris else None)
    return _on_coordinates(raw, file, name) or _on_stated_grid(raw, file) or geolocated(raw, file)


def _on_stated_grid(raw: Product, file: Container) -> Product | None:
    transform = _attribute(file, "GeoTransform")
    if not transform:
        return None
    if "downtrack" in (d.GetName() for a in file.arrays.values() for d in a.GetDimensions()):
        return None  # The grid belongs to a lookup table that was cut off.
    numbers = tuple(map(float, file.numbers(transform, 6)))
    return replace(raw, grid=replace(raw.grid, transform=numbers, crs=_crs(file)))


def _attribute(file: Container, pattern: str) -> str:
    return next((name for name in file.attributes if _is_called(name, pattern)), "")


def _crs(file: Container) -> str:
    name = _attribute(file, "spatial_ref|crs_wkt")
    return known_crs(file, file.text(name)) if name else ""


def known_crs(file: Container, text: str) -> str:
    """As WKT. Never a name that GDAL would take for a file or an address."""
    is_plain = re.match(r"\s*(EPSG:\d+$|[A-Z_]+\[)", text)
    with gdal_errors(unreadable(file.path)):
        crs = reference(text).ExportToWkt() if is_plain else ""
    if not crs:
        raise unexpected(file.path)
    return str(crs)


def _on_coordinates(raw: Product, file: Container, name: str) -> Product | None:
    """By evenly spaced coordinate variables, as the CF conventions have them."""
    array = file.array(name)
    axes = [
        own.GetName() for own in array.GetDimensions() if not SPECTRAL_AXIS.search(own.GetName())
    ]
    found = [file.find(rf"(.*/)?{re.escape(axis)}") for axis in axes]
    if len(axes) != 2 or not all(found):
        return None
    is_turned = bool(EASTWARD.match(axes[0]))
    down, across = (file.numbers(own[0]) for own in found)
    if (len(down), len(across)) != (raw.grid.height, raw.grid.width):
        return None
    y, x = (across, down) if is_turned else (down, across)
    if not (_is_even(x) and _is_even(y)) or (x[0] in (0, 1) and x[1] == x[0] + 1):
        return None
    system = array.GetSpatialRef()
    crs = _crs(file) or (system.ExportToWkt() if system else "")
    if not crs and any(axis.lower().startswith("lat") for axis in axes):
        crs = known_crs(file, "EPSG:4326")
    width, height = (float(np.ptp(own)) / (len(own) - 1) for own in (x, y))
    transform = (float(x.min()) - width / 2, width, 0, float(y.max()) + height / 2, 0, -height)
    grid = Grid(len(x), len(y), transform, crs)

    def lookup(window: Window) -> tuple[Array, Array]:
        rows, columns = window.slices(grid.whole)
        order = np.meshgrid(np.argsort(-y)[rows], np.argsort(x)[columns], indexing="ij")
        return (order[1], order[0]) if is_turned else (order[0], order[1])

    return looked_up(raw, grid, lookup)


def _is_even(values: Array) -> bool:
    if len(values) < 2 or np.isnan(values).any() or values[0] == values[-1]:
        return False
    even = np.linspace(values[0], values[-1], len(values))
    return bool(np.abs(values - even).max() < abs(even[1] - even[0]) / 4)
