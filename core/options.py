"""Choices and defaults that the dialogs and the core share. Importing this needs no numba."""

from __future__ import annotations

from collections.abc import Sequence

from .errors import HyperUnmixError
from .text import tr

DEFAULT_SEED = 0
MAX_ENDMEMBERS = 100

LINEAR_METHODS = ("fcls", "nnls", "scls", "ucls")
BRIGHTNESS_MODES = ("keep", "scale", "normalize")
UNMIX_BRIGHTNESS = "normalize"

SCENE_LAYOUTS = ("blocks", "dirichlet")
MIXING_MODELS = ("linear", "bilinear", "hybrid", "postnonlinear", "adjacency")


def check_choice(name: str, value: str, choices: Sequence[str]) -> None:
    if value not in choices:
        raise HyperUnmixError(
            tr(
                '{name} cannot be "{value}"; choose one of {choices}.',
                name=name,
                value=value,
                choices=", ".join(choices),
            )
        )
