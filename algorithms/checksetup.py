"""Versions, what is missing, and how to get it."""

from __future__ import annotations

from typing import ClassVar

from qgis.core import (
    Qgis,
    QgsProcessingOutputBoolean,
    QgsProcessingOutputDefinition,
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
)

from ..core.settings.rules import Flag
from ..core.text import tr
from ..core.worker.calls import Call, Given
from .support import parameters as p
from .support.base import Algorithm
from .support.packages import private_packages
from .support.request import Request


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

    def call(self, request: Request) -> Call:
        request.listener.info(f"QGIS {Qgis.version()}")
        folder = private_packages() if request.value("INSTALL") else None
        return Call("setup.checkup:check_setup", Given.PROGRESS, folder)
