"""The public spectra and plots from which the built-in cover classes are fitted."""

from __future__ import annotations

import re
from pathlib import Path

import numpy as np
from checkout import DATA
from ground import SCENES, read_scene
from truths import features_of

from hyperunmix import core
from hyperunmix.core.methods.library.resampling import resample

# earthlib's own bands, in nm, which leave out the water vapour.
WAVELENGTHS = np.r_[400:1351:10, 1460:1791:10, 1960:2451:10].astype(float)
# Pure water's absorption in 1/m, rounded from Pope and Fry (1997) and Kou and others (1993).
WATER_ABSORPTION = {
    400: 0.007,
    450: 0.009,
    500: 0.02,
    520: 0.041,
    550: 0.057,
    580: 0.09,
    600: 0.22,
    620: 0.28,
    660: 0.41,
    680: 0.47,
    700: 0.62,
    720: 1.2,
    740: 2.5,
    760: 2.8,
    800: 2.2,
    820: 2.3,
    840: 3.9,
    900: 6.5,
    940: 23,
    970: 46,
    1000: 39,
    1080: 14,
    1130: 40,
    1200: 120,
    1300: 130,
    1450: 3000,
    1650: 550,
    1940: 12000,
    2200: 1900,
    2450: 7000,
}
WATERS = 600
WHITE = 0.45  # Reflectance, in all visible light.

Source = tuple[str, float, np.ndarray]  # A class, its share of that class, and spectra.


def sources(earthlib: Path) -> dict[str, Source]:
    """`earthlib` is the file spectra.sli of that package."""
    earth = core.read_spectra(earthlib)
    town = core.read_spectra(DATA / "wild" / "qps_libraries" / "roberts2017_urban.sli")
    usgs = core.read_spectra(DATA / "wild" / "usgs_sli" / "s07_AV95_envi.sli")
    jpl = core.read_spectra(DATA / "libraries" / "jpl_others.csv")

    def airborne(kinds: str) -> np.ndarray:
        """earthlib holds the field spectra of the same campaign."""
        return _chosen(town, f"({kinds}) AVIRIS", "Level_2", "source")

    def of_earth(pattern: str) -> np.ndarray:
        return _chosen(earth, pattern, "LEVEL_2", "LEVEL_3", "SOURCE")

    paving = "asphalt|bridge|driveway|parking_lot|road|sidewalk"
    built = np.vstack([airborne("roof"), of_earth("built (?!wood)"), _chosen(jpl, "manmade")])
    is_white = built[:, (WAVELENGTHS >= 450) & (WAVELENGTHS <= 700)].min(axis=1) > WHITE
    return {
        "airborne canopies": ("green", 0.65, airborne("GV")),
        "modelled canopies": ("green", 0.35, of_earth("vegetation")),
        "airborne dry plants": ("dry", 0.5, airborne("NPV")),
        "litter and wood": ("dry", 0.5, np.vstack([of_earth("npv"), _chosen(jpl, "nonphoto")])),
        "airborne soil and rock": ("soil", 0.3, airborne("SOIL|ROCK")),
        "field soil": ("soil", 0.2, np.vstack([of_earth("bare .* asd"), _chosen(jpl, "soil")])),
        "world soils": ("soil", 0.5, of_earth("bare soil icraf")),
        "airborne paving": ("built", 0.25, airborne("paved")),
        "airborne roofs": ("built", 0.25, airborne("roof")),
        "field paving": ("built", 0.2, of_earth(f"built ({paving})")),
        "field roofs": ("built", 0.2, of_earth(f"built (?!{paving}|wood)")),
        "building materials": ("built", 0.05, _chosen(jpl, "manmade (?!.*(Wood|Olive))")),
        "white roofs and paints": ("built", 0.05, built[is_white]),  # Or they pass for snow.
        "airborne water": ("water", 0.2, airborne("water")),
        "modelled water": ("water", 0.8, _modelled_waters()),
        "snow": ("snow", 1, _finer_snows(_chosen(usgs, r"Melting_snow mSnw0\da? "))),
    }


def _chosen(library: core.Spectra, pattern: str, *fields: str) -> np.ndarray:
    """Those whose fields, or else whose names, match. Short gaps are bridged."""
    texts = map(" ".join, zip(*map(library.attributes.get, fields))) if fields else library.names
    rows = [row for row, text in enumerate(texts) if re.match(pattern, text)]
    values = resample(library.values[rows], library.wavelengths, WAVELENGTHS)
    values = values[np.isfinite(values).mean(axis=1) > 0.85]
    known = np.isfinite(values)
    return np.array(
        [np.interp(WAVELENGTHS, WAVELENGTHS[k], own[k]) for own, k in zip(values, known)]
    )


def _modelled_waters() -> np.ndarray:
    """From clear to muddy and green: backscatter over absorption, and some glint and haze."""
    rng = np.random.default_rng(0)

    def amount(low: float, high: float) -> np.ndarray:
        return np.exp(rng.uniform(np.log(low), np.log(high), (WATERS, 1)))

    def peak(centre: float, width: float) -> np.ndarray:
        return np.exp(-0.5 * ((WAVELENGTHS - centre) / width) ** 2)

    places, absorptions = np.array(list(WATER_ABSORPTION.items())).T
    sediment = amount(0.002, 1.5)  # Its backscatter at 550 nm.
    absorption = np.exp(np.interp(WAVELENGTHS, places, np.log(absorptions)))
    absorption = absorption + amount(0.03, 3) * np.exp(-0.015 * (WAVELENGTHS - 440))  # Humus.
    absorption += amount(0.01, 2) * (peak(440, 45) + 0.55 * peak(675, 12))  # Algae.
    absorption += 3 * sediment * np.exp(-0.011 * (WAVELENGTHS - 440))
    backscatter = 0.001 * (WAVELENGTHS / 500) ** -4.3 + sediment * 550 / WAVELENGTHS
    share = backscatter / (absorption + backscatter)
    surface = amount(0.001, 0.04) * (WAVELENGTHS / 550) ** -rng.uniform(0, 2, (WATERS, 1))
    return 0.16 * share + 0.2 * share**2 + surface


def _finer_snows(melting: np.ndarray) -> np.ndarray:
    """Also fresher snow. The log of its reflectance goes with the root of the grains' size."""
    roots = np.linspace(0.3, 1, 15)[:, None, None]
    return np.vstack(np.maximum(melting, 0.003) ** roots)


def field_plots() -> tuple[np.ndarray, np.ndarray]:
    """Landsat 5's six bands, and green, dry and bare cover, of the Australian training plots."""
    path = SCENES / "australia_cover" / "plots_train.gpkg"
    cells, cover = features_of("australia_cover", path, ("green", "dry", "bare"))
    pixels = read_scene("australia_cover").cube[cells].astype(float)
    known = np.isfinite(pixels).all(axis=1)
    return pixels[known], (cover / cover.sum(axis=1, keepdims=True))[known]
