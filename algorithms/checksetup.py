"""Versions, what is missing, and how to get it."""

from __future__ import annotations

import os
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
from ..core.values.result import Result
from ..core.worker.calls import Call, Given
from .support import parameters as p
from .support.base import Algorithm
from .support.packages import private_packages, set_worker_python, worker_python
from .support.request import Request

OWN = "own"  # As PYTHON, it stands for QGIS's.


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
        python = p.text(
            "PYTHON",
            tr("Another Python for the worker"),
            tr(
                "The path of a Python that has the packages, or of its conda environment. If it "
                "passes the check, all later runs use it. The word own goes back to QGIS's."
            ),
        )
        return [p.Setting("INSTALL", tr("Install missing packages"), help), python]

    def results(self) -> list[QgsProcessingOutputDefinition]:
        return [
            QgsProcessingOutputBoolean("OK", tr("Ready to run")),
            QgsProcessingOutputString("MISSING", tr("Missing packages")),
            QgsProcessingOutputString("MISSING_FORMATS", tr("Formats that GDAL cannot read")),
            QgsProcessingOutputNumber("BLAS_GFLOPS", tr("Speed of matrix products")),
        ]

    def call(self, request: Request) -> Call:
        request.listener.info(f"QGIS {Qgis.version()}")
        folder = private_packages() if request.value("INSTALL") else None
        return Call("setup.checkup:check_setup", Given.PROGRESS, folder)

    def python(self, request: Request) -> str:
        given = (request.value("PYTHON") or "").strip()
        if given.lower() == OWN:
            return ""
        return os.path.abspath(os.path.expanduser(given.strip('"'))) if given else worker_python()

    def _result(self, request: Request) -> Result:
        result = super()._result(request)
        python = self.python(request)
        if request.value("PYTHON") and (result.values["OK"] or not python):
            set_worker_python(python)
            request.listener.info(
                tr(
                    "From now on, the worker uses {python}.",
                    python=python or tr("QGIS's own Python"),
                )
            )
        elif request.value("PYTHON"):
            request.listener.warn(tr("That Python is not ready, so the setting stays as it was."))
        return result
