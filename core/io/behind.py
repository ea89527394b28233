"""The files on disk that an input rests on: its own, its sources' and their side files."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from osgeo import gdal

from ..errors import HyperUnmixError
from .gdalcalls import gdal_errors

HEADER_SUFFIXES = (".hdr", ".HDR")
_ARCHIVE = re.compile(r"/vsi(?:zip|tar|gzip|7z|rar)/\{?")
_REMOTE = re.compile(r"/vsi(?:curl|s3|gs|az|adls|oss|swift|hdfs|webhdfs)|https?:|ftp:")
# These hold no other file's data, and asking GDAL about a large one would take long.
_SELF_CONTAINED = (".csv", ".txt", ".json", ".geojson", ".xlsx", ".hdr", ".xml", ".qml")


def files_behind(location: str) -> set[str]:
    """`location` is a path or any other name that GDAL opens. VRTs are followed to any depth."""
    names = [location, location.partition("|")[0]]
    seen = set()
    files: set[str] = set()
    while names:
        name = names.pop()
        key = os.path.realpath(name) if os.path.exists(name) else name
        if key in seen or _REMOTE.search(name):
            continue
        seen.add(key)
        names += _listed_by_gdal(name)
        files.update(_on_disk(name))
    return files


def _on_disk(name: str) -> Iterator[str]:
    """The file of that name with its side files, or the archive that holds it."""
    if _ARCHIVE.search(name):
        inner = Path(_ARCHIVE.split(name)[-1].replace("}", "", 1))
        candidates = [inner, *inner.parents]
    else:
        # The quoted part is the file of a name such as NETCDF:"cube.nc":reflectance.
        candidates = [Path(path) for path in (name, *re.findall('"([^"]+)"', name))]
    for path in filter(os.path.isfile, candidates):
        # GDAL does not list the header of a TIFF or a library, nor a library's classes.
        sides = [Path(f"{path}{suffix}") for suffix in HEADER_SUFFIXES]
        sides += [path.with_suffix(suffix) for suffix in _side_suffixes(path)]
        yield from map(str, filter(os.path.isfile, [path, *sides]))


def _side_suffixes(path: Path) -> tuple[str, ...]:
    if path.suffix.lower() in (*_SELF_CONTAINED, ".gpkg"):
        return ()
    return (*HEADER_SUFFIXES, ".csv") if path.suffix.lower() == ".sli" else HEADER_SUFFIXES


def _listed_by_gdal(name: str) -> list[str]:
    may_open = os.path.isfile(name) or ":" in name or name.startswith("/vsi")
    if not may_open or name.lower().endswith(_SELF_CONTAINED):
        return []
    files: list[str] = []
    # What cannot be opened is explained when the run opens it.
    with suppress(HyperUnmixError), gdal_errors(""):
        if dataset := gdal.OpenEx(name, gdal.OF_RASTER | gdal.OF_VECTOR):
            files = dataset.GetFileList() or []
    return files
