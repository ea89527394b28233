"""The algorithm reference, from the loaded provider."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication

COMMON = ("MASK", "BANDS", "EXCLUDE", "SCALE", "THREADS", "SCHEDULER", "SEED")
HEADER = ["| Parameter | Default | Meaning |", "|---|---|---|"]


def page() -> str:
    registry = QgsApplication.processingRegistry()
    lines = ["# Algorithm reference", "", "Generated from the provider by `scripts/generate`.", ""]
    lines += ["## Common parameters", "", *HEADER]
    lines += [
        row(registry.algorithmById("hyperunmix:unmix").parameterDefinition(name)) for name in COMMON
    ]
    for algorithm in sorted(
        registry.providerById("hyperunmix").algorithms(), key=lambda own: own.name()
    ):
        parameters = sorted(algorithm.parameterDefinitions(), key=lambda own: own.isDestination())
        names = [own.name() for own in parameters]
        lines += ["", f"## `{algorithm.name()}`: {algorithm.displayName()}", ""]
        lines += [algorithm.shortHelpString().replace("\n", "\n\n"), ""]
        if algorithm.groupId() == "models":
            lines.append(f"Parameters: {', '.join(f'`{name}`' for name in sorted(names))}.")
            continue
        lines += [*HEADER, *(row(own) for own in parameters if own.name() not in COMMON)]
        if shared := [name for name in COMMON if name in names]:
            lines += ["", f"Also {', '.join(f'`{name}`' for name in shared)}."]
        if results := [own for own in algorithm.outputDefinitions() if own.name() not in names]:
            lines += [
                "",
                "Results:",
                *(f"- `{own.name()}`: {own.description()}" for own in results),
            ]
    return "\n".join([*lines, ""])


def row(parameter: Any) -> str:
    default, meaning = parameter.defaultValue(), f"{parameter.description()}. {parameter.help()}"
    if parameter.type() == "enum":
        meaning += f" One of {', '.join(f'`{option}`' for option in parameter.options())}."
    if default is None:
        shown = "" if parameter.flags() & parameter.Flag.FlagOptional else "required"
    else:
        shown = f"`{default:g}`" if isinstance(default, float) else f"`{str(default).lower()}`"
    return f"| `{parameter.name()}` | {shown} | {meaning} |"
