"""When an image was taken, from its metadata or its name."""

from __future__ import annotations

import re
from collections.abc import Iterable
from contextlib import suppress
from datetime import datetime
from pathlib import PurePath

from osgeo import gdal

from ..envi import Header

# In order of trust. A TIFF's own date is that of the file, and not of the image.
_KEYS = re.compile(
    r"(.*#)?(acquisition ?(date ?)?(time|date)|date acquired|sensing time|product start time"
    r"|time coverage start|start ?time|date ?time|date)"
)
_YEAR = r"(?<!\d)((?:19[7-9]|20[0-9])\d)"
# Each form with the format of its groups, the most exact first.
_FORMS = (
    (
        rf"{_YEAR}[-_.:/]?(\d\d)[-_.:/]?(\d\d)[Tt _]?(\d\d):?(\d\d):?(\d\d)(?!\d)",
        "%Y %m %d %H %M %S",
    ),
    (rf"{_YEAR}[-_.:/]?(\d\d)[-_.:/]?(\d\d)(?!\d)", "%Y %m %d"),
    (r"(?<!\d)(\d\d)\.(\d\d)\.((?:19|20)\d\d)(?!\d)", "%d %m %Y"),
    (rf"{_YEAR}(\d\d\d)(?!\d)", "%Y %j"),  # As MODIS and HLS count the days.
    (rf"{_YEAR}[-_](\d\d)(?!\d)", "%Y %m"),
    (rf"{_YEAR}(?!\d|\.\d| ?nm)", "%Y"),
)


def date_of(dataset: gdal.Dataset, names: Iterable[str]) -> datetime | None:
    """`names` are the paths of the image and of what it was made from."""
    headers = [Header(dataset.GetMetadata(domain) or {}) for domain in ("IMAGERY", "ENVI", "")]
    stated = [own.text(key) for own in headers for key in own.items if _KEYS.fullmatch(key)]
    paths = list(map(PurePath, names))
    texts = [*stated, *(path.name for path in paths), *(path.parent.name for path in paths)]
    return next(filter(None, map(date_in, texts)), None)


def date_in(text: str) -> datetime | None:
    """The first in the text, since a product's name has its date of processing later."""
    found = []
    for rank, (pattern, form) in enumerate(_FORMS):
        for match in re.finditer(pattern, text):
            with suppress(ValueError):
                date = datetime.strptime(" ".join(match.groups()), form)
                found.append(("%d" not in form and "%j" not in form, match.start(), rank, date))
    return min(found)[-1] if found else None
