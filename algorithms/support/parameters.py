"""Short ways to declare parameters. Each takes a name, a label and a help text."""

from __future__ import annotations

import sys
from dataclasses import dataclass, replace
from typing import Union

from qgis.core import (
    Qgis,
    QgsProcessing,
    QgsProcessingParameterBand,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterMapLayer,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterNumber,
    QgsProcessingParameterRasterDestination,
    QgsProcessingParameterRasterLayer,
    QgsProcessingParameterString,
    QgsProcessingParameterVectorDestination,
    QgsProcessingParameterVectorLayer,
)
from qgis.core import QgsProcessingParameterDefinition as Definition

from ...core.settings.rules import Choice, Integer, Number, Rule
from ...core.text import tr

FIRST_WITH_WIDGET_TYPES = 34000  # QGIS 3.40.
LARGEST_INTEGER = 2**31 - 1  # That Qt holds.
CSV = "CSV (*.csv)"
MODELS = "JSON (*.json)"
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


class FileOrFolderParameter(_LeavesTextToTheCore, QgsProcessingParameterFile):
    pass


class RastersParameter(QgsProcessingParameterMultipleLayers):
    """One that cannot be opened is the core's to name."""

    def checkValueIsAcceptable(self, value: object, context: object = None) -> bool:
        return bool(value) or bool(super().checkValueIsAcceptable(value, context))


class BandsParameter(_LeavesTextToTheCore, QgsProcessingParameterBand):
    pass


class FieldsParameter(_LeavesTextToTheCore, QgsProcessingParameterField):
    pass


def explained(parameter: Definition, help: str) -> Definition:
    parameter.setHelp(help)
    return parameter


def widget_type(kind: str) -> str:
    return f"hyperunmix{kind}"


def with_widget(parameter: Definition, kind: str, **options: object) -> Definition:
    """`kind` is a class in `editors`."""
    route = {"widget_type": widget_type(kind)}
    if Qgis.versionInt() < FIRST_WITH_WIDGET_TYPES:
        route = {"class": f"{__package__}.widgets.{kind}"}
    parameter.setMetadata({"widget_wrapper": {**route, **options}})
    return parameter


def class_field(help: str, *sources: str, proposes: bool = True) -> Definition:
    """A field of the first of these parameters that is set."""
    parameter = FieldsParameter("CLASS_FIELD", tr("Class field"), None, sources[0], optional=True)
    with_widget(parameter, "ClassField", sources=list(sources), proposes=proposes)
    return explained(parameter, help)


@dataclass(frozen=True)
class Setting:
    """The words for one of the core's settings. Its kind, default and range are the core's."""

    name: str
    label: str
    help: str
    is_advanced: bool = False

    def definition(self, rule: Rule) -> Definition:
        if isinstance(rule, Number):
            parameter = self._number(rule)
        elif isinstance(rule, Choice):
            parameter = QgsProcessingParameterEnum(
                self.name,
                self.label,
                list(rule.options),
                defaultValue=rule.default,
                usesStaticStrings=True,
            )
            with_widget(parameter, "Choices")
        else:
            parameter = QgsProcessingParameterBoolean(self.name, self.label, rule.default)
        return explained(_hidden(parameter) if self.is_advanced else parameter, self.help)

    def _number(self, rule: Number) -> Definition:
        kinds, default = QgsProcessingParameterNumber.Type, rule.default
        kind, high = kinds.Double, min(rule.high, sys.float_info.max)
        if isinstance(rule, Integer):
            kind, high = kinds.Integer, min(rule.high, LARGEST_INTEGER)
            default = None if rule.zero_is_unset else default
        return QgsProcessingParameterNumber(
            self.name, self.label, kind, default, default is None, rule.low, high
        )


Parameter = Union[Definition, Setting]


def advanced(*parameters: Parameter) -> list[Parameter]:
    return [
        replace(own, is_advanced=True) if isinstance(own, Setting) else _hidden(own)
        for own in parameters
    ]


def _hidden(parameter: Definition) -> Definition:
    parameter.setFlags(parameter.flags() | Definition.Flag.FlagAdvanced)
    return parameter


def text(name: str, label: str, help: str) -> Definition:
    return explained(QgsProcessingParameterString(name, label, optional=True), help)


def raster(name: str, label: str, help: str, optional: bool = True) -> Definition:
    return explained(_RasterParameter(name, label, optional=optional), help)


def spectra(name: str, label: str, help: str, optional: bool = True) -> Definition:
    tables = [QgsProcessing.SourceType.TypeVector]
    return explained(_TableParameter(name, label, tables, optional=optional), help)


def features(name: str, label: str, help: str, optional: bool = True) -> Definition:
    return explained(QgsProcessingParameterFeatureSource(name, label, optional=optional), help)


def polygons(name: str, label: str, help: str, optional: bool = True) -> Definition:
    kinds = [QgsProcessing.SourceType.TypeVectorPolygon]
    return explained(
        QgsProcessingParameterFeatureSource(name, label, kinds, optional=optional), help
    )


def raster_output(
    name: str, label: str, help: str, optional: bool = True, create: bool = False
) -> Definition:
    parameter = QgsProcessingParameterRasterDestination(
        name, label, optional=optional, createByDefault=create or not optional
    )
    return explained(parameter, help)


def table_output(name: str, label: str, help: str) -> Definition:
    kind = QgsProcessing.SourceType.TypeVector
    return explained(
        QgsProcessingParameterVectorDestination(name, label, kind, None, True, False), help
    )


def points_output(
    name: str, label: str, help: str, optional: bool = True, create: bool = True
) -> Definition:
    kind = QgsProcessing.SourceType.TypeVectorPoint
    return explained(
        QgsProcessingParameterVectorDestination(name, label, kind, None, optional, create), help
    )


def file_output(
    name: str, label: str, help: str, formats: str = CSV, optional: bool = True, create: bool = True
) -> Definition:
    parameter = QgsProcessingParameterFileDestination(
        name, label, formats, optional=optional, createByDefault=create
    )
    return explained(parameter, help)
