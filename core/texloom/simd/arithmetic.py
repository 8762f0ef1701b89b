"""From vectors to vectors, or to one number. Importing this gives them Python's operators."""

import operator
from collections.abc import Callable
from typing import Any

from llvmlite import ir
from numba import types
from numba.core import cgutils
from numba.extending import intrinsic, overload

from texloom.jit import inline
from texloom.simd.vector import INDEX, Vector, broadcast, literal, shuffle


@intrinsic(prefer_literal=True)
def narrow(_: Any, vector: Any, bits: Any) -> Any:
    """The low `bits` bits of each lane."""
    if not literal(bits):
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
        return builder.zext(builder.bitcast(negative, ir.IntType(vector.lanes)), INDEX)

    return types.int64(vector), emit


def _reducing(operation: str) -> Any:
    @intrinsic
    def reduce(_: Any, vector: Any) -> Any:
        def emit(context: Any, builder: Any, _: Any, args: Any) -> Any:
            form = ir.FunctionType(ir.IntType(vector.bits), [vector.llvm()])
            name = f"llvm.vector.reduce.{operation}.v{vector.lanes}i{vector.bits}"
            function = cgutils.get_or_insert_function(builder.module, form, name)
            return builder.sext(builder.call(function, args), INDEX)

        return types.int64(vector), emit

    return reduce


least, most, total_of = _reducing("smin"), _reducing("smax"), _reducing("add")


@intrinsic(prefer_literal=True)
def interleave(_: Any, first: Any, second: Any, run: Any) -> Any:
    """Runs of `run` lanes from each vector in turn, for as many whole runs as they have."""
    if not literal(run) or first != second:
        return None
    length, lanes = run.literal_value, first.lanes
    starts = [half + i for i in range(0, lanes - length + 1, length) for half in (0, lanes)]
    picks = [start + i for start in starts for i in range(length)]
    picks += [0] * (2 * lanes - len(picks))

    def emit(context: Any, builder: Any, _: Any, args: Any) -> Any:
        return shuffle(builder, args[0], args[1], picks)

    return Vector(first.bits, 2 * lanes)(first, second, run), emit


def _choosing(relation: str) -> Any:
    @intrinsic
    def choose(_: Any, left: Any, right: Any) -> Any:
        def emit(context: Any, builder: Any, _: Any, args: Any) -> Any:
            pair = args[0], broadcast(context, builder, args[1], right, left)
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
            other = broadcast(context, builder, args[1], right, left)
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
