"""Sizes past which input is refused at once. All lie well above real use."""

from __future__ import annotations

from .errors import HyperUnmixError
from .text import tr

MAX_ENDMEMBERS = 100  # That a method may look for.
MAX_CUBE_BANDS = 5000
MAX_CUBE_PIXELS = 10**10
MAX_SWATH_PIXELS = 50_000_000
MAX_TEXT_BYTES = 100 * 2**20
MAX_LIBRARY_BYTES = 2**30
MAX_LIBRARY_BANDS = 20000
MAX_MATLAB_BYTES = 2**32  # Such a file is read whole.
MAX_MATLAB_VALUES = 500_000_000
MAX_ARCHIVE_FILES = 10_000  # A product has a few hundred.
MAX_SPECTRA = 100_000
MAX_LIBRARY_VALUES = 50_000_000


def check_limit(path: object, what: str, size: float, limit: int) -> None:
    if size > limit:
        raise HyperUnmixError(
            tr(
                '"{path}" has {size:,} {what}, more than the limit of {limit:,}; use a part of it.',
                path=path,
                size=size,
                what=what,
                limit=limit,
            )
        )


def check_library_size(path: object, spectra: int, bands: int) -> None:
    check_limit(path, tr("spectra"), spectra, MAX_SPECTRA)
    check_limit(path, tr("bands"), bands, MAX_LIBRARY_BANDS)
    check_limit(path, tr("values"), spectra * bands, MAX_LIBRARY_VALUES)
