"""The tuning parameters that several of the papers' methods share."""

from __future__ import annotations

from qgis.core import QgsProcessingOutputNumber

from ...core.text import tr
from . import parameters as p
from .parameters import Parameter


def start_endmembers() -> Parameter:
    help = tr("Spectra to start from. By default they are found in the image.")
    return p.spectra("ENDMEMBERS", tr("Starting endmembers"), help)


def solver() -> Parameter:
    help = tr(
        "converged solves the paper's objective well. published follows its update and stopping "
        "rules, for comparison."
    )
    return p.Setting("SOLVER", tr("Solver"), help)


def start() -> Parameter:
    help = tr("Where to start without given spectra. auto takes those of Unmix.")
    return p.Setting("START", tr("Start"), help)


def anchor() -> Parameter:
    help = tr(
        "How firmly the converged solver ties the endmembers to their start, as a share of the "
        "pixels. 0 frees them. By default it is firm only where shade or variability would "
        "distort them."
    )
    return p.Setting("ANCHOR", tr("Anchor"), help)


def sparsity() -> Parameter:
    help = tr("Favours few materials in each pixel. By default it is chosen and logged.")
    return p.Setting("SPARSITY", tr("Sparsity (λ)"), help)


def sparsity_rule() -> Parameter:
    help = tr("How an unset sparsity is chosen. The paper's formula is usually far too strong.")
    return p.Setting("SPARSITY_RULE", tr("Sparsity rule"), help)


def smoothness() -> Parameter:
    help = tr("Favours similar fractions in neighbours. By default it is chosen and logged.")
    return p.Setting("SMOOTHNESS", tr("Smoothness"), help)


def spectral_graph() -> list[Parameter]:
    return [
        smoothness(),
        p.Setting(
            "NEIGHBOURS", tr("Neighbours"), tr("How many similar spectra each pixel is linked to.")
        ),
        p.Setting(
            "KERNEL_WIDTH",
            tr("Kernel width"),
            tr("The heat kernel's width. By default, the mean squared distance of neighbours."),
        ),
    ]


def sum_weight() -> Parameter:
    help = tr("How strongly the published rule holds the fractions to a sum of one.")
    return p.Setting("SUM_WEIGHT", tr("Sum-to-one weight (δ)"), help)


def interactions() -> list[Parameter]:
    return [
        p.Setting(
            "SHRINKAGE",
            tr("Shrinkage"),
            tr("1 limits the interactions to what the scene supports; 0 leaves them free."),
        ),
        p.Setting(
            "START_SHARE",
            tr("Starting interaction"),
            tr("Where the published rule starts the interactions, as a share of their limit."),
        ),
    ]


def max_iterations() -> Parameter:
    help = tr("The solver stops here even if it has not converged.")
    return p.Setting("MAX_ITERATIONS", tr("Most iterations"), help)


def stopping() -> list[Parameter]:
    help = tr("The solver has converged when a step changes less than this.")
    return [max_iterations(), p.Setting("TOLERANCE", tr("Tolerance"), help)]


def interaction_outputs() -> list[Parameter]:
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


def regions_output() -> Parameter:
    help = tr("1 where a pixel is homogeneous, 2 where it is detailed: on a border of segments.")
    return p.raster_output("OUTPUT_REGIONS", tr("Regions"), help)


def brightness() -> Parameter:
    help = tr(
        "auto: area where the converged solver learns spectra, and else keep. area: area "
        "fractions under uneven light. keep: the paper's model, in which shade looks like a dark "
        "material. scale: any pixel may be brighter or darker. normalize: shares of the signal."
    )
    return p.Setting("BRIGHTNESS", tr("Brightness"), help)


def volume() -> Parameter:
    help = tr(
        "Keeps the endmembers from drifting apart. 0 gives the paper's objective. By default it is "
        "chosen and logged."
    )
    return p.Setting("VOLUME", tr("Volume penalty"), help)


def drift() -> QgsProcessingOutputNumber:
    return QgsProcessingOutputNumber(
        "DRIFT", tr("Largest angle between an endmember and its start")
    )


def segments() -> Parameter:
    help = tr("A label raster from any tool, used in place of k-means.")
    return p.raster("LABELS", tr("Segments"), help)


def model_choice_outputs() -> list[Parameter]:
    """MESMA's."""
    return [
        p.raster_output("OUTPUT_SHADE", tr("Shade"), tr("The fraction of shade in each pixel.")),
        p.raster_output(
            "OUTPUT_MODELS",
            tr("Chosen spectra"),
            tr("For each class, the number of its spectrum in the endmember output, or 0."),
        ),
    ]
