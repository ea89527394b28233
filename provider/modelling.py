"""A Processing model, built in code so that its labels can be translated."""

from __future__ import annotations

from typing import ClassVar

from qgis.core import (
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelOutput,
    QgsProcessingModelParameter,
    QgsProcessingParameterDefinition,
)
from qgis.core import QgsProcessingModelChildParameterSource as Source
from qgis.PyQt.QtCore import QPointF

from ..algorithms.support.base import group_name
from ..algorithms.support.manual import help_url
from ..algorithms.support.preselection import preselect


class ReadyModel(QgsProcessingModelAlgorithm):
    ID: ClassVar[str]

    def __init__(self) -> None:
        super().__init__()
        self._draft = QgsProcessingModelAlgorithm(self.ID, group_name("models"), "models")
        self._inputs: list[str] = []
        self.build()
        self._draft.setParameterOrder(self._inputs)
        # Later QGIS versions name a new model's outputs differently; a stored one keeps its names.
        stored = self._draft.toVariant()
        stored.pop("internal_version", None)
        self.loadVariant(stored)

    def groupId(self) -> str:
        return "models"

    def helpUrl(self) -> str:
        return help_url()

    def createCustomParametersWidget(self, parent: object = None) -> None:
        preselect(self)

    def build(self) -> None:
        raise NotImplementedError

    def createInstance(self) -> ReadyModel:
        model = type(self)()
        model.setProvider(self.provider())  # Without one, its dialog crashes QGIS 3.22.
        return model

    def ask(self, parameter: QgsProcessingParameterDefinition) -> Source:
        """Add an input of the model."""
        self._draft.addModelParameter(parameter, QgsProcessingModelParameter(parameter.name()))
        self._inputs.append(parameter.name())
        return Source.fromModelParameter(parameter.name())

    def step(self, name: str, algorithm: str, outputs: dict[str, str], **inputs: object) -> None:
        """Add an algorithm. `outputs` labels those that the model hands on, as "name:OUTPUT"."""
        child = QgsProcessingModelChildAlgorithm(f"hyperunmix:{algorithm}")
        child.setChildId(name)
        child.setDescription(child.algorithm().displayName())
        child.setPosition(QPointF(300, 150 + 120 * len(self._draft.childAlgorithms())))
        for key, value in inputs.items():
            child.addParameterSources(
                key, [value if isinstance(value, Source) else Source.fromStaticValue(value)]
            )
        handed = {key: QgsProcessingModelOutput(key, label) for key, label in outputs.items()}
        for key, output in handed.items():
            output.setChildId(name)
            output.setChildOutputName(key)
        child.setModelOutputs(handed)
        self._draft.addChildAlgorithm(child)


def result(step: str, output: str = "OUTPUT") -> Source:
    return Source.fromChildOutput(step, output)
