"""The outputs of `minerals` and `detect`, which `apply` offers too."""

from __future__ import annotations

from ...core.text import tr
from . import parameters as p
from .parameters import Parameter


def absorption_outputs() -> list[Parameter]:
    return [
        p.raster_output(
            "OUTPUT_FIT",
            tr("Fit"),
            tr("How well the best mineral's absorptions match; 1 is perfect."),
        ),
        p.raster_output(
            "OUTPUT_DEPTH",
            tr("Depth of the absorption"),
            tr("Of the deepest one in 2020-2450 nm, as a share of the continuum."),
        ),
        p.raster_output(
            "OUTPUT_WAVELENGTH",
            tr("Wavelength of the absorption"),
            tr("Of the deepest one, in nm. It means little where that is shallow."),
        ),
    ]


def objects_output(create: bool) -> Parameter:
    help = tr("A point for each group of touching pixels, with its rank.")
    return p.points_output("OUTPUT_OBJECTS", tr("Detections"), help, create=create)
