"""The one way to compile a kernel with numba.

Kernels are serial and release the GIL; the engine's thread pool runs them side by side.
`parallel=True` is never used: with numba's default threading layer, two algorithms running at
once would abort QGIS.
"""

from __future__ import annotations

import hashlib
import os
import shutil
import sys
import tempfile
import time
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any, TypeVar, cast

import numba
from numba.core.caching import FunctionCache
from numba.extending import is_jitted

from . import simd

Function = TypeVar("Function", bound=Callable[..., Any])

KEPT_SECONDS = 90 * 86400

_fingerprints: dict[str, str] = {}


def kernel(function: Function) -> Function:
    """Compile on first use and cache the machine code on disk."""
    # numba keys its cache by path, and profiles may reach one copy through different links.
    code = function.__code__
    function.__code__ = code.replace(co_filename=os.path.realpath(code.co_filename))
    # numba reads CACHE_DIR while decorating, so other numba users in QGIS are not affected.
    previous = numba.config.CACHE_DIR
    folder = _cache_folder(function)
    try:
        numba.config.CACHE_DIR = str(folder or previous)
        options = {"nogil": True, "error_model": "numpy"}
        compiled = numba.njit(**options)(function)
        if folder is not None and is_jitted(compiled):
            compiled._cache = _ForgivingCache(function)
        return cast(Function, compiled)
    finally:
        numba.config.CACHE_DIR = previous


class _ForgivingCache(FunctionCache):
    """A damaged file or a full disk costs a compilation, and no more."""

    def load_overload(self, signature: Any, context: Any) -> Any:
        try:
            return super().load_overload(signature, context)
        except Exception:  # Unpickling a damaged file can raise anything.
            self._discard()
            return None

    def save_overload(self, signature: Any, result: Any) -> None:
        try:
            super().save_overload(signature, result)
        except Exception:
            self._discard()  # Or its index might point to an older file of that name.

    def _discard(self) -> None:
        with suppress(OSError):
            os.unlink(self._cache_file._index_path)


def _cache_folder(function: Callable[..., Any]) -> Path | None:
    """A writable folder for this module's machine code, or None to compile in every run."""
    try:
        folder = _cache_root() / _fingerprint(function)
        if not folder.exists():
            _forget_unused(folder.parent)
        folder.mkdir(parents=True, exist_ok=True)
        tempfile.NamedTemporaryFile(dir=folder).close()
    except (OSError, RuntimeError):  # RuntimeError: the user has no home folder.
        return None
    return folder


def _forget_unused(root: Path) -> None:
    """Code of earlier versions. Each use of a folder renews its date."""
    for folder in root.glob("[0-9a-f]" * 16):
        if time.time() - folder.stat().st_mtime > KEPT_SECONDS:
            shutil.rmtree(folder, ignore_errors=True)


def _cache_root() -> Path:
    for variable in ("NUMBA_CACHE_DIR", "XDG_CACHE_HOME", "LOCALAPPDATA"):
        if os.environ.get(variable):
            return Path(os.environ[variable]) / "hyperunmix"
    return Path.home() / ("Library/Caches" if sys.platform == "darwin" else ".cache") / "hyperunmix"


def _fingerprint(function: Callable[..., Any]) -> str:
    """Covers what numba's own cache key misses: the import name, and kernels in other files."""
    module = function.__module__
    if module not in _fingerprints:
        called = {value.__module__ for value in function.__globals__.values() if is_jitted(value)}
        inherited = [_fingerprints.get(name, "") for name in sorted(called - {module})]
        digest = hashlib.sha256(" ".join([module, numba.__version__, *inherited]).encode())
        for file in (__file__, simd.__file__, function.__code__.co_filename):
            digest.update(Path(file).read_bytes())
        _fingerprints[module] = digest.hexdigest()[:16]
    return _fingerprints[module]
