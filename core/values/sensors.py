"""The bands of common multispectral sensors. Imaging spectrometers differ from scene to scene."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from .arrays import Array
from .bandnames import label_of

MOST_BANDS = 20  # Of a multispectral image.


@dataclass(frozen=True)
class Sensor:
    name: str
    aliases: str  # A pattern for its name in lower case, without spaces or dashes.
    listing: str  # For each band, "label centre width", in nm.
    stacks: tuple[str, ...] = ()  # Usual selections of its bands.

    @property
    def bands(self) -> dict[str, tuple[float, float]]:
        entries = (entry.split() for entry in self.listing.split(","))
        return {f"B{label}": (float(centre), float(width)) for label, centre, width in entries}

    def stack_of(self, count: int) -> list[str] | None:
        """The labels of a stack of that many unnamed bands."""
        known = [[f"B{label}" for label in stack.split()] for stack in self.stacks]
        return next((own for own in [list(self.bands), *known] if len(own) == count), None)

    def at(self, labels: Sequence[str]) -> Array:
        """Centres and widths (2, n); NaN for a label that it lacks."""
        bands = self.bands
        return np.array([bands.get(label, (np.nan, np.nan)) for label in labels]).T


SENTINEL_2 = Sensor(
    "Sentinel-2",
    r"(sentinel|s)2[abc]?(msi)?(l2a)?|msi",
    "1 442.7 20, 2 492.7 65, 3 559.8 35, 4 664.6 30, 5 704.1 14, 6 740.5 14, 7 782.8 19,"
    "8 832.8 105, 8A 864.7 20, 9 945.1 19, 10 1373.5 30, 11 1613.7 90, 12 2202.4 174",
    (
        "1 2 3 4 5 6 7 8 8A 9 11 12",
        "2 3 4 5 6 7 8 8A 11 12",
        "2 3 4 5 6 7 8A 11 12",
        "2 3 4 8 11 12",
        "2 3 4 8",
    ),
)
OLI = Sensor(
    "Landsat 8-9",
    r"(landsat|l)(8|9|89)(oli2?)?|(landsat)?oli2?",
    "1 443 16, 2 482 60, 3 562 57, 4 655 37, 5 865 28, 6 1610 85, 7 2200 187",
    ("2 3 4 5 6 7",),
)
ETM = Sensor(
    "Landsat 7",
    r"(landsat|l)7(etm)?|(landsat)?etm",
    "1 482 73, 2 565 82, 3 659 61, 4 837 126, 5 1650 201, 7 2215 281",
)
TM = Sensor(
    "Landsat 4-5",
    r"(landsat|l)(4|5|45)(tm)?|(landsat)?tm",
    "1 485 66, 2 560 81, 3 659 67, 4 830 128, 5 1650 216, 7 2215 252",
)
SENSORS = (
    SENTINEL_2,
    OLI,
    ETM,
    TM,
    Sensor(
        "MODIS",
        "modis",
        "1 645 50, 2 858.5 35, 3 469 20, 4 555 20, 5 1240 20, 6 1640 24, 7 2130 50",
    ),
    Sensor(
        "ASTER",
        "aster",
        "1 560 80, 2 660 60, 3 820 80, 4 1650 100, 5 2165 40, 6 2205 40, 7 2260 50, 8 2330 70,"
        "9 2395 70",
    ),
    Sensor(
        "WorldView-2",
        r"(worldview|wv)[23]",
        "1 425 50, 2 480 60, 3 545 70, 4 605 40, 5 660 60, 6 725 40, 7 832.5 125, 8 950 180",
        ("2 3 5 7",),
    ),
    Sensor(
        "SuperDove",
        r"(planet(scope)?)?superdove|planetscope",
        "1 443 20, 2 490 50, 3 531 36, 4 565 36, 5 610 20, 6 665 31, 7 705 15, 8 865 40",
        ("2 4 6 8",),
    ),
    Sensor(
        "MicaSense",
        r"micasense|(micasense)?(rededge(mx|p)?|altum(pt)?)",
        "1 475 32, 2 560 27, 3 668 14, 4 717 12, 5 842 57",
    ),
    Sensor("Mavic 3M", r"(dji)?(mavic3m|m3m)", "1 560 32, 2 650 32, 3 730 32, 4 860 52"),
)
TEN_METRES = {"B2", "B3", "B4", "B8"}
_LANDSAT_FILE = re.compile(r"(?<![A-Za-z])L[COTE]0([45789])_")


def sensor_named(text: str) -> Sensor | None:
    plain = re.sub(r"[\W_]", "", text.lower())
    return next((sensor for sensor in SENSORS if re.fullmatch(sensor.aliases, plain)), None)


def landsat_of(file_name: str) -> Sensor | None:
    found = _LANDSAT_FILE.search(file_name)
    return {"4": TM, "5": TM, "7": ETM}.get(found[1], OLI) if found else None


def are_collection_2(names: Sequence[str]) -> bool:
    """Only Landsat Collection 2 calls its bands SR_B1 and so on."""
    return bool(names) and all(re.search(r"(?<![a-z])sr_b\d(?!\d)", n, re.I) for n in names)


def sensor_of_names(names: Sequence[str]) -> Sensor | None:
    """Only where no other sensor names its bands so."""
    labels = {label_of(name) for name in names}
    if len(labels) < len(names) or not names:
        return None
    sensor, are_counted = None, any("band" in name.lower() for name in names)
    ends_like_sentinel = {"B11", "B12"} <= labels and "B10" not in labels and len(labels) < 12
    if are_collection_2(names):  # Without B6, they may be any Landsat's.
        sensor = landsat_of(names[0]) or (OLI if "B6" in labels else None)
    elif "B8A" in labels or (not are_counted and (ends_like_sentinel or labels == TEN_METRES)):
        sensor = SENTINEL_2
    return sensor if sensor and labels <= set(sensor.bands) else None


def sensor_of_centres(wavelengths: Array) -> tuple[Sensor, list[str]] | None:
    """The sensor whose bands these are, with their labels. A NaN has an empty label."""
    known, found = np.isfinite(wavelengths), []
    for sensor in SENSORS if 4 <= known.sum() <= MOST_BANDS else ():
        labels = np.array(list(sensor.bands))
        centres, widths = sensor.at(list(labels))
        gaps = np.abs(wavelengths[known, None] - centres)
        nearest = gaps.argmin(axis=1)
        is_near = gaps.min(axis=1) <= np.clip(0.2 * widths[nearest], 4, 20)
        if is_near.all() and len(set(nearest)) == len(nearest):
            own = iter(labels[nearest].tolist())
            found.append((gaps.min(axis=1).mean(), sensor, [next(own) if k else "" for k in known]))
    return min(found, key=lambda entry: entry[0])[1:] if found else None
