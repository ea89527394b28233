"""Decides which of a library's entries names a spectrum, if any does."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...errors import HyperUnmixError
from ...text import tr
from ...values.names import CLASS
from ...values.spectra import Spectra
from ...values.vocabulary import cover_named
from ..library.identification import likeness
from ..library.kinds import guess_kinds
from .species import SpeciesNamer, holds_minerals, is_mineral

SAME, FAR = 1.0, 15.0  # Distances, on the scale of degrees: surely a match, and surely none.
CLOSE_CALL = 1.05  # Another class at less than this times the distance makes a match a toss-up.
DISTINCT_KINDS = ("green", "water", "snow")  # They are never mistaken for another kind.
RUNNERS_UP = 3


class Candidate(NamedTuple):
    row: int
    angle: float
    distance: float


class Naming(NamedTuple):
    candidates: Sequence[Candidate]  # The best, and then the best of each other class or species.
    doubt: str  # Why the best is no name, if it is none.
    group: str = ""
    similarity: float | None = None  # Of the absorptions, if those decided.


class Namer:
    """`matching` is one of `MATCHING`."""

    def __init__(self, known: Spectra, matching: str) -> None:
        self.known = known
        self.has_classes = CLASS in known.attributes or len(set(known.names)) < len(known) / 2
        self.is_automatic = matching == "auto"
        by_absorptions = holds_minerals(known) if self.is_automatic else matching == "absorptions"
        self.species = SpeciesNamer(known) if by_absorptions else None

    def __call__(self, values: np.ndarray, kind: str) -> Naming:
        """`kind` is what the spectrum looks like, as `guess_kinds` has it."""
        naming = _by_shape(values, kind, self.known, self.has_classes)
        if self.species is None:
            return naming
        best = naming.candidates[0].row
        if self.is_automatic and not naming.doubt and _is_cover(self.known, best):
            return naming
        return _by_absorptions(values, self.species) or naming


def _is_cover(known: Spectra, row: int) -> bool:
    """A library of minerals may hold plants and water too, which absorptions alone tell badly."""
    return guess_kinds(known.take([row]))[0] in DISTINCT_KINDS and not is_mineral(known.names[row])


def _by_absorptions(values: np.ndarray, namer: SpeciesNamer) -> Naming | None:
    verdict = namer.verdict(values)
    if verdict is None:
        return None
    rows = list(verdict.rows[: 1 + RUNNERS_UP])
    found = likeness(values, namer.library.values[rows], namer.library.wavelengths)
    candidates = list(map(Candidate, rows, map(float, found.angles), map(float, found.distances)))
    doubt = "" if verdict.is_sure else tr("its absorptions single out no species")
    return Naming(candidates, doubt, verdict.group, float(verdict.similarities[rows[0]]))


def _by_shape(values: np.ndarray, kind: str, known: Spectra, has_classes: bool) -> Naming:
    """Dark spectra all look alike, so water is sought by name."""
    found, classes = likeness(values, known.values, known.wavelengths), known.classes
    order = [
        row for row in np.argsort(found.distances, kind="stable") if found.distances[row] < np.inf
    ]
    if not order:
        raise HyperUnmixError(tr("The spectra share fewer than 2 bands; use other spectra."))
    if kind == "water" and found.distances[order[0]] >= SAME:
        order.sort(key=lambda row: not (_is_wet(known, row) and found.distances[row] < 2 * FAR))
    best_of_class: dict[str, Candidate] = {}
    for row in order:
        candidate = Candidate(row, float(found.angles[row]), float(found.distances[row]))
        best_of_class.setdefault(classes[row], candidate)
    best, *others = list(best_of_class.values())[: 1 + RUNNERS_UP]
    rival = others[0] if others and has_classes else None
    return Naming([best, *others], _doubt(best, rival, kind, known))


def _is_wet(known: Spectra, row: int) -> bool:
    covers = {cover_named(known.names[row]), cover_named(known.classes[row])}
    return bool(covers & {"water", "shade"})


def _doubt(best: Candidate, rival: Candidate | None, kind: str, known: Spectra) -> str:
    """Why the best match is no name, if it is none."""
    if best.distance < SAME:
        return ""
    if kind == "water":
        is_wet = _is_wet(known, best.row) and best.distance < 2 * FAR
        return (
            "" if is_wet else tr("it looks like water or shadow, and the library has none like it")
        )
    (theirs,) = guess_kinds(known.take([best.row]))
    is_other = (
        kind != theirs and "unsure" not in (kind, theirs) and {kind, theirs} & {*DISTINCT_KINDS}
    )
    if best.distance > FAR or (kind and theirs and is_other):
        return tr("nothing in the library is close to it")
    if rival and rival.distance < CLOSE_CALL * best.distance:
        return tr("another class, {name}, fits it as well", name=known.classes[rival.row])
    return ""
