"""Writes a cube, and gives it a style in true colour."""

from __future__ import annotations

import numpy as np

from ..io.grid import Window
from ..io.writing.results import Layout
from ..report.pictures import picture_bands, picture_style
from ..values.arrays import Array
from .job import Job

SAMPLE_SIDE = 256  # About so many pixels across decide the stretch.


class CubeWriter:
    def __init__(self, job: Job, layout: Layout) -> None:
        self._job = job
        self._writer = job.writer("cube", layout)
        good = np.arange(len(layout.names)) if layout.good is None else np.flatnonzero(layout.good)
        good = good if len(good) else np.arange(len(layout.names))
        wavelengths = None if layout.wavelengths is None else layout.wavelengths[good]
        shown, self._is_true_colour = picture_bands(len(good), wavelengths)
        self._bands = good[shown]
        self._step = -(-max(layout.grid.width, layout.grid.height) // SAMPLE_SIDE)
        self._samples: list[Array] = []

    def write(self, window: Window, planes: Array) -> None:
        self._writer.write(window, planes)
        step = self._step
        sample = planes[self._bands, -window.row % step :: step, -window.column % step :: step]
        self._samples.append(sample.reshape(len(self._bands), -1).T)

    def finish(self) -> str:
        """Gives the style."""
        style = picture_style(self._bands, np.vstack(self._samples), self._is_true_colour)
        self._job.write_style("cube", style)
        return style
