"""Puts our editors into QGIS's dialogs, through factories in its registry."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import Any

from qgis.gui import (
    QgsAbstractProcessingParameterWidgetWrapper,
    QgsGui,
    QgsProcessingParameterWidgetFactoryInterface,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject
from qgis.PyQt.QtWidgets import QWidget

from .editors import Choices, ClassField, Editor, Names
from .parameters import widget_type


class Wrapper(QgsAbstractProcessingParameterWidgetWrapper):
    """Whatever passes through QGIS's factories comes back as a second Python object.

    The first still gets the calls from C++, but can make none, and QGIS crashes if it is freed. So
    it is kept alive, and its editor finds the second by its address.
    """

    def __init__(self, editor: type[Editor], parameter: Any, dialog_type: Any) -> None:
        super().__init__(parameter, dialog_type)
        base = QgsAbstractProcessingParameterWidgetWrapper
        self._editor = editor(partial(sip.wrapinstance, sip.unwrapinstance(self), base))
        _keep(self)

    def createWidget(self) -> QWidget:
        widget = self._editor.make_widget()
        _keep(widget)
        return widget

    def setWidgetValue(self, value: object, context: Any) -> None:
        self._editor.show(value, context)

    def widgetValue(self) -> object:
        return self._editor.value()

    def postInitialize(self, wrappers: Sequence[Any]) -> None:
        self._editor.follow({own.parameterDefinition().name(): own for own in wrappers if own})


def _keep(first: QObject) -> None:
    """For as long as its C++ half lives."""
    first.destroyed.connect(lambda *_, kept=first: None)


class _Factory(QgsProcessingParameterWidgetFactoryInterface):
    def __init__(self, editor: type[Editor]) -> None:
        super().__init__()
        self._editor = editor

    def parameterType(self) -> str:
        return widget_type(self._editor.__name__)

    def createWidgetWrapper(self, parameter: Any, dialog_type: Any) -> Wrapper:
        return Wrapper(self._editor, parameter, dialog_type)

    def compatibleParameterTypes(self) -> list[str]:
        return ["string", "field", "enum"]

    def compatibleOutputTypes(self) -> list[str]:
        return ["outputString"]

    def compatibleDataTypes(self, parameter: Any) -> list[int]:
        return []


def register_widgets() -> list[Any]:
    """Gives the factories, for `unregister_widgets`."""
    factories = [_Factory(editor) for editor in (Choices, ClassField, Names)]
    return list(filter(QgsGui.processingGuiRegistry().addParameterWidgetFactory, factories))


def unregister_widgets(factories: Sequence[Any]) -> None:
    for factory in factories:
        QgsGui.processingGuiRegistry().removeParameterWidgetFactory(factory)
