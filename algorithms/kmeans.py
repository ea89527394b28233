"""K-means segments and their borders."""

from __future__ import annotations

from qgis.core import QgsProcessingOutputDefinition, QgsProcessingOutputNumber

from ..core.settings.methods import KMeansSettings
from ..core.text import tr
from .support import common, tuning
from .support import parameters as p
from .support.base import IterativeAlgorithm


class KMeansAlgorithm(IterativeAlgorithm):
    ID, GROUP, METHOD, MAIN_OUTPUT = "kmeans", "segmentation", "KMeans", "labels"
    RULES = KMeansSettings.rules()
    NEEDS = (*IterativeAlgorithm.NEEDS, "scikit-learn")

    def displayName(self) -> str:
        return tr("Cluster pixels (k-means)")

    def summary(self) -> str:
        return tr(
            "Groups pixels with similar spectra, and marks the borders between the groups. Use it "
            "for a quick look at an image, or to give RASU its segments."
        )

    def parameters(self) -> list[p.Parameter]:
        return [
            common.cube(),
            p.Setting(
                "N_CLUSTERS",
                tr("Number of clusters"),
                tr("Unset or 0 takes the suggested number of materials."),
            ),
            *p.advanced(
                p.Setting("RESTARTS", tr("Restarts"), tr("The best of these runs is kept.")),
                tuning.max_iterations(),
            ),
            *common.cube_options(),
            common.screen(),
            common.seed(),
            p.raster_output("OUTPUT", tr("Clusters"), tr("Each pixel's cluster, from 1."), False),
            tuning.regions_output(),
            common.endmembers_output(create=False),
            common.rmse_output(),
            common.areas_output(),
            common.report_output(),
        ]

    def results(self) -> list[QgsProcessingOutputDefinition]:
        return [
            *super().results(),
            QgsProcessingOutputNumber("N_CLUSTERS", tr("Number of clusters")),
        ]
