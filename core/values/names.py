"""Names of materials that have none yet."""

import re

CLASS = "class"  # The field that groups spectra.


def numbered_names(count: int, stem: str = "material") -> tuple[str, ...]:
    """Names for unknown materials. They are data, so they are never translated."""
    return tuple(f"{stem}_{number}" for number in range(1, count + 1))


def is_numbered(name: str) -> bool:
    """Whether a name says nothing of the material."""
    return bool(re.fullmatch(r"(material|cluster|spectrum|feature)_\d+", name))
