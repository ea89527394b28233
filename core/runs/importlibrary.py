"""Runs on spectral libraries: reading and importing."""

from __future__ import annotations

import re
from fnmatch import fnmatchcase

import numpy as np

from ..engine.job import GivenSpectra, Outputs, PathLike, start_job
from ..engine.pairing import merged, on_file_bands
from ..errors import HyperUnmixError
from ..io.cubes.cube import Source
from ..io.libraries.reading import read_library
from ..progress import LOGGED, Listener
from ..text import tr
from ..values.result import Result
from ..values.spectra import Spectra


def read_spectra(path: PathLike) -> Spectra:
    """Any supported library file, or a folder of them, as reflectance against nanometres."""
    return merged(read_library(path, LOGGED).sets, LOGGED)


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
            spectra = on_file_bands(sets, job.open_cube(source), job.progress)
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
