"""The types that a kernel's arguments may have. Each kernel is compiled for these alone."""

from __future__ import annotations

from collections.abc import Callable
from typing import Annotated, Any, NamedTuple, TypeVar, get_args, get_origin

import numpy as np
from numba import from_dtype, types

Array = np.ndarray
STORED_TYPES = tuple(map(np.dtype, ("f4", "f8", "i2", "u2", "u1", "i4", "u4")))

Vector = Annotated[Array, "f8", 1]
Matrix = Annotated[Array, "f8", 2]
Stack = Annotated[Array, "f8", 3]
Pixels = Annotated[Array, "f4", 2]
Singles = Annotated[Array, "f4", 1]
SingleStack = Annotated[Array, "f4", 3]
Indices = Annotated[Array, "i8", 1]
IndexTable = Annotated[Array, "i8", 2]
Flags = Annotated[Array, "?", 1]
FlagTable = Annotated[Array, "?", 2]
# Of any shape and several types; see `tagged`.
Reals = Annotated[Array, STORED_TYPES[:2]]
Stored = Annotated[Array, STORED_TYPES]

_Kind = TypeVar("_Kind")
Out = Annotated[_Kind, "written"]  # Must have its type already, since a copy would be lost.


class Argument(NamedTuple):
    type: Any  # numba's.
    convert: Callable[[Any], Any]


def argument(annotation: Any) -> Argument:
    if annotation in (bool, int, float):
        return Argument(
            from_dtype(np.dtype({bool: "?", int: "i8", float: "f8"}[annotation])), annotation
        )
    if get_origin(annotation) is tuple:
        parts = [argument(own) for own in get_args(annotation)]
        return Argument(
            types.Tuple([part.type for part in parts]),
            lambda values: tuple(part.convert(values[n]) for n, part in enumerate(parts)),
        )
    kind, *rest = annotation.__metadata__
    if isinstance(kind, tuple):
        return Argument(types.Tuple([types.uint8[::1], types.int64]), lambda x: _tagged(x, kind))
    dtype, dimensions, is_written = np.dtype(kind), rest[0], len(rest) > 1

    def checked(array: Array) -> Array:
        if array.dtype != dtype or not (array.flags.c_contiguous and array.flags.aligned):
            if is_written:
                raise TypeError(f"A kernel cannot write to this array as {dtype}.")
            array = array.astype(dtype, "C", "safe")
        if array.ndim != dimensions or (is_written and not array.flags.writeable):
            raise TypeError(f"A kernel needs an array of {dimensions} dimensions that it may use.")
        return array

    return Argument(types.Array(from_dtype(dtype), dimensions, "C"), checked)


def _tagged(array: Array, kinds: tuple[np.dtype, ...]) -> tuple[Array, int]:
    """The bytes, and the number of their type."""
    array = array if array.dtype in kinds else array.astype(np.float64)
    return np.ascontiguousarray(array).reshape(-1).view(np.uint8), kinds.index(array.dtype)
