"""Points between texel centres: which texels surround each, and their linear blend.

Positions are rounded to 1/4096 of a texel. Every product below is then exact in a double for 8- and
16-bit textures, so points, like tiles, have the same bytes on every machine.
"""

from typing import NamedTuple

import numpy as np

from texloom.jit import inline, kernel

STEPS = 4096
CORNERS = np.array([(x, y, z) for z in (0, 1) for y in (0, 1) for x in (0, 1)])
"""The offsets of a cell's corners; a 2D cell has the first four."""


class Located(NamedTuple):
    """Points, reordered so that those of one cluster are adjacent."""

    cells: np.ndarray
    """(n, 3) int64: the texel at or before each point."""
    weights: np.ndarray
    """(n, 3) int16: how far past it the point lies, from 0 to STEPS."""
    runs: np.ndarray
    """Where each cluster starts, and n."""
    order: np.ndarray
    """Each point's index in the input."""


def locate(positions: np.ndarray, cluster: int) -> Located:
    """Group (n, 2 or 3) positions by the aligned cube of side `cluster` that they lie in."""
    frozen = positions.view()
    frozen.flags.writeable = False  # Numba would compile twice for the two kinds of array.
    return Located(*_locate(frozen, cluster.bit_length() - 1))


@inline
def _same_cluster(cells: np.ndarray, i: int, j: int, bits: int) -> bool:
    apart = (cells[i, 0] ^ cells[j, 0]) | (cells[i, 1] ^ cells[j, 1]) | (cells[i, 2] ^ cells[j, 2])
    return apart >> bits == 0


@kernel
def _locate(positions: np.ndarray, bits: int) -> tuple[np.ndarray, ...]:
    n, dimensions = positions.shape

    # Count the points of each cluster in a hash table. Clusters that collide are merely
    # interleaved, which costs time and changes no value.
    slot_bits = 4
    while 1 << slot_bits < 2 * n:
        slot_bits += 1
    starts = np.zeros((1 << slot_bits) + 1, np.int32)
    slots = np.empty(n, np.int32)
    for i in range(n):
        mixed = np.uint64(0)
        for a in range(dimensions):
            index = np.uint64(np.int64(np.floor(positions[i, a])) >> bits)
            mixed = (mixed ^ (mixed >> np.uint64(29)) ^ index) * np.uint64(0x9E3779B97F4A7C15)
        slots[i] = mixed >> np.uint64(64 - slot_bits)
        starts[slots[i] + 1] += 1
    for slot in range(1 << slot_bits):
        starts[slot + 1] += starts[slot]

    cells = np.zeros((n, 3), np.int64)
    weights = np.zeros((n, 3), np.int16)
    order = np.empty(n, np.int64)
    for i in range(n):
        j = starts[slots[i]]
        starts[slots[i]] += 1
        order[j] = i
        for a in range(dimensions):
            floor = np.floor(positions[i, a])
            cells[j, a] = np.int64(floor)
            weights[j, a] = np.int16(np.floor((positions[i, a] - floor) * STEPS + 0.5))

    runs = np.empty(n + 1, np.int64)
    count = 0
    for i in range(n):
        if i == 0 or not _same_cluster(cells, i, i - 1, bits):
            runs[count] = i
            count += 1
    runs[count] = n
    return cells, weights, runs[: count + 1], order


@inline
def _bilinear(corners: np.ndarray, i: int, first: int, c: int, x: float, y: float) -> float:
    top = corners[i, first, c] * (1 - x) + corners[i, first + 1, c] * x
    bottom = corners[i, first + 2, c] * (1 - x) + corners[i, first + 3, c] * x
    return top * (1 - y) + bottom * y


@kernel
def blend(corners: np.ndarray, weights: np.ndarray) -> np.ndarray:
    """(n, c) float64 values from (n, 4 or 8, c) corners."""
    n, count, channels = corners.shape
    values = np.empty((n, channels))
    for i in range(n):
        x, y, z = weights[i, 0] / STEPS, weights[i, 1] / STEPS, weights[i, 2] / STEPS
        for c in range(channels):
            value = _bilinear(corners, i, 0, c, x, y)
            if count == 8:
                value = value * (1 - z) + _bilinear(corners, i, 4, c, x, y) * z
            values[i, c] = value
    return values
