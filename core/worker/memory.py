"""Has the C library keep freed memory for the next block, where it is the GNU one.

By default it hands a block's arrays back to the system, and gets them again as new pages. With few
bands, that takes a fifth of a run.
"""

from __future__ import annotations

import ctypes
import sys

_TRIM_THRESHOLD = -1  # The options of mallopt.
_MMAP_THRESHOLD = -3
KEPT_BYTES = 48 * 2**20  # For each thread.
LARGEST_KEPT = 16 * 2**20  # Of one array.


def keep_freed_memory() -> None:
    if library := _gnu_library():
        library.mallopt(_TRIM_THRESHOLD, KEPT_BYTES)
        library.mallopt(_MMAP_THRESHOLD, LARGEST_KEPT)


def return_freed_memory() -> None:
    """For the wait between runs."""
    if library := _gnu_library():
        library.malloc_trim(0)


def _gnu_library() -> ctypes.CDLL | None:
    library = ctypes.CDLL(None) if sys.platform == "linux" else None
    return library if hasattr(library, "gnu_get_libc_version") else None
