"""Sixteen float32 lanes as one value, for sums that need no more digits than a result has.

They take the room and the time of `simd`'s eight. Positions are flat, and are not bounds-checked.
"""

from __future__ import annotations

from typing import Any

from llvmlite import ir
from numba import types
from numba.extending import intrinsic

from .vectors import call_llvm, element_address, in_every_lane, lesser, represent

SINGLE_WIDTH = 16
_VECTOR = ir.VectorType(ir.FloatType(), SINGLE_WIDTH)
# Lets LLVM refine the processor's estimate of 1/√x, which is as exact and far faster than dividing.
_MAY_ESTIMATE = ("afn", "arcp", "contract", "reassoc", "nsz")


class _SinglesType(types.Type):
    def __init__(self) -> None:
        super().__init__(name=f"{__name__}.Singles")


_SINGLES = _SinglesType()
represent(_SinglesType, _VECTOR)


def _address(context: Any, builder: Any, array_type: Any, array: Any, position: Any) -> Any:
    if array_type.dtype != types.float32:
        raise TypeError("These lanes need an array of float32.")
    return element_address(context, builder, array_type, array, position)


@intrinsic
def load_singles(_: Any, array: Any, position: Any) -> Any:
    def generate(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        address = _address(context, builder, array, *values)
        return builder.load(builder.bitcast(address, _VECTOR.as_pointer()), align=1)

    return _SINGLES(array, types.intp), generate


@intrinsic
def store_singles(_: Any, array: Any, position: Any, lanes: Any) -> Any:
    def generate(context: Any, builder: Any, signature: Any, values: Any) -> None:
        address = _address(context, builder, array, *values[:2])
        builder.store(values[2], builder.bitcast(address, _VECTOR.as_pointer()), align=1)

    return types.void(array, types.intp, _SINGLES), generate


@intrinsic
def single_at(_: Any, array: Any, position: Any) -> Any:
    """One element in every lane."""

    def generate(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        value = builder.load(_address(context, builder, array, *values))
        return in_every_lane(builder, value, _VECTOR)

    return _SINGLES(array, types.intp), generate


@intrinsic
def add_square_gap(_: Any, first: Any, second: Any, addend: Any) -> Any:
    """(first - second)² + addend."""

    def generate(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        gap = builder.fsub(values[0], values[1])
        return call_llvm(builder, "fmuladd", [gap, gap, values[2]])

    return _SINGLES(_SINGLES, _SINGLES, _SINGLES), generate


@intrinsic
def zero_singles(_: Any) -> Any:
    return _SINGLES(), lambda *_: ir.Constant(_VECTOR, [0.0] * SINGLE_WIDTH)


@intrinsic
def least_singles(_: Any, first: Any, second: Any) -> Any:
    return _SINGLES(_SINGLES, _SINGLES), lambda c, builder, s, values: lesser(builder, *values)


@intrinsic
def inverse_multiquadric(_: Any, squares: Any) -> Any:
    """1 / √(1 + squares)."""

    def generate(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        one = ir.Constant(_VECTOR, [1.0] * SINGLE_WIDTH)
        root = call_llvm(builder, "sqrt", [builder.fadd(one, values[0])], _MAY_ESTIMATE)
        return builder.fdiv(one, root, flags=_MAY_ESTIMATE)

    return _SINGLES(_SINGLES), generate
