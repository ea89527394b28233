"""Runs on spectral libraries: reading, importing and identifying."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from fnmatch import fnmatchcase

import numpy as np

from ..errors import HyperUnmixError
from ..io.cubes.cube import Source
from ..io.libraries.reading import read_library
from ..io.writing.tables import Cell
from ..methods.library.identification import library_angles
from ..methods.library.matching import common_bands, joined, match_bands
from ..progress import LOGGED, Listener, Progress
from ..text import tr
from ..values.bandsets import BandSet
from ..values.result import Result
from ..values.spectra import Spectra
from .job import GivenSpectra, Outputs, PathLike, start_job
from .pairing import on_used_bands, too_few_shared

WEAK_MATCH = 10.0  # Degrees.


def read_spectra(path: PathLike) -> Spectra:
    """Any supported library file, or a folder of them, as reflectance against nanometres."""
    return merged(read_library(path, LOGGED).sets, LOGGED)


def merged(sets: Sequence[Spectra], progress: Progress) -> Spectra:
    if len(sets) == 1:
        return sets[0]
    bands, whose = common_bands(sets), tr("the other spectra")
    spectra = joined([match_bands(own, bands, progress, whose) for own in sets])
    return replace(spectra, band_names=bands.names)


def import_library(
    library: GivenSpectra,
    outputs: Outputs,
    source: Source | PathLike | None = None,
    *,
    name_filter: str = "",
    class_field: str = "",
    listener: Listener | None = None,
) -> Result:
    """Output: "endmembers". With a `source`, the spectra are resampled to its bands."""
    with start_job(outputs, ["endmembers"], None, listener) as job:
        job.record("importlibrary", library=library, source=source, name_filter=name_filter)
        sets = _filtered(job.open_spectra(library, class_field), name_filter)
        if source is None:
            spectra = merged(sets, job.progress)
            if spectra.wavelengths is not None and spectra.wavelengths[0] > spectra.wavelengths[-1]:
                spectra = spectra.on_bands(np.arange(len(spectra.wavelengths))[::-1])
        else:
            cube = job.open_cube(source)
            spectra = on_used_bands(sets, cube, job.progress)
            if not np.isfinite(spectra.values).any():
                raise too_few_shared()
            spread = cube.spectra(spectra.names, spectra.values)
            spectra = replace(
                spectra, values=spread.values, wavelengths=spread.wavelengths, fwhm=spread.fwhm
            )
        if spectra.attributes:
            job.progress.info(
                tr("Fields of the spectra: {fields}.", fields=", ".join(spectra.attributes))
            )
        job.write_spectra("endmembers", spectra)
        return Result({"N_ENDMEMBERS": len(spectra), "N_BANDS": spectra.values.shape[1]}, spectra)


def _filtered(sets: list[Spectra], text: str) -> list[Spectra]:
    """Names that contain any of the comma-separated words, or match one with * and ?."""
    words = [
        word.strip().casefold().replace("[", "[[]")
        for word in re.split("[,;|]", text)
        if word.strip()
    ]
    patterns = [word if "*" in word else f"*{word}*" for word in words] or ["*"]
    kept = [
        spectra.take(rows)
        for spectra in sets
        if (
            rows := [
                n
                for n, name in enumerate(spectra.names)
                if any(fnmatchcase(name.casefold(), p) for p in patterns)
            ]
        )
    ]
    if not kept:
        raise HyperUnmixError(tr('No spectrum\'s name matches "{text}"; change FILTER.', text=text))
    return kept


def identify(
    endmembers: GivenSpectra,
    library: GivenSpectra,
    outputs: Outputs | None = None,
    *,
    library_bands: Sequence[int] = (),
    listener: Listener | None = None,
) -> Result:
    """Outputs: "table" of the two best matches, and "endmembers" under their new names.

    `library_bands` (from 1) say which of the library's bands endmembers without wavelengths have.
    """
    with start_job(outputs, ["table", "endmembers"], None, listener) as job:
        job.record("identify", endmembers=endmembers, library=library)
        progress = job.progress
        unknown, sets = merged(job.open_spectra(endmembers), progress), job.open_spectra(library)
        if library_bands:
            if not all(
                1 <= min(library_bands) <= max(library_bands) <= s.values.shape[1] for s in sets
            ):
                raise HyperUnmixError(
                    tr("LIBRARY_BANDS names a band that the library lacks; correct it.")
                )
            sets = [spectra.on_bands(np.array(library_bands) - 1) for spectra in sets]
        target = BandSet.of(unknown)
        known = joined(
            [match_bands(spectra, target, progress, tr("the endmembers")) for spectra in sets]
        )

        rows: list[list[Cell]] = [["endmember", "match", "angle", "runner_up", "runner_up_angle"]]
        names: list[str] = []
        seen, angles = Counter[str](), []
        for name, values in zip(unknown.names, unknown.values):
            progress.step(len(names) / len(unknown))
            (match, angle), second = _two_best(library_angles(values, known.values), known.names)
            rows.append([name, match, angle, *second])
            message = tr(
                "{name} resembles {match} ({angle:.1f}°).", name=name, match=match, angle=angle
            )
            progress.info(message)
            if angle > WEAK_MATCH:
                progress.warn(
                    tr(
                        "Nothing in the library is close to {name}; distrust its new name.",
                        name=name,
                    )
                )
            seen[match] += 1  # Equal names would later be summed as one class.
            names.append(match if seen[match] == 1 else f"{match} ({seen[match]})")
            angles.append(angle)
        renamed = replace(unknown, names=tuple(names))
        job.write_table("table", rows)
        job.write_spectra("endmembers", renamed)
        return Result({"NAMES": ";".join(names), "SAD": float(np.mean(angles))}, renamed)


def _two_best(
    angles: np.ndarray, names: Sequence[str]
) -> tuple[tuple[str, float], tuple[str, float]]:
    ranked = [
        (names[row], float(angles[row]))
        for row in np.argsort(angles, kind="stable")
        if angles[row] < np.inf
    ]
    if not ranked:
        raise HyperUnmixError(tr("The spectra share fewer than 2 bands; use other spectra."))
    return ranked[0], next((pair for pair in ranked if pair[0] != ranked[0][0]), ("", np.nan))
