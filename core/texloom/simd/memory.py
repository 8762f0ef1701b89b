"""Between vectors and arrays."""

from typing import Any

import numpy as np
from llvmlite import ir
from numba import config, types
from numba.core import cgutils
from numba.extending import intrinsic

from texloom.jit import inline
from texloom.simd.vector import INDEX, Vector, literal, shuffle


def address(context: Any, builder: Any, kind: Any, array: Any, index: Any, vector: Vector) -> Any:
    """The address of array[index], as that of a vector."""
    fields = context.make_array(kind)(context, builder, array)
    if config.BOUNDSCHECK:
        elements = vector.bits * vector.lanes // kind.dtype.bitwidth
        for end in (index, builder.add(index, INDEX(elements - 1))):
            cgutils.do_boundscheck(context, builder, end, fields.nitems)
    return builder.bitcast(builder.gep(fields.data, [index]), vector.llvm().as_pointer())


def _row_pointers(
    context: Any, builder: Any, kind: Any, args: Any, rows: Any, row: Vector
) -> list[Any]:
    """Each row's address is a step from the last; else LLVM hoists and spills one base for each."""
    array, index, pitch = args[:3]
    last = builder.add(index, builder.mul(pitch, INDEX(rows.literal_value - 1)))
    address(context, builder, kind, array, last, row)  # For its bounds check.
    pointers = [address(context, builder, kind, array, index, row)]
    for _ in range(rows.literal_value - 1):
        start = builder.bitcast(pointers[-1], ir.IntType(row.bits).as_pointer())
        pointers.append(builder.bitcast(builder.gep(start, [pitch]), row.llvm().as_pointer()))
    return pointers


@intrinsic(prefer_literal=True)
def load(_: Any, array: Any, index: Any, lanes: Any) -> Any:
    """array[index : index + lanes] as a vector."""
    if not literal(lanes):
        return None
    vector = Vector(array.dtype.bitwidth, lanes.literal_value, array.dtype == types.float32)

    def emit(context: Any, builder: Any, _: Any, args: Any) -> Any:
        return builder.load(address(context, builder, array, args[0], args[1], vector), align=1)

    return vector(array, types.int64, lanes), emit


@intrinsic
def store(_: Any, array: Any, index: Any, vector: Any) -> Any:
    """Write a vector's bytes from array[index] on, whatever the array's element type."""

    def emit(context: Any, builder: Any, _: Any, args: Any) -> None:
        builder.store(args[2], address(context, builder, array, args[0], args[1], vector), align=1)

    return types.void(array, types.int64, vector), emit


@intrinsic(prefer_literal=True)
def load_rows(_: Any, array: Any, index: Any, pitch: Any, rows: Any, lanes: Any) -> Any:
    """`rows` runs (a power of two) of `lanes` elements, `pitch` apart, joined in one vector."""
    if not literal(rows, lanes):
        return None
    row = Vector(array.dtype.bitwidth, lanes.literal_value)

    def emit(context: Any, builder: Any, _: Any, args: Any) -> Any:
        parts = [
            builder.load(each, align=1)
            for each in _row_pointers(context, builder, array, args, rows, row)
        ]
        while len(parts) > 1:
            both = range(2 * parts[0].type.count)
            parts = [
                shuffle(builder, parts[i], parts[i + 1], both) for i in range(0, len(parts), 2)
            ]
        return parts[0]

    joined = Vector(row.bits, row.lanes * rows.literal_value)
    return joined(array, types.int64, types.int64, rows, lanes), emit


@intrinsic(prefer_literal=True)
def store_rows(_: Any, array: Any, index: Any, pitch: Any, rows: Any, vector: Any) -> Any:
    """The inverse of `load_rows`."""
    if not literal(rows):
        return None
    row = Vector(vector.bits, vector.lanes // rows.literal_value)

    def emit(context: Any, builder: Any, _: Any, args: Any) -> None:
        for r, pointer in enumerate(_row_pointers(context, builder, array, args, rows, row)):
            part = shuffle(builder, args[4], args[4], range(r * row.lanes, (r + 1) * row.lanes))
            builder.store(part, pointer, align=1)

    return types.void(array, types.int64, types.int64, rows, vector), emit


@intrinsic
def prefetch(_: Any, array: Any, index: Any) -> Any:
    """Start to bring array[index] into the processor's cache. Any index is safe."""

    def emit(context: Any, builder: Any, _: Any, args: Any) -> None:
        data = context.make_array(array)(context, builder, args[0]).data
        place = builder.bitcast(builder.gep(data, [args[1]]), cgutils.voidptr_t)
        form = ir.FunctionType(ir.VoidType(), [cgutils.voidptr_t, *[cgutils.int32_t] * 3])
        function = cgutils.get_or_insert_function(builder.module, form, "llvm.prefetch.p0")
        read, keep, as_data = map(cgutils.int32_t, (0, 3, 1))
        builder.call(function, [place, read, keep, as_data])

    return types.void(array, types.int64), emit


@intrinsic
def accumulate(_: Any, total: Any, vector: Any, array: Any, index: Any) -> Any:
    """total + vector * array[index], in floats."""

    def emit(context: Any, builder: Any, _: Any, args: Any) -> Any:
        one = builder.load(address(context, builder, array, args[2], args[3], Vector(32, 1, True)))
        factor = shuffle(builder, one, one, [0] * total.lanes)
        form = ir.FunctionType(total.llvm(), [total.llvm()] * 3)
        name = f"llvm.fmuladd.v{total.lanes}f32"
        fused = cgutils.get_or_insert_function(builder.module, form, name)
        return builder.call(fused, [args[1], factor, args[0]])

    return total(total, vector, array, types.int64), emit


_COUNTING = np.arange(16, dtype=np.int32)


@inline
def counting(first: int) -> Any:
    """Sixteen 32-bit lanes that count up from `first`."""
    return load(_COUNTING, 0, 16) + first
