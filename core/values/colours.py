"""One colour for each material, the same in every layer and plot."""

from __future__ import annotations

import colorsys
import re
import zlib
from collections.abc import Iterator, Sequence
from itertools import count

from .names import is_numbered
from .vocabulary import cover_named

_SHADES = {
    "green": ("#2e8b3d", "#8cc63f", "#14532d", "#5fbf8f"),
    "dry": ("#d9b94a", "#b3902a", "#ecdc9a"),
    "soil": ("#a0673a", "#d9a77c", "#6e4423", "#c97b3c"),
    "water": ("#2b6fd6", "#1d3f72", "#6aaee8"),
    "snow": ("#a5dff0",),
    "cloud": ("#cfc6de",),
    "built": ("#d64545", "#7c7c7c", "#8e2f4f", "#b5b5b5"),
    "unsure": ("#b8a89a",),
}
_OTHERS = ("#9b4fc4", "#22b5c4", "#f07f1d", "#e87fb8", "#5b5fc7", "#0f7b7b", "#c9c400", "#c2185b")
# The kind of each named cover, and its preferred shade.
_CUSTOMARY = {
    "water": ("water", 0),
    "shade": ("water", 1),
    "snow": ("snow", 0),
    "cloud": ("cloud", 0),
    "dry": ("dry", 0),
    "green": ("green", 0),
    "grass": ("green", 1),
    "soil": ("soil", 0),
    "buildings": ("built", 0),
    "roads": ("built", 1),
}
# Named minerals and building materials are many, and shades of one colour would not part them.
_TELLING_KINDS = ("green", "dry", "water", "snow")


def material_colours(
    names: Sequence[str], kinds: Sequence[str] = (), chosen: Sequence[str] = ()
) -> list[str]:
    """Each is the chosen one, or follows from the name or the kind, unless another has it."""
    kind_of = dict(zip(names, kinds))
    colours = {name: colour.lower() for name, colour in zip(names, chosen) if is_colour(colour)}
    unchosen = set(names) - colours.keys()
    for name in sorted(unchosen, key=lambda own: (len(own) * is_numbered(own), own)):
        choices = _choices(name, kind_of.get(name, ""))
        colours[name] = next(own for own in choices if own not in colours.values())
    return [colours[name] for name in names]


def is_colour(text: str) -> bool:
    return bool(re.fullmatch("#[0-9a-fA-F]{6}", text))


def _choices(name: str, kind: str) -> Iterator[str]:
    by_kind = kind if is_numbered(name) or kind in _TELLING_KINDS else "", 0
    kind, first = _CUSTOMARY.get(cover_named(name), by_kind)
    shades = _SHADES.get(kind, ())
    yield from shades[first:] + shades[:first]
    first = 0 if is_numbered(name) else zlib.crc32(name.encode(errors="replace")) % len(_OTHERS)
    yield from _OTHERS[first:] + _OTHERS[:first]
    for step in count():
        channels = colorsys.hsv_to_rgb(step * 0.618034 % 1, 0.55, 0.95 - 0.15 * (step % 3))
        yield "#" + "".join(f"{round(255 * channel):02x}" for channel in channels)
