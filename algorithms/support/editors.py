"""What our widgets for three kinds of parameter show and do."""

from __future__ import annotations

import os
from abc import ABC, abstractmethod
from collections.abc import Callable
from contextlib import suppress
from itertools import islice
from typing import Any

from qgis.core import QgsProcessingParameters, QgsProject, QgsRasterLayer, QgsVectorLayer
from qgis.PyQt.QtWidgets import QComboBox, QLineEdit, QWidget

from ...core.errors import HyperUnmixError
from ...core.progress import LOGGED
from ...core.values.classfields import proposed_field
from .categories import categories_of
from .choices import worded_choice
from .layers import is_null
from .legends import legend_of_layer

MOST_FEATURES = 5000  # That are looked at for a proposal.


class Editor(ABC):
    def __init__(self, wrapper: Callable[[], Any]) -> None:
        """`wrapper` gives the QGIS wrapper that it serves."""
        self._wrapper = wrapper

    @abstractmethod
    def make_widget(self) -> QWidget: ...

    @abstractmethod
    def show(self, value: object, context: Any) -> None: ...

    @abstractmethod
    def value(self) -> object: ...

    def follow(self, neighbours: dict[str, Any]) -> None:
        """Connect to the wrappers of the dialog or the batch row. A model has none."""
        return

    @property
    def _widget(self) -> Any:
        return self._wrapper().wrappedWidget()

    @property
    def _parameter(self) -> Any:
        return self._wrapper().parameterDefinition()

    def _changed(self, *_: object) -> None:
        self._wrapper().widgetValueHasChanged.emit(self._wrapper())

    def _as_text(self, value: object, context: Any) -> str:
        return str(QgsProcessingParameters.parameterAsString(self._parameter, value, context))


class Choices(Editor):
    """Shows words, with the string that scripts use beside them."""

    def make_widget(self) -> QWidget:
        box = QComboBox()
        for option in self._parameter.options():
            box.addItem(worded_choice(option), option)
        box.setToolTip(self._parameter.toolTip())
        box.currentIndexChanged.connect(self._changed)
        return box

    def show(self, value: object, context: Any) -> None:
        option = QgsProcessingParameters.parameterAsEnumString(self._parameter, value, context)
        self._widget.setCurrentIndex(self._widget.findData(option))

    def value(self) -> object:
        return self._widget.currentData()


class ClassField(Editor):
    """Lists the fields of whichever of its sources is set, and proposes one. Any can be typed."""

    def make_widget(self) -> QWidget:
        box = QComboBox()
        box.setEditable(True)
        box.setToolTip(self._parameter.toolTip())
        box.currentTextChanged.connect(self._changed)
        self._proposal = ""
        return box

    def show(self, value: object, context: Any) -> None:
        self._widget.setCurrentText(self._as_text(value, context))

    def value(self) -> object:
        return self._widget.currentText() or None

    def follow(self, neighbours: dict[str, Any]) -> None:
        options = self._parameter.metadata()["widget_wrapper"]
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
        likely = categories_of(source)[0] or proposed_field(columns, "LAYER" in name)
        self._proposal = likely if self._proposes else ""
        has_plots = self._plots and self._plots.parameterValue()  # They need no class field.
        self._widget.clear()
        self._widget.addItems(["", *columns])
        self._widget.setCurrentText(
            "" if has_plots else chosen if is_kept and chosen else self._proposal
        )


class Names(Editor):
    """Hints at the bands that need a name."""

    def make_widget(self) -> QWidget:
        line = QLineEdit()
        line.setToolTip(self._parameter.toolTip())
        line.textChanged.connect(self._changed)
        return line

    def show(self, value: object, context: Any) -> None:
        self._widget.setText(self._as_text(value, context))

    def value(self) -> object:
        return self._widget.text()

    def follow(self, neighbours: dict[str, Any]) -> None:
        if maps := neighbours.get("ABUNDANCES"):
            maps.widgetValueHasChanged.connect(self._hint)
            self._hint(maps)

    def _hint(self, maps: Any) -> None:
        layer = _layer_of(maps)
        labels = legend_of_layer(layer) if isinstance(layer, QgsRasterLayer) else []
        self._widget.setPlaceholderText(", ".join(label for label, _ in labels))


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
