"""What a host's dialogs call the parameters and their choices, for messages and reports."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass, field

# A quoted path or name, or else a parameter's id that is no part of a path.
_TOKEN = re.compile(r'"[^"]*"|„[^“]*“|«[^»]*»|(?<![\w/\\.-])[A-Z][A-Z_]+(?![\w/\\-]|\.\w)(=?)')


@dataclass(frozen=True)
class Words:
    title: str = ""  # Of the algorithm.
    labels: Mapping[str, str] = field(default_factory=dict)  # Of parameters, by id.
    choices: Mapping[str, Mapping[str, str]] = field(default_factory=dict)  # By id, then string.
    subject: str = ""  # What the project calls the main input.

    def named(self, message: str) -> str:
        """With each parameter's label before its id. Text to paste, as SCALE=1, stays whole."""

        def labelled(found: re.Match[str]) -> str:
            label = self.labels.get(found[0].removesuffix("="))
            if not label:
                return found[0]
            return f"‘{label}’ {found[0]}" if found[1] else f"‘{label}’ ({found[0]})"

        return _TOKEN.sub(labelled, message)
