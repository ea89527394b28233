"""The bands of an image or a table, and which of them two sets have in common by name."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .arrays import Array
from .bandnames import COLOURS, colour_of, label_of
from .sensors import MOST_BANDS, sensor_of_centres
from .spectra import Spectra


@dataclass(frozen=True, eq=False)
class BandSet:
    count: int
    wavelengths: Array | None = None  # nm.
    fwhm: Array | None = None
    names: tuple[str, ...] = ()

    @classmethod
    def of(cls, spectra: Spectra) -> BandSet:
        return cls(spectra.values.shape[1], spectra.wavelengths, spectra.fwhm, spectra.band_names)

    @property
    def counts_from_one(self) -> bool:
        """Whether the names may be no more than positions, as "Band 1", "Band 2"."""
        return all(label_of(name) == f"B{n}" for n, name in enumerate(self.names, 1))

    @property
    def labels(self) -> list[str]:
        """Such as B8A, from the names or from the sensor that has these wavelengths."""
        only_positions = self.counts_from_one and any("band" in n.lower() for n in self.names)
        labels = [] if only_positions else [label_of(name) for name in self.names]
        if not any(labels) and self.wavelengths is not None:
            return (sensor_of_centres(self.wavelengths) or (None, []))[1]
        return labels

    def find(self, colour: str) -> int:
        """The index of the band of that colour, or -1."""
        colours = [colour_of(name) for name in self.names]
        if colour in colours:
            return colours.index(colour)
        if not colour or self.wavelengths is None or self.count > MOST_BANDS:
            return -1
        centre, low, high = COLOURS[colour]
        inside = (self.wavelengths >= low) & (self.wavelengths <= high)
        gaps = np.where(inside, np.abs(self.wavelengths - centre), np.inf)
        return int(gaps.argmin()) if inside.any() else -1


def places_by_name(source: BandSet, target: BandSet) -> Array | None:
    """For each target band, the source's band of the same name or -1. None if names do not tell."""
    by_colour = np.array([source.find(colour_of(name)) for name in target.names] or [-1])
    if np.sum(by_colour >= 0) < 2:
        by_colour = np.full(target.count, -1)
        for index, name in enumerate(source.names):
            if (place := target.find(colour_of(name))) >= 0:
                by_colour[place] = index
    own, wanted = source.labels, target.labels
    by_label = np.array([own.index(x) if x and x in own else -1 for x in wanted] or [-1])
    if _labels_may_mislead(source, target) or _labels_may_mislead(target, source):
        by_label[:] = -1
    for places in (by_colour, by_label):
        found = places[places >= 0]
        if 2 <= len(found) == len(set(found)):
            return places
    return None


def _labels_may_mislead(first: BandSet, second: BandSet) -> bool:
    """Whether the first's labels may be mere positions, or those of another sensor."""
    own, other = (set(bands.labels) - {""} for bands in (first, second))
    if not any(map(label_of, first.names)):
        return False
    if any(map(label_of, second.names)):
        is_shifted = bool(own - other and other - own)
        return is_shifted and (first.counts_from_one or len(own) == len(other))
    return own != other if first.counts_from_one else bool(own - other)
