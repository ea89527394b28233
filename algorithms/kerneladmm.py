"""Neighbour-dependent nonlinear unmixing."""

from __future__ import annotations

from qgis.core import QgsProcessingOutputDefinition

from ..core.settings.methods import EXACT_PIXELS, KernelAdmmSettings
from ..core.text import tr
from .support import common, tuning
from .support import parameters as p
from .support.base import IterativeAlgorithm


class KernelAdmmAlgorithm(IterativeAlgorithm):
    ID, GROUP, METHOD = "kerneladmm", "blind", "KernelAdmm"
    RULES = KernelAdmmSettings.rules()

    def displayName(self) -> str:
        return tr("Unmixing with adjacency effects (kernel ADMM)")

    def summary(self) -> str:
        return tr(
            "Models each pixel as a linear mixture plus a learnt function of its neighbours. Use "
            "it where light from nearby surfaces leaks into a pixel, as through haze. Without "
            "endmembers, it picks them among the image's own pixels."
        )

    def parameters(self) -> list[p.Parameter]:
        return [
            common.cube(),
            p.spectra(
                "ENDMEMBERS", tr("Endmembers"), tr("By default they are picked among the pixels.")
            ),
            common.n_endmembers(),
            tuning.brightness(),
            *p.advanced(
                common.class_field(), *self._kernel_parameters(), *self._solver_parameters()
            ),
            *common.cube_options(),
            common.screen(),
            common.seed(),
            *common.unmixing_outputs(blind=True),
            p.raster_output(
                "OUTPUT_STRENGTH",
                tr("Nonlinear strength"),
                tr("The length of the nonlinear term in each pixel."),
            ),
            p.raster_output(
                "OUTPUT_NONLINEAR",
                tr("Nonlinear term"),
                tr("The nonlinear term itself, as a cube of the used bands."),
            ),
        ]

    def _kernel_parameters(self) -> list[p.Parameter]:
        return [
            p.Setting(
                "KERNEL",
                tr("Kernel"),
                tr("perband: each band depends on the same band only. separable: bands interact."),
            ),
            p.Setting("NEIGHBOURHOOD", tr("Neighbours"), tr("The 4 adjacent pixels, or all 8.")),
            p.Setting(
                "PATH",
                tr("Kernel matrix"),
                tr("exact takes up to {most} pixels; lowrank takes any image.", most=EXACT_PIXELS),
            ),
            p.Setting(
                "LANDMARKS",
                tr("Landmarks"),
                tr("The rank of the low-rank path. By default 16, or 64 for the separable kernel."),
            ),
            p.Setting(
                "KERNEL_WIDTH", tr("Kernel width"), tr("By default it follows from the data.")
            ),
        ]

    def _solver_parameters(self) -> list[p.Parameter]:
        return [
            p.Setting(
                "RIDGE",
                tr("Ridge (λ)"),
                tr("Larger values weaken the nonlinear term. By default it follows from the data."),
            ),
            p.Setting(
                "ABUNDANCE_WEIGHT",
                tr("Abundance weight (μ)"),
                tr("Of the Tikhonov term, or of the group lasso, where more keeps fewer pixels."),
            ),
            p.Setting("RHO", tr("ADMM penalty (ρ)"), tr("By default it follows from the data.")),
            p.Setting(
                "REFIT",
                tr("Refit the surviving pixels"),
                tr("Otherwise the group lasso's strongest pixels are taken, as in the paper."),
            ),
            *tuning.stopping(),
        ]

    def results(self) -> list[QgsProcessingOutputDefinition]:
        return [*super().results(), common.source_pixels()]
