"""Guessing kinds, and naming from a library."""

from __future__ import annotations

from unittest.mock import patch

import numpy as np
from fit_kinds import fit
from labelled import labelled_libraries
from workloads import Table, usgs

from hyperunmix import core
from hyperunmix.core.methods.library import kinds
from hyperunmix.core.methods.library.identification import likeness
from hyperunmix.core.methods.library.resampling import resample
from hyperunmix.core.values.sensors import OLI


def shares(spectra: core.Spectra, labels: np.ndarray) -> str:
    guesses = np.array(kinds.guess_kinds(spectra))
    right, unsure = np.mean(guesses == labels), np.isin(guesses, ["unsure", ""]).mean()
    return f"{right:.0%}, {unsure:.0%}, {1 - right - unsure:.0%}"


def guesses() -> Table:
    """Kinds: right, unsure, wrong"""
    yield "Library", "Spectra", "As shipped", "Fitted without it", "Landsat's bands", "To 1000 nm"
    libraries, (centres, widths) = labelled_libraries(), OLI.at(list(OLI.bands))
    for name, (spectra, labels) in libraries.items():
        with patch.dict(kinds.WEIGHTS, fit({n: x for n, x in libraries.items() if n != name})):
            unseen = shares(spectra, labels)
        broad = resample(spectra.values, spectra.wavelengths, centres, widths)
        fewer = (
            core.Spectra(spectra.names, broad, centres),
            spectra.on_bands(spectra.wavelengths < 1e3),
        )
        yield (
            name,
            len(spectra),
            shares(spectra, labels),
            unseen,
            *(shares(x, labels) for x in fewer),
        )


def matches() -> Table:
    """Naming: how often the nearest other spectrum has the right name"""
    yield "Names", "By the angle alone", "By angle, brightness and absorptions"
    libraries, minerals = labelled_libraries(), np.array([n.split()[0] for n in usgs().names])
    (berlin, _), (earthlib, labels) = libraries["Berlin"], libraries["earthlib"]
    barbara, theirs = libraries["Santa Barbara"]
    seen = resample(barbara.values[::10], barbara.wavelengths, earthlib.wavelengths)
    cases = {
        "Berlin's 6 classes": (berlin, np.array(berlin.attributes["level_3"]), None, None),
        "earthlib's kinds": (earthlib, labels, None, None),
        "Santa Barbara's kinds, from earthlib": (earthlib, labels, seen, theirs[::10]),
        "USGS minerals with several samples": (usgs(), minerals, None, None),
    }
    for title, (library, names, unknown, truth) in cases.items():
        hits = []
        for row, values in enumerate(library.values if unknown is None else unknown):
            wanted = names[row] if unknown is None else truth[row]
            others = np.arange(len(names)) != (row if unknown is None else -1)
            if wanted in names[others]:
                found = likeness(values, library.values[others], library.wavelengths)
                nearest = (
                    np.where(found.distances < np.inf, x, np.inf).argmin() for x in found[::2]
                )
                hits.append([names[others][own] == wanted for own in nearest])
        yield title, *(f"{share:.0%}" for share in np.mean(hits, axis=0))


TABLES = guesses, matches
