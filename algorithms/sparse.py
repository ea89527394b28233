"""Sparse unmixing against a large library."""

from __future__ import annotations

from ..core.options import SPARSE_METHODS
from ..core.text import tr
from .support import common, tuning
from .support import parameters as p
from .support.base import IterativeAlgorithm


class SparseAlgorithm(IterativeAlgorithm):
    ID, GROUP, METHOD = "sparse", "known", "Sparse"

    def displayName(self) -> str:
        return tr("Find materials in a library (sparse unmixing)")

    def summary(self) -> str:
        return tr(
            "Use this when you have hundreds of spectra and do not know which are in the image. "
            "It ranks them, and maps the few that matter."
        )

    def parameters(self) -> list[p.Definition]:
        return [
            common.cube(),
            common.known_endmembers(),
            p.choice(
                "METHOD",
                tr("Method"),
                tr("clsunsal seeks few materials in the whole image; sunsal few in each pixel."),
                SPARSE_METHODS,
            ),
            *p.advanced(
                common.class_field(),
                tuning.sparsity(),
                p.flag(
                    "SUM_TO_ONE", tr("Fractions sum to one"), tr("Otherwise brightness is free.")
                ),
                p.number(
                    "MIN_SHARE",
                    tr("Least share"),
                    tr("A spectrum is mapped if it covers this share, or is strong somewhere."),
                    0.005,
                    0,
                    1,
                ),
                p.integer(
                    "MAX_MATERIALS",
                    tr("Most materials"),
                    tr("The most spectra to map."),
                    30,
                    1,
                    500,
                ),
                *tuning.stopping(300, 1e-5),
            ),
            *common.cube_options(),
            common.seed(),
            *common.unmixing_outputs(blind=False),
            p.file_output(
                "OUTPUT_TABLE", tr("Ranking"), tr("The spectra in order of their mean fraction.")
            ),
        ]
