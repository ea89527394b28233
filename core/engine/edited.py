"""Points that the user moved or added in a layer of spectra take the spectrum under them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..errors import HyperUnmixError
from ..io.cubes.cube import Cube
from ..io.grid import Window
from ..io.layers.features import Features
from ..progress import Progress
from ..text import listed, tr
from ..values.arrays import Array
from ..values.spectra import EditedPoint, Spectra


def warn_of_edits(sets: Sequence[Spectra], progress: Progress) -> None:
    """For a run that has no image to read them from."""
    if names := [point.name for spectra in sets for point in spectra.edited]:
        progress.warn(
            tr(
                "The points of {names} were moved or added, which this algorithm ignores. Unmix "
                "reads their spectra from the image; give it the layer as ENDMEMBERS.",
                names=listed(names),
            )
        )


def with_edits(sets: Sequence[Spectra], cube: Cube, progress: Progress) -> list[Spectra]:
    """Each edited point becomes a set of its own, on the bands of the cube."""
    result = []
    for spectra in sets:
        plain = replace(spectra, edited=())
        start = 0
        for point in spectra.edited:  # The moved ones in order, and then the added ones.
            end = len(spectra) if point.row is None else point.row
            result += [plain.take(range(start, end)), _spectrum_under(point, spectra.crs, cube)]
            start = end + 1
        result.append(plain.take(range(start, len(spectra))) if start else plain)
        if spectra.edited:
            progress.warn(
                tr(
                    "The points of {names} were moved or added, so each takes the spectrum of the "
                    "pixel under it.",
                    names=listed([point.name for point in spectra.edited]),
                )
            )
    return [spectra for spectra in result if len(spectra)]


def pixel_at(cube: Cube, place: Array) -> Array | None:
    """The used bands at a point in the cube's CRS; None where it has no valid pixel."""
    column, row = cube.grid.cells(np.reshape(place, (1, 2)))[0].tolist()
    cell = Window(column, row, 1, 1).overlap(cube.grid.whole)
    patch = cube.read(cell) if cell.area else None
    return np.asarray(patch.pixels[0], np.float64) if patch else None


def _spectrum_under(point: EditedPoint, crs: str, cube: Cube) -> Spectra:
    places = Features.of_points([point.place], crs).on(cube.grid).centres
    pixel = pixel_at(cube, places[0])
    if pixel is None:
        raise HyperUnmixError(
            tr(
                'The point of "{name}" was moved or added, but lies on no valid pixel of the '
                "image; move it onto one, or delete it.",
                name=point.name,
            )
        )
    attributes = {key: (cell,) for key, cell in point.attributes.items()}
    spectrum = cube.spectra([point.name], pixel[None])
    return replace(spectrum, attributes=attributes, locations=places, crs=cube.grid.crs)
