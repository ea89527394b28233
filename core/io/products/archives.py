"""Deliveries in ZIP or tar files. They are unpacked, since reading by window would be slow."""

from __future__ import annotations

import re
import shutil
import tarfile
import zipfile
import zlib
from collections.abc import Iterator
from pathlib import Path
from typing import IO

from ...errors import HyperUnmixError
from ...limits import MAX_SPECTRA, check_limit
from ...progress import Progress
from ...text import tr
from ..files import files_below
from ..gdalcalls import read_errors

SUFFIXES = (".zip", ".tar", ".tar.gz", ".tgz")
CHUNK = 2**24
_DAMAGE = (zipfile.BadZipFile, tarfile.TarError, zlib.error, EOFError, RuntimeError, ValueError)


def is_archive(path: Path) -> bool:
    return path.name.lower().endswith(SUFFIXES) and path.is_file()


def unpack(archive: Path, folder: Path, progress: Progress) -> None:
    """With the archive inside it, if there is just one, as in EnMAP's orders."""
    _unpack_one(archive, folder, progress)
    inner = list(filter(is_archive, files_below(folder)))
    if len(inner) == 1:
        _unpack_one(inner[0], inner[0].with_suffix(".unpacked"), progress)
        inner[0].unlink()


def _unpack_one(archive: Path, folder: Path, progress: Progress) -> None:
    try:
        folder.mkdir(exist_ok=True)
        for number, (name, size, source) in enumerate(_members(archive)):
            check_limit(archive, tr("files"), number, MAX_SPECTRA)
            if size > shutil.disk_usage(folder).free:
                raise OSError(0, tr("the disk is full"))
            # Whatever its name says, a member stays inside the folder.
            parts = [part for part in re.split(r"[/\\:]", name) if part.strip(". ")]
            target = folder.joinpath(*parts or ["unnamed"])
            target.parent.mkdir(parents=True, exist_ok=True)
            with target.open("wb") as file:
                while chunk := source.read(CHUNK):
                    progress.step(file.tell() / max(size, 1) if size > CHUNK else 0)
                    file.write(chunk)
    except _DAMAGE:
        raise HyperUnmixError(read_errors(str(archive))) from None
    except OSError as error:
        raise HyperUnmixError(
            tr(
                '"{path}" could not be unpacked beside the output ({reason}); check the file and '
                "the free space.",
                path=archive,
                reason=error.strerror or error,
            )
        ) from None


def _members(archive: Path) -> Iterator[tuple[str, int, IO[bytes]]]:
    """The plain files; no links."""
    if archive.suffix.lower() == ".zip":
        with zipfile.ZipFile(archive) as zipped:
            for entry in zipped.infolist():
                if not entry.is_dir():
                    with zipped.open(entry) as source:
                        yield entry.filename, entry.file_size, source
        return
    with tarfile.open(archive) as packed:
        for member in packed:
            if member.isfile() and (content := packed.extractfile(member)):
                yield member.name, member.size, content
