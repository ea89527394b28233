"""Where a user's spectra meet a cube."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..errors import HyperUnmixError
from ..io.cube import Cube
from ..methods.matching import match_bands
from ..progress import Progress
from ..spectra import Spectra
from ..text import band_list, tr


def pair_with_cube(spectra: Spectra, cube: Cube, progress: Progress) -> tuple[Spectra, Cube]:
    """The spectra and the cube, both reduced to the bands that they share."""
    bands = cube.raster.bands
    spectra = match_bands(spectra, len(bands), bands.wavelengths)
    shared = np.isfinite(spectra.values[:, cube.used]).all(axis=0)
    if shared.sum() < 2:
        raise HyperUnmixError(
            tr("The spectra and the image share fewer than 2 bands; use spectra that cover it.")
        )
    if not shared.all():
        lacking = band_list(cube.used[~shared])
        progress.info(tr("Left out bands that the spectra lack: {bands}.", bands=lacking))
    used = cube.used[shared]
    wavelengths = None if bands.wavelengths is None else bands.wavelengths[used]
    spectra = replace(spectra, values=spectra.values[:, used], wavelengths=wavelengths)
    return spectra, cube.with_bands(used)
