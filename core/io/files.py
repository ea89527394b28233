"""Files on disk, or wherever else GDAL reaches: in a ZIP, in memory, or remote."""

from __future__ import annotations

import os
import re
from collections.abc import Generator, Iterator
from contextlib import contextmanager
from io import BytesIO
from pathlib import Path
from typing import BinaryIO

from osgeo import gdal

from ..errors import HyperUnmixError
from ..limits import check_limit
from ..text import tr


def is_virtual(path: Path) -> bool:
    return path.as_posix().startswith("/vsi")


def gdal_name(path: Path) -> str:
    """With the double slashes back that `Path` takes out of GDAL's names."""
    if not is_virtual(path):
        return os.fspath(path)
    name = re.sub(r"\b(https?|ftp):/(?!/)", r"\1://", path.as_posix())
    absolute = re.sub(r"^(/vsi(?:zip|tar|gzip))/(?!\{)", r"\1//", name)
    return absolute if gdal.VSIStatL(absolute) else name


def is_file(path: Path) -> bool:
    if not is_virtual(path):
        return os.path.isfile(path)
    status = gdal.VSIStatL(gdal_name(path))
    return bool(status and not status.IsDirectory())


def is_folder(path: Path) -> bool:
    if not is_virtual(path):
        return os.path.isdir(path)
    status = gdal.VSIStatL(gdal_name(path))
    return bool(status and status.IsDirectory())


def first_file(*candidates: Path) -> Path | None:
    return next(filter(is_file, candidates), None)


def names_in(folder: Path) -> list[str]:
    return gdal.ReadDir(gdal_name(folder)) or []


def files_below(folder: Path) -> Iterator[Path]:
    """In any order, without hidden files and without what macOS adds to a ZIP."""
    paths: Iterator[Path]
    if is_virtual(folder):
        paths = (folder / name for name in gdal.ReadDirRecursive(gdal_name(folder)) or [])
    else:
        paths = folder.rglob("*")
    for path in paths:
        if not is_hidden(path.relative_to(folder)) and is_file(path):
            yield path


def is_hidden(relative: Path) -> bool:
    return any(part.startswith((".", "__MACOSX")) for part in relative.parts)


def read_bytes(path: Path, limit: int, head: int = -1) -> bytes:
    """The whole file, or its first `head` bytes. A file above `limit` bytes is refused."""
    with open_bytes(path, limit, head) as file:
        return file.read(head)


@contextmanager
def open_bytes(path: Path, limit: int, head: int = -1) -> Iterator[BinaryIO]:
    """For reading a file piece by piece. `head` says that no more bytes than that are wanted."""
    try:
        if not is_file(path):
            raise FileNotFoundError(0, tr("there is no such file"))
        size = gdal.VSIStatL(gdal_name(path)).size if is_virtual(path) else path.stat().st_size
        check_limit(path, tr("bytes"), size, limit)
        if is_virtual(path):
            yield BytesIO(_read_virtual(gdal_name(path), size if head < 0 else min(head, size)))
        else:
            with path.open("rb") as file:
                yield file
    except (OSError, RuntimeError) as error:
        raise HyperUnmixError(
            tr(
                '"{path}" cannot be read ({reason}); check its path.',
                path=path,
                reason=getattr(error, "strerror", error),
            )
        ) from None


def pieces_of(name: str, start: int, count: int, size: int) -> Generator[bytes, None, None]:
    """`count` bytes of a file that GDAL reaches, `size` at a time. Fewer come if it ends."""
    if file := gdal.VSIFOpenL(name, "rb"):
        try:
            gdal.VSIFSeekL(file, start, os.SEEK_SET)
            for done in range(0, count, size):
                yield bytes(gdal.VSIFReadL(1, min(size, count - done), file) or b"")
        finally:
            gdal.VSIFCloseL(file)


def _read_virtual(name: str, count: int) -> bytes:
    content = b"".join(pieces_of(name, 0, count, max(count, 1)))
    if len(content) < count:
        raise OSError(0, tr("it is damaged or encrypted"))
    return content
