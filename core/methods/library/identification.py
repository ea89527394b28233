"""The library spectra that an endmember resembles most."""

from __future__ import annotations

import numpy as np

from ...values.arrays import Array
from ..numerics.linalg import TINY

LEAST_COVER = 0.8  # Of the bands that the best-covering library spectrum shares.


def library_angles(endmember: Array, library: Array) -> Array:
    """Degrees to each library spectrum over the bands that both have; infinite if too few."""
    shared = np.isfinite(library) & np.isfinite(endmember)
    theirs, ours = np.where(shared, library, 0), np.where(shared, endmember, 0)
    sizes = np.linalg.norm(theirs, axis=1) * np.linalg.norm(ours, axis=1)
    cosines = np.clip((theirs * ours).sum(axis=1) / (sizes + TINY), -1, 1)
    cover = shared.sum(axis=1)
    return np.where(
        cover >= max(LEAST_COVER * cover.max(), 2), np.degrees(np.arccos(cosines)), np.inf
    )
