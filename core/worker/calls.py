"""A call into the core, described without importing what it names."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from enum import Enum
from importlib import import_module
from typing import Any

from ..progress import Listener, Progress
from ..setup.environment import require
from ..words import Words

CORE = __name__.rsplit(".", 2)[0]


class Given(Enum):
    """Arguments that are filled in where the call runs."""

    LISTENER = 1
    PROGRESS = 2


class Call:
    """`target` is an export of the core, or "module:name" below it. Arguments may be calls."""

    def __init__(self, target: str, /, *arguments: Any, **options: Any) -> None:
        self.target, self.arguments, self.options = target, arguments, options

    def run(self, listener: Listener) -> Any:
        def value(item: Any) -> Any:
            if isinstance(item, Given):
                return listener if item is Given.LISTENER else Progress(listener)
            if _is_list_of_calls(item):
                return list(map(value, item))
            return item.run(listener) if isinstance(item, Call) else item

        options = {name: value(item) for name, item in self.options.items()}
        return resolved(self.target)(*map(value, self.arguments), **options)

    def texts(self) -> Iterator[str]:
        """Every argument that may be a path."""
        for item in (*self.arguments, *self.options.values()):
            if isinstance(item, Call):
                yield from item.texts()
            elif _is_list_of_calls(item):
                yield from Call("", *item).texts()
            elif isinstance(item, str):
                yield item

    def replacing(self, texts: Mapping[str, str]) -> Call:
        def value(item: Any) -> Any:
            if isinstance(item, Call):
                return item.replacing(texts)
            if _is_list_of_calls(item):
                return list(map(value, item))
            return texts.get(item, item) if isinstance(item, str) else item

        options = {name: value(item) for name, item in self.options.items()}
        return Call(self.target, *map(value, self.arguments), **options)


def _is_list_of_calls(item: object) -> bool:
    return isinstance(item, list) and any(isinstance(own, Call) for own in item)


@dataclass(frozen=True)
class Order:
    call: Call
    needs: Sequence[str] = ()  # Packages, by their names for pip.
    words: Words = field(default_factory=Words)
    held: Collection[str] = ()
    inputs: Collection[str] = ()

    def run(self, listener: Listener) -> Any:
        require(self.needs)
        return self.call.run(listener)


def resolved(target: str) -> Any:
    module, _, name = target.rpartition(":")
    return getattr(import_module(f"{CORE}.{module}".rstrip(".")), name)
