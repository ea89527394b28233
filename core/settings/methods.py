"""The settings of each method. Callers pass them by position, so a new field goes last."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass

from ..errors import HyperUnmixError
from ..limits import MAX_CUBE_BANDS
from ..text import tr
from . import common
from .rules import Flag, Integer, Number, Settings, choice, count

CONSTRAINTS = choice("fcls", "nnls", "scls", "ucls")
EXACT_PIXELS = 400  # The most that kernel ADMM's exact path takes.


@dataclass(frozen=True)
class AbundancesSettings(Settings):
    method: str = CONSTRAINTS.field()
    brightness: str = common.BRIGHTNESS.field()
    weighting: str = common.WEIGHTING.field()
    seed: int = common.SEED.field()
    screen: bool = common.SCREEN.field(default=False)


@dataclass(frozen=True)
class UnmixSettings(Settings):
    n_endmembers: int = common.N_ENDMEMBERS.field()
    brightness: str = common.BRIGHTNESS.field(default="area")
    weighting: str = common.WEIGHTING.field()
    seed: int = common.SEED.field()
    screen: bool = common.SCREEN.field()


@dataclass(frozen=True)
class VcaSettings(Settings):
    n_endmembers: int = common.N_ENDMEMBERS.field()
    brightness: str = common.BRIGHTNESS.field()
    seed: int = common.SEED.field()
    screen: bool = common.SCREEN.field()


@dataclass(frozen=True)
class KMeansSettings(Settings):
    n_clusters: int = common.N_CLUSTERS.field()
    restarts: int = Integer(4, 1, 100).field()
    max_iterations: int = common.MAX_ITERATIONS.field(default=300)
    seed: int = common.SEED.field()
    screen: bool = common.SCREEN.field()


@dataclass(frozen=True)
class MesmaSettings(Settings):
    max_classes: int = Integer(3, 1, 4).field()
    shade: bool = Flag(True).field()  # Otherwise the fractions themselves sum to one.
    max_per_class: int = count().field()  # 0 keeps the whole library.
    min_fraction: float = Number(-0.05, -10, 1).field()
    max_fraction: float = Number(1.05, 0, 10).field()
    min_shade: float = Number(0.0, -10, 1).field()
    max_shade: float = Number(0.8, 0, 1).field()
    max_rmse: float = Number(0.025, infinite=True).field()
    min_gain: float = Number(0.007).field()
    screen: bool = common.SCREEN.field(default=False)

    def __post_init__(self) -> None:
        super().__post_init__()
        for limit in ("fraction", "shade"):
            if getattr(self, f"min_{limit}") > getattr(self, f"max_{limit}"):
                raise HyperUnmixError(
                    tr("MIN_{limit} exceeds MAX_{limit}; lower it.", limit=limit.upper())
                )


@dataclass(frozen=True)
class SparseSettings(Settings):
    method: str = choice("clsunsal", "sunsal").field()
    sparsity: float | None = common.WEIGHT.field()
    sum_to_one: bool = Flag(False).field()
    min_share: float = Number(0.005, 0, 1).field()  # Of the image, for a spectrum to get a band.
    max_materials: int = Integer(30, 1, 500).field()
    max_iterations: int = common.MAX_ITERATIONS.field(default=300)
    tolerance: float = common.TOLERANCE.field(default=1e-5)
    seed: int = common.SEED.field()
    screen: bool = common.SCREEN.field(default=False)


@dataclass(frozen=True)
class SparseGnmfSettings(Settings):
    n_endmembers: int = common.N_ENDMEMBERS.field()
    solver: str = common.SOLVER.field()
    start: str = common.START.field()
    sparsity: float | None = common.WEIGHT.field()
    final_sparsity: float | None = common.WEIGHT.field()
    annealing: float = Number(25, infinite=True).field()  # 0 keeps the sparsity constant.
    smoothness: float | None = common.WEIGHT.field()
    neighbours: int = common.NEIGHBOURS.field()
    kernel_width: float | None = common.WEIGHT.field()
    # 0 drops sum-to-one. The converged solver holds it exactly otherwise.
    sum_weight: float = common.SUM_WEIGHT.field()
    anchor: float | None = common.ANCHOR.field()
    max_iterations: int | None = common.MAX_ITERATIONS.field()
    tolerance: float | None = common.TOLERANCE.field()
    seed: int = common.SEED.field()
    screen: bool = common.SCREEN.field()
    brightness: str = common.OWN_BRIGHTNESS.field()
    volume: float | None = common.WEIGHT.field()


@dataclass(frozen=True)
class DistributedLmsSettings(Settings):
    n_endmembers: int = common.N_ENDMEMBERS.field()
    solver: str = common.SOLVER.field()
    start: str = common.START.field()
    fix_endmembers: bool = Flag(False).field()
    penalty: str = choice("absolute", "squared").field()  # Eqs. 24 and 20.
    smoothness: float | None = common.WEIGHT.field()
    sparsity: float | None = common.WEIGHT.field()
    sparsity_rule: str = common.SPARSITY_RULE.field()  # "formula" is eq. 13.
    step_size: float = Number(0.01, 1e-9).field()
    anchor: float | None = common.ANCHOR.field()
    max_iterations: int | None = common.MAX_ITERATIONS.field()
    tolerance: float | None = common.TOLERANCE.field()
    seed: int = common.SEED.field()
    screen: bool = common.SCREEN.field()
    brightness: str = common.OWN_BRIGHTNESS.field()
    volume: float | None = common.WEIGHT.field()


@dataclass(frozen=True)
class SemiNmfGbmSettings(Settings):
    solver: str = common.SOLVER.field()
    shrinkage: float = common.SHRINKAGE.field()  # Converged: 0 solves the paper's own objective.
    variant: str = choice("nmf", "seminmf").field()  # Published: eq. 15 or 12, with eq. 13.
    start_share: float = common.START_SHARE.field()
    sum_weight: float = common.SUM_WEIGHT.field(default=1)
    max_iterations: int | None = common.MAX_ITERATIONS.field()  # 300 as published, else 100.
    tolerance: float = common.TOLERANCE.field(default=1e-4)
    seed: int = common.SEED.field()
    screen: bool = common.SCREEN.field(default=False)
    brightness: str = common.BRIGHTNESS.field()


@dataclass(frozen=True)
class RasuSettings(Settings):
    n_endmembers: int = common.N_ENDMEMBERS.field()
    solver: str = common.SOLVER.field()
    start: str = common.START.field()
    # "none" marks every pixel detailed. A label raster comes first.
    segmentation: str = choice("kmeans", "none").field()
    n_clusters: int = common.N_CLUSTERS.field()
    sparsity: float | None = common.WEIGHT.field()
    sparsity_rule: str = common.SPARSITY_RULE.field()
    smoothness: float | None = common.WEIGHT.field()
    neighbours: int = common.NEIGHBOURS.field()
    kernel_width: float | None = common.WEIGHT.field()
    shrinkage: float = common.SHRINKAGE.field()
    start_share: float = common.START_SHARE.field()
    sum_weight: float = common.SUM_WEIGHT.field()
    anchor: float | None = common.ANCHOR.field()
    max_iterations: int = common.MAX_ITERATIONS.field(default=300)
    tolerance: float = common.TOLERANCE.field(default=1e-4)
    seed: int = common.SEED.field()
    screen: bool = common.SCREEN.field()
    brightness: str = common.OWN_BRIGHTNESS.field()


@dataclass(frozen=True)
class KernelAdmmSettings(Settings):
    n_endmembers: int = common.N_ENDMEMBERS.field()
    kernel: str = choice("perband", "separable").field()
    neighbourhood: str = choice("4", "8").field()
    path: str = choice("auto", "exact", "lowrank").field()
    landmarks: int | None = Integer(None, 1, 128).field()
    kernel_width: float | None = common.WEIGHT.field()
    ridge: float | None = common.WEIGHT.field()
    abundance_weight: float | None = common.WEIGHT.field()
    rho: float | None = common.WEIGHT.field()
    refit: bool = Flag(True).field()  # Otherwise the rows of largest norm, as in the paper.
    max_iterations: int = common.MAX_ITERATIONS.field(default=1000)
    tolerance: float = common.TOLERANCE.field(default=1e-4)
    seed: int = common.SEED.field()
    screen: bool = common.SCREEN.field()
    brightness: str = common.OWN_BRIGHTNESS.field()


@dataclass(frozen=True)
class RegressionSettings(Settings):
    purity: str = choice("auto", "trust", "estimate").field()
    adapt: bool = Flag(True).field()
    seed: int = common.SEED.field()
    screen: bool = common.SCREEN.field()


COVER_CLASSES = ("green", "dry", "soil", "built", "water", "snow")


@dataclass(frozen=True)
class CoverSettings(Settings):
    classes: Sequence[str] | str = ""  # Some of `COVER_CLASSES`, or a text with commas; else all.
    adapt: bool = Flag(True).field()
    seed: int = common.SEED.field()
    screen: bool = common.SCREEN.field()

    def __post_init__(self) -> None:
        super().__post_init__()
        text = self.classes if isinstance(self.classes, str) else ",".join(self.classes or ())
        wanted = set(re.findall(r"[^\s,;]+", text.lower())) or set(COVER_CLASSES)
        if len(wanted) < 2 or not wanted <= set(COVER_CLASSES):
            raise HyperUnmixError(
                tr(
                    'CLASSES cannot be "{value}"; give at least two of {choices}, with commas.',
                    value=text,
                    choices=", ".join(COVER_CLASSES),
                )
            )
        object.__setattr__(self, "classes", ",".join(own for own in COVER_CLASSES if own in wanted))

    @property
    def class_names(self) -> list[str]:
        return str(self.classes).split(",")


@dataclass(frozen=True)
class MineralsSettings(Settings):
    least_fit: float | None = Number(None, 0.01, 1).field()  # By default, it suits the bands.
    screen: bool = common.SCREEN.field(default=False)


@dataclass(frozen=True)
class DetectSettings(Settings):
    method: str = choice("mf", "ace", "angle").field()
    # Objects are made of at most this share of the pixels, or else of those from a score up.
    false_alarm_rate: float = Number(0.001, 0.000001, 0.1).field()
    threshold: float | None = Number(None, -1e9, 1e9).field()
    screen: bool = common.SCREEN.field(default=False)


@dataclass(frozen=True)
class HapkeSettings(Settings):
    incidence: float = Number(30.0, 0, 85).field()  # Degrees from the surface's normal.
    emergence: float = Number(0.0, 0, 85).field()
    weights: Sequence[float] | str = ()  # Density × grain diameter of each material.
    screen: bool = common.SCREEN.field(default=False)


@dataclass(frozen=True)
class MnfSettings(Settings):
    n_components: int = count(MAX_CUBE_BANDS).field()
    screen: bool = common.SCREEN.field(default=False)
