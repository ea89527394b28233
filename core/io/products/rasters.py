"""Products made of ordinary rasters: one cube, or one file for each band."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Sequence
from dataclasses import replace
from html import escape
from pathlib import Path

import numpy as np
from osgeo import gdal

from ...errors import HyperUnmixError
from ...progress import Progress
from ...text import tr
from ...values.arrays import Array
from ...values.bandnames import label_of
from ..cubes.cube import Source
from ..cubes.foreign import declared_foreign
from ..cubes.opening import open_cube, tell_how_read
from ..cubes.raster import Raster
from ..cubes.scale import warn_of_offset
from ..cubes.wavelengths import with_wavelengths
from ..files import names_in
from ..gdalcalls import open_raster
from ..grid import Grid, Window
from ..metadata.enmap import IMAGE
from ..metadata.facts import incomplete
from ..metadata.levels import not_surface_reflectance
from .product import Product, Reader, any_of

_ENMAP_FLAGS = r"QL_QUALITY_(CLOUD|CLOUDSHADOW|CIRRUS)(_COG)?\.TIFF?"
FlagFiles = Sequence[tuple[Path, Callable[[Array], Array]]]  # With the test for a flagged value.


def open_cube_file(path: Path, wavelengths: str, progress: Progress) -> Product:
    """EnMAP, DESIS, and any other raster whose wavelengths can be found."""
    raster = Raster(str(path))
    if raster.pages:
        raster = Raster(_stacked_pages(raster))
    tell_how_read(raster, progress)
    bands = with_wavelengths(raster.bands, wavelengths, progress)
    if bands.radiance:
        raise not_surface_reflectance(path)
    if bands.wavelengths is None:
        raise HyperUnmixError(
            tr(
                'No wavelengths were found for "{path}"; keep its METADATA.XML or .hdr file '
                "beside it, or set WAVELENGTHS.",
                path=path,
            )
        )
    kept = ~declared_foreign(bands)
    if raster.dtype.kind == "f" or np.all(bands.gain[kept] == 1):
        _settle_scale(raster, Source(raster.path, wavelengths=wavelengths), progress)

    def read(window: Window) -> Array:
        values = raster.read_floats(window)[:, kept]
        values[np.all(values == raster.bands.offset[kept], axis=1)] = (
            np.nan
        )  # A background of zeros.
        return values.reshape(window.height, window.width, -1)

    name = path.name.upper()
    kind = bands.product or ("DESIS" if "DESIS" in name else tr("raster"))
    fwhm = None if bands.fwhm is None else bands.fwhm[kept]
    product = Product(
        kind, raster.files, raster.grid, bands.wavelengths[kept], fwhm, bands.good[kept], read
    )
    pattern = re.escape(name.partition(IMAGE)[0]) + _ENMAP_FLAGS
    flags = [own for own in names_in(path.parent) if re.fullmatch(pattern, own.upper())]
    return with_flags(product, [(path.with_name(own), _is_set) for own in flags], progress)


def _stacked_pages(raster: Raster) -> str:
    """The text of a VRT, which GDAL opens like a file."""
    first = raster.open()
    kind = first.GetRasterBand(1).DataType
    stack = gdal.GetDriverByName("VRT").Create("", raster.grid.width, raster.grid.height, 0)
    raster.grid.stamp(stack)
    for number, page in enumerate(raster.pages, 1):
        if Grid.of(open_raster(page)).whole != raster.grid.whole:
            raise HyperUnmixError(
                tr('The pages of "{path}" differ in size, so they are no bands.', path=raster.path)
            )
        source = f"<SourceFilename>{escape(page)}</SourceFilename><SourceBand>1</SourceBand>"
        stack.AddBand(kind)
        band = stack.GetRasterBand(number)
        band.SetMetadataItem(
            "source_0", f"<SimpleSource>{source}</SimpleSource>", "new_vrt_sources"
        )
        if np.isfinite(raster.bands.nodata[0]):
            band.SetNoDataValue(raster.bands.nodata[0])
    return str(stack.GetMetadata("xml:VRT")[0])


def _settle_scale(raster: Raster, source: Source, progress: Progress) -> None:
    """Give the raster the gain and offset that unmixing would infer."""
    cube = open_cube(source, progress)
    cube.raster.close()
    warn_of_offset(cube.scale, progress)
    raster.bands = replace(raster.bands, gain=cube.scale.gain, offset=cube.scale.offset)


def _is_set(values: Array) -> Array:
    return values != 0


def check_bands(
    path: Path, wanted: Sequence[str], found: Sequence[str], progress: Progress
) -> None:
    missing = [label for label in wanted if label not in found]
    if len(wanted) - len(missing) < 2:
        raise incomplete(path, ", ".join(missing))
    if missing:
        progress.warn(tr("The product lacks the files of {bands}.", bands=", ".join(missing)))


def stacked(kind: str, rasters: Sequence[Raster], grid: Grid, saturated: float = np.inf) -> Product:
    """Single bands that cover the grid, at any resolution."""
    for raster in rasters:
        if raster.dtype != np.uint16:
            raise HyperUnmixError(
                tr(
                    '"{path}" is not as delivered, so its scale is unknown; import the original '
                    "files, or stack these and unmix the stack.",
                    path=raster.path,
                )
            )

    def read_band(raster: Raster, window: Window) -> Array:
        stored, bands = _covering(raster, grid, window).astype(np.float32), raster.bands
        stored[(stored == 0) | (stored == bands.nodata[0]) | (stored >= saturated)] = np.nan
        return stored.mean(axis=2) * np.float32(bands.gain[0]) + np.float32(bands.offset[0])

    def read(window: Window) -> Array:
        return np.dstack([read_band(raster, window) for raster in rasters])

    return Product(
        kind,
        [file for raster in rasters for file in raster.files],
        grid,
        np.concatenate([np.asarray(raster.bands.wavelengths) for raster in rasters]),
        np.concatenate([np.asarray(raster.bands.fwhm) for raster in rasters]),
        np.ones(len(rasters), bool),
        read,
        labels=[label_of(Path(raster.path).name) for raster in rasters],
    )


def with_flags(product: Product, files: FlagFiles, progress: Progress) -> Product:
    def reader(raster: Raster, test: Callable[[Array], Array]) -> Reader:
        _covering(raster, product.grid, Window(0, 0, 1, 1))
        return lambda window: test(_covering(raster, product.grid, window))

    readers = []
    for path, test in files:
        try:
            readers.append(reader(Raster(str(path)), test))
        except HyperUnmixError as error:
            progress.warn(tr("Some flags are not applied: {reason}", reason=error))
    paths = [*product.files, *(str(path) for path, _ in files)]
    return replace(product, files=paths, flagged=any_of(readers))


def _covering(raster: Raster, grid: Grid, window: Window) -> Array:
    """The first band's values (rows, columns, n) in each pixel of a grid of the same extent."""
    own = raster.grid
    corners = [gdal.ApplyGeoTransform(g.affine, g.width, g.height) for g in (own, grid)]
    gaps = np.subtract([own.affine[::3], corners[0]], [grid.affine[::3], corners[1]])
    sides = [math.hypot(*g.affine[1::3]) for g in (grid, own)]
    if not own.coincides(grid) and np.abs(gaps).max() > max(sides):
        raise HyperUnmixError(
            tr('"{path}" does not cover the same ground as the other bands.', path=raster.path)
        )
    step = 1 if own.coincides(grid) else sides[0] / sides[1]
    fine = max(round(step), 1)
    rows, columns = (
        np.minimum(((start + (np.arange(size * fine) + 0.5) / fine) * step).astype(int), most - 1)
        for start, size, most in (
            (window.row, window.height, own.height),
            (window.column, window.width, own.width),
        )
    )
    outer = Window(*map(int, (columns[0], rows[0], np.ptp(columns) + 1, np.ptp(rows) + 1)))
    values = raster.read(outer)[:, :, 0][np.ix_(rows - rows[0], columns - columns[0])]
    cells = values.reshape(window.height, fine, window.width, fine).swapaxes(1, 2)
    return cells.reshape(window.height, window.width, -1)
