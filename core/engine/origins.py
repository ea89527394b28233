"""What a result raster records of how it was made."""

from __future__ import annotations

import json
import os
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ..errors import HyperUnmixError
from ..io.cubes.raster import Raster
from ..text import tr
from .job import FRACTIONS_KEY, IMAGE_KEY, SETTINGS_KEY, SPECTRA_KEY, Job, PathLike

HAS_ATMOSPHERE = "has_atmosphere"  # Among the settings of a result whose kinds cannot be guessed.
SOLVED_BY = "solved_by"  # Among those of a renamed result: the algorithm behind its numbers.


@dataclass(frozen=True)
class Origin:
    algorithm: str
    output: str
    settings: dict[str, Any]
    spectra: str | None  # The path of its spectra, if they are still there.
    image: str | None  # And that of its image.

    @classmethod
    def of(cls, maps: Raster) -> Origin:
        """A raster from another tool counts as fractions."""
        return cls.recorded_in(Path(maps.path), maps.metadata)

    @classmethod
    def recorded_in(cls, path: Path, metadata: Mapping[str, str]) -> Origin:
        settings = _recorded_settings(metadata)
        spectra = _first_file(
            path.parent / metadata.get(SPECTRA_KEY, ""),
            path.with_name(f"{path.stem}_endmembers.csv"),
        )
        recorded = _source_of(settings).get("path", "")
        image = _first_file(
            path.parent / metadata.get(IMAGE_KEY, ""),
            Path(recorded),
            path.parent / Path(recorded).name,
        )
        is_no_file = recorded.startswith("/vsi") or ':"' in recorded  # As NETCDF:"a.nc":cube.
        return cls(
            metadata.get("HYPERUNMIX_ALGORITHM", ""),
            metadata.get("HYPERUNMIX_OUTPUT", "abundances"),
            settings,
            spectra,
            recorded if is_no_file else image,
        )

    @property
    def solver(self) -> str:
        """The algorithm that computed its numbers."""
        return str(self.settings.get(SOLVED_BY) or self.algorithm)

    @property
    def recorded_source(self) -> dict[str, Any] | None:
        """The fields of its `Source`, with the image where it is now."""
        fields = _source_of(self.settings)
        return {**fields, "path": self.image} if self.image else fields or None


def _recorded_settings(metadata: Mapping[str, str]) -> dict[str, Any]:
    try:
        return dict(json.loads(metadata.get(SETTINGS_KEY, "{}")))
    except (ValueError, TypeError):
        return {}


def _source_of(settings: Mapping[str, Any]) -> dict[str, Any]:
    source = settings.get("source") or {}
    return source if isinstance(source, dict) else {"path": str(source)}


def _first_file(*places: Path) -> str | None:
    return next((os.path.normpath(place) for place in places if os.path.isfile(place)), None)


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
