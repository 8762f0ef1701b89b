"""The source of all randomness: a hash of (seed, stream, cell), as docs/hash.md defines it.

They run on NumPy arrays and, through `texloom.jit`, inside kernels. Every operand is cast, because
Numba widens 32-bit products and turns a mix of signed and unsigned 64-bit integers into a float.
"""

from typing import Any

from numpy import uint32, uint64

Key = Any  # uint64
WORD_FACTORS = 0x7FEB352D, 0x846CA68B


def absorb(key: Key, value: Any) -> Key:
    """Fold a signed or unsigned 64-bit value into a key."""
    h = (uint64(key) + uint64(0x9E3779B97F4A7C15)) ^ uint64(value)
    h = (h ^ (h >> uint64(30))) * uint64(0xBF58476D1CE4E5B9)
    h = (h ^ (h >> uint64(27))) * uint64(0x94D049BB133111EB)
    return h ^ (h >> uint64(31))


def stream_key(seed: Key, stream: int) -> Key:
    """The key of one of a seed's independent streams. Absorb z, y and x to reach a cell's key."""
    return absorb(absorb(uint64(0), seed), stream)


def word(key: Key, index: int) -> Any:
    """The index-th uniform 32-bit word of a cell's key."""
    h = uint32(uint32(key) + uint32(index) * uint32((key >> uint64(32)) | uint64(1)))
    h = uint32(uint32(h ^ (h >> uint32(16))) * uint32(WORD_FACTORS[0]))
    h = uint32(uint32(h ^ (h >> uint32(15))) * uint32(WORD_FACTORS[1]))
    return uint32(h ^ (h >> uint32(16)))
