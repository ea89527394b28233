"""GDAL's failures as readable errors, whether or not the host turned its exceptions on."""

from __future__ import annotations

import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from osgeo import gdal

from ..errors import HyperUnmixError
from ..setup.drivers import format_of, require_driver
from ..text import tr
from .envi import explain_header
from .files import is_file, read_bytes
from .textfiles import from_gdal

LARGEST_STRIP = 2**31  # Bytes that GDAL can decompress at once.


@contextmanager
def gdal_errors(message: str) -> Iterator[None]:
    """Raise `message`, followed by GDAL's reason, if any call inside fails."""
    failures: list[str] = []

    def collect(level: int, _: int, reason: str) -> None:
        if level >= gdal.CE_Failure:
            failures.append(from_gdal(reason))

    gdal.PushErrorHandler(collect)
    try:
        yield
    except (RuntimeError, OSError) as error:
        failures.append(str(error))
    except (AttributeError, TypeError):  # With exceptions off, a failed call hands back None.
        if not failures:
            raise
    finally:
        gdal.PopErrorHandler()
    if failures:
        reason = " ".join(failures[0].split()).rstrip(".")
        raise HyperUnmixError(f"{message.rstrip('.')} ({reason}).")


@contextmanager
def thread_option(name: str, value: str) -> Iterator[None]:
    """A GDAL setting for this thread alone; the rest of QGIS is not affected."""
    previous = gdal.GetThreadLocalConfigOption(name, None)
    gdal.SetThreadLocalConfigOption(name, value)
    try:
        yield
    finally:
        gdal.SetThreadLocalConfigOption(name, previous)


def open_raster(path: str) -> gdal.Dataset:
    message = tr('"{path}" cannot be opened as a raster; check its path and format.', path=path)
    try:
        with gdal_errors(message):
            dataset = gdal.OpenEx(os.fspath(path), gdal.OF_RASTER | gdal.OF_VERBOSE_ERROR)
    except HyperUnmixError:
        if is_file(Path(path)) and (kind := format_of(str(path), read_bytes(Path(path), 2**62, 8))):
            require_driver(kind, path)
        explain_header(Path(path))
        raise
    if dataset is None:
        raise HyperUnmixError(message)
    if _may_be_split(dataset):
        with gdal_errors(message), thread_option("GDAL_ENABLE_TIFF_SPLIT", "NO"):
            dataset = gdal.OpenEx(os.fspath(path), gdal.OF_RASTER)
    return dataset


def _may_be_split(dataset: gdal.Dataset) -> bool:
    """GDAL shows a tall strip of bytes as rows, and starts anew for any earlier row."""
    size = dataset.RasterXSize * dataset.RasterYSize * dataset.RasterCount
    if dataset.GetDriver().ShortName != "GTiff" or not 0 < size < LARGEST_STRIP:
        return False
    band = dataset.GetRasterBand(1)
    is_compressed = "COMPRESSION" in dataset.GetMetadata("IMAGE_STRUCTURE")
    return bool(is_compressed and band.DataType == gdal.GDT_Byte and band.GetBlockSize()[1] == 1)


def unreadable(path: object) -> str:
    """For `gdal_errors`, which adds GDAL's reason. That may also be a missing codec or disk."""
    return tr('"{path}" could not be read; if it is damaged, copy or download it again.', path=path)


def unexpected(path: object) -> HyperUnmixError:
    return HyperUnmixError(
        tr(
            '"{path}" is not laid out as this format usually is; export it as GeoTIFF, ENVI or a '
            "plain table with its producer's tools.",
            path=path,
        )
    )


def read_errors(path: str) -> str:
    return tr('"{path}" is damaged or incomplete; copy or download it again.', path=path)


def write_errors(path: object) -> str:
    return tr('"{path}" could not be written; check the free space and permissions.', path=path)
