"""The LLVM code that vectors of any width and precision share."""

from __future__ import annotations

from typing import Any

from llvmlite import ir
from numba.core import cgutils
from numba.extending import models, register_model

INDEX = ir.IntType(32)


def represent(numba_type: type, vector: Any) -> None:
    """Have numba hold the values of that type as one LLVM `vector`."""
    register_model(numba_type)(lambda manager, own: models.PrimitiveModel(manager, own, vector))


def element_address(context: Any, builder: Any, array_type: Any, array: Any, position: Any) -> Any:
    if array_type.layout != "C":
        raise TypeError("Vector access needs a C-contiguous array.")
    return builder.gep(context.make_array(array_type)(context, builder, array).data, [position])


def call_llvm(builder: Any, name: str, arguments: Any, flags: tuple[str, ...] = ()) -> Any:
    """One of LLVM's own functions, whose result is a vector like its arguments."""
    vector = arguments[0].type
    signature = ir.FunctionType(vector, [vector] * len(arguments))
    full_name = f"llvm.{name}.v{vector.count}{vector.element.intrinsic_name}"
    function = cgutils.get_or_insert_function(builder.module, signature, full_name)
    return builder.call(function, arguments, fastmath=flags)


def shuffled(builder: Any, vector: Any, order: list[int]) -> Any:
    mask = ir.Constant(ir.VectorType(INDEX, len(order)), order)
    return builder.shuffle_vector(vector, vector, mask)


def in_every_lane(builder: Any, value: Any, vector: Any) -> Any:
    first = builder.insert_element(vector(ir.Undefined), value, INDEX(0))
    return shuffled(builder, first, [0] * vector.count)


def lesser(builder: Any, first: Any, second: Any) -> Any:
    return builder.select(builder.fcmp_ordered("<", first, second), first, second)
