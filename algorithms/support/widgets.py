"""The route to our widgets before QGIS 3.40, whose registry cannot be told a widget's type.

A parameter names one of these in its metadata, and so may a model that was saved with it.
"""

from __future__ import annotations

from functools import partial
from typing import Any

from qgis.gui import QgsGui, QgsProcessingGui
from qgis.PyQt.QtWidgets import QComboBox

from . import editors
from .choices import worded_choice
from .wrappers import Wrapper


def _wrapper(kind: type, parameter: Any, dialog: Any, *_: int, **__: object) -> Any:
    if hasattr(dialog, "childId"):  # The modeler has widgets of another kind.
        return _in_modeler(parameter, dialog)
    is_batch = type(dialog).__name__ == "BatchAlgorithmDialog"
    types = QgsProcessingGui.WidgetType
    wrapper = Wrapper(kind, parameter, types.Batch if is_batch else types.Standard)
    wrapper.setParent(dialog)
    return wrapper


def _in_modeler(parameter: Any, dialog: Any) -> Any:
    """QGIS's own, in which a field can be typed, with words for the choices."""
    registry = QgsGui.processingGuiRegistry()
    widget = registry.createModelerParameterWidget(
        dialog.model, dialog.childId, parameter, dialog.context
    )
    widget.setDialog(dialog)
    options = parameter.options() if parameter.type() == "enum" else []
    for box in widget.findChildren(QComboBox):
        for index in range(box.count()):
            if box.itemText(index) in options:
                box.setItemText(index, worded_choice(box.itemText(index)))
    return widget


def _maker(kind: type) -> type:
    """QGIS calls only a class, whose result may be of any other."""
    make = partial(_wrapper, kind)
    return type(kind.__name__, (), {"__new__": lambda _, *given, **more: make(*given, **more)})


Choices = _maker(editors.Choices)
ClassField = _maker(editors.ClassField)
Names = _maker(editors.Names)
