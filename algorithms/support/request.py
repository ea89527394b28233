"""One run's parameter values, in the core's terms."""

from __future__ import annotations

import os
from collections.abc import Iterable
from dataclasses import replace
from functools import cached_property
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsFeatureSource,
    QgsMapLayer,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingParameterNumber,
    QgsProcessingUtils,
    QgsProperty,
    QgsProviderRegistry,
    QgsRasterLayer,
    QgsVectorLayer,
)

from ...core.errors import HyperUnmixError
from ...core.progress import Progress
from ...core.ranges import parse_bands
from ...core.text import tr
from ...core.worker.calls import Call, Given
from . import layers
from .categories import categories_of, layer_behind, with_colours
from .destinations import Destinations
from .feedback import FeedbackListener
from .locations import locations_of
from .refreshing import OpenLayers

if TYPE_CHECKING:
    from ...core.io.layers.features import Features

INPUT_TYPES = ("raster", "vector", "source", "layer", "multilayer", "file")


class Request:
    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> None:
        self.algorithm, self.parameters, self.context = algorithm, parameters, context
        self.feedback = feedback
        self.destinations = Destinations(algorithm, parameters, context, feedback)

    @property
    def outputs(self) -> dict[str, str]:
        """Paths under the core's names: OUTPUT_RMSE is "rmse"."""
        return {
            name.removeprefix("OUTPUT")[1:].lower() or self.algorithm.MAIN_OUTPUT: path
            for name, path in self.destinations.files.items()
        }

    @cached_property
    def open_layers(self) -> OpenLayers:
        return OpenLayers(self.context.project(), self.destinations.files.values())

    @cached_property
    def listener(self) -> FeedbackListener:
        """Not before the outputs are settled."""
        subject = layers.subject_name(self.parameters.get(self.algorithm.SUBJECT), self.context)
        words = replace(self.algorithm.words(), subject=subject)
        return FeedbackListener(self.feedback, words, self.open_layers, self._input_locations())

    def _input_locations(self) -> list[str]:
        """Of every parameter that names layers or files, so that no algorithm can forget one."""
        return [
            location
            for definition in self.algorithm.parameterDefinitions()
            if definition.type() in INPUT_TYPES
            for location in locations_of(self._raw(definition.name()), self.context)
        ]

    @property
    def progress(self) -> Progress:
        return Progress(self.listener)

    @property
    def host(self) -> dict[str, Any]:
        """The keyword arguments that every run of the core takes."""
        execution = self.settings("Execution", ["THREADS", "SCHEDULER"])
        return {"execution": execution, "listener": Given.LISTENER}

    def settings(self, kind: str, names: Iterable[str]) -> Call:
        """One of the core's dataclasses, whose fields are these parameters in lower case."""
        values = {name.lower(): self.value(name) for name in names}
        return Call(kind, **{name: value for name, value in values.items() if value is not None})

    def value(self, name: str) -> Any:
        """A number, choice, flag or text; None where it is unset and has no default."""
        definition = self.algorithm.parameterDefinition(name)
        if definition is None or (self._raw(name) is None and definition.defaultValue() is None):
            return None
        readers = {
            "number": self.algorithm.parameterAsDouble,
            "enum": self.algorithm.parameterAsEnumString,
            "boolean": self.algorithm.parameterAsBoolean,
        }
        read = readers.get(definition.type(), self.algorithm.parameterAsString)
        value = read(self.parameters, name, self.context)
        is_number = definition.type() == "number"
        if is_number and definition.dataType() == QgsProcessingParameterNumber.Type.Integer:
            return round(value)
        return value

    def source(self) -> Call | None:
        layer = self._layer_or_path("INPUT")
        return None if layer is None else self._source_of(layer)

    def sources(self, name: str) -> list[Call]:
        """Of a parameter with several rasters. A text may list them with semicolons."""
        raw = self._raw(name)
        if isinstance(raw, str) and not os.path.exists(raw):
            raw = raw.split(";")
        values = filter(None, raw if isinstance(raw, list) else [raw])
        return [self._source_of(self._found(value)) for value in values]

    def _source_of(self, layer: QgsMapLayer | str) -> Call:
        on_layer = isinstance(layer, QgsRasterLayer)
        return Call(
            "Source",
            layers.raster_path(layer),
            bands=self.bands("BANDS"),
            exclude=self.value("EXCLUDE") or "",
            mask=self._mask(),
            scale=self.value("SCALE"),
            nodata=layers.user_nodata(layer) if on_layer else (),
            crs=layers.assigned_crs(layer) if on_layer else "",
            labels=self.raster("LABELS"),
            offset=self.value("OFFSET"),
            wavelengths=self.wavelengths(),
        )

    def wavelengths(self) -> str:
        """A raster may also be given by its name in the project."""
        text = self.value("WAVELENGTHS") or ""
        layer = QgsProcessingUtils.mapLayerFromString(text, self.context, False)
        return layers.raster_path(layer) if isinstance(layer, QgsRasterLayer) else text

    def raster(self, name: str) -> str | None:
        layer = self._layer_or_path(name)
        return None if layer is None else layers.raster_path(layer)

    def spectra(self, name: str) -> Call | str | None:
        layer = self._layer_or_path(name)
        if isinstance(layer, QgsMapLayer):
            return layers.spectra_of(layer, self.progress)
        return layer

    def _mask(self) -> Features | str | None:
        layer = self._layer_or_path("MASK")
        if isinstance(layer, QgsVectorLayer):
            return layers.features_of(layer, self.progress)
        return None if layer is None else layers.raster_path(layer)

    def features(self, name: str, field: str) -> Features | None:
        source = self._feature_source(name)
        return None if source is None else layers.features_of(source, self.progress, field)

    def classed_features(self, name: str) -> tuple[Features | None, str]:
        """And their class field. A layer's style may name that, and gives the classes' colours."""
        field = self.value("CLASS_FIELD") or ""
        styled, colours = categories_of(layer_behind(self._raw(name), self.context))
        if styled and not field and not self.is_given("FRACTION_FIELDS"):
            field = styled
            self.feedback.pushInfo(
                tr('Classes from the field "{name}", by which the layer is styled.', name=field)
            )
        features = self.features(name, field)
        if features and styled and field.casefold() == styled.casefold():
            features = with_colours(features, colours)
        return features, field

    def layer_file(self, name: str) -> str | None:
        """A temporary copy, with the layer's selection, edits, joins and CRS."""
        source = self._feature_source(name)
        return None if source is None else layers.copied(source, self.context, self.progress)

    def _feature_source(self, name: str) -> QgsFeatureSource | None:
        if self._raw(name) is None:
            return None
        source = self.algorithm.parameterAsSource(self.parameters, name, self.context)
        if source is None:
            raise HyperUnmixError(self.algorithm.invalidSourceError(self.parameters, name))
        return source

    def fields(self, name: str) -> list[str]:
        raw = self._raw(name) or []
        return [str(own) for own in raw] if isinstance(raw, list) else [str(raw)]

    def bands(self, name: str) -> list[int]:
        """QGIS itself reads "1,3" as band 0, so text is parsed here. Ranges like 5-20 work too."""
        raw = self._raw(name) or []
        return parse_bands(";".join(map(str, raw)) if isinstance(raw, list) else str(raw), name)

    def is_given(self, name: str) -> bool:
        return self._raw(name) is not None

    def _raw(self, name: str) -> Any:
        value = self.parameters.get(name)
        if isinstance(value, QgsProperty):
            value = value.value(self.context.expressionContext())[0]
        return None if layers.is_null(value) or value == "" else value

    def _layer_or_path(self, name: str) -> QgsMapLayer | str | None:
        """A layer that QGIS already holds, or else a path that only the core will open."""
        value = self._raw(name)
        if value is None or isinstance(value, QgsMapLayer):
            return value
        if not isinstance(value, str):
            return self.algorithm.parameterAsLayer(self.parameters, name, self.context)
        return self._found(value)

    def _found(self, value: QgsMapLayer | str) -> QgsMapLayer | str:
        if not isinstance(value, str):
            return value
        scheme = value.partition(":")[0]
        is_uri = scheme == "file" or scheme in QgsProviderRegistry.instance().providerList()
        needs_qgis = not os.path.exists(value) and ("|" in value or is_uri)
        return QgsProcessingUtils.mapLayerFromString(value, self.context, needs_qgis) or value
