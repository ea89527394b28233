"""Sparse unmixing against a large library."""

from __future__ import annotations

from ..core.settings.methods import SparseSettings
from ..core.text import tr
from .support import common, tuning
from .support import parameters as p
from .support.base import IterativeAlgorithm


class SparseAlgorithm(IterativeAlgorithm):
    ID, GROUP, METHOD = "sparse", "known", "Sparse"
    RULES = SparseSettings.rules()

    def displayName(self) -> str:
        return tr("Find materials in a library (sparse unmixing)")

    def summary(self) -> str:
        return tr(
            "Use this when you have hundreds of spectra and do not know which are in the image. "
            "It ranks them, and maps the few that matter."
        )

    def parameters(self) -> list[p.Parameter]:
        return [
            common.cube(),
            common.known_endmembers(),
            p.Setting(
                "METHOD",
                tr("Method"),
                tr("clsunsal seeks few materials in the whole image; sunsal few in each pixel."),
            ),
            *p.advanced(
                common.class_field(),
                tuning.sparsity(),
                p.Setting(
                    "SUM_TO_ONE", tr("Fractions sum to one"), tr("Otherwise brightness is free.")
                ),
                p.Setting(
                    "MIN_SHARE",
                    tr("Least share"),
                    tr("A spectrum is mapped if it covers this share, or is strong somewhere."),
                ),
                p.Setting("MAX_MATERIALS", tr("Most materials"), tr("The most spectra to map.")),
                *tuning.stopping(),
            ),
            *common.cube_options(),
            common.screen(),
            common.seed(),
            *common.unmixing_outputs(blind=False),
            p.file_output(
                "OUTPUT_TABLE", tr("Ranking"), tr("The spectra in order of their mean fraction.")
            ),
        ]
