"""Synthetic scenes with their truth."""

from __future__ import annotations

from qgis.core import QgsProcessingOutputDefinition, QgsProcessingOutputNumber

from .. import core
from ..core.limits import MAX_ENDMEMBERS
from ..core.options import MIXING_MODELS, SCENE_LAYOUTS
from ..core.text import tr
from .support import common
from .support import parameters as p
from .support.base import Algorithm
from .support.request import Request

LARGEST_SIDE = 20000


class SimulateAlgorithm(Algorithm):
    ID, GROUP, MAIN_OUTPUT = "simulate", "evaluation", "cube"

    def displayName(self) -> str:
        return tr("Simulate a scene")

    def summary(self) -> str:
        return tr(
            "Mixes spectra into an image whose true fractions are known, to try methods on. The "
            "defaults give the standard test scene of the unmixing literature."
        )

    def parameters(self) -> list[p.Definition]:
        return [
            p.spectra(
                "ENDMEMBERS",
                tr("Endmembers"),
                tr("Spectra to mix. By default, modelled vegetation, soil, water and minerals."),
            ),
            p.integer(
                "N_ENDMEMBERS",
                tr("Number of materials"),
                tr("By default all of a table of up to 12 spectra, and otherwise 4."),
                None,
                high=MAX_ENDMEMBERS,
            ),
            p.integer("ROWS", tr("Rows"), tr("Height in pixels."), 64, 1, LARGEST_SIDE),
            p.integer("COLUMNS", tr("Columns"), tr("Width in pixels."), 64, 1, LARGEST_SIDE),
            p.choice(
                "MIXING",
                tr("Mixing model"),
                tr(
                    "bilinear: light bounces between two materials. hybrid: it does in half of the "
                    "pixels. postnonlinear: half of the pixels gain their own square. adjacency: "
                    "each pixel gains its product with its neighbours' mean."
                ),
                MIXING_MODELS,
            ),
            p.number(
                "SNR", tr("Signal-to-noise ratio (dB)"), tr("Of the added white noise."), 30, 0, 300
            ),
            *p.advanced(*self._layout_parameters(), common.seed(), *common.execution()),
            p.raster_output("OUTPUT", tr("Simulated cube"), tr("Reflectance with noise."), False),
            p.raster_output(
                "OUTPUT_ABUNDANCES", tr("True fractions"), tr("One band for each material.")
            ),
            common.endmembers_output(),
        ]

    def _layout_parameters(self) -> list[p.Definition]:
        return [
            p.choice(
                "LAYOUT",
                tr("Layout"),
                tr("blocks: smoothed squares of one material each. dirichlet: random pixels."),
                SCENE_LAYOUTS,
            ),
            p.integer(
                "BLOCK_SIZE", tr("Block size"), tr("Side of a square, in pixels."), 8, 1, 1000
            ),
            p.integer(
                "FILTER_SIZE",
                tr("Filter size"),
                tr("Side of the mean filter, in pixels."),
                9,
                1,
                101,
            ),
            p.number(
                "CONCENTRATION",
                tr("Dirichlet concentration"),
                tr("1 spreads fractions evenly; larger values mix them more."),
                1,
                0.01,
                1000,
            ),
            p.number(
                "MAX_PURITY",
                tr("Highest fraction"),
                tr("Purer pixels are replaced by mixtures; 0.8 gives a scene without pure pixels."),
                1,
                0,
                1,
            ),
            p.number(
                "NONLINEARITY",
                tr("Nonlinear strength"),
                tr("Weight of the postnonlinear or adjacency term."),
                0.2,
                -1,
                1,
            ),
        ]

    def results(self) -> list[QgsProcessingOutputDefinition]:
        return [
            QgsProcessingOutputNumber("N_ENDMEMBERS", tr("Number of endmembers")),
            QgsProcessingOutputNumber("NOISE", tr("Standard deviation of the noise")),
        ]

    def execute(self, request: Request) -> core.Result:
        return core.simulate(
            request.settings(core.Recipe),
            request.outputs,
            request.spectra("ENDMEMBERS"),
            n_endmembers=request.value("N_ENDMEMBERS") or 0,
            **request.host,
        )
