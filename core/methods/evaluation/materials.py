"""Modelled reflectance spectra that resemble common materials, for simulated scenes.

Each is a smooth continuum times Gaussian absorption bands at the well-known positions. They are
caricatures for testing, not measurements.
"""

from __future__ import annotations

import numpy as np

from ...values.arrays import Array
from ...values.spectra import Spectra

Points = dict[int, float]  # nm: reflectance.
Dips = tuple[tuple[int, int, float], ...]  # Centre and width in nm, and relative depth.

_LEAF_WATER: Dips = ((975, 30, 0.08), (1195, 45, 0.14), (1450, 60, 0.62), (1935, 65, 0.8))
_BOUND_WATER: Dips = ((1415, 25, 0.15), (1915, 40, 0.25))

# fmt: off
_MODELS: dict[str, tuple[Points, Dips]] = {
    "vegetation": (
        {400: .04, 490: .05, 550: .13, 610: .07, 680: .04, 745: .5, 1100: .54, 1700: .34,
         2200: .19, 2500: .06}, _LEAF_WATER),
    "soil": ({400: .07, 600: .2, 900: .33, 1700: .47, 2500: .38}, (*_BOUND_WATER, (2205, 25, .1))),
    "kaolinite": (
        {400: .55, 700: .76, 1600: .8, 2500: .42},
        ((1400, 20, .4), (1910, 35, .12), (2165, 18, .28), (2207, 14, .4))),
    "water": ({400: .07, 550: .09, 700: .035, 850: .012, 1200: .006, 2500: .004}, ()),
    "hematite": ({400: .03, 540: .04, 620: .2, 750: .36, 1300: .68, 2500: .66}, ((870, 90, .42),)),
    "calcite": (
        {400: .78, 1000: .82, 2500: .62}, ((1875, 20, .08), (1995, 22, .12), (2335, 38, .45))),
    "dry_grass": (
        {400: .06, 700: .34, 1100: .56, 1700: .42, 2500: .16},
        ((1460, 60, .28), (1730, 30, .08), (1935, 55, .35), (2100, 55, .22), (2300, 35, .14))),
    "olivine": ({400: .2, 560: .48, 1800: .66, 2500: .66}, ((1050, 190, .62),)),
    "gypsum": (
        {400: .72, 900: .8, 1600: .68, 2500: .2},
        ((1200, 35, .16), (1470, 55, .48), (1750, 25, .25), (1945, 50, .75), (2215, 35, .25))),
    "pyroxene": ({400: .18, 700: .46, 1350: .56, 2500: .58}, ((920, 85, .6), (1900, 230, .5))),
    "snow": (
        {400: .95, 800: .88, 1350: .42, 1800: .2, 2250: .17, 2500: .04},
        ((1030, 45, .2), (1510, 75, .88), (2010, 75, .92))),
    "chlorite": (
        {400: .1, 540: .26, 1150: .25, 1800: .56, 2500: .42},
        ((710, 55, .35), (900, 70, .28), (1400, 18, .12), (2255, 18, .2), (2340, 32, .42))),
}
# fmt: on


def modelled_materials() -> Spectra:
    """Twelve materials on 224 bands from 400 to 2500 nm."""
    wavelengths = np.round(np.linspace(400, 2500, 224), 2)
    values = np.array([_spectrum(wavelengths, *model) for model in _MODELS.values()])
    return Spectra(tuple(_MODELS), values, wavelengths)


def _spectrum(wavelengths: Array, points: Points, dips: Dips) -> Array:
    from scipy.interpolate import PchipInterpolator

    reflectance = PchipInterpolator(list(points), list(points.values()))(wavelengths)
    for centre, width, depth in dips:
        reflectance *= 1 - depth * np.exp(-0.5 * ((wavelengths - centre) / width) ** 2)
    return reflectance
