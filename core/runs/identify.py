"""Names endmembers after a library, unless the match is doubtful."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..engine.job import GivenSpectra, Outputs, start_job
from ..engine.pairing import merged
from ..errors import HyperUnmixError
from ..io.writing.tables import Cell
from ..methods.library.identification import likeness
from ..methods.library.kinds import guess_kinds
from ..methods.library.matching import joined, match_bands
from ..progress import Listener, Progress
from ..report.contents import Report
from ..text import tr
from ..values.bandsets import BandSet
from ..values.legend import Legend
from ..values.names import CLASS
from ..values.result import Result
from ..values.scores import Match
from ..values.spectra import Spectra
from ..values.vocabulary import cover_named

SAME, FAR = 1.0, 15.0  # Distances, on the scale of degrees: surely a match, and surely none.
CLOSE_CALL = 1.05  # Another class at less than this times the distance makes a match a toss-up.
DISTINCT_KINDS = ("green", "water", "snow")  # They are never mistaken for another kind.
HEADER = ["endmember", "match", "angle", "runner_up", "runner_up_angle", "name", "distance"]


class _Candidate(NamedTuple):
    row: int
    angle: float
    distance: float


def identify(
    endmembers: GivenSpectra,
    library: GivenSpectra,
    outputs: Outputs | None = None,
    *,
    library_bands: Sequence[int] = (),
    listener: Listener | None = None,
    class_field: str = "",
) -> Result:
    """Outputs: "table" of the two best matches, "endmembers" under their new names, and "report".

    `library_bands` (from 1) say which of the library's bands endmembers without wavelengths have.
    """
    with start_job(outputs, ["table", "endmembers", "report"], None, listener) as job:
        job.record("identify", endmembers=endmembers, library=library, class_field=class_field)
        progress = job.progress
        unknown = merged(job.open_spectra(endmembers), progress)
        sets = _on_listed_bands(job.open_spectra(library, class_field, True), library_bands)
        target = BandSet.of(unknown)
        known = joined([match_bands(own, target, progress, tr("the endmembers")) for own in sets])
        has_classes = CLASS in known.attributes or len(set(known.names)) < len(known) / 2
        kinds = guess_kinds(replace(unknown, wavelengths=known.wavelengths))

        rows: list[list[Cell]] = [list(HEADER)]
        matches, seen = list[Match](), Counter[str]()
        for name, values, kind in zip(unknown.names, unknown.values, kinds):
            progress.step(len(matches) / len(unknown))
            best, second = _two_best(values, kind, known)
            doubt = _doubt(best, second if has_classes else None, kind, known)
            new = name if doubt else known.classes[best.row]
            seen[new] += 1  # Equal names would later be summed, which only classes should be.
            new = new if has_classes or doubt or seen[new] == 1 else f"{new} ({seen[new]})"
            other: list[Cell] = [known.names[second.row], second.angle] if second else ["", None]
            rows.append([name, known.names[best.row], best.angle, *other, new, best.distance])
            shown = known.take([own.row for own in (best, second) if own])
            matches.append(Match(name, new, best.angle, doubt, values, shown))
            _tell(matches[-1], progress)
        names = tuple(match.name for match in matches)
        renamed = replace(unknown, names=names).classed_by("name")
        job.write_table("table", rows)
        job.write_spectra("endmembers", renamed)
        job.write_report(Report({}, matches=matches, legend=Legend(names, kinds)))
        angle = float(np.mean([match.angle for match in matches]))
        return Result({"NAMES": ";".join(names), "SAD": angle}, renamed, {}, Legend(names, kinds))


def _on_listed_bands(sets: list[Spectra], bands: Sequence[int]) -> list[Spectra]:
    if bands and not all(1 <= min(bands) <= max(bands) <= own.values.shape[1] for own in sets):
        raise HyperUnmixError(tr("LIBRARY_BANDS names a band that the library lacks; correct it."))
    return [own.on_bands(np.array(bands) - 1) for own in sets] if bands else sets


def _two_best(
    values: np.ndarray, kind: str, known: Spectra
) -> tuple[_Candidate, _Candidate | None]:
    """The second is of another class. Dark spectra all look alike, so water is sought by name."""
    found, classes = likeness(values, known.values, known.wavelengths), known.classes
    order = [
        row for row in np.argsort(found.distances, kind="stable") if found.distances[row] < np.inf
    ]
    if not order:
        raise HyperUnmixError(tr("The spectra share fewer than 2 bands; use other spectra."))
    if kind == "water" and found.distances[order[0]] >= SAME:
        order.sort(key=lambda row: not (_is_wet(known, row) and found.distances[row] < 2 * FAR))
    ranked = [
        _Candidate(row, float(found.angles[row]), float(found.distances[row])) for row in order
    ]
    return ranked[0], next((own for own in ranked if classes[own.row] != classes[order[0]]), None)


def _is_wet(known: Spectra, row: int) -> bool:
    covers = {cover_named(known.names[row]), cover_named(known.classes[row])}
    return bool(covers & {"water", "shade"})


def _doubt(best: _Candidate, rival: _Candidate | None, kind: str, known: Spectra) -> str:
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


def _tell(match: Match, progress: Progress) -> None:
    nearest = match.nearest.names[0]
    if match.doubt:
        progress.warn(
            tr(
                "{name} stays unnamed: {reason}. The nearest is {match} ({angle:.1f}°).",
                name=match.old_name,
                reason=match.doubt,
                match=nearest,
                angle=match.angle,
            )
        )
    else:
        progress.info(
            tr(
                "{name} is named {new}: it resembles {match} ({angle:.1f}°).",
                name=match.old_name,
                new=match.name,
                match=nearest,
                angle=match.angle,
            )
        )
