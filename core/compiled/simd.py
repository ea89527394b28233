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

import numpy as np
from llvmlite import ir
from numba import types
from numba.core import cgutils
from numba.extending import intrinsic, lower_builtin, models, register_model, type_callable

WIDTH = 8
VECTOR = ir.VectorType(ir.DoubleType(), WIDTH)
INDEX = ir.IntType(32)


class _LanesType(types.Type):
    def __init__(self) -> None:
        super().__init__(name=f"{__name__}.Lanes")


LANES = _LanesType()


@register_model(_LanesType)
class _LanesModel(models.PrimitiveModel):
    def __init__(self, manager: Any, numba_type: Any) -> None:
        super().__init__(manager, numba_type, VECTOR)


def padded(count: int) -> int:
    """The next whole number of vectors, in elements."""
    return -(-count // WIDTH) * WIDTH


def aligned(*shape: int) -> np.ndarray:
    """Zeros that start on a cache line, where whole vectors load twice as fast."""
    size = math.prod(shape)
    spare = np.zeros(size + WIDTH)
    start = -spare.__array_interface__["data"][0] // spare.itemsize % WIDTH
    return spare[start : start + size].reshape(shape)


def vector_address(context: Any, builder: Any, array_type: Any, array: Any, position: Any) -> Any:
    if array_type.layout != "C":
        raise TypeError("Vector access needs a C-contiguous array.")
    data = context.make_array(array_type)(context, builder, array).data
    element = context.get_data_type(array_type.dtype)
    return builder.bitcast(
        builder.gep(data, [position]), ir.VectorType(element, WIDTH).as_pointer()
    )


def _call(builder: Any, name: str, arguments: Any) -> Any:
    signature = ir.FunctionType(VECTOR, [VECTOR] * len(arguments))
    function = cgutils.get_or_insert_function(builder.module, signature, f"llvm.{name}.v8f64")
    return builder.call(function, arguments)


def _shuffle(builder: Any, vector: Any, order: list[int]) -> Any:
    return builder.shuffle_vector(vector, vector, ir.Constant(ir.VectorType(INDEX, WIDTH), order))


def as_doubles(builder: Any, value: Any, kind: Any, target: Any) -> Any:
    if isinstance(kind, types.Integer):
        return (builder.sitofp if kind.signed else builder.uitofp)(value, target)
    return value if kind == types.float64 else builder.fpext(value, target)


@intrinsic
def load(_: Any, array: Any, position: Any) -> Any:
    """Eight consecutive elements of any real type."""

    def generate(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        vector = builder.load(vector_address(context, builder, array, *values), align=1)
        return as_doubles(builder, vector, array.dtype, VECTOR)

    return LANES(array, types.intp), generate


@intrinsic
def store(_: Any, array: Any, position: Any, lanes: Any) -> Any:
    """Write eight consecutive float32 or float64 elements."""

    def generate(context: Any, builder: Any, signature: Any, values: Any) -> None:
        address, vector = vector_address(context, builder, array, *values[:2]), values[2]
        if array.dtype != types.float64:
            vector = builder.fptrunc(vector, address.type.pointee)
        builder.store(vector, address, align=1)

    return types.void(array, types.intp, LANES), generate


@intrinsic
def splat(_: Any, value: Any) -> Any:
    """One number in every lane."""

    def generate(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        first = builder.insert_element(VECTOR(ir.Undefined), values[0], INDEX(0))
        return _shuffle(builder, first, [0] * WIDTH)

    return LANES(types.float64), generate


@intrinsic
def splat_at(_: Any, array: Any, position: Any) -> Any:
    """One element of an array of float64 in every lane."""

    def generate(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        data = context.make_array(array)(context, builder, values[0]).data
        value = builder.load(builder.gep(data, [values[1]]))
        first = builder.insert_element(VECTOR(ir.Undefined), value, INDEX(0))
        return _shuffle(builder, first, [0] * WIDTH)

    return LANES(array, types.intp), generate


@intrinsic
def total(_: Any, lanes: Any) -> Any:
    """The sum of the lanes, in a fixed order."""

    def generate(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        vector = values[0]
        for distance in (4, 2, 1):
            partner = _shuffle(builder, vector, [lane ^ distance for lane in range(WIDTH)])
            vector = builder.fadd(vector, partner)
        return builder.extract_element(vector, INDEX(0))

    return types.float64(LANES), generate


def _comparison(emit: Callable[[Any, Any, Any], Any]) -> Any:
    """Gives an integer whose bit i is the answer for lane i."""

    @intrinsic
    def compare(_: Any, first: Any, second: Any) -> Any:
        def generate(context: Any, builder: Any, signature: Any, values: Any) -> Any:
            bits = builder.bitcast(emit(builder, *values), ir.IntType(WIDTH))
            return builder.zext(bits, ir.IntType(64))

        return types.int64(LANES, LANES), generate

    return compare


less_bits = _comparison(lambda builder, a, b: builder.fcmp_ordered("<", a, b))
equal_bits = _comparison(lambda builder, a, b: builder.fcmp_ordered("==", a, b))
# Whether the first is NaN, or at least as large as the second in magnitude.
beyond_bits = _comparison(
    lambda builder, a, b: builder.fcmp_unordered(">=", _call(builder, "fabs", [a]), b)
)


@intrinsic
def fma(_: Any, first: Any, second: Any, addend: Any) -> Any:
    """first * second + addend."""
    return LANES(LANES, LANES, LANES), lambda c, builder, s, v: _call(builder, "fmuladd", v)


@intrinsic
def sqrt(_: Any, lanes: Any) -> Any:
    return LANES(LANES), lambda c, builder, s, v: _call(builder, "sqrt", v)


@intrinsic
def exp_negative(_: Any, lanes: Any) -> Any:
    """exp(-x) for x ≥ 0, within 1e-12: a Taylor series for x/32, squared five times."""

    def generate(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        def constant(value: float) -> Any:
            return ir.Constant(VECTOR, [value] * WIDTH)

        capped = builder.select(
            builder.fcmp_ordered("<", values[0], constant(40)), values[0], constant(40)
        )
        small, result = builder.fmul(capped, constant(-1 / 32)), constant(1 / math.factorial(8))
        for power in range(7, -1, -1):
            result = _call(builder, "fmuladd", [result, small, constant(1 / math.factorial(power))])
        for _ in range(5):
            result = builder.fmul(result, result)
        return result

    return LANES(LANES), generate


def _binary(emit: Callable[[Any, Any, Any], Any]) -> Any:
    @intrinsic
    def apply(_: Any, first: Any, second: Any) -> Any:
        return LANES(LANES, LANES), lambda c, builder, s, values: emit(builder, *values)

    return apply


maximum = _binary(lambda builder, a, b: builder.select(builder.fcmp_ordered(">", a, b), a, b))
minimum = _binary(lambda builder, a, b: builder.select(builder.fcmp_ordered("<", a, b), a, b))
one_if_less = _binary(lambda builder, a, b: builder.uitofp(builder.fcmp_ordered("<", a, b), VECTOR))


def _define_operator(symbol: Callable[[Any, Any], Any], instruction: str) -> None:
    @type_callable(symbol)
    def result_type(_: Any) -> Any:
        return lambda first, second: LANES if first == second == LANES else None

    @lower_builtin(symbol, _LanesType, _LanesType)
    def generate(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        return getattr(builder, instruction)(*values)


_define_operator(operator.add, "fadd")
_define_operator(operator.sub, "fsub")
_define_operator(operator.mul, "fmul")
_define_operator(operator.truediv, "fdiv")
