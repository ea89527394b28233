"""Writes a result raster block by block."""

from __future__ import annotations

import os
import uuid
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from pathlib import Path

import numpy as np
from osgeo import gdal, gdal_array

from ...errors import HyperUnmixError
from ...text import tr
from ...values.arrays import Array
from ...values.names import COLOUR
from ..envi import header_list, header_text, wrapped
from ..gdalcalls import gdal_errors, write_errors
from ..grid import Grid, Window
from .ownership import Claim
from .staging import Staging

GEOTIFF, ENVI = (".tif", ".tiff"), (".bsq", ".img")
KIND = "kind"  # A key of band metadata.
NO_CATEGORY = "nodata"  # The name of the label 0.


@dataclass(frozen=True)
class Layout:
    """What a result raster holds."""

    grid: Grid
    names: Sequence[str]
    metadata: Mapping[str, str] = field(default_factory=dict)
    wavelengths: Array | None = None
    fwhm: Array | None = None
    good: Array | None = None
    tiled: bool = False
    data_type: str = "f4"  # With NaN for nodata; "u2" has 0, and "u1" is red, green, blue, alpha.
    categories: Sequence[str] = ()  # What the values 1, 2, ... stand for.
    kinds: Sequence[str] = ()  # The guess for each band's material.
    colours: Sequence[str] = ()  # Those that the user chose for them.

    @property
    def dtype(self) -> np.dtype:
        return np.dtype(self.data_type)

    @property
    def picture(self) -> bool:
        return self.data_type == "u1"


def spectral_names(count: int, wavelengths: Array | None) -> list[str]:
    if wavelengths is None:
        return [f"band_{number + 1}" for number in range(count)]
    return [f"{wavelength:.6g} Nanometers" for wavelength in wavelengths]


def raster_claim(path: Path) -> Claim:
    suffix = path.suffix.lower()
    if suffix not in GEOTIFF + ENVI:
        raise HyperUnmixError(
            tr('"{path}" has no known raster extension; use .tif, .bsq or .img.', path=path)
        )
    return Claim(path, path.with_suffix(".hdr") if suffix in ENVI else None)


def _check_envi_holds(grid: Grid, path: Path) -> None:
    """By writing a header with this grid, and reading it back."""
    if grid.transform is None:
        return
    name = f"/vsimem/hyperunmix-{uuid.uuid4().hex}.bsq"
    driver = gdal.GetDriverByName("ENVI")
    with gdal_errors(write_errors(path)):
        grid.stamp(driver.Create(name, 2, 1))
        transform = gdal.Open(name).GetGeoTransform()
        driver.Delete(name)
    if not grid.coincides(replace(grid, transform=transform)):
        raise HyperUnmixError(
            tr(
                'An ENVI header cannot hold this rotated grid, so "{path}" would lie in the wrong '
                "place; give it the extension .tif.",
                path=path,
            )
        )


class RasterWriter:
    def __init__(self, staging: Staging, path: Path, layout: Layout) -> None:
        self.staging, self.path, self.layout = staging, path, layout
        self.is_envi = path.suffix.lower() in ENVI
        if self.is_envi:
            _check_envi_holds(layout.grid, path)
        options = ["INTERLEAVE=BSQ", "SUFFIX=ADD"] if self.is_envi else self._geotiff_options()
        driver = gdal.GetDriverByName("ENVI" if self.is_envi else "GTiff")
        size = layout.grid.width, layout.grid.height, len(layout.names)
        kind = gdal_array.NumericTypeCodeToGDALTypeCode(layout.dtype)
        with gdal_errors(write_errors(path)):
            self.dataset = driver.Create(str(staging.path(path)), *size, kind, options)
            if self.dataset is None:  # On a full disk, the ENVI driver fails without a word.
                raise OSError(tr("it cannot be created"))
            self._describe()

    def __enter__(self) -> RasterWriter:
        return self

    def __exit__(self, failure: type[BaseException] | None, *_: object) -> None:
        if failure is not None:
            with suppress(HyperUnmixError), gdal_errors(""):
                self._close()
            return
        with gdal_errors(write_errors(self.path)):
            self._close()
            size = self.layout.grid.whole.area * len(self.layout.names) * self.layout.dtype.itemsize
            if self.staging.path(self.path).stat().st_size < size:
                raise HyperUnmixError(write_errors(self.path))
            if self.is_envi:
                self._stage_header()

    def write(self, window: Window, planes: Array) -> None:
        """`planes` is (bands, rows, columns)."""
        if self.layout.dtype.kind == "u":
            planes = np.nan_to_num(planes).astype(self.layout.dtype)
        with gdal_errors(write_errors(self.path)):
            self.dataset.WriteArray(planes, window.column, window.row)
            for number in range(len(planes)):  # Keeps GDAL's cache from growing with the image.
                self.dataset.GetRasterBand(number + 1).FlushCache()

    def _close(self) -> None:
        """Errors in a dataset's destructor are swallowed, so GDAL 3.8 and later must be asked."""
        dataset, self.dataset = self.dataset, None
        try:
            dataset.FlushCache()
        finally:
            getattr(dataset, "Close", lambda: None)()
            del dataset

    def _geotiff_options(self) -> list[str]:
        tiled = ["TILED=YES", "BLOCKXSIZE=128", "BLOCKYSIZE=128"] if self.layout.tiled else []
        look = (
            ["PHOTOMETRIC=RGB", "ALPHA=YES"] if self.layout.picture else ["PHOTOMETRIC=MINISBLACK"]
        )
        return ["INTERLEAVE=BAND", "BIGTIFF=IF_SAFER", *look, *tiled]

    def _describe(self) -> None:
        layout = self.layout
        layout.grid.stamp(self.dataset)
        self.dataset.SetMetadata(dict(layout.metadata))
        lists = {"wavelength": layout.wavelengths, "fwhm": layout.fwhm, "bbl": layout.good}
        facts = {key: values for key, values in lists.items() if values is not None}
        units = {"wavelength_units": "Nanometers"} if "wavelength" in facts else {}
        for index, name in enumerate(layout.names):
            band = self.dataset.GetRasterBand(index + 1)
            band.SetDescription(header_text(name) if self.is_envi else name)
            if not layout.picture:
                band.SetNoDataValue(float(np.nan) if layout.dtype.kind == "f" else 0)
            if layout.categories:  # A GeoTIFF keeps them in its .aux.xml, and ENVI in its header.
                categories = map(header_text if self.is_envi else str, layout.categories)
                band.SetCategoryNames([NO_CATEGORY, *categories])
            items = {key: f"{float(own[index]):.10g}" for key, own in facts.items()} | units
            looks = {KIND: layout.kinds, COLOUR: layout.colours}
            items |= {key: own[index] for key, own in looks.items() if own and own[index]}
            band.SetMetadata(items)
        if self.is_envi:
            for key, text in (
                {key: header_list(own) for key, own in facts.items()} | units
            ).items():
                self.dataset.SetMetadataItem(key, text, "ENVI")

    def _stage_header(self) -> None:
        temporary = self.staging.path(self.path)
        draft = Path(f"{temporary}.hdr")
        header = draft.read_bytes()
        draft.unlink()
        header = header.replace(os.fsencode(temporary), header_text(self.path.name).encode())
        self.staging.write_bytes(self.path.with_suffix(".hdr"), wrapped(header))
