"""Vectors as Numba values, so that hot loops do not depend on auto-vectorisation.

A vector has a lane count fixed at compile time. LLVM splits it over whatever registers the
processor has, so results are the same everywhere. Integers wrap at the lane's width; a scalar on
the right of an operator is broadcast. Arrays are flat and contiguous, and indices count elements.
Memory access is unchecked unless NUMBA_BOUNDSCHECK is set. Float lanes are 32 bits wide, and round
differently on processors with and without fused multiply-add.
"""

import operator
from collections.abc import Callable
from typing import Any

import numpy as np
from llvmlite import binding, ir
from numba import config, types
from numba.core import cgutils
from numba.extending import intrinsic, models, overload, register_model

from texloom.jit import inline

WIDE = bool(binding.get_host_cpu_features().get("avx512f"))
"""Whether there are 32 registers of 64 bytes. It may change a kernel's speed, never its result."""
_INDEX = ir.IntType(64)
_LANE = ir.IntType(32)


class Vector(types.Type):
    """The Numba type of `lanes` signed integers of `bits` bits, or of floats."""

    def __init__(self, bits: int, lanes: int, real: bool = False) -> None:
        self.bits, self.lanes, self.real = bits, lanes, real
        super().__init__(name=f"Vector({bits}, {lanes}, {real})")

    def llvm(self) -> Any:
        return ir.VectorType(ir.FloatType() if self.real else ir.IntType(self.bits), self.lanes)


@register_model(Vector)
class _VectorModel(models.PrimitiveModel):
    def __init__(self, manager: Any, vector: Vector) -> None:
        super().__init__(manager, vector, vector.llvm())


def _pointer(context: Any, builder: Any, kind: Any, array: Any, index: Any, vector: Vector) -> Any:
    """The address of array[index], as that of a vector."""
    fields = context.make_array(kind)(context, builder, array)
    if config.BOUNDSCHECK:
        elements = vector.bits * vector.lanes // kind.dtype.bitwidth
        for end in (index, builder.add(index, _INDEX(elements - 1))):
            cgutils.do_boundscheck(context, builder, end, fields.nitems)
    return builder.bitcast(builder.gep(fields.data, [index]), vector.llvm().as_pointer())


def _row_pointers(
    context: Any, builder: Any, kind: Any, args: Any, rows: Any, row: Vector
) -> list[Any]:
    """Each row's address is a step from the last; else LLVM hoists and spills one base for each."""
    array, index, pitch = args[:3]
    last = builder.add(index, builder.mul(pitch, _INDEX(rows.literal_value - 1)))
    _pointer(context, builder, kind, array, last, row)  # For its bounds check.
    pointers = [_pointer(context, builder, kind, array, index, row)]
    for _ in range(rows.literal_value - 1):
        start = builder.bitcast(pointers[-1], ir.IntType(row.bits).as_pointer())
        pointers.append(builder.bitcast(builder.gep(start, [pitch]), row.llvm().as_pointer()))
    return pointers


def _shuffle(builder: Any, first: Any, second: Any, picks: Any) -> Any:
    picks = list(picks)
    return builder.shuffle_vector(first, second, ir.VectorType(_LANE, len(picks))(picks))


def _broadcast(context: Any, builder: Any, value: Any, kind: Any, vector: Vector) -> Any:
    if isinstance(kind, Vector):
        return value
    lane = types.float32 if vector.real else types.Integer.from_bitwidth(vector.bits)
    scalar = context.cast(builder, value, kind, lane)
    first = builder.insert_element(vector.llvm()(None), scalar, _LANE(0))
    return _shuffle(builder, first, first, [0] * vector.lanes)


def _literal(*kinds: Any) -> bool:
    return all(isinstance(kind, types.IntegerLiteral) for kind in kinds)


