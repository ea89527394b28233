"""Any spectral library as reflectance against nanometres."""

from __future__ import annotations

from qgis.core import (
    QgsProcessingOutputDefinition,
    QgsProcessingOutputNumber,
    QgsProcessingParameterFile,
)

from ..core.errors import HyperUnmixError
from ..core.text import tr
from ..core.worker.calls import Call, Given
from .support import common
from .support import parameters as p
from .support.base import Algorithm
from .support.request import Request


class ImportLibraryAlgorithm(Algorithm):
    ID, GROUP = "importlibrary", "import"
    RUN, SUBJECT = "import_library", "LIBRARY"

    def displayName(self) -> str:
        return tr("Import a spectral library")

    def summary(self) -> str:
        return tr(
            "Reads spectra from tables, ENVI and EnMAP-Box libraries, ECOSTRESS, USGS and field "
            "spectrometer files. Use it to pick some by name, to join a folder of files, or to "
            "change the format. Other algorithms read these files directly too."
        )

    def parameters(self) -> list[p.Parameter]:
        return [
            p.spectra(
                "LIBRARY", tr("Library"), tr("A layer, a file, or the typed path of a folder.")
            ),
            p.explained(
                QgsProcessingParameterFile(
                    "FOLDER",
                    tr("Or a folder"),
                    QgsProcessingParameterFile.Behavior.Folder,
                    optional=True,
                ),
                tr("All spectra in it and below it are read."),
            ),
            p.text(
                "FILTER",
                tr("Names to keep"),
                tr("Parts of names, separated by commas, such as oak, calcite. * is a wildcard."),
            ),
            p.raster(
                "INPUT", tr("Image to resample to"), tr("The spectra get this image's bands.")
            ),
            common.class_field("LIBRARY"),
            common.wavelengths(),
            common.endmembers_output(optional=False),
        ]

    def results(self) -> list[QgsProcessingOutputDefinition]:
        return [
            QgsProcessingOutputNumber("N_ENDMEMBERS", tr("Number of endmembers")),
            QgsProcessingOutputNumber("N_BANDS", tr("Number of bands")),
        ]

    def call(self, request: Request) -> Call:
        library, folder = request.spectra("LIBRARY"), request.value("FOLDER")
        if bool(library) == bool(folder):
            raise HyperUnmixError(tr("Give either LIBRARY or FOLDER."))
        return Call(
            self.RUN,
            library or folder,
            request.outputs,
            request.source(),
            name_filter=request.value("FILTER") or "",
            class_field=request.value("CLASS_FIELD") or "",
            listener=Given.LISTENER,
        )
