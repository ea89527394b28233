"""Compiling ahead of a run, and beside it."""

from __future__ import annotations

import os
from collections.abc import Iterator
from contextlib import contextmanager

from ..compiled.jit import Kernel, load_all
from .calls import CORE, resolved
from .process import Worker

WORTH_SHARING = 3  # Kernels. A second process takes as long to start as one takes to compile.


def warming_steps(targets: list[str]) -> Iterator[None]:
    """Import these names. Then compile them if they are kernels, and else all that they import."""
    kernels = []
    for target in targets:
        if isinstance(found := resolved(target), Kernel):
            kernels.append(found)
            found.load()
        yield
    if not kernels:
        yield from load_all()


@contextmanager
def second_compiler(kernels: list[str]) -> Iterator[None]:
    """numba compiles on one core, so another process fills the cache from the other end."""
    if len(kernels) < WORTH_SHARING or (os.cpu_count() or 1) < 2:
        yield
        return
    assistant = Worker()
    assistant.send("prepare", [name.removeprefix(f"{CORE}.") for name in kernels])
    try:
        yield
    finally:
        assistant.stop()
