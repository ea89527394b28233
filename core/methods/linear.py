"""The linear methods: abundances for given endmembers, for VCA's, and for the automatic chain's."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass

from ..arrays import Array
from ..options import DEFAULT_SEED, UNMIX_BRIGHTNESS
from ..patch import Patch
from ..progress import Progress
from ..spectra import Spectra
from ..text import tr
from .base import Findings, Maps, Method, Model, check_count
from .leastsquares import LeastSquares, is_shade
from .linalg import lengths
from .vca import vca

DARK = 0.05  # Of the brightest endmember's length.


class LinearModel(Model):
    def __init__(self, endmembers: Array, method: str = "fcls", brightness: str = "keep") -> None:
        self.endmembers = endmembers
        self.solver = LeastSquares(endmembers, method, brightness)

    def apply(self, patch: Patch, wanted: Collection[str], progress: Progress) -> Maps:
        abundances, rmse = self.solver.unmix(patch.pixels)
        return {"abundances": abundances, "rmse": rmse}


@dataclass(frozen=True)
class Abundances(Method):
    """Least-squares fractions of known endmembers."""

    method: str = "fcls"
    brightness: str = "keep"

    needs_endmembers = True

    def sample_size(self, given: Spectra | None) -> int:
        return 0

    def fit(
        self, sample: Patch, given: Spectra | None, progress: Progress
    ) -> tuple[Model, Findings]:
        assert given is not None
        check_count(*given.values.shape)
        model = LinearModel(given.values, self.method, self.brightness)
        shade = is_shade(given.values)
        if shade.any() and self.method in ("nnls", "ucls"):
            progress.warn(
                tr(
                    'Endmember "{name}" is almost zero, so its fraction means nothing unless '
                    "fractions sum to one; use METHOD=fcls.",
                    name=given.names[shade.argmax()],
                )
            )
        _warn_of_dark(given.values, self.brightness, progress)
        return model, Findings()


@dataclass(frozen=True)
class Unmix(Method):
    """The automatic chain: count, robust endmembers, fully constrained abundances."""

    n_endmembers: int = 0  # 0 takes the suggested count.
    brightness: str = UNMIX_BRIGHTNESS
    seed: int = DEFAULT_SEED

    takes_endmembers = False

    def fit(
        self, sample: Patch, given: Spectra | None, progress: Progress
    ) -> tuple[Model, Findings]:
        from .automatic.chain import automatic_endmembers  # Spares `Abundances` its imports.

        endmembers = automatic_endmembers(sample.pixels, self.n_endmembers, self.seed, progress)
        if self.brightness == "normalize":
            progress.info(
                tr(
                    "Fractions are shares of each pixel's signal; for area fractions under even "
                    "light, set BRIGHTNESS=keep."
                )
            )
        _warn_of_dark(endmembers, self.brightness, progress)
        return LinearModel(endmembers, brightness=self.brightness), Findings()


@dataclass(frozen=True)
class Vca(Method):
    """Vertex component analysis, with fully constrained abundances on request."""

    n_endmembers: int = 0
    brightness: str = "keep"
    seed: int = DEFAULT_SEED

    takes_endmembers = False

    def fit(
        self, sample: Patch, given: Spectra | None, progress: Progress
    ) -> tuple[Model, Findings]:
        from .automatic.chain import settle_count

        count = settle_count(sample.pixels, self.n_endmembers, self.seed, progress)
        endmembers, rows = vca(sample.pixels, count, self.seed)
        model = LinearModel(endmembers, brightness=self.brightness)
        return model, Findings(sources=sample.positions[rows])


def _warn_of_dark(endmembers: Array, brightness: str, progress: Progress) -> None:
    size = lengths(endmembers)
    if brightness == "scale" and size.min() < DARK * size.max():
        progress.warn(
            tr(
                "Endmember {number} is very dark, so BRIGHTNESS=scale may find it almost "
                "everywhere; check its map, or use keep or normalize.",
                number=size.argmin() + 1,
            )
        )
