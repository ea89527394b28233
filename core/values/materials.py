"""The materials of a result as a user edits them. Each edit gives a new value, for Undo."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass, replace
from itertools import count

from .colours import material_colours
from .names import COLOUR, is_numbered
from .spectra import Spectra
from .vocabulary import cover_named
from .workbench import ResultFacts


@dataclass(frozen=True, eq=False)
class Material:
    name: str
    colour: str
    spectra: tuple[Spectra, ...]  # One in each; several after a merge, and none if they are lost.
    bands: tuple[int, ...] = ()  # Of the result's fractions, that it sums.
    guess: str = ""
    has_chosen_colour: bool = False

    @property
    def label(self) -> str:
        return f"{self.name} ({self.guess})" if self.guess and is_numbered(self.name) else self.name


@dataclass(frozen=True, eq=False)
class Materials:
    members: tuple[Material, ...] = ()
    has_new_spectra: bool = False  # Whether one was added, replaced or dropped.

    @classmethod
    def of(cls, result: ResultFacts) -> Materials:
        legend = result.legend
        spectra = result.spectra
        rows = list(enumerate(spectra.classes)) if spectra else []
        members = []
        for band, name in enumerate(legend.names):
            own = tuple(spectra.take([row]) for row, label in rows if spectra and label == name)
            colour = legend.colours[band]
            is_chosen = colour in legend.palette
            members.append(Material(name, colour, own, (band,), legend.guesses[band], is_chosen))
        return cls(tuple(members))

    @property
    def names(self) -> list[str]:
        return [material.name for material in self.members]

    @property
    def colours(self) -> list[str]:
        return [material.colour for material in self.members]

    @property
    def spectra(self) -> list[Spectra]:
        """Each with its material's name and colour."""
        return [
            replace(spectrum, names=(material.name,), attributes={COLOUR: (material.colour,)})
            for material in self.members
            for spectrum in material.spectra
        ]

    def of_bands(self) -> list[Material]:
        """The material that each band of the result has become."""
        by_band = {band: material for material in self.members for band in material.bands}
        return [by_band[band] for band in sorted(by_band)]

    def renamed(self, row: int, name: str) -> Materials:
        """Another material's name merges the two."""
        twins = [at for at, own in enumerate(self.names) if own.casefold() == name.casefold()]
        if twins and twins != [row]:
            return self.merged([twins[0], row])
        if self.members[row].has_chosen_colour or not cover_named(name):
            return self._with(row, name=name)
        others = self.without([row])  # A lake turns blue.
        return self._with(row, name=name, colour=others._free_colour(name))

    def recoloured(self, row: int, colour: str) -> Materials:
        return self._with(row, colour=colour, has_chosen_colour=True)

    def merged(self, rows: list[int]) -> Materials:
        """Into the first of them."""
        parts = [self.members[row] for row in rows]
        spectra = tuple(spectrum for part in parts for spectrum in part.spectra)
        bands = tuple(band for part in parts for band in part.bands)
        joined = self._with(rows[0], spectra=spectra, bands=bands)
        return replace(joined.without(rows[1:]), has_new_spectra=self.has_new_spectra)

    def without(self, rows: Collection[int]) -> Materials:
        return Materials(tuple(own for at, own in enumerate(self.members) if at not in rows), True)

    def with_spectrum(self, row: int, spectrum: Spectra) -> Materials:
        return replace(self._with(row, spectra=(spectrum,), guess=""), has_new_spectra=True)

    def with_material(self, spectrum: Spectra, name: str = "") -> Materials:
        """Under a free name, and in a free colour."""
        taken = {own.casefold() for own in self.names}
        stem = name or "material"
        numbered = (f"{stem}_{number}" for number in count(2 if name else len(taken) + 1))
        if not name or name.casefold() in taken:
            name = next(own for own in numbered if own.casefold() not in taken)
        added = Material(name, self._free_colour(name), (spectrum,))
        return Materials((*self.members, added), True)

    def _free_colour(self, name: str) -> str:
        return material_colours([*self.names, name], (), self.colours)[-1]

    def _with(self, row: int, **changes: object) -> Materials:
        changed = replace(self.members[row], **changes)  # type: ignore[arg-type]
        return replace(self, members=(*self.members[:row], changed, *self.members[row + 1 :]))
