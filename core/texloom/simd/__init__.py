"""Vectors as Numba values, so that hot loops do not depend on auto-vectorisation.

A vector has a lane count fixed at compile time. LLVM splits it over whatever registers the
processor has, so results are the same everywhere. Integers wrap at the lane's width; a scalar on
the right of an operator is broadcast. Arrays are flat and contiguous, and indices count elements.
Memory access is unchecked unless NUMBA_BOUNDSCHECK is set. Float lanes are 32 bits wide, and round
differently on processors with and without fused multiply-add.
"""

from texloom.simd.arithmetic import (
    as_floats,
    clamp,
    interleave,
    larger,
    least,
    lerp,
    like,
    most,
    narrow,
    roomy,
    signs,
    smaller,
    total_of,
)
from texloom.simd.memory import accumulate, counting, load, load_rows, prefetch, store, store_rows
from texloom.simd.vector import WIDE, Vector

__all__ = [
    "WIDE",
    "Vector",
    "accumulate",
    "as_floats",
    "clamp",
    "counting",
    "interleave",
    "larger",
    "least",
    "lerp",
    "like",
    "load",
    "load_rows",
    "most",
    "narrow",
    "prefetch",
    "roomy",
    "signs",
    "smaller",
    "store",
    "store_rows",
    "total_of",
]
