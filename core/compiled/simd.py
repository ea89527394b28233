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
from numba.extending import intrinsic, lower_builtin, type_callable

from .vectors import INDEX, call_llvm, element_address, in_every_lane, lesser, represent, shuffled

WIDTH = 8
VECTOR = ir.VectorType(ir.DoubleType(), WIDTH)


class _LanesType(types.Type):
    def __init__(self) -> None:
        super().__init__(name=f"{__name__}.Lanes")


LANES = _LanesType()
represent(_LanesType, VECTOR)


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
    address = element_address(context, builder, array_type, array, position)
    element = context.get_data_type(array_type.dtype)
    return builder.bitcast(address, ir.VectorType(element, WIDTH).as_pointer())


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
        return in_every_lane(builder, values[0], VECTOR)

    return LANES(types.float64), generate


@intrinsic
def splat_at(_: Any, array: Any, position: Any) -> Any:
    """One element of an array of float64 in every lane."""

    def generate(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        value = builder.load(element_address(context, builder, array, *values))
        return in_every_lane(builder, value, VECTOR)

    return LANES(array, types.intp), generate


@intrinsic
def total(_: Any, lanes: Any) -> Any:
    """The sum of the lanes, in a fixed order."""

    def generate(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        vector = values[0]
        for distance in (4, 2, 1):
            partner = shuffled(builder, vector, [lane ^ distance for lane in range(WIDTH)])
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
    lambda builder, a, b: builder.fcmp_unordered(">=", call_llvm(builder, "fabs", [a]), b)
)


@intrinsic
def fma(_: Any, first: Any, second: Any, addend: Any) -> Any:
    """first * second + addend."""
    return LANES(LANES, LANES, LANES), lambda c, builder, s, v: call_llvm(builder, "fmuladd", v)


@intrinsic
def sqrt(_: Any, lanes: Any) -> Any:
    return LANES(LANES), lambda c, builder, s, v: call_llvm(builder, "sqrt", v)


@intrinsic
def exp_negative(_: Any, lanes: Any) -> Any:
    """exp(-x) for x ≥ 0, within 1e-12: a Taylor series for x/32, squared five times."""

    def generate(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        def constant(value: float) -> Any:
            return ir.Constant(VECTOR, [value] * WIDTH)

        capped = lesser(builder, values[0], constant(40))
        small, result = builder.fmul(capped, constant(-1 / 32)), constant(1 / math.factorial(8))
        for power in range(7, -1, -1):
            result = call_llvm(
                builder, "fmuladd", [result, small, constant(1 / math.factorial(power))]
            )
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
minimum = _binary(lesser)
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
