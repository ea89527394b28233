"""What a result raster records of how it was made."""

from __future__ import annotations

import json
import os
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ..errors import HyperUnmixError
from ..io.cubes.raster import Raster
from ..text import tr
from .job import FRACTIONS_KEY, SETTINGS_KEY, SPECTRA_KEY, Job, PathLike

HAS_ATMOSPHERE = "has_atmosphere"  # Among the settings of a result whose kinds cannot be guessed.


@dataclass(frozen=True)
class Origin:
    algorithm: str
    output: str
    settings: dict[str, Any]
    spectra: str | None  # The path of its spectra, if they are still there.

    @classmethod
    def of(cls, maps: Raster) -> Origin:
        """A raster from another tool counts as fractions."""
        try:
            settings = dict(json.loads(maps.metadata.get(SETTINGS_KEY, "{}")))
        except (ValueError, TypeError):
            settings = {}
        path = Path(maps.path)
        places = [
            path.parent / maps.metadata.get(SPECTRA_KEY, ""),
            path.with_name(f"{path.stem}_endmembers.csv"),
        ]
        spectra = next((str(place) for place in places if os.path.isfile(place)), None)
        algorithm = maps.metadata.get("HYPERUNMIX_ALGORITHM", "")
        return cls(
            algorithm, maps.metadata.get("HYPERUNMIX_OUTPUT", "abundances"), settings, spectra
        )


def open_fractions(job: Job, path: PathLike) -> Raster:
    """Another map of the same run, such as the blended one, leads to them."""
    maps = job.open_raster(path)
    if Origin.of(maps).output == "abundances":
        return maps
    fractions = Path(maps.path).parent / maps.metadata.get(FRACTIONS_KEY, "")
    if Origin.of(maps).output == "cube" or not fractions.is_file():
        raise HyperUnmixError(
            tr('"{path}" holds no fractions; give a Fractions layer.', path=maps.path)
        )
    return job.open_raster(fractions)
