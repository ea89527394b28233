"""The base classes of all algorithms."""

from __future__ import annotations

from collections.abc import Mapping
from functools import partial
from pathlib import Path
from typing import Any, ClassVar

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingOutputBoolean,
    QgsProcessingOutputDefinition,
    QgsProcessingOutputNumber,
)
from qgis.PyQt.QtGui import QIcon

from ...core.errors import HyperUnmixError
from ...core.ranges import parse_ranges
from ...core.settings.common import OFFSET, SCALE
from ...core.settings.rules import Flag, Rule
from ...core.settings.runs import ExecutionSettings
from ...core.setup.checkup import use_private_packages
from ...core.setup.environment import ALWAYS_NEEDED
from ...core.text import tr
from ...core.values.result import Result
from ...core.words import Words
from ...core.worker import client
from ...core.worker.calls import Call, Order
from .choices import choice_words
from .common import model_output, quality_output
from .layers import subject_name
from .manual import help_url
from .packages import private_packages, worker_python
from .papers import PAPERS
from .parameters import Parameter, Setting
from .preselection import preselect
from .presenting import present, restyle
from .request import Request

ICON = str(Path(__file__).parents[2] / "provider" / "icon.svg")


def group_name(group: str) -> str:
    """The toolbox sorts by name, so they are numbered."""
    names = {
        "start": tr("Start here"),
        "import": tr("Import"),
        "endmembers": tr("Endmembers"),
        "known": tr("Known endmembers"),
        "blind": tr("Blind unmixing"),
        "segmentation": tr("Segmentation"),
        "find": tr("Minerals and targets"),
        "many": tr("Many images"),
        "evaluation": tr("Evaluation"),
    }
    if group == "models":  # Last without a number, since 10 would come before 2.
        return tr("Ready-made models")
    return f"{list(names).index(group) + 1}. {names[group]}"


