"""What follows from a whole map of fractions: its areas, and the places of its spectra."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..io.grid import Grid
from ..io.writing.tables import Cell
from ..values.legend import Legend
from ..values.preview import Preview
from ..values.spectra import Spectra
from .applying import Applied
from .job import Job


def write_areas(job: Job, fractions: Preview, legend: Legend, pixel_area: float | None) -> None:
    rows: list[list[Cell]] = [["material", "kind", "share", "pixels", "area_m2", "colour"]]
    for name, guess, mean, colour in zip(
        legend.names, legend.guesses, map(float, fractions.means), legend.colours
    ):
        pixels = mean * fractions.pixels
        rows.append([name, guess, mean, pixels, pixel_area and pixels * pixel_area, colour])
    job.write_table("areas", rows)


def located(spectra: Spectra, legend: Legend, applied: Applied, grid: Grid) -> Spectra:
    """Each at the pixel where its material is purest, unless it has a place already."""
    if applied.purest is None or spectra.locations is not None:
        return spectra
    if not set(spectra.classes) <= set(legend.names):
        return spectra
    rows, columns = applied.purest[:, 1:].astype(np.int64).T
    places = grid.centres(rows * grid.width + columns)
    members = [legend.names.index(name) for name in spectra.classes]
    return replace(spectra, locations=places[members], crs=grid.crs)
