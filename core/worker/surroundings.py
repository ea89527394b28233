"""What a run sees in the host's process, and a worker would not: settings and in-memory files."""

from __future__ import annotations

import ctypes
import os
import posixpath
import re
import uuid
from collections.abc import Iterable, Iterator, Mapping
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import dataclass, field
from itertools import filterfalse, takewhile
from typing import Any

from ..setup.pythons import IS_ANOTHER, is_another, is_bound_to_host
from ..text import is_translated
from .calls import Call
from .main import SERIAL_BLAS

CHUNK = 2**22
_IN_MEMORY = re.compile(r"/vsimem/[^\"<>|?}]*")
# GDAL cannot list the settings that are bound to a path, so these are asked for.
_PATH_KEYS = (
    "AWS_ACCESS_KEY_ID AWS_SECRET_ACCESS_KEY AWS_SESSION_TOKEN AWS_REGION AWS_DEFAULT_REGION "
    "AWS_S3_ENDPOINT AWS_HTTPS AWS_VIRTUAL_HOSTING AWS_NO_SIGN_REQUEST AWS_PROFILE "
    "AWS_REQUEST_PAYER AZURE_STORAGE_ACCOUNT AZURE_STORAGE_ACCESS_KEY AZURE_STORAGE_SAS_TOKEN "
    "AZURE_STORAGE_CONNECTION_STRING AZURE_NO_SIGN_REQUEST GS_ACCESS_KEY_ID GS_SECRET_ACCESS_KEY "
    "GS_NO_SIGN_REQUEST GS_OAUTH2_REFRESH_TOKEN GS_USER_PROJECT GOOGLE_APPLICATION_CREDENTIALS "
    "GDAL_HTTP_HEADERS GDAL_HTTP_HEADER_FILE GDAL_HTTP_BEARER GDAL_HTTP_AUTH GDAL_HTTP_USERPWD "
    "GDAL_HTTP_COOKIE GDAL_HTTP_COOKIEFILE GDAL_HTTP_PROXY GDAL_HTTP_PROXYUSERPWD "
    "GDAL_DISABLE_READDIR_ON_OPEN"
)


def _gdal() -> Any:
    """None where it is missing or broken, which the run will explain."""
    try:
        from osgeo import gdal
    except Exception:
        return None
    return gdal


@dataclass
class Surroundings:
    folder: str
    is_translated: bool
    environment: dict[str, str]
    options: dict[str, str] = field(default_factory=dict)
    path_options: list[tuple[str, str, str]] = field(default_factory=list)  # Path, key, value.
    proj_paths: list[str] = field(default_factory=list)

    @classmethod
    def here(cls, call: Call) -> Surroundings:
        own = cls(os.getcwd() if os.path.isdir(".") else "", is_translated(), dict(os.environ))
        if gdal := _gdal():
            from osgeo import osr

            own.options, own.proj_paths = _config_options(gdal), osr.GetPROJSearchPaths() or []
            remote = [text for text in call.texts() if text.startswith("/vsi")]
            for path in remote if hasattr(gdal, "GetPathSpecificOption") else []:
                values = {key: gdal.GetPathSpecificOption(path, key) for key in _PATH_KEYS.split()}
                start = path.rpartition("/")[0]  # Its sidecars need them too.
                own.path_options += [(start, *pair) for pair in values.items() if pair[1]]
        return own

    @contextmanager
    def applied(self) -> Iterator[None]:
        """For one run of a worker, which afterwards holds on to nothing of it."""
        with ExitStack() as undo:
            _take_variables(self.environment)
            with suppress(OSError):
                os.chdir(self.folder)
                undo.callback(os.chdir, os.path.abspath(os.sep))
            if gdal := _gdal():
                from osgeo import osr

                undo.callback(_forget_files, gdal)
                is_new = self.proj_paths and self.proj_paths != osr.GetPROJSearchPaths()
                if is_new and not is_another():  # Another PROJ cannot read the host's database.
                    osr.SetPROJSearchPaths(self.proj_paths)
                for key in filterfalse(_is_the_workers_own, self.options):
                    gdal.SetConfigOption(key, self.options[key])
                    undo.callback(gdal.SetConfigOption, key, None)
                for path, key, value in self.path_options:
                    gdal.SetPathSpecificOption(path, key, value)
                    undo.callback(gdal.ClearPathSpecificOptions, path)
            yield


