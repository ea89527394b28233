"""Files of a delivery that look like its surface reflectance, and are not."""

from __future__ import annotations

import re

from ...errors import HyperUnmixError
from ...text import tr

_UNCERTAINTY = re.compile(r"uncert|(?<![a-z])unc(?![a-z])", re.I)
_ANCILLARY = re.compile(r"^(EMIT|AV\d|ang).*_(MASK|OBS|LOC|GLT)(?![a-z])", re.I)
_LEVEL_1 = re.compile(
    r"radiance|rdn(?![a-z])|_RAD_|(?<![a-z\d])L1[BC](?![a-z\d])|PRS_(L1|L2B)_|MSIL1C|^L[A-Z]0\d_L1",
    re.I,
)
_REFLECTANCE = re.compile(r"refl|rfl|corr|L2[ACDS]", re.I)


def refuse_companion(path: object, name: str) -> None:
    """Going by the name of the file, or by that of a part of it."""
    if _UNCERTAINTY.search(name):
        raise HyperUnmixError(
            tr(
                '"{path}" holds the uncertainty of the reflectance; give the reflectance file.',
                path=path,
            )
        )
    if _ANCILLARY.search(name):
        raise HyperUnmixError(
            tr('"{path}" holds masks or viewing geometry; give the reflectance file.', path=path)
        )


def names_radiance(name: str) -> bool:
    return bool(_LEVEL_1.search(name) and not _REFLECTANCE.search(name))


def not_surface_reflectance(path: object) -> HyperUnmixError:
    return HyperUnmixError(
        tr(
            '"{path}" holds radiance or other level 1 data, not surface reflectance; get the '
            "product's level 2 (such as L2A).",
            path=path,
        )
    )
