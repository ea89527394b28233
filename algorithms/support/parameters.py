"""Short ways to declare parameters. Each takes a name, a label and a help text."""

from __future__ import annotations

import sys
from collections.abc import Sequence

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterBand,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterMapLayer,
    QgsProcessingParameterNumber,
    QgsProcessingParameterRasterDestination,
    QgsProcessingParameterRasterLayer,
    QgsProcessingParameterString,
    QgsProcessingParameterVectorLayer,
)
from qgis.core import QgsProcessingParameterDefinition as Definition

CSV = "CSV (*.csv)"
LIBRARIES = "CSV (*.csv);;EnMAP-Box GeoPackage (*.gpkg);;ENVI (*.sli)"


class _LeavesTextToTheCore:
    """QGIS would load each path as a layer, which is slow for a cube and fails for a library."""

    def checkValueIsAcceptable(self, value: object, context: object = None) -> bool:
        if isinstance(value, str) and value:
            return True
        return bool(super().checkValueIsAcceptable(value, context))  # type: ignore[misc]


class _RasterParameter(_LeavesTextToTheCore, QgsProcessingParameterRasterLayer):
    pass


class _TableParameter(_LeavesTextToTheCore, QgsProcessingParameterVectorLayer):
    pass


class LayerParameter(_LeavesTextToTheCore, QgsProcessingParameterMapLayer):
    pass


class BandsParameter(_LeavesTextToTheCore, QgsProcessingParameterBand):
    pass


def explained(parameter: Definition, help: str) -> Definition:
    parameter.setHelp(help)
    return parameter


def advanced(*parameters: Definition) -> list[Definition]:
    for parameter in parameters:
        parameter.setFlags(parameter.flags() | Definition.Flag.FlagAdvanced)
    return list(parameters)


def integer(
    name: str, label: str, help: str, default: int | None, low: int = 0, high: int = 2**31 - 1
) -> Definition:
    """Optional if there is no default."""
    kind = QgsProcessingParameterNumber.Type.Integer
    return explained(
        QgsProcessingParameterNumber(name, label, kind, default, default is None, low, high), help
    )


def number(
    name: str,
    label: str,
    help: str,
    default: float | None,
    low: float = 0,
    high: float = sys.float_info.max,
) -> Definition:
    """Optional if there is no default."""
    kind = QgsProcessingParameterNumber.Type.Double
    return explained(
        QgsProcessingParameterNumber(name, label, kind, default, default is None, low, high), help
    )


def choice(
    name: str, label: str, help: str, options: Sequence[str], default: str = ""
) -> Definition:
    """Static strings, the first of which is the default unless another is named."""
    parameter = QgsProcessingParameterEnum(
        name, label, list(options), defaultValue=default or options[0], usesStaticStrings=True
    )
    return explained(parameter, help)


def flag(name: str, label: str, help: str, default: bool = False) -> Definition:
    return explained(QgsProcessingParameterBoolean(name, label, default), help)


def text(name: str, label: str, help: str) -> Definition:
    return explained(QgsProcessingParameterString(name, label, optional=True), help)


def raster(name: str, label: str, help: str, optional: bool = True) -> Definition:
    return explained(_RasterParameter(name, label, optional=optional), help)


def spectra(name: str, label: str, help: str, optional: bool = True) -> Definition:
    tables = [QgsProcessing.SourceType.TypeVector]
    return explained(_TableParameter(name, label, tables, optional=optional), help)


def raster_output(name: str, label: str, help: str, optional: bool = True) -> Definition:
    parameter = QgsProcessingParameterRasterDestination(
        name, label, optional=optional, createByDefault=not optional
    )
    return explained(parameter, help)


def file_output(
    name: str, label: str, help: str, formats: str = CSV, optional: bool = True, create: bool = True
) -> Definition:
    parameter = QgsProcessingParameterFileDestination(
        name, label, formats, optional=optional, createByDefault=create
    )
    return explained(parameter, help)
