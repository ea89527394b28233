"""Puts an image in the sensor's own geometry on a map, by nearest neighbour."""

from __future__ import annotations

import uuid
from collections.abc import Callable
from dataclasses import replace

import numpy as np
from osgeo import gdal, gdal_array, osr

from ...errors import HyperUnmixError, SetupError
from ...limits import MAX_SWATH_PIXELS, check_limit
from ...text import tr
from ...values.arrays import Array
from ..gdalcalls import gdal_errors
from ..grid import Grid, Window, reference
from .container import Container, shape
from .product import Product, Reader

Lookup = Callable[[Window], tuple[Array, Array]]  # Each map pixel's raw row and column.
LARGEST_READ = 65536  # Raw pixels. A rotated or scattered window is read in parts.
POLAR = 80  # Degrees.

EXACT_GEOLOCATION = 3050000  # The first GDAL that warps a swath to within a pixel.


def looked_up(raw: Product, grid: Grid, lookup: Lookup) -> Product:
    def placed(read: Reader, nothing: np.generic) -> Reader:
        def on_map(window: Window) -> Array:
            rows, columns = lookup(window)
            seen = (rows >= 0) & (rows < raw.grid.height) & (columns >= 0)
            seen &= columns < raw.grid.width
            if not seen.any():
                return np.full((*seen.shape, len(raw.good)), nothing)
            found = _gather(read, rows[seen], columns[seen])
            values = np.full((*seen.shape, found.shape[1]), nothing, found.dtype)
            values[seen] = found
            return values

        return on_map

    flagged = None if raw.flagged is None else placed(raw.flagged, np.False_)
    return replace(raw, grid=grid, read=placed(raw.read, np.float32("nan")), flagged=flagged)


def _gather(read: Reader, rows: Array, columns: Array) -> Array:
    top, left = int(rows.min()), int(columns.min())
    raw = Window(left, top, int(columns.max()) - left + 1, int(rows.max()) - top + 1)
    if raw.area <= LARGEST_READ:
        return read(raw)[rows - top, columns - left]
    halves = zip(np.array_split(rows, 2), np.array_split(columns, 2))
    return np.vstack([_gather(read, *half) for half in halves])


def geolocated(raw: Product, file: Container) -> Product:
    """On a map if the file has a latitude and a longitude for each pixel; else unchanged."""
    size = raw.grid.height, raw.grid.width
    names = [
        [name for name in file.find(rf"(.*/)?{word}") if shape(file.arrays[name]) == size]
        for word in ("lon(gitude)?", "lat(itude)?")
    ]
    if not all(names) or min(size) < 2:
        return raw
    if int(gdal.VersionInfo()) < EXACT_GEOLOCATION:
        raise SetupError(
            tr('"{path}" is a swath, which GDAL before 3.5 misplaces; update it.', path=file.path)
        )
    check_limit(file.path, tr("pixels"), raw.grid.whole.area, MAX_SWATH_PIXELS)
    # PRISMA repeats them for its other cubes.
    nearest = (max(own, key=lambda name: "_HCO" in name) for own in names)
    x, y = (file.reader(name, (0, 1), np.float64)(raw.grid.whole) for name in nearest)
    broken = ~((np.abs(x) <= 360) & (np.abs(y) <= 90))
    x[broken] = y[broken] = np.nan
    message = tr('The latitudes and longitudes in "{path}" are damaged.', path=file.path)
    if broken.mean() > 0.9:
        raise HyperUnmixError(message)
    with gdal_errors(message):
        grid, positions = _warped_positions(*_on_plane((x + 180) % 360 - 180, y), message)

    def lookup(window: Window) -> tuple[Array, Array]:
        return np.divmod(positions[window.slices(grid.whole)].astype(np.int64), size[1])

    return looked_up(raw, grid, lookup)


def _on_plane(x: Array, y: Array) -> tuple[Array, Array, str, float]:
    """Coordinates, their CRS, and the length of a unit of x in units of y.

    Degrees, unless the swath crosses the date line or nears a pole.
    """
    known, degrees = np.isfinite(x), reference("EPSG:4326")
    if np.ptp(x[known]) < 180 and np.abs(y[known]).max() < POLAR:
        return x, y, degrees.ExportToWkt(), float(np.cos(np.radians(y[known].mean())))
    east = np.degrees(np.angle(np.exp(1j * np.radians(x[known])).mean()))
    plane = reference(f"+proj=laea +lat_0={y[known].mean():.2f} +lon_0={east:.2f} +datum=WGS84")
    points = np.column_stack([x[known], y[known]])
    transform = osr.CoordinateTransformation(degrees, plane).TransformPoints
    parts = np.array_split(points, len(points) // 65536 + 1)
    x[known], y[known] = np.vstack([transform(part.tolist()) for part in parts]).T[:2]
    return x, y, plane.ExportToWkt(), 1.0


def _warped_positions(
    x: Array, y: Array, crs: str, shortening: float, message: str
) -> tuple[Grid, Array]:
    """GDAL warps the pixels' own numbers, which gives a lookup table for all bands and flags."""
    steps = [np.hypot(np.diff(x, axis=n) * shortening, np.diff(y, axis=n)) for n in (0, 1)]
    side = min(float(np.median(np.append(own[np.isfinite(own)], 0))) for own in steps)
    if not side > 0:
        raise HyperUnmixError(message)
    across, left, top = side / shortening, np.nanmin(x), np.nanmax(y)
    width, height = (
        round((np.nanmax(x) - left) / across) + 1,
        round((top - np.nanmin(y)) / side) + 1,
    )
    if width * height > 50 * x.size + 10**6:
        raise HyperUnmixError(message)
    transform = (float(left - across / 2), across, 0, float(top + side / 2), 0, -side)
    grid, path = Grid(width, height, transform, crs), f"/vsimem/{uuid.uuid4().hex}.tif"
    places = gdal_array.OpenArray(np.nan_to_num([x, y], nan=-1e9))
    places.GetRasterBand(1).SetNoDataValue(-1e9)
    numbers = gdal_array.OpenArray(np.arange(x.size, dtype=np.int32).reshape(x.shape))
    geolocation = {"SRS": crs, "X_DATASET": path, "X_BAND": "1", "Y_DATASET": path, "Y_BAND": "2"}
    geolocation |= {"PIXEL_OFFSET": "0", "LINE_OFFSET": "0", "PIXEL_STEP": "1", "LINE_STEP": "1"}
    numbers.SetMetadata({**geolocation, "GEOREFERENCING_CONVENTION": "PIXEL_CENTER"}, "GEOLOCATION")
    canvas = grid.in_memory(gdal.GDT_Int32)
    canvas.GetRasterBand(1).Fill(-1)
    try:
        gdal.GetDriverByName("GTiff").CreateCopy(path, places)
        gdal.Warp(canvas, numbers, geoloc=True, errorThreshold=0)
    finally:
        gdal.Unlink(path)
    return grid, canvas.ReadAsArray()
