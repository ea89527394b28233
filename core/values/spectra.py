"""A named set of spectra: endmembers, or a library."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

import numpy as np

from ..errors import HyperUnmixError
from ..text import tr
from .arrays import Array
from .colours import is_colour
from .names import CLASS, COLOUR


class EditedPoint(NamedTuple):
    """A point that the user added to a layer of spectra, or moved in it."""

    name: str
    place: tuple[float, float]  # In the CRS of the spectra.
    attributes: Mapping[str, str]
    row: int | None  # Of the spectrum that it had before it was moved.


@dataclass(frozen=True, eq=False)
class Spectra:
    """`values` is (count, bands), with NaN where a band is missing or unused."""

    names: tuple[str, ...]
    values: Array
    wavelengths: Array | None = None  # nm.
    fwhm: Array | None = None  # Band widths in nm.
    attributes: Mapping[str, tuple[str, ...]] = field(default_factory=dict)  # Classes, for one.
    locations: Array | None = None  # (count, 2) in `crs`; NaN where there is none.
    crs: str = ""
    guessed_scale: float | None = None  # What the values were divided by, if that was inferred.
    band_names: tuple[str, ...] = ()  # Such as B8A or nir, where a table gives them.
    edited: tuple[EditedPoint, ...] = ()

    def __len__(self) -> int:
        return len(self.names)

    @property
    def classes(self) -> tuple[str, ...]:
        """Each spectrum's class: its class field, or else its name, which may repeat."""
        labels = self.attributes.get(CLASS, self.names)
        return tuple(label or name for label, name in zip(labels, self.names))

    def membership(self) -> tuple[tuple[str, ...], Array]:
        """The classes in order of appearance, and each spectrum's index among them."""
        order = {label: index for index, label in enumerate(dict.fromkeys(self.classes))}
        return tuple(order), np.array([order[label] for label in self.classes])

    def chosen_colours(self, classes: Sequence[str]) -> tuple[str, ...]:
        """For each class, the first colour in its spectra's field, or an empty one."""
        pairs = list(zip(self.classes, self.attributes.get(COLOUR, ())))
        chosen = {name: colour for name, colour in reversed(pairs) if is_colour(colour)}
        return tuple(chosen.get(name, "") for name in classes)

    def classed_by(self, name: str = "") -> Spectra:
        """With this field as the class; by default a field called "class" in any letter case."""
        keys = {key.casefold(): key for key in self.attributes}
        key = keys.get(name.strip().casefold() or CLASS)
        if key is None and name and name.strip().casefold() != "name":
            raise HyperUnmixError(
                tr(
                    'The spectra have no field "{name}"; set CLASS_FIELD to one of: {fields}.',
                    name=name,
                    fields=", ".join(["name", *self.attributes]),
                )
            )
        rest = {own: cells for own, cells in self.attributes.items() if own.casefold() != CLASS}
        return replace(
            self, attributes=rest if key is None else {**rest, CLASS: self.attributes[key]}
        )

    def take(self, indices: Sequence[int] | Array) -> Spectra:
        rows = list(indices)
        return replace(
            self,
            names=tuple(self.names[row] for row in rows),
            values=self.values[rows],
            attributes={
                key: tuple(cells[row] for row in rows) for key, cells in self.attributes.items()
            },
            locations=None if self.locations is None else self.locations[rows],
        )

    def without(self, indices: Sequence[int] | Array) -> Spectra:
        """Copies nothing if there is nothing to leave out."""
        kept = np.delete(np.arange(len(self)), np.asarray(indices, int))
        return self if len(kept) == len(self) else self.take(kept)

    def axis(self) -> tuple[Array, Array]:
        """Where to plot the bands, and before which ones a line breaks: at a gap or a step back."""
        count = self.values.shape[1]
        positions = np.arange(1.0, count + 1) if self.wavelengths is None else self.wavelengths
        steps = np.diff(positions) * np.sign(positions[-1] - positions[0])
        jumps = (steps < 0) | (steps > 4 * np.median(np.abs(steps)))
        return positions, np.flatnonzero(jumps & (count > 21)) + 1

    def on_bands(self, bands: Array) -> Spectra:
        """Only these bands, by index or by mask."""
        wavelengths, fwhm = (None if x is None else x[bands] for x in (self.wavelengths, self.fwhm))
        names = tuple(map(str, np.array(self.band_names)[bands])) if self.band_names else ()
        return replace(
            self, values=self.values[:, bands], wavelengths=wavelengths, fwhm=fwhm, band_names=names
        )


@dataclass(frozen=True, eq=False)
class ImageSpectra(Spectra):
    """Spectra from the image itself: of places that a user marked, or of measured plots."""

    fractions: Array | None = None  # (count, classes) of plots.
    fraction_names: tuple[str, ...] = ()


def nanometres(wavelengths: Array) -> Array:
    """Declared units are too often missing or wrong to trust: values under 100 are micrometres."""
    return np.round(wavelengths * 1000, 6) if np.nanmedian(wavelengths) < 100 else wavelengths


def repeats_itself(wavelengths: Array) -> bool:
    """Whether more wavelengths are equal than rounding explains, where detectors overlap."""
    known = wavelengths[wavelengths > 0]
    return len(np.unique(known)) < 0.97 * len(known)
