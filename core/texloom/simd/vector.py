"""The vector type, and the LLVM instructions that several operations build on."""

from typing import Any

from llvmlite import binding, ir
from numba import types
from numba.extending import models, register_model

WIDE = bool(binding.get_host_cpu_features().get("avx512f"))
"""Whether there are 32 registers of 64 bytes. It may change a kernel's speed, never its result."""
INDEX = ir.IntType(64)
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


def shuffle(builder: Any, first: Any, second: Any, picks: Any) -> Any:
    picks = list(picks)
    return builder.shuffle_vector(first, second, ir.VectorType(_LANE, len(picks))(picks))


def broadcast(context: Any, builder: Any, value: Any, kind: Any, vector: Vector) -> Any:
    if isinstance(kind, Vector):
        return value
    lane = types.float32 if vector.real else types.Integer.from_bitwidth(vector.bits)
    scalar = context.cast(builder, value, kind, lane)
    first = builder.insert_element(vector.llvm()(None), scalar, _LANE(0))
    return shuffle(builder, first, first, [0] * vector.lanes)


def literal(*kinds: Any) -> bool:
    return all(isinstance(kind, types.IntegerLiteral) for kind in kinds)
