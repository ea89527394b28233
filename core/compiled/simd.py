"""Eight float64 lanes as one value inside kernels.

LLVM's own vectoriser gives up on nested loops in some numba versions and over-unrolls short ones
in others, which costs a factor of ten. These operations compile to vector instructions on any
processor. Positions are flat indices into C-contiguous arrays, and are not bounds-checked.
"""

from __future__ import annotations

import math
import operator
from collections.abc import Callable
from typing import Any

from llvmlite import ir
from numba import types
from numba.core import cgutils
from numba.extending import intrinsic, models, overload, register_model

WIDTH = 8
_VECTOR = ir.VectorType(ir.DoubleType(), WIDTH)
_INDEX = ir.IntType(32)


class _LanesType(types.Type):
    def __init__(self) -> None:
        super().__init__(name=f"{__name__}.Lanes")


_LANES = _LanesType()


@register_model(_LanesType)
class _LanesModel(models.PrimitiveModel):
    def __init__(self, manager: Any, numba_type: Any) -> None:
        super().__init__(manager, numba_type, _VECTOR)


def padded(count: int) -> int:
    """The next whole number of vectors, in elements."""
    return -(-count // WIDTH) * WIDTH


def _address(context: Any, builder: Any, array_type: Any, array: Any, position: Any) -> Any:
    if array_type.layout != "C":
        raise TypeError("Vector access needs a C-contiguous array.")
    data = context.make_array(array_type)(context, builder, array).data
    element = context.get_data_type(array_type.dtype)
    return builder.bitcast(
        builder.gep(data, [position]), ir.VectorType(element, WIDTH).as_pointer()
    )


def _call(builder: Any, name: str, arguments: Any) -> Any:
    signature = ir.FunctionType(_VECTOR, [_VECTOR] * len(arguments))
    function = cgutils.get_or_insert_function(builder.module, signature, f"llvm.{name}.v8f64")
    return builder.call(function, arguments)


def _shuffle(builder: Any, vector: Any, order: list[int]) -> Any:
    return builder.shuffle_vector(vector, vector, ir.Constant(ir.VectorType(_INDEX, WIDTH), order))


@intrinsic
def load(_: Any, array: Any, position: Any) -> Any:
    """Eight consecutive elements of any real type."""

    def generate(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        vector = builder.load(_address(context, builder, array, *values), align=1)
        if isinstance(array.dtype, types.Integer):
            return (builder.sitofp if array.dtype.signed else builder.uitofp)(vector, _VECTOR)
        return vector if array.dtype == types.float64 else builder.fpext(vector, _VECTOR)

    return _LANES(array, types.intp), generate


@intrinsic
def store(_: Any, array: Any, position: Any, lanes: Any) -> Any:
    """Write eight consecutive float32 or float64 elements."""

    def generate(context: Any, builder: Any, signature: Any, values: Any) -> None:
        address, vector = _address(context, builder, array, *values[:2]), values[2]
        if array.dtype != types.float64:
            vector = builder.fptrunc(vector, address.type.pointee)
        builder.store(vector, address, align=1)

    return types.void(array, types.intp, _LANES), generate


@intrinsic
def splat(_: Any, value: Any) -> Any:
    """One number in every lane."""

    def generate(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        first = builder.insert_element(_VECTOR(ir.Undefined), values[0], _INDEX(0))
        return _shuffle(builder, first, [0] * WIDTH)

    return _LANES(types.float64), generate


@intrinsic
def total(_: Any, lanes: Any) -> Any:
    """The sum of the lanes, in a fixed order."""

    def generate(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        vector = values[0]
        for distance in (4, 2, 1):
            partner = _shuffle(builder, vector, [lane ^ distance for lane in range(WIDTH)])
            vector = builder.fadd(vector, partner)
        return builder.extract_element(vector, _INDEX(0))

    return types.float64(_LANES), generate


@intrinsic
def less_bits(_: Any, first: Any, second: Any) -> Any:
    """An integer whose bit i says whether lane i of `first` is the smaller."""

    def generate(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        bits = builder.bitcast(builder.fcmp_ordered("<", *values), ir.IntType(WIDTH))
        return builder.zext(bits, ir.IntType(64))

    return types.int64(_LANES, _LANES), generate


@intrinsic
def fma(_: Any, first: Any, second: Any, addend: Any) -> Any:
    """first * second + addend."""
    return _LANES(_LANES, _LANES, _LANES), lambda c, builder, s, v: _call(builder, "fmuladd", v)


@intrinsic
def sqrt(_: Any, lanes: Any) -> Any:
    return _LANES(_LANES), lambda c, builder, s, v: _call(builder, "sqrt", v)


@intrinsic
def exp_negative(_: Any, lanes: Any) -> Any:
    """exp(-x) for x ≥ 0, within 1e-12: a Taylor series for x/32, squared five times."""

    def generate(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        def constant(value: float) -> Any:
            return ir.Constant(_VECTOR, [value] * WIDTH)

        capped = builder.select(
            builder.fcmp_ordered("<", values[0], constant(40)), values[0], constant(40)
        )
        small, result = builder.fmul(capped, constant(-1 / 32)), constant(1 / math.factorial(8))
        for power in range(7, -1, -1):
            result = _call(builder, "fmuladd", [result, small, constant(1 / math.factorial(power))])
        for _ in range(5):
            result = builder.fmul(result, result)
        return result

    return _LANES(_LANES), generate


def _binary(emit: Callable[[Any, Any, Any], Any]) -> Any:
    @intrinsic
    def apply(_: Any, first: Any, second: Any) -> Any:
        return _LANES(_LANES, _LANES), lambda c, builder, s, values: emit(builder, *values)

    return apply


maximum = _binary(lambda builder, a, b: builder.select(builder.fcmp_ordered(">", a, b), a, b))
minimum = _binary(lambda builder, a, b: builder.select(builder.fcmp_ordered("<", a, b), a, b))


def _zipper(first_lane: int) -> Any:
    order = [first_lane + lane // 2 + lane % 2 * WIDTH for lane in range(WIDTH)]
    mask = ir.Constant(ir.VectorType(_INDEX, WIDTH), order)
    return _binary(lambda builder, a, b: builder.shuffle_vector(a, b, mask))


# a0, b0, a1, b1, ... from the lower or the upper halves. Three rounds transpose eight vectors.
zip_low, zip_high = _zipper(0), _zipper(WIDTH // 2)


def _define_operator(symbol: Callable[[Any, Any], Any], instruction: str) -> None:
    apply = _binary(lambda builder, a, b: getattr(builder, instruction)(a, b))

    @overload(symbol)  # numba wants the same signature, annotations included, on the lambda.
    def implement(first, second):  # type: ignore[no-untyped-def]  # noqa: ANN001, ANN202
        if first == second == _LANES:
            return lambda first, second: apply(first, second)
        return None


_define_operator(operator.add, "fadd")
_define_operator(operator.sub, "fsub")
_define_operator(operator.mul, "fmul")
_define_operator(operator.truediv, "fdiv")
