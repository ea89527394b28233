"""Choices and defaults that the dialogs and the core share. Importing this needs no numba."""

from __future__ import annotations

from collections.abc import Sequence

from .errors import HyperUnmixError
from .text import tr

DEFAULT_SEED = 0

LINEAR_METHODS = ("fcls", "nnls", "scls", "ucls")
BRIGHTNESS_MODES = ("keep", "scale", "normalize")
UNMIX_BRIGHTNESS = "normalize"

SOLVERS = ("converged", "published")
STARTS = ("auto", "vca", "random")
SPARSITY_RULES = ("noise", "formula")
NEIGHBOUR_PENALTIES = ("absolute", "squared")
SEMI_NMF_VARIANTS = ("nmf", "seminmf")
SEGMENTATIONS = ("kmeans", "none")

KERNELS = ("perband", "separable")
NEIGHBOURHOODS = ("4", "8")
KERNEL_PATHS = ("auto", "exact", "lowrank")
EXACT_PIXELS = 400

WEIGHTINGS = ("none", "noise")
SPARSE_METHODS = ("clsunsal", "sunsal")
STATISTICS = ("mean", "median", "each")

SCENE_LAYOUTS = ("blocks", "dirichlet")
MIXING_MODELS = ("linear", "bilinear", "hybrid", "postnonlinear", "adjacency")


CHOICES = {
    "solver": SOLVERS,
    "start": STARTS,
    "sparsity_rule": SPARSITY_RULES,
    "penalty": NEIGHBOUR_PENALTIES,
    "variant": SEMI_NMF_VARIANTS,
    "segmentation": SEGMENTATIONS,
    "kernel": KERNELS,
    "neighbourhood": NEIGHBOURHOODS,
    "path": KERNEL_PATHS,
    "weighting": WEIGHTINGS,
    "brightness": BRIGHTNESS_MODES,
    "layout": SCENE_LAYOUTS,
    "mixing": MIXING_MODELS,
}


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


class Choices:
    """For settings dataclasses: checks every field that is named in `CHOICES`."""

    def __post_init__(self) -> None:
        for name, value in vars(self).items():
            if name in CHOICES:
                check_choice(name.upper(), value, CHOICES[name])
