"""Warns of the place that a model explains worst, if that is far worse than the rest."""

from __future__ import annotations

import numpy as np

from ..io.grid import Grid
from ..progress import Progress
from ..text import tr
from ..values.maps import Kind, first_of
from .applying import Applied
from .fitted import Fitted

STANDS_OUT = 6.0  # Times the reconstruction error of the whole image.
MATTERS = 0.1  # Of the materials' mean reflectance.


def warn_of_unexplained(applied: Applied, fitted: Fitted, grid: Grid, progress: Progress) -> None:
    spec = first_of(Kind.RESIDUAL, fitted.maps())
    if spec is None or applied.worst is None or not fitted.materials:
        return
    error, row, column = applied.worst
    usual = float(applied.tallies[spec.name].rms[0])
    if error > max(STANDS_OUT * usual, MATTERS * np.abs(fitted.model.endmembers).mean()):
        x, y = grid.centres(np.array([row * grid.width + column]))[0]
        progress.warn(
            tr(
                "A patch at row {row}, column {column} (x {x:.8g}, y {y:.8g}) fits {ratio:.0f} "
                "times worse than the image as a whole, so a material may be missing; look at "
                "OUTPUT_RMSE there.",
                row=row,
                column=column,
                x=x,
                y=y,
                ratio=error / usual,
            )
        )
