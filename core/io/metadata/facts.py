"""One source's say on a raster's bands."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass, field

import numpy as np

from ...errors import HyperUnmixError
from ...text import tr
from ...values.arrays import Array
from ..textfiles import to_number


@dataclass(frozen=True, eq=False)
class Facts:
    """`lists` may hold "wavelength", "fwhm", "bbl", "gain", "offset", "nodata" and "factor".

    Each has one entry for each band, which is NaN where the source says nothing.
    """

    lists: dict[str, Array] = field(default_factory=dict)
    files: tuple[str, ...] = ()
    names: tuple[str, ...] = ()
    radiance: bool = False
    product: str = ""  # The kind of product, if it has flags that only `importscene` applies.
    origin: str = ""  # The name of the file that says so, where two files may disagree.
    doubts: tuple[str, ...] = ()  # Warnings about what it says.
    has_miscounted_wavelengths: bool = False  # Which GDAL cuts to fit, and shows in many places.


def as_numbers(texts: Iterable[str]) -> Array:
    """NaN for whatever is not a finite number."""
    values = np.array([to_number(text.strip()) for text in texts], np.float64)
    return np.where(np.isfinite(values), values, np.nan)


def tag_texts(text: str, tag: str) -> list[str]:
    """By pattern, not by an XML parser: nothing in the file can make it expand or fetch."""
    return re.findall(rf"<(?:{tag})(?:\s[^<>]*)?>([^<]*)<", text, re.I)


def incomplete(path: object, name: str) -> HyperUnmixError:
    return HyperUnmixError(
        tr('"{path}" lacks "{name}"; give the complete product.', path=path, name=name)
    )
