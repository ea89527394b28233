"""Brings a set of spectra onto a cube's bands."""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from ..errors import HyperUnmixError
from ..spectra import Spectra
from ..text import tr


def match_bands(spectra: Spectra, band_count: int, wavelengths: Array | None) -> Spectra:
    """The same spectra with one column for each band of the cube."""
    if spectra.values.shape[1] != band_count:
        raise HyperUnmixError(
            tr(
                "The spectra have {rows} bands but the image has {bands}; "
                "give one row for each band of the image.",
                rows=spectra.values.shape[1],
                bands=band_count,
            )
        )
    own = spectra.wavelengths
    if own is not None and wavelengths is not None and not np.allclose(own, wavelengths, atol=0.5):
        raise HyperUnmixError(
            tr("The spectra's wavelengths are not the image's; use spectra of the same sensor.")
        )
    return spectra
