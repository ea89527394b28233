"""Adjusts QGIS's own parameter widgets once a dialog has built them.

A parameter names one of these classes in its metadata, so only dialogs import this file. Each
hands QGIS the usual widget, whose values, links in models and batch filling stay as they are.
"""

from __future__ import annotations

import os
from contextlib import suppress
from functools import partial
from itertools import islice
from typing import Any

from qgis.core import QgsField, QgsFields, QgsProject, QgsRasterLayer, QgsVectorLayer
from qgis.gui import QgsFieldComboBox
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QTimer, QVariant
from qgis.PyQt.QtWidgets import QComboBox, QLineEdit, QWidget

from ...core.errors import HyperUnmixError
from ...core.progress import LOGGED
from ...core.values.classfields import proposed_field
from .choices import choice_words
from .layers import is_null
from .legends import legend_of_layer

MOST_FEATURES = 5000  # That are looked at for a proposal.


class _Adjusted:
    def __new__(
        cls, parameter: Any, dialog: Any, row: int = 0, column: int = 0, **options: Any
    ) -> Any:
        from processing.gui.wrappers import WidgetWrapperFactory

        metadata = parameter.metadata()
        parameter.setMetadata({})
        try:
            wrapper = WidgetWrapperFactory.create_wrapper(parameter, dialog, row, column)
        finally:
            parameter.setMetadata(metadata)
        QTimer.singleShot(
            0, partial(cls._when_built, wrapper, dialog, _choices_of(parameter), options)
        )
        return wrapper

    @classmethod
    def _when_built(
        cls, wrapper: Any, dialog: Any, choices: list[str], options: dict[str, Any]
    ) -> None:
        if not (sip.isdeleted(wrapper) or sip.isdeleted(dialog)):
            widget = wrapper if isinstance(wrapper, QWidget) else wrapper.wrappedWidget()
            cls.adjust(widget, _neighbours(wrapper, dialog), choices, **options)

    @staticmethod
    def adjust(
        widget: QWidget, neighbours: dict[str, Any], choices: list[str], **options: Any
    ) -> None:
        raise NotImplementedError


def _choices_of(parameter: Any) -> list[str]:
    return list(parameter.options()) if parameter.type() == "enum" else []


def _neighbours(wrapper: Any, dialog: Any) -> dict[str, Any]:
    """The other widgets of the dialog, or of the batch row, by parameter. A model has none."""
    wrappers = getattr(getattr(dialog, "mainWidget", object)(), "wrappers", {})
    if isinstance(wrappers, dict):
        return wrappers
    row: list[Any] = next((own for own in wrappers if wrapper in own), [])
    return {own.parameterDefinition().name(): own for own in row if own}


def _parts(widget: QWidget, kind: type) -> list[Any]:
    if widget.inherits(kind.__name__):  # Python may know it only by a base class.
        return [sip.cast(widget, kind)]
    return list(widget.findChildren(kind))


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


class Choices(_Adjusted):
    """Shows words, with the string that scripts use beside them."""

    @staticmethod
    def adjust(widget: QWidget, neighbours: dict[str, Any], choices: list[str], **_: Any) -> None:
        words = choice_words(choices)
        for box in _parts(widget, QComboBox):
            for index in range(box.count()):
                if (option := box.itemText(index)) in words:
                    box.setItemText(index, f"{words[option]} ({option})")


class ClassField(_Adjusted):
    """Lists the fields of whichever of its `sources` is set, and proposes one."""

    @staticmethod
    def adjust(
        widget: QWidget, neighbours: dict[str, Any], choices: list[str], **options: Any
    ) -> None:
        sources = {name: neighbours[name] for name in options["sources"] if name in neighbours}
        plots = neighbours.get("FRACTION_FIELDS") if options["proposes"] else None

        def update(*_: object) -> None:
            given = {name: own for name, wrapper in sources.items() if (own := _layer_of(wrapper))}
            for box in _parts(widget, QgsFieldComboBox) if not sip.isdeleted(widget) else []:
                name, source = next(iter(given.items()), ("", None))
                columns, chosen, fields = _columns(source), box.currentField(), QgsFields()
                for own in columns:
                    fields.append(QgsField(own, QVariant.String))
                box.setFields(fields)
                proposal = proposed_field(columns, "LAYER" in name) if options["proposes"] else ""
                has_plots = plots and plots.parameterValue()  # They need no class field.
                box.setField("" if has_plots else chosen if chosen in columns else proposal)

        # After QGIS's own handler, which knows only one source.
        for wrapper in filter(None, [*sources.values(), plots]):
            wrapper.widgetValueHasChanged.connect(lambda *_: QTimer.singleShot(0, update))
        if sources:
            update()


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


class Names(_Adjusted):
    """Hints at the bands that need a name."""

    @staticmethod
    def adjust(widget: QWidget, neighbours: dict[str, Any], choices: list[str], **_: Any) -> None:
        def update(*_: object) -> None:
            layer = _layer_of(neighbours["ABUNDANCES"])
            labels = legend_of_layer(layer) if isinstance(layer, QgsRasterLayer) else []
            for line in _parts(widget, QLineEdit):
                line.setPlaceholderText(", ".join(label for label, _ in labels))

        if "ABUNDANCES" in neighbours:
            neighbours["ABUNDANCES"].widgetValueHasChanged.connect(update)
            update()
