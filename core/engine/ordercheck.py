"""Tests whether spectra would fit an image far better with its bands in another order."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import combinations, permutations

import numpy as np

from ..io.cubes.cube import Cube
from ..progress import Progress
from ..text import listed, tr
from ..values.spectra import Spectra
from .scalecheck import FAR, Fit

GOOD_FIT = 0.02  # Median residual over the pixel's length, below which the order must be right.
MOST_TO_SHUFFLE = 13  # Bands, as of Sentinel-2. More than that come sorted, or reversed.


def warn_of_band_order(spectra: Spectra, cube: Cube, progress: Progress) -> None:
    """A stack's order is often only assumed: from a sensor's name, a list, or the table's."""
    fit = Fit(spectra, cube)
    level = fit.misfit()
    if level < GOOD_FIT:
        return
    misfit, order = min((fit.misfit(order=own), own) for own in _orders(len(cube.used)))
    if FAR * misfit < level:
        numbers = cube.used[np.argsort(order)] + 1
        progress.warn(
            tr(
                "The spectra fit far better if the image's bands are taken in the order {order}; "
                "check whether they are swapped, and list their wavelengths in WAVELENGTHS.",
                order=listed(list(map(str, numbers)), MOST_TO_SHUFFLE),
            )
        )


def _orders(count: int) -> Iterator[list[int]]:
    """Reversed; and of a few bands, with one pair swapped or one band moved."""
    bands = list(range(count))
    yield bands[::-1]
    if count > MOST_TO_SHUFFLE:
        return
    for first, second in combinations(bands, 2):
        yield [{first: second, second: first}.get(band, band) for band in bands]
    for band, place in permutations(bands, 2):
        if abs(band - place) > 1:
            others = [own for own in bands if own != band]
            yield [*others[:place], band, *others[place:]]
