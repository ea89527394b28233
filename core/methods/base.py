"""What a method offers the engine: `fit` on a sample gives a model, which applies to any block."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Collection, Sequence
from dataclasses import dataclass, field
from typing import ClassVar

from ..arrays import Array
from ..errors import HyperUnmixError
from ..options import DEFAULT_SEED
from ..patch import Patch
from ..progress import Progress
from ..spectra import Spectra
from ..text import tr

Maps = dict[str, Array]  # For each output, one row per pixel of a patch.


@dataclass
class Findings:
    """What a fit learnt besides its model."""

    results: dict[str, float | int | bool | str] = field(default_factory=dict)
    sources: Array | None = None  # Image positions of the pixels that became endmembers.


class Model(ABC):
    """Small, picklable, and unchanged by use, so that threads and workers can share it."""

    endmembers: Array
    halo = 0  # How many pixels of context `apply` needs around a block.

    @abstractmethod
    def apply(self, patch: Patch, wanted: Collection[str], progress: Progress) -> Maps:
        """The maps of a patch. Costly ones are made only if `wanted`."""

    def band_names(self, materials: Sequence[str]) -> dict[str, Sequence[str]]:
        """The bands of each map."""
        return {"abundances": materials, "rmse": ["rmse"]}


class Method(ABC):
    """A method's settings. Subclasses are frozen dataclasses."""

    outputs: ClassVar[tuple[str, ...]] = ("abundances", "rmse", "endmembers")
    takes_endmembers: ClassVar[bool] = True
    needs_endmembers: ClassVar[bool] = False
    seed = DEFAULT_SEED

    def sample_size(self, given: Spectra | None) -> int:
        """The most pixels that `fit` wants; a smaller image is given whole."""
        return 32768

    def finds_endmembers(self, given: Spectra | None) -> bool:
        """Whether the sample must also show the image's rare materials."""
        return given is None

    @abstractmethod
    def fit(
        self, sample: Patch, given: Spectra | None, progress: Progress
    ) -> tuple[Model, Findings]:
        """Learn from a sample, and from the user's endmembers on the same bands."""


def check_count(count: int, bands: int, pixels: int | None = None) -> None:
    """Refuse a number of endmembers that the data cannot tell apart."""
    if count < 1:
        raise HyperUnmixError(tr("There must be at least one endmember; raise N_ENDMEMBERS."))
    if count > bands:
        raise HyperUnmixError(
            tr(
                "{count} endmembers cannot be told apart with {bands} usable bands; "
                "use fewer endmembers or more bands.",
                count=count,
                bands=bands,
            )
        )
    if pixels is not None and count > pixels:
        raise HyperUnmixError(
            tr(
                "{count} endmembers cannot be found among {pixels} valid pixels; "
                "lower N_ENDMEMBERS or use a larger image.",
                count=count,
                pixels=pixels,
            )
        )
