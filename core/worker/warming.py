"""Compiling ahead of a run, and beside it."""

from __future__ import annotations

import os
from collections.abc import Iterator
from contextlib import contextmanager

from threadpoolctl import ThreadpoolController

from ..compiled.jit import Kernel, compile_all, load_cached
from .calls import CORE, resolved
from .process import Worker

WORTH_SHARING = 3  # Kernels. A second process takes as long to start as one takes to compile.


def warming_steps(targets: list[str], compiles: bool) -> Iterator[None]:
    """Import these names, and get the kernels ready: those named, or else all that they import."""
    kernels = []
    for target in targets:
        if isinstance(found := resolved(target), Kernel):
            kernels.append(found)
            found.load()
        yield
    if not kernels:
        ThreadpoolController()  # Its first search for libraries is slow.
        yield from load_cached()
        yield from compile_all() if compiles else ()


@contextmanager
def second_compiler(kernels: list[str]) -> Iterator[None]:
    """numba compiles on one core, so another process fills the cache from the other end."""
    if len(kernels) < WORTH_SHARING or (os.cpu_count() or 1) < 2:
        yield
        return
    assistant = Worker()
    assistant.send("prepare", [name.removeprefix(f"{CORE}.") for name in kernels], True)
    try:
        yield
    finally:
        assistant.stop()