@intrinsic(prefer_literal=True)
def load(_: Any, array: Any, index: Any, lanes: Any) -> Any:
    """array[index : index + lanes] as a vector."""
    if not _literal(lanes):
        return None
    vector = Vector(array.dtype.bitwidth, lanes.literal_value, array.dtype == types.float32)

    def emit(context: Any, builder: Any, _: Any, args: Any) -> Any:
        return builder.load(_pointer(context, builder, array, args[0], args[1], vector), align=1)

    return vector(array, types.int64, lanes), emit


@intrinsic
def store(_: Any, array: Any, index: Any, vector: Any) -> Any:
    """Write a vector's bytes from array[index] on, whatever the array's element type."""

    def emit(context: Any, builder: Any, _: Any, args: Any) -> None:
        builder.store(args[2], _pointer(context, builder, array, args[0], args[1], vector), align=1)

    return types.void(array, types.int64, vector), emit


@intrinsic(prefer_literal=True)
def load_rows(_: Any, array: Any, index: Any, pitch: Any, rows: Any, lanes: Any) -> Any:
    """`rows` runs (a power of two) of `lanes` elements, `pitch` apart, joined in one vector."""
    if not _literal(rows, lanes):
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
                _shuffle(builder, parts[i], parts[i + 1], both) for i in range(0, len(parts), 2)
            ]
        return parts[0]

    joined = Vector(row.bits, row.lanes * rows.literal_value)
    return joined(array, types.int64, types.int64, rows, lanes), emit


