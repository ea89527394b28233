"""Names a mineral by its absorptions: its species, else its group, else not at all."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...values.arrays import Array
from ...values.names import CLASS
from ...values.spectra import Spectra
from ..library.identification import LEAST_BANDS, LEAST_COVER
from ..library.resampling import resample
from ..numerics.linalg import matmul, unit
from .continuum import smoother
from .groups import group_of, group_of_mixture, species_of

WIDTHS = 6, 20, 60, 250  # nm. What lies between each two is compared.
FLOOR = 0.01  # Reflectance. It keeps the noise of dark bands out of the logs.
FAINT = 0.003  # A depth. Roots let weak absorptions count, but would raise what is fainter too.
MOST_BANDS = 1000  # Finer spectra are averaged first, since the smoothers are square matrices.
# The similarity, plus its lead over the best rival, that makes a name. The lead is capped, because
# in a small library everything has one.
SURE_OF_SPECIES = 0.915
SURE_OF_GROUP = 0.85
MOST_LEAD = 0.2
LEAST_LEAD = 0.2  # Of what the best lacks of a perfect match. Less is a toss-up.
MINERAL_NAMES = 1 / 3  # Of a library of minerals, at least so many end as their names do.


class Verdict(NamedTuple):
    rows: Sequence[int]  # The best sample of each species, the best first.
    similarities: Array  # To each sample, from -1 to 1; -inf where too few bands are shared.
    is_sure: bool  # Of the first one's species.
    group: str  # Its group, if that is sure.


def is_mineral(name: str) -> bool:
    """A rough guess, which misses such names as quartz."""
    return bool(group_of(name)) or species_of(name).endswith("ite")


def holds_minerals(library: Spectra) -> bool:
    pairs = zip(library.names, library.classes)
    return bool(np.mean([any(map(is_mineral, pair)) for pair in pairs]) >= MINERAL_NAMES)


class SpeciesNamer:
    """A library's classes are its species. Without any, each name's first word is."""

    def __init__(self, library: Spectra) -> None:
        self.library = library
        has_classes = CLASS in library.attributes
        self.species = np.array(
            library.classes if has_classes else list(map(species_of, library.names))
        )
        pairs = zip(library.names, library.classes)
        self.groups = np.array([group_of_mixture(name) or group_of(kind) for name, kind in pairs])
        self._bands: Array = np.zeros(0, bool)  # Those that the features below were made for.
        self._filters: list[Array] = []
        self._features: Array = np.zeros((0, 0))

    def verdict(self, spectrum: Array) -> Verdict | None:
        """None where the bands show no absorptions."""
        known = np.isfinite(self.library.values) & np.isfinite(spectrum)
        bands = known.mean(axis=0) >= LEAST_COVER * known.mean(axis=0).max()
        covers = known[:, bands].mean(axis=1) >= LEAST_COVER
        if self.library.wavelengths is None or min(bands.sum(), known.sum()) < LEAST_BANDS:
            return None
        self._prepare(bands)
        similarities = self._features @ self._features_of(spectrum[None])[0]
        similarities = np.where(covers, similarities, -np.inf)
        order = np.argsort(-similarities, kind="stable")[: covers.sum()]
        if not len(order):
            return None
        rows = order[np.sort(np.unique(self.species[order], return_index=True)[1])]
        is_sure = _confidence(similarities, self.species, rows[0]) >= SURE_OF_SPECIES
        has_group = is_sure or _confidence(similarities, self.groups, rows[0]) >= SURE_OF_GROUP
        group = str(self.groups[rows[0]]) if has_group else ""
        return Verdict(rows.tolist(), similarities, is_sure, group)

    def _prepare(self, bands: Array) -> None:
        if not np.array_equal(bands, self._bands):
            self._bands = bands
            smoothers = [smoother(self._compared_wavelengths(), width) for width in WIDTHS]
            self._filters = [fine - broad for fine, broad in zip(smoothers, smoothers[1:])]
            self._features = self._features_of(self.library.values)

    def _compared_wavelengths(self) -> Array:
        wavelengths = np.sort(np.asarray(self.library.wavelengths)[self._bands])
        return wavelengths[:: -(-len(wavelengths) // MOST_BANDS)]

    def _features_of(self, spectra: Array) -> Array:
        """Rows whose dot product is the mean of the cosines at each width."""
        wavelengths = np.asarray(self.library.wavelengths)[self._bands]
        order = np.argsort(wavelengths)
        values = np.array(
            [_bridged(own, wavelengths[order]) for own in spectra[:, self._bands][:, order]]
        )
        if len(wavelengths) > MOST_BANDS:
            values = resample(values, wavelengths[order], self._compared_wavelengths())
        logs = np.log(np.fmax(values, 0) + FLOOR)
        parts = [matmul(logs, own.T) for own in self._filters]
        roots = [unit(part / np.sqrt(np.hypot(part, FAINT))) for part in parts]
        return np.hstack(roots) / np.sqrt(len(roots))


def _bridged(values: Array, wavelengths: Array) -> Array:
    known = np.isfinite(values)
    if not known.any():
        return np.zeros(len(values))
    return np.interp(wavelengths, wavelengths[known], values[known])


def _confidence(similarities: Array, names: Array, best: int) -> float:
    rival = similarities[names != names[best]].max(initial=-np.inf)
    lead = similarities[best] - rival
    is_toss_up = lead < LEAST_LEAD * (1 - similarities[best])
    return 0 if is_toss_up else float(similarities[best] + min(lead, MOST_LEAD))
