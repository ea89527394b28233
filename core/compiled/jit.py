"""The one way to compile with numba.

Kernels are serial and release the GIL; the engine's thread pool runs them side by side.
`parallel=True` is never used: with numba's default threading layer, two algorithms running at
once would abort the process. They allocate nothing, which makes them quicker to compile and to
load, and spares the threads a shared reference count; callers hand in scratch arrays.
"""

from __future__ import annotations

import gc
import os
import threading
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, nullcontext
from functools import cached_property, update_wrapper
from typing import Any, TypeVar, cast, get_type_hints

import numba
from numba.extending import is_jitted

from .arguments import Argument, argument
from .cache import Cache

Function = TypeVar("Function", bound=Callable[..., Any])

_OPTIONS = {"nogil": True, "error_model": "numpy", "_nrt": False, "no_cfunc_wrapper": True}
_KERNELS: list[Kernel] = []
_LOCK = threading.RLock()

# Given kernels as "module:name", has something else compile them into the cache meanwhile.
Assistant = Callable[[list[str]], AbstractContextManager[object]]
_assistant: Assistant = nullcontext


def kernel(function: Function) -> Function:
    """Called from Python. Its annotations, from `arguments`, fix the types."""
    _KERNELS.append(Kernel(function))
    return cast(Function, _KERNELS[-1])


def inner(function: Function) -> Function:
    """Called only by kernels."""
    return cast(Function, numba.njit(no_cpython_wrapper=True, **_OPTIONS)(function))


def set_assistant(assistant: Assistant) -> None:
    global _assistant
    _assistant = assistant


class Kernel:
    def __init__(self, function: Callable[..., Any]) -> None:
        # numba keys its cache by path, and profiles may reach one copy through different links.
        code = function.__code__
        function.__code__ = code.replace(co_filename=os.path.realpath(code.co_filename))
        self.function = function
        self._entry: Callable[..., Any] | None = None
        update_wrapper(self, function)

    def __call__(self, *values: Any) -> Any:
        if self._entry is None:
            if not self.is_available:  # All now, so that no later input has to wait.
                for _ in compile_all():
                    pass
            self.load()
        converted = [own.convert(value) for own, value in zip(self._arguments, values)]
        return cast(Callable[..., Any], self._entry)(*converted)

    @property
    def is_available(self) -> bool:
        """Without compiling."""
        with _LOCK:
            cache, context = self._cache, self._dispatcher.targetctx
            return bool(self._entry or (cache and cache.holds(self._signature, context)))

    def load(self) -> None:
        """From the cache, or else by compiling."""
        with _LOCK:
            collects = gc.isenabled()
            gc.disable()  # Its passes over numba's many objects take a fifth of the time.
            try:
                self._entry = self._entry or self._dispatcher.compile(self._signature)
            finally:
                if collects:
                    gc.enable()

    @cached_property
    def _arguments(self) -> list[Argument]:
        hints = get_type_hints(self.function, include_extras=True)
        return [argument(hint) for name, hint in hints.items() if name != "return"]

    @property
    def _signature(self) -> tuple[Any, ...]:
        return tuple(own.type for own in self._arguments)

    @cached_property
    def _cache(self) -> Cache | None:
        return Cache.of(self.function)

    @cached_property
    def _dispatcher(self) -> Any:
        dispatcher = numba.njit(**_OPTIONS)(self.function)
        dispatcher._cache = self._cache or dispatcher._cache
        return dispatcher


def compile_all() -> Iterator[None]:
    """Every kernel imported so far that the cache lacks, one for each step."""
    with _LOCK:
        missing = sorted(
            (own for own in _KERNELS if not own.is_available), key=lambda own: -_size(own.function)
        )
        # The assistant starts at the far end, and the two meet among the smallest.
        missing = missing[::2] + missing[1::2][::-1]
        shared = [own.function for own in missing[:0:-1] if own._cache]
        with _assistant([f"{own.__module__}:{own.__name__}" for own in shared]):
            for own in missing:
                own.load()
                yield


def load_cached() -> Iterator[None]:
    for own in _KERNELS:
        if own.is_available:
            own.load()
        yield


def _size(function: Callable[..., Any]) -> int:
    """A guess at the time that it takes to compile."""
    called: list[Any] = [function.__globals__.get(name) for name in function.__code__.co_names]
    return len(function.__code__.co_code) + sum(_size(f.py_func) for f in called if is_jitted(f))
