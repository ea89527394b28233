"""What lies between fitting and applying: a model with its bands, which can be saved."""

from __future__ import annotations

import os
from dataclasses import dataclass
from importlib import import_module
from pathlib import Path
from typing import Any

from ..io.models import model_bytes, model_claim, saved_model
from ..io.writing.staging import Staging
from ..methods.base import Model
from ..settings.rules import Flag
from ..values import stored
from ..values.learnt import LearntBands, LearntScale
from ..values.maps import MapSpec
from ..values.result import Values
from ..values.spectra import Spectra

CORE = __name__.rsplit(".", 2)[0]


@dataclass(frozen=True, eq=False)
class Fitted(stored.Storable):
    """A fitted method, for any image on its bands. It holds no pixel of any image by position."""

    STORED_AS = "fitted"

    algorithm: str = stored.text()  # The id of the method's algorithm.
    bands: LearntBands = stored.part(LearntBands)
    model: Model = stored.part(Model)
    materials: tuple[str, ...] = stored.names("spectra")  # One for each of the model's endmembers.
    screens: bool = stored.setting(Flag(True))  # Whether each image is screened first.
    planned: bool = stored.setting(Flag(False), False)  # As in `Findings`.
    scale: LearntScale | None = stored.part(LearntScale, None)
    attributes: dict[str, Any] = stored.data(dict)  # Of the materials, such as their classes.
    settings: dict[str, Any] = stored.data(dict)  # Of the method, as its results record them.
    results: Values = stored.data(dict)  # Of the fit.
    table: list[list[Any]] = stored.data(list)

    def __post_init__(self) -> None:
        count = len(self.materials)
        stored.require(count == len(self.model.endmembers))
        stored.require(all(len(cells) == count for cells in self.attributes.values()))
        stored.require(all(isinstance(row, list) for row in self.table))

    @property
    def endmembers(self) -> Spectra | None:
        """The materials' spectra on the model's bands, if it has materials."""
        if not self.materials:
            return None
        attributes = {key: tuple(map(str, cells)) for key, cells in self.attributes.items()}
        bands = self.bands
        values = self.model.endmembers
        return Spectra(self.materials, values, bands.wavelengths, bands.fwhm, attributes)

    def maps(self) -> list[MapSpec]:
        """What the model makes, the main map first."""
        return self.model.maps(self.materials)

    def save(self, path: str | os.PathLike[str]) -> None:
        """Write the .json file that OUTPUT_MODEL writes."""
        with Staging() as staging:
            staging.reserve(model_claim(Path(path)))
            stage_model(staging, Path(path), self)

    @classmethod
    def load(cls, path: str | os.PathLike[str]) -> Fitted:
        """Read a saved model of any version."""
        with saved_model(Path(path)) as content:
            _import_method(content["algorithm"])
            return stored.from_plain(content, cls, {})


def stage_model(staging: Staging, path: Path, fitted: Fitted) -> None:
    staging.write_bytes(path, model_bytes(path, stored.to_plain(fitted)))


def _import_method(algorithm: str) -> None:
    """That makes its models known. Importing all methods would compile all their kernels."""
    core = import_module(CORE)
    exports = {name.lower(): name for name in core.__all__ if name[0].isupper()}
    getattr(core, exports[algorithm])
