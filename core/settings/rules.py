"""What a setting may be, and the dataclass base that refuses anything else."""

from __future__ import annotations

import dataclasses
import math
from abc import ABC, abstractmethod
from dataclasses import dataclass
from numbers import Real
from typing import Any

from ..errors import HyperUnmixError
from ..text import tr


@dataclass(frozen=True)
class Rule(ABC):
    default: Any  # None leaves the value to the method.

    def field(self, **changes: Any) -> Any:
        """A dataclass field under this rule, or under a variant of it."""
        rule = dataclasses.replace(self, **changes)
        return dataclasses.field(default=rule.default, metadata={"rule": rule})

    def checked(self, name: str, value: object) -> Any:
        """The value as plain Python. None takes the default, as an empty dialog field does."""
        if value is None:
            return self.default
        plain = self._plain(value)
        if plain is None:
            raise HyperUnmixError(
                tr(
                    '{name} cannot be "{value}"; {remedy}.',
                    name=name,
                    value=value,
                    remedy=self._remedy(),
                )
            )
        return plain

    @abstractmethod
    def _plain(self, value: Any) -> object:
        """None if the value is not allowed."""

    @abstractmethod
    def _remedy(self) -> str: ...


@dataclass(frozen=True)
class Number(Rule):
    low: float = 0
    high: float = math.inf
    infinite: bool = False  # Whether infinity has a meaning. A dialog cannot hold it.

    def _plain(self, value: Any) -> object:
        if not isinstance(value, Real):
            return None
        number = float(value)
        allowed = self.low <= number <= self.high if number < math.inf else self.infinite
        return number if allowed and not math.isnan(number) else None

    def _remedy(self) -> str:
        if self.high == math.inf:
            return tr("give a number of at least {low}", low=self.low)
        return tr("give a number from {low} to {high}", low=self.low, high=self.high)


@dataclass(frozen=True)
class Integer(Number):
    zero_is_unset: bool = False  # The dialog then starts empty.

    def _plain(self, value: Any) -> object:
        return int(value) if super()._plain(value) is not None and value % 1 == 0 else None

    def _remedy(self) -> str:
        if self.high == math.inf:
            return tr("give a whole number of at least {low}", low=self.low)
        return tr("give a whole number from {low} to {high}", low=self.low, high=self.high)


@dataclass(frozen=True)
class Choice(Rule):
    options: tuple[str, ...]

    def _plain(self, value: Any) -> object:
        return str(value) if str(value) in self.options else None

    def _remedy(self) -> str:
        return tr("choose one of {choices}", choices=", ".join(self.options))


@dataclass(frozen=True)
class Flag(Rule):
    def _plain(self, value: Any) -> object:
        is_scalar = not hasattr(value, "__len__")
        return bool(value) if is_scalar and value in (0, 1) else None

    def _remedy(self) -> str:
        return tr("give True or False")


def choice(*options: str) -> Choice:
    """The first option is the default."""
    return Choice(options[0], options)


def count(high: float = math.inf) -> Integer:
    """A whole number for which 0 means that the method decides."""
    return Integer(0, 0, high, zero_is_unset=True)


class Settings:
    """A frozen dataclass whose ruled fields are checked when it is made."""

    @classmethod
    def rules(cls) -> dict[str, Rule]:
        """By parameter name, which is the field's in upper case."""
        fields = dataclasses.fields(cls)  # type: ignore[arg-type]
        return {own.name.upper(): own.metadata["rule"] for own in fields if own.metadata}

    def __post_init__(self) -> None:
        for name, rule in self.rules().items():
            object.__setattr__(self, name.lower(), rule.checked(name, getattr(self, name.lower())))
