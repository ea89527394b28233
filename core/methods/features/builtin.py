"""The figures that `scripts/fit-minerals` fitted: absorption bands, and the shapes of plants."""

from __future__ import annotations

import json
from functools import cache
from pathlib import Path
from typing import Any

import numpy as np

from ...values.arrays import Array

FIGURES = Path(__file__).with_name("figures.json")
MIDDLE = 2235.0  # nm, and
HALF_SPAN = 235.0  # how far the figures hold to either side of it.
TERMS = 3  # Of the polynomial.


def modelled(figures: Array, wavelengths: Array) -> Array:
    """Log reflectance: a quadratic, less Gaussians. Each has its centre, width and depth."""
    centres, widths, depths = figures[TERMS:].reshape(-1, 3).T
    bands = np.exp(-0.5 * ((wavelengths[:, None] - centres) / widths) ** 2)
    return np.polyval(figures[:TERMS], (wavelengths - MIDDLE) / HALF_SPAN) - bands @ depths


@cache
def _figures() -> dict[str, Any]:
    return dict(json.loads(FIGURES.read_text("utf-8")))


def mineral_spectra(wavelengths: Array) -> dict[str, Array]:
    """For each group, a modelled spectrum of each of its samples."""
    return {
        group: np.exp([modelled(np.array(sample), wavelengths) for sample in samples])
        for group, samples in _figures()["groups"].items()
    }


def plant_moment(wavelengths: Array) -> Array:
    """The second moments of green and of dry plants, added up."""
    known = _figures()["plant_wavelengths"]
    shapes = np.array([np.interp(wavelengths, known, own) for own in _figures()["plant_shapes"]])
    return np.asarray(shapes.T @ shapes)
