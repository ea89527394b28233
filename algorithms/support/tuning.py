"""The tuning parameters that several of the papers' methods share."""

from __future__ import annotations

from ...core.options import SOLVERS, SPARSITY_RULES, STARTS
from ...core.text import tr
from . import parameters as p
from .parameters import Definition


def start_endmembers() -> Definition:
    help = tr("Spectra to start from. By default they are found in the image.")
    return p.spectra("ENDMEMBERS", tr("Starting endmembers"), help)


def solver() -> Definition:
    help = tr(
        "converged solves the paper's objective well. published follows its update and stopping "
        "rules, for comparison."
    )
    return p.choice("SOLVER", tr("Solver"), help, SOLVERS)


def start() -> Definition:
    help = tr("Where to start without given spectra. auto takes those of Unmix.")
    return p.choice("START", tr("Start"), help, STARTS)


def anchor() -> Definition:
    help = tr(
        "How firmly the converged solver ties the endmembers to their start, as a share of the "
        "pixels. 0 frees them. By default it is firm only where shade or variability would "
        "distort them."
    )
    return p.number("ANCHOR", tr("Anchor"), help, None)


def sparsity() -> Definition:
    help = tr("Favours few materials in each pixel. By default it is chosen and logged.")
    return p.number("SPARSITY", tr("Sparsity (λ)"), help, None)


def sparsity_rule() -> Definition:
    help = tr("How an unset sparsity is chosen. The paper's formula is usually far too strong.")
    return p.choice("SPARSITY_RULE", tr("Sparsity rule"), help, SPARSITY_RULES)


def smoothness() -> Definition:
    help = tr("Favours similar fractions in neighbours. By default it is chosen and logged.")
    return p.number("SMOOTHNESS", tr("Smoothness"), help, None)


def spectral_graph() -> list[Definition]:
    return [
        smoothness(),
        p.integer(
            "NEIGHBOURS",
            tr("Neighbours"),
            tr("How many similar spectra each pixel is linked to."),
            5,
            1,
            100,
        ),
        p.number(
            "KERNEL_WIDTH",
            tr("Kernel width"),
            tr("The heat kernel's width. By default, the mean squared distance of neighbours."),
            None,
        ),
    ]


def sum_weight() -> Definition:
    help = tr("How strongly the published rule holds the fractions to a sum of one.")
    return p.number("SUM_WEIGHT", tr("Sum-to-one weight (δ)"), help, 15)


def interactions() -> list[Definition]:
    return [
        p.number(
            "SHRINKAGE",
            tr("Shrinkage"),
            tr("1 limits the interactions to what the scene supports; 0 leaves them free."),
            1,
        ),
        p.number(
            "START_SHARE",
            tr("Starting interaction"),
            tr("Where the published rule starts the interactions, as a share of their limit."),
            0.1,
            0,
            1,
        ),
    ]


def max_iterations(default: int | None = None) -> Definition:
    help = tr("The solver stops here even if it has not converged.")
    return p.integer("MAX_ITERATIONS", tr("Most iterations"), help, default, 1, 1_000_000)


def stopping(iterations: int | None = None, tolerance: float | None = None) -> list[Definition]:
    help = tr("The solver has converged when a step changes less than this.")
    return [max_iterations(iterations), p.number("TOLERANCE", tr("Tolerance"), help, tolerance)]


def interaction_outputs() -> list[Definition]:
    return [
        p.raster_output(
            "OUTPUT_INTERACTIONS",
            tr("Interactions"),
            tr("One band for each pair of materials: how much light meets both."),
        ),
        p.raster_output(
            "OUTPUT_STRENGTH",
            tr("Interaction strength"),
            tr("The length of the whole interaction term in each pixel."),
        ),
    ]


def regions_output() -> Definition:
    help = tr("1 where a pixel is homogeneous, 2 where it is detailed: on a border of segments.")
    return p.raster_output("OUTPUT_REGIONS", tr("Regions"), help)