def _is_the_workers_own(key: str) -> bool:
    """What its launcher or its environment set for it, and the host cannot know."""
    if is_another():
        return is_bound_to_host(key) or key in (IS_ANOTHER, "PATH", "PYTHONNOUSERSITE")
    return key.startswith("PYTHON")


def _take_variables(host: Mapping[str, str]) -> None:
    for key in filterfalse(_is_the_workers_own, os.environ.keys() | host.keys()):
        if key in host:
            os.environ[key] = host[key]
        else:
            del os.environ[key]
    os.environ.update(SERIAL_BLAS)


def _config_options(gdal: Any) -> dict[str, str]:
    if hasattr(gdal, "GetConfigOptions"):
        return dict(gdal.GetConfigOptions())
    options: dict[str, str] = {}
    with suppress(OSError, AttributeError):  # Before GDAL 3.8, only C can list them.
        library = ctypes.CDLL(gdal._gdal.__file__)
        for name in ("CPLGetConfigOptions", "CPLGetThreadLocalConfigOptions"):
            getattr(library, name).restype = ctypes.POINTER(ctypes.c_char_p)
            if entries := getattr(library, name)():
                pairs = (os.fsdecode(own).partition("=") for own in takewhile(bool, entries))
                options |= {key: value for key, _, value in pairs}
                library.CSLDestroy(entries)
    return options


def _memory_files(gdal: Any) -> list[str]:
    names = gdal.ReadDirRecursive("/vsimem/") or []
    return [f"/vsimem/{name}" for name in names if not name.endswith("/")]


def _forget_files(gdal: Any) -> None:
    gdal.VSICurlClearCache()
    for name in _memory_files(gdal):
        gdal.Unlink(name)


@contextmanager
def without_pointers(call: Call) -> Iterator[Call]:
    """A MEM dataset is named by its address in this process, so it becomes an in-memory file."""
    pointers = [text for text in call.texts() if text.startswith("MEM:::")]
    copies = {text: f"/vsimem/{uuid.uuid4().hex}.tif" for text in pointers}
    with ExitStack() as undo:
        for text, copy in copies.items():
            from ..io.gdalcalls import open_raster

            _gdal().Translate(copy, open_raster(text))
            undo.callback(_gdal().Unlink, copy)
        yield call.replacing(copies)


def memory_chunks(call: Call) -> Iterator[tuple[str, int, bytes]]:
    """Name, position and content of the in-memory files that a call may read."""
    gdal = _gdal()
    present = _memory_files(gdal) if gdal else []
    starts = tuple(map(_with_sidecars, _mentioned(gdal, call.texts()))) if present else ()
    for name in (own for own in present if own.startswith(starts)):
        file = gdal.VSIFOpenL(name, "rb")
        try:
            for position in range(0, max(gdal.VSIStatL(name).size, 1), CHUNK):
                yield name, position, bytes(gdal.VSIFReadL(1, CHUNK, file) or b"")
        finally:
            gdal.VSIFCloseL(file)


def _mentioned(gdal: Any, texts: Iterable[str]) -> set[str]:
    """Also behind VRTs."""
    waiting, seen, found = list(texts), set(), set()
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    try:
        while waiting:
            if (text := waiting.pop()) not in seen:
                seen.add(text)
                found.update(_IN_MEMORY.findall(text))
                with suppress(RuntimeError):
                    is_vrt = text.lower().endswith(".vrt") or text.startswith("vrt://")
                    dataset = gdal.OpenEx(text, gdal.OF_RASTER, ["VRT"]) if is_vrt else None
                    waiting += (dataset and dataset.GetFileList()) or []
    finally:
        gdal.PopErrorHandler()
    return found


def _with_sidecars(name: str) -> str:
    """How the names of a file and of its headers and metadata begin."""
    folder, base = posixpath.split(re.sub(r"(\.zip)/.*", r"\1", name, flags=re.I))
    stem = re.split(r"\.|SPECTRAL_IMAGE|_SR_B", base)[0]
    return posixpath.normpath(folder) + "/" + stem


def add_memory_file(name: str, position: int, content: bytes) -> None:
    gdal = _gdal()
    file = gdal.VSIFOpenL(name, "r+b" if position else "wb")
    gdal.VSIFSeekL(file, position, os.SEEK_SET)
    gdal.VSIFWriteL(content, 1, len(content), file)
    gdal.VSIFCloseL(file)
