"""GDAL's optional drivers, without which some products cannot be read."""

from __future__ import annotations

import sys
from pathlib import Path
from typing import NamedTuple

from ..errors import SetupError
from ..text import tr


class Format(NamedTuple):
    name: str
    drivers: tuple[str, ...]  # Any of them reads it.
    conda: str
    osgeo4w: str


HDF5 = Format("HDF5", ("HDF5",), "libgdal-hdf5", "gdal-hdf5")
NETCDF = Format("NetCDF", ("netCDF",), "libgdal-netcdf", "gdal")
JPEG_2000 = Format(
    "JPEG 2000", ("JP2OpenJPEG", "JP2KAK", "JP2ECW", "JP2MrSID"), "libgdal-jp2openjpeg", "gdal"
)
FORMATS = (HDF5, NETCDF, JPEG_2000)


def driver_fault(kind: Format) -> str:
    """What is missing and how to get it, or "" if GDAL reads the format."""
    from osgeo import gdal

    drivers = filter(None, map(gdal.GetDriverByName, kind.drivers))
    # GDAL 3.9 and later list a driver whose plugin is not installed.
    if any(not driver.GetMetadataItem("MISSING_PLUGIN_FILENAME") for driver in drivers):
        return ""
    if (Path(sys.prefix) / "conda-meta").is_dir():
        remedy = f"conda install -c conda-forge {kind.conda}"
    elif sys.platform == "win32":
        remedy = tr("add the package {name} in the OSGeo4W installer", name=kind.osgeo4w)
    else:
        remedy = tr(
            "check that GDAL_SKIP does not name it, or give the worker a conda Python with {name}",
            name=kind.conda,
        )
    return tr(
        "This GDAL has no {format} driver; to get it: {remedy}", format=kind.name, remedy=remedy
    )


def require_driver(kind: Format, path: object) -> None:
    if fault := driver_fault(kind):
        raise SetupError(tr('"{path}" cannot be read. {reason}', path=path, reason=fault))


def format_of(name: str, head: bytes) -> Format | None:
    """From a file's name and first bytes. NetCDF 4 is a kind of HDF5."""
    if head.startswith(b"\x89HDF"):
        return HDF5 if name.lower().endswith((".he5", ".h5", ".hdf5")) else NETCDF
    if head.startswith(b"CDF"):
        return NETCDF
    return JPEG_2000 if head.startswith((b"\0\0\0\x0cjP", b"\xff\x4f\xff\x51")) else None
