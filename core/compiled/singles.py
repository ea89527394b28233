"""Sixteen float32 lanes as one value, for sums that need no more digits than a result has.

They take the room and the time of `simd`'s eight. Positions are flat, and are not bounds-checked.
"""

from __future__ import annotations

from typing import Any

from llvmlite import ir
from numba import types
from numba.core import cgutils
from numba.extending import intrinsic, models, register_model

from .simd import INDEX

SINGLE_WIDTH = 16
_VECTOR = ir.VectorType(ir.FloatType(), SINGLE_WIDTH)
# Lets LLVM refine the processor's estimate of 1/√x, which is as exact and far faster than dividing.
_MAY_ESTIMATE = ("afn", "arcp", "contract", "reassoc", "nsz")


class _SinglesType(types.Type):
    def __init__(self) -> None:
        super().__init__(name=f"{__name__}.Singles")


_SINGLES = _SinglesType()


@register_model(_SinglesType)
class _SinglesModel(models.PrimitiveModel):
    def __init__(self, manager: Any, numba_type: Any) -> None:
        super().__init__(manager, numba_type, _VECTOR)


def _address(context: Any, builder: Any, array_type: Any, array: Any, position: Any) -> Any:
    if array_type.layout != "C" or array_type.dtype != types.float32:
        raise TypeError("These lanes need a C-contiguous array of float32.")
    return builder.gep(context.make_array(array_type)(context, builder, array).data, [position])


def _call(builder: Any, name: str, arguments: Any, flags: tuple[str, ...] = ()) -> Any:
    signature = ir.FunctionType(_VECTOR, [_VECTOR] * len(arguments))
    function = cgutils.get_or_insert_function(builder.module, signature, f"llvm.{name}.v16f32")
    return builder.call(function, arguments, fastmath=flags)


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
        first = builder.insert_element(_VECTOR(ir.Undefined), value, INDEX(0))
        order = ir.Constant(ir.VectorType(INDEX, SINGLE_WIDTH), [0] * SINGLE_WIDTH)
        return builder.shuffle_vector(first, first, order)

    return _SINGLES(array, types.intp), generate


@intrinsic
def add_square_gap(_: Any, first: Any, second: Any, addend: Any) -> Any:
    """(first - second)² + addend."""

    def generate(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        gap = builder.fsub(values[0], values[1])
        return _call(builder, "fmuladd", [gap, gap, values[2]])

    return _SINGLES(_SINGLES, _SINGLES, _SINGLES), generate


@intrinsic
def zero_singles(_: Any) -> Any:
    return _SINGLES(), lambda *_: ir.Constant(_VECTOR, [0.0] * SINGLE_WIDTH)


@intrinsic
def least_singles(_: Any, first: Any, second: Any) -> Any:
    def generate(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        return builder.select(builder.fcmp_ordered("<", *values), *values)

    return _SINGLES(_SINGLES, _SINGLES), generate


@intrinsic
def inverse_multiquadric(_: Any, squares: Any) -> Any:
    """1 / √(1 + squares)."""

    def generate(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        one = ir.Constant(_VECTOR, [1.0] * SINGLE_WIDTH)
        root = _call(builder, "sqrt", [builder.fadd(one, values[0])], _MAY_ESTIMATE)
        return builder.fdiv(one, root, flags=_MAY_ESTIMATE)

    return _SINGLES(_SINGLES), generate
