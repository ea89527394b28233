"""What a method offers the engine: `fit` on a sample gives a model, which applies to any block."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, ClassVar, TypeVar

import numpy as np

from ..errors import HyperUnmixError
from ..progress import Progress
from ..settings.common import DEFAULT_SEED
from ..text import tr
from ..values import stored
from ..values.arrays import Array
from ..values.maps import MapSpec, fractions_map, residual_map
from ..values.patch import Patch
from ..values.result import Values
from ..values.scores import Absorptions, Curve, Suspect
from ..values.spectra import Spectra
from ..values.tally import Tally

Value = TypeVar("Value")
Maps = dict[str, Array]  # For each output, one row per pixel of a patch.


@dataclass(frozen=True)
class Convergence:
    iterations: int
    converged: bool
    history: Sequence[float] = ()  # The objective, or the residual, at each iteration.

    def then(self, later: Convergence) -> Convergence:
        """Two stages as one. The longer history stands for both."""
        history = max(self.history, later.history, key=len)
        converged = self.converged and later.converged
        return Convergence(self.iterations + later.iterations, converged, history)


@dataclass(frozen=True, eq=False)
class Factors:
    endmembers: Array
    abundances: Array
    convergence: Convergence


@dataclass
class Findings:
    """What a fit learnt besides its model."""

    results: Values = field(default_factory=dict)
    sources: Array | None = None  # Image positions of the pixels that became endmembers.
    convergence: Convergence | None = None
    kept: Array | None = None  # Which of the given spectra the model uses, if not all.
    table: list[list[str | float | int | None]] = field(default_factory=list)
    planned: bool = False  # Whether the iterations are a paper's own number, and no limit.
    settled: dict[str, object] = field(default_factory=dict)  # What "auto" settings came to.
    classes: Sequence[str] = ()  # If the model has one spectrum for each, not those given.
    curves: Sequence[Curve | Absorptions] = ()
    completed: Spectra | None = None  # The given spectra, and those that were found beside them.
    suspects: Sequence[Suspect] = ()

    def among(self, given: Spectra) -> Spectra:
        return given if self.kept is None else given.take(self.kept)


class Model(stored.Storable, ABC):
    """Small, picklable, and unchanged by use, so that threads and workers can share it.

    It is a dataclass of `stored` fields, and derives the rest in `__post_init__`.
    """

    endmembers: Array  # (materials, bands). It has no rows if the model knows no materials.
    halo = 0  # How many pixels of context `apply` needs around a block.
    tile: tuple[int, int] | None = None  # Width and height, if the result depends on the blocks.
    maps_classes = False  # Whether its fractions are already those of classes.

    @abstractmethod
    def apply(self, patch: Patch, wanted: Collection[str], progress: Progress) -> Maps:
        """The maps of a patch. Costly ones are made only if `wanted`.

        An entry that `maps` does not list is only tallied, for `figures`.
        """

    def maps(self, materials: Sequence[str]) -> list[MapSpec]:
        """What `apply` can make, the main map first."""
        return [fractions_map(materials), residual_map()]

    def figures(self, tallies: Mapping[str, Tally], progress: Progress) -> Values:
        """The model's own results, from the tallies of a whole image. It also logs them."""
        return {}

    def portable(self) -> Model:
        """Without what holds only for the image that it was fitted on."""
        return self


@dataclass(eq=False)
class Wrapper(Model):
    """A model that changes the pixels or the maps of another."""

    model: Model = stored.part(Model)

    def __post_init__(self) -> None:
        self.endmembers = self.model.endmembers
        self.halo = self.model.halo
        self.tile = self.model.tile
        self.maps_classes = self.model.maps_classes

    def maps(self, materials: Sequence[str]) -> list[MapSpec]:
        return self.model.maps(materials)

    def figures(self, tallies: Mapping[str, Tally], progress: Progress) -> Values:
        return self.model.figures(tallies, progress)

    def portable(self) -> Model:
        return replace(self, model=self.model.portable())


@dataclass(eq=False)
class Remembered(Wrapper):
    """The maps of an image that was solved whole, as in the papers, looked up by position.

    Pixels that were kept out of that fit get the model's own maps.
    """

    positions: Array = stored.unsaved()  # Ascending.
    solved: Maps = stored.unsaved()

    def apply(self, patch: Patch, wanted: Collection[str], progress: Progress) -> Maps:
        rows = np.searchsorted(self.positions, patch.positions).clip(0, len(self.positions) - 1)
        maps = {name: values[rows] for name, values in self.solved.items()}
        is_new = self.positions[rows] != patch.positions
        if is_new.any():
            fresh = self.model.apply(patch, maps.keys(), progress)
            for name, values in maps.items():
                values[is_new] = fresh[name][is_new]
        return maps

    def portable(self) -> Model:
        return self.model.portable()


