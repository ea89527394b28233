"""Files of a delivery that look like its surface reflectance, and are not."""

from __future__ import annotations

import re

from ...errors import HyperUnmixError
from ...text import tr

# Abbreviations count only in a producer's kind of name, unlike "UNC_campus" or "plot_L1B".
_PRODUCER = r"^(EMIT|AV\d|ang\d|f\d{6}t|ENMAP|DESIS|PRS_|PACE_|S2[A-D]_|MTD_|L[A-Z]0\d_)"
_UNCERTAINTY = re.compile(rf"uncertainty|{_PRODUCER}.*(uncert|_unc(?![a-z]))", re.I)
_ANCILLARY = re.compile(r"^(EMIT|AV\d|ang\d).*_(MASK|OBS|LOC|GLT)(?![a-z])", re.I)
_LEVEL_1 = re.compile(
    rf"radiance|{_PRODUCER}(.*(rdn(?![a-z])|_RAD_|L1[BC](?![a-z\d]))|L1|L2B_)", re.I
)
_REFLECTANCE = re.compile(r"refl|rfl|corr|L2[ACDS]", re.I)


def names_uncertainty(name: str) -> bool:
    return bool(_UNCERTAINTY.search(name))


def refuse_companion(path: object, name: str) -> None:
    """Going by the name of the file, or by that of a part of it."""
    if names_uncertainty(name):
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
