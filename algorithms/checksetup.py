"""Versions, what is missing, and how to get it."""

from __future__ import annotations

import sys
from pathlib import Path
from typing import ClassVar

from qgis.core import (
    Qgis,
    QgsApplication,
    QgsProcessingOutputBoolean,
    QgsProcessingOutputDefinition,
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
)

from ..core.progress import Progress
from ..core.settings.rules import Flag
from ..core.setup.checkup import check_setup
from ..core.text import tr
from ..core.values.result import Result
from .support import parameters as p
from .support.base import Algorithm
from .support.request import Request


def private_packages() -> Path:
    """In the QGIS profile, and apart for each Python version."""
    name = "hyperunmix-packages-{}.{}".format(*sys.version_info)
    return Path(QgsApplication.qgisSettingsDirPath()) / "python" / name


class CheckSetupAlgorithm(Algorithm):
    ID, GROUP, NEEDS = "checksetup", "start", ()
    RULES: ClassVar = {"INSTALL": Flag(False)}

    def displayName(self) -> str:
        return tr("Check the setup")

    def summary(self) -> str:
        return tr(
            "Lists the Python packages that HyperUnmix needs, and says how to get missing ones."
        )

    def parameters(self) -> list[p.Parameter]:
        help = tr(
            "Downloads them with pip into your QGIS profile. QGIS's own NumPy stays as it is."
        )
        return [p.Setting("INSTALL", tr("Install missing packages"), help)]

    def results(self) -> list[QgsProcessingOutputDefinition]:
        return [
            QgsProcessingOutputBoolean("OK", tr("Ready to run")),
            QgsProcessingOutputString("MISSING", tr("Missing packages")),
            QgsProcessingOutputNumber("BLAS_GFLOPS", tr("Speed of matrix products")),
        ]

    def execute(self, request: Request) -> Result:
        request.listener.info(f"QGIS {Qgis.version()}")
        folder = private_packages() if request.value("INSTALL") else None
        return Result(dict(check_setup(Progress(request.listener), folder)))
