"""The public libraries, with their own classes as the kinds that HyperUnmix guesses."""

from __future__ import annotations

import numpy as np
from checkout import DATA

from hyperunmix import core

SOURCES = {
    "earthlib": (
        "earthlib/optimized.sli",
        "LEVEL_2",
        {"bare": "soil", "npv": "dry", "built": "built", "vegetation": "green"},
    ),
    "Santa Barbara": (
        "qps_libraries/roberts2017_urban.sli",
        "Level_2",
        {"GV": "green", "NPV": "dry", "SOIL": "soil", "ROCK": "soil", "water": "water"}
        | {"paved": "built", "roof": "built"},
    ),
    "Berlin": (
        "enmap_berlin_library/library_berlin.gpkg",
        "level_1",
        {"impervious": "built", "vegetation": "green", "soil": "soil", "water": "water"},
    ),
}
MINERALS = "USGS minerals"


def labelled_libraries() -> dict[str, tuple[core.Spectra, np.ndarray]]:
    """Without the classes that are of no one kind, such as char."""
    libraries = {}
    for name, (path, field, kinds) in SOURCES.items():
        spectra = core.read_spectra(DATA / "wild" / path)
        labels = np.array([kinds.get(label, "") for label in spectra.attributes[field]])
        libraries[name] = spectra.take(np.flatnonzero(labels != "")), labels[labels != ""]
    usgs = core.read_spectra(DATA / "libraries" / "usgs_1995_aviris224.csv")
    count = max(n for n, name in enumerate(usgs.names) if name.startswith("Zoisite")) + 1
    return {**libraries, MINERALS: (usgs.take(range(count)), np.full(count, "soil"))}
