"""The images of a series: which can be used, their dates, their order and their names."""

from __future__ import annotations

import hashlib
import json
import os
import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, is_dataclass
from datetime import datetime
from pathlib import Path, PurePath

import numpy as np

from ...engine.origins import Origin
from ...errors import HyperUnmixError
from ...io.cubes.cube import Source
from ...io.cubes.opening import open_cube
from ...io.metadata.dates import date_of
from ...methods.base import Method
from ...progress import SILENT, Progress
from ...text import listed, tr
from ...values.names import unique_names

LONGEST_NAME = 150  # Bytes, which leaves room for a folder on Windows.


@dataclass(frozen=True)
class Image:
    source: Source
    date: datetime | None
    bands: bytes  # The same for images that have the same bands.
    fingerprint: str  # Of its files and of how it is read.
    name: str = ""  # No other image of the series has it.


def fingerprint_of(*parts: object) -> str:
    return hashlib.sha256(json.dumps(parts, default=_content).encode()).hexdigest()[:16]


def _content(value: object) -> object:
    if isinstance(value, np.ndarray):
        return value.tolist()
    if isinstance(value, bytes):
        return value.hex()
    return vars(value) if is_dataclass(value) else str(value)


def file_state(path: object) -> object:
    """What changes when a file does. Anything but a file stands for itself."""
    if not (isinstance(path, (str, os.PathLike)) and os.path.exists(path)):
        return path
    files = sorted(Path(path).rglob("*")) if os.path.isdir(path) else [Path(path)]
    return [(own.name, own.stat().st_size, own.stat().st_mtime_ns) for own in files]


def surveyed(source: Source, method: Method | None) -> Image:
    """It raises for an image that cannot be used. All else is told when the image is mapped."""
    cube = open_cube(source, SILENT)
    raster = cube.raster
    origin = Origin.of(raster)
    if origin.algorithm and origin.output != "cube" and "HYPERUNMIX_OUTPUT" in raster.metadata:
        raise HyperUnmixError(
            tr("It is a result of {algorithm}, and no image.", algorithm=origin.algorithm)
        )
    if method:
        method.usable_bands(cube.wavelengths, cube.is_radiance)
    wavelengths = raster.bands.wavelengths
    bands = np.zeros(len(raster.bands)) if wavelengths is None else wavelengths.round(1)
    # QGIS writes statistics into the .aux.xml of any image that it shows.
    files = [own for own in (*raster.files, source.mask) if not str(own).endswith(".aux.xml")]
    fingerprint = fingerprint_of(source, list(map(file_state, files)), raster.bands)
    date = date_of(raster.open(), [source.path, str(origin.settings.get("product", ""))])
    return Image(source, date, bands.tobytes(), fingerprint)


def in_order(images: Sequence[Image], progress: Progress) -> list[Image]:
    """By their dates, if all have one."""
    if undated := [image.name for image in images if image.date is None]:
        progress.warn(
            tr(
                "No date was found for {names}, so the images stay in the order given; put a date "
                "such as 2024-06-01 into their names.",
                names=listed(undated, 8),
            )
        )
        return list(images)
    return sorted(images, key=lambda image: image.date or datetime.min)


def names_of(paths: Sequence[str]) -> list[str]:
    """Each file's own name. Where two have the same, with its folder's, or else with a number."""
    places = [PurePath(path.partition("|")[0]) for path in paths]
    stems = [re.sub(r'[<>:"/\\|?*]', "_", place.stem) for place in places]
    counts = Counter(map(str.casefold, stems))
    names = [
        f"{place.parent.name}_{stem}" if counts[stem.casefold()] > 1 else stem
        for place, stem in zip(places, stems)
    ]
    order = sorted(range(len(paths)), key=paths.__getitem__)  # The same in any order given.
    unique = dict(zip(order, unique_names((names[index] for index in order), LONGEST_NAME)))
    return [unique[index] for index in range(len(paths))]
