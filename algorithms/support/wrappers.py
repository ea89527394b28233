"""Our widgets for three kinds of parameter, made by factories in QGIS's registry."""

from __future__ import annotations

import os
from collections.abc import Sequence
from contextlib import suppress
from itertools import islice
from typing import Any

from qgis.core import QgsProcessingParameters, QgsProject, QgsRasterLayer, QgsVectorLayer
from qgis.gui import (
    QgsAbstractProcessingParameterWidgetWrapper,
    QgsGui,
    QgsProcessingParameterWidgetFactoryInterface,
)
from qgis.PyQt.QtWidgets import QComboBox, QLineEdit, QWidget

from ...core.errors import HyperUnmixError
from ...core.progress import LOGGED
from ...core.values.classfields import proposed_field
from .choices import worded_choice
from .layers import is_null
from .legends import legend_of_layer
from .parameters import widget_type

MOST_FEATURES = 5000  # That are looked at for a proposal.


def _kept(widget: QWidget) -> QWidget:
    """QGIS gives the widget a second Python object. It crashes if the first is freed before it."""
    widget.destroyed.connect(lambda *_, first=widget: None)
    return widget


class _Wrapper(QgsAbstractProcessingParameterWidgetWrapper):
    @property
    def _widget(self) -> Any:
        """Asked for each time: QGIS voids the Python object that `createWidget` gave."""
        return self.wrappedWidget()

    def _changed(self, *_: object) -> None:
        self.widgetValueHasChanged.emit(self)

    def _as_text(self, value: object, context: Any) -> str:
        definition = self.parameterDefinition()
        return str(QgsProcessingParameters.parameterAsString(definition, value, context))

    def postInitialize(self, wrappers: Sequence[Any]) -> None:
        """QGIS gives the other widgets of the dialog, or of the batch row. A model has none."""
        super().postInitialize(wrappers)
        self.follow({own.parameterDefinition().name(): own for own in wrappers if own})

    def follow(self, neighbours: dict[str, Any]) -> None:
        """Connect to the parameters that this one depends on."""


class Choices(_Wrapper):
    """Shows words, with the string that scripts use beside them."""

    def createWidget(self) -> QWidget:
        box = QComboBox()
        for option in self.parameterDefinition().options():
            box.addItem(worded_choice(option), option)
        box.setToolTip(self.parameterDefinition().toolTip())
        box.currentIndexChanged.connect(self._changed)
        return _kept(box)

    def setWidgetValue(self, value: object, context: Any) -> None:
        option = QgsProcessingParameters.parameterAsEnumString(
            self.parameterDefinition(), value, context
        )
        self._widget.setCurrentIndex(self._widget.findData(option))

    def widgetValue(self) -> object:
        return self._widget.currentData()


class ClassField(_Wrapper):
    """Lists the fields of whichever of its sources is set, and proposes one. Any can be typed."""

    def createWidget(self) -> QWidget:
        box = QComboBox()
        box.setEditable(True)
        box.setToolTip(self.parameterDefinition().toolTip())
        box.currentTextChanged.connect(self._changed)
        self._proposal = ""
        return _kept(box)

    def setWidgetValue(self, value: object, context: Any) -> None:
        self._widget.setCurrentText(self._as_text(value, context))

    def widgetValue(self) -> object:
        return self._widget.currentText() or None

    def follow(self, neighbours: dict[str, Any]) -> None:
        options = self.parameterDefinition().metadata()["widget_wrapper"]
        self._proposes = options["proposes"]
        self._sources = {
            name: neighbours[name] for name in options["sources"] if name in neighbours
        }
        self._plots = neighbours.get("FRACTION_FIELDS") if self._proposes else None
        for wrapper in filter(None, [*self._sources.values(), self._plots]):
            wrapper.widgetValueHasChanged.connect(self._list_fields)
        self._list_fields()

    def _list_fields(self, *_: object) -> None:
        given = {
            name: own for name, wrapper in self._sources.items() if (own := _layer_of(wrapper))
        }
        name, source = next(iter(given.items()), ("", None))
        columns = _columns(source)
        chosen = self._widget.currentText()
        # What the user chose stays, also where the fields are not known, as in a folder.
        is_kept = chosen != self._proposal and (chosen in columns or not columns)
        self._proposal = proposed_field(columns, "LAYER" in name) if self._proposes else ""
        has_plots = self._plots and self._plots.parameterValue()  # They need no class field.
        self._widget.clear()
        self._widget.addItems(["", *columns])
        self._widget.setCurrentText(
            "" if has_plots else chosen if is_kept and chosen else self._proposal
        )


