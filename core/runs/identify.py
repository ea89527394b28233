"""Names endmembers after a library, unless the match is doubtful."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..engine.job import GivenSpectra, Outputs, start_job
from ..engine.pairing import merged
from ..errors import HyperUnmixError
from ..io.writing.tables import Cell
from ..methods.features.continuum import continuum_removed_with_gaps
from ..methods.features.naming import Namer, Naming
from ..methods.library.kinds import guess_kinds
from ..methods.library.matching import joined, match_bands
from ..progress import Listener, Progress
from ..report.contents import Report
from ..settings.runs import MATCHING
from ..text import tr
from ..values.bandsets import BandSet
from ..values.legend import Legend
from ..values.result import Result
from ..values.scores import Match
from ..values.spectra import Spectra

HEADER = ["endmember", "match", "angle", "runner_up", "runner_up_angle", "name", "distance"]
HEADER += ["similarity", "group", "runners_up"]


def identify(
    endmembers: GivenSpectra,
    library: GivenSpectra,
    outputs: Outputs | None = None,
    *,
    library_bands: Sequence[int] = (),
    listener: Listener | None = None,
    class_field: str = "",
    matching: str = MATCHING.default,
) -> Result:
    """Outputs: "table" of the best matches, "endmembers" under their new names, and "report".

    `library_bands` (from 1) say which of the library's bands endmembers without wavelengths have.
    `matching` is "absorptions", "shape", or "auto" for the former with a library of minerals.
    """
    matching = MATCHING.checked("MATCHING", matching)
    with start_job(outputs, ["table", "endmembers", "report"], None, listener) as job:
        job.record(
            "identify",
            endmembers=endmembers,
            library=library,
            class_field=class_field,
            matching=matching,
        )
        progress = job.progress
        unknown = merged(job.open_spectra(endmembers), progress)
        sets = _on_listed_bands(job.open_spectra(library, class_field, True), library_bands)
        target = BandSet.of(unknown)
        known = joined([match_bands(own, target, progress, tr("the endmembers")) for own in sets])
        kinds = guess_kinds(replace(unknown, wavelengths=known.wavelengths))

        namer = Namer(known, matching)

        rows: list[list[Cell]] = [list(HEADER)]
        matches, seen = list[Match](), Counter[str]()
        for name, values, kind in zip(unknown.names, unknown.values, kinds):
            progress.step(len(matches) / len(unknown))
            naming = namer(values, kind)
            best = naming.candidates[0]
            new = known.classes[best.row]
            if naming.doubt:
                new = f"{name} ({naming.group}?)" if naming.group else name
            seen[new] += 1  # Equal names would later be summed, which only classes should be.
            if seen[new] > 1 and not (namer.has_classes or naming.doubt):
                new = f"{new} ({seen[new]})"
            rows.append(_row(name, new, naming, known))
            shown = known.take([own.row for own in naming.candidates[:2]])
            quotients = None if naming.similarity is None else _quotients(values, shown)
            matches.append(Match(name, new, best.angle, naming.doubt, values, shown, quotients))
            _tell(matches[-1], naming.similarity, progress)
        names = tuple(match.name for match in matches)
        renamed = replace(unknown, names=names).classed_by("name")
        job.write_table("table", rows)
        job.write_spectra("endmembers", renamed)
        job.write_report(Report({}, table=rows, matches=matches, legend=Legend(names, kinds)))
        angle = float(np.mean([match.angle for match in matches]))
        return Result({"NAMES": ";".join(names), "SAD": angle}, renamed, {}, Legend(names, kinds))


def _on_listed_bands(sets: list[Spectra], bands: Sequence[int]) -> list[Spectra]:
    if bands and not all(1 <= min(bands) <= max(bands) <= own.values.shape[1] for own in sets):
        raise HyperUnmixError(tr("LIBRARY_BANDS names a band that the library lacks; correct it."))
    return [own.on_bands(np.array(bands) - 1) for own in sets] if bands else sets


def _row(name: str, new: str, naming: Naming, known: Spectra) -> list[Cell]:
    best, *others = naming.candidates
    second: list[Cell] = [known.names[others[0].row], others[0].angle] if others else ["", None]
    runners_up = "; ".join(known.names[own.row] for own in others)
    first: list[Cell] = [name, known.names[best.row], best.angle]
    return [*first, *second, new, best.distance, naming.similarity, naming.group, runners_up]


def _quotients(values: np.ndarray, nearest: Spectra) -> np.ndarray:
    """Each on the bands that it shares with the endmember."""
    spectra = np.where(np.isfinite(values), np.vstack([values, nearest.values]), np.nan)
    return continuum_removed_with_gaps(spectra, np.asarray(nearest.wavelengths, np.float64))


def _tell(match: Match, similarity: float | None, progress: Progress) -> None:
    measure = tr("{angle:.1f}° apart, where 0° is the same shape", angle=match.angle)
    if similarity is not None:
        measure = tr("absorptions {share:.0%} alike", share=similarity)
    words = {"name": match.old_name, "new": match.name, "match": match.nearest.names[0]}
    words |= {"reason": match.doubt, "measure": measure}
    if not match.doubt:
        progress.info(tr("{name} is named {new}: it resembles {match} ({measure}).", **words))
    elif match.name == match.old_name:
        progress.warn(
            tr("{name} stays unnamed: {reason}. The nearest is {match} ({measure}).", **words)
        )
    else:
        progress.info(
            tr("{new} gets only a group: {reason}. The nearest is {match} ({measure}).", **words)
        )
