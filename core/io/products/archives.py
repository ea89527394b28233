"""Deliveries in ZIP or tar files. They are unpacked, since reading by window would be slow."""

from __future__ import annotations

import re
import shutil
import tarfile
import zipfile
import zlib
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from functools import partial
from itertools import islice
from pathlib import Path
from typing import Any, NamedTuple

from ...errors import HyperUnmixError
from ...limits import MAX_ARCHIVE_FILES, check_limit
from ...progress import Progress
from ...text import tr
from ..files import is_hidden
from ..gdalcalls import read_errors
from ..zips import check_readable
from .choosing import ARCHIVE_SUFFIXES, main_among, no_image

CHUNK = 2**24
LONGEST_FOLDER = 10  # Longer names become numbers, since Windows stops at paths of 260 characters.
_DAMAGE = (zipfile.BadZipFile, tarfile.TarError, zlib.error, EOFError, ValueError)
# How a file with each extension begins.
_SIGNATURES = {
    r"\.tiff?": (b"II", b"MM"),
    r"\.jp2": (b"\0\0\0\x0cjP", b"\xff\x4f"),
    r"\.(nc|he5|h5|hdf5)": (b"\x89HDF", b"CDF"),
    r"\.zip": (b"PK",),
}


class _Member(NamedTuple):
    size: int
    open: Callable[[], Any]  # Gives its bytes as a file.


def is_archive(path: Path) -> bool:
    return path.name.lower().endswith(ARCHIVE_SUFFIXES) and path.is_file()


def unpack(archive: Path, folder: Path, progress: Progress) -> None:
    """Its product, which may be in an archive inside it, as in EnMAP's orders.

    Nothing is written unless the names show one product.
    """
    if inner := _unpack_one(archive, folder, archive, progress):
        _unpack_one(inner, folder, archive, progress)
        inner.unlink()


def _unpack_one(archive: Path, folder: Path, shown: Path, progress: Progress) -> Path | None:
    """Gives the inner archive, if that is all that was unpacked. Messages name `shown`."""
    try:
        with _members(archive, shown) as members:
            main = main_among(list(members), shown, may_be_archive=archive == shown)
            is_costly = sum(member.size for member in members.values()) > CHUNK
            if is_costly and not _is_what_it_says(main, members):
                raise no_image(shown)
            if suffix := next(filter(main.name.lower().endswith, ARCHIVE_SUFFIXES), ""):
                _write(members[main], folder.with_name(f"inner{suffix}"), progress)
                return folder.with_name(f"inner{suffix}")
            short_names: dict[str, str] = {}
            for path, member in members.items():
                parts = [_shortened(part, short_names) for part in path.parts[:-1]]
                _write(member, folder.joinpath(*parts, path.name), progress)
            return None
    except _DAMAGE:
        raise HyperUnmixError(read_errors(str(shown))) from None
    except OSError as error:
        raise HyperUnmixError(
            tr(
                '"{path}" could not be unpacked beside the output ({reason}); check the file and '
                "the free space.",
                path=shown,
                reason=error.strerror or error,
            )
        ) from None


def _is_what_it_says(main: Path, members: Mapping[Path, _Member]) -> bool:
    if main.suffix.lower() in (".dat", ".bsq", ".bil", ".bip"):
        return any(path.suffix.lower() == ".hdr" for path in members)
    for suffix, signatures in _SIGNATURES.items():
        if re.fullmatch(suffix, main.suffix, re.I):
            with members[main].open() as source:
                return bool(source.read(8).startswith(signatures))
    return True


def _shortened(folder: str, short_names: dict[str, str]) -> str:
    if len(folder) <= LONGEST_FOLDER:
        return folder
    return short_names.setdefault(folder, f"~{len(short_names) + 1}")


def _write(member: _Member, target: Path, progress: Progress) -> None:
    target.parent.mkdir(parents=True, exist_ok=True)
    if member.size > shutil.disk_usage(target.parent).free:
        raise OSError(0, tr("the disk is full"))
    with member.open() as source, target.open("wb") as file:
        while chunk := source.read(CHUNK):
            progress.step(file.tell() / member.size if member.size > CHUNK else 0)
            file.write(chunk)


@contextmanager
def _members(archive: Path, shown: Path) -> Iterator[dict[Path, _Member]]:
    """The plain files; no links."""
    if archive.suffix.lower() == ".zip":
        with zipfile.ZipFile(archive) as zipped:
            entries = [entry for entry in zipped.infolist() if not entry.is_dir()]
            check_limit(shown, tr("files"), len(entries), MAX_ARCHIVE_FILES)
            check_readable(entries, shown)
            yield _by_safe_path(
                {own.filename: _Member(own.file_size, partial(zipped.open, own)) for own in entries}
            )
        return
    with tarfile.open(archive) as packed:
        found = list(islice(packed, MAX_ARCHIVE_FILES + 1))
        check_limit(shown, tr("files"), len(found), MAX_ARCHIVE_FILES)
        files = filter(tarfile.TarInfo.isfile, found)
        yield _by_safe_path(
            {own.name: _Member(own.size, partial(packed.extractfile, own)) for own in files}
        )


def _by_safe_path(members: Mapping[str, _Member]) -> dict[Path, _Member]:
    """Whatever its name says, a member stays inside the folder."""
    safe = {
        Path(*[part for part in re.split(r"[/\\:]", name) if part.strip(". ")] or ["unnamed"]): own
        for name, own in members.items()
    }
    return {path: member for path, member in safe.items() if not is_hidden(path)}
