"""Reads arrays whose type a kernel learns only as it runs, so that one kernel serves them all.

They are the arguments `Reals` and `Stored`. Values come as float64; positions are flat.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any

from llvmlite import ir
from numba import from_dtype, types
from numba.core import cgutils
from numba.extending import intrinsic

from .arguments import STORED_TYPES
from .simd import LANES, VECTOR, WIDTH, as_doubles, vector_address
from .vectors import INDEX

Reader = Callable[[Any], Any]  # Emits a load from a position.


def _for_each_type(
    context: Any,
    builder: Any,
    tagged: Any,
    emit: Callable[[Reader], list[Any]],
    kinds: Sequence[Any] = STORED_TYPES,
    is_vector: bool = True,
) -> list[Any]:
    """Emit some code once for each type, behind one branch. Gives that code's values."""
    content, tag = cgutils.unpack_tuple(builder, tagged, 2)
    data = context.make_array(types.uint8[::1])(context, builder, content).data
    *cases, end = (builder.append_basic_block() for _ in range(len(kinds) + 1))
    switch, outcomes = builder.switch(tag, cases[0]), []
    for number, (case, kind) in enumerate(zip(cases, map(from_dtype, kinds))):

        def read(position: Any, kind: Any = kind) -> Any:
            element = context.get_data_type(kind)
            address = builder.gep(builder.bitcast(data, element.as_pointer()), [position])
            if is_vector:
                address = builder.bitcast(address, ir.VectorType(element, WIDTH).as_pointer())
            value = builder.load(address, align=1)
            return as_doubles(builder, value, kind, VECTOR if is_vector else ir.DoubleType())

        switch.add_case(number, case)
        builder.position_at_end(case)
        outcomes.append((emit(read), builder.block))
        builder.branch(end)
    builder.position_at_end(end)
    merged = [builder.phi(value.type) for value in outcomes[0][0]]
    for values, block in outcomes:
        for phi, value in zip(merged, values):
            phi.add_incoming(value, block)
    return merged


def _loader(kinds: Sequence[Any], is_vector: bool) -> Any:
    @intrinsic
    def load(_: Any, tagged: Any, position: Any) -> Any:
        def generate(context: Any, builder: Any, signature: Any, values: Any) -> Any:
            return _for_each_type(
                context, builder, values[0], lambda read: [read(values[1])], kinds, is_vector
            )[0]

        return (LANES if is_vector else types.float64)(tagged, types.intp), generate

    return load


load_real = _loader(STORED_TYPES[:2], True)
real_at = _loader(STORED_TYPES[:2], False)
stored_at = _loader(STORED_TYPES, False)


@intrinsic
def copy_run(_: Any, stored: Any, start: Any, count: Any, array: Any, position: Any) -> Any:
    """Copy eight or more consecutive values into an array of float64."""

    def generate(context: Any, builder: Any, signature: Any, values: Any) -> None:
        tagged, first, size, target, place = values
        last = builder.sub(size, size.type(WIDTH))

        def copy(read: Reader) -> list[Any]:
            def copy_vector(at: Any) -> None:
                address = vector_address(context, builder, array, target, builder.add(place, at))
                builder.store(read(builder.add(first, at)), address, align=1)

            with cgutils.for_range_slice(builder, size.type(0), last, size.type(WIDTH)) as (at, _):
                copy_vector(at)
            copy_vector(last)  # It may overlap the one before.
            return []

        _for_each_type(context, builder, tagged, copy)

    return types.void(stored, types.intp, types.intp, array, types.intp), generate


@intrinsic
def copy_turned(_: Any, stored: Any, start: Any, offsets: Any, array: Any, places: Any) -> Any:
    """Read eight values at each of eight offsets from `start`, and write that tile transposed.

    `places` are where the first row goes in an array of float64, and the step to the next.
    """

    def generate(context: Any, builder: Any, signature: Any, values: Any) -> None:
        def exchanged(rows: list[Any], row: int, bit: int) -> Any:
            """Swaps that bit of a value's row and lane, which AVX2 does in one instruction."""
            order = [(lane & ~bit | row & bit) + WIDTH * bool(lane & bit) for lane in range(WIDTH)]
            mask = ir.Constant(ir.VectorType(INDEX, WIDTH), order)
            return builder.shuffle_vector(rows[row & ~bit], rows[row | bit], mask)

        steps = context.make_array(offsets)(context, builder, values[2]).data
        starts = [
            builder.add(values[1], builder.load(builder.gep(steps, [INDEX(n)])))
            for n in range(WIDTH)
        ]
        rows = _for_each_type(context, builder, values[0], lambda read: list(map(read, starts)))
        for bit in (1, 2, 4):
            rows = [exchanged(rows, row, bit) for row in range(WIDTH)]
        place, step = cgutils.unpack_tuple(builder, values[4], 2)
        for row in rows:
            builder.store(row, vector_address(context, builder, array, values[3], place), align=1)
            place = builder.add(place, step)

    return types.void(stored, types.intp, offsets, array, types.UniTuple(types.intp, 2)), generate
