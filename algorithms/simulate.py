"""Synthetic scenes with their truth."""

from __future__ import annotations

from typing import ClassVar

from qgis.core import QgsProcessingOutputDefinition, QgsProcessingOutputNumber

from ..core.settings.common import N_ENDMEMBERS
from ..core.settings.runs import Recipe
from ..core.text import tr
from ..core.worker.calls import Call
from .support import common
from .support import parameters as p
from .support.base import Algorithm
from .support.request import Request


class SimulateAlgorithm(Algorithm):
    ID, GROUP, MAIN_OUTPUT = "simulate", "evaluation", "cube"
    RUN = "simulate"
    RULES: ClassVar = {**Recipe.rules(), "N_ENDMEMBERS": N_ENDMEMBERS}

    def displayName(self) -> str:
        return tr("Simulate a scene")

    def summary(self) -> str:
        return tr(
            "Mixes spectra into an image whose true fractions are known, to try methods on. The "
            "defaults give the standard test scene of the unmixing literature."
        )

    def parameters(self) -> list[p.Parameter]:
        return [
            p.spectra(
                "ENDMEMBERS",
                tr("Endmembers"),
                tr("Spectra to mix. By default, modelled vegetation, soil, water and minerals."),
            ),
            p.Setting(
                "N_ENDMEMBERS",
                tr("Number of materials"),
                tr("By default all of a table of up to 12 spectra, and otherwise 4."),
            ),
            p.Setting("ROWS", tr("Rows"), tr("Height in pixels.")),
            p.Setting("COLUMNS", tr("Columns"), tr("Width in pixels.")),
            p.Setting(
                "MIXING",
                tr("Mixing model"),
                tr(
                    "bilinear: light bounces between two materials. hybrid: it does in half of the "
                    "pixels. postnonlinear: half of the pixels gain their own square. adjacency: "
                    "each pixel gains its product with its neighbours' mean."
                ),
            ),
            p.Setting("SNR", tr("Signal-to-noise ratio (dB)"), tr("Of the added white noise.")),
            *p.advanced(*self._layout_parameters(), common.seed(), *common.execution()),
            p.raster_output("OUTPUT", tr("Simulated cube"), tr("Reflectance with noise."), False),
            p.raster_output(
                "OUTPUT_ABUNDANCES", tr("True fractions"), tr("One band for each material.")
            ),
            common.endmembers_output(),
        ]

    def _layout_parameters(self) -> list[p.Parameter]:
        return [
            p.Setting(
                "LAYOUT",
                tr("Layout"),
                tr(
                    "blocks: smoothed squares of one material each. dirichlet: random pixels. "
                    "landscape: fields, woods and a river, with shade and variety."
                ),
            ),
            p.Setting(
                "BLOCK_SIZE", tr("Block size"), tr("Side of a square or a field, in pixels.")
            ),
            p.Setting("FILTER_SIZE", tr("Filter size"), tr("Side of the mean filter, in pixels.")),
            p.Setting(
                "CONCENTRATION",
                tr("Dirichlet concentration"),
                tr("1 spreads fractions evenly; larger values mix them more."),
            ),
            p.Setting(
                "MAX_PURITY",
                tr("Highest fraction"),
                tr("Purer pixels are replaced by mixtures; 0.8 gives a scene without pure pixels."),
            ),
            p.Setting(
                "NONLINEARITY",
                tr("Nonlinear strength"),
                tr("Weight of the postnonlinear or adjacency term."),
            ),
        ]

    def results(self) -> list[QgsProcessingOutputDefinition]:
        return [
            QgsProcessingOutputNumber("N_ENDMEMBERS", tr("Number of endmembers")),
            QgsProcessingOutputNumber("NOISE", tr("Standard deviation of the noise")),
        ]

    def call(self, request: Request) -> Call:
        return Call(
            self.RUN,
            request.settings("Recipe", Recipe.rules()),
            request.outputs,
            request.spectra("ENDMEMBERS"),
            n_endmembers=request.value("N_ENDMEMBERS") or 0,
            **request.host,
        )
