"""Turns a model into plain data and back. Reading runs no code from the data, and checks it all.

A storable class is a dataclass with a `STORED_AS` name, whose fields come from the functions here.
Those names are the file format, so they never change; a new field needs a default.
"""

from __future__ import annotations

import dataclasses
import math
from collections.abc import Callable, Mapping
from typing import Any, ClassVar, NamedTuple, TypeVar

import numpy as np

from ..errors import HyperUnmixError
from ..settings.rules import Rule, Settings
from .arrays import Array

Part = TypeVar("Part", bound="Storable")
Sizes = dict[str, int]  # The length of each named side, which all arrays of a model agree on.

REQUIRED: Any = dataclasses.MISSING
INFINITE = "inf"  # JSON has no number for it.
_CLASSES: dict[str, type[Storable]] = {}


class Storable:
    STORED_AS: ClassVar[str]

    def __init_subclass__(cls) -> None:
        if "STORED_AS" in vars(cls):
            _CLASSES[cls.STORED_AS] = cls


class _Form(NamedTuple):
    write: Callable[[Any], Any]
    read: Callable[[Any, Sizes], Any]


def to_plain(value: Storable) -> dict[str, Any]:
    content: dict[str, Any] = {"kind": value.STORED_AS}
    for field in dataclasses.fields(value):  # type: ignore[arg-type]
        item = getattr(value, field.name)
        content[field.name] = None if item is None else field.metadata["form"].write(item)
    return content


def from_plain(content: Mapping[str, Any], base: type[Part], sizes: Sizes) -> Part:
    """Raises a ValueError, TypeError or LookupError where the content is damaged."""
    kind: Any = _CLASSES[content["kind"]]
    require(issubclass(kind, base))
    try:
        values = {
            field.name: field.metadata["form"].read(content[field.name], sizes)
            for field in dataclasses.fields(kind)
            if content.get(field.name) is not None
        }
        return kind(**values)
    except HyperUnmixError as error:  # Its advice is for the user of a dialog.
        raise ValueError(str(error)) from None


def require(holds: object) -> None:
    """For what the fields' forms cannot say. Kernels do not check their indices."""
    if not holds:
        raise ValueError("The parts of the model do not fit together.")


def array(*sides: str | int, dtype: type = float, default: Any = REQUIRED) -> Any:
    """Finite numbers. A side is a length, or a name such as "bands" or "landmarks + 1"."""

    def read(content: Mapping[str, Any], sizes: Sizes) -> Array:
        values: Array = np.array(content["values"], dtype).reshape(content["shape"])
        require(values.ndim == len(sides) and np.isfinite(values).all())
        for side, length in zip(sides, values.shape):
            _agree(side, length, sizes)
        return values

    return _field(plain_array, read, default)


def plain_array(values: Array) -> dict[str, Any]:
    return {"shape": list(values.shape), "values": values.ravel().tolist()}


def names(side: str) -> Any:
    def read(content: list[Any], sizes: Sizes) -> tuple[str, ...]:
        require(isinstance(content, list))
        _agree(side, len(content), sizes)
        return tuple(map(str, content))

    return _field(list, read, REQUIRED)


def text() -> Any:
    return _field(str, lambda content, _: str(content), REQUIRED)


def number(default: Any = REQUIRED) -> Any:
    return _field(plain_value, lambda content, _: _number(content), default)


def numbers(kind: Any, default: Any = REQUIRED) -> Any:
    """A NamedTuple of floats."""

    def read(content: Mapping[str, Any], _: Sizes) -> Any:
        return kind(**{name: _number(content[name]) for name in kind._fields})

    return _field(lambda value: plain_value(value._asdict()), read, default)


def setting(rule: Rule, default: Any = REQUIRED) -> Any:
    return _field(plain_value, lambda content, _: rule.checked("", content), default)


def settings(kind: type[Settings]) -> Any:
    """A method's whole settings."""

    def read(content: Mapping[str, Any], _: Sizes) -> Settings:
        return kind(**{name: read_value(item) for name, item in content.items()})

    return _field(lambda value: plain_value(vars(value)), read, REQUIRED)


def part(base: type[Storable], default: Any = REQUIRED) -> Any:
    """Another storable value, of this class or a subclass."""
    return _field(to_plain, lambda content, sizes: from_plain(content, base, sizes), default)


def data(empty: Callable[[], Any]) -> Any:
    """A dict or a list of plain values, on which no computation rests."""

    def read(content: Any, _: Sizes) -> Any:
        require(isinstance(content, type(empty())))
        return content

    return dataclasses.field(default_factory=empty, metadata={"form": _Form(plain_value, read)})


def unsaved() -> Any:
    """A field of a model that holds for one image only, and has no `STORED_AS`."""
    return dataclasses.field()


def plain_value(value: Any) -> Any:
    """What strict JSON can hold."""
    if isinstance(value, (np.ndarray, np.generic)):
        return plain_value(value.tolist())
    if isinstance(value, Mapping):
        return {name: plain_value(item) for name, item in value.items()}
    if isinstance(value, (list, tuple)):
        return list(map(plain_value, value))
    if isinstance(value, float) and not math.isfinite(value):
        return INFINITE if value > 0 else None
    return value


def read_value(content: Any) -> Any:
    return math.inf if content == INFINITE else content


def _number(content: Any) -> float:
    value = float(content)
    require(not math.isnan(value))
    return value


def _agree(side: str | int, length: int, sizes: Sizes) -> None:
    if isinstance(side, int):
        require(length == side)
    else:
        name, _, extra = side.partition(" + ")
        own = length - int(extra or 0)
        require(sizes.setdefault(name, own) == own)


def _field(write: Callable[[Any], Any], read: Callable[[Any, Sizes], Any], default: Any) -> Any:
    return dataclasses.field(default=default, metadata={"form": _Form(write, read)})
