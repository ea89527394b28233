"""Why a ZIP file cannot be read."""

from __future__ import annotations

import zipfile
from collections.abc import Sequence
from pathlib import Path

from ..errors import HyperUnmixError
from ..text import tr

ENCRYPTED = 1  # A bit of an entry's flags.
_METHODS = (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED, zipfile.ZIP_BZIP2, zipfile.ZIP_LZMA)
_METHOD_NAMES = {9: "Deflate64", 93: "Zstandard", 95: "XZ", 98: "PPMd"}


def check_readable(entries: Sequence[zipfile.ZipInfo], path: Path) -> None:
    for entry in entries:
        if entry.flag_bits & ENCRYPTED:
            raise HyperUnmixError(
                tr(
                    '"{path}" is encrypted; unpack it with its password, and give the folder.',
                    path=path,
                )
            )
        if entry.compress_type not in _METHODS:
            raise HyperUnmixError(
                tr(
                    '"{path}" is compressed with {method}, which Python cannot read; unpack it '
                    "yourself, and give the folder.",
                    path=path,
                    method=_METHOD_NAMES.get(entry.compress_type, entry.compress_type),
                )
            )