@intrinsic(prefer_literal=True)
def store_rows(_: Any, array: Any, index: Any, pitch: Any, rows: Any, vector: Any) -> Any:
    """The inverse of `load_rows`."""
    if not _literal(rows):
        return None
    row = Vector(vector.bits, vector.lanes // rows.literal_value)

    def emit(context: Any, builder: Any, _: Any, args: Any) -> None:
        for r, pointer in enumerate(_row_pointers(context, builder, array, args, rows, row)):
            part = _shuffle(builder, args[4], args[4], range(r * row.lanes, (r + 1) * row.lanes))
            builder.store(part, pointer, align=1)

    return types.void(array, types.int64, types.int64, rows, vector), emit


@intrinsic(prefer_literal=True)
def narrow(_: Any, vector: Any, bits: Any) -> Any:
    """The low `bits` bits of each lane."""
    if not _literal(bits):
        return None
    result = Vector(bits.literal_value, vector.lanes)

    def emit(context: Any, builder: Any, _: Any, args: Any) -> Any:
        return builder.trunc(args[0], result.llvm())

    return result(vector, bits), emit


@intrinsic
def roomy(_: Any, vector: Any) -> Any:
    """Unsigned lanes at four times their width, or at 64 bits."""
    result = Vector(min(4 * vector.bits, 64), vector.lanes)
    return result(vector), lambda context, builder, _, args: builder.zext(args[0], result.llvm())


@intrinsic
def like(_: Any, vector: Any, other: Any) -> Any:
    """Signed lanes, cut or extended to the width of another vector's."""

    def emit(context: Any, builder: Any, _: Any, args: Any) -> Any:
        return (builder.sext if other.bits > vector.bits else builder.trunc)(args[0], other.llvm())

    return other(vector, other), emit


@intrinsic
def as_floats(_: Any, vector: Any) -> Any:
    """Signed lanes as floats."""
    result = Vector(32, vector.lanes, True)
    return result(vector), lambda context, builder, _, args: builder.sitofp(args[0], result.llvm())


@intrinsic
def signs(_: Any, vector: Any) -> Any:
    """A number whose bit i is set if lane i is negative."""

    def emit(context: Any, builder: Any, _: Any, args: Any) -> Any:
        negative = builder.icmp_signed("<", args[0], vector.llvm()(None))
        return builder.zext(builder.bitcast(negative, ir.IntType(vector.lanes)), _INDEX)

    return types.int64(vector), emit


def _reducing(operation: str) -> Any:
    @intrinsic
    def reduce(_: Any, vector: Any) -> Any:
        def emit(context: Any, builder: Any, _: Any, args: Any) -> Any:
            form = ir.FunctionType(ir.IntType(vector.bits), [vector.llvm()])
            name = f"llvm.vector.reduce.{operation}.v{vector.lanes}i{vector.bits}"
            function = cgutils.get_or_insert_function(builder.module, form, name)
            return builder.sext(builder.call(function, args), _INDEX)

        return types.int64(vector), emit

    return reduce


least, most, total_of = _reducing("smin"), _reducing("smax"), _reducing("add")


@intrinsic(prefer_literal=True)
def interleave(_: Any, first: Any, second: Any, run: Any) -> Any:
    """Runs of `run` lanes from each vector in turn, for as many whole runs as they have."""
    if not _literal(run) or first != second:
        return None
    length, lanes = run.literal_value, first.lanes
    starts = [half + i for i in range(0, lanes - length + 1, length) for half in (0, lanes)]
    picks = [start + i for start in starts for i in range(length)]
    picks += [0] * (2 * lanes - len(picks))

    def emit(context: Any, builder: Any, _: Any, args: Any) -> Any:
        return _shuffle(builder, args[0], args[1], picks)

    return Vector(first.bits, 2 * lanes)(first, second, run), emit


@intrinsic
def accumulate(_: Any, total: Any, vector: Any, array: Any, index: Any) -> Any:
    """total + vector * array[index], in floats."""

    def emit(context: Any, builder: Any, _: Any, args: Any) -> Any:
        one = builder.load(_pointer(context, builder, array, args[2], args[3], Vector(32, 1, True)))
        factor = _shuffle(builder, one, one, [0] * total.lanes)
        form = ir.FunctionType(total.llvm(), [total.llvm()] * 3)
        name = f"llvm.fmuladd.v{total.lanes}f32"
        fused = cgutils.get_or_insert_function(builder.module, form, name)
        return builder.call(fused, [args[1], factor, args[0]])

    return total(total, vector, array, types.int64), emit


def _choosing(relation: str) -> Any:
    @intrinsic
    def choose(_: Any, left: Any, right: Any) -> Any:
        def emit(context: Any, builder: Any, _: Any, args: Any) -> Any:
            pair = args[0], _broadcast(context, builder, args[1], right, left)
            compare = builder.fcmp_ordered if left.real else builder.icmp_signed
            return builder.select(compare(relation, *pair), *pair)

        return left(left, right), emit

    return choose


larger, smaller = _choosing(">"), _choosing("<")


@inline
def lerp(low: Any, high: Any, share: Any) -> Any:
    return low + (high - low) * share


@inline
def clamp(vector: Any, low: Any, high: Any) -> Any:
    return smaller(larger(vector, low), high)


def _define(symbols: list[Callable[[Any, Any], Any]], instruction: str) -> None:
    @intrinsic
    def apply(_: Any, left: Any, right: Any) -> Any:
        def emit(context: Any, builder: Any, _: Any, args: Any) -> Any:
            other = _broadcast(context, builder, args[1], right, left)
            return getattr(builder, "f" * left.real + instruction)(args[0], other)

        return left(left, right), emit

    def select(left, right):  # type: ignore[no-untyped-def]  # Numba compares the signatures.
        if isinstance(left, Vector) and (right == left or isinstance(right, types.Number)):
            return lambda left, right: apply(left, right)
        return None

    for symbol in symbols:
        overload(symbol, jit_options={"forceinline": True})(select)


_define([operator.add, operator.iadd], "add")
_define([operator.sub], "sub")
_define([operator.mul], "mul")
_define([operator.rshift], "ashr")
_define([operator.lshift], "shl")
_define([operator.and_], "and_")
_define([operator.or_], "or_")
_define([operator.xor], "xor")


_COUNTING = np.arange(16, dtype=np.int32)


@inline
def counting(first: int) -> Any:
    """Sixteen 32-bit lanes that count up from `first`."""
    return load(_COUNTING, 0, 16) + first
