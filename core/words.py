"""What a host's dialogs call the parameters and their choices, for messages and reports."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass, field

_ID = r"[A-Z][A-Z_]+"
_SETTING = rf"{_ID}=\S*\w"
# A quoted path or name; or text to paste, as SCALE=1; or an id that is no part of a path.
_TOKEN = re.compile(
    rf'"[^"]*"|„[^“]*“|«[^»]*»|(?<![\w/\\.-])'
    rf"(?:({_SETTING}(?: {_SETTING})*)|{_ID}(?![\w/\\=-]|\.\w))"
)


@dataclass(frozen=True)
class Words:
    title: str = ""  # Of the algorithm.
    labels: Mapping[str, str] = field(default_factory=dict)  # Of parameters, by id.
    choices: Mapping[str, Mapping[str, str]] = field(default_factory=dict)  # By id, then string.
    subject: str = ""  # What the project calls the main input.

    def named(self, message: str) -> str:
        """With each parameter's label beside its id. Text to paste stays whole."""

        def labelled(found: re.Match[str]) -> str:
            names = re.findall(rf"({_ID})=", found[1]) if found[1] else [found[0]]
            labels = ", ".join(f"‘{self.labels[own]}’" for own in names if own in self.labels)
            if not labels:
                return found[0]
            return f"{found[0]} ({labels})" if found[1] else f"{labels} ({found[0]})"

        return _TOKEN.sub(labelled, message)
