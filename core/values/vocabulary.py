"""What a name says, going by its whole words: "broadleaf" holds no "road"."""

from __future__ import annotations

import re
from itertools import zip_longest

LONGEST_NAME = 300  # Characters that are looked at.
_CAMEL_HUMP = re.compile(r"(?<=[a-z]{2})(?=[A-Z][a-z])")
_DENIES_NEXT = ("no", "non", "not", "without", "ohne", "sans")
_DENIES_LAST = re.compile(r"free|less|masked|removed|filled|filtered|corr(ected)?|frei")

# The first entry that a name has a word of is its cover. German puts its noun last in a compound.
_COVERS = {
    "water": r"(sea|fresh|salt|open)?water(body|bodies|way|course)?|lake|river|sea|ocean|pond"
    r"|canal|stream|reservoir|lagoon|harbou?r|estuary|\w*wasser|gewässer|fluss|teich|kanal"
    r"|eaux?|lac|rivière|fleuve|mer|étang",
    "shade": r"shade|shadow|\w*schatten|ombre",
    "snow": r"snow(pack|field)?|ice|glacier|\w*schnee|neige",
    "cloud": r"cloud|wolken?|nuage",
    "dry": r"npv|dry(grass|veg)?|dried|dead|senescent|litter|trocken\w*|sec|sèche",
    "green": r"tree|(rain)?forest|wood(land|s)|broadlea(f|ved)|conifer(ous)?|green|[gp]v|\w*wald"
    r"|v[eé]g(etation|etated|étation)?|\w*baum|\w*bäume|forêt|arbre",
    "grass": r"grass(land|es)?|lawn|crop(land)?|\w*wiesen?|\w*rasen|herbe",
    "soil": r"(top|bare)?soil|dirt|sand(stone|y)?|(bed)?rock|bare(land|ground)?|\w*boden|sol",
    "buildings": r"impervious|roof(top|ing)?|built(up)?|building|urban|town|city|\w*dach|\w*dächer"
    r"|siedlung\w*|stadt|toit(ure)?|bâti(ment)?|ville",
    "roads": r"road(way)?|street|asphalt|pave(d|ment)|\w*stra(ß|ss)en?|route",
}


def words_in(name: str) -> list[str]:
    """In lower case. Spaces, signs, digits and the humps of "BareSoil" all part words."""
    return re.findall(r"[^\W\d_]+", _CAMEL_HUMP.sub(" ", name[:LONGEST_NAME]).lower())


def mentions(name: str, pattern: str) -> bool:
    """Whether a word or its plural matches, unless it is denied, as in "cloud-free"."""
    words = words_in(name)
    return any(
        re.fullmatch(f"(?:{pattern})s?", word)
        and before not in _DENIES_NEXT
        and not _DENIES_LAST.fullmatch(after)
        for before, word, after in zip_longest(["", *words], words, words[1:], fillvalue="")
    )


def consists_of(name: str, pattern: str) -> bool:
    """Whether it has no word but those that match. So does a name without words."""
    return all(re.fullmatch(f"(?:{pattern})s?", word) for word in words_in(name))


def cover_named(name: str) -> str:
    """A key of `_COVERS`, or "" if the name tells of none."""
    if "".join(words_in(name)).startswith(("nonphotosynthetic", "nongreenveg")):
        return "dry"
    return next((cover for cover, pattern in _COVERS.items() if mentions(name, pattern)), "")
