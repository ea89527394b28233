"""The settings of runs, and of the algorithms that are not unmixing methods."""

from __future__ import annotations

from dataclasses import dataclass

from . import common
from .rules import Flag, Integer, Number, Settings, choice, count

STATISTIC = choice("mean", "median", "each")
MATCHING = choice("auto", "absorptions", "shape")
SERIES_METHOD = choice("unmix", "cover")
SUGGESTIONS = Integer(20, 1, 500)
USE_FLAGS = Flag(True)
SCORED_BRIGHTNESS = common.OWN_BRIGHTNESS

_SIDE = Integer(64, 1, 20000)


@dataclass(frozen=True)
class ExecutionSettings(Settings):
    threads: int = count(256).field()  # 0 uses the machine's cores.
    block_pixels: int = Integer(16384, 1).field()
    scheduler: str = ""  # The address of a Dask scheduler, in place of local threads.


@dataclass(frozen=True)
class Recipe(Settings):
    """How a synthetic scene is laid out and mixed. The defaults give the standard test scene."""

    rows: int = _SIDE.field()
    columns: int = _SIDE.field()
    layout: str = choice("blocks", "dirichlet", "landscape").field()
    block_size: int = Integer(8, 1, 1000).field()
    filter_size: int = Integer(9, 1, 101).field()
    concentration: float = Number(1.0, 0.01, 1000).field()  # Dirichlet parameter.
    max_purity: float = Number(1.0, 0, 1).field()
    mixing: str = choice("linear", "bilinear", "hybrid", "postnonlinear", "adjacency").field()
    nonlinearity: float = Number(0.2, -1, 1).field()  # Of the post-nonlinear or adjacency term.
    snr: float = Number(30.0, 0, 300, infinite=True).field()  # dB; infinite for no noise.
    seed: int = common.SEED.field()