def in_chunks(solve: Callable[[Array], Maps], rows: Array, size: int, progress: Progress) -> Maps:
    """Solve a few pixels at a time, which bounds memory and lets a cancel through."""
    parts = []
    for start in range(0, max(len(rows), 1), size):
        progress.step(start / max(len(rows), 1))
        parts.append(solve(rows[start : start + size]))
    return stacked(parts)


def stacked(parts: Sequence[Maps]) -> Maps:
    if len(parts) < 2:
        return parts[0] if parts else {}
    return {name: np.concatenate([part[name] for part in parts]) for name in parts[0]}


class Method(ABC):
    """Subclasses are frozen dataclasses that also extend their class in `settings.methods`."""

    outputs: ClassVar[tuple[str, ...]] = (
        "abundances",
        "rmse",
        "endmembers",
        "dominant",
        "report",
        "colour",
        "areas",
        "points",
        "model",
        "quality",
    )
    needs_classes: ClassVar[bool] = False  # Whether a library's class field is looked for.
    takes_endmembers: ClassVar[bool] = True
    takes_layers: ClassVar[bool] = False  # Whether it can learn from `ImageSpectra`.
    needs_endmembers: ClassVar[bool] = False
    needs_reflectance: ClassVar[bool] = False  # Whether a wrong scale distorts its fractions.
    # Whether given spectra make up the image, so that their fit to it can show a wrong scale.
    explains_image: ClassVar[bool] = True
    # Whether it gets an image whole up to a few times its sample size, and else a sample that
    # no seed moves.
    is_steady: ClassVar[bool] = False
    material_name: ClassVar[str] = "material"
    seed = DEFAULT_SEED
    screen = False

    @property
    def algorithm(self) -> str:
        """The id of its algorithm, by which results and saved models name it."""
        return type(self).__name__.lower()

    def check_given(self, endmembers: object) -> None:
        if self.needs_endmembers:
            required(endmembers)
        if endmembers is not None and not self.takes_endmembers:
            raise HyperUnmixError(tr("This method finds its own spectra; leave ENDMEMBERS out."))

    def usable_bands(self, wavelengths: Array | None, is_radiance: bool) -> Array | slice:
        """Which bands it is to see. It raises if it cannot work on such an image at all."""
        return slice(None)

    def screens(self, given: Spectra | None) -> bool:
        """Whether artefacts are left out, and not only warned of."""
        return self.screen

    def idle(self, given: Spectra | None) -> Collection[str]:
        """The settings that the others leave without an effect."""
        return ()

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


class SummingMethod(Method):
    """A method that learns from statistics of all pixels, which are summed over the blocks."""

    summing_halo: ClassVar[int] = 0  # How many pixels of context `summarise` needs.

    def sample_size(self, given: Spectra | None) -> int:
        return 0

    @abstractmethod
    def summarise(self, patch: Patch, counted: Array) -> Any:
        """Statistics that support `+`, of the pixels in the mask `counted` (n)."""

    @abstractmethod
    def fit_summary(
        self, summary: Any, given: Spectra | None, progress: Progress
    ) -> tuple[Model, Findings]: ...

    def fit(
        self, sample: Patch, given: Spectra | None, progress: Progress
    ) -> tuple[Model, Findings]:
        summary = self.summarise(sample, np.ones(len(sample), bool))
        return self.fit_summary(summary, given, progress)


def required(given: Value | None) -> Value:
    if given is None:
        raise HyperUnmixError(tr("This method needs known spectra; give ENDMEMBERS."))
    return given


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


def check_given_count(count: int, given: Spectra) -> None:
    if count and count != len(given):
        raise HyperUnmixError(
            tr(
                "N_ENDMEMBERS is {count} but ENDMEMBERS has {given} spectra; leave it unset.",
                count=count,
                given=len(given),
            )
        )
    check_count(*given.values.shape)


def either(given: Value | None, default: Value) -> Value:
    """A setting, or its default where it is unset. Unlike `or`, it keeps a 0."""
    return default if given is None else given