class Algorithm(QgsProcessingAlgorithm):
    """A subclass declares its parameters and results, and describes one call into the core."""

    ID: ClassVar[str]
    GROUP: ClassVar[str]
    MAIN_OUTPUT: ClassVar[str] = "abundances"  # The core's name for OUTPUT.
    RUN: ClassVar[str] = "run"  # The core's function that it calls.
    SUBJECT: ClassVar[str] = "INPUT"  # The parameter that its layers and report are named after.
    REPLACES: ClassVar[str] = ""  # A parameter with a result that the new one outdates.
    RULES: ClassVar[Mapping[str, Rule]] = {}  # For each `Setting` among the parameters.
    NEEDS: ClassVar[tuple[str, ...]] = ALWAYS_NEEDED

    def summary(self) -> str:
        """What it does, and when to use it."""
        raise NotImplementedError

    def parameters(self) -> list[Parameter]:
        raise NotImplementedError

    def results(self) -> list[QgsProcessingOutputDefinition]:
        return []

    def call(self, request: Request) -> Call:
        """The one call into the core, which a worker process makes."""
        raise NotImplementedError

    def python(self, request: Request) -> str:
        """The worker's; empty for QGIS's own."""
        return worker_python()

    @classmethod
    def targets(cls) -> list[str]:
        """What a worker imports and compiles for, ahead of the run."""
        return [cls.RUN]

    def createCustomParametersWidget(self, parent: object = None) -> None:
        """QGIS asks for this as a dialog opens; None gets the usual one."""
        preselect(self)
        if self.NEEDS:
            client.prepare(self.targets(), worker_python())

    def name(self) -> str:
        return self.ID

    def groupId(self) -> str:
        return self.GROUP

    def group(self) -> str:
        return group_name(self.GROUP)

    def shortHelpString(self) -> str:
        paper = [tr("Method: {paper}.", paper=PAPERS[self.ID])] if self.ID in PAPERS else []
        return "\n".join([*self.summary().split("\n\n"), *paper])

    def helpUrl(self) -> str:
        return help_url(self.ID)

    def words(self) -> Words:
        definitions = self.parameterDefinitions()
        enums = (own for own in definitions if own.type() == "enum")
        return Words(
            self.displayName(),
            {own.name(): own.description() for own in definitions},
            {own.name(): choice_words(own.options()) for own in enums},
        )

    def title_of(
        self, label: str, parameters: dict[str, Any], context: QgsProcessingContext
    ) -> str:
        """For a layer or a report: what it is, of what, and by what."""
        subject = subject_name(parameters.get(self.SUBJECT), context)
        return f"{label} ({subject}) – {self.ID}" if subject else f"{label} – {self.ID}"

    def tags(self) -> list[str]:
        return [self.ID, *tr("hyperspectral,unmixing,endmember,abundance,spectra").split(",")]

    def icon(self) -> QIcon:
        return QIcon(ICON)

    def svgIconPath(self) -> str:
        return ICON

    def createInstance(self) -> Algorithm:
        return type(self)()

    def initAlgorithm(self, config: object = None) -> None:
        rules = {
            "SCALE": SCALE,
            "OFFSET": OFFSET,
            "SEPARATE_LAYERS": Flag(False),
            **ExecutionSettings.rules(),
            **self.RULES,
        }
        for own in self.parameters():
            self.addParameter(own.definition(rules[own.name]) if isinstance(own, Setting) else own)
        for result in self.results():
            self.addOutput(result)

    def checkParameterValues(
        self, parameters: dict[str, Any], context: QgsProcessingContext
    ) -> tuple[bool, str]:
        """Before the run starts, with a message that says what the parameter takes."""
        for definition in self.parameterDefinitions():
            value = parameters.get(definition.name())
            if value is None:
                value = definition.defaultValue()
            if not definition.checkValueIsAcceptable(value, context):
                return False, tr(
                    "{name} is missing or has a value that it cannot take. {help}",
                    name=self.words().named(definition.name()),
                    help=definition.help(),
                )
        try:
            parse_ranges(self.parameterAsString(parameters, "EXCLUDE", context))
        except HyperUnmixError as error:
            return False, self.words().named(str(error))
        if report := self.outputDefinition("OUTPUT_REPORT"):  # Its name in the results viewer.
            report.setDescription(self.title_of(tr("Report"), parameters, context))
        return True, ""

    def processAlgorithm(
        self,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> dict[str, Any]:
        try:
            request = Request(self, parameters, context, feedback)
            result = self._result(request)
        except HyperUnmixError as error:
            raise QgsProcessingException(self.words().named(str(error))) from None
        except MemoryError:
            message = tr("The machine ran out of memory; close other programs and run again.")
            raise QgsProcessingException(message) from None
        present(request, result)
        # NumPy's scalars would reach the user as empty strings.
        plain = {
            key: getattr(value, "item", lambda v=value: v)() for key, value in result.values.items()
        }
        skipped = {request.outputs[output] for output in result.skipped}
        written = {
            name: path for name, path in request.destinations.paths.items() if path not in skipped
        }
        return {**written, **plain}

    def _result(self, request: Request) -> Result:
        use_private_packages(private_packages())
        order = Order(self.call(request), self.NEEDS)
        try:
            result: Result = client.run(order, request.listener, self.python(request))
        except BaseException:
            request.open_layers.reopen(None)
            raise
        request.open_layers.reopen(partial(restyle, request, result))
        return result


class MethodAlgorithm(Algorithm):
    """Runs one of the core's methods, whose settings are the parameters in lower case."""

    METHOD: ClassVar[str]
    ADDS_ENDMEMBERS: ClassVar[bool] = False  # Whether it finds more beside given ones.

    def initAlgorithm(self, config: object = None) -> None:
        super().initAlgorithm(config)
        self.addParameter(quality_output())
        self.addParameter(model_output())

    def results(self) -> list[QgsProcessingOutputDefinition]:
        return [
            QgsProcessingOutputNumber("N_ENDMEMBERS", tr("Number of endmembers")),
            QgsProcessingOutputNumber("PIXELS", tr("Pixels unmixed")),
            QgsProcessingOutputNumber("RE", tr("Reconstruction error")),
        ]

    @classmethod
    def targets(cls) -> list[str]:
        return [cls.METHOD, cls.RUN]

    def call(self, request: Request) -> Call:
        method = request.settings(self.METHOD, self.RULES)
        if self.MAIN_OUTPUT == "abundances":
            request.destinations.keep_endmembers(
                self.ADDS_ENDMEMBERS or not request.is_given("ENDMEMBERS")
            )
        endmembers = request.spectra("ENDMEMBERS")
        source, field = request.source(), request.value("CLASS_FIELD") or ""
        return Call(
            self.RUN, method, source, request.outputs, endmembers, class_field=field, **request.host
        )


class IterativeAlgorithm(MethodAlgorithm):
    def results(self) -> list[QgsProcessingOutputDefinition]:
        return [
            *super().results(),
            QgsProcessingOutputNumber("ITERATIONS", tr("Iterations")),
            QgsProcessingOutputBoolean("CONVERGED", tr("Converged")),
        ]