class Names(_Wrapper):
    """Hints at the bands that need a name."""

    def createWidget(self) -> QWidget:
        line = QLineEdit()
        line.setToolTip(self.parameterDefinition().toolTip())
        line.textChanged.connect(self._changed)
        return _kept(line)

    def setWidgetValue(self, value: object, context: Any) -> None:
        self._widget.setText(self._as_text(value, context))

    def widgetValue(self) -> object:
        return self._widget.text()

    def follow(self, neighbours: dict[str, Any]) -> None:
        if maps := neighbours.get("ABUNDANCES"):
            maps.widgetValueHasChanged.connect(self._hint)
            self._hint(maps)

    def _hint(self, maps: Any) -> None:
        layer = _layer_of(maps)
        labels = legend_of_layer(layer) if isinstance(layer, QgsRasterLayer) else []
        self._widget.setPlaceholderText(", ".join(label for label, _ in labels))


class _Factory(QgsProcessingParameterWidgetFactoryInterface):
    def __init__(self, wrapper: type[_Wrapper]) -> None:
        super().__init__()
        self._wrapper = wrapper

    def parameterType(self) -> str:
        return widget_type(self._wrapper.__name__)

    def createWidgetWrapper(self, parameter: Any, dialog_type: Any) -> _Wrapper:
        return self._wrapper(parameter, dialog_type)

    def compatibleParameterTypes(self) -> list[str]:
        return ["string", "field", "enum"]

    def compatibleOutputTypes(self) -> list[str]:
        return ["outputString"]

    def compatibleDataTypes(self, parameter: Any) -> list[int]:
        return []


def register_widgets() -> list[Any]:
    """Gives the factories, for `unregister_widgets`."""
    factories = [_Factory(wrapper) for wrapper in (Choices, ClassField, Names)]
    return list(filter(QgsGui.processingGuiRegistry().addParameterWidgetFactory, factories))


def unregister_widgets(factories: Sequence[Any]) -> None:
    for factory in factories:
        QgsGui.processingGuiRegistry().removeParameterWidgetFactory(factory)


def _layer_of(wrapper: Any) -> Any:
    """A layer of the project, or else the text that was given."""
    value = wrapper.parameterValue()
    value = (
        value.source.staticValue()
        if hasattr(value, "source") and not callable(value.source)
        else value
    )
    if not isinstance(value, str):
        return value
    return QgsProject.instance().mapLayer(value) or value


def _columns(source: object) -> dict[str, list[object]]:
    if isinstance(source, str):
        layer = (
            QgsVectorLayer(source)
            if source.lower().endswith((".gpkg", ".shp")) or "|" in source
            else None
        )
        source = layer if layer and layer.isValid() else source
    if isinstance(source, QgsVectorLayer):
        features = list(islice(source.getFeatures(), MOST_FEATURES))
        return {
            name: [None if is_null(own[index]) else str(own[index])[:99] for own in features]
            for index, name in enumerate(source.fields().names()[:200])
        }
    if isinstance(source, str) and os.path.isfile(source):
        from ...core.io.libraries.reading import read_library

        with suppress(HyperUnmixError):
            spectra = read_library(source, LOGGED).sets[0]
            return {
                "name": list(spectra.names),
                **{k: list(x) for k, x in spectra.attributes.items()},
            }
    return {}
