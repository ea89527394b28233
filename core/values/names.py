"""Names of materials that have none yet."""

import re
from collections.abc import Iterable
from itertools import count as counting

CLASS = "class"  # The field that groups spectra.
COLOUR = "colour"  # The field, or the band metadata, with a colour that the user chose.


def numbered_names(count: int, stem: str = "material") -> tuple[str, ...]:
    """Names for unknown materials. They are data, so they are never translated."""
    return tuple(f"{stem}_{number}" for number in range(1, count + 1))


def is_numbered(name: str) -> bool:
    """Whether a name says nothing of the material."""
    return bool(re.fullmatch(r"(material|cluster|spectrum|feature)_\d+", name))


def unique_names(wanted: Iterable[str], most_bytes: int) -> list[str]:
    """In any letter case. A shortened name keeps its unit, as "_ha"."""
    names: list[str] = []
    taken = set()
    for name in wanted:
        unit = "_ha" if name.endswith("_ha") else ""
        endings = (f"_{number}{unit}" if number > 1 else unit for number in counting(1))
        stem = name.removesuffix(unit).encode()
        options = (stem[: most_bytes - len(own)].decode(errors="ignore") + own for own in endings)
        names.append(next(own for own in options if own.casefold() not in taken))
        taken.add(names[-1].casefold())
    return names
