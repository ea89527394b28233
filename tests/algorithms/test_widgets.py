"""Each dialog's widgets, straight from QGIS's registry, as the next QGIS makes them."""

import numpy as np
import pytest
from helpers import write_cube, write_layer
from qgis.core import (
    Qgis,
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
)
from qgis.gui import QgsGui, QgsProcessingGui
from qgis.PyQt.QtWidgets import QComboBox, QDialog, QLineEdit

from hyperunmix.algorithms.support.parameters import FIRST_WITH_WIDGET_TYPES

IS_OLD = Qgis.versionInt() < FIRST_WITH_WIDGET_TYPES
FORMS = ["Standard", "Batch"]


def algorithm_of(name):
    return QgsApplication.processingRegistry().createAlgorithmById(f"hyperunmix:{name}")


def wrapper_of(parameter, form, dialog):
    if IS_OLD:  # Its registry knows no widget types.
        from processing.gui.wrappers import WidgetWrapperFactory

        return WidgetWrapperFactory.create_wrapper(parameter, dialog)
    assert "class" not in parameter.metadata().get("widget_wrapper", {})
    kind = getattr(QgsProcessingGui.WidgetType, form)
    return QgsGui.processingGuiRegistry().createParameterWidgetWrapper(parameter, kind)


class Form:
    def __init__(self, name, form):
        self.algorithm = algorithm_of(name)
        self.context = QgsProcessingContext()
        self.dialog = type(
            "BatchAlgorithmDialog" if form == "Batch" else "Dialog", (QDialog,), {}
        )()
        inputs = [own for own in self.algorithm.parameterDefinitions() if not own.isDestination()]
        self.wrappers = {own.name(): wrapper_of(own, form, self.dialog) for own in inputs}
        self.widgets = {
            name: wrapper.createWrappedWidget(self.context)
            for name, wrapper in self.wrappers.items()
        }
        for wrapper in self.wrappers.values():
            wrapper.postInitialize(list(self.wrappers.values()))

    def set(self, name, value):
        self.wrappers[name].setParameterValue(value, self.context)

    def value(self, name):
        return self.wrappers[name].parameterValue()


def entries(box):
    return [box.itemText(index) for index in range(box.count())]


@pytest.mark.parametrize("form", FORMS)
def test_every_choice_shows_its_words_and_gives_its_string(qgis, form):
    seen = 0
    for algorithm in QgsApplication.processingRegistry().providerById("hyperunmix").algorithms():
        built = Form(algorithm.name(), form)
        for parameter in built.algorithm.parameterDefinitions():
            if parameter.type() == "enum":
                name, options = parameter.name(), parameter.options()
                assert built.value(name) == parameter.defaultValue()
                texts = entries(built.widgets[name])
                assert [text.rpartition(" (")[2] for text in texts] == [f"{x})" for x in options]
                built.set(name, options[-1])
                assert built.value(name) == options[-1]
                seen += 1
    assert seen > 20


@pytest.mark.parametrize("form", FORMS)
def test_the_class_field_follows_a_library_file_or_a_layer_and_can_be_typed(qgis, tmp_path, form):
    rows = (f"s{number},{('oak', 'elm')[number % 2]},0.1,0.2\n" for number in range(8))
    (tmp_path / "a.txt").write_text("name,species,450,550\n" + "".join(rows))
    built = Form("regression", form)
    box = built.widgets["CLASS_FIELD"]
    assert not built.value("CLASS_FIELD")
    built.set("ENDMEMBERS", str(tmp_path / "a.txt"))
    assert (entries(box), built.value("CLASS_FIELD")) == (["", "name", "species"], "species")
    built.set("LAYER", write_layer(tmp_path / "a.gpkg", [(0, 0), (1, 1)], cover=["a", "b"]))
    assert built.value("CLASS_FIELD") == "cover"

    built = Form("abundances", form)
    built.widgets["CLASS_FIELD"].lineEdit().setText("folder")
    built.set("ENDMEMBERS", str(tmp_path))
    assert built.value("CLASS_FIELD") == "folder"


def test_names_are_text(qgis, tmp_path):
    built = Form("relabel", "Standard")
    built.set("ABUNDANCES", write_cube(tmp_path / "a.tif", np.ones((2, 2, 2))))
    built.widgets["NAMES"].setText("a, b")
    assert built.value("NAMES") == "a, b"


class ModelerParametersDialog(QDialog):
    """What QGIS's wrappers read from the dialog of that name."""

    childId = "step"

    def __init__(self):
        super().__init__()
        self.context = QgsProcessingContext()
        self.model = QgsProcessingModelAlgorithm()
        child = QgsProcessingModelChildAlgorithm("hyperunmix:abundances")
        child.setChildId(self.childId)
        self.model.addChildAlgorithm(child)

    def widget(self, parameter):
        if IS_OLD:
            return wrapper_of(parameter, "Modeler", self)
        registry = QgsGui.processingGuiRegistry()
        return registry.createModelerParameterWidget(
            self.model, self.childId, parameter, self.context
        )


@pytest.mark.parametrize(("name", "value"), [("METHOD", "nnls"), ("CLASS_FIELD", "level_1")])
def test_the_modeler(qgis, name, value):
    algorithm = algorithm_of("abundances")
    dialog = ModelerParametersDialog()
    widget = dialog.widget(algorithm.parameterDefinition(name))
    widget.setWidgetValue(QgsProcessingModelChildParameterSource.fromStaticValue(value))
    assert widget.value().staticValue() == value
    shown = [box.currentText() for box in widget.findChildren(QComboBox)]
    typed = [line.text() for line in widget.findChildren(QLineEdit) if not line.isReadOnly()]
    assert "Never negative (nnls)" in shown if name == "METHOD" else value in typed
