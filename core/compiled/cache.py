"""Keeps machine code on disk, in the user's cache folder."""

from __future__ import annotations

import hashlib
import os
import shutil
import sys
import tempfile
import time
import zlib
from collections.abc import Callable
from contextlib import suppress
from numbers import Number
from pathlib import Path
from types import ModuleType
from typing import Any

import numba
import numpy as np
from llvmlite import binding
from numba.core import serialize
from numba.core.caching import FunctionCache, IndexDataCacheFile
from numba.extending import is_jitted

KEPT_SECONDS = 90 * 86400

_fingerprints: dict[str, str] = {}


class _CheckedFile(IndexDataCacheFile):
    """Machine code that was damaged on disk would crash every run."""

    def _save_data(self, name: str, data: Any) -> None:
        content = self._dump(data)
        super()._save_data(name, (zlib.crc32(content), content))

    def _load_data(self, name: str) -> Any:
        checksum, content = super()._load_data(name)
        if checksum != zlib.crc32(content):
            raise ValueError(name)
        return serialize.loads(content)


class Cache(FunctionCache):
    """A damaged file or a full disk costs a compilation, and no more."""

    def __init__(self, function: Callable[..., Any]) -> None:
        super().__init__(function)
        self._cache_file.__class__ = _CheckedFile

    @classmethod
    def of(cls, function: Callable[..., Any]) -> Cache | None:
        """None where no folder can be written."""
        folder, previous = _cache_folder(function), numba.config.CACHE_DIR
        try:  # numba reads CACHE_DIR only here, so its other users are not affected.
            numba.config.CACHE_DIR = str(folder)
            return cls(function) if folder else None
        except RuntimeError:
            return None
        finally:
            numba.config.CACHE_DIR = previous

    def holds(self, signature: Any, context: Any) -> bool:
        try:
            return self._index_key(signature, context.codegen()) in self._cache_file._load_index()
        except Exception:
            return False

    def load_overload(self, signature: Any, context: Any) -> Any:
        try:
            if binding.address_of_symbol("numba_adapt_ndarray"):
                # numba would first import all of its compiler, which these kernels do not need.
                return self._load_overload(signature, context)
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
    """Covers what numba's own key misses: the import name, and what other files contribute."""
    name = function.__module__
    if name not in _fingerprints:
        digest = hashlib.sha256(f"{name} {numba.__version__}".encode())
        for file in sorted(Path(__file__).resolve().parent.glob("*.py")):
            digest.update(file.read_bytes())
        for module in _contributing_modules(sys.modules[name]):
            digest.update(Path(str(module.__file__)).read_bytes())
            digest.update(_constants(module))
        _fingerprints[name] = digest.hexdigest()[:16]
    return _fingerprints[name]


def _contributing_modules(first: ModuleType) -> list[ModuleType]:
    """A module, and at any depth ours that it imports whole or takes compiled code from."""
    package = first.__name__.partition(".")[0]
    modules = [first]
    for module in modules:
        for value in list(vars(module).values()):
            home = sys.modules[value.py_func.__module__] if is_jitted(value) else value
            is_ours = isinstance(home, ModuleType) and home.__name__.partition(".")[0] == package
            if is_ours and home not in modules:
                modules.append(home)
    return modules


def _constants(module: ModuleType) -> bytes:
    """numba bakes their values into the machine code, wherever they were defined."""
    named = sorted(vars(module).items())
    return "".join(
        f"{name}={_constant_text(value)};" for name, value in named if not name.startswith("__")
    ).encode()


def _constant_text(value: object) -> str:
    """Empty for what numba cannot bake in."""
    if isinstance(value, tuple):
        return ",".join(map(_constant_text, value))
    if isinstance(value, np.ndarray):
        return f"{value.dtype}{value.tolist()}"
    return repr(value) if isinstance(value, (Number, str, np.generic)) else ""
