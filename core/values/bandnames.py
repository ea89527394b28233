"""What a band's name says: its wavelength, its label on a sensor, or that it is no reflectance."""

from __future__ import annotations

import math
import re

from .vocabulary import mentions, words_in

# Each colour's usual centre, and the range in which sensors place it, in nm.
COLOURS = {
    "coastal": (443, 400, 450),
    "blue": (482, 445, 515),
    "green": (560, 520, 590),
    "yellow": (608, 590, 625),
    "red": (660, 625, 690),
    "rededge": (720, 695, 760),
    "rededge1": (705, 695, 725),
    "rededge2": (740, 730, 760),
    "rededge3": (783, 765, 800),
    "nir": (835, 760, 900),
    "nir08": (865, 850, 880),
    "nir09": (945, 900, 1040),
    "swir1": (1610, 1550, 1750),
    "swir2": (2200, 2050, 2350),
}
_SYNONYMS = {
    "coastal": "coastalaerosol|coastalblue|ultrablue|deepblue",
    "rededge": "re",
    "rededge1": "re1",
    "rededge2": "re2",
    "rededge3": "re3",
    "nir": "nir1|nearir|nearinfrared|broadnir|nirbroad",
    "nir08": "narrownir|nirnarrow|rededge4",
    "swir1": "swir|swir16|shortwaveinfrared1",
    "swir2": "swir22|shortwaveinfrared2",
}
_COLOUR_OF = {word: colour for colour, words in _SYNONYMS.items() for word in words.split("|")}
_COLOUR_OF |= {colour: colour for colour in COLOURS}
_LABEL = re.compile(r"(?<![a-z\d])(?:b|band[ _]?)0*(8a|\d{1,3})(?:(?<=3)n)?(?![a-z\d.])", re.I)
_NUMBER = r"\d{3,4},\d\d?(?!\d)|\d+(?:\.\d+)?(?:e[+-]?\d+)?"
_UNIT = r"[ _]*(?:nanomet|micromet|micron|[nuµμ]m(?![a-z]))"
_WAVELENGTH = re.compile(
    rf"(?:({_NUMBER})(?:{_UNIT})? ?(?:[-–—…]|to|\.\.) ?)?({_NUMBER}){_UNIT}", re.I
)
_NO_REFLECTANCE = (
    r"alpha|b?qa|qc|quality|f?mask|msk|flag|radsat|scl|sceneclass\w*|classification|aot|aod|wvp"
    r"|cld|snw|cloud|tci|thermal|lwir|tir|temp|temperature|lst|bt|[sv][az]a|zenith|azimuth|angle"
    r"|dem|dsm|elevation|slope|aspect|latitude|longitude|nd[a-z]i|evi|uncertainty|panchro(matic)?"
)
_TWO_WORDS_OF_NO_REFLECTANCE = re.compile(r"\b(st \w+|scene class)\b")  # As in Landsat's ST_B10.


def label_of(name: str) -> str:
    """ "B4" for B04, SR_B4, Band 4 or T32UQD_B04_10m; empty if the name has no such part."""
    found = _LABEL.findall(name[:300])
    return f"B{found[-1].upper()}" if found else ""


def label_rank(label: str) -> float:
    return float(label[1:].replace("A", ".5"))


def colour_of(name: str) -> str:
    """A key of `COLOURS` for names such as "NIR", "B4 (red)" or "field_swir_1"; else empty."""
    rest = _WAVELENGTH.sub("", _LABEL.sub("", name[:300])).lower()
    words = [word for word in re.findall(r"[^\W_]+", rest) if word not in ("reflectance", "band")]
    endings = ("".join(words[start:]) for start in range(len(words)))
    return next((_COLOUR_OF[ending] for ending in endings if ending in _COLOUR_OF), "")


def wavelength_of(name: str) -> tuple[float, float]:
    """Centre and width, in the name's own unit, of "665 nm" or "630-680 nm". NaN if not given."""
    found = _WAVELENGTH.search(name[:300])
    if not found:
        return math.nan, math.nan
    low, high = (float((text or "nan").replace(",", ".")) for text in found.groups())
    is_range = 0.5 * high < low < high  # Unlike "Band 3 - 665 nm".
    return ((low + high) / 2, high - low) if is_range else (high, math.nan)


def names_no_reflectance(name: str) -> bool:
    """Alpha, quality, scene class, thermal, angles and the like."""
    phrase = " ".join(words_in(name))
    return mentions(name, _NO_REFLECTANCE) or bool(_TWO_WORDS_OF_NO_REFLECTANCE.search(phrase))
