"""Which of a folder's or an archive's files stands for its product, going by their names."""

from __future__ import annotations

import re
from collections.abc import Sequence
from pathlib import Path

from ...errors import HyperUnmixError
from ...text import listed, tr
from ..metadata import enmap
from ..metadata.levels import names_radiance

ARCHIVE_SUFFIXES = (".zip", ".tar", ".tar.gz", ".tgz")
_IMAGE = r"\.(tiff?|bsq|bil|bip|jp2|img|dat)"
# What stands for a product among a folder's files, in order of preference.
_MAIN_FILES = (
    r"MTD_MSIL\w+\.xml",
    r".*_MTL\.txt",
    rf".*{enmap.IMAGE}.*{_IMAGE}",
    r"(?!.*(UNC|MASK|OBS|RDN|_RAD_)).*\.(nc|he5|h5|hdf5)",
    r".*\.(nc|he5|h5|hdf5)",
    r".*_SR_B4\.TIF",
)
_ANY_IMAGE = rf".*({_IMAGE}|\.mat)"  # Which may also be a preview beside an inner archive.
_ARCHIVE = rf".*({'|'.join(map(re.escape, ARCHIVE_SUFFIXES))})"


def main_among(files: Sequence[Path], location: Path, may_be_archive: bool = False) -> Path:
    """`location` is where they lie, for messages."""
    last = (_ARCHIVE, _ANY_IMAGE) if may_be_archive else (_ANY_IMAGE, _ARCHIVE)
    for pattern in (*_MAIN_FILES, *last):
        found = sorted(path for path in files if re.fullmatch(pattern, path.name, re.I))
        names = listed([path.name for path in found], 5)
        if pattern == _ARCHIVE and len(found) > may_be_archive:
            raise HyperUnmixError(
                tr(
                    '"{path}" holds {count} products in archives: {names}. Take out the one that '
                    "you want, and give it.",
                    path=location,
                    count=len(found),
                    names=names,
                )
            )
        if len(found) == 1 or (found and all(names_radiance(path.name) for path in found)):
            return found[0]
        if found:
            raise HyperUnmixError(
                tr(
                    '"{path}" holds several images; give one of: {names}.',
                    path=location,
                    names=names,
                )
            )
    raise no_image(location)


def no_image(location: Path) -> HyperUnmixError:
    return HyperUnmixError(
        tr('"{path}" does not lead to an image; give the image file.', path=location)
    )
